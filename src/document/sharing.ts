import type { Node } from 'prosemirror-model';
import { withContent } from './element.ts';
import { fileOf, type FileFacts } from './file-facts.ts';

function sharedNode(old: Node, fresh: Node): Node {
  if (old.isText || !old.sameMarkup(fresh)) return old.eq(fresh) ? old : fresh;
  const [before, after] = [old.children, [...fresh.children]];
  let [start, end] = [0, 1];
  const most = Math.min(before.length, after.length);
  for (; start < most && before[start]!.eq(after[start]!); start++) after[start] = before[start]!;
  for (; start + end <= most && before.at(-end)!.eq(after.at(-end)!); end++)
    after[after.length - end] = before.at(-end)!;
  if (start === before.length && start === after.length) return old;
  if (start + end <= most) after[start] = sharedNode(before[start]!, after[start]!);
  return withContent(old, after);
}

const outline = ({ flavour, encoding, prolog, epilog, doctype }: FileFacts): string =>
  JSON.stringify([flavour, encoding.name, prolog, epilog, [...(doctype?.files ?? [])]]);

/** `fresh`, which was read anew, with the very nodes of `old` where they are equal, so that caches and undo stay small. */
export function sharing(old: Node, fresh: Node): Node {
  const file = outline(fileOf(old)) === outline(fileOf(fresh)) ? fileOf(old) : fileOf(fresh);
  return fresh.type.create({ file }, sharedNode(old.firstChild!, fresh.firstChild!));
}
