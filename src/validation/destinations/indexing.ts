// What ArcLight's indexer needs.

import type { Node } from 'prosemirror-model';
import { isForStaff } from '../../description/audience.ts';
import { valuesFor } from '../../description/dates/normal-dates.ts';
import { elementsIn, plainText } from '../../document/describe.ts';
import { withText } from '../../document/edits/adding.ts';
import {
  attribute,
  isComponent,
  isElement,
  nameOf,
  withAttribute,
  withAudience,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { idOf, idsIn } from '../../document/ids.ts';
import { containing, containingMarkup } from '../../document/large/containing.ts';
import { fromNormal } from '../../ead/dates/span.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { quote } from '../../ead/wording.ts';
import { plainFix, proposal } from '../finding.ts';
import { asObjects, canBecomeObjects } from '../fixes/links.ts';
import type { Check, NamedFix } from '../profile/visit.ts';

const hasDottedId = containing((node) => isComponent(node) && !!idOf(node)?.includes('.'));
const hasComponentWithoutId = containingMarkup((node) => isComponent(node) && !idOf(node));
const MOST_YEARS = 1000;

/** `root` with an id for each component that has none. */
function withComponentIds(root: Node): Node {
  const taken = idsIn(root);
  let count = 0;
  const nextId = (): string => {
    do count++;
    while (taken.has(`c${count}`));
    return `c${count}`;
  };
  const numbered = (node: Node): Node => {
    if (!hasComponentWithoutId(node)) return node;
    const own = isComponent(node) && !idOf(node) ? withAttribute(node, 'id', nextId()) : node;
    return withContent(own, node.children.map(numbered));
  };
  return numbered(root);
}

export const INDEXING_CHECKS = {
  'range-can-be-indexed': ({ node, profile, report }) => {
    const normal = attribute(node, 'normal') ?? '';
    const span = fromNormal(normal);
    if (!span || (span.start.year <= span.end.year && span.end.year - span.start.year <= MOST_YEARS)) return;
    const own = valuesFor(node, profile.dates).normal;
    const better = own === normal ? undefined : own;
    const fix = proposal(
      better ? `Set ${quote(better)}` : 'Remove the normalized date',
      'The words of the date stay as they are.',
      (date) => withAttribute(date, 'normal', better),
    );
    report({
      attribute: 'normal',
      detail: `The normalized date is ${quote(normal)}.`,
      fix: plainText(node) ? fix : undefined,
    });
  },

  // These two are for a rule at `ead`.
  'ids-differ-in-letters': ({ node, pos, report }) => {
    if (!hasDottedId(node)) return;
    const seen = new Map<string, string>();
    node.descendants((inner, offset) => {
      const id = isComponent(inner) ? idOf(inner) : undefined;
      const other = id && seen.get(id.replaceAll('.', '-'));
      if (id && other && other !== id)
        report({ pos: pos + 1 + offset, attribute: 'id', detail: `${quote(id)} is taken for ${quote(other)}.` });
      if (id) seen.set(id.replaceAll('.', '-'), id);
      return isComponent(inner) || /^(archdesc|dsc)$/.test(nameOf(inner));
    });
  },

  'components-have-ids': ({ node, report }) => {
    if (hasComponentWithoutId(node)) report({ fix: plainFix('Give each an ID', withComponentIds) });
  },
} satisfies Record<string, Check>;

export const INDEXING_FIXES: Readonly<Record<string, NamedFix>> = {
  'group-to-objects': ({ node, file }) =>
    node.isInline || !canBecomeObjects(node)
      ? undefined
      : proposal('Make single objects', 'Each file of the group becomes a digital object of its own.', (group) =>
          asObjects(group, file.flavour),
        ),
  'ungroup-notes': ({ node }) =>
    elementsIn(node).every((child) => nameOf(child) === 'head' || GROUPS.notes.has(nameOf(child))) && !idOf(node)
      ? proposal('Take the notes out of the group', 'The heading of the group goes.', (group) =>
          group.children
            .filter((child) => nameOf(child) !== 'head')
            .map((child) => withoutLayout(isForStaff(group) && isElement(child) ? withAudience(child, true) : child)),
        )
      : undefined,
  'hyphens-for-spaces': () =>
    proposal('Use hyphens', 'The identifier changes, so links that use the old one stop working.', (line) =>
      withText(line, plainText(line).replaceAll(' ', '-')),
    ),
};
