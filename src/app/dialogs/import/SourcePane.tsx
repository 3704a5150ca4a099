import { Check, CircleHelp, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { itemAt } from '../../../document/item-at.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Correction, SourceLine } from '../../../importing/imported.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';
import type { Correcting } from './use-corrections.ts';

const CORRECTIONS: Readonly<Record<Correction, string>> = {
  series: 'A series',
  subseries: 'A subseries',
  component: 'A folder or item',
  note: 'A note',
  continuation: 'Part of the line above',
  omitted: 'Leave it out',
};

const INDENT_STEP = 14;
const DEEPEST_SHOWN = 6;

interface SourcePaneProps extends Correcting {
  readonly lines: readonly SourceLine[];
  /** The index of the selected line, or -1. */
  readonly active: number;
  readonly onActive: (index: number) => void;
  /** The lines are the fields of a catalog record. Their tags say what they are, so they can only be left out. */
  readonly isRecord?: boolean;
}

/** What the selected line became, and the buttons that say what it is instead. */
function LineChoices({ lines, active, corrections, onCorrect, isRecord }: SourcePaneProps): ReactNode {
  const [forAllOf, setForAllOf] = useState<string>();
  const line = lines[active];
  const hint = isRecord
    ? 'Click a field to see where it went, or to leave it out.'
    : 'Click a line to see where it went, or to say what it is.';
  if (!line) return <p className="import-line quiet">{hint}</p>;
  const offered = isRecord ? (['omitted'] as const) : (Object.keys(CORRECTIONS) as Correction[]);
  const alike = lines.filter(({ look }) => look === line.look);
  const own = corrections.get(line.id);
  const correct = (chosen: readonly SourceLine[], correction: Correction | undefined): void => {
    const next = new Map(corrections);
    for (const { id } of chosen) {
      if (correction) next.set(id, correction);
      else next.delete(id);
    }
    onCorrect(next);
  };
  const isForAll = forAllOf === line.id;
  return (
    <div className="import-line">
      <p role="status">
        <b>{line.place}:</b> {[line.remark, line.doubt].filter(Boolean).join(' ') || `${line.became}.`}
      </p>
      <div className="row" role="group" aria-label="This line is">
        {offered.map((correction) => (
          <button
            key={correction}
            className="button"
            aria-pressed={own === correction}
            onClick={() => correct(isForAll ? alike : [line], own === correction ? undefined : correction)}
          >
            {CORRECTIONS[correction]}
          </button>
        ))}
      </div>
      {alike.length > 1 && (
        <label className="inline-field">
          <input
            type="checkbox"
            checked={isForAll}
            onChange={() => {
              setForAllOf(isForAll ? undefined : line.id);
              if (own)
                correct(
                  alike.filter((other) => other !== line),
                  isForAll ? undefined : own,
                );
            }}
          />
          {isRecord
            ? `The same for the ${countOf(alike.length - 1, 'other field')} with this tag`
            : `The same for the ${countOf(alike.length - 1, 'other line')} that ${alike.length > 2 ? 'look' : 'looks'} alike`}
        </label>
      )}
    </div>
  );
}

/** The lines of the source, with the doubtful ones marked. */
export function SourcePane(props: SourcePaneProps): ReactNode {
  const { lines, active, onActive, corrections, onUndo, isRecord } = props;
  const doubtful = useMemo(() => lines.flatMap(({ doubt }, index) => (doubt ? index : [])), [lines]);
  const look = lines[active]?.look;
  const noun = isRecord ? 'doubtful field' : 'doubtful line';
  return (
    <section>
      <header>
        <h3>{isRecord ? 'Catalog record' : 'Source'}</h3>
        {onUndo && (
          <button className="tool" onClick={onUndo}>
            <Undo2 aria-hidden /> Undo
          </button>
        )}
        {doubtful.length > 0 && (
          <button
            className="tool"
            onClick={() => onActive(doubtful.find((index) => index > active) ?? itemAt(doubtful, 0))}
          >
            <CircleHelp aria-hidden className="severity is-warning" />{' '}
            {doubtful.length > 1 ? `Next of ${countOf(doubtful.length, noun)}` : `Go to the ${noun}`}
          </button>
        )}
      </header>
      <VirtualList
        role="listbox"
        aria-label="Source"
        className="import-list"
        count={lines.length}
        rowHeight={28}
        active={active}
        onActive={onActive}
      >
        {(index, rowProps) => {
          const line = itemAt(lines, index);
          return (
            <div
              key={index}
              {...rowProps}
              role="option"
              aria-selected={index === active}
              className={isRecord ? 'source-line is-field' : 'source-line'}
              data-unused={line.isUnused ? '' : undefined}
              data-doubtful={line.doubt && ''}
              data-alike={line.look === look ? '' : undefined}
              onClick={() => onActive(index)}
            >
              <span
                dir="auto"
                style={{
                  paddingInlineStart: Math.min(line.indent, DEEPEST_SHOWN) * INDENT_STEP,
                  fontWeight: line.isBold ? 600 : undefined,
                }}
              >
                {line.cells.map((cell, column) => cell && <span key={column}>{cell}</span>)}
              </span>
              <small>
                {line.doubt && <CircleHelp role="img" aria-label="Doubtful" className="severity is-warning" />}
                {corrections.has(line.id) && <Check role="img" aria-label="Corrected" />} {line.became}
              </small>
            </div>
          );
        }}
      </VirtualList>
      <LineChoices {...props} />
    </section>
  );
}
