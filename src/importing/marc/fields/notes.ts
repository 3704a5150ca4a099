import { createElement } from '../../../document/element.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { audienceOf } from '../../staff-marks.ts';
import { nameOfField } from '../field-names.ts';
import { given, partOf, type Entry, type Part } from './entry.ts';
import { isLocalNote, isPrivate, staffCodesOf } from './privacy.ts';
import { isWebAddress, lineOfNote, paragraphElements, paragraphsOfNote } from './prose.ts';
import { bare } from './punctuation.ts';

/** The element for each note, by its tag and first indicator or by its tag alone. Any other is a general note. */
const ELEMENTS: Readonly<Record<string, string | undefined>> = {
  254: 'materialspec',
  255: 'materialspec',
  256: 'materialspec',
  340: 'phystech',
  351: 'arrangement',
  361: 'custodhist',
  505: 'scopecontent',
  506: 'accessrestrict',
  507: 'materialspec',
  510: 'bibliography',
  520: 'scopecontent',
  5201: 'odd',
  5203: 'abstract',
  5204: 'odd',
  524: 'prefercite',
  530: 'altformavail',
  533: 'altformavail',
  534: 'originalsloc',
  535: 'originalsloc',
  5352: 'altformavail',
  538: 'phystech',
  540: 'userestrict',
  541: 'acqinfo',
  542: 'userestrict',
  544: 'relatedmaterial',
  5440: 'separatedmaterial',
  545: 'bioghist',
  546: 'langmaterial',
  555: 'otherfindaid',
  561: 'custodhist',
  580: 'relatedmaterial',
  581: 'bibliography',
  583: 'processinfo',
  584: 'accruals',
  773: 'relatedmaterial',
  787: 'relatedmaterial',
};

/** Where the element does not say what kind of note it is, these words open it. */
const OPENINGS: Readonly<Record<string, string | undefined>> = {
  505: 'Contents',
  5051: 'Incomplete contents',
  5052: 'Partial contents',
  510: 'Cited in',
  5201: 'Review',
  5204: 'Content advice',
  533: 'Reproduction',
  5352: 'Duplicates are held by',
  773: 'Forms part of',
};

/** The subfields with words for people, where these are not all the letters but $u. */
const CODES: Readonly<Record<string, string | undefined>> = {
  245: 'c',
  260: 'abefg',
  264: 'ab',
  351: 'ab',
  361: 'aklosyz',
  490: 'av',
  505: 'agrt',
  506: 'abcdefg',
  510: 'abc',
  535: 'abcd',
  540: 'abcdfg',
  773: 'abdgint',
  787: 'abdgint',
};
const LETTERS = 'abcdefghijklmnopqrstvwxyz';

const NOTE_TAGS = /^(245|25[0456]|26[04]|340|351|36[12]|490|5\d\d|773|787)$/;
/** This one says how the record was made, and nothing about the papers. */
const SOURCE_OF_DESCRIPTION = '588';
const LINES = /^(abstract|materialspec|langmaterial)$/;

/** An accession number by itself is an identifier. */
const isAccessionNumber = (entry: Entry): boolean =>
  entry.tag === '541' && entry.find(`3${LETTERS}`).every(([code]) => code === 'e');

function codesOf(entry: Entry): string {
  const hasDateLeft = /^26[04]$/.test(entry.tag) && entry.left.some(([code]) => code === 'c');
  return (CODES[entry.tag] ?? LETTERS) + (hasDateLeft ? 'c' : '') + staffCodesOf(entry);
}

/** The words before a note that say what it is. */
function openingOf({ tag, first }: Entry, name: string): string | undefined {
  const own = OPENINGS[tag + first] ?? OPENINGS[tag];
  if (own ?? (name !== 'odd' || /^(500|59\d)$/.test(tag))) return own;
  return tag === '245' ? 'Statement of responsibility' : nameOfField(tag);
}

/** An analog says whether a history is a person's life or that of a body, where the creators would suggest otherwise. */
function historyAnalogOf({ first }: Entry, all: readonly Entry[]): string | undefined {
  const isOfBody = all.some(({ tag }) => /^11[01]$/.test(tag));
  if (first === '0') return isOfBody ? '5450_' : undefined;
  const mayBeOfPerson = !isOfBody || all.some((entry) => entry.tag === '700' && entry.peek('e4'));
  return first === '1' && mayBeOfPerson ? '5451_' : undefined;
}

function partsOfNote(entry: Entry, all: readonly Entry[], isForStaff: boolean, flavour: Flavour): Part[] {
  const { tag, first } = entry;
  const name = ELEMENTS[tag + first] ?? ELEMENTS[tag] ?? 'odd';
  const encodinganalog = tag === '545' && historyAnalogOf(entry, all);
  const attributes = { ...audienceOf(isForStaff), ...given({ encodinganalog }) };
  const staffCodes = isForStaff ? '' : staffCodesOf(entry);
  const codes = [...codesOf(entry)].filter((code) => !staffCodes.includes(code));
  if (LINES.test(name)) {
    const line = lineOfNote(entry, codes.join(''));
    return line ? [partOf(createElement(name, line, { attributes }), entry)] : [];
  }
  const [start, ...rest] = paragraphsOfNote(entry, codes.join(''));
  const opening = openingOf(entry, name);
  const hasOwnOpening = /^77|^78/.test(tag) && entry.peek('i');
  const texts = start ? [opening && !hasOwnOpening ? `${opening}: ${start}` : start, ...rest] : [];
  const own = paragraphElements(texts, entry.texts('u', isWebAddress), flavour);
  const forStaff = paragraphElements(paragraphsOfNote(entry, staffCodes), [], flavour);
  return [
    ...(own.length ? [createElement(name, own, { attributes })] : []),
    ...(forStaff.length ? [createElement(name, forStaff, { attributes: audienceOf(true) })] : []),
  ].map((node) => partOf(node, entry));
}

/** A note for each field that is one, and a second for whatever in it is for staff. */
export function notesIn(entries: readonly Entry[], flavour: Flavour): Part[] {
  return entries
    .filter(({ tag }) => NOTE_TAGS.test(tag) && tag !== SOURCE_OF_DESCRIPTION)
    .flatMap((entry) => {
      const isForStaff = isPrivate(entry, entries);
      if (entry.tag === '546' && !isForStaff && !entry.isOtherScript) return [];
      if (isLocalNote(entry)) entry.doubts.push('A local note may not be meant for readers, so it is kept for staff.');
      if (entry.peek('5')) entry.doubts.push(`It is about the papers that “${entry.peek('5')}” holds.`);
      if (!isAccessionNumber(entry)) return partsOfNote(entry, entries, isForStaff, flavour);
      const attributes = { type: 'accession', ...audienceOf(isForStaff) };
      return entry.texts('e').map((text) => partOf(createElement('unitid', bare(text), { attributes }), entry));
    });
}
