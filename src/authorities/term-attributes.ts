// What a term's `source`, `rules` and `encodinganalog` become when a heading is chosen for it.

import type { Node } from 'prosemirror-model';
import { dublinCoreAnalogOf, marcAnalogOf, USUAL_HEADING_FIELDS } from '../description/analogs.ts';
import { plainText, valueIn } from '../document/describe.ts';
import { attribute, nameOf } from '../document/element.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Rule } from '../validation/profile/rule.ts';
import { type Heading, keyOf } from './heading.ts';
import { type Vocabulary, vocabularyNamed } from './vocabularies.ts';

const rulesAbout = (name: string, { rules }: Profile): Rule[] =>
  [...rules.values()].filter((rule) => rule.attribute === name);

/** The name of a vocabulary as the profile spells it, or else as the term does, or else its usual code. */
export function sourceFor(term: Node, vocabulary: Vocabulary, profile: Profile): string {
  const prescribed = rulesAbout('source', profile).flatMap((rule) => [rule.default ?? '', ...rule.allowed]);
  const own = /^[a-z]+$/i.exec(valueIn(term, 'source') ?? '') ?? [];
  return [...prescribed, ...own].find((spelling) => vocabularyNamed(spelling) === vocabulary) ?? vocabulary;
}

/** The rules by which a term was formed stay only if that form stays, and the profile allows them beside a source. */
export function rulesFor(term: Node, form: string, profile: Profile): string | undefined {
  const rules = attribute(term, 'rules');
  const isSameForm = keyOf(valueIn(term, 'normal') ?? plainText(term)) === keyOf(form);
  const isBarred = rulesAbout('rules', profile).some(({ never }) => never);
  return isSameForm && !isBarred && !/local/i.test(rules ?? '') ? rules : undefined;
}

const isNameElement = (element: string): boolean => /^((pers|fam|corp|)name|origination)$/.test(element);

/** The encoding analog of `node`, once it is or holds an `element` with `heading`. Undefined if none is known to be true. */
export function analogFor(node: Node, element: string, { kind }: Heading): string | undefined {
  const analog = attribute(node, 'encodinganalog');
  const isSameElement = nameOf(node) === element;
  const tag = marcAnalogOf(node)?.tag ?? '';
  if (!/^[167]/.test(tag)) {
    const isStillName = isNameElement(nameOf(node)) && isNameElement(element);
    const isStillSubject = dublinCoreAnalogOf(node) === 'subject' && element !== 'genreform';
    return isSameElement || isStillName || isStillSubject ? analog : undefined;
  }
  const field = kind?.element === element ? kind.field : USUAL_HEADING_FIELDS[element];
  const isSubject = tag.startsWith('6');
  if (!field || (isSameElement && !isSubject && !isNameElement(element))) return analog;
  // Only a name or a title can be a main or an added entry.
  const wanted = (isNameElement(element) || element === 'title' ? tag.charAt(0) : '6') + field;
  return wanted === tag ? analog : wanted;
}
