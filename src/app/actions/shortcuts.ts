import type { EditorState } from 'prosemirror-state';
import { isRun, nameOf, type Placed } from '../../document/element.ts';
import { pathTo } from '../../document/scope.ts';
import { useDraft } from '../stores/draft.ts';
import { isShortcutOf, type Action, type PartAction } from './action.ts';
import { APP_ACTIONS, VIEW_ACTIONS } from './app-actions.ts';
import { PART_ACTIONS } from './part-actions.ts';
import { DRAFT_ACTIONS, TEXT_ACTIONS } from './text-actions.ts';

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

/** The actions whose keys work in every view. */
export const generalActions = (): Action[] => [DRAFT_ACTIONS, VIEW_ACTIONS, APP_ACTIONS].flatMap(Object.values<Action>);

interface Situation {
  readonly inText?: boolean;
  /** The key was pressed in text that is not the draft's, such as search words or raw XML, which has its own undo. */
  readonly aside?: boolean;
  /** Overrides the caret's. */
  readonly target?: Placed;
}

/** Runs the action that a key stands for, and says whether there was one. */
export function runShortcut(event: KeyboardEvent, { inText, aside, target }: Situation): boolean {
  const { state } = useDraft.getState();
  const actions: Action[] = [...generalActions(), ...(inText ? Object.values<Action>(TEXT_ACTIONS) : [])];
  const action = actions.find((candidate) => isShortcutOf(candidate, event));
  if (aside && (!action || action === DRAFT_ACTIONS.undo || action === DRAFT_ACTIONS.redo)) return false;
  if (action) {
    action.run();
    return true;
  }
  const partAction: PartAction | undefined = PART_ACTIONS.flatMap(Object.values<PartAction>).find((candidate) =>
    isShortcutOf(candidate, event),
  );
  const part =
    partAction && (target ? [target] : targetsAt(state)).find((candidate) => partAction.available!(state, candidate));
  if (part) partAction.run(part);
  return partAction !== undefined;
}
