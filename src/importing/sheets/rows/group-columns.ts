// Columns that name what holds a row: its series and subseries, one column for each level, or the folder of an item.
import { rankOf } from '../../../boxlist/levels.ts';
import { hasStaffMark } from '../../staff-marks.ts';
import { GROUP_ROLES, isGroupRole } from '../roles.ts';
import { factFor, madeFact, type Fact } from '../units/fact.ts';
import { addFacts, attach, childCalled, nearest, newEntry, register, type Entry } from './entry.ts';
import { CONTINUED } from './kinds.ts';
import type { ListRow } from './list-row.ts';

interface GroupColumn {
  readonly rank: number;
  readonly level: string | undefined;
  readonly owns: (fact: Fact) => boolean;
  /** For a column of one level: where no title follows it, the row is the entry that it names. */
  readonly isTier?: boolean;
}

/** The rank of the first column of one level, which is below any subseries and above files. */
const TIER_RANK = rankOf('file') - 0.9;

export function groupColumnsOf(roles: readonly string[]): GroupColumn[] {
  const series = GROUP_ROLES.map((level) => ({
    rank: rankOf(level),
    level: level === 'series' ? level : 'subseries',
    owns: ({ role }: Fact) => role.split(':')[0] === level,
  })).filter(({ owns }) => roles.some((role) => owns(madeFact(role, ''))));
  const tiers = roles.flatMap((role, column) =>
    role === 'tier'
      ? {
          rank: TIER_RANK + column / 100_000,
          level: undefined,
          owns: (fact: Fact) => fact.role === role && fact.column === column,
          isTier: true,
        }
      : [],
  );
  const folder = { rank: rankOf('file'), level: 'file', owns: ({ role }: Fact) => role === 'file' };
  return [...series, ...tiers, ...(roles.includes('file') ? [folder] : [])];
}

const isPlace = ({ role }: Fact): boolean => /^(container:(box|folder)|box-folder)$/.test(role);
const asOwn = (fact: Fact): Fact =>
  isGroupRole(fact.role) ? { ...fact, role: fact.role.split(':')[1] ?? 'unittitle' } : fact;

/** Where the group columns of a row lead. */
export interface Entered {
  /** The innermost group that holds the row, or `root`. */
  readonly group: Entry;
  /** The row's other facts. */
  readonly facts: readonly Fact[];
  /** The rank and the name of the row itself, if it has its title in a column of one level. */
  readonly tier?: { readonly rank: number; readonly name: string };
}

/** Finds or makes the groups that a row names. An empty cell goes on with the group above it, which `last` is in. */
export function enterGroups(row: ListRow, columns: readonly GroupColumn[], root: Entry, last: Entry): Entered {
  const innermost = columns.findLast(({ owns }) => row.facts.some(owns));
  const ownTier = innermost?.isTier && !factFor(row.facts, 'unittitle') ? innermost : undefined;
  let facts = row.facts.filter((fact) => !isGroupRole(fact.role));
  let group = root;
  let isOuterNamed = false;
  for (const column of columns) {
    const { rank, level, owns } = column;
    let own = row.facts.filter(owns).map(asOwn);
    const title = factFor(own, 'unittitle')?.text;
    const number = factFor(own, 'unitid')?.text;
    if (column === ownTier) return { group, facts: [...own, ...facts], tier: { rank, name: title ?? '' } };
    const current = nearest(last, (entry) => entry.rank === rank && entry.name !== undefined && entry.parent === group);
    const place = level === 'file' ? facts.filter(isPlace) : [];
    const placeText = place.map(({ text }) => text).join('/');
    const isCurrent = (role: string, text: string | undefined): boolean =>
      text === undefined || factFor(current?.facts ?? [], role)?.text === text;
    const goesOn =
      current &&
      isCurrent('unittitle', title) &&
      isCurrent('unitid', number) &&
      place.every(({ role, text }) => isCurrent(role, text));
    if (title === undefined && number === undefined && (!goesOn || (isOuterNamed && level !== 'file'))) {
      facts = [...facts, ...own];
      continue;
    }
    const name = [title, number, placeText].filter(Boolean).join(' ').replace(CONTINUED, '');
    // A list in box order can return to an earlier series, which is then reopened.
    const earlier = goesOn ? current : childCalled(group, rank, name);
    const entry = earlier ?? { ...newEntry(rank, level), name, isForStaff: row.isForStaff };
    if (!earlier) {
      attach(entry, group);
      register(entry, name);
      if (title) register(entry, title);
    }
    // A group that only rows for staff name is for staff, and what such a row says of a public group is too.
    if (!row.isForStaff && !entry.rows.length) entry.isForStaff = hasStaffMark(entry.name ?? '');
    if (earlier) own = own.filter(({ role }) => role !== 'unittitle' || !factFor(entry.facts, role));
    const isNaming = ({ role }: Fact): boolean => /^unit(title|id)$/.test(role);
    addFacts(entry, [
      ...own.map((fact) => (row.isForStaff && !isNaming(fact) ? { ...fact, isForStaff: true } : fact)),
      ...place,
    ]);
    facts = facts.filter((fact) => !place.includes(fact));
    isOuterNamed ||= title !== undefined || number !== undefined;
    group = entry;
  }
  return { group, facts };
}
