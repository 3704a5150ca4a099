// One page of a PDF, as the rows of text that a reader sees on it.
import type { PDFPageProxy } from 'unpdf/pdfjs';
import { squeezed } from '../../../../ead/wording.ts';
import type { LeftOut } from '../left-out.ts';
import { cleanText, linkTo } from '../spans.ts';
import { boxAround, type Box } from './geometry.ts';
import { drawingOf, type Drawing, type Font, type Glyph } from './drawing.ts';
import type { Library } from './library.ts';
import { rowsOf, type PrintedPage } from './rows.ts';
import { withStrikes } from './strikes.ts';
import { isIn, turnBox, turnGlyph, wordsOf, type Link, type Word } from './words.ts';

export interface PdfFile {
  readonly library: Library;
  readonly leftOut: Set<LeftOut>;
  readonly isLayerShown: (layer: unknown) => boolean;
}

export interface ReadPage extends PrintedPage {
  readonly hasLargePicture: boolean;
  readonly hasLostText: boolean;
  /** The rows that run in another direction than the page's, such as a watermark or a note in the margin. */
  readonly turnedRows: PrintedPage['rows'];
}

interface Annotation {
  readonly subtype?: string;
  readonly rect?: number[];
  /** Four corners for each line of text that it marks. */
  readonly quadPoints?: ArrayLike<number> | null;
  readonly url?: string;
  readonly contentsObj?: { readonly str?: string };
  readonly fieldType?: string;
  readonly fieldValue?: unknown;
  readonly hidden?: boolean;
  readonly password?: boolean;
}

const FIELD_TYPE_SIZE = 11;
const THICKEST_RULE = 2.5;
/** More than a page of tables has. A map or a drawing can have far more, and each is compared with each word. */
const MOST_SHAPES = 3000;

const isDark = (color: string | undefined): boolean => /^#([0-2].){3}$/.test(color ?? '');

const isAcross = ({ left, top, right, bottom }: Box): boolean =>
  bottom - top < THICKEST_RULE && right - left > THICKEST_RULE;

/** The box of each line that an annotation marks. Its own box also takes in the unmarked ends of those lines. */
function markedBy({ quadPoints, rect = [] }: Annotation, transform: readonly number[]): Box[] {
  const corners = Array.from(quadPoints ?? []);
  const lines = Array.from({ length: corners.length / 8 }, (_, line) => corners.slice(8 * line, 8 * line + 8));
  return (lines.length ? lines : [rect]).map((points) => boxAround(points, transform));
}

/** Without the text that is off the page, blacked out, or not painted on a page that is not a scan. */
function seenGlyphs(drawing: Drawing, page: Box, redactions: readonly Box[], leftOut: Set<LeftOut>): Glyph[] {
  const fills = drawing.shapes
    .filter(({ fill, top, bottom, left, right }) => fill && Math.min(bottom - top, right - left) > 2 * THICKEST_RULE)
    .slice(-MOST_SHAPES);
  const whyUnseen = (glyph: Glyph, index: number): LeftOut | undefined => {
    if (redactions.some((box) => isIn(glyph, box))) return 'covered';
    const topmost = glyph.angle ? undefined : fills.findLast((shape) => isIn(glyph, shape));
    if (topmost && isDark(topmost.fill) && (topmost.glyphsBefore > index || isDark(glyph.color))) return 'covered';
    const isOffPage =
      glyph.x < page.left - glyph.size ||
      glyph.x > page.right ||
      glyph.y < page.top ||
      glyph.y > page.bottom + glyph.size;
    return isOffPage || (glyph.isInvisible && !drawing.hasLargePicture) ? 'hidden' : undefined;
  };
  return drawing.glyphs.filter((glyph, index) => {
    const reason = whyUnseen(glyph, index);
    if (reason && glyph.text.trim()) leftOut.add(reason);
    return !reason;
  });
}

