import { itemAt } from '../document/item-at.ts';
import { lastPassing } from '../document/large/last-passing.ts';
import { LARGE } from '../document/large/stretches.ts';
import { remembered } from '../document/large/remembered.ts';
import { partOf, type CheckedPart } from './checked-part.ts';
import { isGrammarError, type Finding, type Severity } from './finding.ts';

/** The findings of one rule, in numbers. */
export interface FindingGroup {
  readonly rule: string;
  readonly severity: Severity;
  /** The findings are errors against EAD itself, and not against a profile. */
  readonly ofGrammar: boolean;
  /** All of the findings are only things still to be filled in. */
  readonly isToDo: boolean;
  readonly count: number;
  /** How many of the findings have a change of each kind. An error of the grammar has its repair as a fix. */
  readonly fixes: number;
  readonly proposals: number;
  readonly answers: number;
  /** The label of those changes, if all have the same one, and otherwise ''. Undefined if there are none. */
  readonly label: string | undefined;
  /** The position of the first finding. */
  readonly pos: number;
}

type Tally = { -readonly [Key in keyof FindingGroup]: FindingGroup[Key] };

function groupOf(finding: Finding): FindingGroup {
  const { rule, severity, fix, pos } = finding;
  const ofGrammar = isGrammarError(finding);
  const kind = fix?.kind ?? (ofGrammar ? 'fix' : undefined);
  const counts = {
    fixes: Number(kind === 'fix'),
    proposals: Number(kind === 'proposal'),
    answers: Number(kind === 'question'),
  };
  return { rule, severity, ofGrammar, isToDo: !!finding.isToDo, count: 1, ...counts, label: fix?.label, pos };
}

/** Counts `group`, which is `offset` further on, into the tally under `key`. */
function addTo(tallies: Map<string, Tally>, key: string, group: FindingGroup, offset: number = 0): void {
  const tally = tallies.get(key);
  if (!tally) {
    tallies.set(key, { ...group, pos: offset + group.pos });
    return;
  }
  if (group.label !== undefined) tally.label = (tally.label ?? group.label) === group.label ? group.label : '';
  tally.isToDo &&= group.isToDo;
  tally.count += group.count;
  tally.fixes += group.fixes;
  tally.proposals += group.proposals;
  tally.answers += group.answers;
  tally.pos = Math.min(tally.pos, offset + group.pos);
}

/** A rule has up to two groups here: one of what is wrong, and one of what is still to do. */
const groupsIn = remembered((part: CheckedPart): readonly FindingGroup[] => {
  const tallies = new Map<string, Tally>();
  const add = (group: FindingGroup, offset: number): void =>
    addTo(tallies, group.isToDo ? `${group.rule} to do` : group.rule, group, offset);
  for (const finding of part.findings) add(groupOf(finding), 0);
  part.parts.forEach((inner, index) => {
    for (const group of groupsIn(inner)) add(group, itemAt(part.offsets, index));
  });
  return [...tallies.values()];
});

/** Counts the findings of `part` now, so that an index that takes it in later has nothing left to count. */
export function countAhead(part: CheckedPart): void {
  groupsIn(part);
}

const moved = (finding: Finding, start: number): Finding => ({ ...finding, pos: start + finding.pos });

type Kind = Pick<Finding, 'rule' | 'severity' | 'isToDo'>;

/** How far `nearest` looks at first, in positions: about a page of text. */
const FIRST_REACH = 2000;

/** The findings of a document. Counting them, or asking for those of one place, costs the same however many there are. */
export class FindingIndex {
  static readonly EMPTY: FindingIndex = new FindingIndex(partOf(0, []));

  /** In the order of their first findings. */
  readonly groups: readonly FindingGroup[];

  /** Findings of the `muted` rules are left out, unless they are errors. */
  constructor(
    private readonly root: CheckedPart,
    private readonly muted: readonly string[] = [],
    private readonly kept: (kind: Kind) => boolean = () => true,
  ) {
    const tallies = new Map<string, Tally>();
    for (const group of groupsIn(root)) if (this.shows(group)) addTo(tallies, group.rule, group);
    this.groups = [...tallies.values()].sort((a, b) => a.pos - b.pos);
  }

  /** The findings that pass `test`, which may ask only about their rule, their severity and whether they are to do. */
  only(test: (kind: Kind) => boolean): FindingIndex {
    return new FindingIndex(this.root, this.muted, (kind) => this.kept(kind) && test(kind));
  }

  /** These findings and those of `others`, which must be of other rules. */
  with(others: CheckedPart): FindingIndex {
    if (!others.size) return this;
    const root = partOf(Math.max(this.root.size, others.size), [], [], [this.root, others], [0, 0]);
    return new FindingIndex(root, this.muted, this.kept);
  }

