import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import type { Flavour } from '../../ead/flavour.ts';
import { toIdentifier, toXmlText } from '../../ead/values.ts';
import { childNamed, plainText } from '../describe.ts';
import { assign, attributesOf, nameOf, nodeAt, toCommentText } from '../element.ts';
import { flavourOf } from '../file-facts.ts';
import { claimId, idOf, idsIn, redirectReferences } from '../ids.ts';
import { kindOf } from '../schema.ts';
import { select } from '../selector.ts';
import type { Edit } from './edit.ts';
import { hasStaffPart, isForStaff } from '../staff-marks.ts';

function put(tr: Transaction, pos: number, name: string, value: string | undefined): undefined {
  const before = attributesOf(nodeAt(tr.doc, pos));
  const after = assign(before, name, value);
  if (after !== before) tr.setNodeAttribute(pos, 'attributes', after);
}

/** Sets an attribute, or removes it. The value is the user's to choose: the validator says if it is wrong. */
export function setAttribute(pos: number, name: string, value: string | undefined): Edit {
  return (tr) => {
    const oldId = name === 'id' ? idOf(nodeAt(tr.doc, pos)) : undefined;
    const clean = value === undefined ? undefined : toXmlText(value);
    // Links follow an id that is renamed, unless they could be meant for another element.
    const newId = clean?.trim();
    const follows = oldId && newId && !/\s/.test(newId) && !idsIn(tr.doc).has(newId);
    put(tr, pos, name, clean);
    if (follows && !idsIn(tr.doc).has(oldId)) redirectReferences(tr, (id) => (id === oldId ? newId : id));
    return undefined;
  };
}

/** The title or heading of `node`. An id is public, so there is none if any of it is for staff. */
function wordsForId(node: Node): string {
  const title = select({ node, pos: 0 }, 'did/unittitle, head').find((placed) => plainText(placed.node))?.node;
  const did = childNamed(node, 'did');
  return title && !hasStaffPart(title) && !(did && isForStaff(did)) ? plainText(title) : '';
}

/** A free id for `node`, made from its title. It is added to `taken`. */
export function linkId(node: Node, taken: Set<string>, flavour: Flavour): string {
  const words = wordsForId(node)
    .toLowerCase()
    .normalize('NFD')
    .match(/[a-z0-9]+/g);
  return claimId(toIdentifier(words?.slice(0, 4).join('-') ?? nameOf(node), flavour), taken);
}

/** Points the link at `pos` to the element at `target`, which gets an id if it has none. */
export function linkTo(pos: number, target: number): Edit {
  return (tr) => {
    const node = nodeAt(tr.doc, target);
    const id = idOf(node) || linkId(node, idsIn(tr.doc), flavourOf(tr.doc));
    if (!idOf(node)) put(tr, target, 'id', id);
    return put(tr, pos, 'target', id);
  };
}

/** Changes the text of a comment or an instruction. */
export function setAsideText(pos: number, text: string): Edit {
  return (tr) => {
    const clean = toXmlText(text);
    if (kindOf(nodeAt(tr.doc, pos)) === 'comment') tr.setNodeAttribute(pos, 'text', toCommentText(clean));
    else if (/^(?!xml(\s|$))[A-Za-z_][\w.-]*(\s|$)/i.test(clean) && !clean.includes('?>'))
      tr.setNodeAttribute(pos, 'text', clean);
    else return { reason: 'An instruction must start with a name, and cannot hold “?>”.' };
    return undefined;
  };
}
