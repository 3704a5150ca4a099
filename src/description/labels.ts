import type { Node } from 'prosemirror-model';
import { hasWordsIn, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';

export const capitalized = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** Whether a label or a type is a key from a database, and no wording at all. */
export const isKey = (label: string): boolean => /\w[_.]\w|-\w+-/.test(label);

/** The words of labels that only name their field, as "Title" and "Physical Description" do. */
const PLAIN_LABEL_WORDS =
  /\b(?:title|collection|series|subseries|abstract|summary|extent|size|quantity|volume|physical|description|general|note|languages?|materials?|repository|location|creators?|origination|identifi\w+|id|call|number|no|reference|code|dates?|span|inclusive|of|the|s)\b/g;

/** Whether the label of a field says what the field itself does not, as "Running time" does. */
export function isTellingLabel(field: Node): boolean {
  const label = valueIn(field, 'label')?.toLowerCase();
  if (!label || isKey(label) || label === nameOf(field)) return false;
  return /^(unitdate|container|origination)$/.test(nameOf(field))
    ? false
    : hasWordsIn(label.replace(PLAIN_LABEL_WORDS, ''));
}
