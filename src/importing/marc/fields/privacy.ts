// What in a record is not for readers. In doubt, it is not.

import { createElement } from '../../../document/element.ts';
import { audienceOf, hasLocalPath, hasStaffMark, hasStaffRemark, isStaffNote } from '../../staff-marks.ts';
import { partOf, type Entry, type Part } from './entry.ts';
import { joined } from './punctuation.ts';

/** A first indicator of 0 means "private" in these fields, and 1 "not private". */
const MAY_BE_PRIVATE = /^(361|541|542|561|583)$/;
/** The fields whose subfield $x is a nonpublic note. */
const HAS_NONPUBLIC_NOTE = /^(361|526|583|85[2-7]|86[3-8]|87[6-8])$/;

/** In these, "staff only" and "not for publication" are said of the papers, and readers need to know. */
const RESTRICTIONS = /^(506|540)$/;
/** All notes but that of contents, which lists titles. */
const PROSE_NOTES = /^5(?!05)/;

/** Each library decides what its local notes are for, and many keep them from the public. */
export const isLocalNote = ({ tag }: Entry): boolean => /^59\d$/.test(tag);

/** The number that pairs a field with the same one in another script. */
const pairOf = (entry: Entry): string | undefined => /^\d{3}-(0*[1-9]\d*)/.exec(entry.peek('6'))?.[1];

function testOfWords({ tag }: Entry): (text: string) => boolean {
  if (RESTRICTIONS.test(tag)) return hasStaffRemark;
  return PROSE_NOTES.test(tag) ? isStaffNote : hasStaffMark;
}

function saysPrivate(entry: Entry): boolean {
  if (MAY_BE_PRIVATE.test(entry.tag) && entry.first === '0') return true;
  const isMarked = testOfWords(entry);
  return entry.field.subfields.some(([code, text]) => code !== 'x' && (isMarked(text) || hasLocalPath(text)));
}

/** Whether all of a field is for staff: by its indicator, by its own words, or as its twin in another script is. */
export function isPrivate(entry: Entry, all: readonly Entry[]): boolean {
  if (isLocalNote(entry) || saysPrivate(entry)) return true;
  const pair = pairOf(entry);
  return !!pair && all.some((other) => other.tag === entry.tag && pairOf(other) === pair && saysPrivate(other));
}

/** The subfields that stay with staff although their field is public: a donor's address and a price, unless released. */
export function staffCodesOf({ tag, first }: Entry): string {
  if (tag === '541' && first !== '1') return 'bh';
  if (tag === '542' && first !== '1') return 'e';
  return HAS_NONPUBLIC_NOTE.test(tag) ? 'x' : '';
}

/** A note for staff with the nonpublic notes of a field that is itself no note, such as 852 and 856. */
export function nonpublicNoteIn(entry: Entry): Part[] {
  const text = entry.texts('x').reduce((all, words) => joined(all, ';', words), '');
  return text
    ? [partOf(createElement('odd', [createElement('p', text)], { attributes: audienceOf(true) }), entry)]
    : [];
}
