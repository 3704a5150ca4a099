import { isDitto } from '../../ditto-marks.ts';
import { itemAt } from '../../../document/item-at.ts';
import { squeezed } from '../../../ead/wording.ts';
import { append } from '../../long-lists.ts';
import { isDate } from '../dated-titles.ts';
import { GAP, IN_LINE, textOfParts, type Part, type Row } from '../rows.ts';
import { joined, plainOf, SEPARATORS, sliced, trimmed, type RichText } from '../texts.ts';
import { isContainerRole, underColumns, type Column, type Filled } from './columns.ts';
import {
  hasFolder,
  isDash,
  isNumbers,
  isOuter,
  leadingContainers,
  leadingPair,
  pairOf,
  trailingContainers,
  type Container,
} from './containers.ts';

/** A field or a note that a column gives. */
export interface Detail {
  readonly role: string;
  readonly head: string;
  text: RichText;
}

/** What one row of an inventory says, before it is known what the row belongs to. */
export interface Listing {
  readonly rows: Row[];
  readonly containers: readonly Container[];
  /** The containers follow the title, so they say nothing of the rows below. */
  readonly isPlacedLast?: boolean;
  /** A word such as "Series" and the number after it. */
  readonly rank?: Rank;
  /** A reference code, or a number in an outline. */
  readonly code?: string;
  /** A plain number before the title. In a box, it is that of a folder. */
  readonly number?: string;
  /** The lines of the title, with any date. */
  readonly lines: RichText[];
  readonly details: Detail[];
  /** Where the title starts. */
  readonly left: number;
  readonly doubt?: string;
}

export interface Rank {
  readonly level: 'recordgrp' | 'subgrp' | 'series' | 'subseries';
  /** 0 for a record group, and more for each step below it. */
  readonly depth: number;
  /** Such as "Series II". */
  readonly label: string;
}

const RANKS: readonly (readonly [RegExp, Rank['level']])[] = [
  [/^record group/i, 'recordgrp'],
  [/^sub-?group/i, 'subgrp'],
  [/^s[eé]rie/i, 'series'],
  [/^(?:sub-? ?series|sous-s[eé]rie)/i, 'subseries'],
  [/^sub-?sub/i, 'subseries'],
];
const RANK_WORD = /^(?:record group|sub-?group|(?:sub-? ?){0,2}series|(?:sous-)?s[eé]rie)/i;
/** The "II", "3.1" or "A" after such a word, or only a colon. */
const RANK_NUMBER =
  /^(?: ?(?:\d{1,3}[A-Za-z]?|[IVXL]{1,6}|[A-Z]|One|Two|Three|Four|Five)(?:[.-](?:\d{1,3}|[A-Za-z]))*(?![\p{L}\d/'’])|(?=:))/u;

/** The "Series II" that starts `text`, and the title after it. */
export function rankIn(text: RichText): { rank: Rank; rest: RichText } | undefined {
  const plain = plainOf(text);
  const word = RANK_WORD.exec(plain)?.[0];
  const number = word && RANK_NUMBER.exec(plain.slice(word.length))?.[0];
  if (word === undefined || number === undefined) return undefined;
  const label = word + number;
  // "Series 1 contains letters" and "Series 1, Letters, is arranged by date" are sentences.
  if (/^(?: |,[^,]*, )(?:contains|consists|includes|comprises|is|has|and|documents)\b/.test(plain.slice(label.length)))
    return undefined;
  const depth = RANKS.findLastIndex(([pattern]) => pattern.test(word));
  const rest = trimmed(sliced(text, label.length + Number(plain.charAt(label.length) === '.')), SEPARATORS);
  return { rank: { level: RANKS[depth]?.[1] ?? 'series', depth, label }, rest };
}

/** "D/AB/1/2", "MS 12/3", "1/2/3" or "20110282/4", and not a date. */
const REFERENCE =
  /^(?:[A-Z]{1,6}[ .-]?\d{0,6}[A-Z]?|\d{5,10}|\d{1,4} ?[A-Z]{1,2}|\d{1,3}\/\d{1,3})(?:\/[A-Za-z]{0,4}\d{0,5}[a-z]?){1,8}(?:-\d+)?(?=[\s:]|$)/;
/** "12 J 4", as French archives number their boxes, in a column of its own. */
const SHELF_MARK = /^\d{1,4} ?[A-Z]{1,3} ?\d{1,4}(?:-\d{1,4})?(?=\s\s)/;
/** "2.1", "IV.", "I-" or "b)" before a title. */
const OUTLINE_NUMBER =
  /^(?:\d{1,3}(?:\.\d{1,3})+\.?(?=\s)|[IVX]{1,5}(?:[.)](?=\s)| ?[-–](?= ?\p{Lu}\p{Ll}))|[A-Za-z][.)](?=\s(?!\p{Lu}\.)))/u;
/** "3.", "3)" or "3-4." before a title, or a number in a column of its own. */
const PLAIN_NUMBER = /^\d{1,3}[a-z]?(?:-\d{1,3})?(?:[.)](?=\s)|(?=\s\s))/;

