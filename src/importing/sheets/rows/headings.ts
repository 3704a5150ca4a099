// Finds the rows that head the rows below them, by their words, their numbering and their look.
import { readDate } from '../../../ead/dates/read-date.ts';
import { isContainerRole, isDateRole, isGroupRole } from '../roles.ts';
import { boxNamedBy } from '../sheet-names.ts';
import { factFor, type Fact } from '../units/fact.ts';
import type { Heading, ListRow } from './list-row.ts';
import type { Scheme } from './scheme.ts';

const LEVEL_WORD = /^((?:sub|sous)[- ]?){0,2}(?:series|s[ée]rie|record group)\b\.?\s*(?:no\.?\s*|#)?/i;
const AFTER_LEVEL_WORD =
  /^(?:[:–—-]|(?:\d+[a-z]?|[IVXLC]+|[A-Z]|One|Two|Three|Four|Five|Six|Seven|Eight|Nine|Ten)(?![\p{L}\d]))/u;
const NUMBERING = /^\(?(\d{1,2}(?:\.\d{1,2})+|[IVX]+\.[A-Z](?:\.\d+)?|[IVX]+|[A-Za-z]|\d{1,2})(?:[.):]|(?<=\..+))\s+\S/;
/** A lone text that is longer than this is a remark. */
const LONGEST_HEADING = 120;

const hasContainer = ({ facts }: ListRow): boolean => facts.some(({ role }) => isContainerRole(role));
const isInFolder = ({ facts }: ListRow): boolean =>
  facts.some(({ role }) => isContainerRole(role) && role !== 'container:box');
const titleOf = ({ facts }: ListRow): string => factFor(facts, 'unittitle')?.text ?? '';
export const isCapitals = (text: string): boolean => /\p{Lu}{4}/u.test(text) && !/\p{Ll}/u.test(text);

/** The level that a heading such as "Series 2: Maps" names. */
export function levelNamedBy(text: string): string | undefined {
  const word = LEVEL_WORD.exec(text)?.[0];
  if (!word || !AFTER_LEVEL_WORD.test(text.slice(word.length))) return undefined;
  if (/^record/i.test(word)) return 'recordgrp';
  return ['series', 'subseries', 'subsubseries'][word.match(/sub|sous/gi)?.length ?? 0];
}

/** Words in a column that is not for words, in a row that has no title. */
function strayWordsIn({ facts, isWide }: ListRow): Fact | undefined {
  const [first] = facts;
  if (!first || first.isForStaff || isGroupRole(first.role) || factFor(facts, 'unittitle')) return undefined;
  if (facts.some((fact) => fact !== first && isContainerRole(fact.role))) return undefined;
  if (isWide || levelNamedBy(first.text)) return first;
  if (!/\p{L}{3}/u.test(first.text) || /^\S*\s?\d\S*$/.test(first.text)) return undefined;
  if (isDateRole(first.role))
    return facts.length === 1 && !/\d/.test(first.text) && readDate(first.text).kind === 'unclear' ? first : undefined;
  return isContainerRole(first.role) || first.role === 'unitid' ? first : undefined;
}

/** Gives a row its title from words that stand in another column. Returns whether it did. */
function retitle(row: ListRow): boolean {
  const [first] = row.facts;
  const label = first && isContainerRole(first.role) && levelNamedBy(first.text) && titleOf(row) ? first : undefined;
  const words = label ?? strayWordsIn(row);
  if (!words) return false;
  const changed = { ...words, role: label ? 'unitid' : 'unittitle', normal: undefined, group: 'heading' };
  row.facts = row.facts.map((fact) => (fact === words ? changed : fact));
  return true;
}

/** Tells apart the styles of numbered headings: I., A., 1. and 1.1. A number counts only if it starts or goes on with a sequence. */
class Numbering {
  private readonly last = new Map<string, number>();

  styleOf(text: string): string | undefined {
    const mark = NUMBERING.exec(text)?.[1];
    if (!mark) return undefined;
    if (mark.includes('.')) return `dotted ${mark.split('.').length}`;
    const readings: [style: string, value: number][] = [];
    if (/^\d/.test(mark)) readings.push(['number', Number(mark)]);
    if (/^[A-Za-z]$/.test(mark)) readings.push([mark < 'a' ? 'letter' : 'small letter', parseInt(mark, 36) - 9]);
    if (/^[IVX]+$/.test(mark)) readings.push(['roman', romanValue(mark)]);
    const [style, value = 0] =
      readings.find(
        ([kind, number]) =>
          number === 1 || number === (this.last.get(kind) ?? NaN) + 1 || (kind === 'roman' && this.last.has(kind)),
      ) ?? [];
    if (style) this.last.set(style, value);
    return style;
  }
}

function romanValue(mark: string): number {
  const values = [...mark].map((letter) => ({ I: 1, V: 5 })[letter] ?? 10);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** What the list as a whole shows about its headings. */
interface Evidence {
  /** Bold sets a row apart, since most rows are not bold. */
  readonly boldTells: boolean;
  /** Most rows name a container, so one that does not stands out. */
  readonly containersTell: boolean;
  readonly hasContainers: boolean;
  /** The list starts with a row that has only a title. */
  readonly startsWithTitle: boolean;
  readonly hasRomanNumbers: boolean;
}

function evidenceIn(rows: readonly ListRow[]): Evidence {
  const share = (test: (row: ListRow) => boolean): number => rows.filter(test).length / rows.length;
  const starts = (mark: string): boolean => rows.some((row) => titleOf(row).startsWith(mark));
  const [first] = rows;
  return {
    boldTells: share((row) => row.isBold) < 0.8,
    hasContainers: rows.some(hasContainer),
    containersTell: share(hasContainer) >= 0.4,
    startsWithTitle:
      !!first &&
      !hasContainer(first) &&
      !first.isBold &&
      !levelNamedBy(titleOf(first)) &&
      !NUMBERING.test(titleOf(first)) &&
      first.facts.length === 1,
    hasRomanNumbers: starts('I. ') && starts('II. '),
  };
}

/** Whether a row has only a box and a title, and the next is the first folder of that box. */
function opensBox({ facts }: ListRow, next: ListRow): boolean {
  const box = factFor(facts, 'container:box')?.text;
  const isSameBox = (factFor(next.facts, 'container:box')?.text ?? box) === box;
  return facts.length === 2 && isSameBox && Number(factFor(next.facts, 'container:folder')?.text) === 1;
}

/** Doubts a row that is no heading, but has no container where the rows around it have folders. */
function doubtUnplaced(row: ListRow, above: ListRow | undefined, below: ListRow | undefined): void {
  if (hasContainer(row) || !above || !isInFolder(above) || row.indent !== above.indent || factFor(above.facts, 'file'))
    return;
  if (/^\p{Ll}/u.test(titleOf(row)) && !/^\p{Ll}/u.test(titleOf(above))) {
    row.kind = 'continuation';
    row.doubts.push('It starts with a small letter and has no container, so it was taken to go on with the row above.');
  } else if (below && isInFolder(below) && below.indent <= row.indent)
    row.doubts.push('It has no container. It may be a heading, or part of the row above.');
}

type Guess = Omit<Heading, 'depth'>;

function guessHeading(
  row: ListRow,
  next: ListRow | undefined,
  isStray: boolean,
  evidence: Evidence,
  numbering: Numbering,
): Guess | undefined {
  const title = titleOf(row);
  const level = levelNamedBy(title) ?? levelNamedBy(factFor(row.facts, 'unitid')?.text ?? '');
  if (level && !isInFolder(row)) {
    const isDotted = level === 'series' && /^\S+\s+\w+\.(\d|[A-Z]\b)/.test(title);
    return isDotted ? { style: 'subseries', level: 'subseries' } : { style: level, level };
  }
  if (!title || isInFolder(row)) return undefined;
  const isBare = !hasContainer(row);
  const number =
    isBare && (evidence.hasContainers || evidence.hasRomanNumbers || row.isBold) ? numbering.styleOf(title) : undefined;
  const isBold = row.isBold && evidence.boldTells;
  const look = [
    row.isWide && 'merged',
    isBold && 'bold',
    isCapitals(title) && 'capitals',
    factFor(row.facts, 'unittitle')?.runs?.every((run) => run.isItalic) && 'italic',
    row.indent,
  ].join();
  if (number && (evidence.hasContainers || isBold || number !== 'number'))
    return { style: number, why: 'it is numbered like one' };
  if (isBare && boxNamedBy(title)) return { style: 'box', why: 'it names a box' };
  if (row.isWide && isStray) return { style: look, why: 'it is merged across the columns' };
  if (isStray) return { style: `stray ${look}`, why: 'it has words in a column for numbers, and no title' };
  if (isBold && (isBare || (next && isInFolder(next)))) return { style: look, why: 'it is bold, and has no folder' };
  if (!isBare && next && opensBox(row, next)) return { style: 'box', why: 'it has a box, whose folders follow' };
  if (!isBare || !evidence.containersTell || !next) return undefined;
  if (isCapitals(title) && !isCapitals(titleOf(next)))
    return { style: look, why: 'it is in capitals, and has no container' };
  if (!evidence.startsWithTitle || row.facts.length > 1) return undefined;
  return { style: hasContainer(next) ? `plain ${look}` : `outer ${look}`, why: 'it has only a title' };
}

/** Marks the headings among the rows that are to be components, in a list whose columns leave them open. */
export function markHeadings(rows: readonly ListRow[], scheme: Scheme): void {
  const strays = new Set(
    rows.filter((row) => (scheme.has('unittitle') || scheme.hasGroups || row.isWide) && retitle(row)),
  );
  const evidence = evidenceIn(rows);
  const numbering = new Numbering();
  const open: string[] = [];
  rows.forEach((row, index) => {
    if (row.correction || factFor(row.facts, 'level') || row.facts.some(({ role }) => isGroupRole(role))) return;
    if (strays.has(row) && titleOf(row).length > LONGEST_HEADING) {
      row.kind = 'note';
      row.doubts.push('It is too long for a heading, so it was taken for a note on the row above.');
      return;
    }
    const guess = guessHeading(row, rows[index + 1], strays.has(row), evidence, numbering);
    if (!guess) return doubtUnplaced(row, rows[index - 1], rows[index + 1]);
    // A style that is not open yet is a level below those that are.
    const known = open.indexOf(guess.style);
    const isOuter = guess.level === 'series' || guess.style === 'roman' || guess.style.startsWith('outer');
    if (known >= 0) open.length = known;
    else if (isOuter) open.length = open.findLastIndex((style) => /^(recordgrp|series)$/.test(style)) + 1;
    row.heading = { ...guess, depth: open.length };
    open.push(guess.style);
  });
}
