import type { Node } from 'prosemirror-model';
import { startingAttributes } from '../../document/create.ts';
import { toLineText } from '../../document/edits/text/typing.ts';
import { createComment, createElement, textNodes } from '../../document/element.ts';
import { linkAttribute, type Flavour } from '../../ead/flavour.ts';
import { toUri } from '../../ead/values.ts';
import { styleOf } from './styles.ts';

/** The `render` value for each HTML tag. Superscripts are kept, or a footnote's mark would join the number before it. */
const RENDERINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ i: 'italic', em: 'italic', cite: 'italic', sup: 'super', sub: 'sub' }),
);

/** What is kept of the formatting of pasted words. */
export interface Format {
  readonly render: string;
  readonly href: string;
  readonly isStruck: boolean;
}

export const PLAIN: Format = { render: '', href: '', isStruck: false };

/** Words that are formatted alike. */
export interface Piece extends Format {
  readonly text: string;
}

function renderOf(element: Element, outer: string): string {
  const position = styleOf(element, 'vertical-align');
  if (position === 'super' || position === 'sub') return position;
  const slant = styleOf(element, 'font-style');
  if (slant) return slant === 'normal' ? outer.replace('italic', '') : 'italic';
  return RENDERINGS.get(element.localName) ?? outer;
}

/** The format of the words in `element`, where those around it have `outer`. */
export function formatIn(element: Element, outer: Format): Format {
  const address = element.localName === 'a' ? (element.getAttribute('href')?.trim() ?? '') : outer.href;
  const lines = styleOf(element, 'text-decoration') + styleOf(element, 'text-decoration-line');
  return {
    render: renderOf(element, outer.render),
    href: /^(https?|mailto):/i.test(address) ? address : '',
    isStruck: outer.isStruck || element.matches('s, strike') || lines.includes('line-through'),
  };
}

/** `pieces` with those that are formatted alike joined, and with spaces as a browser shows them. */
function tidied(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    const spaced = piece.text.replace(/[ \t\r\n\xA0]+/g, ' ');
    const text = !last || last.text.endsWith(' ') ? spaced.trimStart() : spaced;
    if (last?.render === piece.render && last.href === piece.href && last.isStruck === piece.isStruck)
      joined[joined.length - 1] = { ...last, text: last.text + text };
    else if (text) joined.push({ ...piece, text });
  }
  return joined.map((piece, index) => (index === joined.length - 1 ? { ...piece, text: piece.text.trimEnd() } : piece));
}

function nodesOf({ text, render, href, isStruck }: Piece, flavour: Flavour): Node[] {
  const plain = textNodes(toLineText(text));
  if (!text.trim()) return plain;
  // EAD cannot strike words out, and as plain text they would say what their author took back.
  if (isStruck) {
    const [before, after] = [/^ /, / $/].map((edge) => textNodes(edge.test(text) ? ' ' : ''));
    return [...(before ?? []), createComment(toLineText(text.trim()), true), ...(after ?? [])];
  }
  const styled = render ? [createElement('emph', plain, { inline: true, attributes: { render } })] : plain;
  if (!href) return styled;
  const attributes = { ...startingAttributes('extref', flavour), [linkAttribute('href', flavour)]: toUri(href) };
  return [createElement('extref', styled, { inline: true, attributes })];
}

/** The content of one line. Empty if it has no words. */
export function phrasesFrom(pieces: readonly Piece[], flavour: Flavour): Node[] {
  return tidied(pieces).flatMap((piece) => nodesOf(piece, flavour));
}