/** The reference code that starts `plain`. */
export function referenceIn(plain: string): string | undefined {
  const code = (REFERENCE.exec(plain) ?? SHELF_MARK.exec(plain))?.[0];
  if (!code || isDate(code) || code.endsWith('/')) return undefined;
  // Without figures, "A/V" may be a word. It is a code if it has a column to itself.
  return /\d/.test(code) || plain.startsWith(code + GAP) ? code : undefined;
}

const GUESSED_NUMBERS = 'These numbers have no heading. Fondly took them for a box and a folder.';

/** Containers in cells that hold only numbers, at the start or the end of a row. */
function numberedListing(row: Row): Listing | undefined {
  const { parts } = row;
  const from = parts.findIndex(({ plain }) => !isNumbers(plain));
  const to = parts.findLastIndex(({ plain }) => !isNumbers(plain)) + 1;
  const isPlacedLast = from === 0;
  const [box, folder, third] = isPlacedLast ? parts.slice(to) : parts.slice(0, from);
  if (from < 0 || !box || third) return undefined;
  const pair = leadingPair(itemAt(parts, -1).text);
  const words = isPlacedLast ? parts.slice(0, to) : parts.slice(from);
  if (!folder || pair) return undefined;
  const lines = [textOfParts(words)];
  const containers = pairOf(box.plain, folder.plain);
  return {
    rows: [row],
    containers,
    isPlacedLast,
    lines,
    details: [],
    left: itemAt(words, 0).left,
    doubt: GUESSED_NUMBERS,
  };
}

/** Where the words in `rest`, which are the end of `row`, start. */
function leftOf(row: Row, rest: RichText): number {
  let length = plainOf(rest).length;
  for (const part of row.parts.toReversed()) {
    if (length <= part.plain.length) return part.left;
    length -= part.plain.length + GAP.length;
  }
  return row.left;
}

/** A row by its own words, where there are no column heads to go by. */
export function freeListing(row: Row): Listing {
  const base = { rows: [row], containers: [], details: [], left: row.left };
  const ranked = rankIn(row.text);
  const last = trailingContainers(ranked?.rest ?? row.text);
  const placed = last && { containers: last.containers, isPlacedLast: true, lines: [last.rest] };
  if (ranked) return { ...base, rank: ranked.rank, lines: [ranked.rest], ...placed };
  const code = referenceIn(row.plain);
  const first = code ? undefined : (leadingContainers(row.text) ?? leadingPair(row.text));
  if (first) {
    const inner = rankIn(first.rest);
    // In "Box 1  3  Letters", the second number is that of a folder.
    const number = first.containers.every(isOuter) ? PLAIN_NUMBER.exec(plainOf(first.rest))?.[0] : undefined;
    const rest = trimmed(sliced(inner?.rest ?? first.rest, number?.length ?? 0));
    const folder = number ? [{ type: 'folder', text: number.replace(/[.)]$/, '') }] : [];
    return {
      ...base,
      containers: [...first.containers, ...folder],
      rank: inner?.rank,
      lines: [rest],
      left: leftOf(row, rest),
    };
  }
  const numbered = numberedListing(row);
  if (numbered) return numbered;
  const lastCell = row.parts.length > 1 ? leadingPair(itemAt(row.parts, -1).text) : undefined;
  if (lastCell && !lastCell.rest.length && !code)
    return {
      ...base,
      containers: lastCell.containers,
      isPlacedLast: true,
      lines: [textOfParts(row.parts.slice(0, -1))],
    };
  const text = last?.rest ?? row.text;
  const outline = code ?? OUTLINE_NUMBER.exec(plainOf(text))?.[0];
  const number = outline ? undefined : PLAIN_NUMBER.exec(plainOf(text))?.[0];
  const lead = outline ?? number;
  if (lead === undefined) return { ...base, lines: [text], ...placed };
  const rest = trimmed(sliced(text, lead.length + Number(row.plain.charAt(lead.length) === ':')));
  const bare = lead.replace(/ ?[.)–-]$/, '');
  const left = number && row.plain.startsWith(lead + GAP) && !/[.)]$/.test(lead) ? leftOf(row, rest) : row.left;
  return { ...base, ...placed, ...(outline ? { code: bare } : { number: bare }), lines: [rest], left };
}

