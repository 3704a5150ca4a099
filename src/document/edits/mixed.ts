import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { putCursorNear } from '../cursor.ts';
import {
  createRun,
  isRun,
  nodeAt,
  reshape,
  ruleOf,
  spellingOf,
  textNodes,
  withContent,
  withSpelling,
  type SpelledText,
} from '../element.ts';
import { replace, replaceNode } from './edit.ts';

/** `first` with the inline content of `second` after its own, and the spelling of both. */
export function appendLine(first: Node, second: Node, between: string = ''): Node {
  const spelled = (node: Node): readonly SpelledText[] => spellingOf(node).texts ?? [];
  const texts = [...spelled(first), ...spelled(second)];
  const joined = withContent(first, [...first.children, ...textNodes(between), ...second.children]);
  return texts.length ? withSpelling(joined, { texts }) : joined;
}

/** The content of a text element as blocks, so that a list or a table can join it. */
export function asBlocks(node: Node): readonly Node[] {
  if (!node.inlineContent) return node.children;
  const { lead = '', texts } = spellingOf(node);
  return [createRun(node.content, { before: lead, texts })];
}

/** A text element with `blocks` as its content. Neighboring runs merge, and a lone run makes it a text block again. */
export function withBlocks(node: Node, blocks: readonly Node[]): Node {
  const merged: Node[] = [];
  for (const block of blocks) {
    const last = merged.at(-1);
    if (!last || !isRun(last) || !isRun(block)) merged.push(block);
    else merged[merged.length - 1] = appendLine(last, block, last.childCount && block.childCount ? ' ' : '');
  }
  if (!merged.every(isRun)) return withSpelling(reshape(node, merged), { lead: '', texts: undefined });
  const [run] = merged;
  const { before = '', texts } = run ? spellingOf(run) : {};
  return withSpelling(reshape(node, run?.content ?? []), { lead: before, texts });
}

/** Whether `node` is a text element that holds blocks. */
export function isMixed(node: Node): boolean {
  return !node.inlineContent && ruleOf(node)?.holds === 'text';
}

/** Takes out the node at `pos`, which its parent must be able to do without, and leaves the cursor nearby. */
export function takeOut(tr: Transaction, pos: number): void {
  const $pos = tr.doc.resolve(pos);
  if (!isMixed($pos.parent)) {
    replace(tr, pos, pos + nodeAt(tr.doc, pos).nodeSize, []);
    return putCursorNear(tr, pos);
  }
  const parent = withBlocks($pos.parent, $pos.parent.children.toSpliced($pos.index(), 1));
  replaceNode(tr, $pos.before(), parent);
  // Merging takes away the closing position of the run before, and its opening one too if the
  // parent is now a text block.
  const merged = $pos.nodeBefore && isRun($pos.nodeBefore) ? (parent.inlineContent ? 2 : 1) : 0;
  putCursorNear(tr, pos - merged);
}
