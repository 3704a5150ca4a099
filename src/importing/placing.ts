import type { Node } from 'prosemirror-model';
import { named, replacing, withField, withNote, withOverview } from '../boxlist/fields.ts';
import { habitsOf, type Habits } from '../boxlist/habits.ts';
import { reshaping } from '../boxlist/reshaping.ts';
import { isForStaff } from '../description/audience.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, elementsIn, isBlank, kindName, lettersOf, plainText, rootOf } from '../document/describe.ts';
import type { Declined } from '../document/edits/edit.ts';
import { createElement, isInternal, nameOf, promptOf, withContent } from '../document/element.ts';
import { idsIn } from '../document/ids.ts';
import { stage, type Work } from '../document/large/work.ts';
import { finishing } from '../validation/profile/finish-edit.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Imported, ImportedHeader } from './imported.ts';

// Puts what was imported into a finding aid. Nothing that the finding aid says is replaced.

/** Whether a part has no more than a template gives it: a heading, or words that lead to a prompt. */
export function isUnwritten(part: Node): boolean {
  if (idsIn(part).size) return false;
  const tagged = elementsIn(part);
  if (nameOf(part) === 'langmaterial' && tagged.length) return tagged.every((child) => promptOf(child) !== undefined);
  return isBlank(
    withContent(
      part,
      part.children.filter((child) => nameOf(child) !== 'head'),
    ),
  );
}

/** `parent` with its parts, also those in its groups of notes, replaced once each as `fresh` says. It empties `fresh`. */
function withReplaced(parent: Node, fresh: Map<Node, Node>): Node {
  const children = parent.children.map((child) => {
    if (nameOf(child) === 'descgrp') return withReplaced(child, fresh);
    const part = fresh.get(child) ?? child;
    fresh.delete(child);
    return part;
  });
  return children.every((child, index) => child === parent.child(index)) ? parent : withContent(parent, children);
}

const partsOf = (parent: Node): Node[] =>
  parent.children.flatMap((child) => (nameOf(child) === 'descgrp' ? partsOf(child) : child));

/** The same for two parts of one kind that agree word for word. */
const wordingOf = (part: Node): string => `${nameOf(part)} ${lettersOf(part.textContent)}`;

interface Filled {
  readonly filled: Node;
  /** The parts that are still to be added. */
  readonly rest: readonly Node[];
}

/** `parent` with each of `parts` in the place of one of its kind that is spare. One that is there already is dropped. */
function withSparesFilled(parent: Node, parts: readonly Node[], isSpare: (own: Node) => boolean): Filled {
  const own = partsOf(parent);
  const said = new Set(own.filter((part) => !isSpare(part)).map(wordingOf));
  const spares = Map.groupBy([...new Set(own.filter(isSpare))].reverse(), nameOf);
  const fresh = new Map<Node, Node>();
  const rest: Node[] = [];
  for (const part of parts) {
    if (said.has(wordingOf(part))) continue;
    // A note for staff must not take away the place for the readers' one.
    const spare = isInternal(part) ? undefined : spares.get(nameOf(part))?.pop();
    if (spare) fresh.set(spare, part);
    else rest.push(part);
  }
  return { filled: withReplaced(parent, fresh), rest };
}

/** `parent` with `parts` in a row, at the place that `add` finds for the first of them. */
function withRun(parent: Node, parts: readonly Node[], add: (parent: Node, part: Node) => Node): Node {
  const [first] = parts;
  if (!first) return parent;
  const begun = add(parent, first);
  return withContent(
    begun,
    begun.children.flatMap((child) => (child === first ? parts : child)),
  );
}

/** An overview with more fields: each after the last of its kind, or else in the usual order. */
function withFieldsAdded(did: Node, fields: readonly Node[], habits: Habits): Node {
  const add = (parent: Node, field: Node): Node => {
    const last = parent.children.findLastIndex((child) => nameOf(child) === nameOf(field));
    if (last < 0) return withField(parent, field, habits);
    return withContent(parent, parent.children.toSpliced(last + 1, 0, field));
  };
  return [...Map.groupBy(fields, nameOf).values()].reduce((parent, run) => withRun(parent, run, add), did);
}

