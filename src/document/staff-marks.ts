// Edits must not make public what is for staff, so the marks are read here, below `description/audience.ts`.
import type { Node, ResolvedPos } from 'prosemirror-model';
import { marcIn } from '../ead/analogs.ts';
import { GROUPS } from '../ead/element-table.ts';
import { squeezed } from '../ead/wording.ts';
import { childNamed, valueIn } from './describe.ts';
import { attribute, attributesOf, isInternal, nameOf, withAudience } from './element.ts';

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
export const callsItStaffOnly = (words: string | undefined): boolean => !!words && STAFF_WORDS.test(squeezed(words));

/** Whether a note says in some other way than by its audience that it is not for readers. */
function seemsForStaff(node: Node): boolean {
  if (!NOTES.has(nameOf(node))) return false;
  const heading = childNamed(node, 'head');
  if (heading && STAFF_HEADING.test(squeezed(heading.textContent))) return true;
  if (!attributesOf(node).length) return false;
  if (['type', 'label', 'altrender'].some((key) => callsItStaffOnly(valueIn(node, key)))) return true;
  const analog = marcIn(attribute(node, 'encodinganalog'));
  return !!analog && PRIVATE_FIELDS.test(analog.tag) && analog.indicators.startsWith('0');
}

/** Whether `node` and all that is in it must be kept from readers. In doubt, it must. */
export const isForStaff = (node: Node): boolean => isInternal(node) || seemsForStaff(node);

/** Whether `node` is for staff as one part. A mark on the finding aid as a whole does not count. */
export const isPrivate = (node: Node): boolean => isForStaff(node) && !/^(ead|archdesc)$/.test(nameOf(node));

/** Whether `node` is there for searching and sorting, and not to be read. */
export const isUndisplayed = (node: Node): boolean =>
  /^\s*no[ _-]?display\s*$/i.test(attribute(node, 'altrender') ?? '');

/** Whether readers do not see `node`, for either reason. */
export const isKeptFromReaders = (node: Node): boolean => isForStaff(node) || isUndisplayed(node);

/** Whether `node`, or anything in it, is for staff only. */
export const hasStaffPart = (node: Node): boolean => isForStaff(node) || node.children.some(hasStaffPart);

const nodesAround = ($pos: ResolvedPos): Node[] =>
  Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1));

/** Whether what is put at `$pos` is for staff by a mark around it. A mark on the whole finding aid does not count. */
export function isInStaffPart($pos: ResolvedPos): boolean {
  return nodesAround($pos).some(isPrivate);
}

/** As `isInStaffPart`, for several lines. They do not all land inside a tagged phrase, so its mark does not count. */
export function isInStaffBlock($pos: ResolvedPos): boolean {
  return nodesAround($pos).some((node) => node.isBlock && isPrivate(node));
}

/** The element `part`, which is made from `whole`, marked for staff if `whole` is, however that mark is spelled. */
export function keptForStaff(part: Node, whole: Node): Node {
  return isForStaff(whole) && !isForStaff(part) ? withAudience(part, true) : part;
}
