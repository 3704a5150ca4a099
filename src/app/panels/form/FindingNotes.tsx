import type { ReactNode } from 'react';
import type { Finding } from '../../../validation/finding.ts';
import { fix } from '../../commands/fixes.ts';
import { useDraft } from '../../draft/context.ts';

const MOST_SHOWN = 4;

/** The findings about one input, which refers to them by `id`. */
export function FindingNotes({ id, findings }: { id?: string; findings: readonly Finding[] }): ReactNode {
  const draft = useDraft();
  return (
    findings.length > 0 && (
      <div id={id} className="finding-notes">
        {findings.slice(0, MOST_SHOWN).map((finding, index) => (
          <p key={index} className={finding.isToDo ? 'quiet' : `is-${finding.severity}`} title={finding.source}>
            {finding.message} {finding.fix?.kind === 'proposal' && finding.fix.reason}{' '}
            {finding.fix && (
              <button className="link" title={finding.fix.reason} onClick={() => void fix(draft, [finding])}>
                {finding.fix.label}
              </button>
            )}
          </p>
        ))}
      </div>
    )
  );
}
