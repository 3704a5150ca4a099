import { itemAt } from '../../../document/item-at.ts';
import { Outcomes } from '../outcomes.ts';
import type { Row } from '../rows.ts';
import { isOuter, type Container } from './containers.ts';
import type { Detail } from './listings.ts';
import { UnitTree, type Unit } from './units.ts';

const LONGEST_RUN = 10;

/** The numbers of "3-5". None if `text` is not a short range. */
function numbersInRange(text: string): string[] {
  const [, first, last] = /^([1-9]\d*) ?[-–] ?(\d+)$/.exec(text) ?? [];
  const length = Number(last) - Number(first) + 1;
  return length > 1 && length <= LONGEST_RUN ? Array.from({ length }, (_, at) => String(Number(first) + at)) : [];
}

/** Follows the box that the rows of an inventory are in, which is named once for all of them. */
export class Places {
  #current: readonly Container[] = [];
  #location: Detail | undefined;
  /** The rows that named the current box, while nothing has been put in it. */
  #unused: Row[] | undefined;
  readonly #titledBoxes = new Set<Unit>();
  /** The boxes that were named on a line of their own. */
  readonly #announced = new Set<Container>();

  constructor(private readonly tree: UnitTree) {}

  isInBox(): boolean {
    return this.#current.length > 0;
  }

  /** Takes in a line that only names a box. */
  announce(containers: readonly Container[], rows: Row[]): void {
    const named = containers.filter(({ text }) => text);
    if (JSON.stringify(named) === JSON.stringify(this.#current)) return;
    this.close();
    this.#current = named;
    if (rows.length && named.length === 1) this.#announced.add(itemAt(named, 0));
    this.#unused = this.#current.length ? rows : undefined;
  }

  /** Keeps a box in which nothing was listed: as the place of the heading above, or else as a unit of its own. */
  close(): void {
    const rows = this.#unused;
    const { last } = this.tree;
    this.#unused = undefined;
    if (!rows) return;
    if (last?.heading && !last.containers.length && !last.children.length) last.containers = this.#current;
    else {
      const parent = this.tree.open().find(({ heading }) => heading);
      this.tree.add(parent, { rows, left: Infinity, containers: this.#current });
    }
  }

  /** All the containers of a file that names `own`. */
  use(own: readonly Container[], isPlacedLast: boolean = false): readonly Container[] {
    const outer = own.filter(isOuter);
    if (outer.length) this.announce(outer, []);
    // Where each row ends in its own containers, a row without any has none.
    if (isPlacedLast && !own.length) return [];
    this.#unused = undefined;
    const all = [...this.#current, ...own.filter((container) => !isOuter(container) && container.text)];
    if (isPlacedLast && outer.length && own.length === outer.length) this.#current = [];
    return all;
  }

  /** The containers of a heading, which are only those that it names. */
  ofHeading(own: readonly Container[], isPlacedLast: boolean = false): readonly Container[] {
    if (!own.length) return own;
    return isPlacedLast ? own.filter(({ text }) => text) : this.use(own);
  }

  /** `details` with the shelf of the rows above, if they name none. */
  located(details: Detail[]): Detail[] {
    const own = details.find(({ role }) => role === 'physloc');
    this.#location = own ?? this.#location;
    return own || !this.#location ? details : [...details, this.#location];
  }

  /**
   * Where one title is all that a short run of boxes holds, gives each box a unit with that title. Several titles, or
   * one with dates or notes, keep the range, since it is not known which box has what.
   */
  spreadRanges(outcomes: Outcomes): void {
    const counts = new Map<Container | undefined, number>();
    const count = ({ containers, children }: Unit): void => {
      counts.set(containers[0], (counts.get(containers[0]) ?? 0) + 1);
      children.forEach(count);
    };
    const spread = (unit: Unit): Unit[] => {
      const [box, folder] = unit.containers;
      const isPlain = !unit.heading && unit.title.length > 0 && !unit.identifier && !folder;
      const hasMore = [unit.dates, unit.details, unit.sections, unit.children].some((own) => own.length);
      if (!box || !this.#announced.has(box) || counts.get(box) !== 1 || !isPlain || hasMore) return [unit];
      const numbers = numbersInRange(box.text);
      if (!numbers.length) return [unit];
      outcomes.notices.add('Where one title fills a run of boxes, each box has a component with that title.');
      return numbers.map((text, at) => ({
        ...unit,
        rows: at ? [] : unit.rows,
        containers: [{ type: box.type, text }],
      }));
    };
    const spreadAll = (units: Unit[]): void => {
      for (const unit of units.splice(0).flatMap(spread)) {
        spreadAll(unit.children);
        units.push(unit);
      }
    };
    this.tree.top.forEach(count);
    spreadAll(this.tree.top);
  }

  /** Notes that `unit` is a whole box with a title, so that the folders after it are in it. */
  markTitledBox(unit: Unit): void {
    if (unit.containers.length) this.#titledBoxes.add(unit);
  }

  isTitledBox(unit: Unit): boolean {
    return this.#titledBoxes.has(unit) && unit.containers[0] === this.#current[0];
  }

  /** Whether a row that names `own` is in another box than `unit`, which has things of its own in its box. */
  isInOtherBox(unit: Unit, own: readonly Container[]): boolean {
    const box = own.find(isOuter) ?? this.#current[0];
    return unit.containers.length > 0 && !unit.children.length && unit.containers[0]?.text !== box?.text;
  }
}