function containersIn({ column, part }: Filled): readonly Container[] | undefined {
  const named = leadingContainers(part.text);
  if (named && !named.rest.length) return named.containers;
  const text = isDash(part.plain) ? '' : squeezed(part.plain).replace(/\.$/, '');
  if (column.role.startsWith('container:')) return [{ type: column.role.slice('container:'.length), text }];
  const [, box, folder] = /^(\w+) ?[/.:-] ?(.+)$/.exec(text) ?? [];
  if (column.role === 'containers')
    return leadingPair(part.text) && box && folder ? pairOf(box, folder) : [{ type: 'container', text }];
  return box && folder ? pairOf(box, folder) : [{ type: 'box', text }];
}

/** A row by the columns that its cells stand in. `above` keeps the last cell under each head, for ditto marks. */
export function listingUnder(row: Row, columns: readonly Column[], above: Map<string, Part>): Listing {
  const isBoxLine =
    row.parts.length === 1 &&
    leadingContainers(row.text) !== undefined &&
    row.left < itemAt(columns, -1).left - IN_LINE;
  const cells = rankIn(row.text) || isBoxLine ? undefined : underColumns(row, columns);
  if (!cells) return freeListing(row);
  const containers: Container[] = [];
  const details: Detail[] = [];
  const titles: Part[] = [];
  let code: string | undefined;
  for (const { column, part } of cells) {
    const cell = { column, part: (isDitto(part.plain) ? above.get(column.head) : undefined) ?? part };
    above.set(column.head, cell.part);
    const { role, head } = column;
    const same = details.find((detail) => detail.role === role && detail.head === head);
    if (isContainerRole(role)) append(containers, containersIn(cell) ?? []);
    else if (role === 'title') titles.push(cell.part);
    else if (role === 'unitid' && code === undefined) code = squeezed(cell.part.plain);
    else if (same) same.text = joined([same.text, cell.part.text], ' ');
    else if (!isDash(cell.part.plain)) details.push({ role, head, text: cell.part.text });
  }
  const ranked = rankIn(textOfParts(titles));
  const left = titles[0]?.left ?? columns.find(({ role }) => role === 'title')?.left ?? 0;
  const isPlacedLast = columns.some(({ role }) => role === 'containers');
  return {
    rows: [row],
    containers,
    isPlacedLast,
    rank: ranked?.rank,
    code,
    lines: [ranked?.rest ?? textOfParts(titles)],
    details,
    left,
  };
}

/** Whether a listing says where it is or what number it has, so that it cannot be the rest of the line above. */
export const isMarked = ({ containers, rank, code, number }: Listing): boolean =>
  containers.length > 0 || rank !== undefined || code !== undefined || number !== undefined;

/** Whether a listing has the number of a folder, or what may be one. */
export const isNumbered = (listing: Listing | undefined): boolean =>
  listing !== undefined && !listing.rank && (hasFolder(listing.containers) || listing.number !== undefined);
