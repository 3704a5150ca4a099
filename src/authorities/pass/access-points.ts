import type { Node } from 'prosemirror-model';
import { hasWordsIn, plainText, rootOf, valueIn } from '../../document/describe.ts';
import { isComponent, nameOf, type Placed } from '../../document/element.ts';
import type { Work } from '../../document/large/work.ts';
import { kindOf } from '../../document/schema.ts';
import { accepts } from '../../validation/profile/rules/accepts.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { headingIn, keyOf, wordingOf } from '../heading.ts';
import { canLookUp, type Target, targetAt } from '../target.ts';
import { sourceFor } from '../term-attributes.ts';
import { vocabulariesFor, type Vocabulary, vocabularyNamed } from '../vocabularies.ts';

/** What is asked about a term. Terms that ask the same share an answer. */
export interface Question {
  readonly key: string;
  readonly element: string;
  readonly words: string;
  /** In the order in which they are asked. */
  readonly vocabularies: readonly Vocabulary[];
  /** The finding aid says already that the words are from these vocabularies. */
  readonly isSourceStated: boolean;
}

export interface AccessPoint {
  readonly pos: number;
  readonly target: Target;
  readonly question: Question;
}

/** Why a term is not sent. */
export type Exemption = 'staff' | 'numbered' | 'foreign' | 'shared';

export interface Survey {
  readonly doc: Node;
  readonly points: readonly AccessPoint[];
  readonly exempt: Readonly<Record<Exemption, number>>;
}

/** Sources that name no vocabulary. */
const NO_SOURCE = /^(local|local_sources|ingest|none|unknown)?$/i;

function questionAbout(doc: Node, pos: number, { term }: Target, profile: Profile): Question | undefined {
  const element = nameOf(term);
  const source = valueIn(term, 'source') ?? '';
  const stated = vocabularyNamed(source);
  if (!stated && !NO_SOURCE.test(source)) return undefined;
  const usual = vocabulariesFor(element);
  const rules = profile.matcher.placeAt(doc, pos).rules.filter((rule) => rule.attribute === 'source' && !rule.never);
  const isAccepted = (vocabulary: Vocabulary): boolean =>
    rules.every((rule) => accepts(rule, sourceFor(term, vocabulary, profile)));
  // Finding aids say LCSH of a name from LCNAF, and the other way around.
  const twins = /^lc(sh|naf)$/.test(stated ?? '') ? usual.filter((other) => /^lc(sh|naf)$/.test(other)) : [];
  const vocabularies = stated ? [...new Set([...twins, stated])] : usual.filter(isAccepted);
  const words = headingIn(wordingOf(valueIn(term, 'normal') ?? plainText(term)));
  const key = [element, keyOf(words), stated, ...vocabularies].join('\n');
  return { key, element, words, vocabularies, isSourceStated: stated !== undefined };
}

/** The access points and creators of the collection and all its components: those to look up, and how many not to. */
export function* surveying(doc: Node, profile: Profile): Work<Survey> {
  const points: AccessPoint[] = [];
  const exempt = { staff: 0, numbered: 0, foreign: 0, shared: 0 };

  function take(pos: number, isShared: boolean): void {
    const target = targetAt(doc, pos);
    if (!hasWordsIn(plainText(target.term))) return;
    const question = questionAbout(doc, pos, target, profile);
    if (target.isForStaff) exempt.staff++;
    else if (valueIn(target.term, 'authfilenumber')) exempt.numbered++;
    else if (isShared) exempt.shared++;
    else if (!question?.vocabularies.length) exempt.foreign++;
    else points.push({ pos, target, question });
  }

  function* visit({ node, pos }: Placed, isListed: boolean, isShared: boolean): Work<void> {
    const name = nameOf(node);
    if (canLookUp(node) && (isListed || name === 'origination')) return take(pos, isShared);
    // Names in a paragraph about the access points are not among them, nor is the creator of another collection.
    if (/^(p|head|archref|bibref|eadheader|frontmatter)$/.test(name)) return;
    if (isComponent(node)) yield pos / doc.nodeSize;
    const listsTerms = isListed || /^(controlaccess|origination)$/.test(name);
    let at = pos + 1;
    for (const child of node.children) {
      if (!child.isText) yield* visit({ node: child, pos: at }, listsTerms, isShared || kindOf(node) === 'entity');
      at += child.nodeSize;
    }
  }

  yield* visit(rootOf(doc), false, false);
  return { doc, points, exempt };
}

export function distinctQuestions({ points }: Survey): Question[] {
  return [...new Map(points.map(({ question }) => [question.key, question])).values()];
}
