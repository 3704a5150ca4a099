// The numbers of the collection, and who holds it where.

import type { Node } from 'prosemirror-model';
import { lettersOf } from '../../../document/describe.ts';
import { createElement, textNodes } from '../../../document/element.ts';
import { audienceOf } from '../../staff-marks.ts';
import { partOf, tagged, type Entry, type Part } from './entry.ts';
import { isPrivate, nonpublicNoteIn } from './privacy.ts';
import { bare, withoutSeparator } from './punctuation.ts';

/** The fields of local call numbers, the likeliest first, each with its subfields. */
const CALL_NUMBERS = [
  ['099', 'aef'],
  ['852', 'khijm'],
  ['090', 'abef'],
  ['092', 'abef'],
  ['098', 'a'],
] as const;

const STANDARD_NUMBERS: Readonly<Record<string, string | undefined>> = {
  '020': 'isbn',
  '022': 'issn',
  '024': 'standard number',
};

const INSTITUTION = /archiv|librar|biblio|museum|societ|universit|college|institut|cent(er|re)|collections/i;

/** The code of an organization is one word, with capitals or a hyphen in it: DLC, NyNyUA, US-MiU. */
const isCode = (text: string): boolean => /^[A-Za-z][\w:/-]*$/.test(text) && !/^[A-Z][a-z]{3,}$/.test(text);

/** The first call number is the collection's. One that differs from it is another identifier. */
function callNumbersIn(entries: readonly Entry[]): Part[] {
  const byLetters = new Map<string, Node>();
  return CALL_NUMBERS.flatMap(([tag, codes]) =>
    tagged(entries, new RegExp(tag)).flatMap((entry) => {
      const text = bare(entry.texts(codes).join(' '));
      if (!text) return [];
      const attributes: Record<string, string> = byLetters.size ? { type: 'shelf number' } : {};
      const node = byLetters.get(lettersOf(text)) ?? createElement('unitid', text, { attributes });
      byLetters.set(lettersOf(text), node);
      return partOf(node, entry);
    }),
  );
}

function standardNumbersIn(entries: readonly Entry[]): Part[] {
  return tagged(entries, /^02[024]$/).flatMap((entry) =>
    entry.texts('a').map((text) => {
      const link = /^(ark|hdl|doi|urn):/i.exec(text)?.[1]?.toLowerCase();
      const type = link ?? entry.texts('2')[0] ?? STANDARD_NUMBERS[entry.tag] ?? '';
      return partOf(createElement('unitid', bare(text), { attributes: { type } }), entry);
    }),
  );
}

/** The repository in field 852. Where $a is only a code, $b may have its name. */
function repositoryIn(entry: Entry): Part[] {
  const [own] = entry.texts('a', (text) => !isCode(bare(text)));
  const [name, ...units] = own ? [own, ...entry.texts('b')] : entry.texts('b', (text) => INSTITUTION.test(text));
  if (!name) return [];
  const inline = (element: string, content: string | Node[]): Node => createElement(element, content, { inline: true });
  const lines = entry.texts('e').map((line) => inline('addressline', bare(line)));
  const content = [
    inline('corpname', bare(name)),
    ...units.flatMap((unit) => [...textNodes(' '), inline('subarea', bare(unit))]),
    ...(lines.length ? [...textNodes(' '), inline('address', lines)] : []),
  ];
  return [partOf(createElement('repository', content), entry)];
}

/** Where the papers are shelved, and the public notes on that. `numbers` are not repeated. */
function placesIn(entry: Entry, numbers: readonly Part[], isForStaff: boolean): Part[] {
  const isNumber = (text: string): boolean =>
    numbers.some(({ node }) => lettersOf(node.textContent) === lettersOf(text));
  entry.take('c', isNumber);
  const isLeft = (text: string): boolean => entry.left.some(([, left]) => lettersOf(left) === lettersOf(text));
  const shelf = entry.texts('bc', isLeft).map(bare).join(', ');
  const texts = [shelf, ...entry.texts('z').map(withoutSeparator)].filter(Boolean);
  const scope = texts.length ? entry.texts('3').map((words) => `${bare(words)}: `) : [];
  const attributes = audienceOf(isForStaff);
  return texts.map((text) => partOf(createElement('physloc', scope.join('') + text, { attributes }), entry));
}

export function holdingsIn(entries: readonly Entry[]): Part[] {
  const numbers = callNumbersIn(entries);
  const holdings = tagged(entries, /^852$/).flatMap((entry) => [
    ...repositoryIn(entry),
    ...placesIn(entry, numbers, isPrivate(entry, entries)),
    ...nonpublicNoteIn(entry),
  ]);
  return [...numbers, ...standardNumbersIn(entries), ...holdings];
}
