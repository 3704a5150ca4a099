import type { Node } from 'prosemirror-model';
import { renumbered } from '../../document/components.ts';
import { spanOf } from '../../document/dating.ts';
import { isBlank, kindName, plainText } from '../../document/describe.ts';
import {
  attribute,
  isComponent,
  isElement,
  nameOf,
  ruleOf,
  spellingOf,
  textNodes,
  withAttribute,
  withContent,
} from '../../document/element.ts';
import { select, valueOf } from '../../document/selector.ts';
import { condensed, ownParts } from '../../document/stretches.ts';
import { earliest } from '../../ead/dates/span.ts';
import { quote } from '../../ead/wording.ts';
import type { Fix } from '../finding.ts';
import type { Check } from '../profile/visit.ts';
import { lettersOf } from './titles.ts';

/** A container list with its components under `name` at the top. It stays as it is if they go too deep for that. */
function numbering(name: string, label: string): Fix {
  const change = (dsc: Node): Node => {
    const children = dsc.children.map((child) => (isComponent(child) ? renumbered(child, name) : child));
    return children.includes(undefined) ? dsc : withContent(dsc, children as Node[]);
  };
  return { label, safe: true, change };
}

/** Elements that mean something with nothing in them. */
const MEANT_EMPTY = /^(entry|resource|eadid|ead|archdesc|did|row|thead|tbody|tgroup)$/;
const REMOVE_EMPTY: Fix = { label: 'Remove it', safe: true, change: () => [] };

export function isEmptyElement(node: Node): boolean {
  if (!isElement(node) || !isBlank(node) || ruleOf(node)?.holds === 'empty' || MEANT_EMPTY.test(nameOf(node)))
    return false;
  // An id may be linked to, and a label or a code says something by itself. A prompt is waiting to be filled in.
  const says = (inner: Node): boolean =>
    !inner.isText &&
    (['id', 'repositorycode', 'identifier'].some((name) => attribute(inner, name)) ||
      !!spellingOf(inner).prompt ||
      inner.children.some(says));
  return (
    !says(node) && !(nameOf(node) === 'container' && attribute(node, 'label')) && !(node.isInline && node.textContent)
  );
}

const containerNumbers = new WeakMap<Node, ReadonlySet<string>>();

/** The outermost container of each component in a branch, as type and number. */
function topContainers(component: Node): ReadonlySet<string> {
  let found = containerNumbers.get(component);
  if (found) return found;
  const first = select({ node: component, pos: 0 }, 'did/container')[0]?.node;
  const all = new Set(
    first && plainText(first) ? [`${attribute(first, 'type')?.toLowerCase() ?? 'box'} ${plainText(first)}`] : [],
  );
  for (const child of component.children)
    if (isComponent(child)) topContainers(child).forEach((number) => all.add(number));
  containerNumbers.set(component, (found = all));
  return found;
}

