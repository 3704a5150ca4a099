// The elements of a rules file, with its includes in their places.

import { placesIn, Refusal } from '../../xml/refusal.ts';
import type { Namespaces } from '../../xml/reader/start-tag.ts';
import { MOST_CHARACTERS, RulesRefusal } from './source.ts';
import { NODE, readTree, type TreeNode } from './tree.ts';

const SCHEMATRON = ['http://purl.oclc.org/dsdl/schematron', 'http://www.ascc.net/xml/schematron'];

const PREFIXES: ReadonlyMap<string | null, string> = new Map([
  ['http://www.w3.org/1999/XSL/Transform', 'xsl'],
  ['http://www.w3.org/2001/XInclude', 'xi'],
]);

/** An element of a rules file. */
export interface Part {
  /** Schematron's own elements have no prefix here, XSLT's have `xsl:`, and any other starts with a colon. */
  readonly name: string;
  /** As the file spells it. */
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly content: readonly (Part | string)[];
  readonly namespaces: Namespaces;
  /** "line 12", or "line 12 of dates.sch" in an included file. */
  readonly where: string;
}

/** Gives the text of a file by its path from the folder of the rules file, or undefined if that is not to be had. */
export type RulesLoader = (path: string) => string | undefined;

/** An include that the loader did not give. */
export class MissingInclude extends RulesRefusal {}

export const partsIn = (part: Part, name?: string): Part[] =>
  part.content.filter((inner): inner is Part => typeof inner !== 'string' && (name ?? inner.name) === inner.name);

export const textIn = (part: Part): string =>
  part.content.map((inner) => (typeof inner === 'string' ? inner : textIn(inner))).join('');

function nameOf({ namespaceURI, localName }: TreeNode): string {
  return SCHEMATRON.includes(namespaceURI ?? '') ? localName : `${PREFIXES.get(namespaceURI) ?? ''}:${localName}`;
}

/** The root of one file. `suffix` says which file it is, after the number of a line. */
function readFile(text: string, suffix: string): Part {
  const tags: { element: TreeNode; namespaces: Namespaces; offset: number }[] = [];
  let root: TreeNode;
  try {
    root = readTree(text, {
      onElement: (element, { namespaces }, offset) => tags.push({ element, namespaces, offset }),
      refuseEntity: (name) => `The entity “${name}” is kept in another file, and Fondly lets rules read no other file.`,
    }).root;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new RulesRefusal(`It cannot be read at line ${error.place?.line ?? 1}${suffix}. ${error.message}`);
  }
  const places = placesIn(
    text,
    tags.map(({ offset }) => offset),
  );
  const facts = new Map(
    tags.map(({ element, namespaces }, index) => [element, { namespaces, line: places[index]?.line }]),
  );
  const partOf = (element: TreeNode): Part => ({
    name: nameOf(element),
    tag: element.name,
    attributes: new Map(element.attributes.map(({ name, value }) => [name, value])),
    content: element.children.flatMap((child): (Part | string)[] => {
      if (child.nodeType === NODE.element) return [partOf(child)];
      return child.nodeType === NODE.text ? [child.value] : [];
    }),
    namespaces: facts.get(element)?.namespaces ?? new Map(),
    where: `line ${facts.get(element)?.line}${suffix}`,
  });
  return partOf(root);
}

/** The path that `href` has from the folder of the rules file, when it stands in the file at `from`. */
function resolved(href: string, from: string): string {
  const written = href.replace(/(%[0-7][\dA-F])+|(%[\dA-F]{2})+/gi, (code) =>
    new TextDecoder().decode(Uint8Array.from(code.slice(1).split('%'), (digits) => parseInt(digits, 16))),
  );
  if (/^([a-z][\w+.-]*:|[/\\])/i.test(written)) return written;
  const names = from.split('/').slice(0, -1);
  for (const name of written.split(/[/\\]/)) {
    if (name === '..' && names.length && names.at(-1) !== '..') names.pop();
    else if (name !== '.') names.push(name);
  }
  return names.join('/');
}

