import { Command as CommandIcon } from 'lucide-react';
import { kindName } from '../../document/describe.ts';
import { pathTo } from '../../document/scope.ts';
import type { Draft } from '../draft/draft.ts';
import type { Choice } from '../ui/search.ts';
import { APP_COMMANDS } from './app-commands.ts';
import { type Command, isAvailable, shortcutLabel } from './command.ts';
import { DRAFT_COMMANDS } from './draft-commands.ts';
import { CLIPBOARD_COMMANDS } from './list/clipboard-commands.ts';
import { COLUMN_COMMANDS } from './list/column-commands.ts';
import { ROW_COMMANDS } from './list/row-commands.ts';
import { SPREADSHEET_COMMANDS } from './list/spreadsheet-commands.ts';
import { LOOK_UP_CREATOR } from './look-up-commands.ts';
import { PANE_COMMANDS } from './panes.ts';
import { PART_COMMANDS } from './part-commands.ts';
import { PROBLEM_COMMANDS } from './problem-commands.ts';
import { TEXT_COMMANDS } from './text-commands.ts';
import { PREPARE_FOR_UPLOAD, VIEW_COMMANDS } from './views.ts';

export const PALETTE_COMMAND: Command = { label: 'All commands', icon: CommandIcon, keys: ['Mod-.'], run: showPalette };

/** The commands whose keys work in every view. */
export const GENERAL_COMMANDS: readonly Command[] = [
  ...Object.values(DRAFT_COMMANDS),
  PALETTE_COMMAND,
  ...Object.values(VIEW_COMMANDS),
  ...Object.values(PANE_COMMANDS),
  ...Object.values(PROBLEM_COMMANDS),
  PREPARE_FOR_UPLOAD,
  ...Object.values(APP_COMMANDS),
];

/** Every command by where it works. The palette and the sheet of shortcuts are both made from this. */
export const COMMAND_TABLE = {
  Anywhere: [...GENERAL_COMMANDS, ...Object.values<Command>(SPREADSHEET_COMMANDS)],
  'In the text': Object.values<Command>(TEXT_COMMANDS),
  'On a paragraph, section or component': PART_COMMANDS.flatMap((group) => Object.values(group)),
  'In the list': [
    ...[ROW_COMMANDS, CLIPBOARD_COMMANDS, COLUMN_COMMANDS].flatMap((group) => Object.values<Command>(group)),
    LOOK_UP_CREATOR,
  ],
};

const PALETTE = { width: 340, top: 56 };

/** Offers whatever can be done just now. */
function showPalette(draft: Draft): void {
  const { view, root } = draft.screen.getState();
  const offered = <Target>(commands: readonly Command<Target>[], target: Target, on: string = ''): Choice[] =>
    commands
      .filter((command) => isAvailable(command, draft, target))
      .map((command) => ({
        label: command.label,
        help: [on, shortcutLabel(command)].filter(Boolean).join(' · '),
        run() {
          draft.focusText();
          command.run(draft, target);
        },
      }));
  const ofView = view === 'list' ? COMMAND_TABLE['In the list'] : view === 'write' ? COMMAND_TABLE['In the text'] : [];
  const path = pathTo(draft.state.selection);
  const onParts = (view === 'write' ? path : path.slice(0, 1)).flatMap((part) =>
    offered(COMMAND_TABLE['On a paragraph, section or component'], part, kindName(part.node)),
  );
  const left = Math.max(0, ((root?.clientWidth ?? 0) - PALETTE.width) / 2);
  draft.ask('Do', [...offered([...ofView, ...COMMAND_TABLE.Anywhere], undefined), ...onParts], {
    left,
    top: PALETTE.top,
    width: 0,
    height: 0,
  });
}
