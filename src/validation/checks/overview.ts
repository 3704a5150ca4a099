import type { Node } from 'prosemirror-model';
import { originatorsOf } from '../../description/agents.ts';
import { codeInWords, codeOfLanguage, languageCodeOf, languagesOf } from '../../description/languages.ts';
import { titlesOf, wordsOfTitle } from '../../description/titles.ts';
import { elementsIn, hasWordsIn, lettersOf, plainText, valueIn } from '../../document/describe.ts';
import { createElement, nameOf } from '../../document/element.ts';
import { select } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { looseLanguagesIn, taggingLanguages, withLanguagesTagged } from '../fixes/lines.ts';
import { kindOfName } from '../fixes/tagging.ts';
import { settingValue } from '../fixes/values.ts';
import type { Check } from '../profile/visit.ts';

/** A unit that has only `field`, for asking what that one field states. */
const unitWith = (field: Node): Node => createElement('c', [createElement('did', [field])]);

const KIND_ALONE =
  /^(?:the )?(?:(?:personal|family|business|collected|miscellaneous) )?(?:papers|records|collection|letters|correspondence|archives?|manuscripts|materials?|documents|photographs|diar(?:y|ies)|scrapbooks?|files|fonds)\W*$/i;

const WORD = String.raw`\p{Lu}[\p{L}'’.-]*`;
/** "Roe, Ann M., 1852-1931. Papers" or "Roe (Ann) Papers". */
const SURNAME_FIRST = new RegExp(
  String.raw`^${WORD}(?:, ${WORD}(?: ${WORD}){0,2}| \(${WORD}(?: ${WORD}){0,2}\))[.,]?(?: \d{4}-(?:\d{4})?[.,]?)? (?:[Pp]apers|[Ll]etters|[Dd]iar(?:y|ies)|[Cc]orrespondence)\b`,
  'u',
);

function startsWithSurname(title: string, did: Node): boolean {
  const inverted = originatorsOf(createElement('c', [did])).flatMap(({ node }) =>
    nameOf(node) === 'persname' ? (/^[^,]+, \p{L}+/u.exec(plainText(node))?.[0] ?? []) : [],
  );
  if (inverted.some((name) => title.startsWith(name))) return true;
  return SURNAME_FIRST.test(title) && kindOfName(title) !== 'corpname' && kindOfName(title) !== 'famname';
}

/** A capitalized word that stands by itself in a list, as "French" does in "English and French." */
const LISTED_WORD = /(?<=(?:^|[,;]|\b(?:in|and|or|some))\s+)(\p{Lu}\p{Ll}+)(?=\s*(?:$|[,.;)]|(?:and|or|with)\b))/u;

/** The languages that a language note lists, and has not tagged anywhere. */
function untaggedLanguagesIn(note: Node): string[] {
  const tagged = languagesOf(unitWith(note));
  return looseLanguagesIn(note, LISTED_WORD).filter((word) => !tagged.includes(codeOfLanguage(word) ?? ''));
}

function withListedLanguagesTagged(note: Node): Node {
  const untagged = untaggedLanguagesIn(note);
  return withLanguagesTagged(note, LISTED_WORD, (word) => untagged.includes(word));
}

/** What the fields of a collection's overview say. */
export const OVERVIEW_CHECKS = {
  // For a rule at `unittitle` or `corpname`.
  'has-own-words': ({ node, report }) => {
    const own = node.children.filter((child) => !/^(unitdate|date|subarea)$/.test(nameOf(child)));
    const words = nameOf(node) === 'unittitle' ? wordsOfTitle(node) : plainText(node);
    if (!plainText(node) || (hasWordsIn(words) && own.some((child) => !child.isText && !nameOf(child)))) return;
    if (!hasWordsIn(words) || !own.some((child) => hasWordsIn(child.textContent)))
      report({ detail: `This reads only ${quote(plainText(node))}.` });
  },

  // For a rule at `unittitle`.
  'title-stands-alone': ({ node, report }) => {
    const words = wordsOfTitle(node).replace(/[\s,]+[\d\s,-]+\W*$/, '');
    if (KIND_ALONE.test(words)) report({ detail: `The title is only ${quote(words)}.` });
  },

  // For a rule at `did`.
  'title-in-direct-order': (visit) => {
    const main = titlesOf(createElement('c', [visit.node]))[0]?.node;
    const title = select(visit, 'unittitle').find(({ node }) => node === main);
    if (title && startsWithSurname(plainText(title.node), visit.node))
      visit.report({ pos: title.pos, detail: `The title ${quote(wordsOfTitle(title.node))} starts with a surname.` });
  },

  // For a rule at `langmaterial`.
  'label-counts-languages': ({ node, report }) => {
    const label = valueIn(node, 'label') ?? '';
    const count = /^languages?$/.test(lettersOf(label)) ? languagesOf(unitWith(node)).length : 0;
    const wanted = count > 1 ? 'Languages' : 'Language';
    if (!count || lettersOf(label) === lettersOf(wanted)) return;
    report({
      attribute: 'label',
      detail: `The label is ${quote(label)}, but the note names ${count > 1 ? 'several languages' : 'one language'}.`,
      fix: settingValue('label', wanted),
    });
  },

  'languages-tagged': ({ node, report }) => {
    const [loose] = elementsIn(node).some((child) => nameOf(child) === 'language') ? untaggedLanguagesIn(node) : [];
    if (!loose) return;
    report({
      detail: `${quote(loose)} is not tagged as a language.`,
      fix: taggingLanguages(withListedLanguagesTagged),
    });
  },

  // For a rule at `language`.
  'code-agrees-with-language': ({ node, report }) => {
    const named = codeInWords(node);
    if (!named || named === languageCodeOf(node)) return;
    report({
      attribute: 'langcode',
      detail: `The text says ${quote(plainText(node))}, but the code is ${quote(valueIn(node, 'langcode') ?? '')}.`,
      fix: settingValue('langcode', named, 'It is the code of the language that the words name.'),
    });
  },
} satisfies Record<string, Check>;
