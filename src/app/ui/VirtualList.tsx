import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';

/** What a row must spread on its element. */
export type RowProps = Pick<ComponentProps<'div'>, 'id' | 'ref' | 'style'> & {
  'data-index': number;
  'data-active'?: '';
};

interface VirtualListProps extends Omit<ComponentProps<'div'>, 'children'> {
  readonly count: number;
  /** A guess: rows are measured once they are drawn. */
  readonly rowHeight: number;
  /** The row that the keyboard is on, or -1. */
  readonly active: number;
  readonly onActive: (index: number) => void;
  readonly children: (index: number, props: RowProps) => ReactNode;
}

const PAGE = 12;

/** A list that draws only the rows in sight. It takes the focus as a whole, and the arrow keys move within it. */
export function VirtualList({
  count,
  rowHeight,
  active,
  onActive,
  children,
  onKeyDown,
  className,
  ...rest
}: VirtualListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    useFlushSync: false,
  });
  useEffect(() => {
    if (active >= 0) virtualizer.scrollToIndex(active);
  }, [virtualizer, active]);

  const move = (event: KeyboardEvent<HTMLDivElement>): void => {
    onKeyDown?.(event);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      Home: -count,
      End: count,
    };
    const step = steps[event.key];
    if (!step || event.defaultPrevented || event.altKey || !count) return;
    event.preventDefault();
    onActive(Math.max(0, Math.min(count - 1, active + step)));
  };
  const items = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      tabIndex={0}
      className={`virtual-list ${className ?? ''}`}
      aria-activedescendant={items.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      onKeyDown={move}
      {...rest}
    >
      <div role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) =>
          children(index, {
            id: `${id}-${index}`,
            ref: virtualizer.measureElement,
            style: { transform: `translateY(${start}px)` },
            'data-index': index,
            'data-active': index === active ? '' : undefined,
          }),
        )}
      </div>
    </div>
  );
}
