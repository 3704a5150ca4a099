import type { IdUse } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { sharedEnds } from '../document/large/shared-ends.ts';
import type { CheckedPart } from './checked-part.ts';
import { error, RULES, type Finding } from './finding.ts';

/** Counts the ids and references of a document. After an edit, it recounts only the parts that differ. */
export class IdIndex {
  private readonly counts = new Map<string, { ids: number; references: number }>();
  private current: CheckedPart | undefined;
  /** The ids that are given twice, or referred to and not given. */
  private readonly broken = new Set<string>();
  /** The uses of broken ids in each part, for as long as the same ids are broken. */
  private brokenUses = { ids: '', parts: new WeakMap<CheckedPart, readonly IdUse[]>() };

  /** Brings the counts up to date with `root`, and reports its duplicate ids and dead links. */
  check(root: CheckedPart): Finding[] {
    this.replace(this.current ? [this.current] : [], [root]);
    this.current = root;
    if (!this.broken.size) return [];
    const ids = [...this.broken].sort().join(' ');
    if (ids !== this.brokenUses.ids) this.brokenUses = { ids, parts: new WeakMap() };
    const given = new Set<string>();
    return this.brokenIn(root).flatMap(({ id, pos, attribute }) => {
      if (attribute !== 'id') {
        const message = `This points to “${id}”, but no part of the finding aid has that ID.`;
        return this.counts.get(id)?.ids ? [] : error(RULES.missingTarget, pos, message, attribute);
      }
      const message = `The ID “${id}” is already used earlier. Each ID must be unique.`;
      if (given.has(id)) return error(RULES.duplicateId, pos, message, 'id');
      given.add(id);
      return [];
    });
  }

  /** The uses of broken ids in `part`, in document order. */
  private brokenIn(part: CheckedPart): readonly IdUse[] {
    const known = this.brokenUses.parts.get(part);
    if (known) return known;
    const uses = part.uses.filter(({ id }) => this.broken.has(id));
    part.parts.forEach((inner, index) => {
      for (const use of inner.useCount ? this.brokenIn(inner) : [])
        uses.push({ ...use, pos: itemAt(part.offsets, index) + use.pos });
    });
    this.brokenUses.parts.set(part, uses);
    return uses;
  }

  private replace(before: readonly CheckedPart[], after: readonly CheckedPart[]): void {
    const [start, end] = sharedEnds(before, after);
    const endBefore = before.length - end;
    const endAfter = after.length - end;
    // Any pairing of old and new parts gives the right counts. Pairing by index lets unchanged inner parts be skipped.
    for (let at = start; at < Math.max(endBefore, endAfter); at++) {
      const old = at < endBefore ? before[at] : undefined;
      const fresh = at < endAfter ? after[at] : undefined;
      if (old === fresh || !(old?.useCount || fresh?.useCount)) continue;
      if (old) this.count(old, -1);
      if (fresh) this.count(fresh, 1);
      this.replace(old?.parts ?? [], fresh?.parts ?? []);
    }
  }

  private count(part: CheckedPart, step: number): void {
    for (const { id, attribute } of part.uses) {
      const count = this.counts.get(id) ?? { ids: 0, references: 0 };
      count[attribute === 'id' ? 'ids' : 'references'] += step;
      if (count.ids || count.references) this.counts.set(id, count);
      else this.counts.delete(id);
      if (count.ids > 1 || (!count.ids && count.references)) this.broken.add(id);
      else this.broken.delete(id);
    }
  }
}
