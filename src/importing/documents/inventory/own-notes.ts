import { itemAt } from '../../../document/item-at.ts';
import { meaningOf } from '../../../ead/heading-names.ts';
import { isOnlyStaffMark, isRestriction } from '../../staff-marks.ts';
import { isInBrackets } from '../brackets.ts';
import { headingAt } from '../headings.ts';
import { sectionAt, type Section } from '../notes/sections.ts';
import { goesOn, startsProse, type Row } from '../rows.ts';
import { isMarked, isNumbered, referenceIn, type Listing } from './listings.ts';

// The notes and fields that stand among the rows of an inventory, and belong to the component above them.

/** A paragraph that ends in a date in parentheses lists what there is, however long it runs. */
const ENDS_IN_DATE = /\([^()]*\d{4}\)\s*[.:]?$/;

/** The notes whose names are also the titles of folders, as "Biography" and "History: drafts" are. */
const LIKE_TITLES = /^(?:bioghist|bibliography|subject|persname|corpname|geogname|famname|acqinfo|appraisal)$/;

/** A row such as "[See also Box 3]" or "(Restrictions: closed)" as the note that it names, with no heading split off. */
function asideIn(row: Row): Section | undefined {
  const label = isInBrackets(row.plain) ? /^.(see also\b|[^:]{1,70}(?=:\s))/i.exec(row.plain)?.[1] : undefined;
  const meaning = label === undefined ? undefined : meaningOf(label);
  if (meaning?.kind !== 'note' || LIKE_TITLES.test(meaning.name)) return undefined;
  const heading = { words: '', meaning, isForStaff: false, value: row.text };
  return { heading, rows: [row], sections: [], isForStaff: false };
}

/** The section that starts at `at`, if that row is a note or a field of the component above. */
export function sectionFrom(
  rows: readonly Row[],
  at: number,
  listings: readonly (Listing | undefined)[],
): Section | undefined {
  const row = itemAt(rows, at);
  const own = listings[at];
  const heading = headingAt(rows, at);
  const isNamed =
    heading?.meaning !== undefined &&
    heading.meaning.kind !== 'division' &&
    !/^(?:author|sponsor)$/.test(heading.meaning.name);
  if (row.correction) {
    if (row.correction !== 'note') return undefined;
    return isNamed && heading.meaning.kind !== 'field'
      ? sectionAt(row, heading)
      : { rows: [row], sections: [], isForStaff: false };
  }
  if (!own) return undefined;
  // A numbered heading for staff starts a note, unless its number is the next in a list of folders.
  const isNextFolder = own.containers.length > 0 || Number(own.number) === Number(listings[at - 1]?.number) + 1;
  if (isMarked(own) && (isNextFolder || !(isNamed && heading.isForStaff))) return undefined;
  if (isNamed) {
    const next = listings[at + 1];
    // A heading for staff that stands over folders is their heading, and no note.
    if (heading.isForStaff && !heading.value.length && isNumbered(next)) return undefined;
    const isTitleLike =
      LIKE_TITLES.test(heading.meaning.name) || (/^notes?$/i.test(heading.words) && !heading.value.length);
    const isLabel = heading.value.length > 0 && row.plain.slice(heading.words.length).trimStart().startsWith(':');
    const isPlainNote =
      /^(?:scope|conditions|physical desc|arrangement)/i.test(heading.words) || row.plain.endsWith(':');
    const hasText =
      !heading.value.length &&
      next !== undefined &&
      !isMarked(next) &&
      (startsProse(rows, at + 1) ||
        (isPlainNote && !isTitleLike) ||
        (isRestriction(heading.meaning.name) && isOnlyStaffMark(rows[at + 1]?.plain ?? '')));
    if (heading.isForStaff || hasText || (isLabel && (!isTitleLike || startsProse(rows, at))))
      return sectionAt(row, heading);
  }
  const aside = own.details.length ? undefined : asideIn(row);
  if (aside) return aside;
  const isAnalysis = ENDS_IN_DATE.test(row.plain.slice(-60)) || /analyse/i.test(row.line.style ?? '');
  // In a catalog every entry has a code, so a sentence right under one describes it.
  const isUnderEntry = referenceIn(rows[at - 1]?.plain ?? '') !== undefined && listings[at - 1]?.lines[0]?.length;
  const isDescription = isUnderEntry && !row.line.followsGap && row.plain.endsWith('.') && !goesOn(rows[at - 1], row);
  const isNote = isDescription || /^See also\b|^See (?:box|folder|series)/i.test(row.plain) || startsProse(rows, at);
  if (isAnalysis || row.isBold || own.details.length || !isNote) return undefined;
  return { rows: [row], sections: [], isForStaff: false };
}

/** Whether the unnumbered row at `at` is more of `section`. */
export function continues(section: Section, rows: readonly Row[], at: number): boolean {
  const row = itemAt(rows, at);
  const heading = headingAt(rows, at);
  if (row.correction)
    return row.correction === 'note' && section.rows.at(-1)?.correction === 'note' && !heading?.meaning;
  if (heading?.meaning && (heading.value.length || !goesOn(section.rows.at(-1), row))) return false;
  if (!section.rows.length || goesOn(section.rows.at(-1), row)) return true;
  if (section.heading?.meaning?.kind === 'field') return false;
  const isUnderHeading = section.heading?.value.length === 0;
  return (
    (section.isForStaff && isUnderHeading && !row.standsOut) ||
    (isUnderHeading && row.hasBullet) ||
    startsProse(rows, at)
  );
}