function withId(part: Part, id: string): Part | undefined {
  if (part.attributes.get('id') === id || part.attributes.get('xml:id') === id) return part;
  return partsIn(part).reduce<Part | undefined>((found, inner) => found ?? withId(inner, id), undefined);
}

/** Includes can repeat each other, so a few small files could otherwise make any number of elements. */
const MOST_PARTS = 100_000;
const MOST_NESTED = 30;

/** The root of the rules file `name` with all that it includes, and the files that this took. Throws a `RulesRefusal`. */
export function assemble(name: string, loader: RulesLoader): { schema: Part; files: [string, string][] } {
  const files: [string, string][] = [];
  const roots = new Map<string, Part>();
  let count = 0;

  function rootOf(path: string): Part | undefined {
    const text = roots.has(path) ? undefined : loader(path);
    if (text !== undefined) {
      files.push([path, text]);
      if (files.reduce((sum, [, own]) => sum + own.length, 0) > MOST_CHARACTERS)
        throw new RulesRefusal(`It is past the limit of ${MOST_CHARACTERS / 1e6} million characters for rules.`);
      roots.set(path, readFile(text, path === name ? '' : ` of ${path}`));
    }
    return roots.get(path);
  }

  /** What `part` stands for. `trail` has the includes that led to it. */
  function expanded(part: Part, file: string, trail: readonly Part[]): readonly (Part | string)[] {
    if (++count > MOST_PARTS)
      throw new RulesRefusal(`It is past the limit of ${MOST_PARTS.toLocaleString('en')} elements for rules.`);
    const href = part.attributes.get('href')?.trim();
    const inside = (outer: Part, path: string, includes: readonly Part[]): (Part | string)[] =>
      outer.content.flatMap((inner) => (typeof inner === 'string' ? inner : expanded(inner, path, includes)));
    if (href === undefined || !/^(include|extends|xi:include)$/.test(part.name))
      return [{ ...part, content: inside(part, file, trail) }];
    if (trail.includes(part) || trail.length > MOST_NESTED)
      throw new RulesRefusal(`The include on ${part.where} leads back to itself, or through too many others.`);
    const [address = '', id = part.attributes.get('xpointer')] = href.split('#');
    const path = address ? resolved(address, file) : file;
    const root = rootOf(path);
    if (!root) throw new MissingInclude(`On ${part.where}, it includes “${address}”, which is not at hand.`);
    const target = id ? withId(root, id) : root;
    if (!target)
      throw new RulesRefusal(`On ${part.where}, it includes “${href}”, but nothing there has the ID “${id}”.`);
    if (target.name.startsWith(':'))
      throw new RulesRefusal(`On ${part.where}, it includes “${href}”, which is not Schematron.`);
    const isUnwrapped = part.name === 'extends' || target.name === 'schema';
    return isUnwrapped ? inside(target, path, [...trail, part]) : expanded(target, path, [...trail, part]);
  }

  const root = rootOf(name);
  if (!root) throw new RulesRefusal('The file is not at hand.');
  if (root.name !== 'schema') throw new RulesRefusal(whyNoSchema(root));
  return { schema: expanded(root, name, [])[0] as Part, files };
}

function whyNoSchema({ name, tag }: Part): string {
  if (!name.includes(':'))
    return `It is only a part of some Schematron rules: it starts with <${tag}>, and not with <schema>.`;
  if (name === ':schema') return 'It is not Schematron: its <schema> is in neither the ISO nor the 1.5 namespace.';
  return `It is not Schematron: it starts with <${tag}>, and not with <schema>.`;
}

/** `part` with the value of each of `parameters` in the place of its name, as an abstract pattern is filled in. */
export function withParameters(part: Part, parameters: ReadonlyMap<string, string>): Part {
  const filled = (text: string): string =>
    text.replace(
      /\$([\p{L}_](?:[\p{L}\p{N}_.-]*[\p{L}\p{N}_])?)/gu,
      (whole, name: string) => parameters.get(name) ?? whole,
    );
  return {
    ...part,
    attributes: new Map([...part.attributes].map(([name, value]) => [name, filled(value)])),
    content: part.content.map((inner) =>
      typeof inner === 'string' ? filled(inner) : withParameters(inner, parameters),
    ),
  };
}
