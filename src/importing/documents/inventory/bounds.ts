import { itemAt } from '../../../document/item-at.ts';
import { mapping, type Work } from '../../../document/large/work.ts';
import { datedTitle } from '../dated-titles.ts';
import { headingAt, isInventoryHeading } from '../headings.ts';
import { lengthOfTitlePage } from '../notes/collection.ts';
import { isOfTitlePage, namesCollection } from '../notes/title-page.ts';
import { goesOn, startsProse, type Row } from '../rows.ts';
import { columnsIn, isRestOfHeads } from './columns.ts';
import { leadingContainers } from './containers.ts';
import { freeListing, isMarked, rankIn, referenceIn } from './listings.ts';

// Where the inventory starts and ends.

/** A row that is plainly part of an inventory, one that heads a series, or neither. */
type Sign = 'entry' | 'series' | undefined;

/** How many rows below a numbered one are searched for another, since one alone shows no list. */
const NEARBY = 8;

function signOf(rows: readonly Row[], at: number, labels: ReadonlySet<Row>): Sign {
  const row = itemAt(rows, at);
  if (row.correction === 'note') return undefined;
  if (labels.has(row) || columnsIn(row) || /^cote$/i.test(row.line.style ?? '')) return 'entry';
  const above = rows[at - 1];
  const isInSentence =
    goesOn(above, row) && !/[.:\d)]$/.test(above?.plain ?? '') && !isMarked(freeListing(above ?? row));
  const label = headingAt(rows, at - 1);
  const isValue = label?.meaning?.kind === 'field' && !label.value.length;
  if (isInSentence || isValue || headingAt(rows, at)?.meaning) return undefined;
  const { rank, containers, isPlacedLast } = freeListing(row);
  if (rank) return 'series';
  if (leadingContainers(row.text)) return 'entry';
  const isListed = (own: Row): boolean =>
    referenceIn(own.plain) !== undefined || freeListing(own).containers.length > 0;
  if (!containers.length && referenceIn(row.plain) === undefined) return undefined;
  if (isPlacedLast && startsProse(rows, at)) return undefined;
  return rows.slice(at + 1, at + NEARBY).some(isListed) || rows.slice(Math.max(at - NEARBY, 0), at).some(isListed)
    ? 'entry'
    : undefined;
}

/** The rows that label a reference or a title in a catalog of records. The first title may be that of the collection. */
function labeledRecordsIn(rows: readonly Row[]): number[] {
  const names = rows.map((_, at) => {
    const heading = headingAt(rows, at);
    return heading?.value.length || isInventoryHeading(heading) ? heading?.meaning?.name : undefined;
  });
  const titles = names.filter((name) => name === 'unittitle').length;
  const heading = names.indexOf('inventory');
  if (titles < (heading < 0 ? 3 : 2)) return [];
  const from = heading < 0 ? names.indexOf('unittitle') + 1 : heading;
  return names.flatMap((name, at) => (at > from && (name === 'unitid' || name === 'unittitle') ? at : []));
}

const hasUsualHeading = (rows: readonly Row[], at: number): boolean => {
  const heading = headingAt(rows, at);
  return heading?.meaning !== undefined && !isInventoryHeading(heading);
};

/** So many entries before the heading of an inventory show that it has already begun. */
const MANY_ENTRIES = 8;

/** The heading of the inventory. "Inventory" on a title page is not it, since notes follow that. */
function headedStart(rows: readonly Row[], signs: readonly Sign[]): number | undefined {
  const titlePageEnd = lengthOfTitlePage(rows);
  let entries = 0;
  let candidate: number | undefined;
  for (let at = 0; at < rows.length && entries < MANY_ENTRIES; at++) {
    if (signs[at] && candidate !== undefined) return candidate;
    if (signs[at] === 'entry') entries++;
    else if (isInventoryHeading(headingAt(rows, at)) && !rows[at]?.correction) {
      if (at > titlePageEnd && /\s/.test(itemAt(rows, at).plain)) return at;
      candidate = at;
    } else if (hasUsualHeading(rows, at)) candidate = undefined;
    else if (candidate === at - 1 && at < titlePageEnd && isOfTitlePage(itemAt(rows, at))) candidate = undefined;
  }
  return candidate;
}

/** The start of an inventory that has no heading, and whose first plain sign is at `first`. */
function startAbove(rows: readonly Row[], signs: readonly Sign[], first: number): number {
  let start = first;
  // The first series may have notes of its own between it and its first entry.
  for (let at = first - 1; at >= 0; at--) {
    const rank = signs[at] === 'series' ? rankIn(itemAt(rows, at).text)?.rank : undefined;
    const name = headingAt(rows, at)?.meaning?.name;
    if (name !== undefined && !/^(?:scopecontent|arrangement|physdesc|unitdate|accessrestrict)$/.test(name)) break;
    // A run of series, one under the other, is an outline of the arrangement.
    const isOutline = signs[at - 1] === 'series' && rankIn(itemAt(rows, at - 1).text)?.rank.depth === rank?.depth;
    if (rank && isOutline && !/ (?:1|I|A)$/.test(rank.label)) break;
    if (rank) start = at;
    if (rank && rank.level !== 'subseries' && / (?:1|I|A|One)$/.test(rank.label)) break;
  }
  const isHeading = (at: number): boolean => {
    const row = rows[at];
    if (!row || at === 0 || row.correction || hasUsualHeading(rows, at)) return false;
    if (isRestOfHeads(row) || (row.line.heading && !namesCollection(row))) return true;
    if (row.line.isCentered || isOfTitlePage(row) || rows[at + 1]?.line.heading) return false;
    const isAfterNote = /[.!?]$/.test(rows[at - 1]?.plain ?? '') && !/[.!?]$/.test(row.plain) && row.plain.length < 60;
    const isUnderTitle = at < 3 && !row.line.followsGap;
    const isOverList =
      row.line.followsGap === true &&
      !rows[at + 1]?.line.followsGap &&
      row.plain.length < 60 &&
      !/[.:]$/.test(row.plain);
    const isSetApart = (row.standsOut && !isUnderTitle) || isOverList || freeListing(row).code !== undefined;
    return (isSetApart && !namesCollection(row)) || isAfterNote;
  };
  const limit = start - 3;
  while (start > limit && isHeading(start - 1)) start--;
  return start;
}

