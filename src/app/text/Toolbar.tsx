import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { kindName } from '../../document/describe.ts';
import { isRun, nameOf } from '../../document/element.ts';
import { pathTo } from '../../document/scope.ts';
import { emphasisAround } from '../../document/tagging.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { PartMenu } from '../actions/PartMenu.tsx';
import { TEXT_ACTIONS } from '../actions/text-actions.ts';
import { useDraft } from '../stores/draft.ts';
import { focusText } from '../stores/screen.ts';

/** Wrappers that mean nothing to a reader. The sidebar still lists them. */
const UNLISTED = /^(ead|tgroup|tbody)$/;

const MOST_PARTS = 4;

export function Toolbar(): ReactNode {
  const selection = useDraft(({ state }) => state.selection);
  const path = pathTo(selection).filter(
    ({ node }, index, all) => index === all.length - 1 || !(UNLISTED.test(nameOf(node)) || isRun(node)),
  );
  return (
    <AriaToolbar className="toolbar" aria-label="Editing tools">
      <ActionButton action={TEXT_ACTIONS.insert} labelled />
      <ActionButton action={TEXT_ACTIONS.tag} labelled />
      <span className="divider" />
      <ActionButton action={TEXT_ACTIONS.italic} pressed={emphasisAround(selection, 'italic') !== undefined} />
      <ActionButton action={TEXT_ACTIONS.bold} pressed={emphasisAround(selection, 'bold') !== undefined} />
      <ActionButton action={TEXT_ACTIONS.link} />
      <ActionButton action={TEXT_ACTIONS.crossLink} />
      <ActionButton action={TEXT_ACTIONS.bullets} />
      <ActionButton action={TEXT_ACTIONS.numbers} />
      <span className="divider" />
      <div className="path">
        {(path.length > MOST_PARTS ? [path[0]!, ...path.slice(1 - MOST_PARTS)] : path).map(({ node, pos }, index) => (
          <PartMenu key={index} pos={pos} aria-label={`${kindName(node)} actions`} onDone={focusText}>
            <span>{kindName(node)}</span>
            <ChevronDown aria-hidden />
          </PartMenu>
        ))}
      </div>
    </AriaToolbar>
  );
}
