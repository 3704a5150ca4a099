import { hasWordsIn } from '../../document/describe.ts';
import { mapping, type Work } from '../../document/large/work.ts';
import { toXmlText } from '../../ead/values.ts';
import type { Correction, Corrections } from '../imported.ts';
import type { Line, SourceDocument } from './lines.ts';
import { joined, plainOf, sliced, trimmed, unwrapped, type RichText } from './texts.ts';

/** A cell that has something in it. */
export interface Part {
  readonly text: RichText;
  readonly plain: string;
  readonly left: number;
  /** Its place among the line's cells, empty ones included. */
  readonly column: number;
}

/** A line, with what every stage of recognizing asks about it. */
export interface Row {
  /** The index of its line in the source. */
  readonly index: number;
  readonly line: Line;
  readonly parts: readonly Part[];
  /** All its parts, with `GAP` between them. A number before a paragraph is in it, and a bullet is not. */
  readonly text: RichText;
  readonly plain: string;
  readonly left: number;
  readonly hasBullet: boolean;
  readonly isBold: boolean;
  readonly isCapitals: boolean;
  /** It stands out as headings do: by its style, its size, bold, capitals or underlining. */
  readonly standsOut: boolean;
  /** The same for rows that are set in the same type. */
  readonly type: string;
  /** It is a printed line, so its paragraph may go on in the next. */
  readonly isPrinted: boolean;
  readonly correction?: Correction;
}

/** Stands for the space between two cells. */
export const GAP = '  ';

/** Two positions that are this many points apart, or fewer, are in line. */
export const IN_LINE = 7;

/** A bullet, also from a symbol font. A dash or a star is one only before a space, and "o" only by itself. */
const BULLET = /^(?:[•·▪■◦○●‣⁃➢►\uE000-\uF8FF]\s*|[-–*]\s+(?=\S)|[o*]$)/u;

export const partOf = (text: RichText, left: number, column: number): Part => ({
  text,
  plain: plainOf(text),
  left,
  column,
});

export const textOfParts = (parts: readonly Part[]): RichText =>
  joined(
    parts.map(({ text }) => text),
    GAP,
  );

function partsOf(line: Line): { parts: Part[]; hasBullet: boolean } {
  const texts = line.cells.map(({ spans }) => trimmed(spans.map((span) => ({ ...span, text: toXmlText(span.text) }))));
  const first = Math.max(
    texts.findIndex((text) => text.length),
    0,
  );
  const text = texts[first] ?? [];
  const marker = toXmlText(line.marker ?? '').trim();
  const isNumber = hasWordsIn(marker) && marker !== 'o';
  const bullet = BULLET.exec(plainOf(text))?.[0] ?? '';
  texts[first] = isNumber ? joined([[{ ...text[0], text: marker }], text], ' ') : sliced(text, bullet.length);
  const parts = texts.map((own, column) => partOf(own, line.cells[column]?.left ?? 0, column));
  return { parts: parts.filter(({ plain }) => plain), hasBullet: !isNumber && Boolean(marker || bullet) };
}

/** The share of all letters from which a size of type is one for text, and not for headings. */
const SHARE_OF_TEXT = 0.2;

/** The largest size that running text is set in. The inventory is often smaller than the notes. */
function usualSize(lines: readonly Line[]): number {
  const counts = new Map<number, number>();
  let total = 0;
  for (const { size, cells } of lines) {
    const length = cells.reduce((sum, { spans }) => sum + plainOf(spans).length, 0);
    counts.set(size, (counts.get(size) ?? 0) + length);
    total += length;
  }
  const sizes = [...counts].sort((a, b) => b[1] - a[1]);
  const common = sizes.filter(
    ([, count], at) => at === 0 || count >= Math.max(total * SHARE_OF_TEXT, 300) || count > 3000,
  );
  return Math.max(0, ...common.map(([size]) => size));
}

