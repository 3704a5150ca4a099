import diff from 'fast-diff';
import type { Node } from 'prosemirror-model';
import { attributesOf, isComponent, isElement, nameOf } from '../document/element.ts';
import { kindOf } from '../document/schema.ts';
import { attributeName } from '../ead/attribute-names.ts';
import { plainName } from '../ead/element-names.ts';
import type { Change } from './walk.ts';

/** A stretch of a before-and-after view: taken out, the same, or put in. */
export type Stretch = readonly [change: -1 | 0 | 1, text: string];

const MOST_CHILDREN = 500;
const CONTEXT = 50;

/** Nodes in plain words, with those of their settings that are not in `usual`. */
function sketch(nodes: readonly Node[], usual: ReadonlySet<string>, depth: number = 0): string {
  const listed = depth
    ? nodes.filter((node, index) => !index || !isComponent(node) || !isComponent(nodes[index - 1]!))
    : nodes;
  const parts = listed.slice(0, MOST_CHILDREN).map((node) => {
    if (depth && isComponent(node)) return '[Components]';
    if (node.isText) return node.text!;
    if (kindOf(node) === 'comment') return `[Comment:${node.attrs.text as string}]`;
    if (kindOf(node) === 'entity') return `[Shared text ${node.attrs.name as string}]`;
    if (!isElement(node)) return sketch(node.children, usual, depth);
    const name = nameOf(node);
    const settings = depth ? [] : attributesOf(node).filter(({ name: key, value }) => !usual.has(`${key}=${value}`));
    const label =
      plainName(name) +
      settings.map(({ name: key, value }) => ` (${attributeName(name, key).toLowerCase()} ${value})`).join('');
    const content = depth > 3 ? node.textContent.slice(0, CONTEXT) : sketch(node.children, usual, depth + 1);
    return depth || nodes.length > 1 ? `[${label}${content && `: ${content}`}]` : `${label}: ${content}`;
  });
  return parts.join(nodes[0]?.isInline ? '' : ' ');
}

/** A change as a difference between two short texts. */
export function beforeAndAfter({ before, after }: Change): Stretch[] {
  const settingsOf = (node: Node): string[] => attributesOf(node).map(({ name, value }) => `${name}=${value}`);
  const later = new Set(after.flatMap(settingsOf));
  const usual = new Set(settingsOf(before).filter((setting) => later.has(setting)));
  const stretches = diff(sketch([before], usual), sketch(after, usual), undefined, true);
  return stretches.map(([change, text], index): Stretch => {
    if (change || text.length < CONTEXT * 2.5) return [change, text];
    const start = index ? text.slice(0, CONTEXT) : text.slice(0, text.indexOf(':') + 1).slice(0, CONTEXT);
    return [0, `${start} … ${index < stretches.length - 1 ? text.slice(-CONTEXT) : ''}`.toWellFormed()];
  });
}
