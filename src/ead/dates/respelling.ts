// Before a date is split into tokens, the many ways to write one thing are rewritten as one. The text is in lower case
// and without accents.
import * as v from './vocabulary.ts';

const CENTURY = '(?:centur(?:y|ies)|cent\\b|c\\b|siecles?|s\\b|jahrhunderts?|jhd?t?\\b|eeuw(?:en)?)';
const ORDINAL = '(?:ste|st|nd|rd|th|eme|er|de(?!c\\b)|e|o|º|°|\\.)';
const CENTURY_NOUN = '(?:siglos?|secol[oi]|seculos?|secc?s?\\b\\.?)';
const CENTURY_LINK = '(?: ?(-|y|e|al?) ?([xvi]+))?';
const CENTURY_THEN_NUMERALS = new RegExp(`\\b(?:${CENTURY_NOUN}|s\\.) ?([xvi]+)${CENTURY_LINK}\\b`, 'g');
const NUMERALS_THEN_CENTURY = new RegExp(`\\b([xvi]+)${CENTURY_LINK} ${CENTURY_NOUN}`, 'g');
const FIRST_OF_CENTURIES = new RegExp(`\\b(\\d\\d?)${ORDINAL}(?=[a-z ,/-]*\\d\\d?${ORDINAL}[ -]?${CENTURY})`, 'g');
const NUMBERED_CENTURY = new RegExp(`\\b(\\d\\d?)${ORDINAL}[ -]?${CENTURY}`, 'g');

const centuries = (_: string, first: string, link?: string, last?: string): string =>
  last ? `§${v.romanOf(first)} ${link} §${v.romanOf(last)}` : `§${v.romanOf(first)}`;

/** A century becomes `§19`, and a decade `1920s`. */
function withPeriods(text: string): string {
  return text
    .replace(v.ORDINAL_WORD, (word) => `${v.ordinalOf(word)}th`)
    .replace(/\b([xvi]+)(?:eme|e)\b/g, (_, numeral: string) => `${v.romanOf(numeral)}e`)
    .replace(CENTURY_THEN_NUMERALS, centuries)
    .replace(NUMERALS_THEN_CENTURY, centuries)
    .replace(FIRST_OF_CENTURIES, '§$1')
    .replace(NUMBERED_CENTURY, '§$1')
    .replace(/\b(?:annees|decada de|anos|anni|jaren) (\d{3}0)\b(?! ?-)|\b(\d{3}0)er\b/g, '$1$2s')
    .replace(/\b(?:annees|anos|anni|jaren) (?=\d{4} ?-)/g, '')
    .replace(/\b(early|mid|late)-/g, '$1 ');
}

/** "[19]23", "192[?]" and "1863-[74]" are read as if the cataloger's brackets were not there. */
function withoutInnerBrackets(text: string): string {
  return text
    .replace(/\[?\d(?:\[(?:\?\??|--?|__?)\]|[\d[\]])*/g, (year) => {
      const bare = year.replace(/[[\]]/g, '');
      return bare.length === 4 ? ` ${bare}`.slice(year.startsWith('[') ? 0 : 1) : year;
    })
    .replace(/(\d{4})([-/]) ?\[(\d\d?)(\??)\]/g, '$1$2$3 $4')
    .replace(/([a-z]*)\[([a-z]+)\]([a-z]*)/g, '$1$2$3');
}

const CORRECTION =
  /[[(,] ?(?:i\. ?e\b\.?|ie\b|recte|vere|sic(?: for|[,;:])|=|that is|d\. ?[hi]\.|lees|ma)[,: ]+([^\])]+)[\])]?/;
const PARTS_OF_DATE = [/\b\d{4}\b/g, /\b[a-z]{3,}\b/g, /\b\d\d?(?:st|nd|rd|th)?\b/g];

/**
 * In "14 May 1923 [i.e. 1924]", each part of the correction replaces the last of its kind before it. Where that is
 * not certain, the text stays as it is, and cannot be read.
 */
function corrected(text: string): string {
  const found = CORRECTION.exec(text);
  if (!found) return text;
  const [whole, correction = ''] = found;
  const after = text.slice(found.index + whole.length);
  let before = text.slice(0, found.index);
  const isOneYear = /^\W*\d{4}\W*$/.test(before);
  if (isOneYear && /\d{4}/.test(correction)) return `${correction} ${after}`;
  if (/[^a-z\d ,.?]/.test(correction) || /\d{4}[-/]\d\d?\W*$|\d[/.-]\d\d?[/.-]\d/.test(before)) return text;
  for (const part of PARTS_OF_DATE) {
    const [right, ...others] = correction.match(part) ?? [];
    if (!right) continue;
    const wrong = [...before.matchAll(part)].at(-1);
    if (!wrong || others.length) return text;
    before = before.slice(0, wrong.index) + right + before.slice(wrong.index + wrong[0].length);
  }
  return `${before} ${after}`;
}

