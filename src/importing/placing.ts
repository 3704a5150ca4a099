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

const hasSameWords = (a: Node, b: Node): boolean => lettersOf(a.textContent) === lettersOf(b.textContent);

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

/** `parent` with `fresh` in the place of `old`, which is a child of it or of one of its groups of notes. */
function withReplaced(parent: Node, old: Node, fresh: Node): Node {
  if (parent.children.includes(old)) return replacing(parent, [old], [fresh]);
  return withContent(
    parent,
    parent.children.map((child) => (nameOf(child) === 'descgrp' ? withReplaced(child, old, fresh) : child)),
  );
}

const partsOf = (parent: Node): Node[] =>
  parent.children.flatMap((child) => (nameOf(child) === 'descgrp' ? partsOf(child) : child));

/**
 * `parent` with `parts`. Each takes the place of one of its kind that is `spare`, or is else given to `add`. One that
 * is there already, word for word, is not repeated. Parts for which `runOf` gives one name follow the first of them
 * that was added, all in one step.
 */
function merged(
  parent: Node,
  parts: readonly Node[],
  isSpare: (own: Node) => boolean,
  add: (parent: Node, part: Node) => Node,
  runOf: (part: Node) => string | undefined,
): Node {
  const spare = new Set(partsOf(parent).filter(isSpare));
  const kept = partsOf(parent).filter((own) => !spare.has(own));
  const runs = new Map<string | undefined, Node[]>();
  const addInRun = (result: Node, part: Node): Node => {
    const name = runOf(part);
    if (runs.get(name)?.push(part)) return result;
    const added = add(result, part);
    if (name !== undefined && added.children.includes(part)) runs.set(name, [part]);
    return added;
  };
  const begun = parts.reduce((result, part) => {
    const isOfKind = (own: Node): boolean => nameOf(own) === nameOf(part);
    if (kept.some((own) => isOfKind(own) && hasSameWords(own, part))) return result;
    // A note for staff must not take away the place for the readers' one.
    const old = isInternal(part) ? undefined : [...spare].find(isOfKind);
    if (!old) return addInRun(result, part);
    spare.delete(old);
    return withReplaced(result, old, part);
  }, parent);
  const byFirst = new Map([...runs.values()].map((run) => [run[0], run]));
  return withContent(
    begun,
    begun.children.flatMap((child) => byFirst.get(child) ?? child),
  );
}

/** An overview with one more field: after the last of its kind, or else in the usual order. */
function withFieldAdded(did: Node, field: Node, habits: Habits): Node {
  const last = did.children.findLastIndex((child) => nameOf(child) === nameOf(field));
  return last < 0 ? withField(did, field, habits) : withContent(did, did.children.toSpliced(last + 1, 0, field));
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
  const addField = (did: Node, field: Node): Node => {
    if (isNew || fillsGaps || isInternal(field) || !childNamed(did, nameOf(field)))
      return withFieldAdded(did, field, habits);
    aside.push(`${kindName(field)}: ${asRead(field)}`);
    return did;
  };
  const withFields = overview.length
    ? withOverview(collection, (did) =>
        merged(did, overview, isSpare, addField, (field) => (isNew ? nameOf(field) : undefined)),
      )
    : collection;
  const paragraphs = aside.map((text) => createElement('p', text));
  const review = aside.length ? [createElement('odd', paragraphs, { attributes: { type: 'to-review' } })] : [];
  return replacing(
    root,
    [collection],
    [
      merged(withFields, [...notes, ...review], isSpare, fillsGaps ? withNoteOrTerms : withNote, () =>
        fillsGaps ? undefined : 'notes',
      ),
    ],
  );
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
