import type { SourceLine } from '../../imported.ts';
import { isCapitals } from './headings.ts';
import type { ListRow } from './list-row.ts';

/** A text's way of starting, such as "Series " or "A. ", with all numbers of one kind made alike. */
function openingOf(text: string): string {
  const opening = /^(?:\p{L}+\.? (?=[\dIVX]+\b)|[IVX]+\. |[A-Z]\. |\d+\. )/u.exec(text)?.[0] ?? '';
  return opening
    .replace(/^[IVX]+\./, 'I.')
    .replace(/^[A-HJ-Z]\./, 'A.')
    .replace(/^\d+/, '1');
}

function lookOf({ index, became, cells, indent, isBold, isWide }: ListRow): string {
  if (index < 0) return 'name of a sheet';
  if (became === 'Header') return 'header';
  const filled = cells.flatMap((cell, column) => (cell.trim() ? column : []));
  const first = cells.find((cell) => cell.trim())?.trim() ?? '';
  return [filled.join(), indent, isBold, isWide, openingOf(first), isCapitals(first)].join('/');
}

/** A row for the review, with the number of the component that it went into. */
export function sourceLineOf(row: ListRow, component: number | undefined): SourceLine {
  const { id, place, cells, indent, isBold, isForStaff, doubts, became = 'Left out' } = row;
  return {
    id,
    place,
    cells,
    indent,
    isBold,
    became: isForStaff && component !== undefined ? `${became}, staff only` : became,
    doubt: [...new Set(doubts)].join(' ') || undefined,
    look: lookOf(row),
    component,
  };
}
