import type { Node } from 'prosemirror-model';
import { attributesOf, isElement } from '../../document/element.ts';
import { inSteps, isLarge } from '../../document/large/stretches.ts';
import type { Work } from '../../document/large/work.ts';
import { splitName } from '../../xml/reader/start-tag.ts';
import type { Finding } from '../finding.ts';
import type { NumberedFinding } from './source.ts';

export type PlacedFinding = Finding & Pick<NumberedFinding, 'wants'>;

/** The editor's name for an attribute of `node`. In the XML that was checked, it may have had another prefix, or none. */
function ownName(node: Node, checked: string): string | undefined {
  const names = attributesOf(node).map(({ name }) => name);
  return names.includes(checked) ? checked : names.find((name) => splitName(name)[1] === splitName(checked)[1]);
}

/** Gives `findings`, which must be in the order of their elements, their positions in `doc`. */
export function* placing(doc: Node, findings: Iterable<NumberedFinding>): Work<PlacedFinding[]> {
  const placed: PlacedFinding[] = [];
  const waiting = findings[Symbol.iterator]();
  let next = waiting.next();
  let number = 0;

  function reach(node: Node, pos: number): void {
    if (!isElement(node)) return;
    for (; !next.done && next.value.element === number; next = waiting.next()) {
      const { severity, rule, message, title, attribute, source, wants } = next.value;
      placed.push({
        severity,
        rule,
        message,
        title,
        attribute: attribute && ownName(node, attribute),
        source,
        wants,
        pos,
      });
    }
    number++;
  }

  function* inside(parent: Node, start: number): Work<void> {
    let pos = start;
    for (const { nodes } of inSteps(parent)) {
      for (const node of nodes) {
        if (next.done) return;
        const inner = pos + 1;
        reach(node, pos);
        if (isLarge(node)) yield* inside(node, inner);
        else node.descendants((child, offset) => reach(child, inner + offset));
        pos += node.nodeSize;
      }
      yield pos / doc.nodeSize;
    }
  }

  yield* inside(doc, 0);
  if (!next.done) throw new RangeError(`The finding aid has no element number ${next.value.element}.`);
  return placed;
}
