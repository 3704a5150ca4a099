import { itemAt } from '../../../document/item-at.ts';
import { NODE, TreeNode, united, type Tree } from '../tree.ts';
import { evaluate, type Item } from './engine.ts';
import { XPathFault } from './fault.ts';
import type { Atom } from './loose.ts';
import type { Index, Path, Program, Query, Selection, Step } from './program.ts';

type Nodes = readonly TreeNode[];

const isNode = (item: Item): item is TreeNode => item instanceof TreeNode;

function addTo<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function passes(node: TreeNode, { isAttribute, nodeType, namespace }: Step): boolean {
  if (isAttribute !== (node.nodeType === NODE.attribute)) return false;
  return (nodeType ?? node.nodeType) === node.nodeType && (namespace === undefined || namespace === node.namespaceURI);
}

function isBelow(node: TreeNode, outer: ReadonlySet<TreeNode>, atAnyDepth: boolean): boolean {
  for (let above = node.parent; above; above = atAnyDepth ? above.parent : null) if (outer.has(above)) return true;
  return false;
}

/** Runs the queries of one rules file on one finding aid. */
export class Evaluator {
  private readonly named = new Map<string, TreeNode[]>();
  private readonly selected = new Map<Selection, Nodes>();
  /** Undefined for an index while it is being made. */
  private readonly indexed = new Map<Index, ReadonlyMap<string, Nodes> | undefined>();
  private ids: Map<string, TreeNode[]> | undefined;

  constructor(
    private readonly program: Program,
    private readonly tree: Tree,
    private readonly fileName: string,
  ) {
    for (const node of tree.nodes) if (node.localName) addTo(this.named, node.localName, node);
  }

  /** What `query` gives for each of `batch`, in one list. Throws if it fails for any of them. */
  ask(query: Query, batch: Nodes): Item[] {
    if (!batch.length) return [];
    const { namespaces, fixed, indexes, keys } = this.program;
    return evaluate(query, this.tree.top, namespaces, {
      batch,
      address: `file:///${encodeURIComponent(this.fileName.toWellFormed())}`,
      fixed: (number) => this.selectOnce(itemAt(fixed, number)),
      candidates: (number, values) => {
        const index = itemAt(indexes, number);
        // A number can equal texts that are spelled in many ways, so for one, all nodes are tried.
        const areTexts = values.every((value) => typeof value === 'string');
        if (areTexts) return this.lookUp([index], values);
        return this.selectOnce(index.selection);
      },
      key: (name, values) => {
        const declared = keys.get(name);
        if (!declared) throw new XPathFault(`it uses the key “${name}”, which is not declared`);
        return this.lookUp(declared, values);
      },
      withIds: (values) => this.withIds(values.flatMap((value) => String(value).split(/[ \t\r\n]+/))),
    });
  }

  /** In document order. */
  select(selection: Selection): Nodes {
    const found = selection.map((path) => this.follow(path));
    return found.length === 1 ? itemAt(found, 0) : united(found);
  }

  private selectOnce(selection: Selection): Nodes {
    const nodes = this.selected.get(selection) ?? this.select(selection);
    this.selected.set(selection, nodes);
    return nodes;
  }

  private follow(path: Path): Nodes {
    const { top, nodes: all } = this.tree;
    if ('query' in path)
      return united([this.ask(path.query, path.isEverywhere ? [top, ...all] : [top]).filter(isNode)]);
    let nodes: Nodes = [top];
    for (const step of path.steps) {
      if (!nodes.length) break;
      const outer = new Set(nodes);
      const isAnywhere = step.isAtAnyDepth && outer.has(top);
      const named = step.localName === undefined ? all : (this.named.get(step.localName) ?? []);
      nodes = this.filtered(
        named.filter((node) => passes(node, step) && (isAnywhere || isBelow(node, outer, step.isAtAnyDepth))),
        step,
      );
    }
    return nodes;
  }

  private filtered(nodes: Nodes, { filter }: Step): Nodes {
    if (!filter) return nodes;
    const asked = filter.isOfParents ? [...new Set(nodes.flatMap(({ parent }) => parent ?? []))] : nodes;
    const kept = new Set(this.ask(filter.query, asked));
    return nodes.filter((node) => kept.has(node));
  }

  private lookUp(indexes: readonly Index[], values: readonly Atom[]): Nodes {
    if (!values.length) return [];
    const texts = [...new Set(values.map(String))];
    return united(indexes.flatMap((index) => texts.map((text) => this.byValue(index).get(text) ?? [])));
  }

  private byValue(index: Index): ReadonlyMap<string, Nodes> {
    const known = this.indexed.get(index);
    if (known) return known;
    if (this.indexed.has(index)) throw new XPathFault('it uses a key that depends on itself');
    this.indexed.set(index, undefined);
    try {
      const nodes = new Map<string, TreeNode[]>();
      let owner = this.tree.top;
      for (const item of this.ask(index.values, this.selectOnce(index.selection))) {
        if (isNode(item)) owner = item;
        else addTo(nodes, String(item), owner);
      }
      this.indexed.set(index, nodes);
      return nodes;
    } catch (error) {
      this.indexed.delete(index);
      throw error;
    }
  }

  /** In EAD, every attribute named `id` is an ID, whether or not the file names its grammar. */
  private withIds(ids: readonly string[]): Nodes {
    if (!this.ids) {
      this.ids = new Map();
      for (const { nodeType, value, parent } of this.named.get('id') ?? [])
        if (nodeType === NODE.attribute && parent && value.trim()) addTo(this.ids, value.trim(), parent);
    }
    return united(ids.map((id) => this.ids?.get(id)?.slice(0, 1) ?? []));
  }
}
