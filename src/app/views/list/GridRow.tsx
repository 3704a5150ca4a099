import type { DragEvent, MouseEvent, ReactNode, Ref } from 'react';
import { moved } from '../../../boxlist/arranging.ts';
import { BOX, DATES, TITLE, type Column } from '../../../boxlist/columns.ts';
import type { Side } from '../../../boxlist/reshaping.ts';
import { isRowForStaff } from '../../../boxlist/rows.ts';
import { attribute } from '../../../document/element.ts';
import { itemOf } from '../../../document/item-at.ts';
import { amendCell } from '../../commands/list/cells.ts';
import { moveRows } from '../../commands/list/rearranging.ts';
import { useDraft } from '../../draft/context.ts';
import type { Cell, SelectedCells } from '../../draft/list-cursor.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { CellText, DatesContent, TitleContent } from './CellContent.tsx';
import { openRowMenu } from './menus.ts';

/** Where dragged rows would land. `row` is -1 until they are over one. */
export interface Drop {
  readonly row: number;
  readonly side: Side;
}

interface GridRowProps {
  /** Its index in the whole list, and among the rows that are shown. */
  readonly index: number;
  readonly line: number;
  readonly top: number;
  readonly columns: readonly Column[];
  readonly selected: SelectedCells;
  /** The box that it is in without naming it. */
  readonly impliedBox: string | undefined;
  readonly drop: Drop | undefined;
  readonly onDrop: (drop: Drop | undefined) => void;
  readonly ref: Ref<HTMLDivElement> | undefined;
}

export const cellId = ({ row, column }: Cell): string => `cell-${row}-${column}`;

function sideAt({ currentTarget, clientY }: DragEvent): Side {
  const { top, height } = currentTarget.getBoundingClientRect();
  const share = (clientY - top) / height;
  return share < 0.35 ? 'before' : share > 0.65 ? 'after' : 'inside';
}

/** One component, as a row of cells. */
export function GridRow({
  index,
  line,
  top,
  columns,
  selected,
  impliedBox,
  drop,
  onDrop,
  ref,
}: GridRowProps): ReactNode {
  const draft = useDraft();
  const { list, findings } = draft;
  const { rows, shown } = selected;
  const [first] = list.extent;
  const { node, pos, depth, end } = itemOf(rows, index);
  const isParent = end > index + 1;
  const isOpen = isParent && shown.has(index + 1);
  const foldedRows = isParent && !list.isFiltered ? (isOpen ? 0 : end - index - 1) : undefined;
  const forStaff = isRowForStaff(rows, index);
  // A folded row also answers for the rows in it.
  const severity = findings.worstIn(pos, isParent && !foldedRows ? itemOf(rows, index + 1).pos : pos + node.nodeSize);
  const isInRange = index >= selected.from && index <= selected.to;
  const isSelected = (column: number): boolean =>
    isInRange && column >= selected.left && column < selected.left + selected.columns.length;

  const select = ({ shiftKey }: MouseEvent, from: number, to: number = from): void => {
    draft.settleNow();
    const { active } = list.store.getState();
    const start = shiftKey
      ? { row: active.row, column: from === to ? active.column : from }
      : { row: index, column: from };
    list.homeColumn = undefined;
    list.moveTo(start, { row: index, column: to });
    draft.focusText();
  };
  const selectRow = (event: MouseEvent): void => select(event, 0, columns.length);
  const land = (event: DragEvent): void => {
    onDrop(undefined);
    const side = sideAt(event);
    moveRows(draft, (block) =>
      side === 'after' && isOpen ? moved(block, index + 1, 'before') : moved(block, index, side),
    );
    draft.focusText();
  };
  const contentOf = (column: Column): ReactNode => {
    if (column === DATES) return <DatesContent node={node} />;
    if (column !== TITLE) return <CellText node={node} column={column} />;
    const indent = depth - itemOf(rows, first).depth;
    return <TitleContent index={index} node={node} depth={indent} foldedRows={foldedRows} isInStaffPart={forStaff} />;
  };

  return (
    <div
      ref={ref}
      role="row"
      aria-rowindex={line + 2}
      className="grid-row"
      data-index={line}
      data-heading={isParent || /series/.test(attribute(node, 'level') ?? '') ? '' : undefined}
      data-internal={forStaff ? '' : undefined}
      data-drop={drop?.row === index ? drop.side : undefined}
      style={{ top }}
      onContextMenu={(event) => {
        draft.focusText();
        openRowMenu(draft, event.nativeEvent);
      }}
      onDragOver={(event) => {
        if (!drop) return;
        event.preventDefault();
        onDrop({ row: index, side: sideAt(event) });
      }}
      onDrop={(event) => drop && land(event)}
    >
      <div
        role="rowheader"
        draggable
        title="Drag to move"
        data-current={isInRange ? '' : undefined}
        onClick={selectRow}
        onContextMenu={(event) => (isInRange && selected.columns.length === columns.length) || selectRow(event)}
        onDragStart={(event) => {
          if (!isInRange) selectRow(event);
          event.dataTransfer.setData('application/x-fondly-rows', '');
          onDrop({ row: -1, side: 'before' });
        }}
        onDragEnd={() => onDrop(undefined)}
      >
        {severity && <SeverityIcon severity={severity} />}
        {index - first + 1}
      </div>
      {columns.map((column, at) => (
        <div
          key={column.id}
          id={cellId({ row: index, column: at })}
          role="gridcell"
          data-implied={(column.id === BOX.id && impliedBox) || undefined}
          dir="auto"
          aria-selected={isSelected(at)}
          aria-expanded={column === TITLE && foldedRows !== undefined ? isOpen : undefined}
          onMouseDown={(event) => {
            event.preventDefault();
            // The other button asks for the menu of what is selected.
            if (event.button === 0 || !isSelected(at)) select(event, at);
          }}
          onMouseEnter={({ buttons }) => {
            const { active, typed, wholeColumns } = list.store.getState();
            if (buttons === 1 && typed === null && !drop && !wholeColumns)
              list.moveTo(active, { row: index, column: at });
          }}
          onDoubleClick={() => amendCell(draft)}
        >
          {contentOf(column)}
        </div>
      ))}
    </div>
  );
}
