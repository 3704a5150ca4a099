/** One line of a searchable list. */
export interface Choice {
  readonly label: string;
  readonly help?: string;
  /** A code name, such as a tag, which a search also finds. */
  readonly tag?: string;
  readonly group?: string;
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

/** The choices that match `query`, best first. */
export function matching(choices: readonly Choice[], query: string): readonly Choice[] {
  const terms = termsOf(query);
  if (!terms.length) return choices.filter(({ unusual }) => !unusual);
  const phrase = terms.join(' ');
  const rank = ({ label, tag, help = '' }: Choice): number => {
    const name = fold(label);
    if (name === phrase) return 0;
    if (name.startsWith(phrase)) return 2;
    if (name.includes(` ${phrase}`) || tag === phrase) return 4;
    if (hasAll(name, terms) || tag?.startsWith(phrase)) return 6;
    return phrase.length > 2 && hasAll(fold(`${label} ${help}`), terms) ? 8 : Infinity;
  };
  return choices
    .map((choice) => ({ choice, score: rank(choice) + (choice.minor ? 3 : choice.unusual ? 1 : 0) }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score || (a.choice.group ? 0 : a.choice.label.length - b.choice.label.length))
    .map(({ choice }) => choice);
}
