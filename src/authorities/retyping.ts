// When the words of a term are retyped, the record that was chosen for it may no longer be the right one. What points to
// that record is set aside, and comes back if the words do.

import type { Node } from 'prosemirror-model';
import { plainText, valueIn } from '../document/describe.ts';
import { type Edit, NOTHING_TO_DO } from '../document/edits/edit.ts';
import { differingChildren } from '../document/edits/rebuild.ts';
import { type Attribute, attribute, attributesOf, isTerm, nameOf, nodeAt, type Placed } from '../document/element.ts';
import { childPos } from '../document/fit.ts';
import { attributeName } from '../ead/attribute-names.ts';
import { quote } from '../ead/wording.ts';
import { keyOf, wordingOf } from './heading.ts';
import { isRecordAddress, takesSubdivisions, vocabularyNamed } from './vocabularies.ts';

type Attributes = readonly Attribute[];

// Typing leaves a term's list of attributes the same object, so that list stands for the term from key to key.

/** Each term as it was before something was set aside. */
const originals = new WeakMap<Attributes, Node>();
/** The terms whose number the user has said to keep. */
const confirmed = new WeakSet<Attributes>();

/** A term whose attributes have to follow its words. */
export interface Retyped {
  readonly pos: number;
  readonly original: Node;
  readonly attributes: Attributes;
}

/** The words of a heading in a fixed order, so that other punctuation or an inverted name is no other heading. */
const wordsIn = (text: string): string => (keyOf(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).toSorted().join(' ');

/** The attributes of `original` that are still known to be true of `words`. */
function attributesFor(original: Node, words: string): Attributes {
  const old = plainText(original);
  if (wordsIn(words) === wordsIn(old)) return attributesOf(original);
  const vocabulary = vocabularyNamed(valueIn(original, 'source') ?? '');
  const isSameMain = wordsIn(wordingOf(words).main) === wordsIn(wordingOf(old).main);
  const keepsSource = isSameMain && (!vocabulary || takesSubdivisions(vocabulary));
  const stale = keepsSource ? /^(authfilenumber|normal)$/ : /^(authfilenumber|normal|source)$/;
  return attributesOf(original).filter(({ name }) => !stale.test(name));
}

function retypedIn(before: Node, { node, pos }: Placed): Retyped[] {
  if (before === node || node.isText || node.isAtom || before.type !== node.type) return [];
  if (isTerm(node)) {
    const own = attributesOf(node);
    if (own !== attributesOf(before) || confirmed.has(own)) return [];
    const original = originals.get(own) ?? before;
    if (!isRecordAddress(valueIn(original, 'authfilenumber') ?? '')) return [];
    return [{ pos, original, attributes: attributesFor(original, plainText(node)) }];
  }
  const [from, toBefore, toAfter] = differingChildren(before, node);
  if (from >= toBefore) return [];
  // One child that has become several was split. Otherwise children correspond by their places, unless they have moved.
  const isSplit = toBefore - from === 1;
  const moved = new Set(before.children.slice(from, toBefore).map(({ content }) => content));
  let at = childPos(node, pos, from);
  return node.children.slice(from, toAfter).flatMap((child, index) => {
    const old = before.maybeChild(isSplit ? from : from + index);
    const found = old && !moved.has(child.content) ? retypedIn(old, { node: child, pos: at }) : [];
    at += child.nodeSize;
    return found;
  });
}

/** The terms with a record's address whose words differ between two documents. It reads only what differs. */
export function retypedTerms(before: Node, after: Node): Retyped[] {
  return retypedIn(before.child(0), { node: after.child(0), pos: 0 });
}

/** Gives retyped terms the attributes that are still true of them. */
export function followWords(terms: readonly Retyped[]): Edit {
  return (tr) => {
    for (const { pos, original, attributes } of terms) {
      if (attributes.length === attributesOf(nodeAt(tr.doc, pos)).length) continue;
      const own = [...attributes];
      originals.set(own, original);
      tr.setNodeAttribute(pos, 'attributes', own);
    }
    return tr.docChanged ? undefined : NOTHING_TO_DO;
  };
}

/** Says what has been set aside from `term`, and why. Undefined if nothing has. */
export function whatWasSetAside(term: Node): string | undefined {
  const original = originals.get(attributesOf(term));
  if (!original || valueIn(term, 'authfilenumber')) return undefined;
  const names = attributesOf(original)
    .filter(({ name }) => attribute(term, name) === undefined)
    .map(({ name }) => attributeName(nameOf(term), name).toLowerCase());
  const removed = `${new Intl.ListFormat('en').format(names)} ${names.length > 1 ? 'were' : 'was'} removed`;
  return `This no longer reads ${quote(plainText(original))}, so its ${removed}.`;
}

/** Puts back what was set aside from the term at `pos`, and leaves it there however its words change. */
export function keepNumber(pos: number): Edit {
  return (tr) => {
    const original = originals.get(attributesOf(nodeAt(tr.doc, pos)));
    if (!original) return NOTHING_TO_DO;
    const attributes = [...attributesOf(original)];
    confirmed.add(attributes);
    tr.setNodeAttribute(pos, 'attributes', attributes);
    return undefined;
  };
}
