// The components of a long list differ in their words, and have only a few kinds of markup between them. What depends
// on the markup alone is therefore worked out for one component of each kind.

import type { Attrs, Node, NodeType } from 'prosemirror-model';
import { detached } from '../../ead/remembered-by-text.ts';
import { attribute, attributesOf, isComponent, isElement, nameOf, spellingOf } from '../element.ts';
import { kindOf } from '../schema.ts';
import { remembered } from './remembered.ts';
import { isLarge, type Stretch } from './stretches.ts';

/** Attributes whose values belong to one element. Of these and of text, a skeleton says only whether they are blank. */
const PARTICULAR: ReadonlySet<string> = new Set(
  'id parent target normal label title xlink:title href xlink:href entityref authfilenumber identifier'.split(' '),
);

/** Whether the value of an attribute is the same in all elements of one skeleton. */
export const isInSkeleton = (name: string): boolean => !PARTICULAR.has(name);

/**
 * The tags and attributes of a node and of all that is in it, without its words and its particular values. Nodes whose
 * skeleton is the same object are alike in all that.
 */
export interface Skeleton {
  /** The skeleton of each child. */
  readonly children: readonly Skeleton[];
}

/** `true` stands for any particular value. */
type Key = string | true | NodeType | Skeleton;

/** A tree with one level for each thing that tells skeletons apart. */
class Branch {
  skeleton: Skeleton | undefined = undefined;
  // Most branches go on in one way only, and need no map.
  private firstKey: Key | undefined = undefined;
  private first: Branch | undefined = undefined;
  private others: Map<Key, Branch> | undefined = undefined;

  on(key: Key): Branch {
    return (key === this.firstKey ? this.first : this.others?.get(key)) ?? this.grow(key);
  }

  private grow(key: Key): Branch {
    const kept = typeof key === 'string' ? detached(key) : key;
    const branch = new Branch();
    if (this.first) {
      this.others ??= new Map();
      this.others.set(kept, branch);
    } else {
      this.firstKey = kept;
      this.first = branch;
    }
    return branch;
  }
}

const WORDS: Skeleton = { children: [] };
const BLANK: Skeleton = { children: [] };
const COMMENT: Skeleton = { children: [] };

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

/** Whether `text` is only white space. Its first character nearly always settles that, without trimming. */
function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > SPACE && first < NO_BREAK_SPACE) && text.trim() === '';
}

/** The skeletons that have been met so far. */
class Skeletons {
  count = 0;
  private readonly root = new Branch();
  /** Elements that are spelled alike share their `attrs`. */
  private readonly tags = new WeakMap<Attrs, Branch>();

  /** Undefined if there is more in `node` than text, comments and elements, or any of those is new or has a prompt. */
  of(node: Node): Skeleton | undefined {
    const { text } = node;
    if (text !== undefined) return isBlankText(text) ? BLANK : WORDS;
    let branch = (this.tags.get(node.attrs) ?? this.tagOf(node))?.on(node.type);
    if (!branch) return kindOf(node) === 'comment' ? COMMENT : undefined;
    for (const child of node.children) {
      const skeleton = this.of(child);
      if (!skeleton) return undefined;
      branch = branch.on(skeleton);
    }
    if (!branch.skeleton) {
      branch.skeleton = { children: node.children.flatMap((child) => this.of(child) ?? []) };
      this.count++;
    }
    return branch.skeleton;
  }

  private tagOf(node: Node): Branch | undefined {
    const { prompt, fresh, skimmed } = spellingOf(node);
    if (!isElement(node) || prompt !== undefined || fresh || skimmed) return undefined;
    let branch = this.root.on(nameOf(node));
    for (const { name, value } of attributesOf(node))
      branch = branch.on(name).on(PARTICULAR.has(name) && !isBlankText(value) ? true : value);
    if (!attribute(node, 'id')) this.tags.set(node.attrs, branch);
    return branch;
  }
}

/** When there are this many skeletons, all are forgotten. */
const MOST_KEPT = 5000;

let known = new Skeletons();

/** The skeleton of each node in a stretch. Only components have one, and large ones do not. */
export const skeletonsIn: (stretch: Stretch) => readonly (Skeleton | undefined)[] = remembered(({ nodes }) => {
  if (known.count >= MOST_KEPT) known = new Skeletons();
  return nodes.map((node) => (isComponent(node) && !isLarge(node) ? known.of(node) : undefined));
});

/** Enough nodes of a stretch to answer any question about its markup: one of each skeleton, and all that have none. */
export function specimensIn(stretch: Stretch): Node[] {
  const skeletons = skeletonsIn(stretch);
  return stretch.nodes.filter((_, index) => !skeletons[index] || skeletons.indexOf(skeletons[index]) === index);
}
