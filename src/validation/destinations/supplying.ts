// Changes that supply what a destination needs from what the finding aid has elsewhere.

import type { Node } from 'prosemirror-model';
import { isForStaff, isPrivate, shownHeaderOf, without } from '../../description/audience.ts';
import { locationsText } from '../../description/captions.ts';
import { wordsOfNormal } from '../../description/dates/dates.ts';
import { callNumberOf } from '../../description/identifiers.ts';
import { levelByShape } from '../../description/levels.ts';
import { asRead } from '../../description/wording.ts';
import { plainText } from '../../document/describe.ts';
import { withText } from '../../document/edits/adding.ts';
import {
  createElement,
  isComponent,
  isElement,
  nameOf,
  textNodes,
  withAttribute,
  withContent,
} from '../../document/element.ts';
import { condensed } from '../../document/large/stretches.ts';
import { select, selectFirst, textAt } from '../../document/selector.ts';
import { valueName } from '../../ead/attribute-names.ts';
import { quote } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import { LEVEL_REASON } from '../profile/infer.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';
import { amountFor } from './amounts.ts';

const LONGEST_SUPPLIED_TITLE = 100;

function shortened(text: string): string {
  return text.length <= LONGEST_SUPPLIED_TITLE
    ? text
    : `${text
        .slice(0, LONGEST_SUPPLIED_TITLE)
        .replace(/\s+\S*$/, '')
        .toWellFormed()}…`;
}

/** An overview with `text` at the start of its first public title, which is made if there is none. */
function withTitle(did: Node, text: string): Node {
  const index = did.children.findIndex(
    (child) => nameOf(child) === 'unittitle' && child.inlineContent && !isForStaff(child),
  );
  if (index < 0) {
    const at = did.children.findLastIndex((child) => /^(head|container|unitid)$/.test(nameOf(child))) + 1;
    return withContent(did, did.children.toSpliced(at, 0, createElement('unittitle', text)));
  }
  const title = did.child(index);
  const rest = title.textContent.trim()
    ? [...textNodes(', '), ...title.children]
    : title.children.filter((child) => !child.isText);
  return withContent(did, did.children.with(index, withContent(title, [...textNodes(text), ...rest])));
}

/** Words that could name an untitled component, from the first of its public parts that has any. */
function wordsFor(component: Node): string {
  const own = without(
    isPrivate,
    withContent(
      component,
      condensed(component).filter((child) => !isComponent(child)),
    ),
  );
  const unit = { node: own, pos: 0 };
  const identifier = callNumberOf(own);
  const words =
    textAt(unit, 'head, did/head') ||
    textAt(unit, 'did/abstract') ||
    textAt(unit, 'did/note, scopecontent/p, note/p, odd/p') ||
    asRead(selectFirst(unit, 'did/origination|physdesc[~.]')?.node) ||
    plainText(identifier) ||
    locationsText(own);
  return shortened(words) || 'Untitled';
}

function withEntryCompleted(change: Node): Node | Node[] {
  if (!change.textContent.trim()) return [];
  const filled = change.children.map((child) =>
    nameOf(child) === 'date' && !plainText(child) ? withText(child, wordsOfNormal(child) || 'undated') : child,
  );
  const items = filled.filter((child) => nameOf(child) === 'item');
  const kept = filled.filter((child) => !items.includes(child) || plainText(child));
  return withContent(change, items.some(plainText) ? kept : [...kept, createElement('item', 'Revised.')]);
}

export const SUPPLYING_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `archdesc/did`.
  'amount-from-text': ({ node, pos }) => aimedAt(pos, amountFor(node)),
  // For a rule at `ead`.
  'title-from-header': (visit) => {
    const [did] = select(visit, 'archdesc/did');
    const shown = shownHeaderOf(visit.node);
    const proper = shown && selectFirst(shown, 'filedesc/titlestmt/titleproper[~.][!@type=filing]')?.node;
    const words = proper && without((child) => /^(date|num)$/.test(nameOf(child)), proper);
    const text = plainText(words).replace(
      /^(an? )?(guide|finding aid|inventory|register) (to|for|of) (the )?|[\s,;:]+$/gi,
      '',
    );
    return did && text
      ? aimedAt(
          did.pos,
          proposal(`Use ${quote(text)}`, 'It is the title of the finding aid.', (old) => withTitle(old, text)),
        )
      : undefined;
  },
  // For a rule at `c`.
  'title-from-content': (visit) => {
    const [did] = select(visit, 'did');
    const reason = 'The title is taken from what the component says of itself, or is “Untitled”.';
    return (
      did &&
      aimedAt(
        did.pos,
        proposal('Give it a title', reason, (old) => withTitle(old, wordsFor(visit.node))),
      )
    );
  },
  // For a rule at a collection or component.
  'level-from-shape': ({ node, around }) => {
    const level = isComponent(node) ? levelByShape(node, around.level) : 'collection';
    return proposal(`Set ${valueName(level)}`, LEVEL_REASON, (old) => withAttribute(old, 'level', level));
  },
  // For a rule at `revisiondesc`.
  'complete-revisions': ({ pos }) =>
    aimedAt(
      pos,
      proposal(
        'Complete the entries',
        'An empty entry goes. One without a date becomes “undated”, and one without words “Revised.”',
        (history) => {
          const entries = history.children.flatMap((child) =>
            nameOf(child) === 'change' ? withEntryCompleted(child) : child,
          );
          return entries.some(isElement) ? withContent(history, entries) : [];
        },
      ),
    ),
};
