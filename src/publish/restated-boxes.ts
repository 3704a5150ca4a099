// A list often names a box once, for all the folders after it. If readers do not see that place, they would take
// those folders to be in the box before.

import type { Node } from 'prosemirror-model';
import { rowsOf } from '../boxlist/rows.ts';
import { isKeptFromReaders, isPrivate, publicOverviewOf, without } from '../description/audience.ts';
import { type Container, isOuter, type Location, locationText } from '../description/containers.ts';
import { type Located, Locator } from '../description/locator.ts';
import { childNamed } from '../document/describe.ts';
import { createElement, isComponent, nameOf, withContent } from '../document/element.ts';
import { containing } from '../document/large/containing.ts';
import { taking, type Work } from '../document/large/work.ts';

const hidesContainers = containing(
  (node) => (isComponent(node) || /^(did|container)$/.test(nameOf(node))) && isKeptFromReaders(node),
);

const boxOf = ({ locations }: Located): Location => locations[0]?.filter(isOuter) ?? [];

/** Stands for the number of a box that only parts which are left out have named. */
const WITHHELD = '[not shown]';

const containerFor = ({ kind }: Container, number: string): Node =>
  createElement('container', number, { attributes: { type: kind.replaceAll(' ', '_') } });

/** Each overview that would seem to be in the wrong box without the parts that are left out, with a box written in. */
export function* restatingBoxes(doc: Node, isLeftOut: (part: Node) => boolean = isPrivate): Work<Map<Node, Node>> {
  const overviews = new Map<Node, Node>();
  if (!hidesContainers(doc)) return overviews;
  const overviewOf = (unit: Node): Node => without(isLeftOut, publicOverviewOf(unit));
  const forStaff = new Locator();
  const forReaders = new Locator();
  const publicBoxes = new Set<string>();
  const known: Located[] = [];
  /** Has no entry for a component that readers do not see. */
  const seen: (Located | undefined)[] = [];
  yield* taking(rowsOf(doc), ({ node, parent }) => {
    const truth = forStaff.next(node, known[parent]);
    const isHidden = isLeftOut(node) || (parent >= 0 && !seen[parent]);
    let located = isHidden ? undefined : forReaders.next(overviewOf(node), seen[parent]);
    const did = childNamed(node, 'did');
    const box = boxOf(truth);
    const apparent = located ? boxOf(located) : [];
    const isOwn = apparent.some((container) => did?.children.includes(container.node));
    const isPublic = publicBoxes.has(locationText(box));
    const isMistaken = locationText(apparent) !== locationText(box) && (isPublic || apparent.length > 0);
    if (isOwn) publicBoxes.add(locationText(apparent));
    else if (did && located?.locations.length && box.length && isMistaken) {
      const containers = box.map((container) => containerFor(container, isPublic ? container.number : WITHHELD));
      const first = did.children.findIndex((field) => nameOf(field) === 'container');
      const overview = withContent(did, did.children.toSpliced(first, 0, ...containers));
      overviews.set(did, overview);
      located = forReaders.next(overviewOf(withContent(node, [overview])), seen[parent]);
    }
    known.push(truth);
    seen.push(located);
  });
  return overviews;
}
