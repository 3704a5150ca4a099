import { useState, type ComponentProps, type DragEvent } from 'react';
import { moveComponent, moveComponentInto } from '../../../document/edits/components.ts';
import { alone } from '../../../document/edits/edit.ts';
import { isComponent, nameOf } from '../../../document/element.ts';
import { useDraft } from '../../draft/context.ts';
import type { Row } from './rows.ts';

type Zone = 'before' | 'inside' | 'after';

function zoneOf({ clientY, currentTarget }: DragEvent, row: Row): Zone {
  const { top, height } = currentTarget.getBoundingClientRect();
  const share = (clientY - top) / height;
  if (!isComponent(row.node)) return 'inside';
  return share < 0.3 ? 'before' : share > 0.7 && !row.expanded ? 'after' : 'inside';
}

/** The props that let a row be dragged before, after or into another. */
export function useDragging(): (row: Row) => ComponentProps<'div'> & { 'data-drop'?: Zone } {
  const draft = useDraft();
  const [source, setSource] = useState<Row | null>(null);
  const [target, setTarget] = useState<{ pos: number; zone: Zone } | null>(null);
  const end = (): void => {
    setSource(null);
    setTarget(null);
  };
  return (row) => ({
    draggable: isComponent(row.node),
    'data-drop': target?.pos === row.pos ? target.zone : undefined,
    onDragStart: ({ dataTransfer }) => {
      dataTransfer.setData('application/x-fondly-component', '');
      dataTransfer.effectAllowed = 'move';
      setSource(row);
    },
    onDragOver: (event) => {
      const takes = isComponent(row.node) || nameOf(row.node) === 'dsc';
      if (!source || !takes || (row.pos >= source.pos && row.pos < source.pos + source.node.nodeSize))
        return setTarget(null);
      event.preventDefault();
      setTarget({ pos: row.pos, zone: zoneOf(event, row) });
    },
    onDrop: (event) => {
      if (!source) return;
      const zone = zoneOf(event, row);
      const beside = zone === 'before' ? row.pos : row.pos + row.node.nodeSize;
      draft.perform(
        alone(zone === 'inside' ? moveComponentInto(source.pos, row.pos) : moveComponent(source.pos, beside)),
      );
      end();
    },
    onDragEnd: end,
  });
}
