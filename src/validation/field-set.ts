import type { Attrs, Node } from 'prosemirror-model';
import type { Place } from './profile/matcher.ts';

/** The most characters in a field that is kept: enough for a number or a date. Longer texts seldom repeat. */
const LONGEST = 24;
const MOST_KEPT = 20_000;

function shortText(node: Node): string | undefined {
  const text = node.childCount === 1 ? node.child(0).text : undefined;
  return text !== undefined && text.length <= LONGEST ? text : undefined;
}

/** A set of short fields, by spelling, text and place. A long list has the same box, folder and date over and over. */
export class FieldSet {
  private readonly texts = new Map<Place, Map<Attrs, Set<string>>>();
  private size = 0;

  has(node: Node, place: Place): boolean {
    const text = shortText(node);
    return text !== undefined && !!this.texts.get(place)?.get(node.attrs)?.has(text);
  }

  /** Adds `node` if it is a short field. A set that reaches `MOST_KEPT` is emptied first. */
  add(node: Node, place: Place): void {
    const text = shortText(node);
    if (text === undefined) return;
    if (++this.size % MOST_KEPT === 0) this.texts.clear();
    const here = this.texts.get(place) ?? new Map<Attrs, Set<string>>();
    this.texts.set(place, here.set(node.attrs, (here.get(node.attrs) ?? new Set<string>()).add(text)));
  }
}