/** The heading of a section that may hold any access point, unlike "Places". */
const ANY_TERMS = /^$|access|search|index|\bterms\b|headings/i;

/** A collection with one more note. Access points join its own, if it has one section for them all. */
function withNoteOrTerms(unit: Node, note: Node): Node {
  const [own, ...others] = nameOf(note) === 'controlaccess' ? named(unit, 'controlaccess') : [];
  if (!own || others.length || isForStaff(own) || !ANY_TERMS.test(plainText(childNamed(own, 'head'))))
    return withNote(unit, note);
  const added = childNamed(own, 'controlaccess') ? [note] : note.children;
  return replacing(unit, [own], [withContent(own, [...own.children, ...added])]);
}

const textsOf = ({ title, author, sponsor, publisher, address = [], date, notes = [] }: ImportedHeader): string[] =>
  [title, author, sponsor, publisher, ...address, date, ...notes].filter((text) => text !== undefined);

/** The collection with the imported overview and notes. In a new finding aid, they replace what the template put there. */
function described(root: Node, imported: Imported, habits: Habits, isNew: boolean): Node {
  const { header, overview, notes, fillsGaps } = imported;
  const collection = childNamed(root, 'archdesc');
  if (!collection) return root;
  const isSpare = (own: Node): boolean => isNew || isUnwritten(own);
  // What would contradict the header or the overview of an existing finding aid is kept for a person to look at.
  const known = isNew
    ? ''
    : lettersOf(`${plainText(childNamed(root, 'eadheader'))} ${plainText(childNamed(collection, 'did'))}`);
  const aside = isNew ? [] : textsOf(header).filter((text) => !known.includes(lettersOf(text)));
  const withImportedFields = (did: Node): Node => {
    const { filled, rest } = withSparesFilled(did, overview, isSpare);
    const stated = new Set(did.children.filter((own) => !isSpare(own)).map(nameOf));
    const isRival = (field: Node): boolean => !fillsGaps && !isInternal(field) && stated.has(nameOf(field));
    for (const field of rest.filter(isRival)) aside.push(`${kindName(field)}: ${asRead(field)}`);
    return withFieldsAdded(
      filled,
      rest.filter((field) => !isRival(field)),
      habits,
    );
  };
  const withFields = overview.length ? withOverview(collection, withImportedFields) : collection;
  const paragraphs = aside.map((text) => createElement('p', text));
  const review = aside.length ? [createElement('odd', paragraphs, { attributes: { type: 'to-review' } })] : [];
  const { filled, rest } = withSparesFilled(withFields, [...notes, ...review], isSpare);
  // A catalog record has at most a few sections of each kind, however many fields it has.
  const withNotes = fillsGaps ? rest.reduce(withNoteOrTerms, filled) : withRun(filled, rest, withNote);
  return replacing(root, [collection], [withNotes]);
}

export interface Placing {
  readonly profile: Profile;
  /** The position of the component that takes the components. Without it, they end the container list. */
  readonly at?: number;
  /** `doc` is a template that nobody has written in. */
  readonly isNew?: boolean;
}

/** `doc` with the imported components, overview and notes, completed as the profile completes whatever is new. */
export function* placing(
  doc: Node,
  imported: Imported,
  { profile, at, isNew = false }: Placing,
): Work<Node | Declined> {
  const habits = habitsOf(doc, profile);
  const { components: nodes } = imported;
  const { node: root } = rootOf(doc);
  const listed = nodes.length
    ? yield* stage(0, 0.4, reshaping(root, { insert: { nodes, at, side: 'inside' } }, habits))
    : root;
  if ('reason' in listed) return listed;
  const changed = withContent(doc, described(listed, imported, habits, isNew));
  return withContent(doc, yield* stage(0.4, 1, finishing(changed, doc, profile)));
}
