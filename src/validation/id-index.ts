import type { CheckedPart } from './checked-part.ts';

/** Counts the ids and references of a document, and follows it from one state to the next by what differs. */
export class IdIndex {
  private readonly counts = new Map<string, { ids: number; references: number }>();
  private current: CheckedPart | undefined;
  /** The ids that are given twice, or referred to and not given. */
  readonly broken = new Set<string>();

  isDefined(id: string): boolean {
    return (this.counts.get(id)?.ids ?? 0) > 0;
  }

  update(root: CheckedPart): void {
    this.replace(this.current ? [this.current] : [], [root]);
    this.current = root;
  }

  private replace(before: readonly CheckedPart[], after: readonly CheckedPart[]): void {
    let start = 0;
    while (start < before.length && before[start] === after[start]) start++;
    let [endBefore, endAfter] = [before.length, after.length];
    while (endBefore > start && endAfter > start && before[endBefore - 1] === after[endAfter - 1]) {
      endBefore--;
      endAfter--;
    }
    // Any pairing gives the right counts. Pairing by place finds the unchanged parts further down.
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
