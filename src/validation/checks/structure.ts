import type { Node } from 'prosemirror-model';
import { isKeptFromReaders, isUndisplayed } from '../../description/audience.ts';
import { spanOf } from '../../description/dates/dates.ts';
import { isTellingLabel } from '../../description/labels.ts';
import { elementsIn, isBlank, kindName, plainText, textIn } from '../../document/describe.ts';
import { renumbered } from '../../document/edits/components.ts';
import {
  attribute,
  type Attribute,
  attributesOf,
  isComponent,
  isElement,
  nameOf,
  ruleOf,
  spellingOf,
  textNodes,
  withContent,
} from '../../document/element.ts';
import { condensed, ownParts } from '../../document/large/stretches.ts';
import { select, valueOf } from '../../document/selector.ts';
import { attributeName } from '../../ead/attribute-names.ts';
import { earliest } from '../../ead/dates/span.ts';
import { quote } from '../../ead/wording.ts';
import { type Fix, fixUnless, plainFix } from '../finding.ts';
import { settingValue } from '../fixes/values.ts';
import { type Check, onlyWhere } from '../profile/visit.ts';

/**
 * A fix that renumbers a container list, with `name` as the tag at the top. A list too deep for that stays as it is.
 */
function numbering(name: string, label: string): Fix {
  const change = (dsc: Node): Node => {
    const children = dsc.children.map((child) => (isComponent(child) ? renumbered(child, name) : child));
    return children.includes(undefined) ? dsc : withContent(dsc, children as Node[]);
  };
  return plainFix(label, change);
}

/** Elements that mean something with nothing in them. */
const MEANT_EMPTY = /^(entry|resource|eadid|ead|archdesc|did|row|thead|tbody|tgroup)$/;
/** Attributes that a template gives an element whether or not anyone will write in it. */
const ROUTINE =
  /^(encodinganalog|era|calendar|audience|source|rules|countrycode|datechar|render|xmlns.*|linktype|xlink:type)$/;

/** Whether an empty element may say something by its attributes, or by the place that it holds in a list. */
function maySaySomething(node: Node): boolean {
  const isTelling = ({ name }: Attribute): boolean =>
    name === 'label'
      ? isTellingLabel(node)
      : !ROUTINE.test(name) && !(name === 'type' && /^(container|unitdate|date)$/.test(nameOf(node)));
  return (
    nameOf(node) === 'item' ||
    attributesOf(node).some(isTelling) ||
    elementsIn(node).some((child) => nameOf(child) !== 'item' && maySaySomething(child))
  );
}

const removalOf = (empty: Node): Fix =>
  fixUnless(
    maySaySomething(empty) && 'It has no words, but its attributes or its place may say something.',
    'Remove it',
    () => [],
  );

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

const holdsEmptyElements = (node: Node): boolean => condensed(node).some(isEmptyElement) && !isEmptyElement(node);

const CAPITALS = /(?<![\p{L}\d])\p{Lu}{2,}(?: \p{Lu}+)*(?![\p{L}\d])/gu;
const SMALL_WORD = /^(THE|OF|AND|NOT|FOR|TO|IN|ON|FROM|WITH|BY|DO|NO|IS|ARE)$/;

/** Whether capitals can be spoken as a word, which most acronyms and all Roman numerals cannot. */
const readsAsWord = (word: string): boolean =>
  word.length > 3 && /[AEIOU]/.test(word) && !/AA|II|UU|^[^AEIOUY]{4}|[^AEIOUY]{5}|^[IVXLCDM]+$/.test(word);

/** Whether a run of capitals is ordinary words. Short words by themselves may well be acronyms. */
function isSetOff(run: string, isWholeLine: boolean): boolean {
  const all = run.split(' ');
  const words = all.filter(readsAsWord);
  const longest = Math.max(0, ...words.map(({ length }) => length));
  const small = all.filter((word) => SMALL_WORD.test(word)).length;
  if (longest >= (isWholeLine ? 7 : 9)) return true;
  return (longest > 4 && words.length + small > 1) || (longest > 0 && small > 1);
}

/** Attributes whose values are keywords, as opposed to codes, addresses and words for readers. */
const KEYWORDS = /^(source|rules|role|type|datechar|certainty|era|calendar|otherlevel|\w+encoding)$/;

function takesLowercase(node: Node, name: string, value: string): boolean {
  if (name === 'encodinganalog') return /^[a-z]+$/i.test(value);
  // Other display hints may be data for a program, and the type of an extent may be its unit, which readers see.
  if (name === 'altrender') return isUndisplayed(node);
  if (name === 'type' && nameOf(node) === 'extent') return false;
  // Letter case counts in a web address, and MARC21 is a name.
  if (value.includes('://') || value === 'MARC21') return false;
  return KEYWORDS.test(name) && !(name === 'role' && ruleOf(node)?.linkType);
}

