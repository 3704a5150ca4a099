import type { Node } from 'prosemirror-model';
import { renumbered, tooDeep } from '../document/components.ts';
import { childNamed } from '../document/describe.ts';
import type { Declined, Edit } from '../document/edit.ts';
import { createElement, isComponent, nameOf, withContent, withoutLayout } from '../document/element.ts';
import { hasMoreFaults, placeFor } from '../document/fit.ts';
import { setNode, setRoot } from '../document/rebuild.ts';
import { placedFrom, stretchesOf } from '../document/stretches.ts';
import { componentNameIn } from '../ead/grammar.ts';
import type { Habits } from './habits.ts';

export type Side = 'before' | 'after' | 'inside';

/** Changes to many components, by their positions. */
export interface Plan {
  /** What becomes of a component, given with the changes inside it made. Undefined removes it. */
  readonly changes?: ReadonlyMap<number, (component: Node) => Node | undefined>;
  /** Components to put at one place. Without `at`, that is the end of the collection's container list. */
  readonly insert?: { readonly nodes: readonly Node[]; readonly at?: number; readonly side: Side };
}

class Stop extends Error {}

/** A new component. It gets its tag where it is put. */
export function newComponent(level: string | undefined, children: readonly Node[] = []): Node {
  return createElement('c', [createElement('did', [createElement('unittitle')]), ...children], {
    attributes: level ? { level } : {},
  });
}

/** Carries out a plan at the cost of one pass, as one step. */
export function reshapeList(
  { changes = new Map<number, never>(), insert }: Plan,
  { numbered }: Pick<Habits, 'numbered'>,
  again?: Edit,
): Edit {
  return (tr) => {
    const targets = [...changes.keys(), ...(insert?.at === undefined ? [] : [insert.at])].sort((a, b) => a - b);
    let next = 0;
    let declined: Declined | undefined;
    const stop = (why: Declined): never => {
      declined = why;
      throw new Stop();
    };
    const fitted = (parent: Node): Node[] => {
      const sibling = parent.children.find(isComponent);
      const name = componentNameIn(nameOf(parent), sibling ? nameOf(sibling) !== 'c' : numbered);
      return insert!.nodes.map((node) =>
        withoutLayout(
          renumbered(node, name) ?? stop(tooDeep(again ?? reshapeList({ changes, insert }, { numbered: false }))),
        ),
      );
    };
    const checked = (parent: Node, children: readonly Node[]): Node => {
      const changed = withContent(parent, children);
      return hasMoreFaults(changed, parent)
        ? stop({ reason: 'That would leave a table heading or an inner list without its components.' })
        : changed;
    };
    const filled = (parent: Node): Node => checked(parent, [...parent.children, ...fitted(parent)]);

    /** What stands in the place of the child at `at`. */
    function replacing(parent: Node, child: Node, at: number): Node[] {
      while (targets[next] === at) next++;
      let node: Node | undefined = (targets[next] ?? Infinity) < at + child.nodeSize ? visit(child, at) : child;
      const side = insert?.at === at ? insert.side : undefined;
      if (side === 'inside') node = filled(node);
      if (changes.has(at)) node = changes.get(at)!(node);
      return [
        ...(side === 'before' ? fitted(parent) : []),
        ...(node ? [node] : []),
        ...(side === 'after' ? fitted(parent) : []),
      ];
    }

    function visit(parent: Node, start: number): Node {
      const rows: (readonly Node[])[] = [];
      let taken = 0;
      for (const { stretch, offset, index } of stretchesOf(parent.content)) {
        const pos = start + 1 + offset;
        if ((targets[next] ?? Infinity) >= pos + stretch.size) continue;
        const made = placedFrom(pos, stretch.nodes).flatMap((child) => replacing(parent, child.node, child.pos));
        rows.push(parent.children.slice(taken, index), made);
        taken = index + stretch.nodes.length;
      }
      return checked(parent, ([] as Node[]).concat(...rows, parent.children.slice(taken)));
    }

    function appended(outer: Node): Node {
      const inner =
        nameOf(outer) === 'ead'
          ? childNamed(outer, 'archdesc')
          : outer.children.findLast((child) => nameOf(child) === 'dsc');
      if (inner) return withContent(outer, outer.children.with(outer.children.lastIndexOf(inner), appended(inner)));
      if (nameOf(outer) === 'dsc') return filled(outer);
      const index =
        placeFor(outer, 'dsc') ??
        stop({ reason: 'The finding aid has no description of the collection to add components to.' });
      return withContent(
        outer,
        outer.children.toSpliced(index, 0, filled(createElement('dsc', [], { attributes: { type: 'combined' } }))),
      );
    }

    // One cell, which is the usual case, needs no pass over the list.
    const [only] = changes.size === 1 && !insert ? changes : [];
    const changed = only?.[1](tr.doc.nodeAt(only[0])!);
    if (only && changed) return setNode(tr, only[0], changed);
    try {
      const root = visit(tr.doc.firstChild!, 0);
      return setRoot(tr, insert && insert.at === undefined ? appended(root) : root);
    } catch (error) {
      if (error instanceof Stop) return declined;
      throw error;
    }
  };
}
