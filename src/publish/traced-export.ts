// The file that an export would make, with the element of the draft that each of its elements comes from.

import type { Node } from 'prosemirror-model';
import { isElement, spellingOf, withContent, withSpelling, type Spelling } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { complete } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import type { Flavour } from '../ead/flavour.ts';
import { withoutStylesheet } from '../validation/profile/export.ts';
import { converting } from '../xml/convert.ts';
import { Refusal } from '../xml/refusal.ts';
import { publicCopy } from './public-copy.ts';

/** How a file is exported. */
export interface ExportManner {
  /** Undefined if it is not converted. */
  readonly flavour: Flavour | undefined;
  readonly forReaders: boolean;
  readonly removeStylesheet: boolean;
}

export interface TracedExport {
  readonly doc: Node;
  /** For each element in document order, the number of that element in the draft, or of the nearest around it. */
  readonly origins: readonly number[];
}

/** Spelling stays with an element through every change, so it can carry a mark. The writer passes over it. */
interface Marked extends Spelling {
  readonly origin?: number;
}

function marked({ doc, origins }: TracedExport): Node {
  let number = 0;
  function mark(node: Node): Node {
    const spelling: Marked | undefined = isElement(node) ? { origin: itemAt(origins, number++) } : undefined;
    const filled = node.childCount ? withContent(node, node.children.map(mark)) : node;
    return spelling ? withSpelling(filled, spelling) : filled;
  }
  return mark(doc);
}

function traced(doc: Node): TracedExport {
  const origins: number[] = [];
  function visit(node: Node, outer: number): void {
    const { origin = outer }: Marked = spellingOf(node);
    if (isElement(node)) origins.push(origin);
    for (const child of node.children) visit(child, origin);
  }
  visit(doc, 0);
  return { doc, origins };
}

/** It takes the steps of `preparing`. It cannot pause, and is meant for a worker. */
export function traceExport(
  draft: Node,
  { flavour, forReaders, removeStylesheet }: ExportManner,
): TracedExport | Refusal {
  let file: TracedExport = { doc: draft, origins: traced(draft).origins.map((_, number) => number) };
  if (withoutTemplate(draft) !== draft) file = traced(withoutTemplate(marked(file)));
  if (flavour) {
    // A conversion adds, removes and moves no element.
    const conversion = complete(converting(file.doc, flavour));
    if (conversion instanceof Refusal) return conversion;
    file = { ...file, doc: conversion.doc };
  }
  if (forReaders) file = traced(publicCopy(marked(file)));
  return removeStylesheet ? { ...file, doc: withoutStylesheet(file.doc) } : file;
}
