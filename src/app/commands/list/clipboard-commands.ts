import { BetweenHorizontalStart, ClipboardPaste, Copy, Scissors } from 'lucide-react';
import type { Draft } from '../../draft/draft.ts';
import { shortcutLabel, type Command } from '../command.ts';
import { copyBehind, copyCells, pasteCells } from './clipboard.ts';
import { inList, onRows } from './list-command.ts';

function tellOfKey(draft: Draft, command: Command): void {
  draft.notify(`The browser does not let this menu use the clipboard. Press ${shortcutLabel(command)} instead.`);
}

function copying(label: string, icon: Command['icon'], key: string, cut: boolean): Command {
  const copy = async (draft: Draft): Promise<void> => {
    const { doc } = draft;
    if (copyBehind(draft, cut)) return;
    try {
      await navigator.clipboard.writeText(copyCells(draft, false));
    } catch {
      return tellOfKey(draft, command);
    }
    // Nothing is taken out before the clipboard has it.
    if (cut && draft.doc === doc) copyCells(draft, true);
  };
  const command = onRows(label, icon, [key], (draft) => void copy(draft));
  return command;
}

function pasting(label: string, icon: Command['icon'], key: string, asNewRows: boolean): Command {
  const paste = async (draft: Draft): Promise<void> => {
    let text = asNewRows ? draft.list.aftermath?.pasted?.text : undefined;
    try {
      text ??= await navigator.clipboard.readText();
    } catch {
      return tellOfKey(draft, command);
    }
    if (draft.settleNow()) pasteCells(draft, text, asNewRows);
  };
  const command = inList(label, icon, [key], (draft) => void paste(draft));
  return command;
}

/** For menus. Their keys are left to the browser, which then hands over the clipboard without asking. */
export const CLIPBOARD_COMMANDS = {
  cut: copying('Cut', Scissors, 'Mod-x', true),
  copy: copying('Copy', Copy, 'Mod-c', false),
  paste: pasting('Paste', ClipboardPaste, 'Mod-v', false),
  insert: pasting('Insert as new rows', BetweenHorizontalStart, 'Mod-Shift-v', true),
} satisfies Record<string, Command>;
