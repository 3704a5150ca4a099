import type { Node } from 'prosemirror-model';
import * as v from 'valibot';
import { nameOfLanguage } from '../description/languages.ts';
import { isBlank, rootOf } from '../document/describe.ts';
import { withPath, withText } from '../document/edits/adding.ts';
import { rewritten } from '../document/edits/rewriting.ts';
import { toLineText } from '../document/edits/text/typing.ts';
import { createElement, nameOf, textNodes, withAttribute, withContent } from '../document/element.ts';
import { flavourOf } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { parseSelector, select } from '../document/selector.ts';
import { findCode } from '../ead/codes.ts';
import { toToken } from '../ead/values.ts';
import { toIsil } from '../validation/checks/codes.ts';

export const REPOSITORY_FORMAT = 1;

const text = v.optional(v.string());

/** "My repository": what is the same in each finding aid of one institution. */
export const Repository = v.strictObject({
  format: v.literal(REPOSITORY_FORMAT, `This Fondly reads format ${REPOSITORY_FORMAT}`),
  name: text,
  division: text,
  countryCode: text,
  agencyCode: text,
  /**
   * The address has a line break after each of its lines. `access`, `use` and `citation` have one after each paragraph.
   */
  address: text,
  language: text,
  descriptionRules: text,
  access: text,
  use: text,
  citation: text,
});

export type Repository = v.InferOutput<typeof Repository>;

export function faultInAgencyCode(code: string = ''): string | undefined {
  return /^[\w:.-]*$/.test(code)
    ? undefined
    : 'An agency code is one word of letters, digits and hyphens, such as US-DLC.';
}

const linesOf = (value = ''): string[] =>
  value
    .split(/[\r\n]+/)
    .map((line) => toLineText(line).trim())
    .filter(Boolean);

/** A template with the repository's facts wherever it has nothing yet. */
export function withRepository(doc: Node, repository: Repository): Node {
  const flavour = flavourOf(doc);
  let root = rootOf(doc).node;
  const find = (selector: string): ReturnType<typeof select> => select({ node: root, pos: 0 }, selector);
  const change = (selector: string, edit: (node: Node) => Node): void => {
    root = rewritten(
      root,
      find(selector).map(({ pos }) => ({ pos, change: edit })),
    );
  };
  /** Fills the blank elements at `selector`. If no element is there, one is made along the selector's first path. */
  const fill = (
    selector: string,
    value: string | undefined,
    edit: (node: Node, lines: string[]) => Node = (node, lines) => withText(node, lines.join(' ')),
  ): void => {
    const lines = linesOf(value);
    if (!lines.length) return;
    if (!find(selector).length) root = withPath(root, itemAt(parseSelector(selector), 0), '', flavour);
    change(selector, (node) =>
      node.children.every((child) => nameOf(child) === 'head' || isBlank(child)) ? edit(node, lines) : node,
    );
  };
  const asLines =
    (name: string) =>
    (node: Node, lines: string[]): Node =>
      withContent(node, [
        ...node.children.filter((child) => nameOf(child) === 'head'),
        ...lines.map((line) => createElement(name, line)),
      ]);

  const { name, division } = repository;
  const [publisher] = linesOf([name, division].filter(Boolean).join('. '));
  fill('eadheader/filedesc/publicationstmt/publisher', publisher);
  fill('eadheader/filedesc/publicationstmt/address', repository.address, asLines('addressline'));
  fill('eadheader/profiledesc/descrules', repository.descriptionRules);
  if (find('frontmatter').length) fill('frontmatter/titlepage/author', division || name);
  // A template may have its own place for the division, beside the name.
  const nested = find('archdesc/did/repository/subarea').length ? [] : linesOf(division);
  const unit = nested.map((line) => createElement('subarea', line, { inline: true }));
  if (find('archdesc/did/repository[!*]').length)
    fill('archdesc/did/repository', [division, name].filter(Boolean).join(', '));
  else {
    fill('archdesc/did/repository/corpname', name, (node, lines) =>
      withContent(node, [...textNodes(itemAt(lines, 0) + (unit.length ? '. ' : '')), ...unit]),
    );
    change('archdesc/did/repository//subarea[!~.]', (node) => withText(node, linesOf(division).join(' ')));
  }
  for (const [element, value] of [
    ['accessrestrict', repository.access],
    ['userestrict', repository.use],
    ['prefercite', repository.citation],
  ] as const) {
    fill(`archdesc/${element}, archdesc/descgrp/${element}`, value, asLines('p'));
  }

  const langcode = findCode('langcode', repository.language ?? '');

  fill('eadheader/profiledesc/langusage/language', nameOfLanguage(langcode), (node, lines) =>
    withAttribute(withText(node, lines.join(' ')), 'langcode', langcode),
  );

  const country = findCode('countrycode', repository.countryCode ?? '');
  const code = toToken(repository.agencyCode ?? '', flavour);
  const agency = code && flavour === 'schema' ? (toIsil(code, country ?? '') ?? code) : code;
  const agencyAttributes = [
    ['eadheader/eadid', 'mainagencycode'],
    ['archdesc/did/unitid', 'repositorycode'],
  ] as const;
  for (const [selector, attribute] of agencyAttributes) {
    if (country) change(selector, (node) => withAttribute(node, 'countrycode', country));
    if (agency) change(`${selector}[!@${attribute}]`, (node) => withAttribute(node, attribute, agency));
  }
  return doc.type.create(doc.attrs, root);
}