  muting(rules: readonly string[]): FindingIndex {
    return new FindingIndex(this.root, rules, this.kept);
  }

  count(test: (group: FindingGroup) => boolean = () => true): number {
    return this.groups.reduce((sum, group) => (test(group) ? sum + group.count : sum), 0);
  }

  /** Every finding, in document order. */
  all(): Finding[] {
    return this.within(0, Infinity);
  }

  /** The first `count` findings, without listing all the others. */
  first(count: number): Finding[] {
    for (let to = LARGE; to < this.root.size; to *= 4) {
      const found = this.within(0, to);
      if (found.length >= count) return found.slice(0, count);
    }
    return this.all().slice(0, count);
  }

  /** The findings about nodes from `from` up to `to`, in document order. */
  within(from: number, to: number): Finding[] {
    return this.gathered(from, to, (kind) => this.shows(kind));
  }

  at(pos: number): Finding[] {
    return this.within(pos, pos + 1);
  }

  ofRule(id: string): Finding[] {
    return this.gathered(0, Infinity, (kind) => kind.rule === id && this.kept(kind));
  }

  /** The nearest finding after `pos`, or before it. */
  nearest(pos: number, direction: 1 | -1): Finding | undefined {
    for (let reach = FIRST_REACH; ; reach *= 4) {
      const found = direction > 0 ? this.within(pos + 1, pos + reach)[0] : this.within(pos - reach, pos).at(-1);
      if (found || reach > this.root.size + 1) return found;
    }
  }

  /** The severity to flag a range with. What is only still to do is not flagged. */
  worstIn(from: number, to: number): Exclude<Severity, 'info'> | undefined {
    const seen = new Set<Severity>();
    const see = (kind: Kind): void => {
      if (this.shows(kind) && !kind.isToDo) seen.add(kind.severity);
    };
    this.visit(from, to, see, (part, start) => {
      const inside = start >= from && start + part.size <= to;
      if (inside) groupsIn(part).forEach(see);
      return !inside;
    });
    return (['error', 'warning'] as const).find((severity) => seen.has(severity));
  }

  /** One finding of a rule, by its number from 0. */
  nth(id: string, number: number): Finding | undefined {
    const isWanted = (kind: Kind): boolean => kind.rule === id && this.kept(kind);
    const search = (part: CheckedPart, start: number): Finding | undefined => {
      const own = part.findings.filter(isWanted);
      let next = 0;
      for (const [index, inner] of part.parts.entries()) {
        const offset = itemAt(part.offsets, index);
        const count = groupsIn(inner).reduce((sum, group) => (isWanted(group) ? sum + group.count : sum), 0);
        const end = offset + inner.size;
        for (; next < own.length && itemAt(own, next).pos < (count ? offset : end); next++) {
          if (number === 0) return moved(itemAt(own, next), start);
          number--;
        }
        // A node can report about a place inside one of its parts. Such findings take turns with those of the part.
        const first = next;
        while (next < own.length && itemAt(own, next).pos < end) next++;
        if (number < count + next - first) {
          if (next === first) return search(inner, start + offset);
          return this.gathered(start + offset, start + end, isWanted)[number];
        }
        number -= count + next - first;
      }
      const found = own[next + number];
      return found && moved(found, start);
    };
    return search(this.root, 0);
  }

  private shows(kind: Kind): boolean {
    return (kind.severity === 'error' || !this.muted.includes(kind.rule)) && this.kept(kind);
  }

  private gathered(from: number, to: number, wanted: (kind: Kind) => boolean): Finding[] {
    const found: Finding[] = [];
    this.visit(
      from,
      to,
      (finding, start) => {
        if (wanted(finding)) found.push(moved(finding, start));
      },
      (part) => groupsIn(part).some(wanted),
    );
    return found.sort((a, b) => a.pos - b.pos);
  }

  /** Gives `take` each finding in a range, from the parts that `enter` accepts. */
  private visit(
    from: number,
    to: number,
    take: (finding: Finding, start: number) => void,
    enter: (part: CheckedPart, start: number) => boolean,
  ): void {
    (function descend(part: CheckedPart, start: number): void {
      if (!enter(part, start)) return;
      const { findings, parts, offsets } = part;
      for (const finding of findings) if (start + finding.pos >= from && start + finding.pos < to) take(finding, start);
      let index = Math.max(
        0,
        lastPassing(offsets, (offset) => start + offset <= from),
      );
      // The root's two parts, for the tree and for the ids, start at the same offset. Both must be visited.
      while (index > 0 && offsets[index - 1] === offsets[index]) index--;
      for (; index < parts.length && start + itemAt(offsets, index) < to; index++)
        descend(itemAt(parts, index), start + itemAt(offsets, index));
    })(this.root, 0);
  }
}
