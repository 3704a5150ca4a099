import type { Node } from 'prosemirror-model';
import { hasWordsIn, plainText, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { ELEMENT_WORDING, plainName } from '../ead/element-names.ts';
import { folded, meaningOf } from '../ead/heading-names.ts';
import { onFirstUse } from '../ead/on-first-use.ts';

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

/** Usual headings without which the text under them says something else, as a bare name does without "Processed by". */
const LEAD_IN = /^see\b|\bby$|^(?:donors?|accession.*|archivist s)$/;

const namesOfElements = onFirstUse(() => new Set(Object.keys(ELEMENT_WORDING).map((name) => folded(plainName(name)))));

/** The last heading that was asked about. A long list can have the same one thousands of times in a row. */
let lastHeading = { text: '', isTelling: false };

/** Whether a heading says more than what kind of part it heads, as "See also" and "Letters from Peru" do. */
export function isTellingHeading(head: Node): boolean {
  const text = plainText(head);
  if (text !== lastHeading.text) {
    const words = folded(text);
    const isUsual = namesOfElements().has(words) || (meaningOf(text)?.kind ?? 'field') !== 'field';
    lastHeading = { text, isTelling: words !== '' && (!isUsual || LEAD_IN.test(words)) };
  }
  return lastHeading.isTelling;
}
