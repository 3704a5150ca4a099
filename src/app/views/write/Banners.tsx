import { X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { isVersion1 } from '../../../cleanup/structure/upgrade.ts';
import { fileOf } from '../../../document/file-facts.ts';
import { countOf, either } from '../../../ead/wording.ts';
import { RULES } from '../../../validation/finding.ts';
import { missingFiles } from '../../../xml/entity-edits.ts';
import { baseNameOf } from '../../../xml/entity-files.ts';
import { Suggestion } from '../../commands/controls/Suggestion.tsx';
import { supplyFiles } from '../../commands/files/entity-files.ts';
import { makeValid, needsRepair } from '../../commands/fixes.ts';
import { useChecking, useDraft, useEditor } from '../../draft/context.ts';
import type { Origin } from '../../draft/origin.ts';

function Banner({
  label,
  onDismiss,
  children,
}: {
  label: string;
  onDismiss: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="banner" role="region" aria-label={label}>
      {children}
      <button className="tool" aria-label="Dismiss" onClick={onDismiss}>
        <X aria-hidden />
      </button>
    </div>
  );
}

const wasChanged = ({ recovery, aid }: Origin): boolean => !!recovery || !!aid.wasEad3;

function howItOpened({ recovery, aid: { repairs, wasEad3 } }: Origin): string {
  const doubts = repairs.filter(({ doubtful }) => doubtful).length;
  if (wasEad3)
    return `This is a copy in EAD 2002 of a file in EAD3${doubts ? `; please check ${countOf(doubts, 'place')}` : ''}.`;
  if (repairs.length)
    return `${countOf(repairs.length, 'repair')} let this file open${doubts ? `; please check ${doubts}` : ''}.`;
  return recovery?.wrapper ? 'This was taken out of a larger file.' : '';
}

/** What a newly opened file asks of the user, one thing at a time. */
export function Banners(): ReactNode {
  const draft = useDraft();
  const origin = draft.origin;
  const repairable = useEditor(needsRepair);
  const file = useEditor(({ state }) => fileOf(state.doc));
  const lacking = useEditor(
    ({ findings }) => !!file.doctype && findings.groups.some(({ rule }) => rule === RULES.missingEntityFile),
  );
  const missing = useMemo(() => (lacking && file ? missingFiles(draft.doc) : []), [draft, lacking, file]);
  const [filesWanted, setFilesWanted] = useState(true);
  const checked = useChecking(({ share }) => share === null);
  // Only the first check decides, so that a later slip in an edit brings no banner.
  const [reportWanted, setReportWanted] = useState<boolean>();
  if (checked && reportWanted === undefined) setReportWanted(!!origin && (repairable || wasChanged(origin)));
  const old = useMemo(() => !!origin && reportWanted && isVersion1(origin.doc), [origin, reportWanted]);

  if (missing.length && filesWanted) {
    const names = missing.slice(0, 3).map((name) => `“${baseNameOf(name)}”`);
    return (
      <Banner label="Missing files" onDismiss={() => setFilesWanted(false)}>
        <span>
          Part of this finding aid is kept in{' '}
          {either(missing.length > 3 ? [...names, 'others'] : names).replace(/ or (?=[^ ]*$)/, ' and ')}.
        </span>
        <button className="button" onClick={() => supplyFiles(draft)}>
          Choose the {missing.length > 1 ? 'files' : 'file'}
        </button>
      </Banner>
    );
  }
  if (!origin || !reportWanted || !(repairable || wasChanged(origin))) return <Suggestion />;
  const opened = howItOpened(origin);
  return (
    <Banner label="About this file" onDismiss={() => setReportWanted(false)}>
      <span>
        {opened}{' '}
        {repairable && (old ? 'It is in the old EAD 1.0.' : `${opened ? 'It' : 'This file'} is not valid EAD yet.`)}
      </span>
      <button className="tool" onClick={() => draft.showDialog({ name: 'report' })}>
        See the report
      </button>
      {repairable && (
        <button className="button" onClick={() => void makeValid(draft)}>
          Make it valid
        </button>
      )}
    </Banner>
  );
}
