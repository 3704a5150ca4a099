/** One line of a searchable list. */
export interface Choice {
  readonly label: string;
  readonly help?: string;
  /** A code name, such as a tag, which a search also finds. */
  readonly tag?: string;
  /** Other names and codes that it goes by, which a search finds as it does the label. */
  readonly aliases?: readonly string[];
  readonly group?: string;
  /** Listed at the top before any search, and before others that match as well. */
  readonly common?: boolean;
  /** Listed only when searching, and after others that match as well. */
  readonly unusual?: boolean;
  /** A search lists it after others that match nearly as well. */
  readonly minor?: boolean;
  readonly run: () => void;
}

/** Text as a search compares it: without capitals or accents. */
export function fold(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
}

/** The words of a query, ready for `hasAll`. */
export function termsOf(query: string): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}

export function hasAll(folded: string, terms: readonly string[]): boolean {
  return terms.every((term) => folded.includes(term));
}

/** How well a choice matches, best first. The gaps leave room for `handicapOf`. */
const RANKS = { exactName: 0, exactAlias: 10, exactTag: 20, start: 30, wordStart: 32, anywhere: 34, inHelp: 36 };

/** A name as an exact match compares it. The dots that end a command's label are not part of its name. */
const nameOf = (text: string): string => fold(text).replace(/…$/, '');

function rankOf({ label, aliases = [], tag, help = '' }: Choice, terms: readonly string[]): number {
  const phrase = terms.join(' ');
  const names = [label, ...aliases].map(nameOf);
  if (names[0] === phrase) return RANKS.exactName;
  if (names.includes(phrase)) return RANKS.exactAlias;
  if (tag === phrase) return RANKS.exactTag;
  if (names.some((name) => name.startsWith(phrase))) return RANKS.start;
  if (names.some((name) => name.includes(` ${phrase}`))) return RANKS.wordStart;
  if (hasAll(fold(label), terms) || tag?.startsWith(phrase)) return RANKS.anywhere;
  return phrase.length > 2 && hasAll(fold(`${label} ${help}`), terms) ? RANKS.inHelp : Infinity;
}

function handicapOf({ common, minor, unusual }: Choice): number {
  if (common) return -0.5;
  if (minor) return 3;
  return unusual ? 1 : 0;
}

/** What is listed before anything is typed: the common choices under a heading of their own, and then the rest. */
function unsearched(choices: readonly Choice[]): readonly Choice[] {
  const usual = choices.filter(({ unusual }) => !unusual);
  if (!usual.some(({ common }) => common)) return usual;
  return [
    ...usual.filter(({ common }) => common).map((choice) => ({ ...choice, group: 'Common' })),
    ...usual.filter(({ common }) => !common).map((choice) => ({ group: 'Others', ...choice })),
  ];
}

/**
 * The choices that match `query`, best first: an exact name or code, then those that start with it, then those that
 * have it elsewhere. Among equals the common ones lead, in the order given, and then the shortest.
 */
export function matching(choices: readonly Choice[], query: string): readonly Choice[] {
  const terms = termsOf(query.replace(/…$/, ''));
  if (!terms.length) return unsearched(choices);
  const keepsOrder = ({ group, common }: Choice): boolean => !!group || !!common;
  return choices
    .map((choice) => ({ choice, score: rankOf(choice, terms) + handicapOf(choice) }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score || (keepsOrder(a.choice) ? 0 : a.choice.label.length - b.choice.label.length))
    .map(({ choice }) => choice);
}

/** The suggestions for a field that takes any text, with those that match what is `typed` best first. */
export function suggestionsFor(values: readonly string[], typed: string): string[] {
  const choices = values.map((label) => ({ label, run: () => undefined }));
  return matching(choices, typed).map(({ label }) => label);
}
