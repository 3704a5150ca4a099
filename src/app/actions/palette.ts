import { kindName } from '../../document/describe.ts';
import { pathTo } from '../../document/scope.ts';
import { GRID_ACTIONS } from '../grid/actions.ts';
import { LIST_ACTIONS } from '../lists/actions.ts';
import { useDraft } from '../stores/draft.ts';
import { ask, focusText, useScreen, type Choice } from '../stores/screen.ts';
import { shortcutLabel, type Action } from './action.ts';
import { APP_ACTIONS, VIEW_ACTIONS } from './app-actions.ts';
import { PART_ACTIONS } from './part-actions.ts';
import { DRAFT_ACTIONS, TEXT_ACTIONS } from './text-actions.ts';

/** Every action by where it works. The palette and the sheet of shortcuts are both made from this. */
export const ACTION_TABLE = {
  Anywhere: [DRAFT_ACTIONS, VIEW_ACTIONS, APP_ACTIONS, LIST_ACTIONS].flatMap(Object.values<Action>),
  'In the text': Object.values<Action>(TEXT_ACTIONS),
  'On a paragraph, section or component': PART_ACTIONS.flatMap((group) => Object.values(group)),
  'In the list': Object.values<Action>(GRID_ACTIONS),
};

/** Offers whatever can be done just now. */
export function showPalette(): void {
  const { state } = useDraft.getState();
  const { view } = useScreen.getState();
  const choice = (action: Pick<Action, 'label' | 'keys'>, run: () => void, on: string = ''): Choice => ({
    label: action.label,
    help: [on, shortcutLabel(action)].filter(Boolean).join(' · '),
    run: () => (focusText(), run()),
  });
  const plain = [
    ...(view === 'list' ? ACTION_TABLE['In the list'] : view === 'write' ? ACTION_TABLE['In the text'] : []),
    ...ACTION_TABLE.Anywhere,
  ];
  const path = pathTo(state.selection);
  const parts = (view === 'write' ? path : path.slice(0, 1)).flatMap((target) =>
    ACTION_TABLE['On a paragraph, section or component']
      .filter((action) => action.available!(state, target))
      .map((action) => choice(action, () => action.run(target), kindName(target.node))),
  );
  ask(
    'Do',
    [
      ...plain
        .filter((action) => action.available?.(state) ?? true)
        .map((action) => choice(action, () => action.run())),
      ...parts,
    ],
    new DOMRect(Math.max(0, innerWidth / 2 - 170), 56),
  );
}
