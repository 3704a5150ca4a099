import type { Node } from 'prosemirror-model';
import { containerKindIn, kindOfContainer, locationsOf, needsBox } from '../../description/containers.ts';
import { plainText } from '../../document/describe.ts';
import { attribute, isComponent, type Placed, textNodes, withContent } from '../../document/element.ts';
import { select } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import { type Check, onlyWhere } from '../profile/visit.ts';

const containerNumbers = new WeakMap<Node, ReadonlySet<string>>();

/** The outermost container of each component in a branch, as type and number. */
function topContainers(component: Node): ReadonlySet<string> {
  const found = containerNumbers.get(component);
  if (found) return found;
  const first = locationsOf(component)[0]?.[0];
  const all = new Set(first && !needsBox(first) ? [`${first.kind || 'box'} ${first.number}`] : []);
  for (const child of component.children)
    if (isComponent(child)) topContainers(child).forEach((number) => all.add(number));
  containerNumbers.set(component, all);
  return all;
}

/** The text of a container without the words that repeat its type. Undefined if it has some that cannot just go. */
function withoutTypeWords(container: Node, type: string): string | undefined {
  const text = plainText(container);
  const kind = kindOfContainer(container);
  if (kind === 'box-folder') {
    if (!/\b(box(es)?|folders?)(?!\p{L})/iu.test(text)) return text;
    const [, box, folder] = /^(?:box\s*)?(\w+)[\s,;:/]+folders?\s*(\d[\w-]*)$/i.exec(text) ?? [];
    return box && folder ? `${box}.${folder}` : /^box[-/ ]folder:? (\d.*)$/i.exec(text)?.[1];
  }
  if (text.toLowerCase().startsWith(`${type} `)) return text.slice(type.length).trim();
  const [, word, number] = /^(\p{L}{3,})[.:#\s]*(\d.*)$/u.exec(text) ?? [];
  return containerKindIn(word) === kind ? number : text;
}

const hasFourContainers = (did: Node): boolean => select({ node: did, pos: 0 }, 'container').length > 3;

/** The containers of an overview whose type an earlier one has too. */
function ofRepeatedType(did: Placed): Placed[] {
  const seen = new Set<string>();
  return select(did, 'container[@type]').filter(({ node }) => {
    const type = kindOfContainer(node);
    const isRepeated = seen.has(type);
    seen.add(type);
    return isRepeated;
  });
}

const repeatsContainerType = (did: Node): boolean => ofRepeatedType({ node: did, pos: 0 }).length > 0;

export const CONTAINER_CHECKS = {
  // For a rule at `dsc`.
  'box-numbers-run-on': (visit) => {
    // A series may share a box with the series before it. Only a return to 1 after higher numbers is reported, since it
    // gives two boxes one number.
    const seen = new Set<string>();
    for (const { node, pos } of select(visit, 'c[c]')) {
      const numbers = [...topContainers(node)];
      const first = numbers[0];
      if (first?.endsWith(' 1') && seen.has(first) && seen.has(first.replace(/1$/, '2')))
        visit.report({ pos, detail: `This starts again at ${first}.` });
      for (const number of numbers) seen.add(number);
    }
  },

  // For a rule at `did`.
  'container-types-differ': onlyWhere(repeatsContainerType, (visit) => {
    for (const { pos } of ofRepeatedType(visit)) visit.report({ pos });
  }),
  'three-containers': onlyWhere(hasFourContainers, (visit) => {
    const containers = select(visit, 'container');
    // With ids and parents, each chain of containers is counted by itself.
    const isChained = containers.some(({ node }) => attribute(node, 'parent'));
    let depth = 0;
    for (const { node, pos } of containers) {
      depth = isChained && !attribute(node, 'parent') ? 1 : depth + 1;
      if (depth === 4) visit.report({ pos });
    }
  }),
  'later-containers-typed': (visit) => {
    for (const { node, pos } of select(visit, 'container').slice(1))
      if (!attribute(node, 'type')?.trim()) visit.report({ pos, attribute: 'type' });
  },
  'container-omits-type': ({ node, report }) => {
    const type = attribute(node, 'type')?.trim().toLowerCase();
    const text = plainText(node);
    const number = type && /^\p{L}|\bf/iu.test(text) ? withoutTypeWords(node, type) : text;
    if (number === text) return;
    const change = (old: Node): Node => withContent(old, textNodes(number ?? text));
    const isPlain = node.children.every((child) => child.isText);
    report({
      detail: `This reads ${quote(text)}.`,
      fix:
        number && isPlain ? proposal(`Write ${quote(number)}`, `Its type already says “${type}”.`, change) : undefined,
    });
  },
} satisfies Record<string, Check>;
