import { BOX, type Column, DATES, TITLE } from '../columns.ts';

/** How the user has arranged the columns, which are named by their ids. */
export interface ColumnLayout {
  readonly hidden: readonly string[];
  /** Empty until a column is moved. */
  readonly order: readonly string[];
  /** In pixels, for the columns that were resized. */
  readonly widths: Readonly<Record<string, number>>;
  /** Long text goes on in further lines. */
  readonly wrap: boolean;
}

export const USUAL_LAYOUT: ColumnLayout = {
  hidden: ['odd', 'origination', 'abstract', 'physloc', 'staff'],
  order: [],
  widths: {},
  wrap: false,
};

const IDENTIFIER = 'unitid';

/** Box, folder, title and dates stand side by side, as they do in a box list. */
function inUsualOrder(columns: readonly Column[]): Column[] {
  const others = columns.filter(({ id }) => id !== IDENTIFIER);
  return others.toSpliced(others.indexOf(DATES) + 1, 0, ...columns.filter(({ id }) => id === IDENTIFIER));
}

/** `columns` in the user's order. One that the order does not name comes after its usual neighbor. */
export function inOrder(columns: readonly Column[], { order }: ColumnLayout): Column[] {
  const usual = inUsualOrder(columns);
  const placed = [...new Set(order)].flatMap((id) => usual.find((column) => column.id === id) ?? []);
  usual.forEach((column, index) => {
    const neighbor = usual[index - 1];
    if (!placed.includes(column)) placed.splice(neighbor ? placed.indexOf(neighbor) + 1 : 0, 0, column);
  });
  return placed;
}

/** The columns that the grid shows. The title is always among them. */
export function shownColumns(columns: readonly Column[], layout: ColumnLayout): Column[] {
  return inOrder(columns, layout).filter(({ id }) => id === TITLE.id || !layout.hidden.includes(id));
}

/** The order in which the column `id` has taken the place of `target`. */
export function orderAfterMove(columns: readonly Column[], layout: ColumnLayout, id: string, target: string): string[] {
  const ids = inOrder(columns, layout).map((column) => column.id);
  return ids.filter((other) => other !== id).toSpliced(ids.indexOf(target), 0, id);
}

const NARROWEST = 40;
const WIDEST = 1600;
const NOTE_WIDTH = 200;
const CONTAINER_WIDTH = 58;
const USUAL_WIDTHS: Readonly<Record<string, number>> = {
  [BOX.id]: 58,
  [DATES.id]: 124,
  [IDENTIFIER]: 96,
  staff: 76,
  level: 84,
  physdesc: 112,
  langmaterial: 112,
};
const TITLE_SHARE = 0.45;
/** By how much the title is wider than any other column. */
const TITLE_LEAD = 40;

export const allowedWidth = (width: number): number => Math.round(Math.max(NARROWEST, Math.min(width, WIDEST)));

/** The width of each column, where `room` pixels are in sight. Until it is resized, the title is the widest. */
export function widthsOf(columns: readonly Column[], { widths }: ColumnLayout, room: number): number[] {
  const widthOf = ({ id }: Column): number =>
    allowedWidth(widths[id] ?? USUAL_WIDTHS[id] ?? (id.startsWith('container:') ? CONTAINER_WIDTH : NOTE_WIDTH));
  const others = columns.filter((column) => column !== TITLE).map(widthOf);
  const leftOver = room - others.reduce((sum, width) => sum + width, 0);
  const title = Math.floor(Math.max(leftOver, room * TITLE_SHARE, Math.max(NOTE_WIDTH, ...others) + TITLE_LEAD));
  return columns.map((column) => (column === TITLE && !(TITLE.id in widths) ? title : widthOf(column)));
}
