// Follows the operations that draw a page, and notes where each character and each rule lands. The text that PDF.js
// extracts would not tell what is underlined, drawn bold, in a hidden layer or blacked out.
import { ImportError } from '../../../import-error.ts';
import type { Look } from '../blocks.ts';
import { boxAround, compose, IDENTITY, matrixOf, polygonsIn, type Box, type Matrix } from './geometry.ts';
import type { Library } from './library.ts';

export interface Glyph {
  readonly text: string;
  /** The start of its baseline. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly size: number;
  /** The direction of its baseline, in degrees clockwise. */
  readonly angle: number;
  readonly look: Look;
  /** It is not painted, like the text that OCR lays over a scan. */
  readonly isInvisible: boolean;
  readonly color: string;
}

export interface Shape extends Box {
  /** The color of a rectangle that is filled, and not seen through. */
  readonly fill: string | undefined;
  /** How many glyphs were drawn before it. */
  readonly glyphsBefore: number;
}

export interface Drawing {
  readonly glyphs: Glyph[];
  readonly shapes: Shape[];
  /** A picture takes up much of the page. */
  hasLargePicture: boolean;
  hasHiddenLayer: boolean;
  /** Some text is in a font that PDF.js could not load, or has no place on the page. */
  hasLostText: boolean;
}

export interface Font {
  readonly name?: string;
  readonly bold?: boolean;
  readonly black?: boolean;
  readonly italic?: boolean;
  readonly fontMatrix?: readonly number[];
}

export interface PageSource {
  readonly operations: { readonly fnArray: readonly number[]; readonly argsArray: readonly unknown[] };
  readonly transform: readonly number[];
  readonly area: number;
  fontNamed(name: string): Font;
  isLayerShown(layer: unknown): boolean;
}

/** What `save` and `restore` keep. */
interface State {
  matrix: Matrix;
  font: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  renderingMode: number;
  color: string;
  isSeenThrough: boolean;
}

interface ShownGlyph {
  readonly unicode: string;
  readonly width: number;
  readonly isSpace: boolean;
}

const FILLED_AND_STROKED = 2;
const INVISIBLE = 3;
/** A page of small print has about 10,000. */
const MOST_GLYPHS = 500_000;

/** In a damaged file, an operation may have something else in place of a number. */
const distance = (value: unknown): number => Number(value) || 0;

class Pen {
  readonly drawing: Drawing = {
    glyphs: [],
    shapes: [],
    hasLargePicture: false,
    hasHiddenLayer: false,
    hasLostText: false,
  };
  private state: State;
  private readonly saved: State[] = [];
  /** For each marked content that is open, whether it is in a hidden layer. */
  private readonly marks: boolean[] = [];
  private lineStart = IDENTITY;
  /** How far the text has come from the start of its line. */
  private advance = 0;

  constructor(
    private readonly page: PageSource,
    private readonly names: ReadonlyMap<number, string>,
  ) {
    this.state = {
      matrix: matrixOf(page.transform),
      font: {},
      fontSize: 0,
      charSpacing: 0,
      wordSpacing: 0,
      stretch: 1,
      leading: 0,
      rise: 0,
      renderingMode: 0,
      color: '#000000',
      isSeenThrough: false,
    };
  }

  follow(operation: number, values: readonly unknown[]): void {
    const { state } = this;
    const [first, second] = values;
    const name = this.names.get(operation);
    if (name === 'save' || name === 'paintFormXObjectBegin') this.saved.push({ ...state });
    if (name === 'restore' || name === 'paintFormXObjectEnd') this.state = this.saved.pop() ?? state;
    else if (name === 'paintFormXObjectBegin') state.matrix = compose(state.matrix, matrixOf(first));
    else if (name === 'transform') this.transform(matrixOf(values));
    else if (name === 'showText') this.show(first as (ShownGlyph | number)[]);
    else if (name === 'beginText') this.startLine(IDENTITY);
    else if (name === 'setTextMatrix') this.startLine(matrixOf(typeof first === 'number' ? values : first));
    else if (name === 'nextLine') this.moveLine(0, -state.leading);
    else if (name === 'moveText' || name === 'setLeadingMoveText') {
      if (name === 'setLeadingMoveText') state.leading = -distance(second);
      this.moveLine(distance(first), distance(second));
    } else if (name === 'setFont') this.setFont(values);
    else if (name === 'setCharSpacing') state.charSpacing = distance(first);
    else if (name === 'setWordSpacing') state.wordSpacing = distance(first);
    else if (name === 'setHScale') state.stretch = Number(first) / 100;
    else if (name === 'setLeading') state.leading = distance(first);
    else if (name === 'setTextRise') state.rise = distance(first);
    else if (name === 'setTextRenderingMode') state.renderingMode = Number(first) & 3;
    else if (name === 'setFillRGBColor') state.color = String(first);
    else if (name === 'setFillColorN' || name === 'setFillTransparent') state.color = '';
    else if (name === 'setGState') this.setGraphics(first as [string, unknown][]);
    else if (name === 'constructPath') this.paint(this.names.get(Number(first)) ?? '', second);
    else if (name === 'beginMarkedContent' || name === 'beginMarkedContentProps') this.beginMark(first, second);
    else if (name === 'endMarkedContent') this.marks.pop();
  }

