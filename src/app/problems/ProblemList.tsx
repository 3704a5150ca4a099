import { BellOff, ChevronRight } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { countOf } from '../../ead/wording.ts';
import { RULES } from '../../validation/finding.ts';
import { SeverityIcon } from '../controls/SeverityIcon.tsx';
import { VirtualList } from '../controls/VirtualList.tsx';
import { supplyFiles } from '../entities/supply.ts';
import { setRules, useDraft } from '../stores/draft.ts';
import { focusText } from '../stores/screen.ts';
import { fix, isGrammarError, mend } from './fixes.ts';
import { goToFinding, isToFillIn, whereIs } from './places.ts';
import { problemRows, type ProblemRow } from './problem-rows.ts';

function RowActions({ row, reachable }: { row: ProblemRow; reachable: boolean }): ReactNode {
  const { severity, rule } = row.findings[0]!;
  const fixable = row.findings.filter((finding) => finding.fix);
  const label = fixable[0]?.fix!.label;
  const alike = fixable.every((finding) => finding.fix!.label === label);
  const button = (run: () => void): object => ({
    tabIndex: reachable ? 0 : -1,
    onClick: (event: MouseEvent) => {
      event.stopPropagation();
      // The row is about to go, and the focus must not go with it.
      event.currentTarget.closest<HTMLElement>('[role="grid"]')!.focus();
      run();
    },
  });
  return (
    <span className="problem-actions">
      {label && (
        <button className="chip" {...button(() => fix(fixable))}>
          <b>{fixable.length > 1 ? `${alike ? label : 'Fix'}: all ${fixable.length.toLocaleString('en')}` : label}</b>
        </button>
      )}
      {!label && isGrammarError(row.findings[0]!) && (
        <button className="chip" {...button(() => mend(row.findings))}>
          <b>{row.findings.length > 1 ? `Mend: all ${row.findings.length.toLocaleString('en')}` : 'Mend it'}</b>
        </button>
      )}
      {rule === RULES.missingEntityFile && (
        <button className="chip" {...button(() => supplyFiles())}>
          <b>Choose the file</b>
        </button>
      )}
      {severity !== 'error' && !row.inGroup && (
        <button
          className="tool"
          aria-label="Mute this warning"
          title="Mute this warning for this finding aid"
          {...button(() => setRules({ muted: [...useDraft.getState().muted, rule] }))}
        >
          <BellOff aria-hidden />
        </button>
      )}
    </span>
  );
}

export function ProblemList(): ReactNode {
  const findings = useDraft((draft) => draft.findings);
  const profile = useDraft((draft) => draft.profile);
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const [wanted, setActive] = useState(-1);
  const rows = useMemo(() => problemRows(findings, profile, opened), [findings, profile, opened]);
  const active = Math.min(wanted, rows.length - 1);
  const toggle = ({ findings: [first], expanded }: ProblemRow): void =>
    setOpened(new Set(expanded ? [...opened].filter((id) => id !== first!.rule) : [...opened, first!.rule]));
  const go = (index: number): void => {
    setActive(index);
    goToFinding(rows[index]!.findings[0]!);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[active];
    if (!row || event.target !== event.currentTarget) return;
    if (row.expanded !== undefined && ['Enter', row.expanded ? 'ArrowLeft' : 'ArrowRight'].includes(event.key))
      toggle(row);
    else if (event.key === 'Enter') focusText();
    else return;
    event.preventDefault();
  };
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
        const row = rows[index]!;
        const [first] = row.findings;
        const isGroup = row.expanded !== undefined;
        const place = isGroup
          ? countOf(row.findings.length, 'place')
          : whereIs(useDraft.getState().state.doc, first!.pos);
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
              else if (isToFillIn(first!.pos)) focusText();
            }}
            onDoubleClick={isGroup ? undefined : focusText}
          >
            <div role="gridcell" aria-expanded={row.expanded}>
              {!row.inGroup && <SeverityIcon severity={first!.severity} />}
              <div>
                {row.text}
                <small>
                  {isGroup && <ChevronRight aria-hidden />}
                  {isGroup ? <b>{place}</b> : place}
                  {first!.source && !row.inGroup && ` · ${first!.source}`}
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
