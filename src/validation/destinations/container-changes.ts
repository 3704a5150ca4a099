import type { Node } from 'prosemirror-model';
import { containerOf, isOuter, locationsOf, locationText } from '../../description/containers.ts';
import { valueIn } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  mapElements,
  nameOf,
  textNodes,
  withAttribute,
  withAudience,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { idOf } from '../../document/ids.ts';
import { itemAt } from '../../document/item-at.ts';
import { containing } from '../../document/large/containing.ts';
import { select } from '../../document/selector.ts';
import { plainFix, proposal } from '../finding.ts';
import { hasStaffPart } from '../fixes/hidden.ts';
import { aimedAt, type Check, type NamedFix } from '../profile/visit.ts';

const isContainerField = (node: Node): boolean => nameOf(node) === 'container';

/** Whether an overview has a container whose `parent` is not in it. */
function pointsElsewhere(did: Node): boolean {
  const isOwn = (id: string): boolean => did.children.some((other) => idOf(other) === id);
  return (
    nameOf(did) === 'did' &&
    did.children.some(
      (child) => isContainerField(child) && !!valueIn(child, 'parent') && !isOwn(valueIn(child, 'parent') ?? ''),
    )
  );
}

const hasPointerElsewhere = containing(pointsElsewhere);

/** A list in which each container that points to the box of another component has a copy of that box before it. */
function withBoxesCopied(list: Node): Node {
  const byId = new Map<string, Node>();
  list.descendants((node) => {
    if (isContainerField(node) && idOf(node)) byId.set(idOf(node) ?? '', node);
    return !node.isTextblock;
  });
  const bare = (node: Node): Node =>
    withoutLayout(withAttribute(withAttribute(node, 'id', undefined), 'parent', undefined));
  const holdersOf = (node: Node, steps: number): Node[] => {
    const parent = steps < 3 ? byId.get(valueIn(node, 'parent') ?? '') : undefined;
    return parent ? [...holdersOf(parent, steps + 1), bare(parent)] : [];
  };
  return mapElements(list, (did) => {
    if (!pointsElsewhere(did)) return did;
    const children = did.children.flatMap((child) => {
      const holders =
        isContainerField(child) &&
        !did.children.some((other) => idOf(other) && idOf(other) === valueIn(child, 'parent'))
          ? holdersOf(child, 0)
          : [];
      return holders.length ? [...holders, withAttribute(child, 'parent', undefined)] : child;
    });
    return withContent(did, children);
  });
}

export const PLACEMENT_CHECKS = {
  // For a rule at `dsc`.
  'boxes-named-in-place': (visit) => {
    if (hasPointerElsewhere(visit.node))
      visit.report({
        fix: proposal(
          'Name the box each time',
          'Each such component gets a copy of the box that it points to.',
          withBoxesCopied,
        ),
      });
  },

  // For a rule at `did`.
  'inner-containers-have-parents': (visit) => {
    const containers = select(visit, 'container');
    for (const location of containers.length > 1 ? locationsOf(createElement('c', [visit.node])) : []) {
      location.forEach(({ node }, index) => {
        const outer = location[index - 1]?.node;
        const placed = containers.find((one) => one.node === node);
        if (!outer || outer === node || !placed || !idOf(node) || attribute(node, 'parent')) return;
        const id = idOf(outer);
        const fix = id ? plainFix('Put it in its box', (old) => withAttribute(old, 'parent', id)) : undefined;
        visit.report({
          pos: placed.pos,
          detail: `${locationText([itemAt(location, index)])} has an ID and does not name its box.`,
          fix,
        });
      });
    }
  },
} satisfies Record<string, Check>;

/** An overview with the containers that the importer would drop or misplace written out as a location. */
function withFurtherContainersAsText(did: Node): Node {
  const [first = [], ...others] = locationsOf(createElement('c', [did]));
  const kept = new Set(first.slice(0, 3).map(({ node }) => node));
  const written = [first.length > 3 ? first : [], ...others].filter((location) => location.length);
  const text = written.map(locationText).join('; ');
  const gone = did.children.filter((child) => isContainerField(child) && !kept.has(child));
  const location = withAudience(
    createElement('physloc', `${first.length > 3 ? 'In' : 'Also in'} ${text}`),
    written.flat().some(({ node }) => hasStaffPart(node)),
  );
  return text ? withContent(did, [...did.children.filter((child) => !gone.includes(child)), location]) : did;
}

export const PLACEMENT_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `did`.
  'containers-as-location': ({ node, pos }) =>
    node.children.some((child) => isContainerField(child) && idOf(child))
      ? undefined
      : aimedAt(
          pos,
          proposal(
            'Write them out',
            'The further containers become words in a location note.',
            withFurtherContainersAsText,
          ),
        ),

  // For a rule at `dsc`, whose finding is at a series.
  'prefix-box-numbers': (visit, found) => {
    const number = select(visit, 'c[c]').findIndex(({ pos }) => pos === found) + 1;
    const prefixed = (container: Node): Node => {
      const { number: text, kind } = containerOf(container);
      const isTop = isOuter(containerOf(container)) || kind === 'box-folder';
      const takesPrefix = isTop && /^\d/.test(text) && !container.children.some(hasStaffPart);
      return takesPrefix ? withContent(container, textNodes(`S${number} ${text}`)) : container;
    };
    const change = (series: Node): Node =>
      mapElements(series, (node) => (isContainerField(node) ? prefixed(node) : node));
    return proposal(
      'Make its box numbers distinct',
      'Box 1 of the second series becomes box “S2 1”. The labels on the boxes do not say so yet.',
      change,
    );
  },
};
