import type { Row } from '../rows.ts';
import { isOuter, type Container } from './containers.ts';
import type { Detail } from './listings.ts';
import { UnitTree, type Unit } from './units.ts';

/** Follows the box that the rows of an inventory are in, which is named once for all of them. */
export class Places {
  #current: readonly Container[] = [];
  #location: Detail | undefined;
  /** The rows that named the current box, while nothing has been put in it. */
  #unused: Row[] | undefined;
  readonly #titledBoxes = new Set<Unit>();

  constructor(private readonly tree: UnitTree) {}

  isInBox(): boolean {
    return this.#current.length > 0;
  }

  /** Takes in a line that only names a box. */
  announce(containers: readonly Container[], rows: Row[]): void {
    if (JSON.stringify(containers) === JSON.stringify(this.#current)) return;
    this.close();
    this.#current = containers.filter(({ text }) => text);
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

  /** `details` with the shelf of the rows above, if they name none and the box is the same. */
  located(details: Detail[]): Detail[] {
    const own = details.find(({ role }) => role === 'physloc');
    if (own) this.#location = own;
    if (own) this.#locatedBox = this.#current;
    return own || !this.#location || this.#locatedBox !== this.#current ? details : [...details, this.#location];
  }

  #locatedBox: readonly Container[] | undefined;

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
