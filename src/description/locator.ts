import type { Node } from 'prosemirror-model';
import { attribute } from '../document/element.ts';
import { idOf } from '../document/ids.ts';
import { itemAt } from '../document/item-at.ts';
import {
  type Container,
  isFolder,
  isOuter,
  isReel,
  type Location,
  locationsOf,
  locationText,
  needsBox,
} from './containers.ts';

/** Whether a component is a series or the like, and so not itself in a box. */
export const isHeading = (component: Node): boolean =>
  /series|grp|fonds|class|collection/.test(attribute(component, 'level') ?? '');

/** A box that later components may be in, with the last folder that was seen in it. */
interface OpenBox {
  readonly location: Location;
  readonly lastFolder: number | undefined;
}

/** A component's locations, with what it leaves unsaid filled in. */
export interface Located {
  /** Those that it names itself. Each has its box, if the list tells which. */
  readonly locations: readonly Location[];
  /** The box that it, or else the nearest component around it, names for all that is inside. */
  readonly enclosing: Location | undefined;
  /** The box that it is in if it names none. */
  readonly implied: Location | undefined;
}

/** How many boxes back the numbering of folders is followed, after an oversize box has come between. */
const BOXES_REMEMBERED = 3;

const numbersOf = ({ number }: Container): number[] => number.match(/\d+/g)?.map(Number) ?? [];
const isSame = (a: Location, b: Location): boolean => locationText(a) === locationText(b);

/** The outer containers of a location. Of a range of boxes the last is taken, since that is the one left open. */
function boxOf(location: Location): Location {
  const outer = location.slice(0, location.findLastIndex(isOuter) + 1);
  return outer.map((container) => ({ ...container, number: itemAt(container.number.split(/\s*[-–,;]\s*(?=\d)/), -1) }));
}

/**
 * Tells where each component is kept, if it is given them in the order of the list. A folder that names no box is in
 * the one whose numbering it continues, or else in that of the component around it, or else in the last one named.
 */
export class Locator {
  private open: OpenBox[] = [];
  private readonly byId = new Map<string, Location>();

  /** The locations that `unit` names, by itself or by pointing to a container of a component before it. */
  named(unit: Node): Location[] {
    return this.noted(locationsOf(unit, (id) => this.byId.get(id)));
  }

  /** `around` is the result for the component that `unit` is in. */
  next(unit: Node, around: Located | undefined): Located {
    const own = this.named(unit);
    const locations = this.noted(own.map((location) => this.completed(location, around)));
    const named = own.filter((location) => location.some(isOuter));
    if (!named.length) {
      const box = locations[0] ? boxOf(locations[0]) : this.boxFor(undefined, around);
      return { locations, enclosing: around?.enclosing, implied: box?.length ? box : undefined };
    }
    const box = boxOf(itemAt(named, -1));
    const isSingle = named.every((location) => isSame(location.slice(0, box.length), box));
    // A series with a range of boxes only sums them up.
    if (isSingle || !isHeading(unit)) named.forEach((location) => this.enter(boxOf(location), location));
    else this.open = [];
    return { locations, enclosing: isSingle ? box : undefined, implied: undefined };
  }

  private noted(locations: Location[]): Location[] {
    for (const location of locations) {
      location.forEach(({ node }, index) => {
        const id = idOf(node);
        if (id) this.byId.set(id, location.slice(0, index + 1));
      });
    }
    return locations;
  }

  private completed(location: Location, around: Located | undefined): Location {
    const first = itemAt(location, 0);
    if (!needsBox(first)) return location;
    const [parent, ...others] = around?.locations ?? [];
    if (!isFolder(first) && parent && !others.length && !parent.some(({ kind }) => kind === first.kind))
      return [...parent, ...location];
    const box = this.boxFor(first, around);
    if (box) this.enter(box, location);
    return [...(box ?? []), ...location];
  }

  private boxFor(inner: Container | undefined, around: Located | undefined): Location | undefined {
    const isForFolder = !!inner && isFolder(inner);
    const open = isForFolder ? this.open.filter(({ location }) => !location.some(isReel)) : this.open;
    const folder = isForFolder ? numbersOf(inner)[0] : undefined;
    const last = open.at(-1)?.location;
    if (folder === undefined) return last ?? around?.enclosing;
    const continued = open.findLast(({ lastFolder }, index) =>
      index === open.length - 1 ? [0, 1].includes(folder - (lastFolder ?? 0)) : folder - 1 === lastFolder,
    );
    return continued?.location ?? around?.enclosing ?? last;
  }

  private enter(box: Location, location: Location): void {
    const folder = location.findLast(isFolder);
    const known = this.open.find((other) => isSame(other.location, box));
    const lastFolder = (folder && numbersOf(folder).at(-1)) ?? known?.lastFolder;
    this.open = [...this.open.filter((other) => other !== known), { location: box, lastFolder }].slice(
      -BOXES_REMEMBERED,
    );
  }
}