/** The start of a list that has no heading, boxes or series: several dated titles outside any note. */
function plainStart(rows: readonly Row[]): number | undefined {
  const isDated = (row: Row | undefined): boolean => {
    const { title, date } = datedTitle(row?.text ?? []);
    return date !== undefined && title.length > 0 && (row?.plain.length ?? 0) < 120;
  };
  let isInNote = false;
  for (const [at, row] of rows.entries()) {
    const heading = headingAt(rows, at);
    if (heading && at > 0) isInNote = heading.meaning !== undefined && heading.meaning.kind !== 'field';
    if (isInNote || at === 0 || heading?.meaning || !isDated(row) || startsProse(rows, at)) continue;
    if (rows.slice(at, at + 5).filter(isDated).length >= 3) return at;
  }
  return undefined;
}

function naturalStart(rows: readonly Row[], signs: readonly Sign[]): number | undefined {
  const headed = headedStart(rows, signs);
  if (headed !== undefined) return headed;
  const entry = signs.indexOf('entry');
  if (entry >= 0) return startAbove(rows, signs, entry);
  let name: string | undefined;
  for (const [at, row] of rows.entries()) {
    name = headingAt(rows, at)?.meaning?.name ?? name;
    const isOwn = name !== 'arrangement' && name !== 'scopecontent';
    const hasContent = rows[at + 1] !== undefined && signs[at + 1] !== 'series' && signs[at - 1] !== 'series';
    if (signs[at] === 'series' && (isOwn || row.standsOut || hasContent)) return at;
  }
  const plain = plainStart(rows);
  return plain === undefined ? undefined : startAbove(rows, signs, plain);
}

/** The notes that a series often has. Any other, set like the collection's headings, is the collection's. */
const OF_SERIES = /^(?:scopecontent|arrangement|accessrestrict|bioghist|odd)$/;

export interface Division {
  /** The rows of the inventory. */
  readonly inventory: readonly Row[];
  /** The rows before it, and then each stretch of rows that interrupts or follows it. */
  readonly others: readonly (readonly Row[])[];
}

export function* findingInventory(rows: readonly Row[], labels: ReadonlySet<Row>): Work<Division> {
  const signs = yield* mapping(rows, (_, at) => signOf(rows, at, labels));
  for (const at of labeledRecordsIn(rows)) signs[at] = 'entry';
  const start = naturalStart(rows, signs) ?? rows.length;
  const lastEntry = signs.lastIndexOf('entry');
  const headingTypes = new Set(
    rows.slice(0, start).flatMap((row, at) => (row.standsOut && hasUsualHeading(rows, at) ? row.type : [])),
  );
  const inventory: Row[] = [];
  const others: Row[][] = [[]];
  let isInside = false;
  let lastSign: Sign;

  const endsInventory = (row: Row, at: number): boolean => {
    const heading = headingAt(rows, at);
    if (!heading?.meaning || isInventoryHeading(heading) || signs[at]) return false;
    // Before its start, the inventory is only the rows that the user has put in it.
    if (at < start) return true;
    const { kind, name } = heading.meaning;
    if (heading.value.length || kind === 'field' || at + 1 === rows.length) return false;
    const isSetAlike = headingTypes.has(row.type);
    if (lastSign === 'series') return isSetAlike && !OF_SERIES.test(name) && !heading.isForStaff && !signs[at + 1];
    const isOverText =
      startsProse(rows, at + 1) || name === 'controlaccess' || kind === 'division' || heading.isForStaff;
    const isSetOff = row.standsOut || row.line.followsGap === true;
    if (at < lastEntry) return isSetAlike && isOverText && !heading.isForStaff && !OF_SERIES.test(name);
    return (
      isSetOff &&
      (isOverText ||
        (isSetAlike && name !== 'bioghist' && name !== 'odd') ||
        /^(?:related|separated)material$/.test(name))
    );
  };

  rows.forEach((row, at) => {
    const isComponent = row.correction !== undefined && row.correction !== 'note';
    const resumes =
      at > start && (signs[at] === 'entry' || (signs[at] && row.standsOut) || isInventoryHeading(headingAt(rows, at)));
    if (isComponent || at === start || resumes) isInside = true;
    else if (isInside && endsInventory(row, at)) {
      isInside = false;
      others.push([]);
    }
    lastSign = signs[at] ?? lastSign;
    (isInside ? inventory : itemAt(others, -1)).push(row);
  });
  return { inventory, others };
}
