// A note as plain paragraphs, for formats that have no lists, tables or links.

import type { Node } from 'prosemirror-model';
import { isTellingLabel } from '../description/labels.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, elementsIn, plainText, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { select, valueOf } from '../document/selector.ts';
import { GROUPS } from '../ead/element-table.ts';
import { squeezed } from '../ead/wording.ts';
import { isWebAddress, PART_OF_COLLECTION } from './collection.ts';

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

/**
 * The rows of a table or a list of terms, in which each cell has the heading of its column: "Box: 3, Closed until: 2040".
 * Undefined unless there is one row of headings, and every row has a cell for each.
 */
function headedRows(node: Node): string[] | undefined {
  const rowsAt = (path: string): (readonly Node[])[] =>
    select({ node, pos: 0 }, path).map((row) => elementsIn(row.node));
  const [headings, ...more] = rowsAt('thead/row, listhead');
  const rows = rowsAt('tbody/row, defitem');
  if (!headings || more.length || !rows.length || rows.some((row) => row.length !== headings.length)) return undefined;
  const headed = (cell: Node, column: number): string => {
    const text = flattened(cell);
    return text && joined([plainText(headings[column]), text], ': ');
  };
  // In a wide table, a first cell with nothing beside it heads the rows below.
  const isSubheading = (row: readonly Node[]): boolean => row.length > 2 && !row.slice(1).some(flattened);
  return rows.map((row) => joined(row.map(isSubheading(row) ? flattened : headed), ', '));
}

function flattened(node: Node): string {
  const name = nameOf(node);
  if (!node.inlineContent && node.childCount) {
    const parts =
      headedRows(node) ?? node.children.filter((child) => !/^(listhead|head)$/.test(nameOf(child))).map(flattened);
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
  const limit = valueIn(note, PART_OF_COLLECTION) ?? '';
  const isHeadingTelling = heading !== limit && !/^(general )?notes?\W*$/i.test(heading);
  return paragraphs
    .filter(({ text, addresses }) => text || addresses.length)
    .map((paragraph, index) => ({
      ...paragraph,
      // Each paragraph may become a field of its own, which must not be taken to hold for the whole collection.
      text: joined([limit, !index && isHeadingTelling ? heading : '', paragraph.text], ': '),
    }));
}

/** A paragraph with its addresses written out after it. */
export const spelledOut = ({ text, addresses }: Paragraph): string => [text, ...addresses].filter(Boolean).join(' ');
