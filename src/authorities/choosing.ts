import type { Node } from 'prosemirror-model';
import { withField } from '../boxlist/fields.ts';
import { habitsOf } from '../boxlist/habits.ts';
import { isName } from '../description/agents.ts';
import { capitalized } from '../description/labels.ts';
import { plainText } from '../document/describe.ts';
import type { Declined, Edit } from '../document/edits/edit.ts';
import { changeKind } from '../document/edits/kinds.ts';
import { setNode } from '../document/edits/rebuild.ts';
import {
  assign,
  attribute,
  attributesOf,
  createElement,
  isTerm,
  nameOf,
  nodeAt,
  reshape,
  ruleOf,
  textNodes,
  withAttribute,
  withAttributes,
  withContent,
  withSpelling,
} from '../document/element.ts';
import { faultsIn } from '../document/fit.ts';
import { ruleNamed } from '../ead/grammar.ts';
import { lowerName, withArticle } from '../ead/wording.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { type Heading, keyOf, wordingOf } from './heading.ts';
import { type Target, targetAt } from './target.ts';
import { analogFor, rulesFor, sourceFor } from './term-attributes.ts';
import { takesSubdivisions } from './vocabularies.ts';

/** A heading that has been chosen, and how it is to be used. */
export interface Chosen {
  readonly heading: Heading;
  readonly profile: Profile;
  /** The term's own subdivisions go, where usually they stay after the heading. */
  readonly dropsSubdivisions?: boolean;
}

const CONCEPTS = /^(subject|genreform|occupation|function)$/;

/** The element for `heading` in the place of a term. */
export function elementFor({ term, owner }: Target, { kind, vocabulary }: Heading): string {
  const own = nameOf(term);
  // AAT does not say how a concept is used, and most of those in finding aids are genres.
  if (!kind) return vocabulary === 'aat' && !CONCEPTS.test(own) ? 'genreform' : own;
  // A topic also serves as an occupation or a function, and one from LCSH as a genre.
  const isUseOfTopic = /^(occupation|function)$/.test(own) || (own === 'genreform' && vocabulary === 'lcsh');
  if (kind.element === 'subject' && isUseOfTopic) return own;
  // The name of a jurisdiction is also that of its government, which can be a creator.
  const isGovernment = kind.element === 'geogname' && vocabulary === 'lcnaf' && owner?.allows('geogname') === false;
  return isGovernment ? 'corpname' : kind.element;
}

/** Why `heading` cannot be chosen for `target`, if it cannot. */
export function obstacleTo(target: Target, heading: Heading): Declined | undefined {
  const element = elementFor(target, heading);
  if (element === nameOf(target.term)) return undefined;
  const kind = withArticle(lowerName(element));
  if (target.owner?.allows(element) === false) return { reason: `This is ${kind}, which cannot stand here.` };
  if (faultsIn(ruleNamed(element), target.term.children))
    return { reason: `This is ${kind}, which cannot hold the tags that are in these words.` };
  // The role of a title is that of its link, and has nothing to do with the role of a name.
  if (attribute(target.term, 'role') !== undefined && [element, nameOf(target.term)].includes('title'))
    return { reason: `This is ${kind}, which cannot keep the role that is set here.` };
  return undefined;
}

/** The subdivisions of a term that go beyond `heading`. */
export function ownSubdivisions({ term, keepsWords }: Target, { label, variants }: Heading): string[] {
  if (variants.some((variant) => keyOf(variant) === keyOf(plainText(term)))) return [];
  const { main, subdivisions } = wordingOf(label);
  const covered = [main, ...subdivisions].map(keyOf);
  const own = wordingOf(plainText(term)).subdivisions;
  // In a sentence, a dash is only a dash.
  const isSubdivided = !keepsWords || plainText(term).includes('--');
  return isSubdivided ? own.slice(subdivisions.length).filter((part) => !covered.includes(keyOf(part))) : [];
}

