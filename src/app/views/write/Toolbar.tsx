import type { ReactNode } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { kindName } from '../../../document/describe.ts';
import { emphasisAround } from '../../../document/edits/text/tagging.ts';
import { isRun, nameOf } from '../../../document/element.ts';
import { pathTo } from '../../../document/scope.ts';
import { CommandButton } from '../../commands/controls/CommandButton.tsx';
import { PartMenu } from '../../commands/controls/PartMenu.tsx';
import { TEXT_COMMANDS } from '../../commands/text-commands.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { DOWN_ICON } from '../../ui/icons.tsx';

/** Wrappers that mean nothing to a reader. The sidebar still lists them. */
const UNLISTED = /^(ead|tgroup|tbody)$/;

const MOST_PARTS = 4;

/** The parts around the cursor, each with its menu. */
function Path(): ReactNode {
  const draft = useDraft();
  const path = pathTo(useEditor(({ state }) => state.selection)).filter(
    ({ node }, index, all) => index === all.length - 1 || !(UNLISTED.test(nameOf(node)) || isRun(node)),
  );
  return (
    <div className="path">
      {(path.length > MOST_PARTS ? [...path.slice(0, 1), ...path.slice(1 - MOST_PARTS)] : path).map(
        ({ node, pos }, index) => (
          <PartMenu key={index} pos={pos} aria-label={`${kindName(node)} actions`} onDone={() => draft.focusText()}>
            <span>{kindName(node)}</span>
            {DOWN_ICON}
          </PartMenu>
        ),
      )}
    </div>
  );
}

export function Toolbar(): ReactNode {
  const italic = useEditor(({ state }) => emphasisAround(state.selection, 'italic') !== undefined);
  const bold = useEditor(({ state }) => emphasisAround(state.selection, 'bold') !== undefined);
  return (
    <AriaToolbar className="toolbar" aria-label="Editing tools">
      <CommandButton command={TEXT_COMMANDS.insert} labeled />
      <CommandButton command={TEXT_COMMANDS.tag} labeled />
      <span className="divider" />
      <CommandButton command={TEXT_COMMANDS.italic} pressed={italic} />
      <CommandButton command={TEXT_COMMANDS.bold} pressed={bold} />
      <CommandButton command={TEXT_COMMANDS.link} />
      <CommandButton command={TEXT_COMMANDS.crossLink} />
      <CommandButton command={TEXT_COMMANDS.bullets} />
      <CommandButton command={TEXT_COMMANDS.numbers} />
      <span className="divider" />
      <Path />
    </AriaToolbar>
  );
}
