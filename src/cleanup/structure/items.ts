import type { Node } from 'prosemirror-model';
import { hiddenLike } from '../../description/audience.ts';
import { createElement, createRun, isElement, isRun, nameOf, ruleOf, spellingOf } from '../../document/element.ts';
import { elementType, kindOf, nodeType, schema, type Shape } from '../../document/schema.ts';
import { GRAMMAR } from '../../ead/grammar.ts';

// Fixing sees the content of an element as XML has it: a flat list of items, whatever shape each node has.

export const SPACE: Node = schema.text(' ');
/** White space that had a line break in it. */
export const NEW_LINE: Node = schema.text(' ');

export const isSpace = (item: Node): boolean => item.isText && !/[^ \t\r\n]/.test(item.textContent);
export const hasWords = (item: Node): boolean => /[\p{L}\p{N}]/u.test(item.textContent);
/** A comment, an instruction, or an entity whose text is not at hand. */
export const isAside = (item: Node): boolean => !item.isText && !isElement(item);

export function itemsOf(node: Node): Node[] {
  return node.children.flatMap((child) => {
    const before = child.isInline ? '' : (spellingOf(child).before ?? '');
    const gap = before ? [/[\r\n]/.test(before) ? NEW_LINE : SPACE] : [];
    return [...gap, ...(isRun(child) ? itemsOf(child) : kindOf(child) === 'cdata' ? [] : [child])];
  });
}

export function trimmed(items: readonly Node[]): Node[] {
  const kept = items.slice(
    Math.max(
      0,
      items.findIndex((item) => !isSpace(item)),
    ),
    items.findLastIndex((item) => !isSpace(item)) + 1,
  );
  return kept.map((item, index) => {
    const text = item.text
      ?.replace(index ? /^/ : /^[ \t]+/, '')
      .replace(index < kept.length - 1 ? /$/ : /(?<![ \t])[ \t]+$/, '');
    return text === undefined || text === item.text ? item : schema.text(text);
  });
}

const standsAlone = (item: Node): boolean => ruleOf(item)?.holds === 'elements' && nameOf(item) !== 'linkgrp';

/** `item` as part of a line of text, or as a block. */
export function shaped(item: Node, inline: boolean): Node {
  if (item.isText || item.isInline === inline) return item;
  if (isElement(item)) return filled(item, itemsOf(item), nameOf(item), inline);
  const kind = kindOf(item);
  const shape: Shape = kind === 'entity' ? (inline ? 'inline' : 'container') : inline ? 'inlineLeaf' : 'blockLeaf';
  return nodeType(kind, shape).create(
    { ...item.attrs, spelling: {} },
    kind === 'entity' ? blocksOrLine(itemsOf(item), inline) : null,
  );
}

function blocksOrLine(
  items: readonly Node[],
  inline: boolean,
  isBlock: (item: Node) => boolean = (item) => !item.isText,
): Node[] {
  if (inline) return items.map((item) => shaped(item, true));
  const blocks: Node[] = [];
  let line: Node[] = [];
  const endLine = (): void => {
    if (!line.every(isSpace)) blocks.push(createRun(blocksOrLine(line, true), { before: '' }));
    line = [];
  };
  for (const item of items) {
    if (isBlock(item)) endLine();
    (isBlock(item) ? blocks : line).push(isBlock(item) ? shaped(item, false) : item);
  }
  endLine();
  return blocks;
}

/** `element` with other items, and perhaps another name, in the shape that these call for. */
export function filled(
  element: Node,
  items: readonly Node[],
  name: string = nameOf(element),
  inline: boolean = element.isInline,
): Node {
  const holds = GRAMMAR.get(name)?.holds ?? 'text';
  const asLine = inline || holds === 'empty' || (holds === 'text' && !items.some(standsAlone));
  const children = blocksOrLine(items, asLine, holds === 'text' ? standsAlone : undefined);
  const leaf = holds === 'empty' && !children.length;
  const shape: Shape = inline
    ? leaf
      ? 'inlineLeaf'
      : 'inline'
    : leaf
      ? 'blockLeaf'
      : asLine
        ? 'textblock'
        : 'container';
  const { before, lead, tail, texts, ...spelling } = spellingOf(element);
  const stays = inline === element.isInline;
  const alike = stays && !leaf && asLine === element.inlineContent && (asLine || !element.children.every(isRun));
  return elementType(name, shape).create(
    {
      ...element.attrs,
      name,
      spelling: { ...spelling, ...(stays && { before }), ...(alike && { lead, tail, texts }) },
    },
    children,
  );
}

export function made(name: string, items: readonly Node[], attributes?: Record<string, string>): Node {
  return filled(createElement(name, [], { attributes }), items);
}

/** Whether each child has the shape that its place calls for, as it may not after a change below. */
export function isWellShaped(node: Node): boolean {
  return node.children.every(
    (child) => child.isInline === node.inlineContent && (!isRun(child) || isWellShaped(child)),
  );
}

/** `item` as it moves out of `parent`: still hidden from readers if the parent is. */
export function leaving(parent: Node, item: Node): Node {
  return isElement(item) ? hiddenLike(parent, item) : item;
}
