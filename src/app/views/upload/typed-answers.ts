import type { Node } from 'prosemirror-model';
import { isComponent, nameOf, nodeAt } from '../../../document/element.ts';
import type { Finding } from '../../../validation/finding.ts';
import type { TypedAnswers } from '../../draft/screen.ts';

/** The component or line whose own words an edit at `pos` changes. Its questions may be about something else now. */
function partAround(doc: Node, pos: number): { from: number; to: number } {
  const $pos = doc.resolve(pos);
  let depth = $pos.depth;
  while (depth > 0 && !isComponent($pos.node(depth))) depth--;
  if (!depth && $pos.parent.inlineContent) depth = $pos.depth;
  const isBetweenParts = !depth || isComponent($pos.parent);
  return isBetweenParts ? { from: pos, to: pos } : { from: $pos.before(depth), to: $pos.after(depth) };
}

/** Where a node of `before` is in `after`. Undefined from the first difference between them to the last. */
function placesAfter(before: Node, after: Node): (pos: number) => number | undefined {
  const start = before.content.findDiffStart(after.content);
  const end = before.content.findDiffEnd(after.content);
  if (start === null || !end) return (pos) => pos;
  // Beside a repeated part, the two searches pass each other, and which of the parts is new is not known.
  const overlap = Math.max(0, start - Math.min(end.a, end.b));
  const { from } = partAround(before, start - overlap);
  const { to } = partAround(before, Math.min(end.a + overlap, before.content.size));
  return (pos) => {
    if (pos < from) return pos;
    return pos >= to ? pos + end.b - end.a : undefined;
  };
}

const keyAt = (pos: number, { rule, attribute, message }: Finding): string => [pos, rule, attribute, message].join();

/** What a question about the collection or the header is known by, wherever an edit has moved it. */
function keyAnywhere(doc: Node, { pos, rule, attribute }: Finding): string | undefined {
  const node = nodeAt(doc, pos);
  const $pos = doc.resolve(pos);
  const trail = [...Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1)), node];
  if (trail.some(isComponent)) return undefined;
  return [rule, attribute, ...trail.map(nameOf), node.inlineContent ? node.textContent : ''].join();
}

/**
 * The answers that were `typed`, for those of the questions about `doc` that are still the same. An answer whose place
 * is in doubt is dropped, and never given to another.
 */
export function carriedOver<Asked extends { readonly finding: Finding }>(
  typed: TypedAnswers,
  doc: Node,
  kinds: readonly { readonly asked: readonly Asked[] }[],
): Map<Asked, string> {
  const placeOf = placesAfter(typed.doc, doc);
  const texts = new Map<string, string>();
  for (const [{ finding }, text] of typed.answers) {
    const pos = placeOf(finding.pos);
    if (pos !== undefined) texts.set(keyAt(pos, finding), text);
  }
  for (const [only, ...others] of typed.kinds.map(({ asked }) => asked)) {
    const text = only && !others.length ? typed.answers.get(only) : undefined;
    const key = only && text && keyAnywhere(typed.doc, only.finding);
    if (key) texts.set(key, text);
  }

  const answers = new Map<Asked, string>();
  for (const { asked } of kinds) {
    for (const one of asked) {
      const key = asked.length === 1 ? keyAnywhere(doc, one.finding) : undefined;
      const text = texts.get(keyAt(one.finding.pos, one.finding)) ?? (key && texts.get(key));
      if (text) answers.set(one, text);
    }
  }
  return answers;
}
