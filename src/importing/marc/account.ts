// Says what became of each field of a record.

import type { Node } from 'prosemirror-model';
import { isForStaff } from '../../description/audience.ts';
import { kindName } from '../../document/describe.ts';
import { quote, squeezed } from '../../ead/wording.ts';
import type { SourceLine } from '../imported.ts';
import { nameOfField } from './field-names.ts';
import type { Entry } from './fields/entry.ts';
import { withoutSeparator } from './fields/punctuation.ts';
import { isControlTag, type MarcField } from './record.ts';

/** A field, and what it became. */
export interface Fate {
  readonly field: MarcField;
  /** Undefined if the user has left the field out. */
  readonly entry: Entry | undefined;
  /** What was made of it and is imported. */
  readonly made: readonly Node[];
  /** What was made of it, but has no place in a finding aid that says this already. */
  readonly spare: readonly Node[];
  /** The index of the row of the result that it went into. */
  readonly row: number | undefined;
}

const listed = (texts: Iterable<string>): string => [...new Set(texts)].join(', ');
const isUsed = ({ made, spare, entry }: Fate): boolean => made.length + spare.length > 0 || !!entry?.stated;

/** "035 (System control number)" */
function named({ field: { tag }, entry }: Fate): string {
  const name = entry?.isOtherScript ? `${entry.tag} in another script` : nameOfField(tag);
  return name ? `${tag} (${name})` : tag;
}

/** The subfields that were left out of a field that was imported. */
function leftOf(fate: Fate): string[] {
  const left = isUsed(fate) && !isControlTag(fate.field.tag) ? (fate.entry?.left ?? []) : [];
  return left.map(([code, text]) => (code ? `$${code} ${quote(withoutSeparator(squeezed(text)))}` : quote(text)));
}

function doubtsOf({ field, entry, made, spare }: Fate): string[] {
  const undecoded = field.undecoded && `Fondly could not decode ${field.undecoded.join(', ')}. Check the text.`;
  if (!entry) return [];
  if (made.length || !spare.length) return [...(undecoded ? [undecoded] : []), ...entry.doubts];
  const mayRestrict = entry.tag === '506' && entry.first !== '0';
  return mayRestrict
    ? ['Check that the finding aid’s own conditions of access have any restriction that this has.']
    : [];
}

function becameOf({ made, spare, entry }: Fate): string {
  if (made.length && made.every(isForStaff)) return 'Staff only';
  if (made.length) return listed(made.map(kindName));
  return entry?.stated ?? (spare.length ? 'Filled already' : 'Left out');
}

function remarkOn(fate: Fate): string {
  const { made, spare, entry } = fate;
  if (!entry) return 'You have left it out.';
  if (!isUsed(fate)) return 'It is not imported.';
  const kinds = made.map((node) => kindName(node) + (isForStaff(node) ? ' for staff only' : ''));
  const all = [...kinds, ...(entry.stated ? [entry.stated] : [])];
  const left = leftOf(fate);
  return [
    all.length > 0 && `${listed(all)}.`,
    spare.length > 0 && `The finding aid keeps its own: ${listed(spare.map(kindName))}.`,
    left.length > 0 && `Left out: ${listed(left)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The field as catalogers write it, and what it became. */
export function lineOf(fate: Fate, index: number): SourceLine {
  const { tag, indicators, subfields } = fate.field;
  const text = subfields.map(([code, words]) => (code ? `$${code} ${words}` : words)).join(' ');
  return {
    id: String(index),
    place: `Field ${named(fate)}`,
    cells: [isControlTag(tag) ? tag : `${tag} ${indicators.replaceAll(' ', '_')}`, squeezed(text)],
    indent: 0,
    isBold: false,
    became: becameOf(fate),
    doubt: doubtsOf(fate).join(' ') || undefined,
    remark: remarkOn(fate),
    isUnused: !fate.made.length && !fate.entry?.stated,
    look: tag,
    row: fate.row ?? -1,
  };
}

/** What was kept for staff, not needed or left out, as sentences. */
export function noticesOf(fates: readonly Fate[]): string[] {
  const sentence = (opening: string, texts: readonly string[]): string[] =>
    texts.length ? [`${opening}: ${listed(texts)}.`] : [];
  return [
    ...sentence(
      'These fields, or their nonpublic parts, are kept for staff only',
      fates.filter(({ made }) => made.some(isForStaff)).map(named),
    ),
    ...sentence(
      'The finding aid has these already, and keeps its own',
      fates.flatMap(({ spare }) => spare.map(kindName)),
    ),
    ...sentence('These fields were left out', fates.filter((fate) => fate.entry && !isUsed(fate)).map(named)),
    ...sentence(
      'These subfields were left out',
      fates.flatMap((fate) => leftOf(fate).map((subfield) => `${fate.field.tag} ${subfield}`)),
    ),
  ];
}
