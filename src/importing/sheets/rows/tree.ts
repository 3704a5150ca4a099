import { rankOf } from '../../../boxlist/levels.ts';
import { quote } from '../../../ead/wording.ts';
import { isContainerRole, isGroupRole, isSteeringRole } from '../roles.ts';
import type { Layout } from '../sheet.ts';
import { factFor, type Fact } from '../units/fact.ts';
import { addFacts, attach, childCalled, nearest, newEntry, register, type Entry } from './entry.ts';
import { enterGroups, groupColumnsOf } from './group-columns.ts';
import { joinTo } from './joining.ts';
import { CONTINUED } from './kinds.ts';
import { spend, type ListRow, Tally } from './list-row.ts';
import type { Scheme } from './scheme.ts';

const FILE = rankOf('file');
const SERIES = rankOf('series');
/** The difference in rank that one step of indent or of heading makes. */
const STEP = 0.001;
const PATH = /^\(?\d+([.,/]\s*\d*)+\)?$/;

/** The codes that a reference code is under, from the nearest on: "TOL/1" and "TOL" for "TOL/1/2". */
function codesAbove(code: string): string[] {
  if (/^\d+\s*[-–]\s*\d+$/.test(code) || code.length > 100) return [];
  return Array.from(code.matchAll(/[/.:\s-]+/g), ({ index }) => code.slice(0, index)).reverse();
}

/** A row's identifier, or else a number such as 2.1 at the start of its title. */
function codeIn(facts: readonly Fact[]): string | undefined {
  const code =
    factFor(facts, 'unitid')?.text ?? /^\d\d?(\.\d+)*\.?(?= )/.exec(factFor(facts, 'unittitle')?.text ?? '')?.[0];
  return code?.replace(/[/.\s]+$/, '');
}

/** Places the rows of one sheet in `root`, a row at a time. */
export class Tree {
  readonly faults: string[] = [];
  private last: Entry;
  private readonly columns: ReturnType<typeof groupColumnsOf>;
  private readonly keyed = new Map<string, Entry>();
  private readonly coded = new Map<string, Entry>();
  /** Entries whose parent may still come. */
  private readonly waiting: { readonly entry: Entry; readonly key: string }[] = [];
  private shallowest: number | undefined;
  /** The user has left out or joined a row, whose children then skip a level through no fault of the list. */
  private isForgiving = false;

  constructor(
    private readonly root: Entry,
    { roles }: Layout,
    private readonly scheme: Scheme,
    private readonly isIndented: boolean,
    private readonly tally: Tally,
  ) {
    this.last = root;
    this.columns = groupColumnsOf(roles);
  }

  add(row: ListRow): void {
    this.isForgiving ||= row.correction !== undefined;
    if (row.kind === 'note' || row.kind === 'continuation') {
      if (this.last.parent) return joinTo(this.last, row);
      row.kind = 'component';
      row.doubts.splice(0, Infinity, 'No row above it can take it, so it is a component of its own.');
    }
    if (row.kind !== 'component') return;
    const isOutside = row.correction === 'series' || (row.heading !== undefined && !this.scheme.hasGroups);
    const groupsRoot = this.groupsRoot();
    const { group, facts, tier } = enterGroups(
      row,
      isOutside && !row.facts.some(({ role }) => isGroupRole(role)) ? [] : this.columns,
      groupsRoot,
      this.last,
    );
    const isHolder = (entry: Entry): boolean => entry.name !== undefined || entry === groupsRoot;
    if (this.columns.length && !isOutside && nearest(this.last, isHolder) !== group) this.last = group;
    if (group.name !== undefined && !tier && describesGroup(facts, group)) return this.mergeInto(group, row, facts);
    const rank = tier?.rank ?? this.rankOf(row, facts, group);
    if (rank === undefined) return;
    const entry: Entry = {
      ...newEntry(rank, this.levelOf(row, facts, group)),
      facts: [...facts],
      rows: [row],
      isForStaff: row.isForStaff,
      name: tier?.name,
    };
    entry.isLevelOpen = this.scheme.has('level') && this.scheme.has('depth');
    entry.takesPeers = /series/.test(row.correction ?? '');
    const parent = this.parentOf(entry, row, group);
    const title = factFor(facts, 'unittitle')?.text ?? '';
    const name = title.replace(CONTINUED, '');
    const earlier = row.correction || row.isForStaff ? undefined : this.reopened(row, parent, rank, title);
    if (earlier) {
      earlier.rows.push(row);
      addFacts(
        earlier,
        facts.filter(({ role }) => role !== 'unittitle'),
      );
      row.became = 'Continued';
      this.last = earlier;
      return;
    }
    if (row.heading?.why) row.doubts.push(`It was taken for a heading, because ${row.heading.why}.`);
    if (parent) attach(entry, parent);
    if (row.heading || tier || rank < FILE || this.isIndented) register(entry, name);
    this.remember(entry, row);
    this.last = entry;
  }

