import type { Node } from 'prosemirror-model';
import { isDateElement } from '../description/dates/dates.ts';
import { capitalized } from '../description/labels.ts';
import { attributesOf, isElement, nameOf, textNodes, withAttribute, withContent } from '../document/element.ts';
import { asWindowsText } from '../xml/encoding.ts';
import type { Step } from './walk.ts';

/** `line` with each of its own stretches of text passed through `change`. */
export function mapText(line: Node, change: (text: string, index: number) => string): Node {
  const texts = line.children.map((child, index) => child.text && change(child.text, index));
  if (texts.every((text, index) => text === line.child(index).text)) return line;
  return withContent(
    line,
    texts.flatMap((text, index) => (text === undefined ? line.child(index) : textNodes(text))),
  );
}

/** The characters that Windows-1252 shows for the 64 continuation bytes of UTF-8. */
const FOLLOWERS = asWindowsText(String.fromCharCode(...Array.from({ length: 64 }, (_, index) => 0x80 + index)));
const NEXT = `[${FOLLOWERS}\\x80-\\x9F]`;
const SEQUENCE = `(?:[Â-ß]${NEXT}|[à-ï]${NEXT}{2}|[ð-ó]${NEXT}{3})`;
// A single sequence counts only if it gives a Latin letter or punctuation, since correct French “é »” looks like one
// too.
const GARBLED = new RegExp(`${SEQUENCE}{2,}|[ÂÃÄÅÌ]${NEXT}|(?:â[€‚„\\x80\\x82\\x84]|á[º»]|ï[¬¿»])${NEXT}`, 'g');
const MOST_TIMES_GARBLED = 3;

/** Text whose UTF-8 was once read as Windows-1252, as it was meant: `CafÃ©` is `Café`. */
function ungarbled(text: string): string {
  for (let round = 0; round < MOST_TIMES_GARBLED && /[\x80-\xFF]/.test(text); round++) {
    text = text.replace(GARBLED, (garbled) => {
      const bytes = Uint8Array.from(garbled, (sign) =>
        FOLLOWERS.includes(sign) ? 0x80 + FOLLOWERS.indexOf(sign) : sign.charCodeAt(0),
      );
      const meant = new TextDecoder().decode(bytes);
      return meant.includes('\uFFFD') ? garbled : meant;
    });
  }
  // The second byte of “à” is a no-break space, which many programs have made an ordinary one.
  text = text.replace(/(?<!\p{Lu})Ã(?: (?= )|(?= |$))/gu, 'à');
  // Windows has no character for the last byte of a closing quotation mark, so that byte is often gone.
  return asWindowsText(text.replace(/â€\uFFFD?/g, '”'));
}

export const fixAccents: Step = (node) =>
  attributesOf(node).reduce(
    (current, { name, value }) =>
      /href|^id$|^target$|^parent$|^url$/.test(name) ? current : withAttribute(current, name, ungarbled(value)),
    mapText(node, ungarbled),
  );

export const tidySpaces: Step = (node) => {
  if (!node.inlineContent || node.isAtom) return node;
  const edges = isElement(node) && node.textContent.trim() !== '';
  const first = node.firstChild?.text ?? '';
  const last = node.lastChild?.text ?? '';
  const tidy = mapText(node, (text, index) => {
    const single = text.replace(/[ \t]+/g, ' ');
    return edges
      ? single.slice(
          index ? 0 : Number(single[0] === ' '),
          index === node.childCount - 1 && single.endsWith(' ') ? -1 : undefined,
        )
      : single;
  });
  // The space at the edge of a tag may be all that separates two words.
  const space = (present: boolean): Node[] => (node.isInline && edges && present ? textNodes(' ') : []);
  return tidy === node ? node : [...space(/^[ \t]/.test(first)), tidy, ...space(/[ \t]$/.test(last))];
};

export const spellOutDates: Step = (node) => {
  const isDate = isDateElement(node);
  if (!isDate && nameOf(node) !== 'unittitle') return node;
  // In a title, “N.D.” is North Dakota and “c.” may be anything.
  const undated = isDate ? /(?<![\p{L}\d.])n\.? ?d(?:\.|(?!\p{L}))/giu : /(?<![\p{L}\d.])n\. ?d\./gu;
  const circa = isDate
    ? /(?<![\p{L}\d.])(?:ca|c(?=[. ]))\.? ?(?=\[?\d{3}|\p{L}{3,9}\.? \d)/giu
    : /(?<![\p{L}.])ca\. ?(?=\d{4})/gu;
  const like = (found: string, word: string): string => (/^[A-Z]/.test(found) ? capitalized(word) : word);
  return mapText(node, (text) =>
    text.replace(undated, (found) => like(found, 'undated')).replace(circa, (found) => like(found, 'circa ')),
  );
};

const FIELDS = /^(unittitle|unitdate|unitid|container|physdesc|origination)$/;
const SEPARATORS = /(?<![\s,;:])\s*[,;:][\s,;:]*$/;
/** A period after a short or capitalized word may end an abbreviation. */
const FINAL_PERIOD = /(?<=\d|\)|(?<![\p{L}.])\p{Ll}{6,}|\p{L}{4}s)(?<!corresp|photogs|approx)\.\s*$/u;

function withoutTrailing(line: Node): Node {
  const last = line.childCount - 1;
  const trimmed = mapText(line, (text, index) =>
    index < last
      ? text
      : index && /^[\s,;:]*[,;:.][\s,;:]*$/.test(text)
        ? ''
        : text.replace(SEPARATORS, '').replace(FINAL_PERIOD, ''),
  );
  const index = trimmed.children.findLastIndex((child) => !child.isText || child.textContent.trim());
  const child = trimmed.maybeChild(index);
  if (!child || !isElement(child) || !child.inlineContent) return trimmed;
  const inner = withoutTrailing(child);
  return inner === child ? trimmed : withContent(trimmed, trimmed.children.with(index, inner));
}

export const trimPunctuation: Step = (node) =>
  node.isTextblock && FIELDS.test(nameOf(node)) ? withoutTrailing(node) : node;
