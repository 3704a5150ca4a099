import type { ReactNode } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { kindName } from '../../document/describe.ts';
import { isRun, nameOf } from '../../document/element.ts';
import { pathTo } from '../../document/scope.ts';
import { emphasisAround } from '../../document/edits/tagging.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { PartMenu } from '../actions/PartMenu.tsx';
import { TEXT_ACTIONS } from '../actions/text-actions.ts';
import { DOWN_ICON } from '../controls/icons.tsx';
import { useDraft } from '../stores/draft.ts';
import { focusText } from '../stores/screen.ts';

/** Wrappers that mean nothing to a reader. The sidebar still lists them. */
const UNLISTED = /^(ead|tgroup|tbody)$/;

const MOST_PARTS = 4;

/** The parts around the caret, each with its menu. */
function Path(): ReactNode {
  const path = pathTo(useDraft(({ state }) => state.selection)).filter(
    ({ node }, index, all) => index === all.length - 1 || !(UNLISTED.test(nameOf(node)) || isRun(node)),
  );
  return (
    <div className="path">
      {(path.length > MOST_PARTS ? [path[0]!, ...path.slice(1 - MOST_PARTS)] : path).map(({ node, pos }, index) => (
        <PartMenu key={index} pos={pos} aria-label={`${kindName(node)} actions`} onDone={focusText}>
          <span>{kindName(node)}</span>
          {DOWN_ICON}
        </PartMenu>
      ))}
    </div>
  );
}

export function Toolbar(): ReactNode {
  const italic = useDraft(({ state }) => emphasisAround(state.selection, 'italic') !== undefined);
  const bold = useDraft(({ state }) => emphasisAround(state.selection, 'bold') !== undefined);
  return (
    <AriaToolbar className="toolbar" aria-label="Editing tools">
      <ActionButton action={TEXT_ACTIONS.insert} labelled />
      <ActionButton action={TEXT_ACTIONS.tag} labelled />
      <span className="divider" />
      <ActionButton action={TEXT_ACTIONS.italic} pressed={italic} />
      <ActionButton action={TEXT_ACTIONS.bold} pressed={bold} />
      <ActionButton action={TEXT_ACTIONS.link} />
      <ActionButton action={TEXT_ACTIONS.crossLink} />
      <ActionButton action={TEXT_ACTIONS.bullets} />
      <ActionButton action={TEXT_ACTIONS.numbers} />
      <span className="divider" />
      <Path />
    </AriaToolbar>
  );
}
