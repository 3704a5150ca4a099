import { itemAt } from '../../../document/item-at.ts';
import { isStaffRole } from '../roles.ts';
import type { Sheet } from '../sheet.ts';
import { roleOf } from './headers.ts';
import { cleaned } from './readings.ts';

export interface Header {
  /** The indexes of its one or two rows. */
  readonly rows: readonly number[];
  readonly texts: readonly string[];
  /** How many different roles it names. */
  readonly known: number;
}

export const MOST_ROWS_ABOVE = 30;

const filledIn = (row: readonly string[]): string[] => row.map(cleaned).filter(Boolean);

/** The role of a cell, if it is a header and not a value such as "Box 1". */
function headerRole(cell: string): string | undefined {
  const isValue = /\d{2}|^\D+\s\d$/.test(cell) && !/container|note|date|level|tier|^c0\d$/i.test(cell);
  return isValue || /^notes?:./i.test(cell) ? undefined : roleOf(cell);
}

/** How many roles a row names. A word such as "staff" may be in any sentence, so those roles count as one, and not alone. */
export function scoreOf(row: readonly string[]): number {
  const roles = row.map((cell, column) => {
    const role = headerRole(cleaned(cell));
    return role === 'tier' ? `tier ${column}` : role;
  });
  const named = new Set(roles.filter((role) => role && !isStaffRole(role))).size;
  return named && named + Number(roles.some((role) => role && isStaffRole(role)));
}

/** Two rows as one header, if the upper has headings such as "Dates" above parts such as "From" and "To". */
function joined(upper: readonly string[], lower: readonly string[]): string[] | undefined {
  const parts = filledIn(lower);
  const hasGap = lower.some((cell, column) => cleaned(cell) && !cleaned(upper[column] ?? ''));
  const isPart = (cell: string): boolean => !!headerRole(cell) || /^(no\.?|number|#|type)$/i.test(cell);
  if (
    !hasGap ||
    parts.length < 2 ||
    parts.some((cell) => /\d\d|^\d/.test(cell)) ||
    parts.filter(isPart).length < Math.max(2, parts.length * 0.6)
  )
    return undefined;
  let heading = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const own = cleaned(upper[column] ?? '');
    const part = cleaned(lower[column] ?? '');
    heading = own || heading;
    if (!part || part === own) return own;
    const both = `${heading} ${part}`.trim();
    return roleOf(both) || !roleOf(part) ? both : part;
  });
}

/** The header among the first rows of a sheet, if it has one. */
export function headerOf({ rows }: Sheet, width: number): Header | undefined {
  const offset = Math.max(
    0,
    rows.findIndex((row) => filledIn(row).length),
  );
  const top = rows.slice(offset, offset + MOST_ROWS_ABOVE);
  const scores = top.map(scoreOf);
  const best = Math.max(0, ...scores);
  const header = (texts: readonly string[], ...indexes: number[]): Header => ({
    rows: indexes.map((index) => index + offset),
    texts: texts.map(cleaned),
    known: scoreOf(texts),
  });
  const first = Math.max(
    0,
    top.findIndex((row) => filledIn(row).length >= Math.min(width, 2)),
  );
  const hasDigits = (index: number): boolean => /\d/.test(top[index]?.join('') ?? '');
  if (best < 2) {
    // Headers in a language that is not known here still have no digits, where the rows below them do.
    const isHeader = !hasDigits(first) && (scores[first] || (width > 1 && hasDigits(first + 1)));
    return isHeader ? header(itemAt(top, first), first) : undefined;
  }
  // "Title:", "Tolland papers", "Date:", "1990" above a list names roles too, but each before its value.
  const isLabeling = (index: number): boolean =>
    itemAt(scores, index) < best && /:$/.test(filledIn(itemAt(top, index))[0] ?? '');
  const at = scores.findIndex((score, index) => score > 1 && score * 2 >= best && !isLabeling(index));
  const row = itemAt(top, at);
  const below = joined(row, top[at + 1] ?? []);
  if (below) return header(below, at, at + 1);
  const upper = top[at - 1] ?? [];
  const heads = filledIn(upper);
  const isHeading =
    heads.length > 1
      ? scoreOf(upper) > 0 && !hasDigits(at - 1) && !heads.some((head) => head.endsWith(':'))
      : !cleaned(upper[0] ?? '') && !!headerRole(heads[0] ?? '');
  const above = isHeading ? joined(upper, row) : undefined;
  return above ? header(above, at - 1, at) : header(row, at);
}
