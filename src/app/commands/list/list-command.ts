import type { Draft } from '../../draft/draft.ts';
import type { Command } from '../command.ts';

type Making = (
  label: string,
  icon: Command['icon'],
  keys: string[] | undefined,
  run: (draft: Draft) => void,
) => Command;

/** A command of the list. It runs after whatever is being typed has been taken, and leaves the focus in the grid. */
export const inList: Making = (label, icon, keys, run) => ({
  label,
  icon,
  keys,
  run(draft) {
    draft.settleNow();
    run(draft);
    draft.focusText();
  },
});

/** As `inList`, for a command on the selected rows. */
export const onRows: Making = (label, icon, keys, run) => ({
  ...inList(label, icon, keys, (draft) => draft.list.hasRows && run(draft)),
  available: ({ list }) => list.hasRows,
});
