import { useLayoutEffect, useRef, type ClipboardEvent, type CSSProperties, type ReactNode } from 'react';
import { copyCells, pasteCells } from '../../commands/list/clipboard.ts';
import { addRow, typeInCell } from '../../commands/list/edits.ts';
import { useDraft, useList } from '../../draft/context.ts';
import { handleKey } from './keys.ts';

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
  const draft = useDraft();
  const typed = useList((list) => list.typed);
  const active = useList((list) => list.active);
  const input = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), []);
  useLayoutEffect(() => void input.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [active]);
  const copy = (event: ClipboardEvent): void => {
    if (typed !== null || !draft.list.hasRows) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', copyCells(draft, event.type === 'cut'));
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
        if (!draft.list.hasRows) addRow(draft);
        typeInCell(draft, value);
      }}
      onKeyDown={(event) => handleKey(draft, event.nativeEvent) && event.preventDefault()}
      onBlur={() => draft.settleNow()}
      onCopy={copy}
      onCut={copy}
      onPaste={(event) => {
        if (typed !== null) return;
        event.preventDefault();
        pasteCells(draft, event.clipboardData.getData('text/plain'));
      }}
    />
  );
}
