import type { Attrs, Node } from 'prosemirror-model';
import { areAlike, type Surroundings } from '../description/surroundings.ts';
import type { Place } from './profile/matcher.ts';

/** The most characters in a field that is kept: enough for a number or a date. Longer texts seldom repeat. */
const LONGEST = 24;
const MOST_KEPT = 20_000;

/**
 * The text of a field that holds only a short one. Undefined for the call number and the main entry, since an equal
 * field beside one of those is checked differently.
 */
function shortText(node: Node, { callNumber, mainEntry }: Surroundings): string | undefined {
  if (node === callNumber || node === mainEntry) return undefined;
  const text = node.childCount === 1 ? node.child(0).text : undefined;
  return text !== undefined && text.length <= LONGEST ? text : undefined;
}

/**
 * A set of short fields, by spelling, text, place and surroundings. A long list has the same box, folder and date over
 * and over.
 */
export class FieldSet {
  /** Each field has only the surroundings in which it was last added. */
  private readonly texts = new Map<Place, Map<Attrs, Map<string, Surroundings>>>();
  private size = 0;

  has(node: Node, place: Place, around: Surroundings): boolean {
    const text = shortText(node, around);
    const known = text === undefined ? undefined : this.texts.get(place)?.get(node.attrs)?.get(text);
    return !!known && areAlike(known, around);
  }

  /** Adds `node` if it is a short field. A set that reaches `MOST_KEPT` is emptied first. */
  add(node: Node, place: Place, around: Surroundings): void {
    const text = shortText(node, around);
    if (text === undefined) return;
    if (++this.size % MOST_KEPT === 0) this.texts.clear();
    const here = this.texts.get(place) ?? new Map<Attrs, Map<string, Surroundings>>();
    const spelledAlike = here.get(node.attrs) ?? new Map<string, Surroundings>();
    this.texts.set(place, here.set(node.attrs, spelledAlike.set(text, around)));
  }
}
