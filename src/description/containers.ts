import type { Node } from 'prosemirror-model';
import { fieldsOf, plainText, valueIn } from '../document/describe.ts';
import { attribute } from '../document/element.ts';
import { idOf } from '../document/ids.ts';
import { valueName } from '../ead/attribute-names.ts';

/** One box, folder, reel or the like, or a range of them. */
export interface Container {
  /** In lowercase, or '' if nothing says. */
  readonly kind: string;
  /** As it is written, without a word for its kind: "3", "1-4", "OV 2". */
  readonly number: string;
  /** What its label adds, such as "restricted". */
  readonly remark: string | undefined;
  readonly node: Node;
}

/** Where one part of the papers is kept, from the outside in: a box, then a folder. */
export type Location = readonly Container[];

/** The words for each kind of container, by how far inside it is. Kinds of one depth do not hold each other. */
const DEPTHS: readonly string[] = [
  'shelf range cabinet case map-case mapcase flat-file flatfile',
  'box carton drawer tube roll reel oversize package crate bundle portfolio tray',
  'folder file envelope binder album volume',
  'item page frame folio leaf sheet',
];
const BOX_DEPTH = 1;
const FOLDER_DEPTH = 2;
const DEPTH_OF: ReadonlyMap<string, number> = new Map(
  DEPTHS.flatMap((words, depth) => words.split(' ').map((word) => [word, depth] as const)),
);
const SHORT_FORMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    bx: 'box',
    boxes: 'box',
    f: 'folder',
    fol: 'folder',
    fldr: 'folder',
    vol: 'volume',
    v: 'volume',
    ctn: 'carton',
  }),
);

/** The known kind of container that a word names, in the singular or the plural. */
export function containerKindIn(word: string | undefined): string | undefined {
  const plain =
    word
      ?.trim()
      .toLowerCase()
      .replace(/[.:]+$/, '')
      .replace(/[ _]/g, '-') ?? '';
  if (/^box[-./:]*folder$/.test(plain)) return 'box-folder';
  return [plain, plain.replace(/s$/, '')]
    .map((form) => SHORT_FORMS.get(form) ?? form)
    .find((form) => DEPTH_OF.has(form));
}

/** How far inside a kind of container is. An "oversize-folder" goes by its last word. Undefined if it is not known. */
function depthOf(kind: string): number | undefined {
  return DEPTH_OF.get(kind) ?? DEPTH_OF.get(/(box|drawer|folder|volume)$/.exec(kind)?.[0] ?? '');
}

/** Whether a container stands on a shelf by itself, as a box or a carton does. */
export const isOuter = ({ kind }: Container): boolean => (depthOf(kind) ?? Infinity) <= BOX_DEPTH;
export const isFolder = ({ kind }: Container): boolean => kind.endsWith('folder');
/** Whether a container is wound film or paper, which has no folders in it. */
export const isReel = ({ kind }: Container): boolean => kind === 'reel' || kind === 'roll';
/** Whether a container is always in another one. An oversize folder or a volume may well lie by itself. */
export const needsBox = ({ kind }: Container): boolean => kind === 'folder' || (depthOf(kind) ?? 0) > FOLDER_DEPTH;

/** The kind that a container's attributes give it. A label counts only if it names a container, or there is no type. */
export function kindOfContainer(node: Node): string {
  const given = attribute(node, 'type');
  if (given === 'box' || given === 'folder') return given;
  const type = valueIn(node, 'type')?.toLowerCase().replaceAll(' ', '_');
  if (type) return /^box[-_./:]*folder$/.test(type) ? 'box-folder' : type;
  return containerKindIn(attribute(node, 'label')) ?? '';
}

/** ArchivesSpace puts the kind of material and a barcode in the label. That is housekeeping, and no remark. */
const HOUSEKEEPING =
  /^(mixed[ _]materials?|text|books|audio|maps|realia|microform|computer[ _]disks|graphic[ _]materials|moving[ _]images|digital[ _]object|accession|unspecified)\b|\d{6}/i;

