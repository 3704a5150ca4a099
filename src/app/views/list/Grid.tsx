import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type ReactNode,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useShallow } from 'zustand/react/shallow';
import { widthsOf } from '../../../boxlist/grid/column-layout.ts';
import { impliedBoxes, impliesBoxes } from '../../../boxlist/implied-boxes.ts';
import { rowListOf, type RowList } from '../../../boxlist/rows.ts';
import { itemAt } from '../../../document/item-at.ts';
import { shortcutLabel } from '../../commands/command.ts';
import { isInUnusedRow } from '../../commands/list/adding.ts';
import { ROW_COMMANDS } from '../../commands/list/row-commands.ts';
import { useDraft, useEditor, useList } from '../../draft/context.ts';
import { Draft } from '../../draft/draft.ts';
import { CellInput } from './CellInput.tsx';
import { GridHead } from './GridHead.tsx';
import { cellId, GridRow, type Drop } from './GridRow.tsx';

const ROW_HEIGHT = 30;
const HANDLE_WIDTH = 60;

/** The pixels that `scroller` has in sight for the columns. */
function useRoom(scroller: RefObject<HTMLElement | null>): number {
  const { list } = useDraft();
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      list.room = element.clientWidth - HANDLE_WIDTH;
      setRoom(list.room);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [list, scroller]);
  return room;
}

/** The implied box of each of some rows, which are in order. Neighbors are read together. */
function impliedBoxesAt(rows: RowList, indexes: readonly number[]): string[] {
  if (!impliesBoxes(rows)) return [];
  const boxes: string[] = [];
  let from: number | undefined;
  indexes.forEach((index, at) => {
    from ??= index;
    if (indexes[at + 1] === index + 1) return;
    boxes.push(...impliedBoxes(rows, from, index + 1));
    from = undefined;
  });
  return boxes;
}

function hintFor(draft: Draft): string {
  const { hasRows, isFiltered } = draft.list;
  const series = shortcutLabel(ROW_COMMANDS.addSeries);
  if (isFiltered) return hasRows ? '' : 'No row has these words in the columns that are shown.';
  if (!hasRows)
    return `Type a first title, or press ${series} to begin with a series. You can also paste rows from a spreadsheet.`;
  if (isInUnusedRow(draft))
    return `Tab goes to the next cell. ${series} makes this a new series, and Escape takes it back.`;
  return `Enter on the last row adds the next folder. ${series} adds a series.`;
}

export function Grid(): ReactNode {
  const draft = useDraft();
  const { list } = draft;
  const rows = useEditor(({ state }) => rowListOf(state.doc));
  useEditor((editor) => editor.findings);
  // All but the text that is being typed, which only the input shows.
  const { active, corner, layout } = useList(useShallow((part) => ({ ...part, typed: null })));
  const { columns, shown, selected } = list;
  const [from, end] = list.extent;
  const scroller = useRef<HTMLDivElement>(null);
  const widths = widthsOf(columns, layout, useRoom(scroller));
  const [drop, setDrop] = useState<Drop>();
  const virtualizer = useVirtualizer({
    count: shown.count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    useFlushSync: false,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });
  useEffect(() => {
    if (corner.row !== active.row) virtualizer.scrollToIndex(list.shown.lineOf(corner.row));
  }, [virtualizer, list, corner, active]);

  const items = virtualizer.getVirtualItems();
  const indexes = items.map(({ index }) => shown.rowAt(index) ?? from);
  const implied = impliedBoxesAt(rows, indexes);
  const leftOf = (column: number): number => widths.slice(0, column).reduce((sum, width) => sum + width, HANDLE_WIDTH);
  const { start = ROW_HEIGHT, size = ROW_HEIGHT } = virtualizer.measurementsCache[shown.lineOf(active.row)] ?? {};
  const rowInSight = (): number => {
    const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
    const top = scrollTop + ROW_HEIGHT;
    if (start >= top && start + size <= scrollTop + clientHeight) return active.row;
    return indexes[items.findIndex((item) => item.start >= top)] ?? active.row;
  };
  const style = {
    height: Math.max(virtualizer.getTotalSize(), ROW_HEIGHT),
    width: leftOf(columns.length),
    '--columns': [HANDLE_WIDTH, ...widths].map((width) => `${width}px`).join(' '),
  } as CSSProperties;
  return (
    <div ref={scroller} className="grid-scroller">
      <div
        role="grid"
        aria-label="Container list"
        aria-multiselectable
        aria-rowcount={shown.count + 1}
        data-wrap={layout.wrap ? '' : undefined}
        style={style}
      >
        <GridHead columns={columns} widths={widths} rowInSight={rowInSight} />
        {items.map((item, at) => (
          <GridRow
            key={item.index}
            ref={layout.wrap ? virtualizer.measureElement : undefined}
            index={itemAt(indexes, at)}
            line={item.index}
            top={item.start}
            columns={columns}
            selected={selected}
            impliedBox={implied[at]}
            drop={drop}
            onDrop={setDrop}
          />
        ))}
      </div>
      <CellInput
        label={`${columns[active.column]?.label}, row ${active.row - from + 1} of ${end - from}`}
        cellId={indexes.includes(active.row) ? cellId(active) : undefined}
        style={{ top: start, minHeight: size, left: leftOf(active.column), width: widths[active.column] }}
      />
      <p className="grid-hint quiet">{hintFor(draft)}</p>
    </div>
  );
}