/** `form` as the words of a term that had `old`. Roles stay, as do a first capital and a final period of house style. */
function wordsFor(form: string, old: string): string {
  const roles = wordingOf(old).roles.join(', ');
  const words = roles ? `${form}${form.endsWith('-') ? '' : ','} ${roles}` : form;
  const withCapital = capitalized(words);
  return [words, withCapital].includes(old.replace(/\.$/, '')) || old === withCapital ? old : words;
}

/** `term` as another element, without the attributes that only its old one can have. */
function recast(term: Node, element: string): Node {
  if (element === nameOf(term)) return term;
  const [before, after] = [ruleOf(term), ruleNamed(element)].map(
    (rule) => new Set([...(rule?.attributes.dtd.keys() ?? []), ...(rule?.attributes.schema.keys() ?? [])]),
  );
  const kept = attributesOf(term).filter(({ name }) => after?.has(name) || !before?.has(name));
  return withAttributes(reshape(term, term.content, element), kept);
}

/** The term of `target` with a heading that has no `obstacleTo` it. Nothing that it then says is left from the old one. */
export function withHeading(target: Target, { heading, profile, dropsSubdivisions }: Chosen): Node {
  const { term, keepsWords } = target;
  const element = elementFor(target, heading);
  const subdivisions = dropsSubdivisions ? [] : ownSubdivisions(target, heading);
  const form = [heading.label, ...subdivisions].join('--');
  const old = plainText(term);
  const words = keepsWords ? old : wordsFor(form, old);
  const isOfVocabulary = !subdivisions.length || takesSubdivisions(heading.vocabulary);
  const values = {
    encodinganalog: analogFor(term, element, heading),
    rules: rulesFor(term, form, profile),
    normal: keepsWords && old !== form ? form : undefined,
    source: isOfVocabulary ? sourceFor(term, heading.vocabulary, profile) : undefined,
    // The number of a heading does not stand for that heading with further subdivisions.
    authfilenumber: subdivisions.length ? undefined : heading.address,
  };
  const changed = recast(words === old ? term : withContent(term, textNodes(words)), element);
  const attributes = Object.entries(values).reduce(
    (all, [name, value]) => assign(all, name, value),
    attributesOf(changed),
  );
  // A list of its own tells `retyping.ts` that the words were not retyped under the old attributes.
  return withAttributes(changed, [...attributes]);
}

/** A creator with an analog that is true of its name, if it has only one. Any other node is returned as it is. */
function withAnalogOfName(creator: Node, heading: Heading): Node {
  const [name, ...others] = nameOf(creator) === 'origination' ? creator.children.filter(isName) : [];
  if (!name || others.length) return creator;
  return withAttribute(creator, 'encodinganalog', analogFor(creator, nameOf(name), heading));
}

/** A creator with `name`, which has `heading`, in the place of its untagged words. */
export function withOnlyName(creator: Node, name: Node, heading: Heading): Node {
  return withAnalogOfName(withContent(creator, name), heading);
}

/** Gives a heading to the `targetAt` a position. */
export function chooseHeading(pos: number, chosen: Chosen): Edit {
  return (tr) => {
    const node = nodeAt(tr.doc, pos);
    const target = targetAt(tr.doc, pos);
    const obstacle = obstacleTo(target, chosen.heading);
    if (obstacle) return obstacle;
    const term = withHeading(target, chosen);
    if (nameOf(node) === 'did')
      return setNode(tr, pos, withField(node, createElement('origination', term), habitsOf(tr.doc, chosen.profile)));
    if (!isTerm(node)) return setNode(tr, pos, withOnlyName(node, term, chosen.heading));
    // A change of kind keeps the attributes that lose their place in a comment, and the profile completes the new element.
    const isRecast = nameOf(term) !== nameOf(node);
    const declined = isRecast ? changeKind(pos, nameOf(term))(tr) : undefined;
    if (declined) return declined;
    setNode(tr, pos, isRecast ? withSpelling(term, { fresh: true }) : term);
    const $pos = tr.doc.resolve(pos);
    return setNode(tr, $pos.before(), withAnalogOfName($pos.parent, chosen.heading));
  };
}
