// The XPath engine, with the functions that it lacks or has otherwise than the standard. None reads a file or an address.

import fontoxpath, { type IDomFacade } from 'fontoxpath';
import type { Namespaces } from '../../../xml/reader/start-tag.ts';
import { TreeNode, united } from '../tree.ts';
import { isRealDay } from './corrections.ts';
import { XPathFault } from './fault.ts';
import { compareLoosely, type Atom, type Side } from './loose.ts';
import { regexOf, replace, tokenize } from './regex.ts';
import type { Syntax } from './syntax.ts';

export type Item = TreeNode | Atom;

/** What Fondly's own functions ask of the run that they are part of. */
export interface Surroundings {
  /** The nodes for which the expression is being worked out. */
  readonly batch: readonly TreeNode[];
  readonly address: string;
  /** The nodes of the path with this number, which is the same everywhere in the file. */
  fixed(number: number): readonly TreeNode[];
  /** Of the nodes of the index with this number, at least those that are equal to one of `values`. */
  candidates(number: number, values: readonly Atom[]): readonly TreeNode[];
  key(name: string, values: readonly Atom[]): readonly TreeNode[];
  withIds(values: readonly Atom[]): readonly TreeNode[];
}

const OWN = 'urn:fondly:schematron';
const STANDARD = 'http://www.w3.org/2005/xpath-functions';

