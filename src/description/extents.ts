import type { Node } from 'prosemirror-model';
import { elementsIn, plainText, valueIn } from '../document/describe.ts';
import { attribute, nameOf } from '../document/element.ts';
import { capitalized, isTellingLabel } from './labels.ts';

/** One statement of how much there is. */
interface Extent {
  readonly node: Node;
  /** The number with its unit, as in "17.0 cubic ft.". */
  readonly text: string;
  /** It measures the same papers as the statement before, as the boxes do in "2 linear feet (4 boxes)". */
  readonly isParallel: boolean;
}

const ABOUT = /\b(?:ca?|circa|approx\w*|about|around|over|under|nearly|env|environ|total)\b\.?/gi;

const NUMBER_WORDS = /\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|twenty|half)\b/gi;
/** The "x" of "20 x 30", and words that describe a unit without naming it. */
const NO_UNIT = /(?<=\d ?)(?:x|by|to)(?= ?\d)|(?<=\d )(?:oversized?|large|small|flat)$/gi;

/** Whether `text` counts anything, in figures or in words. */
export const hasNumber = (text: string): boolean => /\d/.test(text) || text.search(NUMBER_WORDS) >= 0;

/** The unit that the text of an extent names: whatever words it has besides its number. */
export function unitInText(text: string): string | undefined {
  return /\p{L}.*/u
    .exec(text.replace(ABOUT, '').replace(NUMBER_WORDS, '').replace(NO_UNIT, ''))?.[0]
    .replace(/[\s.,;:)]+$/, '');
}

/** The unit that an extent has only as an attribute. */
export function suppliedUnitOf(extent: Node): string | undefined {
  const text = plainText(extent);
  const unit = valueIn(extent, 'unit')?.replaceAll('_', ' ');
  if (!text || unitInText(text) || (unit && text.toLowerCase().includes(unit.toLowerCase()))) return undefined;
  const type = valueIn(extent, 'type')?.replaceAll('_', ' ');
  return unit ?? (type && /^(\p{L}+[ -])?(\p{L}+s|feet|foot|ft\.?)$/u.test(type) ? type : undefined);
}

/** Whether an extent is a number whose unit is left to the words after it. */
export function lacksUnit(node: Node): boolean {
  return nameOf(node) === 'extent' && /^[\d.,]+$/.test(plainText(node)) && !suppliedUnitOf(node);
}

const MEASURES = /^(height|width|depth|length|diameter|duration|weight)$/i;

/** What an extent, a size or a physical detail measures, if only an attribute says it: "Can size", "Height". */
export function measureOf(part: Node): { readonly words: string; readonly attribute: string } | undefined {
  const name = isTellingLabel(part) ? 'label' : MEASURES.test(valueIn(part, 'type') ?? '') && 'type';
  const words = name && valueIn(part, name)?.replace(/\s*:$/, '');
  const isSaid = !words || !plainText(part) || part.textContent.toLowerCase().includes(words.toLowerCase());
  return isSaid ? undefined : { words: capitalized(words), attribute: name };
}

export function isParallel(extent: Node): boolean {
  return /\bcarrier\b/i.test(attribute(extent, 'altrender') ?? '') || /^\s*(\(|in\s+\S)/i.test(extent.textContent);
}

/** Whether the loose text before `part` has opened a parenthesis for it. */
export function followsParenthesis(line: Node, part: Node): boolean {
  const before = line.children[line.children.indexOf(part) - 1];
  return /\(\s*$/.test(before?.text ?? '');
}

function textOf(extent: Node): string {
  const measure = measureOf(extent);
  return [measure && `${measure.words}:`, plainText(extent), suppliedUnitOf(extent)].filter(Boolean).join(' ');
}

/** The tagged extents of a physical description. */
export function extentsIn(physdesc: Node): Extent[] {
  return elementsIn(physdesc)
    .filter((node) => nameOf(node) === 'extent' && plainText(node))
    .map((node, index) => ({
      node,
      text: textOf(node),
      isParallel: index > 0 && (isParallel(node) || followsParenthesis(physdesc, node)),
    }));
}

/** Each amount of a physical description, with its parallel statements: "2 linear feet (4 boxes)", "40 slides". */
export function amountsIn(physdesc: Node): string[] {
  const amounts: string[] = [];
  let previous: Node | undefined;
  for (const extent of extentsIn(physdesc)) {
    const text = extent.text.replace(/[\s,;:]+$/, '');
    if (previous && lacksUnit(previous) && !hasNumber(text)) amounts.push(`${amounts.pop()} ${text}`);
    else if (!extent.isParallel) amounts.push(text);
    else amounts.push(`${amounts.pop()} ${/^(\(|in\s)/i.test(text) ? text : `(${text})`}`);
    previous = extent.node;
  }
  return amounts;
}
