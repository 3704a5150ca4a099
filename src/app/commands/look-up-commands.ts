import { BookOpenCheck } from 'lucide-react';
import { canLookUp } from '../../authorities/target.ts';
import { childrenOf, findPath, plainText } from '../../document/describe.ts';
import { nameOf, type Placed } from '../../document/element.ts';
import { itemOf } from '../../document/item-at.ts';
import { pathTo } from '../../document/scope.ts';
import type { Draft } from '../draft/draft.ts';
import type { Command, PartCommand } from './command.ts';
import { onRows } from './list/list-command.ts';

/** Opens the search for the term or the creator at `pos`. For an overview, it is for a new creator. */
export const showLookUp = (draft: Draft, pos: number): void => draft.showDialog({ name: 'look-up', pos });

export const LOOK_UP_PART: PartCommand = {
  label: 'Look up…',
  icon: BookOpenCheck,
  available: (_, { node }) => canLookUp(node),
  run: (draft, { pos }) => showLookUp(draft, pos),
};

export const LOOK_UP_AT_CURSOR: Command = {
  label: 'Look up the name or term at the cursor…',
  icon: BookOpenCheck,
  keys: ['Mod-Shift-l'],
  run(draft) {
    const term = pathTo(draft.state.selection).findLast(({ node }) => canLookUp(node));
    if (term) showLookUp(draft, term.pos);
    else draft.notify('Put the cursor in a name, subject, place or genre first. Other words have to be tagged as one.');
  },
};

function creatorsIn(overview: Placed): Placed[] {
  return childrenOf(overview)
    .filter(({ node }) => nameOf(node) === 'origination')
    .flatMap((creator) => (canLookUp(creator.node) ? creator : childrenOf(creator)))
    .filter(({ node }) => canLookUp(node));
}

function lookUpCreator(draft: Draft): void {
  const { rows, store } = draft.list;
  const overview = findPath(itemOf(rows, store.getState().active.row), ['did']);
  if (!overview) return draft.notify('This component has no overview to hold a creator. Give it a title first.');
  const creators = creatorsIn(overview);
  if (creators.length < 2) return showLookUp(draft, (creators[0] ?? overview).pos);
  const choices = creators.map(({ node, pos }) => ({ label: plainText(node), run: () => showLookUp(draft, pos) }));
  draft.afterMenus(() => draft.ask('Look up', choices, draft.elements('.cell-input')[0]?.getBoundingClientRect()));
}

export const LOOK_UP_CREATOR: Command = onRows('Look up the creator…', BookOpenCheck, undefined, lookUpCreator);
