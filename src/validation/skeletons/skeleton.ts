// The components of a long list differ in their words, and have only a few kinds of markup between them.

import type { Attrs, Node, NodeType } from 'prosemirror-model';
import { attribute, attributesOf, isElement, nameOf, spellingOf } from '../../document/element.ts';
import { kindOf } from '../../document/schema.ts';
import type { Step } from '../../document/selector.ts';

/** Attributes whose values belong to one element. Of these and of text, a skeleton says only whether they are blank. */
const PARTICULAR: ReadonlySet<string> = new Set(
  'id parent target normal label title xlink:title href xlink:href entityref authfilenumber identifier'.split(' '),
);

/** Whether the value of an attribute is the same in all elements of one skeleton. */
export const isInSkeleton = (attribute: string): boolean => !PARTICULAR.has(attribute);

/** Whether all elements of one skeleton pass the tests of `step`, or else none does. */
export const isSettledBySkeleton = ({ compared }: Step): boolean =>
  !compared.words && compared.attributes.every(isInSkeleton);

/**
 * The tags and attributes of a node and of all that is in it, without its words and its particular values. Equal
 * skeletons are the same object.
 */
export interface Skeleton<Notes> {
  /** The skeleton of each child. */
  readonly children: readonly Skeleton<Notes>[];
  /** What has been found out about it. */
  notes: Notes | undefined;
}

type Key<Notes> = NodeType | string | boolean | Skeleton<Notes>;

/** A tree with one level for each thing that tells skeletons apart. */
class Branch<Notes> {
  skeleton: Skeleton<Notes> | undefined = undefined;
  private firstKey: Key<Notes> | undefined = undefined;
  private first: Branch<Notes> | undefined = undefined;
  private others: Map<Key<Notes>, Branch<Notes>> | undefined = undefined;

  /** Most branches go on in one way only, and need no map. */
  on(key: Key<Notes>): Branch<Notes> {
    if (!this.first) {
      this.firstKey = key;
      this.first = new Branch();
    }
    if (key === this.firstKey) return this.first;
    this.others ??= new Map();
    let branch = this.others.get(key);
    if (!branch) {
      branch = new Branch();
      this.others.set(key, branch);
    }
    return branch;
  }
}

/** When there are this many skeletons, all are forgotten. */
const MOST_KEPT = 5000;

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

/** The first letter nearly always tells. */
function hasWords(text: string): boolean {
  const first = text.charCodeAt(0);
  return (first > SPACE && first < NO_BREAK_SPACE) || text.trim() !== '';
}

/** The skeletons that have been met so far. */
export class Skeletons<Notes> {
  private readonly words: Skeleton<Notes> = { children: [], notes: undefined };
  private readonly space: Skeleton<Notes> = { children: [], notes: undefined };
  private root = new Branch<Notes>();
  /** Elements that are spelled alike share their `attrs`. */
  private readonly tags = new Map<Attrs, Branch<Notes>>();
  private count = 0;

  /** Undefined if there is more in `node` than plain elements, text and comments. */
  of(node: Node): Skeleton<Notes> | undefined {
    const { text } = node;
    if (text !== undefined) return hasWords(text) ? this.words : this.space;
    let branch = (this.tags.get(node.attrs) ?? this.tagOf(node))?.on(node.type);
    if (!branch) return undefined;
    for (const child of node.children) {
      const skeleton = this.of(child);
      if (!skeleton) return undefined;
      branch = branch.on(skeleton);
    }
    branch.skeleton ??= this.add(node);
    return branch.skeleton;
  }

  private tagOf(node: Node): Branch<Notes> | undefined {
    if (!isElement(node)) return kindOf(node) === 'comment' ? this.root : undefined;
    const { prompt, skimmed } = spellingOf(node);
    if (prompt !== undefined || skimmed) return undefined;
    let branch = this.root.on(nameOf(node));
    for (const { name, value } of attributesOf(node))
      branch = branch.on(name).on(PARTICULAR.has(name) && hasWords(value) ? true : value);
    if (this.tags.size >= MOST_KEPT) this.tags.clear();
    if (!attribute(node, 'id')) this.tags.set(node.attrs, branch);
    return branch;
  }

  private add(node: Node): Skeleton<Notes> {
    const children = node.children.flatMap((child) => this.of(child) ?? []);
    if (++this.count % MOST_KEPT === 0) {
      this.root = new Branch();
      this.tags.clear();
    }
    return { children, notes: undefined };
  }
}
