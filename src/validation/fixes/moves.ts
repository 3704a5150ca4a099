// Changes that move a part of a component or a note to the place that a guideline gives it.

import type { Node } from 'prosemirror-model';
import { isKeptFromReaders } from '../../description/audience.ts';
import { childNamed, valueIn } from '../../document/describe.ts';
import {
  attribute,
  attributesOf,
  createElement,
  isAudience,
  isElement,
  nameOf,
  textNodes,
  withAttributes,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { quote } from '../../ead/wording.ts';
import { fixUnless, plainFix, proposal } from '../finding.ts';
import type { NamedFix } from '../profile/visit.ts';

const named = (parent: Node, name: string): Node[] => parent.children.filter((child) => nameOf(child) === name);
const withoutNamed = (parent: Node, name: string): Node =>
  withContent(
    parent,
    parent.children.filter((child) => nameOf(child) !== name),
  );
const hasMoreThan = (parent: Node, name: string): boolean =>
  parent.children.some((child) => isElement(child) && nameOf(child) !== name && nameOf(child) !== 'head');

function asScopeNote(abstract: Node): Node {
  const label = valueIn(abstract, 'label');
  const heading = label && !/^abstract\W*$/i.test(label) ? [createElement('head', label)] : [];
  const kept = attributesOf(abstract).filter((old) => isAudience(old) || /^(id|altrender)$/.test(old.name));
  return withAttributes(createElement('scopecontent', [...heading, createElement('p', abstract.content)]), kept);
}

const FOLDER_COUNT = /\s*([([]\d+ (?:folders?|vols?\.?|volumes?)[)\]])\s*$/i;

function withCountAsExtent(title: Node): Node[] {
  const text = title.lastChild?.text ?? '';
  const count = FOLDER_COUNT.exec(text)?.[1];
  if (!count) return [title];
  return [
    withContent(title, [...title.children.slice(0, -1), ...textNodes(text.replace(FOLDER_COUNT, ''))]),
    createElement('physdesc', [createElement('extent', count, { inline: true })]),
  ];
}

export const MOVE_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at a component's `did`.
  'abstract-to-scope': ({ node }) => {
    if (isKeptFromReaders(node) || !hasMoreThan(node, 'abstract')) return undefined;
    return proposal('Make it a scope and content note', 'An abstract also says what the component holds.', (did) => [
      withoutNamed(did, 'abstract'),
      ...named(did, 'abstract').map(asScopeNote),
    ]);
  },

  // For a rule at a component.
  'notes-into-overview': ({ node }) => {
    const overview = childNamed(node, 'did');
    if (!overview || isKeptFromReaders(overview)) return undefined;
    return plainFix('Move it into the overview', (unit) => {
      const notes = named(unit, 'note').map(withoutLayout);
      return withContent(
        unit,
        withoutNamed(unit, 'note').children.map((child) =>
          nameOf(child) === 'did' ? withContent(child, [...child.children, ...notes]) : child,
        ),
      );
    });
  },

  // For a rule at `scopecontent`.
  'arrangement-out': ({ node }) => {
    if (isKeptFromReaders(node) || !hasMoreThan(node, 'arrangement')) return undefined;
    const isLast = node.children
      .slice(-named(node, 'arrangement').length)
      .every((one) => nameOf(one) === 'arrangement');
    return fixUnless(!isLast && 'Other text follows it, and may refer to it.', 'Move it out', (note) => [
      withoutNamed(note, 'arrangement'),
      ...named(note, 'arrangement').map(withoutLayout),
    ]);
  },

  // For a rule at `unittitle`.
  'count-to-extent': ({ node }) => {
    const count = FOLDER_COUNT.exec(node.lastChild?.text ?? '')?.[1];
    if (!count || node.isInline || isKeptFromReaders(node) || node.textContent.trim() === count) return undefined;
    return proposal('Make it an extent', `${quote(count)} counts folders or volumes.`, withCountAsExtent);
  },

  // For a rule at `chronlist`.
  'add-column-headings': ({ node }) => {
    if (childNamed(node, 'listhead') || attribute(node, 'altrender')) return undefined;
    return proposal('Add “Date” and “Event”', 'These are the two columns of a chronology.', (list) => {
      const at = list.children.findIndex((child) => nameOf(child) === 'chronitem');
      const heading = (name: string, text: string): Node => createElement(name, text, { inline: list.isInline });
      const row = createElement('listhead', [heading('head01', 'Date'), heading('head02', 'Event')], {
        inline: list.isInline,
      });
      return at < 0 ? list : withContent(list, list.children.toSpliced(at, 0, row));
    });
  },
};
