import type { IdUse } from '../document/element.ts';
import type { Finding } from './finding.ts';

/**
 * The result of checking a large node, a shelf or a stretch. Positions count from the part's start, so the result stays true
 * when an edit moves the part.
 */
export interface CheckedPart {
  readonly size: number;
  /** In document order. */
  readonly findings: readonly Finding[];
  readonly uses: readonly IdUse[];
  readonly parts: readonly CheckedPart[];
  /** The position of each of `parts`. */
  readonly offsets: readonly number[];
  /** The number of id uses here and in all parts below. */
  readonly useCount: number;
}

export function partOf(
  size: number,
  findings: Finding[],
  uses: readonly IdUse[] = [],
  parts: readonly CheckedPart[] = [],
  offsets: readonly number[] = [],
): CheckedPart {
  const useCount = parts.reduce((sum, part) => sum + part.useCount, uses.length);
  return { size, findings: findings.sort((a, b) => a.pos - b.pos), uses, parts, offsets, useCount };
}
