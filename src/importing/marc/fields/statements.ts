// What a record says of the description as a whole.

import { languageCodeFor } from '../../../ead/codes.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { ruleNamed } from '../../../ead/grammar.ts';
import { isValidValue, toUri } from '../../../ead/values.ts';
import type { Statements } from '../../imported.ts';
import { LEADER } from '../record.ts';
import { tagged, type Entry } from './entry.ts';
import { linkToFindingAid } from './links.ts';
import { bare } from './punctuation.ts';

/** By position 07 of the leader. */
const LEVELS: Readonly<Record<string, string | undefined>> = {
  a: 'item',
  b: 'serial part',
  c: 'collection',
  d: 'subunit',
  i: 'integrating resource',
  m: 'item',
  s: 'serial',
};

const LEVEL_WORDS: Readonly<Record<string, string | undefined>> = {
  recordgroup: 'recordgrp',
  subgroup: 'subgrp',
  fileunit: 'file',
};
const EAD_LEVEL = /^(collection|fonds|subfonds|recordgrp|subgrp|series|subseries|file|item)$/;

const RULES: Readonly<Record<string, string | undefined>> = {
  dacs: 'Describing Archives: A Content Standard',
  appm: 'Archives, Personal Papers, and Manuscripts',
  rda: 'Resource Description and Access',
  rad: 'Rules for Archival Description',
};

function levelIn(text: string): string | undefined {
  const word = text.toLowerCase().replace(/[^a-z]/g, '');
  return LEVEL_WORDS[word] ?? EAD_LEVEL.exec(word)?.[0];
}

/** The level in words (351 $c), or else as the leader has it. */
function levelOf(entries: readonly Entry[]): string | undefined {
  const worded = tagged(entries, /^351$/).find((entry) => !entry.peek('3') && levelIn(entry.peek('c')));
  const entry = worded ?? entries.find(({ tag }) => tag === LEADER);
  const level = worded ? levelIn(worded.texts('c').join('')) : LEVELS[entry?.value.charAt(7) ?? ''];
  if (!entry || !level) return undefined;
  entry.stated = 'Level';
  if (!worded && level !== 'collection')
    entry.doubts.push(`It gives the level as “${level}”, and not as a collection.`);
  return level;
}

/** The code of whoever made the record, if they also hold the papers. A union catalog's code is not the repository's. */
function agencyOf(source: Entry, entries: readonly Entry[], flavour: Flavour): string | undefined {
  const code = source.peek('a');
  const holders = tagged(entries, /^852$/).filter((entry) => bare(entry.peek('a')) === code);
  const rule = ruleNamed('eadid').attributes[flavour].get('mainagencycode');
  if (!code || !holders.length || !rule || !isValidValue('mainagencycode', rule, code, flavour)) return undefined;
  for (const entry of [source, ...holders]) entry.take(entry === source ? 'ac' : 'a', (text) => bare(text) === code);
  return code;
}

function addressOf(entries: readonly Entry[]): string | undefined {
  const entry = linkToFindingAid(entries);
  if (!entry) return undefined;
  const address = entry.peek('u');
  entry.take('u', (text) => text === address);
  entry.take('3yz', (text) => /finding[ -]?aid/i.test(text));
  entry.stated = 'Web address';
  entry.doubts.push('It is taken as the address at which this finding aid is published.');
  return toUri(address);
}

export function statementsIn(entries: readonly Entry[], flavour: Flavour): Statements {
  const own = { level: levelOf(entries), address: addressOf(entries) };
  const [source] = tagged(entries, /^040$/);
  if (!source) return { ...own, rules: [] };
  const [language] = source.texts('b', (text) => !!languageCodeFor(text)).map(languageCodeFor);
  const rules = source.texts('e').map((code) => RULES[bare(code).toLowerCase()] ?? bare(code));
  const agency = agencyOf(source, entries, flavour);
  if (language ?? agency ?? rules.length) source.stated = 'Header';
  return { ...own, language, rules, agency };
}
