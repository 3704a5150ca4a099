import type { Node } from 'prosemirror-model';
import { attributesOf, isAudience, isInternal, nameOf, spellingOf } from '../../document/element.ts';
import { kindOf } from '../../document/schema.ts';
import { squeezed } from '../../ead/wording.ts';
import { splitName } from '../../xml/reader/start-tag.ts';

/** A comment or a processing instruction. */
export interface Aside {
  readonly kind: 'comment' | 'instruction';
  readonly text: string;
}

export type Child = Source | Aside | string;

/** Declarations for software, which say nothing about the papers. */
const PLUMBING = /^(xmlns$|xmlns:|xsi:|xlink:type$)/;

function attributesIn(node: Node): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const one of attributesOf(node)) {
    if (PLUMBING.test(one.name) || !one.value.trim()) continue;
    if (isAudience(one)) attributes.set('audience', isInternal(node) ? 'internal' : 'external');
    else attributes.set(one.name.replace(/^xlink:/, ''), one.value);
  }
  return attributes;
}

const opensQuotation = (before: Child | undefined): boolean => typeof before === 'string' && /["'“‘«„]$/.test(before);

/**
 * An element of the EAD3 file. Its attributes and children are _taken_ from it as they find their places, so whatever
 * is left over can be seen, and is never dropped.
 */
export class Source {
  readonly kind = 'source';
  readonly name: string;
  readonly attributes: Map<string, string>;
  isInternal: boolean;
  private listed: Child[] | undefined;

  /** `prefix` is that of EAD3's elements in this file. */
  constructor(
    readonly node: Node,
    readonly pos: number,
    private readonly prefix: string,
    readonly followsQuotationMark: boolean = false,
  ) {
    const [own, local] = splitName(nameOf(node));
    this.name = own === prefix ? local : nameOf(node);
    this.attributes = attributesIn(node);
    this.isInternal = this.attributes.get('audience') === 'internal';
  }

  /** The children that have not been taken, with shared texts written out. */
  get children(): readonly Child[] {
    this.listed ??= this.childrenOf(this.node, this.pos, []);
    return this.listed;
  }

  /** The text of the children that have not been taken, with its spaces as they are. */
  get text(): string {
    return this.children
      .map((child) => (typeof child === 'string' ? child : isSource(child) ? child.text : ''))
      .join('');
  }

  get words(): string {
    return squeezed(this.text);
  }

  /** Whether words stand directly in it. */
  get hasLooseWords(): boolean {
    return this.children.some((child) => typeof child === 'string' && child.trim());
  }

  /** Whether it, or anything in it, is for staff only. */
  get holdsInternal(): boolean {
    return this.isInternal || this.children.some((child) => isSource(child) && child.holdsInternal);
  }

  /** For an element that is taken out of one that is for staff only. */
  markInternal(): void {
    this.isInternal = true;
    this.attributes.set('audience', 'internal');
  }

  value(attribute: string): string | undefined {
    return this.attributes.get(attribute)?.trim();
  }

  takeValue(attribute: string): string | undefined {
    const value = this.value(attribute);
    this.attributes.delete(attribute);
    return value;
  }

  all(...names: readonly string[]): Source[] {
    return this.children.filter(isSource).filter(({ name }) => names.includes(name));
  }

  takeAll(...names: readonly string[]): Source[] {
    return this.take(this.all(...names));
  }

  takeFirst(...names: readonly string[]): Source | undefined {
    return this.take(this.all(...names).slice(0, 1))[0];
  }

  take(chosen: Source[]): Source[] {
    const taken = new Set<Child>(chosen);
    if (taken.size) this.listed = this.children.filter((child) => !taken.has(child));
    return chosen;
  }

  takeRest(): readonly Child[] {
    const rest = this.children;
    this.listed = [];
    return rest;
  }

  private childrenOf(parent: Node, start: number, children: Child[]): Child[] {
    let pos = start + 1;
    if (spellingOf(parent).lead) children.push(' ');
    for (const node of parent.children) {
      const kind = kindOf(node);
      if (spellingOf(node).before) children.push(' ');
      if (kind === 'text') children.push(node.textContent);
      else if (kind === 'element') children.push(new Source(node, pos, this.prefix, opensQuotation(children.at(-1))));
      else if (kind === 'comment' || kind === 'instruction') children.push({ kind, text: node.attrs.text as string });
      else this.childrenOf(node, pos, children);
      pos += node.nodeSize;
    }
    if (spellingOf(parent).tail) children.push(' ');
    return children;
  }
}

export const isSource = (child: Child | undefined): child is Source => child instanceof Source;
