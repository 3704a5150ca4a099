import type { Node } from 'prosemirror-model';
import { plainText } from '../document/describe.ts';
import { attributesOf, isComponent, isElement, nameOf } from '../document/element.ts';
import { idOf } from '../document/ids.ts';
import { placedFrom } from '../document/large/stretches.ts';
import { mapping, oneOf, stage, taking, type Work } from '../document/large/work.ts';
import { locationsText, titleOf } from './captions.ts';

/** A section or a component that is not the same in two versions. */
interface Difference {
  readonly kind: 'added' | 'removed' | 'changed' | 'moved';
  readonly title: string;
  /** The words of the part in each version, without those of the parts inside it. */
  readonly before: string;
  readonly after: string;
}

interface Part {
  readonly node: Node;
  readonly own: readonly Node[];
  /** Equal for parts that say the same, however they are laid out or numbered. */
  readonly signature: string;
  readonly parent: Part | undefined;
  /** The signature of the part before it at its level. */
  readonly follows: string;
  /** Its place among all the parts of its version, in document order. */
  readonly index: number;
}

/** Whether `child` is a part of its own, and not among the words of `parent`. */
function isInside(child: Node, parent: Node): boolean {
  const divided = nameOf(parent) === 'ead' || nameOf(parent) === 'archdesc';
  return divided ? isElement(child) : isComponent(child) || nameOf(child) === 'dsc';
}

function signatureOf(node: Node, children: readonly Node[] = node.children): string {
  if (node.isText) return node.textContent;
  const attributes = attributesOf(node).map(({ name, value }) => `${name}=${value}`);
  return `<${isComponent(node) ? 'c' : nameOf(node)} ${attributes.sort().join()}${(node.attrs.text as string | undefined) ?? ''}>${children.map((child) => signatureOf(child)).join('')}</>`;
}

function* listing(doc: Node): Work<Part[]> {
  const parts: Part[] = [];
  function* visit(nodes: readonly Node[], start: number, parent: Part | undefined): Work<void> {
    let follows = '';
    for (const { node, pos } of placedFrom(start, nodes)) {
      if (parent && !isInside(node, parent.node)) continue;
      const own = node.children.filter((child) => !isInside(child, node));
      const part = { node, own, signature: signatureOf(node, own), parent, follows, index: parts.length };
      follows = part.signature;
      parts.push(part);
      if (own.length < node.childCount) yield* visit(node.children, pos + 1, part);
      yield pos / doc.nodeSize;
    }
  }
  yield* visit(doc.children, 0, undefined);
  return parts;
}

/** What has to be done to `before` to get `after`, in the order of `after`, with what was removed last. */
export function* comparing(before: Node, after: Node): Work<Difference[]> {
  const old = yield* stage(0, 0.25, listing(before));
  const fresh = yield* stage(0.25, 0.5, listing(after));
  const pairs = new Map<Part, Part>();
  const unpaired = new Set(old);
  const kindOf = ({ node }: Part): string => (isComponent(node) ? 'c' : nameOf(node));
  // Ways to recognize an old part in the new version, from the surest to the loosest.
  const keys: ((part: Part) => string | undefined)[] = [
    (part) => `${part.signature}${part.parent?.signature}`,
    (part) => part.signature,
    ({ node }) => idOf(node),
    (part) => `${kindOf(part)} ${titleOf(part.node)}`,
    (part) => (isComponent(part.node) ? locationsText(part.node) : kindOf(part)),
    (part) => `${kindOf(part)} ${part.follows} ${part.parent?.signature}`,
  ];
  function* pairing(keyOf: (typeof keys)[number]): Work<void> {
    const waiting = new Map<string | undefined, Part[]>();
    yield* stage(
      0,
      0.5,
      taking([...unpaired].reverse(), (part) => {
        const key = keyOf(part);
        const alike = waiting.get(key);
        if (alike) alike.push(part);
        else waiting.set(key, [part]);
      }),
    );
    yield* stage(
      0.5,
      1,
      taking(fresh, (part) => {
        const key = pairs.has(part) ? undefined : keyOf(part);
        const twin = key ? waiting.get(key)?.pop() : undefined;
        if (twin && unpaired.delete(twin)) pairs.set(part, twin);
      }),
    );
  }
  for (const [index, keyOf] of keys.entries()) yield* stage(0.5, 0.9, oneOf(index, keys.length, pairing(keyOf)));
  const words = (part: Part | undefined): string => part?.own.map(plainText).filter(Boolean).join(' ') ?? '';
  /** `part` is the newer version, unless it was removed. */
  const difference = (kind: Difference['kind'], part: Part, was?: Part): Difference => ({
    kind,
    title: titleOf(part.node),
    before: words(was),
    after: kind === 'removed' ? '' : words(part),
  });
  const lastAt = new Map<Part | undefined, number>();
  const differenceOf = (part: Part): Difference | [] => {
    const twin = pairs.get(part);
    if (!twin) return difference('added', part);
    const strayed = (part.parent && pairs.get(part.parent)) !== twin.parent;
    const backwards = twin.index < (lastAt.get(part.parent) ?? -1);
    if (!strayed) lastAt.set(part.parent, twin.index);
    if (twin.signature !== part.signature) return difference('changed', part, twin);
    return strayed || backwards ? difference('moved', part, twin) : [];
  };
  const differences = (yield* stage(0.9, 1, mapping(fresh, differenceOf))).flat();
  return [...differences, ...[...unpaired].map((part) => difference('removed', part, part))];
}
