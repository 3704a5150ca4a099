import type { Node } from 'prosemirror-model';
import { areAlike, OUTSIDE, type Surroundings, within } from '../description/surroundings.ts';
import type { FileFacts } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { type Shelf, shelvesOf } from '../document/large/shelves.ts';
import { skeletonsIn } from '../document/large/skeletons.ts';
import { largeNodeOf, type Stretch } from '../document/large/stretches.ts';
import type { Work } from '../document/large/work.ts';
import { type CheckedPart, partOf } from './checked-part.ts';
import { FileWatch, type Reliance, RELIES_ON } from './file-watch.ts';
import { Found, NodeChecker } from './node-checker.ts';
import type { Place } from './profile/matcher.ts';
import type { CheckContext } from './profile/visit.ts';

/** Where one node stood in its stretch, and which of the stretch's findings and id uses are its own. */
interface CheckedNode {
  readonly pos: number;
  readonly findingsEnd: number;
  readonly usesEnd: number;
  readonly reliance: Reliance;
}

/** A stretch as it was checked, node by node. */
interface CheckedNodes {
  readonly outer: Place;
  readonly around: Surroundings;
  readonly nodes: readonly Node[];
  readonly checked: readonly CheckedNode[];
  readonly found: Found;
}

/** Adds to `found` what was found in an earlier stretch's node at `index`, which now stands at `pos`. */
function takeOver(earlier: CheckedNodes, index: number, pos: number, found: Found): Reliance {
  const previous = earlier.checked[index - 1];
  const own = itemAt(earlier.checked, index);
  const shift = pos - own.pos;
  for (const finding of earlier.found.findings.slice(previous?.findingsEnd, own.findingsEnd))
    found.report({ ...finding, pos: finding.pos + shift });
  for (const use of earlier.found.uses.slice(previous?.usesEnd, own.usesEnd))
    found.uses.push({ ...use, pos: use.pos + shift });
  return own.reliance;
}

/** The result for a stretch or a shelf, with where it was checked. */
interface KnownPart {
  readonly place: Place;
  readonly around: Surroundings;
  readonly part: CheckedPart;
}

interface KnownStretch extends KnownPart {
  readonly reliance: Reliance;
}

/** Whether a result holds at a place. Elsewhere than where it was found, other rules may apply or other facts hold. */
function holdsAt(known: KnownPart, place: Place, around: Surroundings): boolean {
  return known.place === place && areAlike(known.around, around);
}

/** Checks documents that share one context, and remembers the result for each stretch. */
export class PartChecker {
  private readonly known = new WeakMap<Stretch, KnownStretch>();
  private readonly shelved = new WeakMap<Shelf, KnownPart>();
  private readonly watch: FileWatch;
  private readonly nodeChecker: NodeChecker;

  /** The nodes of the stretch that was checked last. While the user types, all but one of them come again. */
  private recent: CheckedNodes | undefined;

  /** `lender` has checked another document under the same profile. The stretches that both share must be valid here. */
  constructor(
    readonly context: CheckContext,
    private readonly lender?: PartChecker,
  ) {
    this.watch = new FileWatch(context.file);
    this.nodeChecker = new NodeChecker(context, this.watch);
  }

  checking(root: Node): Work<CheckedPart> {
    return this.large(root, this.context.profile.matcher.outside, OUTSIDE, 0, root.nodeSize);
  }

  /**
   * Checks a large node whose parent is at `outer`. `start` and `total` are its position and the root's size, for
   * progress.
   */
  private *large(node: Node, outer: Place, around: Surroundings, start: number, total: number): Work<CheckedPart> {
    const place = this.context.profile.matcher.enter(outer, node);
    const inside = within(node, around);
    const parts: CheckedPart[] = [];
    const offsets: number[] = [];
    for (const { shelf, offset } of shelvesOf(node.content)) {
      let known = this.shelved.get(shelf);
      if (!known || !holdsAt(known, place, inside)) {
        known = { place, around: inside, part: yield* this.shelf(shelf, place, inside, start + 1 + offset, total) };
        this.shelved.set(shelf, known);
      }
      parts.push(known.part);
      offsets.push(1 + offset);
    }
    const found = new Found();
    this.nodeChecker.itself(node, 0, place.rules, around, found);
    return partOf(node.nodeSize, found.findings, found.uses, parts, offsets);
  }

  /** As `large`, for a shelf of children of a node at `place`. */
  private *shelf(shelf: Shelf, place: Place, around: Surroundings, start: number, total: number): Work<CheckedPart> {
    const parts: CheckedPart[] = [];
    const offsets: number[] = [];
    let offset = 0;
    for (const stretch of shelf) {
      let known = this.known.get(stretch) ?? this.lender?.lend(stretch, this.context.file);
      if (!known || !holdsAt(known, place, around)) {
        const node = largeNodeOf(stretch);
        const result = node
          ? { part: yield* this.large(node, place, around, start + offset, total), reliance: RELIES_ON.file }
          : this.small(stretch, place, around);
        known = { place, around, ...result };
        this.known.set(stretch, known);
        yield (start + offset + stretch.size) / total;
      }
      parts.push(known.part);
      offsets.push(offset);
      offset += stretch.size;
    }
    return partOf(offset, [], [], parts, offsets);
  }

  /** Whether a stretch has been checked with no finding of the grammar. What is inside a large node is not counted. */
  hasFoundValid(stretch: Stretch): boolean {
    return this.known.get(stretch)?.part.findings.every(({ source }) => source) ?? false;
  }

  /** The result for a stretch, if it holds in `file` too. Findings of the grammar are never lent. */
  private lend(stretch: Stretch, file: FileFacts): KnownStretch | undefined {
    const known = this.known.get(stretch);
    return known && this.watch.holdsIn(file, known.reliance) && this.hasFoundValid(stretch) ? known : undefined;
  }

  private small(stretch: Stretch, outer: Place, around: Surroundings): Pick<KnownStretch, 'part' | 'reliance'> {
    const { recent, watch } = this;
    const { nodes } = stretch;
    const earlier = recent?.outer === outer && areAlike(recent.around, around) ? recent : undefined;
    const skeletons = skeletonsIn(stretch);
    const found = new Found();
    const checked: CheckedNode[] = [];
    let pos = 0;
    let reliance: Reliance = RELIES_ON.nothing;
    watch.take();
    for (const node of nodes) {
      const index = earlier?.nodes.indexOf(node) ?? -1;
      if (index < 0) this.nodeChecker.whole(node, pos, outer, around, found, skeletons[checked.length]);
      const own = earlier && index >= 0 ? takeOver(earlier, index, pos, found) : watch.take();
      if (own > reliance) reliance = own;
      checked.push({ pos, findingsEnd: found.findings.length, usesEnd: found.uses.length, reliance: own });
      pos += node.nodeSize;
    }
    if (this.context.live && nodes.length > 1) this.recent = { outer, around, nodes, checked, found };
    return { part: partOf(stretch.size, [...found.findings], found.uses), reliance };
  }
}
