import type { Node } from 'prosemirror-model';
import { plainText } from '../../document/describe.ts';
import { isDateElement, readingOf, spanOf } from './dates.ts';
import type { Span } from '../../ead/dates/span.ts';
import { quote } from '../../ead/wording.ts';

/** Why nobody can tell when a date is. */
export interface DateQuestion {
  /** What an ambiguous date may mean. Empty if it cannot be read at all. */
  readonly meanings: readonly Span[];
  /** What is wrong, as a sentence. */
  readonly message: string;
}

/**
 * The question about a date whose words are ambiguous or unreadable, unless a normalized date answers it. Undefined for
 * any other node, and for "undated" and an open range, which say what they mean.
 */
export function questionAbout(node: Node): DateQuestion | undefined {
  const words = isDateElement(node) ? plainText(node) : '';
  if (!words || spanOf(node)) return undefined;
  const reading = readingOf(node);
  if (reading.kind === 'ambiguous')
    return { meanings: reading.spans, message: `${quote(words)} can be read in more than one way.` };
  if (reading.kind !== 'unclear') return undefined;
  return { meanings: [], message: `${quote(words)} cannot be read as a date. ${reading.reason}` };
}