export function containerOf(node: Node): Container {
  const text = plainText(node);
  const [, word, rest = ''] = /^\d/.test(text) ? [] : (/^(\p{L}+)[.:]?\s+(?:no\.\s*|#)?(.+)$/u.exec(text) ?? []);
  const written = containerKindIn(word);
  const label = valueIn(node, 'label');
  const own = kindOfContainer(node);
  const named = own === 'othertype' && label && !HOUSEKEEPING.test(label) ? label.toLowerCase() : own;
  const kind = (DEPTH_OF.has(named) ? named : (containerKindIn(named) ?? named)) || written || '';
  const isRemark =
    label && !HOUSEKEEPING.test(label) && containerKindIn(label) !== kind && label.toLowerCase() !== kind;
  return { kind, number: written === kind ? rest : text, remark: isRemark ? label : undefined, node };
}

const JOINED = /^(.*?)(\s*[/.:]\s*|\s*-\s*(?!.*[/.:]))(.*)$/;

/** The box, the separator and the folder in the text of a container that has both. */
export function boxAndFolderIn(text: string): [box: string, separator: string | undefined, folder: string] {
  const [, box, separator, folder] = JOINED.exec(text) ?? [];
  return [box ?? text, separator, folder ?? ''];
}

const WRITTEN_OUT = /^(?:box\s+)?([^\s,;]+)[\s,;:]+folders?\s+(.+)$/i;

const BOX_AGAIN = /([-–,;]\s*)(\w+)[/.:](?=\w)/g;

/** What one element stands for: itself, or a box and a folder. */
function containersIn(node: Node): Container[] {
  const whole = containerOf(node);
  const [, outer, inner] = /^(box|reel)-(folder|frame|volume|item)$/.exec(whole.kind) ?? [];
  const written = /^(box|box-folder|)$/.test(whole.kind) ? WRITTEN_OUT.exec(whole.number) : null;
  if (!written && !(outer && inner)) return whole.number ? [whole] : [];
  const [box, separator, rest] = written ? [written[1] ?? '', '', written[2] ?? ''] : boxAndFolderIn(whole.number);
  const isJoined = !!separator && /[/.:]/.test(separator);
  // In "1.5-1.7" the box is repeated. A range such as "1.5-2.3" does not say where the first box ends, and stays whole.
  const folder = isJoined
    ? rest.replace(BOX_AGAIN, (all, lead: string, other: string) => (other === box ? lead : all))
    : rest;
  if (isJoined && folder.search(BOX_AGAIN) >= 0) return [whole];
  return [
    { ...whole, kind: outer ?? 'box', number: box },
    { kind: inner ?? 'folder', number: folder, remark: undefined, node },
  ].filter(({ number }) => number);
}

/** `chain` with `next` in it. Undefined if `next` starts another location. */
function holding(chain: Location, next: Container): Location | undefined {
  const depth = depthOf(next.kind);
  const depths = chain.map(({ kind }) => depthOf(kind) ?? -1);
  if (next.kind && chain.some(({ kind }) => kind === next.kind)) return undefined;
  if (depth === undefined || depth > Math.max(...depths)) return [...chain, next];
  if (depth === BOX_DEPTH && chain.some(isOuter)) return undefined;
  // Some lists name the folder before its box.
  return depth < Math.min(...depths) ? [next, ...chain] : [...chain, next];
}

/** Finds the location that ends in the container with this id, in another component. */
type LocationById = (id: string) => Location | undefined;

/** The locations that a unit names itself: by each container's `parent`, or else by their order. */
export function locationsOf(unit: Node, elsewhere?: LocationById): Location[] {
  const nodes = fieldsOf(unit, 'container');
  const chainOf = (node: Node, steps: number): Location => {
    const parent = valueIn(node, 'parent')?.split(/\s+/)[0];
    const sibling =
      parent && steps < nodes.length ? nodes.find((other) => other !== node && idOf(other) === parent) : undefined;
    const outer = sibling ? chainOf(sibling, steps + 1) : parent ? elsewhere?.(parent) : undefined;
    return [...(outer ?? []), ...containersIn(node)];
  };
  const usesParents = nodes.some((node) => attribute(node, 'parent'));
  // ArchivesSpace labels the outermost container of each location, and gives all the others a parent.
  const standsAlone = (node: Node): boolean =>
    usesParents && !attribute(node, 'parent') && HOUSEKEEPING.test(valueIn(node, 'label') ?? '');
  let locations: Location[] = [];
  for (const node of nodes) {
    const own = chainOf(node, 0);
    const [first] = own;
    if (!first) continue;
    if (standsAlone(node)) {
      locations.push(own);
      continue;
    }
    const beforeReel = first.node === node && isFolder(first) && locations.at(-1)?.some(isReel) && locations.at(-2);
    if (beforeReel && beforeReel.every(isOuter)) {
      locations[locations.length - 2] = [...beforeReel, ...own];
      continue;
    }
    const last = locations.at(-1) ?? [];
    const joined = first.node === node && last.length ? holding(last, first) : undefined;
    // A second folder is in the same box as the first.
    const twin = first.node === node && !joined ? last.findIndex(({ kind }) => kind === first.kind) : -1;
    if (joined) locations[locations.length - 1] = [...joined, ...own.slice(1)];
    else locations.push([...last.slice(0, Math.max(twin, 0)), ...own]);
  }
  if (usesParents) {
    const isHeldByOther = (location: Location): boolean =>
      locations.some(
        (other) =>
          other.length > location.length && location.every(({ node }) => other.some((one) => one.node === node)),
      );
    locations = locations.filter((location) => !isHeldByOther(location));
  }
  return locations;
}

/** "Box", "Map case", or '' if the kind is not stated. */
export const containerKindName = (kind: string): string => valueName(kind).replace(/(?<!^Box)[-_]/g, ' ');

/** "Box 1, Folder 2" */
export function locationText(location: Location): string {
  return location.map(({ kind, number }) => `${containerKindName(kind)} ${number}`.trim()).join(', ');
}

const LONGEST_RANGE = 200;

/** Each number in a list or a range: `1-3` gives 1, 2 and 3, and `A08 to A10` gives A08, A09 and A10. */
export function numbersIn(numbers: string): string[] {
  return numbers.split(/\s*[;,]\s*(?:and\s+)?|(?<=\d)\s+(?:and|&)\s+(?=\d)/).flatMap((part) => {
    const [, prefix = '', first = '', last = ''] = /^(\p{L}+ ?|)(\d+)(?:\s*[-–]\s*|\s+to\s+)\1(\d+)$/u.exec(part) ?? [];
    const count = Number(last) - Number(first) + 1;
    if (count < 2 || count > LONGEST_RANGE) return part;
    return Array.from(
      { length: count },
      (_, index) => prefix + String(Number(first) + index).padStart(first.length, '0'),
    );
  });
}
