// Changes that put words where an importer keeps them.

import type { Node } from 'prosemirror-model';
import { isForStaff, isUndisplayed, without } from '../../description/audience.ts';
import { isForPeople } from '../../description/identifiers.ts';
import { asRead } from '../../description/wording.ts';
import {
  childNamed,
  elementsIn,
  fieldsOf,
  hasWordsIn,
  isBlank,
  lettersOf,
  plainText,
} from '../../document/describe.ts';
import {
  attribute,
  createElement,
  isRun,
  mapElements,
  nameOf,
  type Placed,
  reshape,
  textNodes,
  withAttribute,
  withAudience,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { idOf, idsIn, withoutIds } from '../../document/ids.ts';
import { itemAt } from '../../document/item-at.ts';
import { condensed } from '../../document/large/stretches.ts';
import { select } from '../../document/selector.ts';
import { withoutTrailingSeparators } from '../../document/title-dates.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { lowerName, withArticle } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import { hasStaffPart } from '../fixes/hidden.ts';
import { withLooseText } from '../fixes/lines.ts';
import { kindOfName, tagging } from '../fixes/tagging.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';
import { withNoteAdded } from './staff-parts.ts';

const isNamed =
  (pattern: RegExp) =>
  (node: Node): boolean =>
    pattern.test(nameOf(node));
const lineOf = (node: Node | undefined): readonly Node[] =>
  !node ? [] : node.inlineContent ? node.children : textNodes(plainText(node));

/** Whether the inside of `node` can become plain words: nothing in it is for staff, or has an id that a link may need. */
const isPlainPublic = (node: Node): boolean =>
  !node.children.some((child) => hasStaffPart(child) || idOf(child) || idsIn(child).size);

/** A list of definitions as a plain list, each item starting with its term. */
function withPlainItems(list: Node): Node {
  const item = (entry: Node): Node => {
    const [term, text] = elementsIn(entry);
    const words = lineOf(term);
    const gap = !plainText(term) || !plainText(text) ? '' : /[:.]\s*$/.test(term?.textContent ?? '') ? ' ' : ': ';
    return withAudience(
      createElement('item', [...words, ...textNodes(gap), ...lineOf(text)], {
        inline: entry.isInline,
        attributes: idOf(entry) ? { id: idOf(entry) ?? '' } : {},
      }),
      hasStaffPart(entry),
    );
  };
  const children = list.children.map((child) => (/^(defitem|listhead)$/.test(nameOf(child)) ? item(child) : child));
  return withAttribute(withContent(list, children), 'type', 'simple');
}

/** A list with the items of the lists inside it after their own item, each behind a dash for its depth. */
function flattenedList(list: Node): Node {
  const itemsIn = (parent: Node, depth: number): Node[] =>
    elementsIn(childNamed(parent, 'defitem') ? withPlainItems(parent) : parent).flatMap((item) => {
      if (!depth && nameOf(item) === 'head') return item;
      const parts = item.children.flatMap((child) => (isRun(child) ? child.children : child));
      const inner = parts.filter(isNamed(/^list$/));
      const own = parts
        .filter((part) => !inner.includes(part))
        .flatMap((part) => (part.isInline ? part : textNodes(` ${plainText(part)}`)));
      const isHidden = isForStaff(item) || (depth > 0 && isForStaff(parent));
      const line = withAudience(
        createElement('item', [...textNodes('– '.repeat(depth)), ...own], { inline: list.isInline }),
        isHidden,
      );
      const below = inner.flatMap((one) => itemsIn(isHidden ? withAudience(one, true) : one, depth + 1));
      return [...(own.some((part) => !isBlank(part)) ? [withAttribute(line, 'id', idOf(item))] : []), ...below];
    });
  return withAttribute(withContent(list, itemsIn(list, 0)), 'type', 'simple');
}

/** Whether flattening `list` would make plain words of a block, such as a note, that has something for staff in it. */
const hasStaffBlock = (list: Node): boolean =>
  select({ node: list, pos: 0 }, '//item/*').some(
    ({ node }) => node.isBlock && nameOf(node) !== 'list' && hasStaffPart(node),
  );

/** An index entry as one entry for each of its names with each of its references. */
function singleEntries(entry: Node): Node[] {
  const parts = elementsIn(entry).flatMap((part) =>
    /^(namegrp|ptrgrp)$/.test(nameOf(part))
      ? elementsIn(part).map((inner) => (isForStaff(part) ? withAudience(inner, true) : inner))
      : part,
  );
  const asTerm = (part: Node): Node =>
    nameOf(part) === 'note' ? withAudience(createElement('name', plainText(part)), hasStaffPart(part)) : part;
  const names = parts.filter((part) => GROUPS.terms.has(nameOf(part)) || nameOf(part) === 'note').map(asTerm);
  const pointers = parts.filter(isNamed(/^(ref|ptr)$/));
  const pairs = names.flatMap((name, row) =>
    pointers.length
      ? pointers.map((pointer, column) => [column ? withoutIds(name) : name, row ? withoutIds(pointer) : pointer])
      : [[name]],
  );
  const nested = parts.filter(isNamed(/^indexentry$/));
  return pairs.map((pair, index) =>
    withoutLayout(
      withContent(
        index ? withAttribute(entry, 'id', undefined) : entry,
        index === pairs.length - 1 ? [...pair, ...nested] : pair,
      ),
    ),
  );
}

const isProseBlock = isNamed(/^(p|list|chronlist|table|blockquote|address)$/);

function noteFrom(group: Node): Node {
  const parts = group.children.filter((child) => nameOf(child) === 'head' || isProseBlock(child));
  const note = createElement(
    'odd',
    parts.map((part) => withoutLayout(nameOf(part) === 'head' ? withoutIds(part) : part)),
  );
  return withAudience(note, isForStaff(group));
}

const withoutProse = (group: Node): Node =>
  withContent(
    group,
    group.children.filter((child) => !isProseBlock(child)),
  );

/** Each line of the front matter whose words are nowhere in the header, the overview or a general note. */
export function unrepeatedFrontMatter(root: Placed): Node[] {
  const front = childNamed(root.node, 'frontmatter');
  if (!front) return [];
  const elsewhere = lettersOf(
    select(root, 'eadheader, archdesc/did, archdesc/odd')
      .map(({ node }) => node.textContent)
      .join(''),
  );
  const lines: Node[] = [];
  without(isForStaff, front).descendants((node) => {
    if (node.isTextblock && !elsewhere.includes(lettersOf(node.textContent))) lines.push(node);
    return !node.isTextblock;
  });
  return isForStaff(front) ? [] : lines;
}

function joinedFields(name: string, separator: (field: Node) => string): (parent: Node) => Node {
  return (parent) => {
    const [first, ...others] = parent.children.filter((child) => nameOf(child) === name && child.inlineContent);
    if (!first) return parent;
    const content = others.flatMap((field) =>
      field.childCount ? [...textNodes(separator(field)), ...field.children] : [],
    );
    const joined = withContent(first, [
      ...withoutTrailingSeparators(first.children),
      ...content.slice(first.childCount ? 0 : 1),
    ]);
    return withContent(
      parent,
      parent.children.flatMap((child) => (child === first ? joined : others.includes(child) ? [] : child)),
    );
  };
}

const canJoin = (parent: Node, name: string): boolean => {
  const fields = parent.children.filter((child) => nameOf(child) === name);
  return (
    new Set(fields.map(isForStaff)).size === 1 && !fields.slice(1).some((field) => idOf(field) ?? isUndisplayed(field))
  );
};

/** A note as several of its kind, each within `most` characters. */
function splitNote(note: Node, most: number): Node[] {
  const head = note.children.filter(isNamed(/^head$/));
  const shares: Node[][] = [[]];
  let length = 0;
  for (const child of note.children.filter((part) => !head.includes(part))) {
    length += child.textContent.length;
    if (length > most && itemAt(shares, -1).length) {
      shares.push([]);
      length = child.textContent.length;
    }
    itemAt(shares, -1).push(child);
  }
  if (shares.length === 1) return [note];
  return shares.map((share, index) =>
    withContent(index ? withAttribute(note, 'id', undefined) : note, [
      ...(index ? head.map(withoutIds) : head),
      ...share,
    ]),
  );
}

/** Whether `child` is loose text that describes something. The "and" between two extents does not. */
const isLooseDetail = (child: Node): boolean =>
  hasWordsIn((child.text ?? '').replace(/\b(?:and|or|in|with|plus)\b/gi, ''));

function taggedDetail(text: Node): Node[] {
  const [, before = '', words = '', after = ''] = /^([\s,;:.]*)(.*?)(\s*)$/s.exec(text.textContent) ?? [];
  const part = createElement(/\d/.test(words) ? 'extent' : 'physfacet', words, { inline: true });
  return [...textNodes(before), part, ...textNodes(after)];
}

export const RESHAPING_FIXES: Readonly<Record<string, NamedFix>> = {
  'plain-list': () => proposal('Make it a plain list', 'Each term then starts its own item.', withPlainItems),
  'flatten-list': ({ node }) =>
    hasStaffBlock(node)
      ? undefined
      : proposal('Make it one list', 'The inner items follow their own item, each behind a dash.', flattenedList),
  'single-index-entries': () =>
    proposal('Make single entries', 'Each name gets an entry of its own for each reference.', singleEntries),
  'cite-as-bibref': ({ node: cited }) =>
    !isPlainPublic(cited)
      ? undefined
      : proposal('Make it a citation', 'Its words stay as they are.', (node) =>
          reshape(node, textNodes(asRead(node)), 'bibref'),
        ),
  'untag-citation': ({ node: cited }) =>
    !isPlainPublic(cited)
      ? undefined
      : proposal('Remove the tags in it', 'Its words stay, and no longer count as facts of this collection.', (node) =>
          reshape(node, textNodes(asRead(node))),
        ),
  'name-by-shape': ({ node, around }) => {
    const isAgent = around.group?.isOrigination || attribute(node, 'role') !== undefined;
    const name =
      kindOfName(plainText(node)) ?? kindOfName(attribute(node, 'normal') ?? '') ?? (isAgent ? undefined : 'subject');
    return (
      name &&
      proposal(`Make it ${withArticle(lowerName(name))}`, 'Its kind is guessed from its words.', (old) =>
        reshape(old, old.content, name),
      )
    );
  },
  'tag-creator': ({ node }) =>
    node.children.every((child) => child.isText) ? tagging(node, ['persname', 'famname', 'corpname']) : undefined,
  'tag-loose-details': ({ node: physdesc }) =>
    physdesc.inlineContent && physdesc.children.some(isLooseDetail)
      ? proposal(
          'Tag the loose words',
          'Those with a number become an extent, and the others physical details.',
          (node) =>
            withContent(
              node,
              node.children.flatMap((child) => (isLooseDetail(child) ? taggedDetail(child) : child)),
            ),
        )
      : undefined,
  'angle-quotes': () =>
    proposal('Use ‹ and ›', 'They read the same, and cannot be taken for a tag.', (node) =>
      mapElements(node, (line) =>
        withLooseText(line, (text) => textNodes(text.replaceAll('<', '‹').replaceAll('>', '›'))),
      ),
    ),
  'split-note': ({ node, rule }) =>
    node.inlineContent
      ? undefined
      : proposal('Split the note', 'It becomes several notes of its kind, between paragraphs.', (note) =>
          splitNote(note, (rule.maxLength ?? Infinity) * 0.7),
        ),
  // For a rule at `descgrp`.
  'prose-into-note': () =>
    proposal('Put it in a general note', 'The note gets the heading of the group.', (group) => {
      const rest = withoutProse(group);
      return withContent(rest, [...rest.children, noteFrom(group)]);
    }),
  // For a rule at `archdesc`.
  'list-prose-into-note': ({ pos }) =>
    aimedAt(
      pos,
      proposal('Put it in a general note', 'The note gets the heading of the container list.', (unit) =>
        withContent(
          unit,
          unit.children.flatMap((child) =>
            nameOf(child) === 'dsc' && condensed(child).some(isProseBlock)
              ? [noteFrom(child), withoutProse(child)]
              : child,
          ),
        ),
      ),
    ),
  // For a rule at `did`.
  'join-titles': ({ node, pos }) => {
    const separator = (title: Node): string =>
      /parallel|translat/i.test(attribute(title, 'type') ?? '') ? ' = ' : '; ';
    return canJoin(node, 'unittitle')
      ? aimedAt(
          pos,
          proposal(
            'Join the titles',
            'They become one, with a sign between them.',
            joinedFields('unittitle', separator),
          ),
        )
      : undefined;
  },
  'join-identifiers': ({ node, pos }) =>
    canJoin(node, 'unitid') &&
    fieldsOf(createElement('c', [node]), 'unitid').every((field) => isForPeople(field) && !attribute(field, 'type'))
      ? aimedAt(
          pos,
          proposal(
            'Join the identifiers',
            'They become one, with a semicolon between them.',
            joinedFields('unitid', () => '; '),
          ),
        )
      : undefined,
  // For a rule at `change`.
  'join-items': ({ node, pos }) =>
    canJoin(node, 'item')
      ? aimedAt(
          pos,
          proposal(
            'Join them',
            'They become one, with a semicolon between them.',
            joinedFields('item', () => '; '),
          ),
        )
      : undefined,
  // For a rule at `ead`.
  'copy-front-matter': (visit) => {
    const [collection] = select(visit, 'archdesc');
    const paragraphs = unrepeatedFrontMatter(visit).map((line) => createElement('p', plainText(line)));
    const note = createElement('odd', [createElement('head', 'From the front matter'), ...paragraphs]);
    return (
      collection &&
      aimedAt(
        collection.pos,
        proposal('Copy it to a note', 'The lines that are nowhere else are copied to a general note.', (unit) =>
          withNoteAdded(unit, note),
        ),
      )
    );
  },
};
