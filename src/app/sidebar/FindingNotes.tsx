import type { ReactNode } from 'react';
import type { Finding } from '../../validation/finding.ts';

/** The findings about one input, which refers to them by `id`. */
export function FindingNotes({ id, findings }: { id?: string; findings: readonly Finding[] }): ReactNode {
  return (
    findings.length > 0 && (
      <div id={id} className="finding-notes">
        {findings.slice(0, 5).map(({ severity, message }, index) => (
          <p key={index} className={`is-${severity}`}>
            {message}
          </p>
        ))}
      </div>
    )
  );
}
