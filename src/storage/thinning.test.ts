import { expect, test } from 'vitest';
import { forRandom } from '../testing/random.ts';
import type { VersionRecord } from './database.ts';
import { surplusVersions } from './thinning.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** The versions of a draft, thinned after each new one. */
class History {
  kept: VersionRecord[] = [];

  constructor(public now = Date.UTC(2026, 0, 1)) {}

  add(after: number, rest: Partial<VersionRecord> = {}): VersionRecord {
    this.now += after;
    const version: VersionRecord = { id: '', draft: 'a', kind: 'automatic', label: '', made: this.now, ...rest };
    const all = [...this.kept, version];
    const surplus = new Set(surplusVersions(all, this.now));
    this.kept = all.filter((other) => !surplus.has(other));
    return version;
  }

  repeat(count: number, after: number, rest?: Partial<VersionRecord>): VersionRecord[] {
    return Array.from({ length: count }, () => this.add(after, rest));
  }
}

test('small changes never push out the versions before large ones, within the minute or over years', () => {
  const history = new History();
  const large = [history.add(0, { size: 5000 }), ...history.repeat(4, 10, { size: 300 })];
  history.repeat(200, 100, { size: 1 });
  history.repeat(200, 5 * DAY, { size: 30 });
  expect(history.kept).toEqual(expect.arrayContaining(large));
});

test('of like changes, the largest of the day stays, and of equal ones the first', () => {
  const history = new History();
  history.add(0, { size: 100 });
  const largest = history.add(1, { size: 900 });
  history.repeat(30, 1, { size: 900 });
  history.repeat(30, 1, { size: 200 });
  expect(history.kept.slice(0, -20)).toEqual([largest]);
});

test('after a busy day there are versions from hours, days, a week and months ago', () => {
  forRandom(20, (random) => {
    const history = new History(Date.UTC(2026, 0, 1) + random.below(300 * 24) * HOUR);
    const earlier = [0, 90, 23, 6].map((days) => history.add(days * DAY).made);
    history.now += DAY;
    history.repeat(300, 2 * MINUTE, { size: 1 + random.below(500) });
    const times = history.kept.map(({ made }) => made);
    expect(times).toEqual(expect.arrayContaining(earlier));
    expect(times.some((made) => made > history.now - 4 * HOUR && made < history.now - 2 * HOUR)).toBe(true);
  });
});

test('what the first release kept goes one by one, and not at all if it was before a bulk change', () => {
  const history = new History();
  const bulk = history.repeat(10, 1, { label: 'Before: Sorted 3 rows.' });
  history.repeat(10, 1, { label: 'While you worked' });
  history.add(400 * DAY, { size: 1 });
  expect(history.kept).toHaveLength(21);
  history.repeat(50, 1, { size: 1, label: 'Before: Replaced 1.' });
  expect(history.kept.slice(0, -21)).toEqual(bulk);
});

test('versions from a clock that was ahead are bounded too', () => {
  const history = new History();
  for (let days = 1; days <= 100; days++) history.add(0, { made: history.now + days * DAY });
  expect(history.kept.length).toBeLessThan(30);
});

test('any history stays bounded, and keeps the named, the first, the latest and what only smaller changes follow', () => {
  forRandom(40, (random) => {
    const history = new History();
    const lasting = [history.add(0, { kind: 'opened' })];
    const automatic: VersionRecord[] = [];
    const pace = random.pick([MINUTE, HOUR, DAY, 10 * DAY]);
    for (let step = 0; step < 300; step++) {
      const after = 1 + random.below(random.pick([1000, pace]));
      const size = random.chance(0.3) ? undefined : 1 + random.below(10 ** random.below(7));
      if (random.chance(0.03)) lasting.push(history.add(after, { kind: 'named' }));
      else automatic.push(history.add(after, { size }));
      expect(history.kept.length - lasting.length).toBeLessThanOrEqual(66);
    }
    const unrivaled = automatic.filter(
      ({ size = 0 }, index) =>
        size >= 10 && automatic.slice(index + 1).every((later) => (later.size ?? 0) * 10 <= size),
    );
    expect(history.kept).toEqual(expect.arrayContaining([...lasting, ...automatic.slice(-20), ...unrivaled]));
  });
});
