import type { Node } from 'prosemirror-model';
import type { Block } from '../../../publish/page/container-list.ts';
import { isPrivate } from '../../../description/audience.ts';
import { childrenOf, rootOf } from '../../../document/describe.ts';
import { nameOf, type Placed } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { containing } from '../../../document/large/containing.ts';
import { isLarge } from '../../../document/large/stretches.ts';
import { complete, stage, type Work } from '../../../document/large/work.ts';
import { layingOut, type PageOptions } from '../../../publish/page/page.ts';

/** The reader's page, and beside it what only the archivist is told. Nothing of that is in the page's own HTML. */
export interface PreviewPage {
  readonly doc: Node;
  readonly blocks: readonly Block[];
  /** The staff-only parts that are left out in or after a block, by the index of that block. */
  readonly leftOut: ReadonlyMap<number, readonly Placed[]>;
}

const hasPrivate = containing(isPrivate);

/** The outermost staff-only parts of `parent`, in order. A staff-only header is a convention, and is not counted. */
function* findingPrivate(parent: Placed, found: Placed[], size: number): Work<void> {
  for (const [index, child] of childrenOf(parent).entries()) {
    const { node, pos } = child;
    if (node.isText) continue;
    if (isPrivate(node)) {
      if (nameOf(node) !== 'eadheader') found.push(child);
    } else if (!isLarge(node) || hasPrivate(node)) yield* findingPrivate(child, found, size);
    if (index % 200 === 199) yield pos / size;
  }
}

export function* previewing(doc: Node, options: PageOptions): Work<PreviewPage> {
  const blocks = yield* stage(0, 0.8, layingOut(doc, { ...options, placed: true }));
  const parts: Placed[] = [];
  yield* stage(0.8, 1, findingPrivate(rootOf(doc), parts, doc.nodeSize));
  const leftOut = new Map<number, Placed[]>();
  let index = 0;
  let next = 0;
  for (const part of parts) {
    for (; next < blocks.length; next++) {
      const { pos } = itemAt(blocks, next);
      if (pos === undefined) continue;
      if (pos > part.pos) break;
      index = next;
    }
    const own = leftOut.get(index) ?? [];
    own.push(part);
    leftOut.set(index, own);
  }
  return { doc, blocks, leftOut };
}

/** The node size of a few hundred components, which are laid out in no time. */
const OPENING_SIZE = 30_000;

/** The first screens of a long finding aid, to read while the whole is laid out. Undefined for a short one. */
export function openingOf(doc: Node, options: PageOptions): PreviewPage | undefined {
  if (doc.nodeSize < OPENING_SIZE * 10) return undefined;
  const { blocks, leftOut } = complete(previewing(doc.cut(0, OPENING_SIZE), options));
  // The last block with a place in the finding aid may have been cut through.
  const end = blocks.findLastIndex(({ pos }) => pos !== undefined);
  return { doc, blocks: blocks.slice(0, Math.max(0, end)), leftOut };
}
