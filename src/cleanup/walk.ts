import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { isRun, withContent } from '../document/element.ts';
import { isLarge } from '../document/large/stretches.ts';
import type { Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';

/** What was done at a place, in words for the user. */
interface Note {
  readonly rule: string;
  readonly message: string;
  /** Another reading is possible, or something is left to fill in. */
  readonly doubtful?: boolean;
}

/** Where a node stands in the document that a walk started from. */
export interface Site {
  readonly pos: number;
  /** The node as it was, before anything in it changed. */
  readonly original: Node;
  /** The element around it. Runs and entities do not count. */
  readonly parent: Site | undefined;
  readonly notes: Note[];
  /** The node is a wrapper that a fix has just made, and is not in the original document. */
  readonly made?: boolean;
}

/** Returns what replaces a node, or the node itself. The node's descendants have had their step already. */
export type Step = (node: Node, site: Site) => Node | readonly Node[];

export interface Change {
  readonly pos: number;
  readonly before: Node;
  readonly after: readonly Node[];
  readonly notes: readonly Note[];
}

export interface Walked {
  readonly doc: Node;
  /** In document order. */
  readonly changes: readonly Change[];
}

interface WalkOptions {
  /** The positions at which to change anything; all, if absent. */
  readonly chosen?: ReadonlySet<number>;
  /** Visits the content of entities too. One whose content changes is written out. */
  readonly intoEntities?: boolean;
}

const CHILDREN_BETWEEN_PAUSES = 20;

/** Takes `step` at each node but text, from the leaves up, at the cost of one pass. */
export function* walking(doc: Node, step: Step, { chosen, intoEntities }: WalkOptions = {}): Work<Walked> {
  const changes: Change[] = [];

  /**
   * Undefined if nothing changed. `moved` says that the result is not a single node of the original's type, so the
   * parent must be checked again even if it was not chosen.
   */
  function* visit(
    original: Node,
    pos: number,
    parent: Site | undefined,
  ): Work<{ nodes: readonly Node[]; moved: boolean } | undefined> {
    const isEntity = kindOf(original) === 'entity';
    const site: Site = { pos, original, parent, notes: [] };
    const around = isEntity || isRun(original) ? parent : site;
    let children: Node[] | undefined;
    let moved = false;
    let at = pos + 1;
    for (let index = 0; index < original.childCount && (intoEntities || !isEntity); index++) {
      const child = original.child(index);
      const result = child.isText ? undefined : yield* visit(child, at, around);
      if (result) children ??= original.children.slice(0, index);
      if (children) for (const node of result?.nodes ?? [child]) children.push(node);
      moved ||= result?.moved ?? false;
      at += child.nodeSize;
      if (isLarge(original) && index % CHILDREN_BETWEEN_PAUSES === 0) yield at / doc.nodeSize;
    }
    if (isEntity && children) return { nodes: children, moved: true };
    const node = children ? withContent(original, children) : original;
    const result = moved || !chosen || chosen.has(pos) ? step(node, site) : node;
    if (result === original) return undefined;
    const nodes = Array.isArray(result) ? (result as readonly Node[]) : [result as Node];
    if (result !== node) changes.push({ pos, before: node, after: nodes, notes: site.notes });
    return { nodes, moved: (moved && isRun(original)) || nodes.length !== 1 || nodes[0]?.type !== original.type };
  }

  const root = yield* visit(rootOf(doc).node, 0, undefined);
  return { doc: root ? doc.type.create(doc.attrs, root.nodes) : doc, changes: changes.sort((a, b) => a.pos - b.pos) };
}
