import type { Node } from 'prosemirror-model';
import { childNamed, rootOf } from '../document/describe.ts';
import { renumbered, tooDeep } from '../document/edits/components.ts';
import type { Declined, Edit } from '../document/edits/edit.ts';
import { REARRANGED } from '../document/edits/marks.ts';
import { setNode, setRoot } from '../document/edits/rebuild.ts';
import {
  createElement,
  isComponent,
  isRun,
  nameOf,
  nodeAt,
  withContent,
  withoutLayout,
  type Placed,
} from '../document/element.ts';
import { hasMoreFaults, placeFor } from '../document/fit.ts';
import { isLarge, placedFrom, stretchesOf } from '../document/large/stretches.ts';
import { complete, type Work } from '../document/large/work.ts';
import { componentNameIn } from '../ead/grammar.ts';
import type { Habits } from './habits.ts';

export type Side = 'before' | 'after' | 'inside';

/** Changes to many components, by their positions. */
export interface Plan {
  /** What becomes of a component, given with the changes inside it made. Undefined removes it. */
  readonly changes?: ReadonlyMap<number, (component: Node) => Node | undefined>;
  /** The plan moves, pastes or removes components, rather than only changing their facts or adding new ones. */
  readonly rearranges?: boolean;
  /** Components to put at one place. Without `at`, that is the end of the collection's container list. */
  readonly insert?: { readonly nodes: readonly Node[]; readonly at?: number; readonly side: Side };
}

/** A new component. It gets its tag where it is put. */
export function newComponent(level: string | undefined, children: readonly Node[] = []): Node {
  return createElement('c', [createElement('did', [createElement('unittitle')]), ...children], {
    attributes: level ? { level } : {},
  });
}

const COMPONENTS_BETWEEN_PAUSES = 100;

class Stop extends Error {
  constructor(readonly declined: Declined) {
    super(declined.reason);
  }
}

function checked(parent: Node, children: readonly Node[]): Node {
  const changed = withContent(parent, children);
  if (!hasMoreFaults(changed, parent)) return changed;
  throw new Stop({
    reason:
      'That would leave column headings or an inner list with no component below them. Keep one component there, or first delete the headings or the list in Write.',
  });
}

/** The root as a plan leaves it, at the cost of one pass. */
export function* reshaping(root: Node, plan: Plan, { numbered }: Pick<Habits, 'numbered'>): Work<Node | Declined> {
  const { changes, insert } = plan;
  const targets = [...(changes?.keys() ?? []), ...(insert?.at === undefined ? [] : [insert.at])].sort((a, b) => a - b);
  let next = 0;
  const upcoming = (): number => targets[next] ?? Infinity;

  function fitted(parent: Node): Work<Node[]> {
    const sibling = parent.children.find(isComponent);
    const name = componentNameIn(nameOf(parent), sibling ? nameOf(sibling) !== 'c' : numbered);
    return underTag(insert!.nodes, name);
  }

  /** `nodes` renumbered from `name` down, and without their indentation. */
  function* underTag(nodes: readonly Node[], name: string | undefined): Work<Node[]> {
    const named: Node[] = [];
    for (const node of nodes) {
      // The children of a large component are renumbered separately, so that the work can pause between them.
      const apart = isComponent(node) && isLarge(node);
      const own = isComponent(node) ? renumbered(apart ? withContent(node, []) : node, name) : node;
      if (!own) throw new Stop(tooDeep(reshapeList(plan, { numbered: false })));
      const bare = isRun(own) ? own : withoutLayout(own);
      named.push(apart ? withContent(bare, yield* underTag(node.children, componentNameIn(name!, true))) : bare);
      if (named.length % COMPONENTS_BETWEEN_PAUSES === 0) yield named.length / nodes.length;
    }
    return named;
  }

  function* filled(parent: Node): Work<Node> {
    return checked(parent, [...parent.children, ...(yield* fitted(parent))]);
  }

  /** What stands in the place of a child. */
  function* replacing(parent: Node, { node: child, pos }: Placed): Work<readonly Node[]> {
    while (upcoming() === pos) next++;
    let node: Node | undefined = upcoming() < pos + child.nodeSize ? yield* visit(child, pos) : child;
    const side = insert?.at === pos ? insert.side : undefined;
    if (side === 'inside') node = yield* filled(node);
    const change = changes?.get(pos);
    if (change) node = change(node);
    const own = node ? [node] : [];
    if (side === 'before') return [...(yield* fitted(parent)), ...own];
    return side === 'after' ? [...own, ...(yield* fitted(parent))] : own;
  }

  function* visit(parent: Node, start: number): Work<Node> {
    const rows: (readonly Node[])[] = [];
    let taken = 0;
    for (const { stretch, offset, index } of stretchesOf(parent.content)) {
      const pos = start + 1 + offset;
      if (upcoming() >= pos + stretch.size) continue;
      const made: (readonly Node[])[] = [];
      for (const child of placedFrom(pos, stretch.nodes)) made.push(yield* replacing(parent, child));
      rows.push(parent.children.slice(taken, index), made.flat());
      taken = index + stretch.nodes.length;
      yield next / targets.length;
    }
    return checked(parent, ([] as Node[]).concat(...rows, parent.children.slice(taken)));
  }

  function* appended(outer: Node): Work<Node> {
    const inner =
      nameOf(outer) === 'ead'
        ? childNamed(outer, 'archdesc')
        : outer.children.findLast((child) => nameOf(child) === 'dsc');
    if (inner)
      return withContent(outer, outer.children.with(outer.children.lastIndexOf(inner), yield* appended(inner)));
    if (nameOf(outer) === 'dsc') return yield* filled(outer);
    const index = placeFor(outer, 'dsc');
    if (index === undefined)
      throw new Stop({ reason: 'The finding aid has no description of the collection to add components to.' });
    const list = yield* filled(createElement('dsc', [], { attributes: { type: 'combined' } }));
    return withContent(outer, outer.children.toSpliced(index, 0, list));
  }

  try {
    const changed = yield* visit(root, 0);
    return insert && insert.at === undefined ? yield* appended(changed) : changed;
  } catch (error) {
    if (error instanceof Stop) return error.declined;
    throw error;
  }
}

/** Carries out a plan as one step. */
export function reshapeList(plan: Plan, habits: Pick<Habits, 'numbered'>): Edit {
  return (tr) => {
    // One cell, which is the usual case, needs no pass over the list.
    const [only] = plan.changes?.size === 1 && !plan.insert ? plan.changes : [];
    const changed = only?.[1](nodeAt(tr.doc, only[0]));
    if (only && changed) return setNode(tr, only[0], changed);
    const root = complete(reshaping(rootOf(tr.doc).node, plan, habits));
    return 'reason' in root ? root : setRoot(REARRANGED.set(tr, !!plan.rearranges), root);
  };
}
