import type { Node } from 'prosemirror-model';
import { mainEntryOf } from '../../description/agents.ts';
import { lettersOf, plainText } from '../../document/describe.ts';
import { attribute, nameOf, withAttribute } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { matchesStep, parseSelector, select } from '../../document/selector.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { quote } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import type { Check } from '../profile/visit.ts';

const sortKey = (term: Node): string => plainText(term).replace(/[^\p{L}\p{N} ]/gu, '');

/** Alphabetical order, in which case, accents and punctuation do not count. */
export const compareTerms = (a: Node, b: Node): number =>
  sortKey(a).localeCompare(sortKey(b), 'en', { sensitivity: 'base' });

export const TERM_CHECKS = {
  // For a rule at `archdesc`.
  'creator-not-in-terms': (visit) => {
    const creator = lettersOf(plainText(mainEntryOf(visit.node)));
    for (const { node, pos } of creator ? select(visit, '//controlaccess/persname|famname|corpname') : []) {
      if (lettersOf(plainText(node)) === creator)
        visit.report({ pos, detail: `${quote(plainText(node))} is the main creator.` });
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

  // For a rule at a name or a term.
  'local-is-no-source': ({ node, report }) => {
    const source = attribute(node, 'source')?.trim() ?? '';
    if (!/^(local|ingest|none)$/i.test(source)) return;
    report({
      attribute: 'source',
      detail: `The source of ${quote(plainText(node))} is ${quote(source)}.`,
      fix: proposal('Give rules instead', 'The source names no authority file, so the form is your own.', (term) =>
        withAttribute(withAttribute(term, 'source', undefined), 'rules', attribute(term, 'rules') ?? 'local'),
      ),
    });
  },

  // For a rule at `controlaccess`. The kinds are the profile's groups of terms.
  'terms-of-one-kind': (visit) => {
    const terms = select(visit, '*[~.]').filter(({ node }) => GROUPS.terms.has(nameOf(node)));
    const kinds = terms.map(({ node }) =>
      visit.profile.termGroups.find(({ of }) => parseSelector(of).some((path) => matchesStep(node, itemAt(path, 0)))),
    );
    const [first] = terms;
    const other = terms.find((_, index) => kinds[index] !== kinds[0]);
    if (!first || !other) return;
    visit.report({
      pos: other.pos,
      detail: `${quote(plainText(other.node))} is of another kind than ${quote(plainText(first.node))}.`,
    });
  },

  // For a rule at `controlaccess`.
  alphabetical: (visit) => {
    const terms = select(visit, 'persname|famname|corpname|geogname|name[~.]');
    for (const [index, { node, pos }] of terms.entries()) {
      const before = terms[index - 1]?.node;
      if (before && compareTerms(before, node) > 0)
        return visit.report({ pos, detail: `${quote(sortKey(node))} comes after ${quote(sortKey(before))}.` });
    }
  },
} satisfies Record<string, Check>;