  /** Where the groups that columns name start. A folder of items stands under the heading above it. */
  private groupsRoot(): Entry {
    return this.scheme.hasGroups || !this.columns.length
      ? this.root
      : (nearest(this.last, (entry) => entry === this.root || entry.rank < FILE) ?? this.root);
  }

  /** The earlier entry that a heading only repeats, as one does at the top of a page or of the next sheet. */
  private reopened(row: ListRow, parent: Entry | undefined, rank: number, title: string): Entry | undefined {
    if (!parent || this.scheme.isExplicit) return undefined;
    const name = title.replace(CONTINUED, '');
    const isContinued = name !== title && !row.facts.some(({ role }) => role === 'container:folder');
    if (!isContinued && !row.heading?.level) return undefined;
    const same = childCalled(parent, rank, name);
    if (same || !isContinued) return same;
    // "Series 1 (continued)" need not look like the heading, nor repeat all of it.
    const startsWithName = (entry: Entry): boolean =>
      entry.rank < FILE &&
      `${factFor(entry.facts, 'unittitle')?.text} `
        .split(/[:.]? /)
        .join(' ')
        .startsWith(`${name.split(/[:.]? /).join(' ')} `);
    return nearest(this.last, startsWithName) ?? this.root.children.findLast(startsWithName);
  }

  private mergeInto(group: Entry, row: ListRow, facts: readonly Fact[]): void {
    if (!group.children.length && !group.rows.length) group.isForStaff = row.isForStaff;
    const isMixed = row.isForStaff && !group.isForStaff;
    addFacts(
      group,
      facts.filter(({ role }) => role !== 'unittitle').map((fact) => (isMixed ? { ...fact, isForStaff: true } : fact)),
    );
    group.rows.push(row);
    this.last = group;
  }

  private levelOf({ correction, heading }: ListRow, facts: readonly Fact[], group: Entry): string | undefined {
    const stated = factFor(facts, 'otherlevel')?.text ?? factFor(facts, 'level')?.text;
    if (correction === 'series' || correction === 'subseries') return correction;
    if (correction === 'component') return stated && rankOf(stated) >= FILE ? stated : 'file';
    if (heading)
      return (
        heading.level?.replace('subsub', 'sub') ?? (heading.depth || group.name !== undefined ? 'subseries' : 'series')
      );
    return stated ?? (group.level === 'file' ? 'item' : undefined);
  }

  /** Undefined if the row cannot be read. */
  private rankOf(row: ListRow, facts: readonly Fact[], group: Entry): number | undefined {
    const { scheme } = this;
    if (scheme.has('depth') && group.name === undefined) return this.depthOf(row, factFor(facts, 'depth')?.text);
    // Among columns of series, a heading stands inside the innermost of them.
    const inGroup = FILE - 0.5;
    const { heading } = row;
    if (heading && scheme.hasGroups) return inGroup + heading.depth * STEP;
    if (heading)
      return heading.level ? rankOf(heading.level) : Math.min(SERIES + heading.depth, inGroup + heading.depth * STEP);
    const level = this.levelOf(row, facts, group);
    const indent = row.indent * STEP;
    if (this.isIndented && !scheme.has('level')) return FILE + indent;
    if (row.correction === 'subseries' && scheme.hasGroups) return inGroup;
    return rankOf(level ?? 'file') + indent;
  }

