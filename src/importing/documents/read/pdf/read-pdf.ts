import type { PDFDocumentProxy } from 'unpdf/pdfjs';
import { damagedFile, ImportError, lockedFile } from '../../../import-error.ts';
import { leastOf } from '../../../long-lists.ts';
import type { SourceDocument } from '../../lines.ts';
import { noticesOf, type LeftOut } from '../left-out.ts';
import { runningTextsOf } from '../page-numbers.ts';
import { withColumnsInOrder } from './columns.ts';
import { loadLibrary, type Library } from './library.ts';
import { linesOf } from './printed-lines.ts';
import { readPage, type ReadPage } from './read-page.ts';
import { leftOf, standingTextOf, struckInRow, textOfRow, type PrintedPage, type Row } from './rows.ts';
import { withTableRowsJoined } from './ruled-tables.ts';
import { withoutRunningRows } from './running.ts';
import { checkUnpacked, startPage, withinLimits } from './unpacking.ts';

const MAX_PAGES = 2000;
/** A scanned page may have a stamp or a page number in real text. */
const MOST_LETTERS_ON_SCAN = 40;
const USE_OCR = 'Run it through a text recognition (OCR) program, or import the document that it was made from.';

const textOfPage = ({ rows }: Pick<ReadPage, 'rows'>): string => rows.map(textOfRow).join(' ');

/** Some fonts do not say which letters their shapes are. What comes out then is mostly signs. */
function isUnreadable(text: string): boolean {
  const signs = text.replace(/[\s._…•–—-]/g, '');
  return signs.length > 100 && signs.replace(/[^\p{L}\p{N}]/gu, '').length < signs.length * 0.4;
}

/** Such as "Page 2 is" or "Pages 2–4 and 9 are". */
function pagesAre(numbers: readonly number[]): string {
  const all = new Set(numbers);
  const lasts = numbers.filter((number) => !all.has(number + 1));
  const ranges = numbers
    .filter((number) => !all.has(number - 1))
    .map((first, index) => (first === lasts[index] ? `${first}` : `${first}–${lasts[index]}`));
  return numbers.length === 1
    ? `Page ${ranges.join('')} is`
    : `Pages ${new Intl.ListFormat('en-US').format(ranges)} are`;
}

function repeatedIn(texts: readonly string[]): Set<string> {
  return new Set(texts.toSorted().filter((text, index, sorted) => text === sorted[index + 1]));
}

/** Puts rows that have no place among the others under them, at the margin. */
function withAsides(page: PrintedPage, asides: readonly Row[]): PrintedPage {
  const start = page.rows.length ? leastOf(page.rows.map(leftOf)) : page.box.left;
  const moved = asides.map((row, index) => {
    const shift = start - leftOf(row);
    const parts = row.parts.map((part) => ({ ...part, left: part.left + shift, right: part.right + shift }));
    return { ...row, parts, baseline: page.box.bottom + 3 * row.size * (index + 1) };
  });
  return { ...page, rows: [...page.rows, ...moved] };
}

async function readPages(
  pdf: PDFDocumentProxy,
  library: Library,
  onProgress?: (share: number) => void,
): Promise<SourceDocument> {
  if (pdf.numPages > MAX_PAGES)
    throw new ImportError(
      `This PDF has ${pdf.numPages} pages, and the limit is ${MAX_PAGES}. Split it, and import the parts one by one.`,
    );
  const layers = await pdf.getOptionalContentConfig();
  const file = { library, leftOut: new Set<LeftOut>(), isLayerShown: (layer: unknown) => !!layers.isVisible(layer) };
  const read: ReadPage[] = [];
  const damaged: number[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    startPage();
    try {
      const page = await pdf.getPage(number);
      const content = await readPage(page, file);
      page.cleanup();
      const isGarbled = isUnreadable(textOfPage(content));
      if (isGarbled || content.hasLostText) damaged.push(number);
      if (!isGarbled) read.push(content);
    } catch (error) {
      if (error instanceof ImportError) throw error;
      damaged.push(number);
    }
    checkUnpacked();
    onProgress?.(number / (pdf.numPages + 1));
  }

  const { pages, runningTexts, struck } = withoutRunningRows(read);
  const scanned = pages.filter(
    (page, index) => read[index]?.hasLargePicture && textOfPage(page).length <= MOST_LETTERS_ON_SCAN,
  );
  if (!pages.some((page) => page.rows.length && !scanned.includes(page))) {
    if (scanned.length)
      throw new ImportError(`This PDF is a scan: its pages are pictures, with no text to read. ${USE_OCR}`);
    if (damaged.length)
      throw new ImportError(`The text of this PDF is damaged, or in fonts that cannot be read. ${USE_OCR}`);
  }
  const notices = noticesOf(file.leftOut);
  if (scanned.length)
    notices.push(
      `${pagesAre(scanned.map(({ number }) => number))} scanned or only a picture, so any text there was not read.`,
    );
  if (damaged.length)
    notices.push(`${pagesAre(damaged)} damaged or in fonts that cannot be read, so text there was left out.`);
  const turned = read.flatMap(({ turnedRows }) => turnedRows);
  const watermarks = repeatedIn(turned.map(textOfRow));
  const watermarkRows = turned.filter((row) => watermarks.has(textOfRow(row)));
  const watermarkTexts = watermarkRows.map(({ parts }) => parts.map(standingTextOf).join(' '));
  const struckRunningTexts = [...new Set([...struck, ...watermarkRows.flatMap(struckInRow)])];
  const ordered = pages
    .map(withTableRowsJoined)
    .map(withColumnsInOrder)
    .map((page, index) => {
      const asides = read[index]?.turnedRows.filter((row) => !watermarks.has(textOfRow(row))) ?? [];
      return withAsides(page, asides);
    });
  return {
    lines: linesOf(ordered),
    isWrapped: true,
    runningTexts: runningTextsOf([...runningTexts, ...watermarkTexts.toSorted()]),
    ...(struckRunningTexts.length > 0 && { struckRunningTexts }),
    notices,
  };
}

async function readFile(
  bytes: Uint8Array,
  library: Library,
  onProgress?: (share: number) => void,
): Promise<SourceDocument> {
  // Nothing is shown, so no picture is decoded and no font is installed or fetched. PDF.js takes over the bytes.
  const task = library.getDocument({
    data: new Uint8Array(bytes),
    verbosity: library.VerbosityLevel.ERRORS,
    maxImageSize: 0,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
    isOffscreenCanvasSupported: false,
  });
  try {
    return await readPages(await task.promise, library, onProgress);
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw (error as Error).name === 'PasswordException' ? lockedFile() : damagedFile();
  } finally {
    await task.destroy();
  }
}

/** Throws an `ImportError`. */
export async function readPdf(bytes: Uint8Array, onProgress?: (share: number) => void): Promise<SourceDocument> {
  const library = await loadLibrary();
  return withinLimits(() => readFile(bytes, library, onProgress));
}
