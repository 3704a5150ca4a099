import { lettersOf } from '../document/describe.ts';
import { itemAt } from '../document/item-at.ts';
import { valueName } from '../ead/attribute-names.ts';
import { ruleNamed } from '../ead/grammar.ts';
import { toToken } from '../ead/values.ts';

const LEVELS: readonly string[] = ruleNamed('c')
  .attributes.dtd.get('level')!
  .values!.filter((level) => level !== 'otherlevel');

/** Text as names are compared: its letters and digits, with a ligature or a sign such as "№" spelled out. */
export const comparable = (text: string): string => lettersOf(text.normalize('NFKD'));

const OTHER_NAMES: Readonly<Record<string, string>> = {
  file: 'folder|fileunit|dossier|akte|expediente',
  item: 'piece|document',
  series: 'serie',
  subseries: 'subserie|sousserie',
};

const NAMES = LEVELS.map((own) => [own, comparable(valueName(own)), ...(OTHER_NAMES[own]?.split('|') ?? [])]);

/** The `level` and `otherlevel` that someone means by `text`. With `guess`, the first letters of a level are enough. */
export function levelNamed(text: string, guess: boolean = false): { level?: string; otherlevel?: string } {
  const word = comparable(text);
  if (!word) return {};
  const level =
    LEVELS.find((_, index) => itemAt(NAMES, index).includes(word)) ??
    (guess ? ['series', 'file', 'item', 'subseries', ...LEVELS].find((own) => own.startsWith(word)) : undefined);
  return level
    ? { level }
    : { level: 'otherlevel', otherlevel: word === 'otherlevel' ? undefined : toToken(text, 'schema') };
}

const RANKS =
  'collection fonds recordgrp subfonds subgrp class series subseries subsubseries subsubsubseries file subfile item'.split(
    ' ',
  );

/** Levels of a lower rank hold those of a higher one. An unknown level counts as a file. */
export function rankOf(text: string): number {
  const { level = '', otherlevel } = levelNamed(text);
  const rank = RANKS.indexOf(comparable(otherlevel ?? level));
  return rank < 0 ? RANKS.indexOf('file') : rank;
}
