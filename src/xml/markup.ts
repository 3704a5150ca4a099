import diff from 'fast-diff';
import { create, fragment } from 'xmlbuilder2';
import type { Attribute, SpelledText, Spelling } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { sharedEnds } from '../document/large/shared-ends.ts';
import { EAD_PUBLIC_ID } from '../ead/flavour.ts';
import { toXmlText } from '../ead/values.ts';
import { piecesOf, type Piece } from './text-pieces.ts';

interface Tags {
  /** The start tag without its closing `>` or `/>`. */
  readonly opening: string;
  readonly endTag: string;
}

/** Text that needs no escaping, either in content or in a quoted value. */
const LITERAL = /^[ !#-%'-;=?-\uD7FF]*$/;
/** Text that needs no more than the `ESCAPES` in content. Writing a file that was only read must not need a library. */
const PRINTABLE = /^[\t\n -\uD7FF]*$/;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

// xmlbuilder2 leaves anything like an entity unescaped, and lets control characters through.
export const forBuilder = (text: string): string => toXmlText(text).replaceAll('&', '&amp;');

export function textMarkup(text: string): string {
  if (LITERAL.test(text)) return text;
  if (PRINTABLE.test(text)) return text.replace(/[&<>]/g, (sign) => ESCAPES[sign] ?? sign);
  return fragment().txt(forBuilder(text)).toString();
}

/** An attribute's markup from the equals sign on. */
function valueMarkup(value: string): string {
  if (LITERAL.test(value)) return `="${value}"`;
  return fragment().ele('a').att('b', forBuilder(value)).toString().slice('<a b'.length, -'/>'.length);
}

/** The XML declaration of a file in UTF-8. */
export function declarationMarkup(): string {
  return create({ version: '1.0', encoding: 'UTF-8' }).end();
}

/** The DOCTYPE of EAD 2002. `subset` is an internal subset with its brackets, and is kept exactly as written. */
export function doctypeMarkup(systemId: string, subset?: string): string {
  const doctype = create().dtd({ name: 'ead', pubID: EAD_PUBLIC_ID, sysID: systemId.replaceAll('"', '%22') });
  const opening = doctype.end({ headless: true }).slice(0, -'>'.length);
  // xmlbuilder2 leaves out an empty system identifier, which XML requires, and cannot write a subset.
  return `${opening}${systemId ? '' : ' ""'}${subset ? ` ${subset}` : ''}>`;
}

/** The tags of an element, with gaps for the values of its attributes. */
interface TagTemplate {
  /** The start tag up to its closing bracket, cut at each value: `<c id`, ` level` and an empty rest. */
  readonly pieces: readonly string[];
  readonly endTag: string;
}

/** The names that xmlbuilder2 is sure to accept. A damaged file may bring others. */
const PLAIN_NAME = /^(?:[a-z_][\w.-]*:)?[a-z_][\w.-]*$/i;
const MAX_TAG_TEMPLATES = 5000;
const tagTemplates = new Map<string, TagTemplate>();

function buildTagTemplate(tag: string, names: readonly string[]): TagTemplate | undefined {
  if (![tag, ...names].every((name) => PLAIN_NAME.test(name)) || new Set(names).size < names.length) return undefined;
  const element = fragment().ele(tag);
  for (const name of names) element.att(name, '');
  const markup = element.toString({ allowEmptyTags: true });
  const bracket = markup.indexOf('>');
  return { pieces: markup.slice(0, bracket).split('=""'), endTag: markup.slice(bracket + 1) };
}

/**
 * The tags of a new element, or undefined if xmlbuilder2 cannot write its names. xmlbuilder2 is too slow to call for
 * each of 100,000 components, so it writes each combination of tag and attribute names once, and
 * the values are filled in.
 */
export function newTags(tag: string, attributes: readonly Attribute[]): Tags | undefined {
  let key = tag;
  for (const { name, written } of attributes) key += `<${written ?? name}`;
  let template = tagTemplates.get(key);
  if (!template) {
    template = buildTagTemplate(
      tag,
      attributes.map(({ name, written }) => written ?? name),
    );
    if (!template) return undefined;
    if (tagTemplates.size >= MAX_TAG_TEMPLATES) tagTemplates.clear();
    tagTemplates.set(key, template);
  }
  let opening = itemAt(template.pieces, 0);
  let next = 1;
  for (const { value } of attributes) opening += valueMarkup(value) + itemAt(template.pieces, next++);
  return { opening, endTag: template.endTag };
}

/** The tags of an element as the file spelled them. What has changed in them since is spelled the usual way. */
export function spelledTags(tag: string, attributes: readonly Attribute[], spelling: Spelling): Tags {
  let opening = `<${tag}`;
  for (const { name, value, space, written, raw } of attributes) {
    opening += (space ?? ' ') + (written ?? name) + (raw ?? valueMarkup(value));
  }
  return { opening: opening + (spelling.inStartTag ?? ''), endTag: `</${tag}${spelling.inEndTag ?? ''}>` };
}

/** Comparing takes time by the square of what has changed, so a longer changed stretch counts as all new. */
const LONGEST_COMPARED = 10_000;

function differences(before: string, after: string): diff.Diff[] {
  const [start, end] = sharedEnds(before, after);
  const [old, fresh] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  if (Math.min(old.length, fresh.length) <= LONGEST_COMPARED) return diff(before, after);
  return [
    [diff.EQUAL, before.slice(0, start)],
    [diff.DELETE, old],
    [diff.INSERT, fresh],
    [diff.EQUAL, before.slice(before.length - end)],
  ];
}

/** XML cannot hold this character, so it can separate one text node from the next. */
const DIVIDER = '\0';

/**
 * The markup of an element's text nodes. Whatever an edit has left of the `original` keeps its line breaks, its
 * references and its CDATA sections.
 */
export function respell(texts: readonly string[], original: readonly SpelledText[], windows: boolean): string[] {
  if (texts.length === original.length && texts.every((text, index) => text === original[index]?.text)) {
    return original.map(({ raw }) => raw);
  }
  const before = original.map(({ text }) => text).join(DIVIDER);
  const after = texts.join(DIVIDER);
  // XML forbids “]]>” in text, so the original spelling of “>” cannot be kept.
  if (after.includes(']]>')) return texts.map(textMarkup);

  const pieces = new Map<number, Piece>();
  let offset = 0;
  for (const { raw } of original) {
    for (const piece of piecesOf(raw, windows)) {
      if (piece.text && piece.raw !== piece.text) pieces.set(offset, piece);
      else if (piece.raw === '>') pieces.set(offset, piece);
      offset += piece.text.length;
    }
    offset++;
  }

  let markup = '';
  let fresh = '';
  const flush = (): void => {
    markup += fresh.split(DIVIDER).map(textMarkup).join(DIVIDER);
    fresh = '';
  };
  offset = 0;
  for (const [operation, stretch] of differences(before, after)) {
    if (operation === diff.INSERT) {
      fresh += stretch;
      continue;
    }
    const end = offset + stretch.length;
    while (operation === diff.EQUAL && offset < end) {
      const piece = pieces.get(offset);
      if (piece && offset + piece.text.length <= end) {
        flush();
        markup += piece.raw;
        offset += piece.text.length;
      } else {
        fresh += before[offset++];
      }
    }
    offset = end;
  }
  flush();
  return markup.split(DIVIDER);
}

/** Whether an edited text that was one CDATA section can be written as one again. */
export function staysCdata(text: string, original: readonly SpelledText[], unicode: boolean): boolean {
  const only = original.length === 1 ? original[0] : undefined;
  if (!only || !/^<!\[CDATA\[(?:(?!\]\]>)[^])*\]\]>$/.test(only.raw)) return false;
  return text !== only.text && !text.includes(']]>') && (unicode || /^[ -~]*$/.test(text));
}
