import { isDitto } from '../../ditto-marks.ts';
import { itemAt } from '../../../document/item-at.ts';
import { squeezed } from '../../../ead/wording.ts';
import { isStaffHeader } from '../../sheets/columns/headers.ts';
import { isDate } from '../dated-titles.ts';
import { folded, meaningOf } from '../../../ead/heading-names.ts';
import { saysStaffOnly } from '../headings.ts';
import { IN_LINE, partOf, type Part, type Row } from '../rows.ts';
import { sliced } from '../texts.ts';
import { isDash, isNumbers, leadingContainers, leadingPair, typeNamed } from './containers.ts';

// Tables, and columns of printed text, that have a row of heads.

export interface Column {
  /** `container:TYPE`, `box-folder`, `containers`, `title`, the name of a field or a note, `staff` or `other`. */
  readonly role: string;
  readonly head: string;
  readonly left: number;
  readonly column: number;
}

/** Column heads as `folded` spells them. */
const HEADS: readonly (readonly [role: string, pattern: RegExp])[] = [
  ['box-folder', /^(?:box|bx|b)(?: and)? (?:folders?|fldr|file|f)$/],
  ['containers', /^(?:instances?|containers?)$/],
  ['container:folder', /^files?$/],
  [
    'title',
    /^(?:(?:folder|file|item) )?(?:titles?|description|contents?|name|heading)(?: (?:and )?(?:description|contents|(?:with )?dates?))?$|^(?:intitule|titre|analyse)$/,
  ],
  ['unitdate', /^(?:years?|dates?(?: [ymd]){3})$/],
  ['unitid', /^(?:no|number|code)$/],
];

function roleOf(head: string): string | undefined {
  if (head.length > 40) return undefined;
  const name = folded(head);
  const bare = name.replace(/ (?:no|nos|numbers?)$/, '');
  const type = typeNamed(bare);
  if (type) return `container:${type}`;
  if (saysStaffOnly(head) || /^(?:barcodes?|staff|internal)$/.test(name)) return 'staff';
  const meaning = meaningOf(head);
  const isOfUnit =
    meaning?.kind === 'note' || (meaning?.kind === 'field' && !/^(?:author|sponsor)$/.test(meaning.name));
  return HEADS.find(([, pattern]) => pattern.test(bare))?.[0] ?? (isOfUnit ? meaning.name : undefined);
}

/** The width of a letter, as a share of the size of its type. */
const LETTER_WIDTH = 0.5;

