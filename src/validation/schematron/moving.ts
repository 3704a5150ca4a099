// The findings of the last run follow each edit until the next run. They are kept in a tree with relative positions, so
// that a key moves a few of its branches, and not every finding.

import type { Node } from 'prosemirror-model';
import type { Transform } from 'prosemirror-transform';
import { nameOf } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import type { Work } from '../../document/large/work.ts';
import { partOf, type CheckedPart } from '../checked-part.ts';
import { countAhead } from '../finding-index.ts';
import type { Finding } from '../finding.ts';

/** About how many findings a leaf of the tree has, and how many parts any other. */
const BRANCHES = 32;

/** A part that starts at its first finding, and the position of that. */
interface Branch {
  readonly part: CheckedPart;
  readonly start: number;
}

function leafOf(findings: readonly Finding[]): Branch {
  const start = itemAt(findings, 0).pos;
  const relative = findings.map((finding) => ({ ...finding, pos: finding.pos - start }));
  return { start, part: partOf(itemAt(relative, -1).pos + 1, relative) };
}

function joined(branches: readonly Branch[], start: number = itemAt(branches, 0).start): Branch {
  const last = branches.at(-1);
  const size = last ? last.start + last.part.size - start : 0;
  const offsets = branches.map((branch) => branch.start - start);
  return {
    start,
    part: partOf(
      size,
      [],
      [],
      branches.map(({ part }) => part),
      offsets,
    ),
  };
}

export const NO_FINDINGS: CheckedPart = partOf(0, []);

/** The tree of `findings`, which must be in document order. */
export function* gathering(findings: readonly Finding[]): Work<CheckedPart> {
  let level: Branch[] = [];
  for (let from = 0; from < findings.length;) {
    let to = Math.min(from + BRANCHES, findings.length);
    // The findings of one place stay together, so that no two parts overlap.
    while (findings[to]?.pos === itemAt(findings, to - 1).pos) to++;
    const leaf = leafOf(findings.slice(from, to));
    countAhead(leaf.part);
    level.push(leaf);
    from = to;
    yield from / findings.length;
  }
  while (level.length > BRANCHES) {
    const below = level;
    level = [];
    for (let from = 0; from < below.length; from += BRANCHES) {
      level.push(joined(below.slice(from, from + BRANCHES)));
      countAhead(itemAt(level, -1).part);
      yield 1;
    }
  }
  return joined(level, 0).part;
}

/** The range from `from` to `to` is replaced, and what follows it moves by `shift`. */
interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly shift: number;
  /** Whether the node at `from` is replaced by another form of itself. */
  readonly keepsNode: () => boolean;
}

function branchesAfter({ part, start }: Branch, change: Replacement): Branch[] {
  return part.parts.flatMap(
    (inner, index) => after({ part: inner, start: start + itemAt(part.offsets, index) }, change) ?? [],
  );
}

/** Undefined if none of its findings is left. */
function after(branch: Branch, change: Replacement): Branch | undefined {
  const { part, start } = branch;
  const { from, to, shift } = change;
  if (start + part.size <= from) return branch;
  if (start >= to) return { part, start: start + shift };
  if (part.parts.length) {
    const branches = branchesAfter(branch, change);
    return branches.length ? joined(branches) : undefined;
  }
  const findings = part.findings.flatMap((finding) => {
    const pos = start + finding.pos;
    if (pos >= to) return { ...finding, pos: pos + shift };
    return pos < from || (pos === from && change.keepsNode()) ? { ...finding, pos } : [];
  });
  return findings.length ? leafOf(findings) : undefined;
}

function isSameElement(old: Node | null, fresh: Node | null, replaced: number): boolean {
  return !!old && !!fresh && replaced <= old.nodeSize && nameOf(old) === nameOf(fresh);
}

/** `findings` at their places after `tr`. Those whose elements it has replaced or removed are left out. */
export function movedThrough(findings: CheckedPart, tr: Transform): CheckedPart {
  let part = findings;
  for (const [index, map] of tr.mapping.maps.entries()) {
    if (!part.parts.length) break;
    const [before, next] = [itemAt(tr.docs, index), tr.docs[index + 1] ?? tr.doc];
    map.forEach((oldStart, oldEnd, from, newEnd) => {
      const replaced = oldEnd - oldStart;
      const keepsNode = (): boolean =>
        newEnd > from && isSameElement(before.nodeAt(oldStart), next.nodeAt(from), replaced);
      const change = { from, to: from + replaced, shift: newEnd - from - replaced, keepsNode };
      part = joined(branchesAfter({ part, start: 0 }, change), 0).part;
    });
  }
  return part;
}
