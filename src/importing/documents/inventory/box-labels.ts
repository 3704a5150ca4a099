import type { Row } from '../rows.ts';
import { keyOf } from '../texts.ts';

/** A call number and then the number of a box, as on the box's label: "MC 40  2". */
const LABEL = /^([A-Z]{1,5}[ .-]?\d[\d.]*)\s+(?:\d{1,3}[a-z]?|OVERSIZED?|[Oo]versized?)$/;

/** The rows that are the labels of boxes. It takes several with one call number to tell. */
export function boxLabelsIn(rows: readonly Row[]): ReadonlySet<Row> {
  const byCallNumber = Map.groupBy(rows, (row) =>
    row.standsOut && !row.correction ? LABEL.exec(row.plain)?.[1] : undefined,
  );
  byCallNumber.delete(undefined);
  const varies = (own: readonly Row[]): boolean => new Set(own.map(({ plain }) => keyOf(plain))).size > 1;
  return new Set([...byCallNumber.values()].filter(varies).flat());
}
