import type { Node } from 'prosemirror-model';
import { isHeading } from '../description/locator.ts';
import { attribute, withAttribute } from '../document/element.ts';
import { itemAt, itemOf } from '../document/item-at.ts';
import { mapping, type Work } from '../document/large/work.ts';
import { indexesOf, type Block } from './arranging.ts';
import { BOX, type Column, FOLDER, withCell } from './columns.ts';
import type { Habits } from './habits.ts';
import { boxStartedBy } from './implied-boxes.ts';
import { newComponent, type Plan } from './reshaping.ts';
import type { RowList } from './rows.ts';

const LAST_NUMBER = /\d+(?=\D*$)/;

/** `text` with its last number raised, and as many digits: `09` gives `10`, `MS 7a` gives `MS 8a`. */
function raised(text: string, by: number): string {
  return text.replace(LAST_NUMBER, (digits) =>
    String(Math.max(0, Number(digits) + by)).padStart(digits.startsWith('0') ? digits.length : 0, '0'),
  );
}

/** The folder after `folder`, which may be a range such as `1-3`. */
const nextFolder = (folder: string): string => raised(/(?:^|[-–,;]\s*)([^-–,;\d]*\d+)\D*$/.exec(folder)?.[1] ?? '', 1);

/** A new component of the same level as `model`. */
export const blankLike = (model: Node): Node =>
  withAttribute(newComponent(attribute(model, 'level')), 'otherlevel', attribute(model, 'otherlevel'));

/**
 * Where to insert rows after the row at `index`, and a blank component of the right level. After a series, new rows go
 * inside it.
 */
export function following(
  rows: RowList,
  index: number,
): { at: number; side: 'before' | 'after' | 'inside'; blank: Node; start: number } {
  const row = itemOf(rows, index);
  const first = row.end > index + 1 ? itemOf(rows, index + 1) : undefined;
  const like = first ?? (isHeading(row.node) ? undefined : row);
  const blank = like ? blankLike(like.node) : newComponent('file');
  return { at: (first ?? row).pos, side: first ? 'before' : like ? 'after' : 'inside', blank, start: index + 1 };
}

/** `blank` in the same box as the nearest row up to `index` that has one, and in the next folder. */
export function inNextFolder(blank: Node, rows: RowList, index: number, habits: Habits): Node {
  while (
    index >= 0 &&
    !BOX.read(itemOf(rows, index).node) &&
    !FOLDER.read(itemOf(rows, index).node) &&
    isHeading(itemOf(rows, index).node)
  )
    index--;
  const above = rows.get(index)?.node;
  return above
    ? withCell(
        withCell(blank, BOX, itemAt(BOX.read(above).split('; '), -1), habits),
        FOLDER,
        nextFolder(FOLDER.read(above)),
        habits,
      )
    : blank;
}

export const withCells = (
  unit: Node,
  columns: readonly Column[],
  texts: readonly (string | undefined)[],
  habits: Habits,
): Node =>
  columns.reduce(
    (node, column, index) => (texts[index] === undefined ? node : withCell(node, column, texts[index], habits)),
    unit,
  );

/** Sets cells of a block. `textsAt` gets the number of each row that the block shows, and gives a text for each column. */
export function filled(
  block: Block,
  columns: readonly Column[],
  textsAt: (offset: number) => readonly (string | undefined)[],
  habits: Habits,
): Plan {
  return {
    changes: new Map(
      indexesOf(block).map((index, offset) => [
        itemOf(block.rows, index).pos,
        (node) => withCells(node, columns, textsAt(offset), habits),
      ]),
    ),
  };
}

/** The texts for `filled` that count on from the first row, by the step between the first two if both have a number. */
export function counting(block: Block, columns: readonly Column[]): (offset: number) => string[] {
  const textsAt = (index: number): string[] => columns.map((column) => column.read(itemOf(block.rows, index).node));
  const first = textsAt(block.from);
  const second = textsAt(indexesOf(block)[1] ?? block.from);
  const number = (text: string): number => Number(LAST_NUMBER.exec(text)?.[0]);
  return (offset) =>
    first.map((text, index) => raised(text, offset * Math.max(1, number(itemAt(second, index)) - number(text) || 1)));
}

export interface Numbering {
  readonly firstBox: string;
  readonly firstFolder: string;
  /** The number of folders in a box. If absent, a new box starts wherever one does now. */
  readonly perBox?: number;
  /** Folder numbers go on from one box to the next. */
  readonly runOn: boolean;
}

/** Numbers the rows that are folders. Rows that share a folder, or are in one, go on sharing it. */
export function* renumbering(
  block: Block,
  { firstBox, firstFolder, perBox, runOn }: Numbering,
  habits: Habits,
): Work<Plan> {
  const { rows, from, to } = block;
  let box = -1;
  let inBox = 0;
  let folder = firstFolder;
  let previous: { box: string; folder: string; texts: [string, string] } | undefined;
  const begun = new Map<string, { box: number; inBox: number; folder: string }>();
  let boxes = 0;
  const unnumbered = rows.slice(from, to + 1).every(({ node }) => !FOLDER.read(node));
  /** Rows that name a box for the folders in them. Their new box is filled in when the first of those is numbered. */
  let parents: { box: string; texts: (string | undefined)[] }[] = [];
  const texts = yield* mapping(rows.slice(from, to + 1), (row, offset): (string | undefined)[] => {
    const old = { box: BOX.read(row.node), folder: FOLDER.read(row.node) };
    const leaf = row.end === from + offset + 1;
    const isFolder = !!old.folder || (leaf && (unnumbered || !old.box) && attribute(row.node, 'level') !== 'item');
    if (isHeading(row.node) ? !(leaf && old.folder) : !isFolder && !(old.box && leaf)) {
      const own: (string | undefined)[] = [];
      if (old.box && boxStartedBy(row.node) === old.box) parents.push({ box: old.box, texts: own });
      return own;
    }
    const inBoxOf = old.box || (parents.at(-1)?.box ?? '');
    const sameBox = previous && (!inBoxOf || inBoxOf === previous.box);
    if (previous && sameBox && old.folder && old.folder === previous.folder)
      return [old.box ? previous.texts[0] : undefined, previous.texts[1]];
    const [, low, high] = /^(\d+)\s*[-–]\s*(\d+)$/.exec(old.folder) ?? [];
    const more = Math.max(0, Number(high) - Number(low) || 0);
    if (!previous || (perBox ? inBox > 0 && inBox + more >= perBox : !sameBox)) {
      if (previous) begun.set(previous.box, { box, inBox, folder });
      // After a sort, the rows of one box need not stand together.
      const earlier = perBox ? undefined : begun.get(inBoxOf);
      if (previous && !runOn)
        folder = earlier?.folder ?? raised(firstFolder, 1 - Number(LAST_NUMBER.exec(firstFolder)?.[0]));
      box = earlier ? earlier.box : boxes++;
      inBox = earlier ? earlier.inBox : 0;
    }
    const own: [string, string] = [
      raised(firstBox, box),
      !isFolder ? '' : more ? `${folder}-${raised(folder, more)}` : folder,
    ];
    if (isFolder) {
      folder = raised(folder, more + 1);
      inBox += more + 1;
    }
    for (const parent of parents) if (parent.box === inBoxOf) parent.texts[0] = own[0];
    parents = [];
    previous = { box: inBoxOf || (previous?.box ?? ''), folder: old.folder, texts: own };
    return own;
  });
  return filled(block, [BOX, FOLDER], (offset) => itemAt(texts, offset), habits);
}
