import type { Section } from '../notes/sections.ts';
import type { Row } from '../rows.ts';
import type { RichText } from '../texts.ts';
import type { Container } from './containers.ts';
import type { Detail, Rank } from './listings.ts';

/** A component while it is being put together. */
export interface Unit {
  readonly parent?: Unit;
  readonly depth: number;
  readonly rows: Row[];
  /** Only a heading has one. What is under no heading of its own is a file or an item. */
  readonly heading?: UnitHeading;
  isItem?: boolean;
  identifier?: string;
  title: RichText;
  dates: string[];
  containers: readonly Container[];
  readonly details: Detail[];
  readonly sections: Section[];
  readonly children: Unit[];
  /** Where its title starts. */
  readonly left: number;
  doubt?: string;
}

export interface UnitHeading {
  /** Headings with the same key are of one rank. */
  readonly key: string;
  /** Set where the source or the user names the level. */
  readonly level?: Rank['level'];
  /** Its order among named levels, or the level of its heading style. */
  readonly order?: number;
}

/** Whether `unit` is a title that the rows under it share, each of which is only a date. */
export function isHeadingOfDates({ heading, children }: Unit): boolean {
  const isUnranked = heading !== undefined && heading.order === undefined;
  const isOnlyDate = (unit: Unit | undefined): boolean =>
    unit?.title.length === 0 && unit.dates.length > 0 && !unit.identifier && !unit.details.length;
  return isUnranked && isOnlyDate(children[0]) && isOnlyDate(children.at(-1));
}

/** EAD numbers its components to twelve. The last place is kept for the sentences of an entry. */
const DEEPEST = 10;

/** The units of an inventory, and the place in them that the next row is added at. */
export class UnitTree {
  readonly top: Unit[] = [];
  /** The unit that was added or taken up again last. */
  last: Unit | undefined;
  readonly #depthsByKey = new Map<string, number>();

  /** The last unit and those around it, from the inside out. */
  open(): Unit[] {
    const units: Unit[] = [];
    for (let unit = this.last; unit; unit = unit.parent) units.push(unit);
    return units;
  }

  /** The unit that a new heading goes in. */
  parentOfHeading({ key, level, order }: UnitHeading): Unit | undefined {
    const headings = this.open().filter((unit) => unit.heading);
    if (order !== undefined) {
      const isAbove = ({ heading }: Unit): boolean =>
        Boolean(heading?.level) === Boolean(level)
          ? (heading?.order ?? Infinity) < order
          : !level && heading?.order !== undefined && order > 1;
      const parent = headings.find(isAbove);
      return (
        parent ??
        (level === 'subseries' ? headings.find(({ depth, heading }) => depth === 0 && heading?.key !== key) : undefined)
      );
    }
    const sibling = headings.find(({ heading }) => heading?.key === key);
    if (sibling) return sibling.parent;
    const depth = this.#depthsByKey.get(key);
    return headings.find((unit) => depth === undefined || unit.depth < depth || unit.heading?.level);
  }

  add(within: Unit | undefined, own: Pick<Unit, 'rows' | 'left'> & Partial<Unit>): Unit {
    const parent = within && within.depth >= DEEPEST ? within.parent : within;
    const depth = parent ? parent.depth + 1 : 0;
    const unit: Unit = {
      title: [],
      dates: [],
      containers: [],
      details: [],
      sections: [],
      children: [],
      ...own,
      parent,
      depth,
    };
    (parent?.children ?? this.top).push(unit);
    if (unit.heading && !this.#depthsByKey.has(unit.heading.key)) this.#depthsByKey.set(unit.heading.key, depth);
    this.last = unit;
    return unit;
  }
}
