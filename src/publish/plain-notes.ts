// A note as plain paragraphs, for formats that have no lists, tables or links.

import type { Node } from 'prosemirror-model';
import { isTellingLabel } from '../description/labels.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, plainText, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { valueOf } from '../document/selector.ts';
import { GROUPS } from '../ead/element-table.ts';
import { squeezed } from '../ead/wording.ts';
import { isWebAddress } from './collection.ts';

interface Paragraph {
  readonly text: string;
  /** The addresses of its links, other than those that its text spells out. */
  readonly addresses: readonly string[];
}

const withoutEnd = (text: string): string => text.replace(/[\s,;:]+$/, '');

/** `texts` as one sentence with `separator` between them, unless one has ended a sentence already. */
function joined(texts: readonly string[], separator: string): string {
  return texts
    .filter(Boolean)
    .reduce(
      (all, text) =>
        !all
          ? text
          : /\p{Ll}{3}[.?!]$/u.test(all) && separator !== ': '
            ? `${all} ${text}`
            : withoutEnd(all) + separator + text,
      '',
    );
}

/** What goes between the parts of each kind of list, entry and row. */
const SEPARATORS: Readonly<Record<string, string | undefined>> = {
  list: '; ',
  chronlist: '. ',
  tgroup: '; ',
  thead: '; ',
  tbody: '; ',
  eventgrp: '; ',
  chronitem: ': ',
  defitem: ': ',
  row: ', ',
};

function flattened(node: Node): string {
  const name = nameOf(node);
  if (!node.inlineContent && node.childCount) {
    const parts = node.children.filter((child) => !/^(listhead|head)$/.test(nameOf(child))).map(flattened);
    const heading = plainText(childNamed(node, 'head'));
    const separator = SEPARATORS[name] ?? (name === 'address' ? ', ' : undefined);
    return joined([heading, separator ? joined(parts, separator) : squeezed(parts.join(' '))], ': ');
  }
  return asRead(node);
}

function addressesIn(node: Node, text: string): string[] {
  const found = new Set<string>();
  const take = (link: Node): void => {
    const address = valueOf(link, 'href')?.trim();
    if (address && isWebAddress(address) && !text.includes(address)) found.add(address);
  };
  take(node);
  node.descendants(take);
  return [...found];
}

/** The paragraphs of a note, without the notes in it. A list is one paragraph. */
export function paragraphsOf(note: Node): Paragraph[] {
  const isOwn = (child: Node): boolean =>
    nameOf(child) !== 'head' &&
    (!GROUPS.notes.has(nameOf(child)) || nameOf(child) === 'note') &&
    !(nameOf(note) === 'descgrp' && nameOf(child) === 'note');
  // A general note is about whatever its heading says. Other kinds say that by their field.
  const label = isTellingLabel(note) ? valueIn(note, 'label') : undefined;
  const heading = nameOf(note) === 'odd' ? plainText(childNamed(note, 'head')) : (label ?? '');
  const paragraphs: Paragraph[] = [];
  for (const part of note.inlineContent ? [note] : note.children.filter(isOwn)) {
    const text = flattened(part);
    const addresses = addressesIn(part, text);
    // "The series are:" is one paragraph with the list that it leads to.
    const lead = paragraphs.at(-1)?.text.endsWith(':') ? paragraphs.pop() : undefined;
    paragraphs.push(
      lead
        ? { text: `${lead.text} ${text}`.trim(), addresses: [...lead.addresses, ...addresses] }
        : { text, addresses },
    );
  }
  return paragraphs
    .filter(({ text, addresses }) => text || addresses.length)
    .map((paragraph, index) =>
      index || /^(general )?notes?\W*$/i.test(heading)
        ? paragraph
        : { ...paragraph, text: joined([heading, paragraph.text], ': ') },
    );
}

/** A paragraph with its addresses written out after it. */
export const spelledOut = ({ text, addresses }: Paragraph): string => [text, ...addresses].filter(Boolean).join(' ');