  private transform(matrix: Matrix): void {
    this.state.matrix = compose(this.state.matrix, matrix);
    // Pictures are not decoded. What is left of one is the matrix that stretches a square of one point to its size.
    const [a, b, c, d] = this.state.matrix;
    if (Math.abs(a * d - b * c) > this.page.area / 4) this.drawing.hasLargePicture = true;
  }

  private setFont([name, size]: readonly unknown[]): void {
    this.state.font = this.page.fontNamed(String(name));
    this.state.fontSize = Number(size);
  }

  private setGraphics(entries: readonly [string, unknown][]): void {
    for (const [key, value] of entries) if (key === 'Font') this.setFont(value as unknown[]);
    const { ca: opacity, BM: blending } = Object.fromEntries(entries);
    if (opacity === undefined && blending === undefined) return;
    this.state.isSeenThrough = Number(opacity ?? 1) < 1 || (blending ?? 'source-over') !== 'source-over';
  }

  private beginMark(tag: unknown, properties: unknown): void {
    this.marks.push(this.marks.at(-1) || (tag === 'OC' && !this.page.isLayerShown(properties)));
  }

  private startLine(matrix: Matrix): void {
    this.lineStart = matrix;
    this.advance = 0;
  }

  private moveLine(x: number, y: number): void {
    this.startLine(compose(this.lineStart, [1, 0, 0, 1, x, y]));
  }

  private paint(how: string, paths: unknown): void {
    if (!/fill|stroke/i.test(how) || this.marks.at(-1)) return;
    const [path] = paths as (ArrayLike<number> | null)[];
    const { matrix, color, isSeenThrough } = this.state;
    const polygons = polygonsIn(path ?? []);
    for (const points of polygons) {
      // Several rectangles in one path may be a frame, whose inside is not filled.
      const isSolid = /fill/i.test(how) && !isSeenThrough && polygons.length === 1 && points.length <= 10;
      const glyphsBefore = this.drawing.glyphs.length;
      this.drawing.shapes.push({ ...boxAround(points, matrix), fill: isSolid ? color : undefined, glyphsBefore });
    }
  }

  private show(glyphs: readonly (ShownGlyph | number)[]): void {
    const { font, fontSize, charSpacing, wordSpacing, stretch, rise, renderingMode, color } = this.state;
    const [a, b, c, d, e, f] = compose(this.state.matrix, this.lineStart);
    const scale = Math.hypot(a, b);
    if (!glyphs.length && !font.fontMatrix) this.drawing.hasLostText = true;
    const unit = font.fontMatrix?.[0] ?? 0.001;
    const size = Math.abs((fontSize * (a * d - b * c)) / scale);
    const isSlanted = Math.abs(a * c + b * d) > 0.15 * scale * Math.hypot(c, d);
    const look = {
      isBold:
        font.bold ||
        font.black ||
        renderingMode === FILLED_AND_STROKED ||
        /bold|black|heavy|demi|cmbx|-medi(?!um)/i.test(font.name ?? ''),
      isItalic: font.italic || isSlanted || /ital|oblique|kursiv|cmti|[-,](bold)?it$/i.test(font.name ?? ''),
      size,
    };
    const direction = Math.sign(fontSize * stretch);
    const angle = (Math.round((Math.atan2(b * direction, a * direction) * 180) / Math.PI) + 360) % 360;
    const isInvisible = renderingMode === INVISIBLE;
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        this.advance -= (glyph * fontSize * stretch) / 1000;
        continue;
      }
      const width = glyph.width * unit * fontSize * stretch;
      const x = a * this.advance + c * rise + e;
      const y = b * this.advance + d * rise + f;
      // Evenly spaced letters are still one word, but some programs also reach the next column by this spacing.
      const tracking = Math.abs(charSpacing) < 0.3 * Math.abs(fontSize) ? charSpacing * stretch : 0;
      if (this.marks.at(-1)) this.drawing.hasHiddenLayer = true;
      else if (!Number.isFinite(x + y + width)) this.drawing.hasLostText = true;
      else if (size > 0)
        this.drawing.glyphs.push({
          text: glyph.unicode,
          x,
          y,
          width: Math.abs(width + tracking) * scale,
          size,
          angle,
          look,
          color,
          isInvisible,
        });
      if (this.drawing.glyphs.length > MOST_GLYPHS)
        throw new ImportError(
          `A page of this PDF has more than the limit of ${MOST_GLYPHS.toLocaleString('en')} characters. Import the document that it was made from.`,
        );
      this.advance += width + (charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
    }
  }
}

export function drawingOf(page: PageSource, codes: Library['OPS']): Drawing {
  const pen = new Pen(page, new Map(Object.entries(codes).map(([name, code]) => [code, name])));
  const { fnArray, argsArray } = page.operations;
  for (const [index, operation] of fnArray.entries()) pen.follow(operation, (argsArray[index] ?? []) as unknown[]);
  return pen.drawing;
}
