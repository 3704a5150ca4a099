import type { Node } from 'prosemirror-model';
import { mainEntryOf } from '../../description/agents.ts';
import { publicTextAt } from '../../description/audience.ts';
import { childNamed, lettersOf, plainText } from '../../document/describe.ts';
import { nameOf, textNodes, withContent } from '../../document/element.ts';
import { select, textAt } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { answer, type Fix, proposal } from '../finding.ts';
import type { Check, Visit } from '../profile/visit.ts';
import { TITLE_CHECKS } from './titles.ts';

const HEADER_TITLE = 'eadheader/filedesc/titlestmt/titleproper';
const PAGE_TITLE = 'frontmatter/titlepage/titleproper';

const wordsIn = (text: string): string[] => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(lettersOf);

function copyingPageTitle(visit: Visit): Fix | undefined {
  const page = publicTextAt(visit.node, PAGE_TITLE);
  const [header] = select(visit, HEADER_TITLE);
  if (!page || !header?.node.children.every((child) => child.isText)) return undefined;
  const change = (title: Node): Node => withContent(title, textNodes(page));
  const kept = wordsIn(page);
  return wordsIn(plainText(header.node)).every((word) => kept.includes(word))
    ? proposal('Copy the title page', 'Its title has all the words of this one.', change)
    : answer('Copy the title page', 'Only you can tell which of the two titles is right.', change);
}

/** The words that a name can be filed under: its first, or for a person's name in direct order, any later one. */
function filingWordsOf(name: Node): string[] {
  const text = plainText(name).replace(/^the |,? *\(?\d.*$/gi, '');
  const words = wordsIn(text);
  return nameOf(name) !== 'corpname' && !text.includes(',') && words.length > 1 && nameOf(name) !== 'famname'
    ? words.slice(1)
    : words.slice(0, 1);
}

/** Words that the names of many repositories share. */
const COMMON = /^(.{1,3}|harvard|university|college|library|libraries|archives?|collections?|special|school)$/;

/** How a title page agrees with the rest of the finding aid. Each of these checks is for a rule at `ead`. */
export const TITLE_PAGE_CHECKS = {
  'header-has-title-or-number': (visit) => {
    const own = lettersOf(textAt(visit, HEADER_TITLE));
    const numbers = select(visit, 'frontmatter/titlepage/num, archdesc/did/unitid');
    if (numbers.some(({ node }) => lettersOf(plainText(node)) === own)) return;
    TITLE_CHECKS['title-repeats-title-page']({
      ...visit,
      report: (fault) => visit.report({ ...fault, fix: copyingPageTitle(visit) }),
    });
  },

  'title-starts-with-creator': (visit) => {
    const collection = childNamed(visit.node, 'archdesc');
    const creator = collection && mainEntryOf(collection);
    const [title] = select(visit, PAGE_TITLE);
    const text = plainText(title?.node).replace(/^the /i, '');
    const [first] = wordsIn(text);
    if (!creator || !title || !first || filingWordsOf(creator).includes(first)) return;
    // A name such as "Sitting Bull" is filed as it is written, and then ends with a period or a comma.
    if (lettersOf(text.replace(/[.,].*/, '')) === lettersOf(plainText(creator).replace(/[.,].*/, ''))) return;
    visit.report({ pos: title.pos, detail: `The creator is ${quote(plainText(creator))}.` });
  },

  'author-is-repository': (visit) => {
    const telling = (text: string): string[] => wordsIn(text).filter((word) => !COMMON.test(word));
    const repository = textAt(visit, 'archdesc/did/repository');
    const known = telling(repository);
    const authors = select(visit, 'frontmatter/titlepage/author');
    const named = authors.flatMap(({ node }) => telling(plainText(node)));
    const [first] = authors;
    if (!first || !known.length || !named.length || named.some((word) => known.includes(word))) return;
    visit.report({
      pos: first.pos,
      detail: `The author is ${quote(plainText(first.node))}, but the repository is ${quote(repository)}.`,
    });
  },
} satisfies Record<string, Check>;