const needingLowercase = (node: Node): Attribute[] =>
  attributesOf(node).filter(({ name, value }) => value !== value.toLowerCase() && takesLowercase(node, name, value));

const hasSpaces = ({ name, value }: Attribute): boolean => KEYWORDS.test(name) && /\S\s+\S/.test(value);

export const STRUCTURE_CHECKS = {
  // For a rule at `dsc`.
  numbered: ({ node, report }) => {
    if (condensed(node).some((child) => nameOf(child) === 'c')) report({ fix: numbering('c01', 'Number them') });
  },
  unnumbered: ({ node, report }) => {
    if (condensed(node).some((child) => nameOf(child) === 'c01')) report({ fix: numbering('c', 'Unnumber them') });
  },
  // For a rule at any element. Of empty elements inside each other, only the outermost is reported.
  'no-empty-children': onlyWhere(holdsEmptyElements, (visit) => {
    for (const { node, pos } of ownParts(visit))
      if (isEmptyElement(node)) visit.report({ pos, detail: `${kindName(node)} is empty.`, fix: removalOf(node) });
  }),

  'punctuation-inside-tags': ({ node, report }) => {
    const loose = (line: Node, index: number): string | undefined => {
      const previous = line.maybeChild(index - 1);
      // A unit that is given as an attribute is read after the words, and so would come after the mark.
      const takesIt =
        previous && ruleOf(previous)?.holds === 'text' && !attribute(previous, 'unit') && !isKeptFromReaders(previous);
      return takesIt && previous.lastChild?.isText ? /^[,.;:]+/.exec(line.child(index).text ?? '')?.[0] : undefined;
    };
    if (!node.children.some((_, index) => loose(node, index))) return;
    const change = (line: Node): Node =>
      withContent(
        line,
        line.children.flatMap((child, index) => {
          if (child.isText) return textNodes(child.textContent.slice(loose(line, index)?.length));
          const marks = index + 1 < line.childCount ? loose(line, index + 1) : undefined;
          return marks ? withContent(child, [...child.children, ...textNodes(marks)]) : child;
        }),
      );
    report({ fix: plainFix('Move it inside', change) });
  },

  'not-all-capitals': ({ node, report }) => {
    if (!/\p{Lu}{4}/u.test(textIn(node))) return;
    const text = plainText(node);
    const run = text.match(CAPITALS)?.find((found) => isSetOff(found, !/\p{Ll}/u.test(text)));
    if (run) report({ detail: `${quote(run)} is in capitals.` });
  },

  'values-without-spaces': onlyWhere(
    (node) => attributesOf(node).some(hasSpaces),
    ({ node, report }) => {
      for (const { name, value } of attributesOf(node).filter(hasSpaces)) {
        report({
          attribute: name,
          detail: `The ${attributeName(nameOf(node), name).toLowerCase()} is ${quote(value)}.`,
        });
      }
    },
  ),

  'lower-case-values': onlyWhere(
    (node) => needingLowercase(node).length > 0,
    ({ node, report }) => {
      for (const { name, value } of needingLowercase(node)) {
        report({
          attribute: name,
          detail: `The ${attributeName(nameOf(node), name).toLowerCase()} is ${quote(value)}.`,
          fix: settingValue(name, value.toLowerCase()),
        });
      }
    },
  ),

  'no-loose-text': ({ node, report }) => {
    const words = node.children.find((child) => child.isText && /[\p{L}\p{N}]/u.test(child.textContent));
    if (words) report({ detail: `${quote(words.textContent)} has no tag.` });
  },

  // For a rule at `daogrp`.
  'routes-join-labels': (visit) => {
    const labels = select(visit, 'resource|daoloc[@label]').flatMap(({ node }) => valueOf(node, 'label') ?? []);
    const twice = labels.find((label, index) => labels.indexOf(label) < index);
    if (twice) visit.report({ detail: `The label ${quote(twice)} is used twice.` });
    for (const { node, pos } of select(visit, 'arc')) {
      const end = [valueOf(node, 'from'), valueOf(node, 'to')].find((label) => label && !labels.includes(label));
      if (end) visit.report({ pos, detail: `Nothing in the group has the label ${quote(end)}.` });
    }
  },

  // For a rule at `revisiondesc`.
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
        parent.children.toSorted((a, b) => (dayOf(b) ?? 0) - (dayOf(a) ?? 0)),
      );
    report({ pos, fix: dated.length === days.length ? plainFix('Put in order', change) : undefined });
  },
} satisfies Record<string, Check>;
