import { UTF8, type Encoding } from '../document/file-facts.ts';
import { placeIn, Refusal } from './refusal.ts';

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

const C1_CONTROLS = /[\x80-\x9F]/g;
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const LATIN_1 = /^(iso[-_]?8859[-_]?1(:1987)?|latin-?1|l1|iso-ir-100|cp819|ibm819)$/i;
const ASCII = /^(us-)?ascii$/i;
const MULTIBYTE = /^(shift_jis|euc-|gb|big5)/;

/** The upper halves of the two code pages of DOS that no platform decodes. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  ibm437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xA0',
  ibm850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xAD±‗¾¶§÷¸°¨·¹³²■\xA0',
};

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:cp|ibm|ms|windows)-?932$/, 'shift_jis'],
  [/^(?:cp|ibm|ms|windows)-?936$/, 'gbk'],
  [/^(?:cp|ibm|ms|windows)-?949$/, 'euc-kr'],
  [/^(?:cp|ibm|ms|windows)-?950$/, 'big5'],
  [/^(?:cp|ibm)-?(437|850|866)$/, 'ibm$1'],
  [/^(?:cp|win|windows)-?(125\d|874)$/, 'windows-$1'],
  [/^mac-?roman$/, 'macintosh'],
  [/^latin-(\d)$/, 'latin$1'],
  [/^(utf|euc|koi8)_/, '$1-'],
];

/** The encoding that a declaration means by `label`, if Fondly knows it. */
export function encodingNamed(label: string): string | undefined {
  if (LATIN_1.test(label)) return 'iso-8859-1';
  if (ASCII.test(label)) return 'us-ascii';
  const name = ALIASES.reduce((spelled, [alias, meant]) => spelled.replace(alias, meant), label.toLowerCase());
  try {
    return Object.hasOwn(DOS_PAGES, name) ? name : new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** Reads the control codes 80 to 9F as the punctuation that Windows keeps there. */
export function asWindowsText(text: string): string {
  return text.replace(C1_CONTROLS, (code) => WINDOWS_PUNCTUATION.charAt(code.charCodeAt(0) - 0x80));
}

export function isUnicode(encoding: Encoding): boolean {
  return encoding.name.startsWith('utf-');
}

export function latin1(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

/** With `fatal`, throws on a byte that the encoding does not have. */
export function decodeAs(name: string, bytes: Uint8Array, fatal: boolean): string {
  const upper = DOS_PAGES[name];
  if (upper) return latin1(bytes).replace(/[\x80-\xFF]/g, (code) => upper.charAt(code.charCodeAt(0) - 0x80));
  if (name === 'iso-8859-1') return latin1(bytes);
  if (name !== 'us-ascii') return new TextDecoder(name, { fatal, ignoreBOM: true }).decode(bytes);
  if (fatal && bytes.some((byte) => byte > 0x7f)) throw new TypeError('Not ASCII');
  return latin1(bytes).replace(/[\x80-\xFF]/g, '\uFFFD');
}

/** The encoding that a file's first bytes give away. */
export function unicodeMarkOf(bytes: Uint8Array): Encoding | undefined {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return { name: 'utf-16le', byteOrderMark: true };
  if (first === 0xfe && second === 0xff) return { name: 'utf-16be', byteOrderMark: true };
  if (first === 0x3c && second === 0) return { name: 'utf-16le', byteOrderMark: false };
  if (first === 0 && second === 0x3c) return { name: 'utf-16be', byteOrderMark: false };
  if (first === 0xef && second === 0xbb && third === 0xbf) return { name: 'utf-8', byteOrderMark: true };
  return undefined;
}

function detect(bytes: Uint8Array): Encoding {
  const marked = unicodeMarkOf(bytes);
  if (marked) return marked;
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(latin1(bytes.subarray(0, 400)))?.[1];
  if (label === undefined) return UTF8;
  const refuse = (why: string): Refusal =>
    new Refusal('malformed', `The file says that its encoding is “${label}”, ${why}.`, { line: 1, column: 1 });
  const name = encodingNamed(label);
  if (!name) throw refuse('which Fondly does not know');
  if (name.startsWith('utf-16')) throw refuse('but it was saved in another');
  return { name, byteOrderMark: false };
}

/** The text of a file, in the encoding that its first bytes or its declaration name. Throws a `Refusal`. */
export function decode(bytes: Uint8Array): Decoded {
  const encoding = detect(bytes);
  const body = bytes.subarray(encoding.byteOrderMark ? (encoding.name === 'utf-8' ? 3 : 2) : 0);
  let text: string;
  try {
    text = decodeAs(encoding.name, body, true);
  } catch {
    throw new Refusal(
      'malformed',
      `A character here is not valid ${encoding.name.toUpperCase()}. The file was probably saved in another encoding.`,
      firstBadPlace(encoding.name, body),
    );
  }
  if (isUnicode(encoding) || encoding.name === 'iso-8859-1') return { text, encoding };
  return { text, encoding: { ...encoding, irregularLines: irregularLines(text, body, encoding.name) } };
}

function firstBadPlace(name: string, bytes: Uint8Array): ReturnType<typeof placeIn> {
  let good = 0;
  for (let bad = bytes.length; good < bad;) {
    const middle = Math.ceil((good + bad) / 2);
    try {
      if (name === 'us-ascii') decodeAs(name, bytes.subarray(0, middle), true);
      else new TextDecoder(name, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle - 1;
    }
  }
  const before = decodeAs(name, bytes.subarray(0, good), false).replace(/\uFFFD$/, '');
  return placeIn(before, before.length);
}

/** The key of a line's later occurrence, for when it has the same text as the first but other bytes. */
const occurrenceKey = (line: string, count: number): string => `${line}\n${count}`;

/** Gives, for each line in turn, how often that text has come before. */
function lineCounter(): (line: string) => number {
  const seen = new Map<string, number>();
  return (line) => {
    const count = seen.get(line) ?? 0;
    seen.set(line, count + 1);
    return count;
  };
}

function irregularLines(text: string, bytes: Uint8Array, name: string): Map<string, Uint8Array> {
  const lines = new Map<string, Uint8Array>();
  const countOf = lineCounter();
  let start = 0;
  for (const line of text.split('\n')) {
    const end = bytes.indexOf(0x0a, start);
    const original = bytes.subarray(start, end < 0 ? undefined : end);
    start = end + 1;
    const count = countOf(line);
    const again = lines.get(line) ?? encodeLegacy(line, name);
    if (again.length !== original.length || again.some((byte, at) => byte !== original[at])) {
      lines.set(count ? occurrenceKey(line, count) : line, original.slice());
    }
  }
  return lines;
}

const tables = new Map<string, Map<string, number[]>>();

/** Platforms can only encode UTF-8, so a code page's table is found by decoding each code. */
function codesOf(name: string): Map<string, number[]> {
  const known = tables.get(name);
  if (known) return known;
  const codes = new Map<string, number[]>();
  tables.set(name, codes);
  const decoder = MULTIBYTE.test(name) ? new TextDecoder(name) : undefined;
  const learn = (code: number[]): boolean => {
    const character = decoder?.decode(Uint8Array.from(code)) ?? decodeAs(name, Uint8Array.from(code), false);
    if (character.includes('\uFFFD') || [...character].length !== 1) return false;
    if (!codes.has(character)) codes.set(character, code);
    return true;
  };
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (learn([lead]) || !decoder) continue;
    for (let trail = 0x40; trail < 0xff; trail++) learn([lead, trail]);
  }
  return codes;
}

function encodeLegacy(text: string, name: string): Uint8Array {
  const asLatin1 = text.replace(/[^\0-\x7F]/gu, (character) => {
    const code = codesOf(name).get(character);
    return code ? String.fromCharCode(...code) : `&#${character.codePointAt(0)};`;
  });
  const bytes = new Uint8Array(asLatin1.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = asLatin1.charCodeAt(at);
  return bytes;
}

/** Chromium copies a text before it encodes it. Copies of this many characters all use the same memory. */
const ENCODED_AT_ONCE = 32_768;

/** Chromium fills a given buffer three times as fast as it makes one, and most text fits one of about its length. */
export function utf8(...texts: readonly string[]): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  let bytes = new Uint8Array(Math.ceil(texts.reduce((sum, { length }) => sum + length, 0) * 1.05));
  let at = 0;
  for (const text of texts) {
    for (let from = 0; from < text.length;) {
      const end = from + ENCODED_AT_ONCE;
      const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
      const slice = text.slice(from, splitsPair ? end + 1 : end);
      const { read, written } = encoder.encodeInto(slice, bytes.subarray(at));
      from += read;
      at += written;
      if (read === slice.length) continue;
      const larger = new Uint8Array(bytes.length * 2);
      larger.set(bytes);
      bytes = larger;
    }
  }
  return bytes.subarray(0, at);
}

/** How many bytes some texts take in UTF-8. */
export function sizeInUtf8(texts: readonly string[]): number {
  const isAscii = (text: string): boolean => !/[^\0-\x7F]/.test(text);
  return texts.reduce((sum, text) => sum + (isAscii(text) ? text : utf8(text)).length, 0);
}

/** The bytes of `text`. A character that the encoding cannot hold is written as a reference. */
export function encode(text: string, { name, byteOrderMark, irregularLines }: Encoding): Uint8Array<ArrayBuffer> {
  const marked = byteOrderMark ? `\uFEFF${text}` : text;
  if (name === 'utf-8') return utf8(marked);
  if (name.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), name === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const countOf = lineCounter();
  const lines = irregularLines?.size
    ? text
        .split('\n')
        .map(
          (line) =>
            irregularLines.get(occurrenceKey(line, countOf(line))) ??
            irregularLines.get(line) ??
            encodeLegacy(line, name),
        )
    : [encodeLegacy(text, name)];
  const bytes = new Uint8Array(lines.reduce((sum, line) => sum + line.length + 1, -1)).fill(0x0a);
  let at = 0;
  for (const line of lines) {
    bytes.set(line, at);
    at += line.length + 1;
  }
  return bytes;
}
