// Checks that what a line says is tagged, and that its attributes are written as a guideline wants them.

import type { Node } from 'prosemirror-model';
import { languagesOf } from '../../description/languages.ts';
import { knownRelator, relatorsIn } from '../../description/relators.ts';
import { leadsOn } from '../../description/titles.ts';
import { hasWordsIn, kindName, valueIn } from '../../document/describe.ts';
import { createElement, isInternal, nameOf, type Placed, textNodes, withContent } from '../../document/element.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import { remembered } from '../../document/large/remembered.ts';
import { select, selectFirst } from '../../document/selector.ts';
import { readDate } from '../../ead/dates/read-date.ts';
import { quote } from '../../ead/wording.ts';
import { answer, plainFix, proposal } from '../finding.ts';
import { looseLanguagesIn, taggingLanguages, withLanguagesTagged } from '../fixes/lines.ts';
import { settingValue } from '../fixes/values.ts';
import type { Check } from '../profile/visit.ts';
import { searchBy } from './keyed.ts';

const ENDS_LIKE_DATE = /(?:\b(?:1[4-9]|20)\d\ds?(?:-\d\d)?|\bundated|\bn\.d)\W*$/i;
/** In "Election of 1904" the year is part of the title. */
const STARTS_WITH_LINK = /^(of|in|on|to|for|from|the|and|or|by|at|during|dated)\b/i;
const LONGEST_DATE = 60;
/** "Roe, Ann, 1852-1931" ends in the dates of a life, and not in those of the papers. */
const NAME_WITH_YEARS = /^\p{Lu}[\p{L}'’-]+, \p{Lu}[\p{L}. ]+(?:, | \()\d{4}-\d{4}\W*$/u;

/** The text of a line in three parts, of which the middle one is a date that ends it. */
function aroundFinalDate(text: string): [before: string, date: string, after: string] | undefined {
  if (!ENDS_LIKE_DATE.test(text)) return undefined;
  const end = text.replace(/(?<!\bn\.d)[\s.,;)]+$|\s+$/i, '').length;
  for (const { index } of text.matchAll(/(?<=^|[\s(])[\p{L}\d[]/gu)) {
    const date = text.slice(index, end);
    if (date.length > LONGEST_DATE || !/^(date|undated)$/.test(readDate(date).kind)) continue;
    const closed = date.includes('(') && text.charAt(end) === ')' ? end + 1 : end;
    const before = text.slice(0, index);
    return leadsOn(before) || STARTS_WITH_LINK.test(date)
      ? undefined
      : [before, text.slice(index, closed), text.slice(closed)];
  }
  return undefined;
}

/** `line` with the date at its end in a tag. */
function withFinalDateTagged(line: Node): Node {
  const parts = aroundFinalDate(line.lastChild?.text ?? '');
  if (!parts) return line;
  const date = createElement(nameOf(line) === 'unittitle' ? 'unitdate' : 'date', parts[1], { inline: true });
  return withContent(line, [...line.children.slice(0, -1), ...textNodes(parts[0]), date, ...textNodes(parts[2])]);
}

/** A language's name in front of a noun, as in "German immigrants", says nothing of the language of the papers. */
const LANGUAGE_WORD = /(\p{Lu}\p{Ll}{2,})(?=\s*(?:[.,;:)(]|$)|\s+(?:and|or|with|only|language)\b)/u;

const hasOwnObject = containingMarkup((node) => node.isBlock && /^dao(grp)?$/.test(nameOf(node)));

/** Whether the container list of a collection has digital objects. Those in a citation are not its own. */
const listsObjects = (collection: Placed): boolean => select(collection, 'dsc').some(({ node }) => hasOwnObject(node));

/** While editing, about this many repeated languages are reported, so that a key costs the same in a list of any size. */
const MOST_REPORTED = 100;

const languageKeyOf = (unit: Node): string => languagesOf(unit).toSorted().join();

const languageNotesIn = searchBy(
  (node) => node.isBlock && nameOf(node) === 'langmaterial',
  remembered((note: Node) => languageKeyOf(createElement('c', [createElement('did', [note])]))),
);

const ENTITY_IN_FILE = /<!--[^]*?-->|<!ENTITY\s+([^\s%]+)\s+(SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))/g;

export const MARKUP_CHECKS = {
  // For a rule at `unittitle` or `titleproper`.
  'final-date-tagged': ({ node, report }) => {
    const text = node.lastChild?.text ?? '';
    const [before, date] = aroundFinalDate(text) ?? [];
    if (before === undefined || !date || NAME_WITH_YEARS.test(text)) return;
    // Directly after a tag, it may be the other end of a range that is tagged already.
    if (node.childCount > 1 && !hasWordsIn(before) && !/[,;]/.test(before)) return;
    const isSetOff = /(^|[,;(])\s*$/.test(before) || !/^\d+$/.test(date);
    report({
      detail: `${quote(date)} is not tagged as a date.`,
      fix: isSetOff
        ? proposal('Tag it as a date', 'It ends the title and reads as a date.', withFinalDateTagged)
        : answer('Tag it as a date', 'The number could also be part of the title.', withFinalDateTagged),
    });
  },

  // For a rule at `titleproper`.
  'comma-before-date': ({ node, report }) => {
    const index = node.children.findIndex((child) => nameOf(child) === 'date') - 1;
    const words = node.maybeChild(index)?.text ?? '';
    if (!hasWordsIn(words) || /[,(]\s*$/.test(words) || leadsOn(words)) return;
    const change = (title: Node): Node =>
      withContent(title, title.children.toSpliced(index, 1, ...textNodes(words.replace(/[\s;:]*$/, ', '))));
    report({ detail: `No comma follows ${quote(words)}.`, fix: plainFix('Add the comma', change) });
  },

  // For a rule at `langmaterial` or `langusage`.
  'loose-languages': ({ node, report }) => {
    const [name] = looseLanguagesIn(node, LANGUAGE_WORD);
    if (!name) return;
    const change = (line: Node): Node => withLanguagesTagged(line, LANGUAGE_WORD);
    const isDenied = /\b(no|not|none|without|except)\b/i.test(node.textContent);
    report({
      detail: `${quote(name)} is not tagged as a language.`,
      fix: isDenied
        ? answer('Tag the languages', 'The note may say that this language is absent.', change)
        : taggingLanguages(change),
    });
  },

  // For a rule at any element.
  'label-capitalized': ({ node, report }) => {
    const label = valueIn(node, 'label') ?? '';
    if (!/^\p{Ll}/u.test(label)) return;
    const capitalized = label.replace(/^./u, (letter) => letter.toUpperCase());
    report({
      attribute: 'label',
      detail: `The label is ${quote(label)}.`,
      fix: settingValue('label', capitalized),
    });
  },

  // For a rule at a name.
  'role-is-relator': ({ node, report }) => {
    const role = valueIn(node, 'role');
    if (role && relatorsIn(role).some(({ term = '' }) => term !== 'subject' && !knownRelator(term)))
      report({ attribute: 'role', detail: `The role is ${quote(role)}.` });
  },

  // For a rule at any element. A shelf location may be hidden, and the header has rules of its own.
  'not-for-staff': ({ node, around, report }) => {
    if (isInternal(node) && !around.isForStaff && !/^(physloc|eadheader)$/.test(nameOf(node)))
      report({ detail: `${kindName(node)} is marked for staff only.` });
  },

  // For a rule at `publicationstmt`.
  'publisher-first': (visit) => {
    const firsts = ['publisher', 'address', 'date'].flatMap((name) => selectFirst(visit, name) ?? []);
    const late = firsts.find(({ pos }, index) => pos > (firsts[index + 1]?.pos ?? Infinity));
    if (late) visit.report({ pos: late.pos });
  },

  // For a rule at `archdesc`.
  'digital-copies-noted': (visit) => {
    if (listsObjects(visit) && !selectFirst(visit, '//altformavail')) visit.report();
  },
  'digital-objects-counted': (visit) => {
    if (listsObjects(visit) && !selectFirst(visit, 'did/physdesc/extent[@type=dao]')) visit.report();
  },
  'component-languages-differ': (visit) => {
    const languages = languageKeyOf(visit.node);
    if (!languages) return;
    const enough = visit.live ? MOST_REPORTED : Infinity;
    for (const list of select(visit, 'dsc')) {
      for (const { node, pos } of languageNotesIn(list, new Set([languages]), enough))
        visit.report({ pos, detail: `This reads ${quote(node.textContent)}.` });
    }
  },

  // For a rule at `ead`.
  'entities-have-public-ids': ({ file, report }) => {
    const doctype = file.prolog.find(({ kind }) => kind === 'doctype')?.raw ?? '';
    for (const [, name, id = ''] of doctype.matchAll(ENTITY_IN_FILE))
      if (name && !/\/\/(TEXT|NONSGML)\s*\(.*\)\/\/\w\w/s.test(id))
        report({ detail: `${quote(name)} is declared without a formal public identifier.` });
  },
} satisfies Record<string, Check>;
