import type { Attrs, Node } from 'prosemirror-model';
import { withContent } from '../element.ts';
import { fileOf, type FileFacts } from '../file-facts.ts';

/**
 * A deep comparison of nodes. Elements that are spelled alike share one `attrs` object, so results for those are kept.
 */
function equality(): (a: Node, b: Node) => boolean {
  const twins = new Map<Attrs, Attrs>();
  return function equal(a, b): boolean {
    if (a === b) return true;
    if (a.type !== b.type || a.text !== b.text || a.childCount !== b.childCount) return false;
    if (twins.get(a.attrs) !== b.attrs) {
      if (!a.sameMarkup(b)) return false;
      twins.set(a.attrs, b.attrs);
    }
    return a.children.every((child, index) => equal(child, b.child(index)));
  };
}

function sharedNode(old: Node, fresh: Node, equal: (a: Node, b: Node) => boolean): Node {
  if (old.isText || !old.sameMarkup(fresh)) return equal(old, fresh) ? old : fresh;
  const after = [...fresh.children];
  const most = Math.min(old.childCount, fresh.childCount);
  const fromEnd = (node: Node, count: number): Node => node.child(node.childCount - count);
  let start = 0;
  for (; start < most && equal(old.child(start), fresh.child(start)); start++) after[start] = old.child(start);
  let end = 1;
  for (; start + end <= most && equal(fromEnd(old, end), fromEnd(fresh, end)); end++)
    after[after.length - end] = fromEnd(old, end);
  if (start === old.childCount && start === fresh.childCount) return old;
  if (start + end <= most) after[start] = sharedNode(old.child(start), fresh.child(start), equal);
  return withContent(old, after);
}

const outline = ({ flavour, encoding, prolog, epilog, doctype }: FileFacts): string =>
  JSON.stringify([flavour, encoding.name, prolog, epilog, [...(doctype?.files ?? [])]]);

/**
 * `fresh`, which was read anew, with the very nodes of `old` where they are equal, so that caches and undo stay small.
 */
export function sharing(old: Node, fresh: Node): Node {
  const file = outline(fileOf(old)) === outline(fileOf(fresh)) ? fileOf(old) : fileOf(fresh);
  return fresh.type.create({ file }, sharedNode(old.child(0), fresh.child(0), equality()));
}
