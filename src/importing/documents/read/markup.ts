// The XML of Word and OpenDocument files, and HTML, as one plain tree.
import { Parser } from 'htmlparser2';
import { wideEncodingOf } from '../../file-format.ts';
import { damagedFile } from '../../import-error.ts';
import { withoutPrefix, withoutPrefixes } from '../../local-names.ts';
import { readZipEntry } from '../../zip.ts';

/** The names of tags and attributes are without their prefixes, except in HTML. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly (Tag | string)[];
}

/** The XML of about 2,000 pages. The tree takes some ten times as much memory. */
const MAX_PART_BYTES = 60e6;
/** Readers walk the tree by recursion. */
const MAX_DEPTH = 500;

/** A nameless tag that holds the markup. Throws an `ImportError`. */
export function parseMarkup(text: string, language: 'xml' | 'html'): Tag {
  const xmlMode = language === 'xml';
  const top: (Tag | string)[] = [];
  const open = [top];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const children: (Tag | string)[] = [];
        if (xmlMode)
          open.at(-1)?.push({ name: withoutPrefix(name), attributes: withoutPrefixes(attributes), children });
        else open.at(-1)?.push({ name, attributes, children });
        open.push(children);
        if (open.length > MAX_DEPTH) throw damagedFile();
      },
      onclosetag() {
        if (open.length > 1) open.pop();
      },
      ontext(data) {
        open.at(-1)?.push(data);
      },
    },
    { xmlMode },
  );
  parser.end(text);
  return { name: '', attributes: {}, children: top };
}

/** The root of an XML file in a zip, if there is such a file. Throws an `ImportError`. */
export function readPart(zip: Uint8Array, path: string): Tag | undefined {
  const bytes = readZipEntry(zip, path, MAX_PART_BYTES);
  return bytes && tagsIn(parseMarkup(new TextDecoder(wideEncodingOf(bytes)).decode(bytes), 'xml'))[0];
}

/** The children that are tags, or those of one name. */
export function tagsIn(parent: Tag | undefined, name?: string): Tag[] {
  const isWanted = (child: Tag | string): child is Tag => typeof child !== 'string' && (!name || child.name === name);
  return parent?.children.filter(isWanted) ?? [];
}

export function childOf(parent: Tag | undefined, name: string): Tag | undefined {
  return parent?.children.find((child): child is Tag => typeof child !== 'string' && child.name === name);
}

/** The outermost tags of a name, at any depth. */
export function findTags(parent: Tag | undefined, name: string): Tag[] {
  return tagsIn(parent).flatMap((tag) => (tag.name === name ? [tag] : findTags(tag, name)));
}

export function textIn(node: Tag | string | undefined): string {
  return typeof node === 'string' ? node : (node?.children.map(textIn).join('') ?? '');
}

/** An attribute's value as a finite number. */
export function numberIn(value: string | undefined): number | undefined {
  const number = parseFloat(value ?? '');
  return Number.isFinite(number) ? number : undefined;
}

const POINTS_PER_UNIT: Readonly<Record<string, number>> = {
  pt: 1,
  in: 72,
  cm: 28.35,
  mm: 2.835,
  px: 0.75,
  pc: 12,
  em: 12,
  rem: 12,
};

/** A length such as "1.5cm", in points. */
export function pointsIn(length: string | undefined): number | undefined {
  const number = numberIn(length);
  if (!number) return number;
  const scale = POINTS_PER_UNIT[/(pt|in|cm|mm|px|pc|r?em)\b/.exec(length ?? '')?.[0] ?? ''];
  return scale && number * scale;
}
