import type { Node } from 'prosemirror-model';
import { childrenOf, containersOf, plainText, rootOf } from '../../document/describe.ts';
import type { Placed } from '../../document/edit.ts';
import { isComponent, isContainer, isElement, nameOf, ruleOf } from '../../document/element.ts';
import { GROUPS } from '../../ead/grammar.ts';
import { fold, hasAll, termsOf } from '../controls/search.ts';

export interface Row extends Placed {
  readonly depth: number;
  /** Undefined for a row with nothing below it. */
  readonly expanded: boolean | undefined;
  readonly place: number;
  readonly siblings: number;
}

/** Whether `node` has a row below that of `parent`. A component's own notes do not: they are on its page. */
function isListed(node: Node, parent: Node): boolean {
  if (isComponent(node) || nameOf(node) === 'dsc') return true;
  if (isComponent(parent) || !isContainer(node)) return false;
  return GROUPS.notes.has(nameOf(node)) || /^(div|titlepage)$/.test(nameOf(node)) || !ruleOf(node);
}

const listedIn = (parent: Placed): Placed[] => childrenOf(parent).filter(({ node }) => isListed(node, parent.node));

function topRows(doc: Node): Placed[] {
  return childrenOf(rootOf(doc))
    .flatMap((part) => (nameOf(part.node) === 'archdesc' && part.node.childCount ? childrenOf(part) : part))
    .filter(({ node }) => isElement(node));
}

/** The rows in sight. `toggled` has the positions of those that the user has opened or closed. */
export function outlineRows(doc: Node, toggled: ReadonlyMap<number, boolean>): Row[] {
  const rows: Row[] = [];
  (function add(parts: readonly Placed[], depth: number): void {
    parts.forEach(({ node, pos }, index) => {
      const parent = node.children.some((child) => isListed(child, node));
      const expanded = parent ? (toggled.get(pos) ?? nameOf(node) === 'dsc') : undefined;
      rows.push({ node, pos, depth, expanded, place: index + 1, siblings: parts.length });
      if (expanded) add(listedIn({ node, pos }), depth + 1);
    });
  })(topRows(doc), 0);
  return rows;
}

const searchTexts = new WeakMap<Node, string>();

function searchText(node: Node): string {
  let text = searchTexts.get(node);
  if (text === undefined) {
    const own = node.inlineContent ? [node] : node.children.filter((child) => !isListed(child, node));
    searchTexts.set(node, (text = fold([containersOf(node), ...own.map(plainText)].join(' '))));
  }
  return text;
}

/** A flat list of the sections and components whose own text, or whose `title`, has every word of `query`. */
export function searchRows(doc: Node, query: string, title: (node: Node) => string): Row[] {
  const terms = termsOf(query);
  const found: Placed[] = [];
  (function search(parts: readonly Placed[]): void {
    for (const part of parts) {
      const text = isComponent(part.node)
        ? searchText(part.node)
        : `${fold(title(part.node))} ${searchText(part.node)}`;
      if (hasAll(text, terms)) found.push(part);
      search(listedIn(part));
    }
  })(topRows(doc));
  return found.map((part, index) => ({
    ...part,
    depth: 0,
    expanded: undefined,
    place: index + 1,
    siblings: found.length,
  }));
}

/** The innermost row that holds `pos`, or -1. */
export function rowAt(rows: readonly Row[], pos: number): number {
  return rows.findLastIndex((row) => row.pos <= pos && pos < row.pos + row.node.nodeSize);
}
