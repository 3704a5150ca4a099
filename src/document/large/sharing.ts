import type { Attrs, Node } from 'prosemirror-model';
import { withContent } from '../element.ts';
import { fileOf, type FileFacts } from '../file-facts.ts';

/** Elements that are spelled alike share their attributes, so each pair of those is compared only once. */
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
  const [before, after] = [old.children, [...fresh.children]];
  let [start, end] = [0, 1];
  const most = Math.min(before.length, after.length);
  for (; start < most && equal(before[start]!, after[start]!); start++) after[start] = before[start]!;
  for (; start + end <= most && equal(before.at(-end)!, after.at(-end)!); end++)
    after[after.length - end] = before.at(-end)!;
  if (start === before.length && start === after.length) return old;
  if (start + end <= most) after[start] = sharedNode(before[start]!, after[start]!, equal);
  return withContent(old, after);
}

const outline = ({ flavour, encoding, prolog, epilog, doctype }: FileFacts): string =>
  JSON.stringify([flavour, encoding.name, prolog, epilog, [...(doctype?.files ?? [])]]);

/** `fresh`, which was read anew, with the very nodes of `old` where they are equal, so that caches and undo stay small. */
export function sharing(old: Node, fresh: Node): Node {
  const file = outline(fileOf(old)) === outline(fileOf(fresh)) ? fileOf(old) : fileOf(fresh);
  return fresh.type.create({ file }, sharedNode(old.firstChild!, fresh.firstChild!, equality()));
}
