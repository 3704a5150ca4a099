import type { EditorState } from 'prosemirror-state';
import { isRun, nameOf, type Placed } from '../../document/element.ts';
import { pathTo } from '../../document/scope.ts';
import type { Draft } from '../draft/draft.ts';
import { isAvailable, isShortcutOf } from './command.ts';
import { DRAFT_COMMANDS } from './draft-commands.ts';
import { COMMAND_TABLE, GENERAL_COMMANDS } from './palette.ts';

/**
 * The parts that a key may be meant for, innermost first. In an overview or a heading it is the component or the
 * section, and in a cell or a pair it is the row.
 */
function targetsAt({ selection }: EditorState): Placed[] {
  const path = pathTo(selection);
  const end = path.findIndex(({ node }) => node.isInline || isRun(node) || /^(did|head|entry)$/.test(nameOf(node)));
  const pair = path.findLastIndex(({ node }) => /^(chronitem|defitem)$/.test(nameOf(node)));
  return path.slice(0, pair >= 0 ? pair + 1 : end < 0 ? undefined : end).toReversed();
}

interface Situation {
  readonly inText?: boolean;
  /** The key was pressed in text that is not the draft's, such as search words or raw XML, which has its own undo. */
  readonly aside?: boolean;
  /** The part that the key is meant for, in place of those around the cursor. */
  readonly target?: Placed;
}

/** Runs the command that a key stands for, and says whether there was one. */
export function runShortcut(draft: Draft, event: KeyboardEvent, { inText, aside, target }: Situation): boolean {
  const commands = [...GENERAL_COMMANDS, ...(inText ? COMMAND_TABLE['In the text'] : [])];
  const command = commands.find((candidate) => isShortcutOf(candidate, event));
  if (aside && (!command || command === DRAFT_COMMANDS.undo || command === DRAFT_COMMANDS.redo)) return false;
  if (command) {
    command.run(draft);
    return true;
  }
  const onPart = COMMAND_TABLE['On a paragraph, section or component'].find((candidate) =>
    isShortcutOf(candidate, event),
  );
  if (!onPart) return false;
  const part = (target ? [target] : targetsAt(draft.state)).find((candidate) => isAvailable(onPart, draft, candidate));
  if (part) onPart.run(draft, part);
  return true;
}
