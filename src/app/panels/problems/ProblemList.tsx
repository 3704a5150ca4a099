import { BellOff } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo, useState } from 'react';
import { itemOf } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import { type Finding, RULES } from '../../../validation/finding.ts';
import { supplyFiles } from '../../commands/files/entity-files.ts';
import { goToFinding, isToFillIn, typeThere, whereIs } from '../../commands/places.ts';
import { filteredProblems, problemsIn } from '../../commands/problem-commands.ts';
import { useDraft, useEditor, useProblems } from '../../draft/context.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { RIGHT_ICON } from '../../ui/icons.tsx';
import { offersFor } from './offers.ts';
import { type ProblemRow, problemRows } from './problem-rows.ts';

function RowActions({ row, reachable }: { row: ProblemRow; reachable: boolean }): ReactNode {
  const draft = useDraft();
  const { group, finding, expanded } = row;
  const { severity, rule } = group;
  const isGroup = expanded !== undefined;
  const all = (): Finding[] => (isGroup ? problemsIn(draft.findings).ofRule(rule) : [finding]);
  const button = (run: () => void): object => ({
    tabIndex: reachable ? 0 : -1,
    onClick: (event: MouseEvent) => {
      event.stopPropagation();
      // The row is about to go, and the focus must not go with it.
      event.currentTarget.closest<HTMLElement>('[role="grid"]')?.focus();
      run();
    },
  });
  return (
    <span className="problem-actions">
      {offersFor(row).map(({ label, isAside, run }) =>
        isAside ? (
          <button key={label} className="link" {...button(() => run(draft, all()))}>
            {label}
          </button>
        ) : (
          <button key={label} className="chip" {...button(() => run(draft, all()))}>
            <b>{label}</b>
          </button>
        ),
      )}
      {rule === RULES.missingEntityFile && (
        <button className="chip" {...button(() => supplyFiles(draft))}>
          <b>Choose the file</b>
        </button>
      )}
      {severity !== 'error' && !row.inGroup && (
        <button
          className="tool"
          aria-label="Mute this warning"
          title="Mute this warning for this finding aid"
          {...button(() => draft.setRules({ muted: [...draft.editor.getState().muted, rule] }))}
        >
          <BellOff aria-hidden />
        </button>
      )}
    </span>
  );
}

export function ProblemList(): ReactNode {
  const draft = useDraft();
  const all = useEditor((editor) => editor.findings);
  const doc = useEditor(({ state }) => state.doc);
  const profile = useEditor((editor) => editor.profile);
  const { kind, words, visited } = useProblems();
  const findings = useMemo(() => filteredProblems(all, profile, { kind, words }), [all, profile, kind, words]);
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const [wanted, setActive] = useState(-1);
  const rows = useMemo(() => problemRows(findings, profile, opened), [findings, profile, opened]);
  const [followed, setFollowed] = useState(visited);
  if (visited !== followed) {
    setFollowed(visited);
    if (visited) setActive(rows.indexOf(visited.finding.rule));
  }
  const active = Math.min(wanted, rows.length - 1);
  const toggle = ({ group: { rule }, expanded }: ProblemRow): void =>
    setOpened(new Set(expanded ? [...opened].filter((id) => id !== rule) : [...opened, rule]));
  const go = (index: number): void => {
    setActive(index);
    goToFinding(draft, itemOf(rows, index).finding);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows.get(active);
    if (!row || event.target !== event.currentTarget) return;
    if (row.expanded !== undefined && ['Enter', row.expanded ? 'ArrowLeft' : 'ArrowRight'].includes(event.key))
      toggle(row);
    else if (event.key === 'Enter') typeThere(draft);
    else return;
    event.preventDefault();
  };
  if (!rows.length && (words || kind !== 'all')) return <p className="quiet">No problem passes this filter.</p>;
  return (
    <VirtualList
      role="grid"
      aria-label="Problems found"
      aria-rowcount={rows.length}
      count={rows.length}
      rowHeight={84}
      active={active}
      onActive={go}
      onKeyDown={onKeyDown}
    >
      {(index, props) => {
        const row = itemOf(rows, index);
        const { finding } = row;
        const isGroup = row.expanded !== undefined;
        const place = isGroup ? countOf(row.group.count, 'place') : whereIs(doc, finding.pos);
        return (
          <div
            key={index}
            {...props}
            role="row"
            aria-rowindex={index + 1}
            aria-selected={index === active}
            className={row.inGroup ? 'problem is-member' : 'problem'}
            onClick={() => {
              go(index);
              if (isGroup) toggle(row);
              else if (isToFillIn(draft, finding.pos)) typeThere(draft);
            }}
            onDoubleClick={isGroup ? undefined : () => typeThere(draft)}
          >
            <div role="gridcell" aria-expanded={row.expanded}>
              {!row.inGroup && <SeverityIcon severity={finding.severity} />}
              <div>
                {row.text}
                <small>
                  {isGroup && RIGHT_ICON}
                  {isGroup ? <b>{place}</b> : place}
                  {finding.source && !row.inGroup && ` · ${finding.source}`}
                </small>
                <RowActions row={row} reachable={index === active} />
              </div>
            </div>
          </div>
        );
      }}
    </VirtualList>
  );
}