/** One row for each line of `source`. */
export function* readingRows(source: SourceDocument, corrections: Corrections): Work<Row[]> {
  const size = usualSize(source.lines);
  return yield* mapping(source.lines, (line, index): Row => {
    const { parts, hasBullet } = partsOf(line);
    const text = textOfParts(parts);
    const plain = plainOf(text);
    const lettered = text.filter((span) => /\p{L}/u.test(span.text));
    const isBold = lettered.length > 0 && lettered.every((span) => span.isBold);
    const isUnderlined = lettered.length > 0 && lettered.every((span) => span.isUnderlined && !span.href);
    // Lowercase letters after figures, as in "1940s", do not count.
    const isCapitals = /\p{Lu}{4}/u.test(plain) && !/(?<!\d)\p{Ll}/u.test(plain);
    const isLarge = line.size > size + 1;
    const marks = [isBold && 'bold', isCapitals && 'capitals', isUnderlined && 'underlined'].filter(Boolean);
    return {
      index,
      line,
      parts,
      text,
      plain,
      left: parts[0]?.left ?? 0,
      hasBullet,
      isBold,
      isCapitals,
      standsOut: marks.length > 0 || isLarge || line.heading !== undefined,
      type: line.heading ? `heading ${line.heading}` : [Math.round(line.size), ...marks].join(' '),
      isPrinted: source.isWrapped && line.table === undefined,
      correction: corrections.get(String(index)),
    };
  });
}

/** `row` with the words of the rows in `rest`, each added to the worded part that it stands under. */
export function continuedBy(row: Row, rest: readonly Row[]): Row {
  const worded = row.parts.filter(({ plain }) => /\p{L}{2}/u.test(plain));
  const hosts = worded.length ? worded : row.parts.slice(-1);
  const additions = new Map<Part | undefined, RichText[]>(hosts.map((host) => [host, []]));
  for (const part of rest.flatMap(({ parts }) => parts)) {
    const host = hosts.findLast(({ left }) => left <= part.left + IN_LINE) ?? hosts[0];
    additions.get(host)?.push(part.text);
  }
  const parts = row.parts.map((part) =>
    partOf(unwrapped([part.text, ...(additions.get(part) ?? [])]), part.left, part.column),
  );
  const text = textOfParts(parts);
  const footnotes = [row, ...rest].flatMap(({ line }) => line.footnotes ?? []);
  const struck = [row, ...rest].flatMap(({ line }) => line.struck ?? []);
  const line = { ...row.line, footnotes, struck, isFull: rest.at(-1)?.line.isFull };
  return { ...row, line, parts, text, plain: plainOf(text) };
}

/** The end of a line that cannot be the end of a title or a sentence. */
const OPEN_END = /(?:[,;&(–-]|\b(?:and|or|of|the|for|to|in|on|at|by|with|from|de|du|des|et|la|le|les))$/;

export const endsOpen = (text: string): boolean => OPEN_END.test(text.slice(-8));

export const startsLowercase = (text: string): boolean => /^\p{Ll}/u.test(text);

/** Whether `row` is the next printed line of the paragraph that has `above` in it. */
export function goesOn(above: Row | undefined, row: Row): boolean {
  if (!above?.isPrinted || !row.isPrinted || row.hasBullet) return false;
  if (row.correction && row.correction !== above.correction) return false;
  const isMidSentence = startsLowercase(row.plain) && !/[.:!?]$/.test(above.plain);
  const isOnNewPage = above.line.page !== row.line.page;
  if (row.line.followsGap && !isOnNewPage) return isMidSentence && above.line.isFull === true;
  if (above.isBold !== row.isBold || Math.abs(above.line.size - row.line.size) > 1) return isMidSentence;
  if (isOnNewPage && /[.!?]["”)]?$/.test(above.plain)) return false;
  return above.line.isFull === true || isMidSentence;
}

/** Verbs that are common in descriptions and rare in titles. */
const VERB =
  /\b(?:is|are|was|were|has|have|may be|[Cc]ontains?|[Ii]ncludes?|[Cc]onsists?|[Cc]omprises?|[Aa]rranged|[Rr]elates|est|sont|ont|contient|comprend)\b/;

/** Whether the row at `at` starts sentences, and is not a heading or a title. */
export function startsProse(rows: readonly Row[], at: number): boolean {
  const row = rows[at];
  if (!row || row.parts.length > 2 || row.line.heading) return false;
  let words = row.plain;
  let end = at + 1;
  for (const next of rows.slice(end, at + 4)) {
    if (!goesOn(rows[end - 1], next)) break;
    words += ` ${next.plain}`;
    end++;
  }
  const count = words.split(/\s+/).length;
  const hasStop = /[.!?]["”]?$/.test(words);
  const hasVerb = VERB.test(words.replace(/[“"][^“”"]*[”"]/g, ''));
  return hasVerb ? hasStop || count >= 16 : (count >= 30 && end > at + 3) || (hasStop && count >= 12);
}
