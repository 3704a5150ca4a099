import type { Node } from 'prosemirror-model';
import type { Flavour } from '../../ead/flavour.ts';
import { type Format, formatIn, phrasesFrom, type Piece, PLAIN } from './phrases.ts';
import { styleOf } from './styles.ts';

const BLOCK =
  /^(p|div|h[1-6]|br|ul|ol|li|dt|dd|table|caption|tr|td|th|blockquote|section|article|pre|header|footer|figure|figcaption)$/;

/** What a line is part of. */
interface Standing {
  /** How many lists it is in, and whether the innermost of them is numbered. */
  readonly depth: number;
  readonly ordered: boolean;
  /** The level of the heading that it is, or 0. */
  readonly heading: number;
}

/** A paragraph, a list item or a heading of a pasted page. A table stands among them as a line without words. */
export interface Line extends Standing {
  readonly nodes: readonly Node[];
  readonly table?: HTMLTableElement;
}

const OUTERMOST: Standing = { depth: 0, ordered: false, heading: 0 };

/** A title ranks above the headings of level 1. */
const TITLE_LEVEL = 0.5;

function headingLevelOf(element: Element): number {
  if (element.matches('p.MsoTitle')) return TITLE_LEVEL;
  if (element.getAttribute('role') === 'heading') return Number(element.getAttribute('aria-level')) || 2;
  const level = /^h([1-6])$/.exec(element.localName)?.[1];
  return Number(level ?? (element.localName === 'p' ? styleOf(element, 'mso-outline-level') : 0)) || 0;
}

function standingIn(element: Element, outer: Standing): Standing {
  const heading = headingLevelOf(element) || outer.heading;
  if (heading) return { ...OUTERMOST, heading };
  if (element.matches('ul, ol')) return { heading, depth: outer.depth + 1, ordered: element.localName === 'ol' };
  // Word writes a list as paragraphs, each with its marker in a span.
  const level = Number(/level(\d+)/.exec(styleOf(element, 'mso-list'))?.[1]);
  return level ? { heading, depth: level, ordered: /^\s*\(?\w{1,4}[.)]/.test(element.textContent) } : outer;
}

/** A table of one cell is only a frame around its text. */
const isGrid = (element: Element): element is HTMLTableElement =>
  element instanceof HTMLTableElement && (element.rows.length > 1 || (element.rows[0]?.cells.length ?? 0) > 1);

/** The lines in `root`. With `flat`, each cell of a table is a line too, since EAD has no table within a table. */
export function linesOf(root: Element, flavour: Flavour, { flat }: { flat: boolean }): Line[] {
  const lines: Line[] = [];
  let pieces: Piece[] = [];

  function endLine(standing: Standing): void {
    const nodes = phrasesFrom(pieces, flavour);
    if (nodes.length) lines.push({ ...standing, nodes });
    pieces = [];
  }

  function visit(element: Element, outerFormat: Format, outer: Standing): void {
    // The number of a heading is part of its words. That of a list item is not.
    if (styleOf(element, 'mso-list') === 'ignore' && !outer.heading) return;
    if (outer.heading && element.localName === 'br') {
      pieces.push({ ...outerFormat, text: ' ' });
      return;
    }
    const standing = standingIn(element, outer);
    const isBlock = BLOCK.test(element.localName);
    if (isBlock) endLine(outer);
    if (!flat && isGrid(element)) {
      lines.push({ ...OUTERMOST, nodes: [], table: element });
      return;
    }
    const format = formatIn(element, outerFormat);
    // Italics that belong to the style of a heading emphasize nothing.
    const inner = headingLevelOf(element) ? { ...format, render: '' } : format;
    for (const child of element.childNodes) {
      if (child instanceof Text) pieces.push({ ...inner, text: child.data });
      else if (child instanceof Element) visit(child, inner, standing);
    }
    if (isBlock) endLine(standing);
  }

  visit(root, PLAIN, OUTERMOST);
  endLine(OUTERMOST);
  return lines;
}
