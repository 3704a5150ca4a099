// Which automatic versions are worth their room. Each rule picks some, and a version stays if any rule picks it. Every
// rule has a limit, so at most 66 stay, beside the 20 of unknown size that the first release may have left.

import type { VersionRecord } from './database.ts';

const HOUR = 60 * 60 * 1000;
const DAY = 24 * HOUR;

/** The first release kept as many, so that its versions go one by one and not at once. */
const LATEST_KEPT = 20;

/** Changes are classed by the least number of lines that they have. Only those of one class push each other out. */
const SIZE_CLASSES = [10, 100, 1000, 10_000, 100_000];
const KEPT_OF_EACH_CLASS = 4;

/** One version stays for each of the last `count` periods of a `length`, the present one included. */
const PERIODS = [
  { length: HOUR, count: 6 },
  { length: DAY, count: 8 },
  { length: 7 * DAY, count: 6 },
  { length: 30 * DAY, count: 6 },
];

const sizeOf = (version: VersionRecord): number => version.size ?? 0;

const classOf = (version: VersionRecord): number | undefined =>
  SIZE_CLASSES.findLast((least) => sizeOf(version) >= least);

/** The first release did not measure bulk changes, so any of them may have been large. */
const isOfUnknownSize = ({ size, label }: VersionRecord): boolean => size === undefined && label.startsWith('Before:');

/** For each period, the version before its largest change. Of equals, the earliest, which has what the others lost. */
function largestOfEachPeriod(
  latestFirst: readonly VersionRecord[],
  { length, count }: (typeof PERIODS)[number],
  now: number,
): VersionRecord[] {
  const largest = new Map<number, VersionRecord>();
  for (const version of latestFirst) {
    // Periods have fixed bounds. If they moved with `now`, versions would keep meeting new rivals, and none grow old.
    const periodsAgo = Math.floor(now / length) - Math.floor(version.made / length);
    if (periodsAgo < 0 || periodsAgo >= count) continue;
    const rival = largest.get(periodsAgo);
    if (!rival || sizeOf(version) >= sizeOf(rival)) largest.set(periodsAgo, version);
  }
  return [...largest.values()];
}

/** Those of a draft's versions that can go at the time `now`. A named version or the first is never among them. */
export function surplusVersions(versions: readonly VersionRecord[], now: number): VersionRecord[] {
  const automatic = versions.filter(({ kind }) => kind === 'automatic').sort((a, b) => b.made - a.made);
  const kept = new Set([
    ...automatic.slice(0, LATEST_KEPT),
    ...automatic.filter(isOfUnknownSize).slice(0, LATEST_KEPT),
    ...SIZE_CLASSES.flatMap((least) =>
      automatic.filter((version) => classOf(version) === least).slice(0, KEPT_OF_EACH_CLASS),
    ),
    ...PERIODS.flatMap((period) => largestOfEachPeriod(automatic, period, now)),
  ]);
  return automatic.filter((version) => !kept.has(version));
}
