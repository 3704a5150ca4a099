import type { SourceDocument } from '../lines.ts';
import { paragraphsIn, textOfPieces, type Block } from './blocks.ts';
import { cleanText } from './spans.ts';
import { struckIn, withoutStruck } from './struck.ts';

/** Stands for a field that shows the page's number or the count of pages. */
export const PAGE_FIELD = '\uFFFC';

const PAGE_WORD = String.raw`(?:page|pg\.?|p\.|seite|p[áa]gina|p[áa]g\.|blz\.)`;
const OF = String.raw`(?:of|sur|von|van|de|di|/)`;
const NUMBERED = String.raw`[-–—[(]? ?(?:\d{1,3}|[ivx]{1,5})(?: ?${OF} ?\d{1,4})? ?[-–—\])]?`;
const ONLY_PAGE_NUMBER = new RegExp(String.raw`^(?:${PAGE_WORD} ?)?${NUMBERED}(?: ?\| ?p ?a ?g ?e)?$`, 'i');
const NAMED_PAGE_NUMBER = new RegExp(String.raw`(?<!\p{L})${PAGE_WORD} ?\d{1,4}(?: ?${OF} ?\d{1,4})?`, 'giu');
const FIELDS = new RegExp(
  String.raw`(?:(?<!\p{L})${PAGE_WORD} ?)?${PAGE_FIELD}(?: ?${OF} ?(?:${PAGE_FIELD}|\d+))?`,
  'giu',
);

export const isPageNumber = (text: string): boolean => ONLY_PAGE_NUMBER.test(text);

/** The parts of running headers and footers, each once, without page numbers. */
export function runningTextsOf(parts: readonly string[]): string[] {
  const texts = parts.map((part) =>
    cleanText(part.replace(/\s+/g, ' ').replace(FIELDS, '').replace(NAMED_PAGE_NUMBER, ''))
      .replace(/^[\s|,•–—-]{1,9}|[\s|,•–—-]{1,9}$/g, '')
      .replace(/ {2,}/g, ' '),
  );
  return [
    ...new Set(texts.filter((text) => /[\p{L}\d]/u.test(text) && !isPageNumber(text) && !/^p ?a ?g ?e$/i.test(text))),
  ];
}

export function runningTextsIn(blocks: readonly Block[]): Pick<SourceDocument, 'runningTexts' | 'struckRunningTexts'> {
  const paragraphs = paragraphsIn(blocks);
  const parts = paragraphs.flatMap(({ pieces }) => textOfPieces(withoutStruck(pieces)).split(/[\t\n]| {3,}/));
  const struck = new Set(paragraphs.flatMap(({ pieces }) => struckIn(pieces)));
  return { runningTexts: runningTextsOf(parts), ...(struck.size > 0 && { struckRunningTexts: [...struck] }) };
}
