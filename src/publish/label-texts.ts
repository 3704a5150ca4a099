import type { Node } from 'prosemirror-model';
import { type Row, rowsOf } from '../boxlist/rows.ts';
import { datesText, titleText, titleWithDates } from '../description/captions.ts';
import {
  type Container,
  isFolder,
  isOuter,
  type Location,
  locationsOf,
  locationText,
  numbersIn,
} from '../description/containers.ts';
import { isHeading, type Located, Locator } from '../description/locator.ts';
import { childNamed, rootOf } from '../document/describe.ts';
import { itemAt } from '../document/item-at.ts';
import { mapping, stage, taking, type Work } from '../document/large/work.ts';
import { either } from '../ead/wording.ts';

export interface Label {
  readonly place: string;
  readonly lines: readonly string[];
}

/** Each single box or folder in a location, as its text. A range of boxes leaves open which folder is in which. */
function placesIn(location: Location): string[] {
  const last = itemAt(location, -1);
  return numbersIn(last.number).map((number) => locationText([...location.slice(0, -1), { ...last, number }]));
}

const upTo = (location: Location, isLast: (container: Container) => boolean): Location =>
  location.slice(0, location.findLastIndex(isLast) + 1);

/** A row with where it is kept. `series` is the index of the row at the top of its branch. */
interface Shelved {
  readonly row: Row;
  readonly index: number;
  readonly series: number;
  readonly locations: readonly Location[];
}

function* shelving(rows: readonly Row[]): Work<Shelved[]> {
  const locator = new Locator();
  const located: Located[] = [];
  const tops: number[] = [];
  return yield* mapping(rows, (row, index) => {
    const own = locator.next(row.node, located[row.parent]);
    const series = tops[row.parent] ?? index;
    located.push(own);
    tops.push(series);
    return { row, index, series, locations: own.locations };
  });
}

/** The series in which the numbers of boxes start again, so that its Box 1 is not that of the series before. */
function restartsIn(shelved: readonly Shelved[], rows: readonly Row[]): Set<number> {
  const restarts = new Set<number>();
  let folders = new Set<string>();
  let boxes: string[] = [];
  let current = -1;
  for (const {
    series,
    locations: [first],
  } of shelved) {
    const box = first && placesIn(upTo(first, isOuter).length ? upTo(first, isOuter) : first)[0];
    if (!first || !box) continue;
    const folder = first.some(isFolder) ? placesIn(upTo(first, isFolder)) : [];
    const isSeries = itemAt(rows, series).end > series + 1;
    const isFirstOfSeries = isSeries && series !== current && (folder.length > 0 || boxes.at(-1) !== box);
    const comesAgain = folder.length ? folders.has(itemAt(folder, 0)) : boxes.includes(box);
    if (isFirstOfSeries && comesAgain && /\b0*1$/.test(box) && (!folder.length || /\b0*1$/.test(itemAt(folder, 0)))) {
      restarts.add(series);
      folders = new Set();
      boxes = [];
    }
    if (isFirstOfSeries || !isSeries) current = series;
    if (boxes.at(-1) !== box) boxes.push(box);
    for (const place of folder) folders.add(place);
  }
  return restarts;
}

interface Gathered {
  readonly place: string;
  titles: string[];
  /** The row that gave the label its last title. */
  owner: Shelved;
  readonly folders: string[];
}

/** "Folders 1–3, 7" */
function foldersText(folders: readonly string[]): string {
  const runs: string[][] = [];
  for (const folder of new Set(folders)) {
    const run = runs.at(-1);
    if (run && Number(run.at(-1)) + 1 === Number(folder)) run.push(folder);
    else runs.push([folder]);
  }
  const text = runs.map((run) => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : run[0])).join(', ');
  return text && `${new Set(folders).size > 1 ? 'Folders' : 'Folder'} ${text}`;
}

/** A folder that has only dates goes by the title of what it is part of: "Minutes, 1901". */
function folderTitle({ node, parent }: Row, rows: readonly Row[]): string {
  const around = rows[parent];
  if (!around || titleText(node)) return titleWithDates(node);
  return [titleText(around.node), datesText(node)].filter(Boolean).join(', ');
}

