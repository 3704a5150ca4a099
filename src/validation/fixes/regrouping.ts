import type { Node } from 'prosemirror-model';
import { isKeptFromReaders } from '../../description/audience.ts';
import { containerOf } from '../../description/containers.ts';
import { childNamed, plainText } from '../../document/describe.ts';
import {
  attribute,
  attributesOf,
  createElement,
  nameOf,
  type Placed,
  reshape,
  ruleOf,
  textNodes,
  withAttributes,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { ownParts } from '../../document/large/stretches.ts';
import { quote } from '../../ead/wording.ts';
import { type Fix, proposal } from '../finding.ts';
import { remembered } from '../../document/large/remembered.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';

const isPlainLine = (line: Node): boolean => line.childCount === 1 && line.child(0).isText;

/** Whether two elements say the same by their attributes, so that one can stand for both. */
const haveSameAttributes = (a: Node, b: Node): boolean =>
  attributesOf(a).length === attributesOf(b).length &&
  attributesOf(a).every(({ name, value }) => attribute(b, name) === value);

/** `parent` with `merged` in the place of the first of `parts`, and without the others. */
function withOneFor(parent: Node, parts: readonly Node[], merged: Node): Node {
  const first = parent.children.findIndex((child) => parts.includes(child));
  return withContent(
    parent,
    parent.children.flatMap((child, index) => (index === first ? merged : parts.includes(child) ? [] : child)),
  );
}

/** One note for several. Those that differ in their attributes or headings stay whole, inside a new one. */
function mergedNotes(notes: readonly Node[]): Node | undefined {
  const [first, ...others] = notes;
  if (!first || !others.length || first.inlineContent) return undefined;
  const name = nameOf(first);
  const areAlike = others.every((note) => haveSameAttributes(first, note) && !childNamed(note, 'head'));
  if (areAlike && name !== 'bioghist')
    return withContent(first, [...first.children, ...others.flatMap((note) => note.children.map(withoutLayout))]);
  return ruleOf(first)?.allows(name) ? createElement(name, notes.map(withoutLayout)) : undefined;
}

function mergingNotes(unit: Placed, found: number): Fix | undefined {
  const parts = ownParts(unit);
  const extra = parts.find(({ pos }) => pos === found)?.node;
  if (!extra) return undefined;
  const isKindred = (note: Node): boolean =>
    nameOf(note) === nameOf(extra) && !(nameOf(note) === 'odd' && attribute(note, 'type'));
  if (!mergedNotes(parts.map(({ node }) => node).filter(isKindred))) return undefined;
  return proposal('Merge them', 'They are of one kind, and each keeps its words and its audience.', (parent) => {
    const notes = parent.children.filter(isKindred);
    const merged = mergedNotes(notes);
    return merged ? withOneFor(parent, notes, merged) : parent;
  });
}

/** An overview with one container for all. It stays as it is unless they are alike, so that no folder loses its box. */
function withContainersMerged(did: Node): Node {
  const containers = did.children.filter((child) => nameOf(child) === 'container');
  const [first] = containers;
  if (!first || containers.length < 2) return did;
  if (!containers.every((one) => isPlainLine(one) && haveSameAttributes(first, one))) return did;
  const numbers = containers.map((one) => containerOf(one).number).join(', ');
  return withOneFor(did, containers, withContent(first, textNodes(numbers)));
}

/** Asked for each container of an overview in turn. */
const canMergeContainers = remembered((did: Node) => withContainersMerged(did) !== did);

function withAbstractsAsNotes(unit: Node): Node {
  const did = childNamed(unit, 'did');
  const abstracts = did?.children.filter((child) => nameOf(child) === 'abstract') ?? [];
  const isMovable = (abstract: Node): boolean =>
    attributesOf(abstract).every(({ name }) => /^(id|audience|altrender|encodinganalog)$/.test(name));
  if (!did || isKeptFromReaders(did) || abstracts.length === did.childCount) return unit;
  if (!abstracts.length || !abstracts.every(isMovable)) return unit;
  const notes = abstracts.map((abstract) =>
    withAttributes(
      createElement('scopecontent', [createElement('p', abstract.content)]),
      attributesOf(abstract).filter(({ name }) => name !== 'encodinganalog'),
    ),
  );
  const rest = withContent(
    did,
    did.children.filter((child) => !abstracts.includes(child)),
  );
  return withContent(
    unit,
    unit.children.flatMap((child) => (child === did ? [rest, ...notes] : child)),
  );
}

const NUMBERED_TITLE = /^\s*((?:[Ss]ub-?)*(?:[Ss]eries|[Gg]roup) (?:\d+(?:\.\d+)*|[IVXL]+|[A-Z]))\s*[.:,–—-]\s+(?=\S)/;

function numberOutOfTitle(title: Node): Fix | undefined {
  const [opening, number] = NUMBERED_TITLE.exec(title.firstChild?.text ?? '') ?? [];
  if (!opening || !number || isKeptFromReaders(title)) return undefined;
  return proposal(`Make ${quote(number)} the identifier`, 'It numbers the component, and the rest names it.', (old) => [
    createElement('unitid', number),
    withContent(old, old.content.cut(opening.length)),
  ]);
}

/** Changes that merge parts, or that give words another field. */
export const REGROUPING_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `archdesc` or `c` that finds a repeated note.
  'merge-repeated-notes': (visit, found) => aimedAt(visit.pos, mergingNotes(visit, found)),
  // For a rule at `did`.
  'merge-like-containers': ({ node, pos }) =>
    !canMergeContainers(node)
      ? undefined
      : aimedAt(
          pos,
          proposal('Merge them', 'They are all of one type, so one field can list them.', withContainersMerged),
        ),
  // For a rule at `c`.
  'abstract-to-scope-note': ({ node, pos }) =>
    withAbstractsAsNotes(node) === node
      ? undefined
      : aimedAt(
          pos,
          proposal(
            'Make it a scope and content note',
            'An abstract also says what the material is.',
            withAbstractsAsNotes,
          ),
        ),
  // For a rule at the title of a component that has no identifier.
  'number-to-identifier': ({ node }) => numberOutOfTitle(node),
  // For a rule at the title of a component that has no dates.
  'retag-title-as-date': ({ node }) =>
    attributesOf(node).every(({ name }) => /^(id|audience|encodinganalog)$/.test(name))
      ? proposal('Make it the date', `${quote(plainText(node))} reads as a date and nothing else.`, (title) =>
          withAttributes(
            reshape(title, title.content, 'unitdate'),
            attributesOf(title).filter(({ name }) => name !== 'encodinganalog'),
          ),
        )
      : undefined,
};