export const STRUCTURE_CHECKS = {
  // At `dsc`.
  numbered: ({ node, report }) => {
    if (condensed(node).some((child) => nameOf(child) === 'c')) report({ fix: numbering('c01', 'Number them') });
  },
  unnumbered: ({ node, report }) => {
    if (condensed(node).some((child) => nameOf(child) === 'c01')) report({ fix: numbering('c', 'Unnumber them') });
  },
  'box-numbers-run-on': (visit) => {
    // A series may share a box with the one before it. Starting again at 1 after higher numbers is what collapses.
    const seen = new Set<string>();
    for (const { node, pos } of select(visit, 'c[c]')) {
      const numbers = [...topContainers(node)];
      const first = numbers[0];
      if (first?.endsWith(' 1') && seen.has(first) && seen.has(first.replace(/1$/, '2')))
        visit.report({ pos, detail: `This starts again at ${first}.` });
      for (const number of numbers) seen.add(number);
    }
  },

  // At any element. Only the outermost of several empty ones is reported.
  'no-empty-children': (visit) => {
    if (!condensed(visit.node).some(isEmptyElement) || isEmptyElement(visit.node)) return;
    for (const { node, pos } of ownParts(visit))
      if (isEmptyElement(node)) visit.report({ pos, detail: `${kindName(node)} is empty.`, fix: REMOVE_EMPTY });
  },

  'punctuation-inside-tags': ({ node, report }) => {
    const loose = (line: Node, index: number): string | undefined => {
      const previous = line.maybeChild(index - 1);
      return previous && isElement(previous) && previous.lastChild?.isText
        ? /^[,.;:]+/.exec(line.child(index).text ?? '')?.[0]
        : undefined;
    };
    if (!node.children.some((_, index) => loose(node, index))) return;
    const change = (line: Node): Node =>
      withContent(
        line,
        line.children.flatMap((child, index) => {
          if (child.isText) return textNodes(child.text!.slice(loose(line, index)?.length));
          const marks = index + 1 < line.childCount ? loose(line, index + 1) : undefined;
          return marks ? withContent(child, [...child.children, ...textNodes(marks)]) : child;
        }),
      );
    report({ fix: { label: 'Move it inside', safe: true, change } });
  },

  'not-all-capitals': ({ node, report }) => {
    const text = plainText(node);
    // A few capitals may well be an abbreviation.
    if (/\p{Lu}{4}.* .*\p{Lu}{4}/u.test(text) && !/\p{Ll}/u.test(text) && text.length > 14)
      report({ detail: `This reads ${quote(text)}.` });
  },

  'lower-case-values': ({ node, report }) => {
    const names = ['source', 'rules', 'role', 'relatedencoding', ...(nameOf(node) === 'container' ? ['type'] : [])];
    for (const name of ruleOf(node)?.linkType ? ['source', 'rules'] : names) {
      const value = attribute(node, name);
      if (!value || value === value.toLowerCase()) continue;
      const change = (old: Node): Node => withAttribute(old, name, value.toLowerCase());
      report({
        attribute: name,
        detail: `This has ${quote(value)}.`,
        fix: { label: `Set ${quote(value.toLowerCase())}`, safe: true, change },
      });
    }
  },

  'no-loose-text': ({ node, report }) => {
    const words = node.children.find((child) => child.isText && /[\p{L}\p{N}]/u.test(child.text!));
    if (words) report({ detail: `${quote(words.text!)} has no tag.` });
  },

  // At `did`.
  'container-types-differ': (visit) => {
    const seen = new Set<string>();
    for (const { node, pos } of select(visit, 'container[@type]')) {
      const type = attribute(node, 'type')!.trim().toLowerCase();
      if (seen.has(type)) visit.report({ pos });
      seen.add(type);
    }
  },
  'three-containers': (visit) => {
    const containers = select(visit, 'container');
    // With ids and parents, each chain of containers is counted by itself.
    let depth = 0;
    for (const { node, pos } of containers) {
      depth = containers.some((other) => attribute(other.node, 'parent')) && !attribute(node, 'parent') ? 1 : depth + 1;
      if (depth === 4) visit.report({ pos });
    }
  },
  'later-containers-typed': (visit) => {
    for (const { node, pos } of select(visit, 'container').slice(1))
      if (!attribute(node, 'type')?.trim()) visit.report({ pos, attribute: 'type' });
  },
  'container-omits-type': ({ node, report }) => {
    const type = attribute(node, 'type')?.trim().toLowerCase();
    const text = plainText(node);
    if (!type || !text.toLowerCase().startsWith(`${type} `)) return;
    const number = text.slice(type.length).trim();
    report({
      detail: `This reads ${quote(text)}.`,
      fix: { label: `Write ${quote(number)}`, safe: false, change: (old) => withContent(old, textNodes(number)) },
    });
  },

  // At `daogrp`.
  'routes-join-labels': (visit) => {
    const labels = select(visit, 'resource|daoloc[@label]').map(({ node }) => valueOf(node, 'label')!);
    const twice = labels.find((label, index) => labels.indexOf(label) < index);
    if (twice) visit.report({ detail: `The label ${quote(twice)} is used twice.` });
    for (const { node, pos } of select(visit, 'arc')) {
      const end = [valueOf(node, 'from'), valueOf(node, 'to')].find((label) => label && !labels.includes(label));
      if (end) visit.report({ pos, detail: `Nothing in the group has the label ${quote(end)}.` });
    }
  },

  // At `revisiondesc`.
  'newest-first': ({ node, pos, report }) => {
    const dayOf = (change: Node): number | undefined => {
      const span = change.firstChild && nameOf(change) === 'change' ? spanOf(change.firstChild) : undefined;
      return span && earliest(span.start);
    };
    const days = node.children.map(dayOf);
    const dated = days.filter((day) => day !== undefined);
    if (dated.every((day, index) => day <= (dated[index - 1] ?? Infinity))) return;
    const change = (parent: Node): Node =>
      withContent(
        parent,
        parent.children.toSorted((a, b) => dayOf(b)! - dayOf(a)!),
      );
    report({ pos, fix: dated.length === days.length ? { label: 'Put in order', safe: true, change } : undefined });
  },

  // At `archdesc`.
  'creator-not-in-terms': (visit) => {
    const creator = lettersOf(plainText(select(visit, 'did/origination/persname|famname|corpname')[0]?.node));
    for (const { node, pos } of creator ? select(visit, '//controlaccess/persname|famname|corpname') : []) {
      if (lettersOf(plainText(node)) === creator) visit.report({ pos });
    }
  },
  'creator-in-terms': (visit) => {
    const [creator] = select(visit, 'did/origination/persname|famname|corpname[~.]');
    const terms = select(visit, '//controlaccess/persname|famname|corpname').map(({ node }) =>
      lettersOf(plainText(node)),
    );
    if (creator && !terms.some((term) => term.startsWith(lettersOf(plainText(creator.node)))))
      visit.report({ pos: creator.pos });
  },

  // At `controlaccess`.
  alphabetical: (visit) => {
    const terms = select(visit, 'persname|famname|corpname|geogname|name[~.]');
    const key = (index: number): string => plainText(terms[index]!.node).replace(/[^\p{L}\p{N} ]/gu, '');
    const index = terms.findIndex(
      (_, at) => at > 0 && key(at - 1).localeCompare(key(at), 'en', { sensitivity: 'base' }) > 0,
    );
    if (index > 0)
      visit.report({ pos: terms[index]!.pos, detail: `${quote(key(index))} comes after ${quote(key(index - 1))}.` });
  },
} satisfies Record<string, Check>;
