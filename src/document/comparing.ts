import type { Node } from 'prosemirror-model';
import { containersOf, plainText, titleOf } from './describe.ts';
import { attributesOf, isComponent, isElement, nameOf } from './element.ts';
import { idOf } from './ids.ts';

/** A section or a component that is not the same in two versions. */
export interface Difference {
  readonly kind: 'added' | 'removed' | 'changed' | 'moved';
  readonly title: string;
  /** Its own words in each version. */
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
}

const isApart = (node: Node): boolean => isComponent(node) || nameOf(node) === 'dsc';

function signatureOf(node: Node, children: readonly Node[] = node.children): string {
  if (node.isText) return node.text!;
  const settings = attributesOf(node).map(({ name, value }) => `${name}=${value}`);
  return `<${isComponent(node) ? 'c' : nameOf(node)} ${settings.sort().join()}${(node.attrs.text as string | undefined) ?? ''}>${children.map((child) => signatureOf(child)).join('')}</>`;
}

function partsOf(doc: Node): Part[] {
  const parts: Part[] = [];
  (function visit(nodes: readonly Node[], parent: Part | undefined): void {
    let follows = '';
    for (const node of nodes) {
      const divided = /^(ead|archdesc)$/.test(nameOf(node));
      const inside = node.children.filter((child) => (divided ? isElement(child) : isApart(child)));
      const own = node.children.filter((child) => !(divided ? isElement(child) : isApart(child)));
      const part = { node, own, signature: signatureOf(node, own), parent, follows };
      follows = part.signature;
      parts.push(part);
      visit(inside, part);
    }
  })(doc.children, undefined);
  return parts;
}

/** What has to be done to `before` to get `after`, in the order of `after`, with what was removed last. */
export function compare(before: Node, after: Node): Difference[] {
  const [old, fresh] = [partsOf(before), partsOf(after)];
  const pairs = new Map<Part, Part>();
  const unpaired = new Set(old);
  const kindOf = ({ node }: Part): string => (isComponent(node) ? 'c' : nameOf(node));
  // From the surest likeness to the loosest.
  const keys: ((part: Part) => string | undefined)[] = [
    (part) => `${part.signature}${part.parent?.signature}`,
    (part) => part.signature,
    ({ node }) => idOf(node),
    (part) => `${kindOf(part)} ${titleOf(part.node)}`,
    (part) => (isComponent(part.node) ? containersOf(part.node) : kindOf(part)),
    (part) => `${kindOf(part)} ${part.follows} ${part.parent?.signature}`,
  ];
  for (const keyOf of keys) {
    const waiting = new Map<string | undefined, Part[]>();
    for (const part of [...unpaired].reverse())
      (waiting.get(keyOf(part)) ?? waiting.set(keyOf(part), []).get(keyOf(part))!).push(part);
    for (const part of fresh) {
      const twin = pairs.has(part) || !keyOf(part) ? undefined : waiting.get(keyOf(part))?.pop();
      if (twin && unpaired.delete(twin)) pairs.set(part, twin);
    }
  }
  const words = (part: Part | undefined): string => part?.own.map(plainText).filter(Boolean).join(' ') ?? '';
  const difference = (kind: Difference['kind'], was: Part | undefined, now: Part | undefined): Difference => ({
    kind,
    title: titleOf((now ?? was)!.node),
    before: words(was),
    after: words(now),
  });
  const order = new Map(old.map((part, index) => [part, index]));
  const lastAt = new Map<Part | undefined, number>();
  const differences = fresh.flatMap((part) => {
    const twin = pairs.get(part);
    if (!twin) return difference('added', undefined, part);
    const strayed = (part.parent && pairs.get(part.parent)) !== twin.parent;
    const backwards = order.get(twin)! < (lastAt.get(part.parent) ?? -1);
    if (!strayed) lastAt.set(part.parent, order.get(twin)!);
    return twin.signature !== part.signature
      ? difference('changed', twin, part)
      : strayed || backwards
        ? difference('moved', twin, part)
        : [];
  });
  return [...differences, ...[...unpaired].map((part) => difference('removed', part, undefined))];
}
