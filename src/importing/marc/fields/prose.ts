// The subfields of a note as paragraphs.

import type { Node } from 'prosemirror-model';
import { createElement, textNodes } from '../../../document/element.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { squeezed } from '../../../ead/wording.ts';
import { linkTo } from '../../sheets/units/inline.ts';
import type { Entry } from './entry.ts';
import { bare, joined, withoutSeparator } from './punctuation.ts';

/** The words for subfields that would be bare numbers or names without their code, by tag and code. */
const LABELS: Readonly<Record<string, string | undefined>> = {
  '506b': 'Imposed by',
  '506d': 'Authorized users',
  '506e': 'Authorization',
  '506g': 'Available from',
  '540b': 'Imposed by',
  '540c': 'Authorization',
  '540d': 'Authorized users',
  '540g': 'Available from',
  '541b': 'Address',
  '541e': 'Accession number',
  '541f': 'Owner',
  '541h': 'Price',
  '542a': 'Creator',
  '542b': 'Creator’s death',
  '542c': 'Creator',
  '542d': 'Copyright holder',
  '542e': 'Contact',
  '542g': 'Copyright date',
  '542h': 'Renewed',
  '542i': 'Published',
  '542j': 'Created',
  '542k': 'Publisher',
  '542o': 'Researched',
  '544d': 'Title',
  '544a': 'Custodian',
  '583k': 'By',
  '584a': 'Accumulation',
  '584b': 'Frequency of use',
};

/** A field whose only subfield is one of these is a note in prose, which needs no label. */
const PROSE = /^(506[be]|540[bc]|544[ad]|584a)$/;
/** A unit goes on from its number. */
const UNITS = /^(541|583)o$/;

export const isWebAddress = (text: string): boolean => /^(https?|ftp):\/\/\S+$/i.test(text);

/** The paragraphs of the subfields with one of `codes`, after the words that say which papers they are about. */
export function paragraphsOfNote(entry: Entry, codes: string): string[] {
  const subfields = entry.find(codes);
  entry.take(codes);
  const paragraphs: string[] = [];
  for (const [code, written] of subfields) {
    const key = entry.tag + code;
    const [first = '', ...more] = written
      .split(/\n[^\S\n]*\n/)
      .map(squeezed)
      .filter(Boolean);
    const label = subfields.length === 1 && PROSE.test(key) ? undefined : LABELS[key];
    const isSaid = !label || first.toLowerCase().includes(label.toLowerCase().slice(0, 6));
    const before = paragraphs.pop() ?? '';
    const sign = UNITS.test(key) || before.endsWith('--') || /\b(of|from|by|to|in|on)$/.test(before) ? '' : ';';
    paragraphs.push(joined(before, sign, isSaid ? first : `${label}: ${first}`), ...more);
  }
  const [opening, ...rest] = paragraphs;
  return opening ? [joined(entry.texts('3').map(bare).join(', '), ':', opening), ...rest] : [];
}

/** A note for an element that holds no paragraphs. */
export const lineOfNote = (entry: Entry, codes: string): string =>
  withoutSeparator(paragraphsOfNote(entry, codes).join(' '));

export function linkElement(address: string, words: string, flavour: Flavour): Node {
  return createElement('extref', words || address, { inline: true, attributes: linkTo('extref', address, flavour) });
}

/** `texts` as paragraphs, with links to `addresses` at the end of the last. A colon may lead to a link or a paragraph. */
export function paragraphElements(texts: readonly string[], addresses: readonly string[], flavour: Flavour): Node[] {
  const last = texts.at(-1) ?? '';
  const words = addresses.length ? last : withoutSeparator(last);
  const links = addresses.flatMap((address, index) => [
    ...textNodes(index || words ? ' ' : ''),
    linkElement(address, '', flavour),
  ]);
  const closing = words || links.length ? [createElement('p', [...textNodes(words), ...links])] : [];
  return [...texts.slice(0, -1).map((text) => createElement('p', text)), ...closing];
}
