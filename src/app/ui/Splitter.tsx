import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';

interface SplitterProps {
  readonly label: string;
  /** The side of the edge that the resized part is on. */
  readonly side: 'left' | 'right' | 'below';
  /** In pixels, or 0 if the part is collapsed. */
  readonly size: number;
  readonly min: number;
  readonly max: number;
  readonly onResize: (size: number) => void;
  /** For Enter and a double click. */
  readonly onToggle: () => void;
  /** For dragging the edge far past the least size. */
  readonly onCollapse?: () => void;
}

const STEP = 16;
const GROWING_KEYS = { left: 'ArrowRight', right: 'ArrowLeft', below: 'ArrowUp' };
const SHRINKING_KEYS = { left: 'ArrowLeft', right: 'ArrowRight', below: 'ArrowDown' };

/** The edge of a part of the page, which resizes it by dragging and by the arrow keys. */
export function Splitter({ label, side, size, min, max, onResize, onToggle, onCollapse }: SplitterProps): ReactNode {
  const drag = useRef<{ from: number; size: number } | null>(null);
  const resize = (wanted: number): void => onResize(Math.round(Math.max(min, Math.min(max, wanted))));
  /** The pointer's place, on an axis that points to where the part grows. */
  const placeOf = ({ clientX, clientY }: PointerEvent): number =>
    ({ left: clientX, right: -clientX, below: -clientY })[side];
  const onPointerDown = (event: PointerEvent): void => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: placeOf(event), size };
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!drag.current) return;
    const wanted = drag.current.size + placeOf(event) - drag.current.from;
    if (onCollapse && wanted < min / 2) onCollapse();
    else resize(wanted);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const sizes = { [GROWING_KEYS[side]]: size + STEP, [SHRINKING_KEYS[side]]: size - STEP, Home: min, End: max };
    const wanted = (sizes as Record<string, number | undefined>)[event.key];
    if (event.key === 'Enter') onToggle();
    else if (wanted === undefined || event.altKey) return;
    else if (wanted > 0) resize(wanted);
    event.preventDefault();
  };
  return (
    <div
      role="separator"
      className="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={side === 'below' ? 'horizontal' : 'vertical'}
      aria-valuenow={Math.round(size)}
      aria-valuemin={onCollapse ? 0 : min}
      aria-valuemax={Math.round(max)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => {
        drag.current = null;
      }}
      onDoubleClick={onToggle}
      onKeyDown={onKeyDown}
    />
  );
}
