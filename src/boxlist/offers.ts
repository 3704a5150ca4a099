import type { Node } from 'prosemirror-model';
import { isForStaff, isForStaffAt, publicOverviewOf } from '../description/audience.ts';
import { datesText, titleOf, titleText } from '../description/captions.ts';
import { unitSpan } from '../description/titles.ts';
import { startingAttributes } from '../document/create.ts';
import { childNamed, rootOf } from '../document/describe.ts';
import { linkId } from '../document/edits/attributes.ts';
import type { Edit } from '../document/edits/edit.ts';
import { setRoot } from '../document/edits/rebuild.ts';
import { rewritten } from '../document/edits/rewriting.ts';
import {
  attribute,
  createElement,
  isComponent,
  nameOf,
  type Placed,
  placedAt,
  textNodes,
  withAttribute,
  withContent,
} from '../document/element.ts';
import { flavourOf } from '../document/file-facts.ts';
import { idOf, idsIn } from '../document/ids.ts';
import { itemAt } from '../document/item-at.ts';
import { remembered } from '../document/large/remembered.ts';
import { isLarge, type Stretch, stretchesOf } from '../document/large/stretches.ts';
import type { Work } from '../document/large/work.ts';
import { select, selectFirst } from '../document/selector.ts';
import { cover, type Span } from '../ead/dates/span.ts';
import { replacing, withNote } from './fields.ts';

function covering(spans: readonly (Span | undefined)[]): Span | undefined {
  const known = spans.filter((span) => span !== undefined);
  return known.length ? cover(known) : undefined;
}

const spanAmong = (nodes: readonly Node[]): Span | undefined =>
  covering(
    nodes.flatMap((node) =>
      (isComponent(node) || nameOf(node) === 'dsc') && !isForStaff(node) ? [unitSpan(node), innerSpan(node)] : [],
    ),
  );
const spanIn = remembered(({ nodes }: Stretch) => spanAmong(nodes));

/** The span of all the components in `unit`, at any depth. */
function innerSpan(unit: Node): Span | undefined {
  return isLarge(unit)
    ? covering(stretchesOf(unit.content).map(({ stretch }) => spanIn(stretch)))
    : spanAmong(unit.children);
}

/** Reads the dates of all components, with pauses, so that `datesFromParts` is quick from then on. */
export function* readingSpans(node: Node): Work<true> {
  for (const { stretch, offset } of isLarge(node) ? stretchesOf(node.content) : []) {
    yield* readingSpans(itemAt(stretch.nodes, 0));
    spanIn(stretch);
    yield offset / node.nodeSize;
  }
  return true;
}

/** The span of years of the components in `unit`. Undefined if the unit's own dates have the same years. */
export function datesFromParts(unit: Node): string | undefined {
  const span = innerSpan(unit);
  const own = unitSpan(unit);
  if (!span || (own?.start.year === span.start.year && own.end.year === span.end.year)) return undefined;
  return [...new Set([span.start.year, span.end.year])].join('-');
}

const SERIES = 'c[@level=series|subseries|subgrp|subfonds|recordgrp]';

const OWN_SERIES = `${SERIES}, dsc/${SERIES}`;

export const hasSeries = (unit: Placed): boolean => selectFirst(unit, OWN_SERIES) !== undefined;

/** Gives the collection or component at `pos` a list of its series, with links. It replaces a list of links made before. */
export function writeArrangement(pos: number): Edit {
  return (tr) => {
    const flavour = flavourOf(tr.doc);
    const taken = idsIn(tr.doc);
    const series = select(placedAt(tr.doc, pos), OWN_SERIES)
      .filter((placed) => !isForStaffAt(tr.doc, placed.pos))
      .map((placed) => ({
        ...placed,
        id: idOf(placed.node) || linkId(placed.node, taken, flavour),
      }));
    const items = series.map(({ node: whole, id }) => {
      const node = publicOverviewOf(whole);
      const link = createElement('ref', titleOf(node), {
        inline: true,
        attributes: { ...startingAttributes('ref', flavour), target: id },
      });
      return createElement('item', [
        link,
        ...textNodes(titleText(node) && datesText(node) ? `, ${datesText(node)}` : ''),
      ]);
    });
    const list = createElement('list', items, { attributes: { type: 'simple' } });
    const linksOnly = (node: Node): boolean =>
      nameOf(node) === 'list' &&
      node.children.every((item) => item.firstChild && attribute(item.firstChild, 'target') && item.childCount < 3);
    const change = (unit: Node): Node => {
      const note = childNamed(unit, 'arrangement');
      if (!note) return withNote(unit, createElement('arrangement', [list]));
      const kept = note.children.filter((child) => !linksOnly(child) && !(nameOf(child) === 'p' && !child.childCount));
      return replacing(unit, [note], [withContent(note, [...kept, list])]);
    };
    const ids = series.map(({ pos: at, id }) => ({ pos: at, change: (node: Node) => withAttribute(node, 'id', id) }));
    return items.length
      ? setRoot(tr, rewritten(rootOf(tr.doc).node, [{ pos, change }, ...ids]))
      : { reason: 'There are no series here to list.' };
  };
}
