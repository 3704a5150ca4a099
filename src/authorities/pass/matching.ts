// Whether a reply has the one heading that a term means. In doubt it has not, and the choice is left to a person.

import { lettersOf } from '../../document/describe.ts';
import { lowerName, withArticle } from '../../ead/wording.ts';
import { type Heading, keyOf, wordingOf } from '../heading.ts';
import type { Found } from '../services/service.ts';
import { VOCABULARIES } from '../vocabularies.ts';
import type { Question } from './access-points.ts';

export type Verdict =
  | { readonly is: 'match'; readonly heading: Heading; readonly isVariant: boolean }
  /** `doubt`: something is there, but only a person can tell. `none`: nothing is. `failed`: no answer came. */
  | { readonly is: 'doubt' | 'none' | 'failed'; readonly reason: string };

const doubt = (reason: string): Verdict => ({ is: 'doubt', reason });

/** A heading without what tells it from its namesakes: dates, and words in parentheses. */
const bareName = (text: string): string => lettersOf(text.replace(/\([^)]*\)|,[^,]*\d[^,]*/g, ''));

const hasYear = (text: string): boolean => /\d{3}/.test(text);
const isQualified = (text: string): boolean => /\(.+\)/.test(text) || hasYear(text);

function isOfKind({ kind, vocabulary }: Heading, element: string): boolean {
  const isConcept = /^(subject|genreform|occupation|function)$/.test(element);
  if (!kind) return vocabulary === 'aat' && isConcept;
  if (element === 'name') return /^(pers|fam|corp)name$/.test(kind.element);
  if (kind.element === 'subject') return isConcept && (element !== 'genreform' || vocabulary === 'lcsh');
  return kind.element === element;
}

/** Why a heading with the very words of a term might still be someone or something else. */
function riskOfNamesake(heading: Heading, question: Question, found: Found, isVariant: boolean): string | undefined {
  const { name } = VOCABULARIES[heading.vocabulary];
  const element = heading.kind?.element ?? question.element;
  const { main } = wordingOf(question.words);
  if (heading.isUndifferentiated) return `${name} has one record for several people of this name.`;
  if (element === 'persname')
    return hasYear(main) ? undefined : `${name} has this name, but without dates it could be someone else’s.`;
  if (isQualified(main) || (question.isSourceStated && !isVariant)) return undefined;
  const hasRivals = found.headings.some(
    (other) => other !== heading && bareName(other.label) === bareName(question.words),
  );
  if (hasRivals) return `${name} has several headings of this name.`;
  // LCSH has one heading for all the families of a name, and an unqualified place is a country or a state.
  const isGeneric = element === 'famname' && heading.vocabulary !== 'lcnaf';
  const isOnlyPlace = element === 'geogname' && !found.isPartial && !isVariant;
  const isProperName = /name$|^title$/.test(element) && !isGeneric && !isOnlyPlace;
  return isProperName ? `${name} has this name, but nothing shows that it is the same one.` : undefined;
}

/** What one vocabulary's reply says of a term. Undefined if it has nothing like it. */
export function judge(question: Question, found: Found): Verdict | undefined {
  const key = keyOf(question.words);
  const exact = found.headings.filter(({ label }) => keyOf(label) === key);
  const alike = exact.length
    ? exact
    : found.headings.filter(({ variants }) => variants.some((variant) => keyOf(variant) === key));
  const [heading, ...others] = alike.filter((one) => isOfKind(one, question.element));
  if (heading) {
    const { name } = VOCABULARIES[heading.vocabulary];
    if (others.length) return doubt(`${name} has several headings for these words.`);
    const risk = riskOfNamesake(heading, question, found, !exact.length);
    return risk ? doubt(risk) : { is: 'match', heading, isVariant: !exact.length };
  }
  const near = alike[0] ?? found.headings.find(({ label }) => bareName(label) === bareName(question.words));
  if (!near) return undefined;
  const { name } = VOCABULARIES[near.vocabulary];
  return alike.length && near.kind
    ? doubt(`${name} has these words as ${withArticle(lowerName(near.kind.element))}.`)
    : doubt(`${name} has “${near.label}”, which may or may not be the same.`);
}
