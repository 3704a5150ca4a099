import type { Node } from 'prosemirror-model';
import { hiddenLike } from '../description/audience.ts';
import { kindOfContainer } from '../description/containers.ts';
import { attribute, createElement, nameOf, textNodes, withAttribute, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import type { Step } from './walk.ts';

const LABELS: Readonly<Record<string, string>> = {
  box: 'box(?:es)?|bx',
  folder: 'folders?|fldrs?|fol|f',
  volume: 'volumes?|vols?|v',
  reel: 'reels?',
  carton: 'cartons?|ctn',
  drawer: 'drawers?',
  item: 'items?',
};
const labeled = (type: string): string => `(?:${LABELS[type]})(?:[.:]\\s*|\\s+)(?:no\\.?\\s*|#\\s*)?`;
const NUMBER = '[A-Z]{0,3}[- ]?\\d+[a-z]?';
const NUMBERS = `${NUMBER}(?:\\s*[-–,]\\s*${NUMBER})*`;
const ONE_LABEL = Object.keys(LABELS).map((type) => [type, new RegExp(`^${labeled(type)}(${NUMBERS})$`, 'i')] as const);
const BOTH_LABELS = new RegExp(`^(?:${labeled('box')})?(${NUMBER})[\\s,;:/]+${labeled('folder')}(${NUMBERS})$`, 'i');
const BOTH_NUMBERS = new RegExp(`^(${NUMBER})\\s*[/.:-]\\s*(${NUMBERS})$`, 'i');

const textOf = (node: Node): string | undefined =>
  nameOf(node) === 'container' && node.childCount === 1 ? node.child(0).text?.trim() : undefined;
const holding = (container: Node, type: string, text: string): Node =>
  withContent(
    kindOfContainer(container) === type ? container : withAttribute(container, 'type', type),
    textNodes(text),
  );

export const stripContainerLabels: Step = (node) => {
  const text = textOf(node);
  if (!text) return node;
  for (const [type, pattern] of ONE_LABEL) {
    const number = [type, ''].includes(kindOfContainer(node)) ? pattern.exec(text)?.[1] : undefined;
    if (number) return holding(node, type, number);
  }
  return node;
};

export const splitBoxFolder: Step = (node) => {
  const text = textOf(node);
  const both = kindOfContainer(node) === 'box-folder';
  const found =
    text &&
    (both || /^(box)?$/.test(kindOfContainer(node))) &&
    (BOTH_LABELS.exec(text) ?? (both && BOTH_NUMBERS.exec(text)));
  if (!found) return node;
  const audience = attribute(node, 'audience');
  const parent = attribute(node, 'id');
  const attributes = { type: 'folder', ...(audience && { audience }), ...(parent && { parent }) };
  const box = /folder/i.test(attribute(node, 'label') ?? '') ? withAttribute(node, 'label', 'Box') : node;
  return [
    holding(box, 'box', itemAt(found, 1)),
    hiddenLike(node, createElement('container', found[2], { inline: node.isInline, attributes })),
  ];
};
