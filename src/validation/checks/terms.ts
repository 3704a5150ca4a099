import { mainEntryOf } from '../../description/agents.ts';
import { lettersOf, plainText } from '../../document/describe.ts';
import { itemAt } from '../../document/item-at.ts';
import { select } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import type { Check } from '../profile/visit.ts';

export const TERM_CHECKS = {
  // For a rule at `archdesc`.
  'creator-not-in-terms': (visit) => {
    const creator = lettersOf(plainText(mainEntryOf(visit.node)));
    for (const { node, pos } of creator ? select(visit, '//controlaccess/persname|famname|corpname') : []) {
      if (lettersOf(plainText(node)) === creator) visit.report({ pos });
    }
  },
  'creator-in-terms': (visit) => {
    const main = mainEntryOf(visit.node);
    const creator = select(visit, 'did/origination/*').find(({ node }) => node === main);
    const terms = select(visit, '//controlaccess/persname|famname|corpname').map(({ node }) =>
      lettersOf(plainText(node)),
    );
    if (creator && !terms.some((term) => term.startsWith(lettersOf(plainText(creator.node)))))
      visit.report({ pos: creator.pos });
  },

  // For a rule at `controlaccess`.
  alphabetical: (visit) => {
    const terms = select(visit, 'persname|famname|corpname|geogname|name[~.]');
    const key = (index: number): string => plainText(itemAt(terms, index).node).replace(/[^\p{L}\p{N} ]/gu, '');
    const index = terms.findIndex(
      (_, at) => at > 0 && key(at - 1).localeCompare(key(at), 'en', { sensitivity: 'base' }) > 0,
    );
    if (index > 0)
      visit.report({
        pos: itemAt(terms, index).pos,
        detail: `${quote(key(index))} comes after ${quote(key(index - 1))}.`,
      });
  },
} satisfies Record<string, Check>;
