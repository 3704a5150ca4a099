import { type ReactNode, useState } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { Difference } from '../../commands/controls/PlaceList.tsx';
import type { Row } from './batch.ts';
import type { ProposalKind } from './fixing-files.ts';

interface FolderProposalsProps {
  readonly rows: readonly Row[];
  /** The rules whose proposals are made in every file. */
  readonly accepted: readonly string[];
  readonly onApply: (accepted: readonly string[]) => void;
}

/** One decision for each kind of proposal, across all the files. */
export function FolderProposals({ rows, accepted, onApply }: FolderProposalsProps): ReactNode {
  const [chosen, setChosen] = useState(accepted);
  const kinds = new Map<string, ProposalKind & { files: number }>();
  for (const kind of rows.flatMap(({ proposals }) => proposals)) {
    const known = kinds.get(kind.rule);
    kinds.set(kind.rule, {
      ...(known ?? kind),
      count: (known?.count ?? 0) + kind.count,
      files: (known?.files ?? 0) + 1,
    });
  }
  if (!kinds.size) return <p className="folder-table quiet">Fondly has nothing to propose for these files.</p>;
  const toggle = (rule: string): void =>
    setChosen(chosen.includes(rule) ? chosen.filter((other) => other !== rule) : [...chosen, rule]);
  return (
    <>
      <div className="folder-table folder-proposals">
        {[...kinds.values()].map(({ rule, title, reason, count, files, example }) => (
          <label key={rule}>
            <input type="checkbox" checked={chosen.includes(rule)} onChange={() => toggle(rule)} />
            <div>
              <b>{title}</b>
              <p className="quiet">
                {countOf(count, 'place')} in {countOf(files, 'file')}. {reason}
              </p>
              <Difference pieces={example} />
            </div>
          </label>
        ))}
      </div>
      <div className="row">
        <button className="button is-primary" onClick={() => onApply(chosen)}>
          Apply {countOf(chosen.length, 'kind')} to all files
        </button>
        <button className="tool" onClick={() => setChosen(chosen.length ? [] : [...kinds.keys()])}>
          {chosen.length ? 'Choose none' : 'Choose all'}
        </button>
      </div>
    </>
  );
}
