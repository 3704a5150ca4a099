import { toXmlText } from '../../../ead/values.ts';
import type { MarcField, Subfield } from '../record.ts';

/** The marks around words that do not count in filing. */
const NONFILING_MARKS = /[\x88\x89\x98\x9C]/g;

/** Catalogs keep accents apart from their letters. Here they are joined, as they are when typed. */
const cleaned = (text: string): string => toXmlText(text.replace(NONFILING_MARKS, '')).normalize();

/** A field from what a reader has found. Whatever sign stood for a blank indicator becomes a space. */
export function madeField(
  tag: string,
  indicators: string,
  found: readonly Subfield[],
  undecoded: Iterable<string> = [],
): MarcField {
  const subfields = found.map(([code, text]): Subfield => [cleaned(code).toLowerCase(), cleaned(text)]);
  const named = [...undecoded];
  if (!named.length && subfields.some(([, text]) => text.includes('\uFFFD')))
    named.push('a character that is not in the file’s encoding');
  return {
    tag: cleaned(tag),
    indicators: indicators
      .padEnd(2)
      .slice(0, 2)
      .replace(/[^\da-z]/gi, ' '),
    subfields,
    ...(named.length > 0 && { undecoded: named }),
  };
}
