import type { Node } from 'prosemirror-model';
import { elementsIn, plainText, valueIn } from '../document/describe.ts';
import { attribute, nameOf } from '../document/element.ts';

/** One statement of how much there is. */
export interface Extent {
  readonly node: Node;
  /** The number with its unit, as in "17.0 cubic ft.". */
  readonly text: string;
  /** It measures the same papers as the statement before, as the boxes do in "2 linear feet (4 boxes)". */
  readonly isParallel: boolean;
}

const ABOUT = /\b(?:ca?|circa|approx\w*|about|around|over|under|nearly|env|environ|total)\b\.?/gi;

/** The unit that the text of an extent names: whatever words it has besides its number. */
export function unitInText(text: string): string | undefined {
  return /\p{L}.*/u.exec(text.replace(ABOUT, ''))?.[0].replace(/[\s.,;:)]+$/, '');
}

/** The unit that an extent has only as an attribute. */
export function suppliedUnitOf(extent: Node): string | undefined {
  const text = plainText(extent);
  const unit = valueIn(extent, 'unit')?.replaceAll('_', ' ');
  if (!text || unitInText(text)) return undefined;
  const type = valueIn(extent, 'type');
  return unit ?? (type && /^\p{L}+s$/u.test(type) ? type : undefined);
}

export function isParallel(extent: Node): boolean {
  return /\bcarrier\b/i.test(attribute(extent, 'altrender') ?? '') || /^\s*(\(|in\s+\S)/i.test(extent.textContent);
}

/** The tagged extents of a physical description. */
export function extentsIn(physdesc: Node): Extent[] {
  return elementsIn(physdesc)
    .filter((node) => nameOf(node) === 'extent' && plainText(node))
    .map((node, index) => ({
      node,
      text: [plainText(node), suppliedUnitOf(node)].filter(Boolean).join(' '),
      isParallel: index > 0 && isParallel(node),
    }));
}

/** Each amount of a physical description, with its parallel statements: "2 linear feet (4 boxes)", "40 slides". */
export function amountsIn(physdesc: Node): string[] {
  const amounts: string[] = [];
  for (const extent of extentsIn(physdesc)) {
    const text = extent.text.replace(/[\s,;:]+$/, '');
    if (!extent.isParallel) amounts.push(text);
    else amounts.push(`${amounts.pop()} ${/^(\(|in\s)/i.test(text) ? text : `(${text})`}`);
  }
  return amounts;
}
