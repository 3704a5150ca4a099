import type { Node } from 'prosemirror-model';
import { isDateElement, withDateFilled } from '../document/dating.ts';
import { isElement } from '../document/element.ts';
import { kindOf } from '../document/schema.ts';
import type { Rewrite } from '../document/rebuild.ts';
import type { Place } from '../validation/profile/matcher.ts';
import type { Profile } from '../validation/profile/profile.ts';

/** A change that the user picks, and that can be made at many places. */
export interface CleanUp {
  readonly label: string;
  /** What becomes of one element, which may be itself. `place` has the rules of the profile there. */
  readonly change: (node: Node, profile: Profile, place: Place) => Node | readonly Node[];
}

/** By the names that `--apply` takes. */
export const CLEAN_UPS: Readonly<Record<string, CleanUp>> = {
  'normalize-dates': {
    label: 'Fill in standard dates',
    change: (node, profile, { rules }) =>
      isDateElement(node) && !rules.some((rule) => rule.never && rule.attribute === 'normal')
        ? withDateFilled(node, profile.dates)
        : node,
  },
};

/** The places where a clean-up has something to do, in document order. */
export function placesFor(doc: Node, { change }: CleanUp, profile: Profile): Rewrite[] {
  const rewrites: Rewrite[] = [];
  (function visit(node: Node, pos: number, outer: Place): void {
    const place = profile.matcher.enter(outer, node);
    if (isElement(node) && change(node, profile, place) !== node)
      rewrites.push({ pos, change: (current) => change(current, profile, place) });
    if (kindOf(node) !== 'entity')
      node.forEach((child, offset) => child.isText || visit(child, pos + 1 + offset, place));
  })(doc.firstChild!, 0, profile.matcher.outside);
  return rewrites;
}
