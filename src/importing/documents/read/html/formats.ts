// What a tag of HTML and its CSS say about the text in it.
import { overlay, type Layout, type Look } from '../blocks.ts';
import type { LeftOut } from '../left-out.ts';
import { numberIn, pointsIn, type Tag } from '../markup.ts';
import { linkTo } from '../spans.ts';
import type { Declarations } from './css.ts';

const LIST_INDENT = 36;

/** The classes are those of Word, Word for the web and LibreOffice. */
export function whyLeftOut({ name, attributes }: Tag, css: Declarations): LeftOut | undefined {
  const classes = attributes.class ?? '';
  if (name === 'del' || /\bmsoDel\b|TrackChangeTextDeletion/i.test(classes)) return 'deletion';
  const isComment = name === 'comment' || /\b(MsoComment(Reference|Text)|msocom(anchor|txt))\b/i.test(classes);
  if (isComment || css['mso-element']?.startsWith('comment')) return 'comment';
  const isHidden = 'hidden' in attributes || css.display === 'none' || css['mso-hide'] === 'all';
  return isHidden || /^(hidden|collapse)$/.test(css.visibility ?? '') ? 'hidden' : undefined;
}

export function lookOf({ name, attributes }: Tag, css: Declarations, around: Look): Look {
  const says = (property: string, value: RegExp, tags: RegExp): boolean | undefined => {
    const stated = css[property];
    return stated ? value.test(stated) : tags.test(name) || undefined;
  };
  const lines = `${css['text-decoration'] ?? ''} ${css['text-decoration-line'] ?? ''}`;
  return overlay(around, {
    isBold: says('font-weight', /bold|[6-9]00/, /^(b|strong|th|h[1-6])$/),
    isItalic: says('font-style', /italic|oblique/, /^(i|em|cite)$/),
    isUnderlined: says('text-decoration', /underline/, /^u$/),
    // As in a browser, nothing within struck-out text can take the line off.
    isStruck: /^(s|strike)$/.test(name) || lines.includes('line-through') || undefined,
    size: pointsIn(css['font-size']) || undefined,
    href: name === 'a' ? linkTo(attributes.href) : undefined,
  });
}

function leftOf(css: Declarations, property: string): number {
  const [top, right = top, , left = right] = css[property]?.split(/\s+/) ?? [];
  return pointsIn(css[`${property}-left`] ?? left) ?? 0;
}

export function layoutOf({ name, attributes }: Tag, css: Declarations, around: Layout): Layout {
  const alignment = css['text-align'] ?? attributes.align?.toLowerCase() ?? (name === 'center' ? name : undefined);
  const stated = leftOf(css, 'margin') + leftOf(css, 'padding');
  const indent = stated || (/^(ul|ol|dd|blockquote)$/.test(name) ? LIST_INDENT : 0);
  const wordStyle = /\bMso(\w+)/.exec(attributes.class ?? '')?.[1];
  return overlay(around, {
    indent: (around.indent ?? 0) + indent,
    firstIndent: pointsIn(css['text-indent']),
    isCentered: alignment === undefined || name === 'table' ? undefined : alignment.includes('center'),
    heading: numberIn(/^h([1-6])$/.exec(name)?.[1] ?? (attributes.role === 'heading' ? attributes['aria-level'] : '')),
    style: wordStyle,
  });
}