/** The heads in a cell. In print, several may stand so close that they were read as one. */
function headsIn(part: Part, row: Row): Part[] {
  const words = [...part.plain.matchAll(/\S+(?: #| \([^)]*\))?/g)];
  const isPair = /^box ?[/.:&-]/i.test(part.plain) || (row.parts.length > 1 && !/^box folder/i.test(part.plain));
  if ((roleOf(part.plain) && isPair) || words.length < 2 || !words.every(([word]) => roleOf(word))) return [part];
  return words.map(({ 0: word, index }) =>
    partOf([{ text: word }], part.left + index * row.line.size * LETTER_WIDTH, part.column),
  );
}

export const isContainerRole = (role: string): boolean => /^(?:container|box-folder)/.test(role);

/** The columns that `row` is the heads of, if it is. */
export function columnsIn(row: Row): Column[] | undefined {
  if (row.plain.length > 160 || /\d|:\s+\S/.test(row.plain) || row.correction) return undefined;
  const heads = row.parts.flatMap((part) => headsIn(part, row));
  let columns = heads.map(({ plain, left, column }) => ({
    role: roleOf(plain) ?? 'other',
    head: squeezed(plain),
    left,
    column,
  }));
  const known = columns.filter(({ role }) => role !== 'other');
  const hasContainer = known.some(({ role }) => isContainerRole(role));
  const hasTitle = known.some(({ role }) => role === 'title');
  const isEnough = hasContainer || (hasTitle && known.some(({ role }) => role === 'unitid' || role === 'unitdate'));
  if (known.length < 2 || known.length * 2 < columns.length || !isEnough) return undefined;
  // A description beside a title is a note.
  const title =
    columns.find(({ role, head }) => role === 'title' && /tit/i.test(head)) ??
    columns.find(({ role }) => role === 'title');
  columns = columns.map((own) => (own.role === 'title' && own !== title ? { ...own, role: 'scopecontent' } : own));
  // The titles under "Box" and "Folder" may have no head.
  if (columns.every(({ role }) => isContainerRole(role))) {
    const last = itemAt(columns, -1);
    const isFirst = row.left > 200 || itemAt(columns, 0).column > 0;
    if (isFirst) columns.unshift({ role: 'title', head: '', left: 0, column: 0 });
    else columns.push({ role: 'title', head: '', left: last.left + 50, column: last.column + 1 });
  }
  return columns;
}

/** Whether `row` has the rest of a head that takes two lines, as "Stack" has above "Location". */
export function isRestOfHeads(row: Row): boolean {
  if (!row.isPrinted || row.correction || row.plain.length > 30) return false;
  return row.parts.every(({ plain }) => /^(?:stack|shelf|location|no\.?|number|#)$/i.test(plain));
}

/** `columns` with the words of their heads that stand in the rows above and below, and the roles of the whole heads. */
export function withRestOfHeads(columns: readonly Column[], above?: Row, below?: Row): Column[] {
  return columns.map((column) => {
    const wordsIn = (row?: Row): string[] =>
      row && isRestOfHeads(row)
        ? row.parts.filter(({ left }) => Math.abs(left - column.left) < 20).map(({ plain }) => plain)
        : [];
    const head = [...wordsIn(above), column.head, ...wordsIn(below)].join(' ');
    const role = column.role === 'other' ? (roleOf(head) ?? 'other') : column.role;
    const isForStaff = role !== 'title' && !isContainerRole(role) && isStaffHeader(head);
    return { ...column, head, role: isForStaff ? 'staff' : role };
  });
}

/** How badly a cell suits a column, in points of distance. */
function misfit({ plain }: Part, { role }: Column): number {
  if (isDitto(plain)) return 0;
  const isShort = isNumbers(plain) || isDash(plain);
  if (role === 'containers') return isShort || leadingContainers([{ text: plain }]) ? 0 : 1000;
  if (isContainerRole(role)) {
    if (isShort || /^(?:\S{1,3}\d\S{0,8}|\d\S{0,2}|OS|OV|oversized?)$/i.test(plain))
      return isDate(plain) && role !== 'box-folder' ? 200 : 0;
    return leadingContainers([{ text: plain }])?.rest.length === 0 || leadingPair([{ text: plain }])?.rest.length === 0
      ? 0
      : 1000;
  }
  if (role === 'unitdate') return isDash(plain) || /\d|undated|n\.d/i.test(plain) ? 0 : 200;
  if (role === 'unitid' || role === 'physloc') return plain.length > 24 ? 200 : 0;
  return isShort ? 60 : 0;
}

/** What it costs to put two cells in one column. */
const SHARING = 40;

/** The column of each part, such that they keep their order and stand as near to their heads as can be. */
function aligned(parts: readonly Part[], columns: readonly Column[]): Column[] {
  let paths = [{ cost: 0, taken: [] as Column[] }];
  for (const part of parts) {
    const earlier = paths;
    paths = columns.map((column, at) => {
      const end = columns[at + 1]?.left ?? Infinity;
      const isWithin = !isContainerRole(column.role) && part.left > column.left && part.left < end - 30;
      const own = Math.abs(part.left - column.left) / (isWithin ? 4 : 1) + misfit(part, column);
      const sharing = column.role.startsWith('container:') ? SHARING * 25 : SHARING;
      const options = earlier.slice(0, at + 1).map(({ cost, taken }) => ({
        cost: cost + own + (taken.at(-1) === column ? sharing : 0),
        taken,
      }));
      const best = options.reduce((a, b) => (b.cost < a.cost ? b : a));
      return { cost: best.cost, taken: [...best.taken, column] };
    });
  }
  return paths.reduce((a, b) => (b.cost < a.cost ? b : a)).taken;
}

/** Splits off the numbers that stand so close to the words after them that they were read as one cell. */
function withNumbersApart(row: Row, columns: readonly Column[]): Part[] {
  const words = columns.find(({ role }) => !isContainerRole(role) && role !== 'physloc');
  if (!words || !columns.some(({ role, left }) => isContainerRole(role) && left < words.left)) return [...row.parts];
  const last = columns.findLast(({ left }) => left < words.left);
  const limit = ((last?.left ?? 0) + words.left) / 2 + IN_LINE;
  return row.parts.flatMap((part, at) => {
    const number = /^\d[\w/.:-]{0,8} (?=\S)/.exec(part.plain)?.[0];
    const isInNumbers = part.left < limit && at < columns.indexOf(words);
    if (!number || !isInNumbers || /^\d{4}/.test(number)) return [part];
    const rest = partOf(sliced(part.text, number.length), words.left, part.column);
    return [partOf(sliced(part.text, 0, number.length - 1), part.left, part.column), rest];
  });
}

export interface Filled {
  readonly column: Column;
  readonly part: Part;
}

const MOST_CELLS = 30;

/** The cells of `row`, each with its column. Undefined if the row does not keep to the columns. */
export function underColumns(row: Row, columns: readonly Column[]): Filled[] | undefined {
  if (row.parts.length > MOST_CELLS) return undefined;
  const isGrid = row.line.table !== undefined && row.line.cells.length > itemAt(columns, -1).column;
  const parts = isGrid ? row.parts : withNumbersApart(row, columns);
  const isComplete = parts.length === columns.length && parts.every((part, at) => !misfit(part, itemAt(columns, at)));
  let taken: readonly (Column | undefined)[] = columns;
  if (isGrid) taken = parts.map((part) => columns.find(({ column }) => column === part.column));
  else if (!isComplete) taken = aligned(parts, columns);
  const cells = parts.map((part, at) => ({
    part,
    column: taken[at] ?? { role: 'other', head: '', left: 0, column: 0 },
  }));
  const [only] = cells;
  // A heading in a table stands in its first cell, whatever that column is for.
  const isHeading = cells.length === 1 && only && only.column.role !== 'title' && misfit(only.part, only.column) >= 200;
  return isHeading ? undefined : cells;
}
