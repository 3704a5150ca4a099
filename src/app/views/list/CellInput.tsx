import { useLayoutEffect, useRef, type ClipboardEvent, type CSSProperties, type ReactNode } from 'react';
import { isShortcutOf } from '../../commands/command.ts';
import { addRow } from '../../commands/list/adding.ts';
import { typeInCell } from '../../commands/list/cells.ts';
import { CLIPBOARD_COMMANDS } from '../../commands/list/clipboard-commands.ts';
import { copyBehind, copyCells, pasteCells } from '../../commands/list/clipboard.ts';
import { useDraft, useList } from '../../draft/context.ts';
import { DateQuestion } from './DateQuestion.tsx';
import { handleKey } from './keys.ts';
import { openRowMenu } from './menus.ts';

interface CellInputProps {
  readonly label: string;
  /** The id of the active cell, if that is drawn. */
  readonly cellId: string | undefined;
  readonly style: CSSProperties;
}

/** The one input of the grid. It always has the focus, over the active cell, so that no key or input method is lost. */
export function CellInput({ label, cellId, style }: CellInputProps): ReactNode {
  const draft = useDraft();
  const typed = useList((list) => list.typed);
  const active = useList((list) => list.active);
  const askingDate = useList((list) => list.askingDate);
  const input = useRef<HTMLTextAreaElement>(null);
  /** The last key was the one that pastes as new rows. */
  const inserts = useRef(false);
  const isTyping = typed !== null;
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), []);
  useLayoutEffect(() => {
    if (!draft.list.store.getState().wholeColumns)
      input.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [draft, active, isTyping]);
  const copy = (event: ClipboardEvent): void => {
    if (isTyping || !draft.list.hasRows) return;
    event.preventDefault();
    const cut = event.type === 'cut';
    if (!copyBehind(draft, cut)) event.clipboardData.setData('text/plain', copyCells(draft, cut));
  };
  return (
    <>
      <textarea
        ref={input}
        className="cell-input"
        data-own-keys
        data-typing={isTyping ? '' : undefined}
        aria-label={label}
        aria-describedby={cellId}
        dir="auto"
        style={style}
        value={typed ?? ''}
        onChange={({ target: { value } }) => {
          if (!draft.list.hasRows && !draft.list.isFiltered) addRow(draft, active.column);
          typeInCell(draft, value);
        }}
        onKeyDown={(event) => {
          inserts.current = isShortcutOf(CLIPBOARD_COMMANDS.insert, event.nativeEvent);
          if (handleKey(draft, event.nativeEvent)) event.preventDefault();
        }}
        onKeyUp={() => {
          inserts.current = false;
        }}
        onBlur={() => draft.settleNow()}
        onContextMenu={(event) => isTyping || openRowMenu(draft, event.nativeEvent)}
        onCopy={copy}
        onCut={copy}
        onPaste={(event) => {
          if (isTyping) return;
          event.preventDefault();
          pasteCells(draft, event.clipboardData.getData('text/plain'), inserts.current);
        }}
      />
      {askingDate && <DateQuestion anchor={input} />}
    </>
  );
}
