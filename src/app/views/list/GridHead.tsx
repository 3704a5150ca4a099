import { type MouseEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import type { Column } from '../../../boxlist/columns.ts';
import { itemAt } from '../../../document/item-at.ts';
import { moveColumn, resizeColumn } from '../../commands/list/column-commands.ts';
import { useDraft } from '../../draft/context.ts';
import { openColumnMenu } from './menus.ts';

interface GridHeadProps {
  readonly columns: readonly Column[];
  readonly widths: readonly number[];
  /** A row that is in sight, for the cursor to be in when columns are selected. */
  readonly rowInSight: () => number;
}

/** The right edge of a heading. Dragging it resizes the column, and a double click gives it its usual width. */
function ColumnEdge({ id, width }: { id: string; width: number }): ReactNode {
  const draft = useDraft();
  /** Where the pointer would be for a width of nothing. */
  const origin = useRef(0);
  const grab = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    origin.current = event.clientX - width;
  };
  return (
    <span
      className="column-edge"
      aria-hidden
      title="Drag to resize"
      onPointerDown={grab}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        const wanted = clientX - origin.current;
        if (currentTarget.hasPointerCapture(pointerId) && wanted !== width) resizeColumn(draft, id, wanted);
      }}
      // Otherwise the heading would be dragged, and the grid would lose the focus.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => event.stopPropagation()}
      onDoubleClick={() => resizeColumn(draft, id)}
    />
  );
}

/** The headings of the columns, by which those are selected, moved and resized. */
export function GridHead({ columns, widths, rowInSight }: GridHeadProps): ReactNode {
  const draft = useDraft();
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const { left, columns: selected } = draft.list.selected;
  const select = (from: number, to: number): void => {
    draft.settleNow();
    const row = rowInSight();
    draft.list.moveTo({ row, column: from }, { row, column: to }, true);
    draft.focusText();
  };
  const point = ({ shiftKey }: MouseEvent, column: number): void =>
    select(shiftKey ? draft.list.store.getState().active.column : column, column);
  return (
    <div role="row" aria-rowindex={1} className="grid-head">
      <div role="columnheader" onClick={() => select(0, columns.length - 1)}>
        <span className="visually-hidden">Row</span>
      </div>
      {columns.map(({ id, label }, column) => (
        <div
          key={id}
          role="columnheader"
          draggable
          data-current={column >= left && column < left + selected.length ? '' : undefined}
          data-drop={
            drag?.to === column && drag.from !== column ? (drag.from < column ? 'after' : 'before') : undefined
          }
          onClick={(event) => point(event, column)}
          onContextMenu={(event) => {
            select(column, column);
            openColumnMenu(draft, event.nativeEvent);
          }}
          onDragStart={(event) => {
            event.dataTransfer.setData('application/x-fondly-column', '');
            setDrag({ from: column, to: column });
          }}
          onDragOver={(event) => {
            if (!drag) return;
            event.preventDefault();
            if (drag.to !== column) setDrag({ ...drag, to: column });
          }}
          onDrop={() => drag && moveColumn(draft, itemAt(columns, drag.from).id, id)}
          onDragEnd={() => {
            setDrag(undefined);
            draft.focusText();
          }}
        >
          {label}
          <ColumnEdge id={id} width={itemAt(widths, column)} />
        </div>
      ))}
    </div>
  );
}