const CLOCK = String.raw`(?:[01]?\d|2[0-4])`;
const HALF_OF_DAY = String.raw`(?:[ap]\.? ?m\b\.?(?! \d)|o'clock|uhr|uur)`;
const TIME = new RegExp(
  String.raw`(?:,? (?:at|a|as|a las|um|om|ore|alle(?: ore)?) |,? (?:- )?|, ?)` +
    String.raw`(?:${CLOCK}(?::\d\d ?- ?${CLOCK})?[:h][0-5]\d(?::[0-5]\d)?(?!\d)(?: ?${HALF_OF_DAY}| ?h(?:rs|ours)?\b\.?)?|` +
    String.raw`${CLOCK}(?:\.[0-5]\d)? ?${HALF_OF_DAY}|noon|midnight)(?:[ :]?(?:utc|gmt|cet|[ecmp][sd]t|z)\b)?`,
  'g',
);

const ROMAN_MONTH = '(i[vx]|vi{0,3}|xi{0,2}|i{1,3})';
const DAY_THEN_ROMAN_MONTH = new RegExp(
  String.raw`\b(\d\d?)[./ -] ?${ROMAN_MONTH}(?:[./ -] ?(?=\d{4})|\.? ?(?=- ?\d\d?\b))`,
  'g',
);
const YEAR_THEN_ROMAN_MONTH = new RegExp(String.raw`\b(\d{4})[./ -] ?${ROMAN_MONTH}[./ -] ?(?=\d\d?\b)`, 'g');
/** In "2 v. 1950" and "1950 v. 2", unlike "2. V. 1950", the letter stands for volumes. */
const VOLUMES = /^\d+ v\./;
const withMonthNamed = (found: string, before: string, numeral: string): string =>
  VOLUMES.test(found) ? found : `${before} ${v.monthNamed(v.romanOf(numeral))} `;

/** Databases fill the parts of a date that are not known with zeros. */
function withoutZeros(text: string): string {
  return text
    .replace(/\b(\d{4})(?:([-/.])00\2|00)00\b/g, '$1')
    .replace(
      /\b(\d{4})([-/.]?)(0[1-9]|1[0-2])\2(?:00|xx)\b/g,
      (_, year: string, _mark, month: string) => `${year} ${v.monthNamed(Number(month))}`,
    )
    .replace(/\b00([-/.])00\1(?=\d{4})/g, '')
    .replace(/\b(?:00[-/.](0?[1-9]|1[0-2])|(0?[1-9]|1[0-2])[-/.]00)[-/.](?=\d{4})/g, '$1$2/');
}

/** In a list of nothing but years, "1923, 25, 27", a number too large for a month is a later year. */
function withYearsInFull(text: string): string {
  if (!/^\W*\d{4}(?:(?: ?[-,;&] ?|,? and )(?:\d{4}|\d\d))+\W*$/.test(text) || /\d{4}-(0\d|1[0-2])\b/.test(text))
    return text;
  let year = 0;
  return text.replace(/\d+/g, (digits) => {
    const number = Number(digits);
    const isLater = digits.length === 2 && number > 12 && number > year % 100;
    if (digits.length === 4) year = number;
    else if (isLater) year += number - (year % 100);
    return isLater ? String(year) : digits;
  });
}

/** What is said of the material beside its date, such as "(3 copies)". */
export const COUNT_OF_ITEMS =
  /[([](?:\d+ )?(?:(?:photo)?cop(?:y|ies)|items?|folders?|files?|letters?|pages?|pp?|leaves|sheets?|pieces?|vol(?:ume)?s?|drafts?|originals?|incomplete|scattered|with gaps)\.?[)\]]/g;

/** The usual words of English dates. None is part of a time, a correction, a Roman numeral or a century. */
const PLAIN_WORDS: ReadonlySet<string> = new Set(
  (
    'january february march april may june july august september october november december ' +
    'jan feb mar apr jun jul aug sep sept oct nov dec spring summer fall autumn winter ' +
    'circa ca about bulk inclusive and or to before after undated no date n d'
  ).split(' '),
);

function isPlain(text: string): boolean {
  const words = text.replace(/(?<=\d{3}0)s\b/g, ' ').split(/[\d ,.;/?()[\]-]+/);
  return words.every((word) => !word || PLAIN_WORDS.has(word));
}

export function respell(text: string): string {
  // Compiling the other patterns takes longer than checking a small file.
  if (isPlain(text)) return withYearsInFull(withoutZeros(withoutInnerBrackets(text)));
  const plain = corrected(text.replace(TIME, ' '))
    .replace(/\bt\/m\b|\btot en met\b/g, 'tot')
    .replace(/\b(intorno|attorno) al?\b/g, '$1')
    .replace(/\b(?:segunda|terca|quarta|quinta|sexta)[- ](?=feira)/g, '')
    .replace(DAY_THEN_ROMAN_MONTH, withMonthNamed)
    .replace(YEAR_THEN_ROMAN_MONTH, withMonthNamed);
  return withPeriods(withYearsInFull(withoutZeros(withoutInnerBrackets(plain))));
}
