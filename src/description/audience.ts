import type { Node } from 'prosemirror-model';
import { childNamed, rootOf, valueIn } from '../document/describe.ts';
import {
  attribute,
  attributesOf,
  isInternal,
  nameOf,
  nodeAt,
  withAttribute,
  withAudience,
  withContent,
} from '../document/element.ts';
import { condensed } from '../document/large/stretches.ts';
import { GROUPS } from '../ead/element-table.ts';
import { marcAnalogOf } from './analogs.ts';

const STAFF_WORDS =
  /^(?:(?:internal|staff)(?:[ _-](?:only|notes?|use|use only))?|private[ _-]note|mnesysinternal|do not publish|unpublished)\W*$/i;
/** A heading has to be plainer than an attribute, since "Staff" and "Unpublished" also head public notes. */
const STAFF_HEADING =
  /^\W*(?:(?:for )?(?:internal|staff)(?: use)? only|for (?:internal|staff) use|internal notes?|staff note|do not publish)\W*$/i;
const VERSION_1_NOTES = ['admininfo', 'add', 'organization'];
const NOTES: ReadonlySet<string> = new Set([...GROUPS.notes, ...VERSION_1_NOTES, 'note', 'p', 'physloc']);
/** A first indicator of 0 means "private" in these MARC fields. */
const PRIVATE_FIELDS = /^(541|561|583)$/;

/** Whether the type or the label of a note, such as "internal", says that it is not for readers. */
export const callsItStaffOnly = (words: string | undefined): boolean => STAFF_WORDS.test(words ?? '');

/** Whether a note says in some other way than by its audience that it is not for readers. */
function seemsForStaff(node: Node): boolean {
  if (!NOTES.has(nameOf(node))) return false;
  const first = node.firstChild;
  if (first && nameOf(first) === 'head' && STAFF_HEADING.test(first.textContent)) return true;
  if (!attributesOf(node).length) return false;
  if (['type', 'label', 'altrender'].some((key) => callsItStaffOnly(valueIn(node, key)))) return true;
  const analog = marcAnalogOf(node);
  return !!analog && PRIVATE_FIELDS.test(analog.tag) && analog.indicators.startsWith('0');
}

/** Whether `node` and all that is in it must be kept from readers. In doubt, it must. */
export const isForStaff = (node: Node): boolean => isInternal(node) || seemsForStaff(node);

/** Whether the node at `pos` is for staff, by its own mark or by that of a part around it. */
export function isForStaffAt(doc: Node, pos: number): boolean {
  const $pos = doc.resolve(pos);
  const around = Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1));
  return [...around, nodeAt(doc, pos)].some(isPrivate);
}

/** Whether `node` is for staff as one part. A mark on the finding aid as a whole does not count. */
export const isPrivate = (node: Node): boolean => isForStaff(node) && !/^(ead|archdesc)$/.test(nameOf(node));

/** Whether the finding aid as a whole is marked for staff only. */
export function isAllForStaff(doc: Node): boolean {
  const collection = childNamed(rootOf(doc).node, 'archdesc');
  return isInternal(rootOf(doc).node) || (!!collection && isInternal(collection));
}

/** Whether `node` is there for searching and sorting, and not to be read. */
export const isUndisplayed = (node: Node): boolean =>
  /^\s*no[ _-]?display\s*$/i.test(attribute(node, 'altrender') ?? '');

/** Whether readers do not see `node`, for either reason. */
export const isKeptFromReaders = (node: Node): boolean => isForStaff(node) || isUndisplayed(node);

/** The element `part`, which is taken out of `whole`, marked so that it stays hidden in the same ways. */
export function hiddenLike(whole: Node, part: Node): Node {
  const marked = isForStaff(whole) ? withAudience(part, true) : part;
  return isUndisplayed(whole) ? withAttribute(marked, 'altrender', attribute(whole, 'altrender')) : marked;
}

/** `node` without the parts in it that are `hidden`. It is `node` itself if there are none. */
export function without(hidden: (part: Node) => boolean, node: Node): Node {
  if (node.isText) return node;
  const kept = node.children.filter((child) => child.isText || !hidden(child)).map((child) => without(hidden, child));
  const isSame = kept.length === node.childCount && kept.every((child, index) => child === node.child(index));
  return isSame ? node : withContent(node, kept);
}

/** A collection or component with only its overview and heading, as far as readers may see them. */
export function publicOverviewOf(unit: Node): Node {
  const own = condensed(unit).filter((child) => /^(did|head)$/.test(nameOf(child)));
  return without(isPrivate, withContent(unit, own));
}
