import { useLayoutEffect, useRef, type ClipboardEvent, type CSSProperties, type ReactNode } from 'react';
import { copyCells, pasteCells } from './clipboard.ts';
import { addRow, commit } from './edits.ts';
import { handleKey } from './keys.ts';
import { hasRows, useGrid } from './store.ts';

/** The one input of the grid. It always has the focus, over the active cell, so that no key or input method is lost. */
export function CellInput({
  label,
  cellId,
  style,
}: {
  label: string;
  cellId: string | undefined;
  style: CSSProperties;
}): ReactNode {
  const typed = useGrid((grid) => grid.typed);
  const active = useGrid((grid) => grid.active);
  const input = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => input.current!.focus({ preventScroll: true }), []);
  useLayoutEffect(() => void input.current!.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [active]);
  const copy = (event: ClipboardEvent): void => {
    if (typed !== null || !hasRows()) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', copyCells(event.type === 'cut'));
  };
  return (
    <textarea
      ref={input}
      className="cell-input"
      data-own-keys
      data-typing={typed === null ? undefined : ''}
      aria-label={label}
      aria-describedby={cellId}
      dir="auto"
      style={style}
      value={typed ?? ''}
      onChange={({ target: { value } }) => {
        if (!hasRows()) addRow();
        useGrid.setState({ typed: value, corner: useGrid.getState().active });
      }}
      onKeyDown={(event) => handleKey(event) && event.preventDefault()}
      onBlur={commit}
      onCopy={copy}
      onCut={copy}
      onPaste={(event) => {
        if (typed !== null) return;
        event.preventDefault();
        pasteCells(event.clipboardData.getData('text/plain'));
      }}
    />
  );
}
