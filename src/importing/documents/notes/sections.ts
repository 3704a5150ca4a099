import { taking, type Work } from '../../../document/large/work.ts';
import { squeezed } from '../../../ead/wording.ts';
import { headingAt, type Heading } from '../headings.ts';
import { goesOn, IN_LINE, partOf, type Row } from '../rows.ts';
import { plainOf, sliced, trimmed } from '../texts.ts';

/** A heading with the rows under it, or rows that have no heading. */
export interface Section {
  readonly heading?: Heading;
  /** The row of the heading. If that is a label, its value is also the first of `rows`. */
  readonly top?: Row;
  readonly rows: Row[];
  /** The sections under lesser headings. */
  readonly sections: Section[];
  readonly isForStaff: boolean;
}

/** The section that starts at `top`, with nothing in it yet but the value of a label. */
export function sectionAt(top: Row, heading: Heading, isForStaff: boolean = heading.isForStaff): Section {
  const { value } = heading;
  const left = top.parts[1]?.left ?? top.left;
  const line = { ...top.line, cells: [{ spans: value, left }] };
  const row: Row = { ...top, line, parts: [partOf(value, left, 0)], text: value, plain: plainOf(value), left };
  return { heading, top, rows: value.length ? [row] : [], sections: [], isForStaff };
}

/** Whether the heading in `row` is set less prominently than that in `top`. */
function isLesser(row: Row, top: Row): boolean {
  if (top.line.heading) return (row.line.heading ?? Infinity) > top.line.heading;
  if (row.line.heading) return false;
  if (Math.abs(row.line.size - top.line.size) > 0.5) return row.line.size < top.line.size;
  const weightOf = (own: Row): number => Number(own.standsOut) + Number(own.isBold) + Number(own.isCapitals);
  return weightOf(row) < weightOf(top);
}

/** Whether `row` has more of a label's value: it goes on from the line above, or stands under the value. */
function extendsValue({ top, rows }: Section, row: Row): boolean {
  const isUnderValue = row.left > (top?.left ?? 0) + IN_LINE && !row.line.isCentered;
  return isUnderValue || goesOn(rows.at(-1), row);
}

/** Whether `row` belongs to `section`. A note runs to the next heading, and a field may end before it. */
function takes(section: Section, row: Row): boolean {
  const { heading, rows } = section;
  const isCorrected = row.correction === 'note';
  if (section.isForStaff || heading?.meaning?.kind === 'note') return true;
  if (heading?.meaning?.kind === 'field') return !isCorrected && (!heading.value.length || extendsValue(section, row));
  if (heading?.meaning?.kind === 'terms') return !isCorrected;
  // Rows that the user has called a note are set apart from those that are still to be reviewed.
  if (section.top?.correction === 'note' || !rows[0]) return !isCorrected || section.top?.correction === 'note';
  return isCorrected === (rows[0].correction === 'note') || goesOn(rows.at(-1), row);
}

/** A label without a usual name, in a summary whose other labels have one. */
function labelAfter(section: Section | undefined, row: Row): Heading | undefined {
  const { top, heading } = section ?? {};
  if (!top || !heading?.value.length || Math.abs(row.left - top.left) > IN_LINE) return undefined;
  const label = /^\p{Lu}[\p{L} /()'’-]{2,40}?(?::\s|\.?\s\s)/u.exec(row.plain)?.[0];
  if (!label || (row.parts.length === 1 && goesOn(section?.rows.at(-1), row))) return undefined;
  return {
    words: squeezed(label).replace(/[:.]$/, ''),
    isForStaff: false,
    value: trimmed(sliced(row.text, label.length)),
  };
}

/** Whether a heading starts a part of `open`, and not a section of its own. */
function isSubheading(open: Section, row: Row, { meaning, value, isForStaff }: Heading): boolean {
  const outer = open.heading?.meaning;
  if (!open.top || open.heading?.value.length || isForStaff) return false;
  if (outer?.name === 'controlaccess' && meaning?.kind === 'terms') return true;
  return outer?.kind === 'note' && !meaning && !value.length && isLesser(row, open.top);
}

/** Divides the rows outside the inventory at their headings. */
export function* dividing(rows: readonly Row[]): Work<Section[]> {
  const sections: Section[] = [];
  let staffTop: Row | undefined;
  yield* taking(rows, (row, at) => {
    const outer = sections.at(-1);
    const open = outer?.sections.at(-1) ?? outer;
    let heading = headingAt(rows, at) ?? labelAfter(open, row);
    const isAwaited = open?.heading?.meaning?.kind === 'field' && !open.rows.length && !heading?.value.length;
    const isInTable = row.line.table !== undefined && open?.heading?.value.length === 0 && open.rows.length > 0;
    const isInNote = outer?.heading?.meaning?.kind === 'note' && !outer.heading.value.length;
    const isOnlyWords = isAwaited || isInTable || (isInNote && Boolean(heading?.value.length));
    if (!heading?.meaning && !heading?.isForStaff && isOnlyWords) heading = undefined;
    // The head of a table in a note, such as "Date" and "Event", is no label.
    const isColumnHead = isInNote && heading?.meaning?.kind === 'field' && row.parts.length > 1 && row.isBold;
    if (isColumnHead) heading = undefined;
    if (!heading) {
      if (open && takes(open, row)) open.rows.push(row);
      else sections.push({ rows: [row], sections: [], isForStaff: false });
      return;
    }
    // All that stands under a heading for staff is for staff, up to the next heading of its rank.
    if (staffTop && !isLesser(row, staffTop) && !heading.value.length) staffTop = undefined;
    const section = sectionAt(row, heading, heading.isForStaff || staffTop !== undefined);
    if (heading.isForStaff && !heading.value.length) staffTop ??= row;
    if (outer && isSubheading(outer, row, heading)) outer.sections.push(section);
    else sections.push(section);
  });
  return sections;
}
