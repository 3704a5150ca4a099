import type { Node } from 'prosemirror-model';
import { readingOf } from '../../description/dates/dates.ts';
import { suppliedUnitOf } from '../../description/extents.ts';
import { hasWordsIn, plainText } from '../../document/describe.ts';
import { isElement, nameOf, textNodes, withContent } from '../../document/element.ts';
import { quote } from '../../ead/wording.ts';
import { plainFix, proposal } from '../finding.ts';
import { looseLanguagesIn, taggingLanguages, withLanguagesTagged, withLooseText } from '../fixes/lines.ts';
import type { Check } from '../profile/visit.ts';

const NUMBER =
  /\p{N}|\b(an?|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand|half|dozen)\b(?! (few|number|lot))/iu;
const MOST_SENTENCES = 3;

/** A period after an initial or a short capitalized word, such as "Dr.", is not taken for the end of a sentence. */
const SENTENCE_BREAK = /(?<=(?:\p{Ll}{2}|\d|[)”"])[.!?][”"]?)(?<!\b(?:\p{Lu}\p{Ll}{1,4}|ca|vs|no)\.) (?=[“"]?\p{Lu})/u;

/** A capitalized word that may name a language, and not a script, a people or the start of a longer name. */
const LANGUAGE_WORD = /(\p{Lu}\p{Ll}{3,}\b)(?! (?:script|alphabet|letters|Americ|\p{Lu}))/u;

export const PROSE_CHECKS = {
  // For a rule at `extent`.
  'extent-has-number': ({ node, report }) => {
    const text = plainText(node);
    if (text && !NUMBER.test(text)) report({ detail: `${quote(text)} does not say how many.` });
  },

  // For a rule at `extent`.
  'extent-has-unit': ({ node, report }) => {
    const text = plainText(node);
    if (text && !/\p{L}/u.test(text) && !suppliedUnitOf(node)) report({ detail: `${quote(text)} has no unit.` });
  },

  'few-sentences': ({ node, report }) => {
    const count = plainText(node).split(SENTENCE_BREAK).length;
    if (count > MOST_SENTENCES) report({ detail: `This has ${count} sentences.` });
  },

  // For a rule at `langmaterial` or `langusage`.
  'languages-are-tagged': ({ node, report }) => {
    const [name] = looseLanguagesIn(node, LANGUAGE_WORD);
    if (!name) return;
    report({
      detail: `${quote(name)} is not tagged as a language.`,
      fix: taggingLanguages((line) => withLanguagesTagged(line, LANGUAGE_WORD)),
    });
  },

  'more-than-a-date': ({ node, report }) => {
    const saysMore = node.children.some((child) => nameOf(child) !== 'date' && hasWordsIn(child.textContent));
    if (plainText(node) && !saysMore) report({ detail: `This reads only ${quote(plainText(node))}.` });
  },

  // For a rule at `unittitle`.
  'title-is-not-a-date': ({ node, report }) => {
    const text = node.childCount === 1 ? node.child(0).text : undefined;
    if (text && /\d{4}|undated/i.test(text) && /^(date|undated)$/.test(readingOf(node).kind))
      report({ detail: `The title ${quote(text)} is only a date.` });
  },

  // For a rule at `unitdate`.
  'says-undated': ({ node, report }) => {
    const text = plainText(node);
    if (!/^\W*(no dates?|not dated|dates? unknown|unknown( dates?)?|none|n\/a)\W*$/i.test(text)) return;
    report({
      detail: `This reads ${quote(text)}.`,
      fix: node.children.every((child) => child.isText)
        ? proposal('Write “undated”', 'It means the same.', (date) => withContent(date, textNodes('undated')))
        : undefined,
    });
  },

  'no-marks-between-tags': ({ node, report }) => {
    const isBetween = (line: Node, index: number): boolean =>
      /^\s*[,;:.]\s*$/.test(line.child(index).text ?? '') &&
      [index - 1, index + 1].every((at) => at >= 0 && at < line.childCount && isElement(line.child(at)));
    const found = node.children.find((_, index) => isBetween(node, index));
    if (!found) return;
    report({
      detail: `${quote(found.textContent)} stands between two tagged parts.`,
      fix: proposal('Remove it', 'The guideline’s own display supplies the punctuation.', (line) =>
        withLooseText(line, (text, index) => textNodes(isBetween(line, index) ? ' ' : text)),
      ),
    });
  },

  'single-spaces': ({ node, report }) => {
    const spaced = node.children.find((child) => child.text?.includes('  '));
    const before = spaced && /(\S+) {2,}\S/.exec(spaced.textContent)?.[1];
    if (!before) return;
    report({
      detail: `Several spaces follow ${quote(before)}.`,
      fix: plainFix('Leave one space', (line) => withLooseText(line, (text) => textNodes(text.replace(/ {2,}/g, ' ')))),
    });
  },
} satisfies Record<string, Check>;
