import type { Node } from 'prosemirror-model';
import { dateFactsOf, dateKindOf, isOfPapers, readingOf, spanAndBulkIn } from '../../description/dates/dates.ts';
import { languageOf, languagesOf } from '../../description/languages.ts';
import { titlesOf, type UnitDate, wordsOfTitle } from '../../description/titles.ts';
import { asRead, tellingEventOf } from '../../description/wording.ts';
import { itemAt } from '../../document/item-at.ts';
import { Collection } from '../collection.ts';
import { closed, type Field, field, type Subfield } from './field.ts';

/** The dates that say when the papers were made: those of no other event, or else those of the papers at all. */
function principal(dates: readonly UnitDate[]): UnitDate[] {
  const ofPapers = dates.filter(({ node }) => isOfPapers(node));
  const plain = ofPapers.filter(({ node }) => !tellingEventOf(node));
  return plain.length ? plain : ofPapers;
}

/** The articles of each language, by its code. */
const ARTICLES: Readonly<Record<string, RegExp | undefined>> = {
  fre: /^\W*(?:(?:les?|la|une?) |l['’])/i,
  spa: /^\W*(?:el|las?|los|una?) /i,
  ita: /^\W*(?:(?:il|l[aeo]|gli|un[ao]?) |l['’])/i,
  ger: /^\W*(?:der|die|das|eine?) /i,
  dut: /^\W*(?:de|het|een) /i,
};
const ENGLISH_ARTICLE = /^\W*(?:the|an|a(?! (?:&|and|to) )) /i;

/** How many characters at the start of the title do not count in filing. */
function nonfiling({ title, doc, unit }: Collection): number {
  const [material, ...others] = languagesOf(unit);
  const language = languageOf(doc) ?? (others.length ? undefined : material);
  const foreign = ARTICLES[language ?? '']?.exec(title)?.[0];
  // Before a capital it is part of a name, as in "Los Angeles". German capitalizes every noun.
  const isInName = foreign && language !== 'ger' && /^\p{Lu}/u.test(title.slice(foreign.length));
  const article = ENGLISH_ARTICLE.exec(title)?.[0] ?? (isInName ? undefined : foreign);
  return Math.min(9, article?.length ?? 0);
}

function withoutParentheses(text: string): string {
  const bare = text.replace(/[\s,;]+$|(?<=[\d)])\.$/g, '');
  return /^\([^()]*\)$/.test(bare) || !bare.includes('(') ? bare.replace(/^\(|\)$/g, '') : bare;
}

/** 245, and a 246 for each further title. */
export function titleFields(collection: Collection, hasMainEntry: boolean): Field[] {
  const { title, unit } = collection;
  const texts = principal(collection.dates)
    .filter(({ place }) => place !== 'words')
    .map(({ node }): [span: string, bulk: string] => {
      const text = withoutParentheses(asRead(node));
      return dateKindOf(node) === 'bulk' ? ['', text] : spanAndBulkIn(text);
    });
  const spans = texts
    .map(([span]) => span)
    .filter((span) => span && !title.endsWith(span))
    .join(', ');
  const bulk = texts
    .map(([, own]) => own)
    .filter(Boolean)
    .join(', ');
  const subfields = (
    [
      ['a', spans ? `${title.replace(/(?<=[a-z]{4}|\))\.$/, '')},` : title],
      ['f', spans],
      ['g', bulk && `(${bulk})`],
    ] satisfies Subfield[]
  ).filter(([, text]) => text);
  const [lastCode = 'a', lastText = ''] = itemAt(subfields, -1);
  const main = field('245', `${Number(hasMainEntry)}${nonfiling(collection)}`, ...subfields.slice(0, -1), [
    lastCode,
    lastText.replace(/[.,]?$/, '.'),
  ]);
  const others = titlesOf(unit)
    .slice(1)
    .map(({ node, kind }) => field('246', kind === 'parallel' ? '31' : '3 ', ['a', wordsOfTitle(node)]));
  return [main, ...others.filter(({ subfields: [first] }) => first?.[1] !== title)];
}

/** A note for each date that has no place in the title, such as that of the scanning. */
export function dateNotes({ dates }: Collection): Field[] {
  const inTitle = principal(dates);
  return dates
    .filter((date) => !inTitle.includes(date))
    .map(({ node }) => field('500', '  ', ...closed([['a', asRead(node)]])));
}

/** Whether a date is a decade or a century, at some time in which an item was made. */
function isPeriod(date: Node): boolean {
  const reading = readingOf(date);
  return reading.kind === 'date' && !!reading.period;
}

const fourDigits = (year: number): string => String(year).padStart(4, '0');

/** Positions 06 to 14 of field 008: the type of date, and two years. */
export function codedDates(collection: Collection): string {
  const all = principal(collection.dates).map(({ node }) => dateFactsOf(node));
  if (all.some(({ era }) => era === 'bce')) return 'b'.padEnd(9);
  const known = all.filter(({ span, openFrom }) => span ?? openFrom);
  const inclusive = known.filter(({ kind }) => kind !== 'bulk');
  const dates = inclusive.length ? inclusive : known;
  if (!dates.length) return 'nuuuuuuuu';
  const first = Math.min(...dates.map(({ span, openFrom }) => span?.start.year ?? openFrom ?? Infinity));
  const last = Math.max(...dates.map(({ span }) => span?.end.year ?? 9999));
  if (collection.level !== 'item') return `${inclusive.length ? 'i' : 'k'}${fourDigits(first)}${fourDigits(last)}`;
  if (first === last) return `s${fourDigits(first)}    `;
  const isVague = dates.some(({ doubt }) => doubt) || principal(collection.dates).some(({ node }) => isPeriod(node));
  return `${isVague ? 'q' : 'm'}${fourDigits(first)}${fourDigits(last)}`;
}