  private depthOf(row: ListRow, text: string | undefined): number | undefined {
    const { last, root } = this;
    if (!text) {
      row.doubts.push('It has no depth, so it was put beside the row above.');
      return last === root ? (this.shallowest ?? 1) : last.rank;
    }
    const path = PATH.test(text) && !/^\d+\.0+$/.test(text) ? text.match(/\d+/g)?.length : undefined;
    const depth = path ?? Number(/^c?(\d+)(\.0+)?$/i.exec(text)?.[1]);
    const isTooDeep = !path && last !== root && depth > last.rank + 1;
    if (Number.isNaN(depth) || (isTooDeep && !this.isForgiving)) {
      const why = isTooDeep
        ? `its depth, ${text}, is more than one below the row above.`
        : `its depth, ${quote(text)}, is not a number.`;
      this.faults.push(`${row.place} cannot be read: ${why}`);
      spend(row, 'Cannot be read');
      return undefined;
    }
    this.shallowest = Math.min(this.shallowest ?? depth, depth);
    return depth;
  }

  /** Undefined if the parent is a row that has not come yet. */
  private parentOf(entry: Entry, row: ListRow, group: Entry): Entry | undefined {
    const { root, scheme } = this;
    if (row.correction === 'series') return root;
    if (scheme.has('parent') && row.correction !== 'subseries') {
      const key = factFor(entry.facts, 'parent')?.text;
      if (key && !this.keyed.has(key)) this.waiting.push({ entry, key });
      return key ? this.keyed.get(key) : root;
    }
    const holds = (other: Entry): boolean =>
      other === root ||
      (other === group && group.name !== undefined) ||
      other.rank < entry.rank ||
      (other.rank === entry.rank && !!other.takesPeers && rankOf(other.level ?? '') < rankOf(entry.level ?? 'file'));
    const natural = nearest(this.last, holds) ?? root;
    const isSeries = ({ level, parent, children }: Entry): boolean =>
      level ? rankOf(level) === SERIES : parent === root && children.length > 0;
    if (row.correction === 'subseries' && natural === root) return nearest(this.last, isSeries) ?? root;
    const above = scheme.isExplicit || row.correction || this.isIndented ? undefined : this.codedParentOf(entry);
    if (above) this.tally.add('its identifier or number puts a row inside an earlier one.', row);
    else if (
      row.indent &&
      natural.facts.some(({ role }) => role === 'container:folder') &&
      factFor(entry.facts, 'container:folder')
    )
      row.doubts.push('It is indented, so it was put inside the folder above it.');
    return above ?? natural;
  }

  private codedParentOf(entry: Entry): Entry | undefined {
    const above = codesAbove(codeIn(entry.facts) ?? '')
      .map((code) => this.coded.get(code))
      .find(Boolean);
    return above &&
      above.rank <= entry.rank &&
      (above.level === undefined || above.rank < FILE || entry.rank > above.rank)
      ? above
      : undefined;
  }

  private remember(entry: Entry, row: ListRow): void {
    const code = codeIn(entry.facts);
    const key = factFor(entry.facts, this.scheme.has('key') ? 'key' : 'unitid')?.text;
    if (code) this.coded.set(code, entry);
    if (!key || !this.scheme.has('parent')) return;
    if (this.keyed.has(key))
      row.doubts.push(`A row above has the same key, ${quote(key)}. This may be a translation of it.`);
    else this.keyed.set(key, entry);
  }

  /** Places the entries that came before their parents. */
  finish(): void {
    for (const { entry, key } of this.waiting) {
      const parent = this.keyed.get(key);
      const isSound = parent && !nearest(parent, (other) => other === entry);
      attach(entry, isSound ? parent : this.root);
      if (!isSound)
        entry.rows[0]?.doubts.push(`No other row can be its parent, ${quote(key)}, so it was put at the top.`);
    }
  }
}

/** Whether a row is about the group that it names, and not about something in it. */
function describesGroup(facts: readonly Fact[], group: Entry): boolean {
  const level = factFor(facts, 'level')?.text;
  const title = factFor(facts, 'unittitle')?.text;
  if (facts.every(({ role }) => isSteeringRole(role))) return true;
  if (level) return rankOf(level) === group.rank && (!title || title === factFor(group.facts, 'unittitle')?.text);
  const isFresh = !group.children.length && !group.rows.length;
  return isFresh && !title && (group.level === 'file' || !facts.some(({ role }) => isContainerRole(role)));
}