/** A folder has the titles of all that share it, but not those of the items listed under one of them. */
function titleFolder(label: Gathered, one: Shelved, rows: readonly Row[]): void {
  const { row, locations } = label.owner;
  const isInside = one.index > label.owner.index && one.index < row.end;
  const sumsUp = isHeading(row.node) || locations.some((location) => placesIn(location).length > 1);
  if (isInside && !sumsUp) return;
  const title = folderTitle(one.row, rows);
  if (isInside) label.titles = [];
  if (title && !label.titles.includes(title)) label.titles.push(title);
  label.owner = one;
}

/** A label for each box or each folder that the finding aid names. */
export function* listingLabels(doc: Node, kind: 'box' | 'folder'): Work<Label[]> {
  const rows = rowsOf(doc);
  const shelved = yield* stage(0, 0.6, shelving(rows));
  const restarts = restartsIn(shelved, rows);
  const labels = new Map<string, Gathered>();
  let numbering = 0;
  const gather = (one: Shelved): void => {
    if (restarts.has(one.index)) numbering++;
    for (const location of one.locations) {
      const own = upTo(location, kind === 'box' ? isOuter : isFolder);
      const places = own.length ? placesIn(own) : [];
      for (const place of places) {
        const label = labels.get(`${numbering} ${place}`) ?? { place, titles: [], owner: one, folders: [] };
        labels.set(`${numbering} ${place}`, label);
        if (kind === 'folder') {
          titleFolder(label, one, rows);
          continue;
        }
        const folder = location.findLast(isFolder);
        const top = rows[one.series];
        const title = !top || (one.series === one.index && folder) ? '' : titleText(top.node);
        if (title && !label.titles.includes(title)) label.titles.push(title);
        if (folder && places.length === 1) label.folders.push(...numbersIn(folder.number));
      }
    }
  };
  yield* stage(0.6, 1, taking(shelved, gather));
  const collection = childNamed(rootOf(doc).node, 'archdesc');
  const own = collection
    ? locationsOf(collection).map((location) => upTo(location, kind === 'box' ? isOuter : isFolder))
    : [];
  const listed = new Set([...labels.values()].map(({ place }) => place));
  const unlisted = own
    .flatMap((location) => (location.length ? placesIn(location) : []))
    .filter((place) => !listed.has(place));
  return [
    ...unlisted.map((place) => ({ place, lines: [] })),
    ...[...labels.values()].map(({ place, titles, folders }) => ({
      place,
      lines: [titles.join('; '), foldersText(folders)].filter(Boolean),
    })),
  ];
}

const plainNumber = (number: string): string =>
  number
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d)/, '');

/** The ways to ask for the box of a label: "Box OV 7" is found by all of that, by "OV 7" and by "7". */
function namesOfBox({ place }: Label): string[] {
  const words = itemAt(place.split(','), 0).split(' ');
  return words[0] === 'Folder' ? [] : words.map((_, from) => plainNumber(words.slice(from).join(' ')));
}

/** The labels that are for `boxes`, a list such as "19-20, 24", or all of them if that is blank. */
export function labelsFor(labels: Label[], boxes: string = ''): Label[] {
  if (!boxes.trim()) return labels;
  const wanted = new Set(numbersIn(boxes.trim()).map(plainNumber));
  return labels.filter((label) => namesOfBox(label).some((name) => wanted.has(name)));
}

const MOST_BOXES_NAMED = 20;

/** Says which of `boxes` have none of `labels`, or that there are no labels at all. Undefined if nothing is lacking. */
export function lackOfLabels(labels: Label[], kind: 'box' | 'folder', boxes: string = ''): string | undefined {
  if (!boxes.trim()) return labels.length ? undefined : `The finding aid names no ${kind}.`;
  const known = new Set(labels.flatMap(namesOfBox));
  const asked = [...new Set(numbersIn(boxes.trim()))].filter(Boolean);
  const lacking = asked.length ? asked.filter((number) => !known.has(plainNumber(number))) : [boxes.trim()];
  if (!lacking.length) return undefined;
  const others = lacking.length - MOST_BOXES_NAMED;
  const named = either(others > 1 ? [...lacking.slice(0, MOST_BOXES_NAMED), `the ${others} others`] : lacking);
  return `The finding aid has no ${kind === 'folder' ? 'folder in ' : ''}box ${named}.`;
}