/** The glyphs of each direction, the commonest first. The lines of a scan are a little askew. */
function byDirection(glyphs: readonly Glyph[]): [number, Glyph[]][] {
  const groups = Map.groupBy(glyphs, ({ angle }) => {
    const square = Math.round(angle / 90) * 90;
    return Math.abs(angle - square) <= 5 ? square % 360 : angle;
  });
  return [...groups]
    .map(([angle, own]): [number, Glyph[]] => [angle, own.map((glyph) => turnGlyph(glyph, angle))])
    .sort((one, other) => other[1].length - one[1].length);
}

/** What was typed into a field of a form, as one long word. */
function wordsOfField({ fieldType, fieldValue, hidden, password }: Annotation, box: Box): Word[] {
  const values = [fieldValue].flat().filter((value) => typeof value === 'string');
  const text = squeezed(cleanText(values.join(' ')));
  if (!text || hidden || password || (fieldType !== 'Tx' && fieldType !== 'Ch')) return [];
  const baseline = Math.min(box.bottom - 3, box.top + 1.2 * FIELD_TYPE_SIZE);
  const look = { size: FIELD_TYPE_SIZE };
  return [{ text, left: box.left, right: box.right, baseline, ...look, look, order: 0, followsSpace: true }];
}

export async function readPage(page: PDFPageProxy, { library, leftOut, isLayerShown }: PdfFile): Promise<ReadPage> {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const operations = await page.getOperatorList({ annotationMode: library.AnnotationMode.DISABLE });
  const annotations = (await page.getAnnotations()) as Annotation[];
  const fontNamed = (name: string): Font => (page.commonObjs.has(name) ? (page.commonObjs.get(name) as Font) : {});
  const drawing = drawingOf({ operations, transform, area: width * height, fontNamed, isLayerShown }, library.OPS);
  if (drawing.hasHiddenLayer) leftOut.add('hidden');
  if (annotations.some(({ subtype, contentsObj }) => subtype !== 'Link' && contentsObj?.str)) leftOut.add('comment');

  const boxOf = ({ rect = [] }: Annotation): Box => boxAround(rect, transform);
  const whole = { left: 0, top: 0, right: width, bottom: height };
  const redactions = annotations.filter(({ subtype }) => subtype === 'Redact').map(boxOf);
  const [[angle, glyphs] = [0, []], ...turned] = byDirection(seenGlyphs(drawing, whole, redactions, leftOut));
  const links = annotations.flatMap((annotation): Link[] => {
    const href = linkTo(annotation.url);
    return href ? [{ ...turnBox(boxOf(annotation), angle), href }] : [];
  });
  const filledIn = annotations.flatMap((annotation) => wordsOfField(annotation, turnBox(boxOf(annotation), angle)));
  const drawn = drawing.shapes.slice(0, MOST_SHAPES);
  const shapes = drawn.map((shape) => turnBox(shape, angle));
  const across = shapes.filter(isAcross);
  const down = shapes.filter(
    ({ left, top, right, bottom }) => right - left < THICKEST_RULE && bottom - top > THICKEST_RULE,
  );
  const strikeMarks = annotations
    .filter(({ subtype }) => subtype === 'StrikeOut')
    .flatMap((annotation) => markedBy(annotation, transform))
    .slice(0, MOST_SHAPES);
  const struckAt = (direction: number, own: readonly Glyph[]): Glyph[] => {
    const turn = (box: Box): Box => turnBox(box, direction);
    return withStrikes(own, drawn.map(turn).filter(isAcross), strikeMarks.map(turn));
  };
  return {
    number: page.pageNumber,
    box: turnBox(whole, angle),
    rows: rowsOf([...wordsOf(struckAt(angle, glyphs), links, across), ...filledIn], down),
    turnedRows: turned.flatMap(([direction, others]) => rowsOf(wordsOf(struckAt(direction, others), [], []), [])),
    rules: { across, down },
    hasLargePicture: drawing.hasLargePicture,
    hasLostText: drawing.hasLostText,
  };
}
