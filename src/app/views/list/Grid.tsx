import { useVirtualizer } from '@tanstack/react-virtual';
import { EyeOff } from 'lucide-react';
import { type DragEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { moved } from '../../../boxlist/arranging.ts';
import { BOX } from '../../../boxlist/columns.ts';
import { impliedBoxes, impliesBoxes } from '../../../boxlist/implied-boxes.ts';
import type { Side } from '../../../boxlist/reshaping.ts';
import { type RowList, rowListOf } from '../../../boxlist/rows.ts';
import { isForStaff } from '../../../description/audience.ts';
import { attribute } from '../../../document/element.ts';
import { itemOf } from '../../../document/item-at.ts';
import { arrange } from '../../commands/list/edits.ts';
import { useDraft, useEditor, useList } from '../../draft/context.ts';
import type { Cell } from '../../draft/list-cursor.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { CellInput } from './CellInput.tsx';
import { amendCell } from './keys.ts';

const ROW_HEIGHT = 30;
const HANDLE_WIDTH = 56;
const INDENT = 16;

const WIDTHS: Readonly<Record<string, number>> = {
  unittitle: 256,
  [BOX.id]: 66,
  staff: 54,
  level: 80,
  unitid: 80,
  unitdate: 112,
  physdesc: 112,
};

const widthOf = (id: string): number => WIDTHS[id] ?? (id.startsWith('container') ? 54 : 220);

function sideAt({ currentTarget, clientY }: DragEvent): Side {
  const share = (clientY - currentTarget.getBoundingClientRect().top) / ROW_HEIGHT;
  return share < 0.35 ? 'before' : share > 0.65 ? 'after' : 'inside';
}

function isRowForStaff(rows: RowList, index: number): boolean {
  const row = rows.get(index);
  return row !== undefined && (isForStaff(row.node) || isRowForStaff(rows, row.parent));
}

export function Grid(): ReactNode {
  const draft = useDraft();
  const rows = useEditor(({ state }) => rowListOf(state.doc));
  const findings = useEditor((editor) => editor.findings);
  const active = useList((list) => list.active);
  const corner = useList((list) => list.corner);
  // The columns and the extent follow from these.
  useList((list) => list.root);
  useList((list) => list.hidden);
  useList((list) => list.available);
  const columns = draft.list.columns;
  const [from, end] = draft.list.extent;
  const scroller = useRef<HTMLDivElement>(null);
  const [drop, setDrop] = useState<{ row: number; side: Side }>();
  const virtualizer = useVirtualizer({
    count: end - from,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    useFlushSync: false,
    scrollPaddingEnd: ROW_HEIGHT,
  });
  useEffect(() => {
    if (corner.row !== active.row) virtualizer.scrollToIndex(corner.row - from);
  }, [virtualizer, corner, active, from]);

  const widths = columns.map(({ id }) => widthOf(id));
  const leftOf = (column: number): number => widths.slice(0, column).reduce((sum, width) => sum + width, HANDLE_WIDTH);
  const gridTemplateColumns = [HANDLE_WIDTH, ...widths].map((width) => `${width}px`).join(' ');
  const between = (value: number, a: number, b: number): boolean => value >= Math.min(a, b) && value <= Math.max(a, b);
  const point = (event: MouseEvent, cell: Cell, far: Cell = cell): void => {
    draft.settleNow();
    draft.list.moveTo(event.shiftKey ? active : cell, far);
    draft.focusText();
  };
  const items = virtualizer.getVirtualItems();
  const firstShown = from + (items[0]?.index ?? 0);
  const implied = impliesBoxes(rows) ? impliedBoxes(rows, firstShown, from + (items.at(-1)?.index ?? 0) + 1) : [];
  const base = rows.get(from)?.depth ?? 0;
  return (
    <div ref={scroller} className="grid-scroller">
      <div
        role="grid"
        aria-label="Container list"
        aria-multiselectable
        aria-rowcount={end - from + 1}
        style={{ height: virtualizer.getTotalSize() + ROW_HEIGHT, width: leftOf(columns.length) }}
      >
        <div role="row" aria-rowindex={1} className="grid-head" style={{ gridTemplateColumns }}>
          <div role="columnheader">
            <span className="visually-hidden">Row</span>
          </div>
          {columns.map(({ id, label }, column) => (
            <div
              key={id}
              role="columnheader"
              onClick={(event) => point(event, { row: from, column }, { row: end - 1, column })}
            >
              {label}
            </div>
          ))}
        </div>
        {items.map(({ index, start }) => {
          const row = from + index;
          const { node, pos, depth, end: after } = itemOf(rows, row);
          const inRange = between(row, active.row, corner.row);
          const severity = findings.worstIn(pos, after > row + 1 ? itemOf(rows, row + 1).pos : pos + node.nodeSize);
          const whole = (event: MouseEvent): void => point(event, { row, column: 0 }, { row, column: columns.length });
          const hidden = isRowForStaff(rows, row);
          return (
            <div
              key={index}
              role="row"
              aria-rowindex={index + 2}
              className="grid-row"
              data-heading={after > row + 1 || /series/.test(attribute(node, 'level') ?? '') ? '' : undefined}
              data-internal={hidden ? '' : undefined}
              data-drop={drop?.row === row ? drop.side : undefined}
              style={{ gridTemplateColumns, top: start + ROW_HEIGHT }}
              onDragOver={(event) => {
                if (!drop) return;
                event.preventDefault();
                setDrop({ row, side: sideAt(event) });
              }}
              onDrop={(event) => {
                if (!drop) return;
                setDrop(undefined);
                const side = sideAt(event);
                arrange(
                  draft,
                  side === 'after' && after > row + 1
                    ? moved(draft.list.selected, row + 1, 'before')
                    : moved(draft.list.selected, row, side),
                );
                draft.focusText();
              }}
            >
              <div
                role="rowheader"
                draggable
                title="Drag to move"
                onClick={whole}
                onDragStart={(event) => {
                  if (!inRange) whole(event);
                  event.dataTransfer.setData('application/x-fondly-rows', '');
                  setDrop({ row: -1, side: 'before' });
                }}
                onDragEnd={() => setDrop(undefined)}
              >
                {severity ? (
                  <SeverityIcon severity={severity} />
                ) : (
                  hidden && <EyeOff role="img" aria-label="Staff only" />
                )}
                {index + 1}
              </div>
              {columns.map(({ id, read }, column) => (
                <div
                  key={id}
                  id={`cell-${row}-${column}`}
                  role="gridcell"
                  data-implied={(id === BOX.id && implied[row - firstShown]) || undefined}
                  dir="auto"
                  aria-selected={inRange && between(column, active.column, corner.column)}
                  style={
                    id === 'unittitle' ? { paddingInlineStart: 8 + Math.min(depth - base, 8) * INDENT } : undefined
                  }
                  onMouseDown={(event) => {
                    event.preventDefault();
                    point(event, { row, column });
                  }}
                  onMouseEnter={({ buttons }) =>
                    buttons === 1 &&
                    draft.list.store.getState().typed === null &&
                    !drop &&
                    draft.list.moveTo(active, { row, column })
                  }
                  onDoubleClick={() => amendCell(draft)}
                >
                  {read(node).replaceAll('\n', ' ¶ ')}
                </div>
              ))}
            </div>
          );
        })}
      </div>
      <CellInput
        label={`${columns[active.column]?.label}, row ${active.row - from + 1} of ${end - from}`}
        cellId={
          items.some(({ index }) => from + index === active.row) ? `cell-${active.row}-${active.column}` : undefined
        }
        style={{ top: (active.row - from + 1) * ROW_HEIGHT, left: leftOf(active.column), width: widths[active.column] }}
      />
      <p className="grid-hint quiet">
        {end > from
          ? 'Enter on the last row adds the next folder.'
          : 'Start typing, paste rows from a spreadsheet, or import a box list.'}
      </p>
    </div>
  );
}
