import type { Placed } from '../../document/element.ts';
import { Draft } from '../draft/draft.ts';
import type { Box, ContextMenu, MenuEntry } from '../draft/screen.ts';
import { type Command, isAvailable } from './command.ts';
import { PART_COMMANDS } from './part-commands.ts';

/** The commands that are available for `target`, as lines of a menu that opens `at` a place. */
export function menuEntries<Target>(
  draft: Draft,
  commands: readonly Command<Target>[],
  target: Target,
  at?: Box,
): MenuEntry[] {
  return commands
    .filter((command) => isAvailable(command, draft, target))
    .map((command) => ({ ...command, run: () => command.run(draft, target, at) }));
}

/** All that can be done to one part, in groups. */
export function partEntries(draft: Draft, part: Placed, at?: Box): MenuEntry[][] {
  return PART_COMMANDS.map((group) => menuEntries(draft, Object.values(group), part, at));
}

/** Where a context menu opens: at the pointer, or below `selected` if a key asked for it. */
export function menuPlace(event: MouseEvent, selected?: Element | null): Box {
  const isByKey = event.button !== 2 && !event.ctrlKey;
  return (
    (isByKey && selected?.getBoundingClientRect()) || { left: event.clientX, top: event.clientY, width: 0, height: 0 }
  );
}

/** Opens a context menu in place of the browser's own. */
export function showMenu(draft: Draft, event: Event, menu: ContextMenu): void {
  event.preventDefault();
  draft.screen.setState({ menu: { ...menu, groups: menu.groups.filter((group) => group.length) } });
}