const ALWAYS_BOUND: Namespaces = new Map([
  ['fondly', OWN],
  ['fn', STANDARD],
  ['xs', 'http://www.w3.org/2001/XMLSchema'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ...['math', 'map', 'array'].map((prefix) => [prefix, `${STANDARD}/${prefix}`] as const),
]);

/** The name and the number of arguments of each function that Fondly has itself, as in `matches#3`. */
const defined = new Set<string>();

/** Defines a function. Its arguments after the `required` ones may be left out. */
function define<Given extends unknown[]>(
  localName: string,
  types: readonly string[],
  result: string,
  compute: (around: Surroundings, ...given: Given) => unknown,
  required: number = types.length,
): void {
  for (let count = required; count <= types.length; count++) {
    defined.add(`${localName}#${count}`);
    fontoxpath.registerCustomXPathFunction(
      { namespaceURI: OWN, localName },
      types.slice(0, count),
      result,
      ({ currentContext }, ...given) => compute(currentContext as Surroundings, ...(given as Given)),
    );
  }
}

type Text = string | null;
const [TEXT, ANY_TEXT, ITEMS, NODES] = ['xs:string', 'xs:string?', 'item()*', 'node()*'];

/** Only these four characters are white space in XML. A no-break space is not. */
const normalized = (text: Text): string => (text ?? '').replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');

function substring(text: Text, start: number, length?: number): string {
  const from = Math.round(start);
  const to = length === undefined ? Infinity : from + Math.round(length);
  return Array.from(text ?? '')
    .filter((_, index) => index + 1 >= from && index + 1 < to)
    .join('');
}

/** A text among `items` stands for the attribute of that name on the element before it. */
function inOrder(items: readonly (TreeNode | string)[]): readonly TreeNode[] {
  const nodes: TreeNode[] = [];
  for (const item of items) {
    const node = typeof item === 'string' ? nodes.pop()?.attributes.find(({ name }) => name === item) : item;
    if (!(node instanceof TreeNode)) throw new XPathFault('it uses a value where only nodes can stand');
    nodes.push(node);
  }
  return united([nodes]);
}

function requireRealDay(text: string): boolean {
  if (!isRealDay(text)) throw new XPathFault(`“${text}” is not a date, since its month has no such day`);
  return true;
}

define('in-order', [ITEMS], NODES, (_, items: (TreeNode | string)[]) => inOrder(items));
define('is-real-day', [TEXT], 'xs:boolean', (_, text: string) => isRealDay(text));
define('require-real-day', [TEXT], 'xs:boolean', (_, text: string) => requireRealDay(text));
define('batch', [], NODES, (around) => around.batch);
define('fixed', ['xs:integer'], NODES, (around, number: number) => around.fixed(number));
define('candidates', ['xs:integer', ITEMS], NODES, (around, number: number, values: Atom[]) =>
  around.candidates(number, values),
);
define('compare-loosely', [ITEMS, TEXT, ITEMS], 'xs:boolean', (_, left: Side, sign: string, right: Side) =>
  compareLoosely(left, sign, right),
);
define('key', [TEXT, ITEMS], NODES, (around, name: string, values: Atom[]) => around.key(name, values));
define('id', [ITEMS], NODES, (around, values: Atom[]) => around.withIds(values));
define('base-uri', [NODES], TEXT, (around) => around.address, 0);
define('document-uri', [NODES], TEXT, (around) => around.address, 0);
define('normalize-space', [ANY_TEXT], TEXT, (_, text: Text) => normalized(text));
define(
  'substring',
  [ANY_TEXT, 'xs:double', 'xs:double'],
  TEXT,
  (_, text: Text, start: number, length?: number) => substring(text, start, length),
  2,
);
define(
  'matches',
  [ANY_TEXT, TEXT, TEXT],
  'xs:boolean',
  (_, text: Text, pattern: string, flags?: string) => (text ?? '').search(regexOf(pattern, flags)) >= 0,
  2,
);
define(
  'tokenize',
  [ANY_TEXT, TEXT, TEXT],
  'xs:string*',
  (_, text: Text, pattern: string, flags?: string) => tokenize(text ?? '', pattern, flags),
  2,
);
define(
  'replace',
  [ANY_TEXT, TEXT, TEXT, TEXT],
  TEXT,
  (_, text: Text, pattern: string, by: string, flags?: string) => replace(text ?? '', pattern, by, flags),
  3,
);
define(
  'normalize-unicode',
  [ANY_TEXT, TEXT],
  TEXT,
  (_, text: Text, form: string = 'NFC') =>
    form.trim() ? (text ?? '').normalize(form.trim().toUpperCase()) : (text ?? ''),
  1,
);

const FACADE = {
  getAllAttributes: (node: TreeNode) => node.attributes,
  getAttribute: (node: TreeNode, name: string) => node.attributes.find((own) => own.name === name)?.value ?? null,
  getChildNodes: (node: TreeNode) => node.children,
  getData: (node: TreeNode) => node.value,
  getFirstChild: (node: TreeNode) => node.firstChild,
  getLastChild: (node: TreeNode) => node.lastChild,
  getNextSibling: (node: TreeNode) => node.nextSibling,
  getPreviousSibling: (node: TreeNode) => node.previousSibling,
  getParentNode: (node: TreeNode) => node.parent,
} as unknown as IDomFacade;

/** The namespace of a prefix in an expression. Undefined if nothing binds it. */
export const namespaceOf = (prefix: string, namespaces: Namespaces): string | undefined =>
  prefix === 'fondly' ? OWN : (namespaces.get(prefix) ?? ALWAYS_BOUND.get(prefix));

/** Works out `module` at the node `at`. Throws whatever the engine does. */
export function evaluate(
  module: Syntax,
  at: TreeNode,
  namespaces: Namespaces,
  around: Surroundings | undefined,
): Item[] {
  return fontoxpath.evaluateXPath(module, at, FACADE, null, fontoxpath.ReturnType.ALL_RESULTS, {
    currentContext: around,
    language: fontoxpath.Language.XPATH_3_1_LANGUAGE,
    namespaceResolver: (prefix) => (prefix && namespaceOf(prefix, namespaces)) || null,
    functionNameResolver({ prefix, localName }, arity) {
      const namespaceURI = prefix ? (namespaceOf(prefix, namespaces) ?? prefix) : STANDARD;
      const isOwn = namespaceURI === STANDARD && defined.has(`${localName}#${arity}`);
      return { namespaceURI: isOwn ? OWN : namespaceURI, localName };
    },
    // Otherwise trace() would write into the report.
    logger: { trace: () => undefined },
  }) as Item[];
}
