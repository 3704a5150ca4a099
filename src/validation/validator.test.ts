import { describe, expect, test } from 'vitest';
import { replaceNode } from '../document/edits/edit.ts';
import {
  attributesOf,
  createElement,
  createRun,
  isElement,
  textNodes,
  withAttribute,
  withContent,
  withSpelling,
} from '../document/element.ts';
import { createState } from '../document/state.ts';
import { GRAMMAR } from '../ead/grammar.ts';
import { findingAid, read } from '../testing/documents.ts';
import { libxml2Fault } from '../testing/libxml2.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { hasShared } from '../testing/shared.ts';
import { locate, writeText } from '../xml/write.ts';
import { countErrors, validate, Validator } from './validator.ts';
import { RULES } from './finding.ts';

const said = (body, options) =>
  validate(read(findingAid(body, options))).map(({ rule, message }) => `${rule.split('/')[1]}: ${message}`);
const c = (name, inner = '') => `<${name}><did><unitid/></did>${inner}</${name}>`;

test.each([
  ['<scopecontent><head/></scopecontent>', 'missing-element: Scope and content needs at least one paragraph.'],
  ['<dsc><c/></dsc>', 'missing-element: Component needs an overview.'],
  ['<dsc><c><did/></c></dsc>', 'missing-element: Overview needs at least one fact, such as a title or dates.'],
  ['<odd><p/><head/></odd>', 'element-order: Heading is out of order in General note. It belongs before Paragraph.'],
  [
    '<odd><chronlist><chronitem><event/><date/></chronitem></chronlist></odd>',
    'element-order: Date is out of order in Chronology entry. It belongs before Event.',
  ],
  ['<odd><head/><head/><p/></odd>', 'repeated-element: General note has room for only one heading.'],
  ['<odd><p/><persname/></odd>', 'misplaced-element: Person is not allowed in General note. Put it in a paragraph.'],
  [
    '<odd>Open.<p/></odd>',
    'stray-text: The text “Open.” cannot stand directly in General note. Put it in a paragraph.',
  ],
  ['<odd><p><lb> </lb></p></odd>', 'not-empty: Line break cannot hold anything, not even a space.'],
  [
    '<odd><p><b/></p></odd>',
    'unknown-element: “b” is not part of EAD 2002. Change it into another kind, or remove the tag.',
  ],
  [
    `<dsc>${c('c01', c('c03'))}</dsc>`,
    'component-number: This component is numbered for depth 3, but here it must be numbered for depth 2.',
  ],
  [
    '<odd color="red"><p/></odd>',
    'unknown-attribute: General note has an attribute that EAD does not give it: “color”, with the value “red”.',
  ],
  [
    '<odd audience="staff"><p/></odd>',
    'attribute-value: Audience “staff” of this general note is not one of the choices. Use external or internal.',
  ],
  [
    '<odd><table><tgroup><tbody><row><entry/></row></tbody></tgroup></table></odd>',
    'missing-attribute: Table part needs a number of columns.',
  ],
  ['<odd id="a"><p id="a"/></odd>', 'duplicate-id: The ID “a” is already used earlier. Each ID must be unique.'],
  [
    '<odd><p><ptr target="b"/></p></odd>',
    'missing-target: This points to “b”, but no part of the finding aid has that ID.',
  ],
  [
    '<dao entityref="logo"/>',
    'undeclared-entity: Declared file “logo” of this digital object is a name that the file does not define. Remove it, and give the link an address.',
  ],
])('%s', (body, finding) => {
  expect(said(body)).toEqual([finding]);
});

test.each([
  ['<odd><p><date normal="1931-1934"/></p></odd>', { namespaced: true }, ['date-form']],
  ['<odd><p><date normal="1931-1934"/></p></odd>', {}, []],
  ['<dao href="a"/>', { namespaced: true }, ['namespace']],
  ['<daogrp><daoloc/></daogrp>', { namespaced: true }, ['missing-attribute']],
  ['<odd><p><lb><!-- a --></lb></p></odd>', { namespaced: true }, []],
  ['<odd><![CDATA[ ]]><p/></odd>', {}, ['stray-text']],
  ['<odd>&#13;<p audience=" internal"/></odd>', {}, []],
  ['', { root: ' xmlns:xlink="http://www.w3.org/1999/xlink"' }, ['namespace']],
  ['', { prolog: '<?xml version="1.0" standalone="yes"?>' }, ['standalone']],
  [
    '<odd x="1"><p/></odd>',
    { prolog: '<!DOCTYPE ead [<!ATTLIST odd x CDATA #IMPLIED>]>' },
    ['grammar-changed', 'unknown-attribute'],
  ],
  ['', { prolog: '<!DOCTYPE ead [<!ENTITY a SYSTEM "a.jpg" NDATA jpg>]>' }, ['unknown-notation']],
  ['<odd>&a;</odd>', { prolog: '<!DOCTYPE ead [<!ENTITY a "<p/>">]>' }, []],
  ['<odd>&a;</odd>', { prolog: '<!DOCTYPE ead [<!ENTITY a "<p/>">]>', namespaced: true }, ['entity-in-namespace']],
  ['&a;', { prolog: '<!DOCTYPE ead [<!ENTITY a SYSTEM "a.xml">]>' }, ['missing-entity-file']],
  ['<odd><p>&a;</p></odd>', { prolog: '<!DOCTYPE ead SYSTEM "ead.dtd">' }, ['undeclared-entity']],
])('%s with %j breaks %j', (body, options, rules) => {
  expect(said(body, options).map((finding) => finding.split(':')[0])).toEqual(rules);
});

test('a finding has the line and column of its element', () => {
  const doc = read(findingAid('\r\n<odd>\r\n  <p>é<b/></p></odd>'));
  expect(locate(doc, [validate(doc)[0].pos])).toEqual([{ line: 3, column: 7 }]);
});

const ATTRIBUTE_VALUES = [
  '',
  ' ',
  'a b',
  'n0',
  'n1 n2',
  '1923',
  '1923-1924',
  'Series',
  ' file ',
  'internal',
  'onLoad',
  'new',
  'a:b',
  '100%',
  'x[1]',
  '#a',
  'é',
  'simple',
  '1',
];

/** The state with one element deleted, doubled, emptied, or given a random child or attribute. */
function damage(state, { pick, below }) {
  const elements = [];
  state.doc.firstChild.descendants((node, pos) => {
    if (isElement(node)) elements.push([node, pos + 1]);
    return !node.isAtom;
  });
  if (!elements.length) return state;
  const [node, pos] = pick(elements);
  const { flavour } = state.doc.attrs.file;
  const own = [...GRAMMAR.get(node.attrs.name).attributes[flavour].keys()];
  const withChild = (child) =>
    node.isLeaf ? node : withContent(node, node.children.toSpliced(below(node.childCount + 1), 0, child));
  const changed = pick([
    () => [],
    () => [node, node],
    () => (node.isLeaf ? node : withContent(node, [])),
    () => withChild(createElement(pick([...GRAMMAR.keys()]), [], { inline: node.inlineContent })),
    () => withChild(node.inlineContent ? textNodes('x')[0] : createRun(textNodes(pick(['x', ' '])))),
    () => withAttribute(node, pick([...own, ...own, 'href', 'label', 'type', 'xml:lang']), pick(ATTRIBUTE_VALUES)),
    () => withAttribute(node, pick([...own, 'id']), pick(ATTRIBUTE_VALUES)),
    () => withAttribute(node, pick(attributesOf(node))?.name ?? 'id', undefined),
    () => (node.childCount > 1 ? withSpelling(withContent(node, node.children.toReversed()), {}) : node),
  ])();
  const { tr } = state;
  replaceNode(tr, pos, changed);
  return state.apply(tr);
}

test.skipIf(!hasShared)('random damage gets the verdict of libxml2', () => {
  const verdicts = new Set();
  forRandom(600, (dice) => {
    const { doc } = damage(createState(read(randomFindingAid(dice, { size: 25 }))), dice);
    const xml = writeText(doc);
    const fault = libxml2Fault(xml);
    for (const findings of [validate(doc), validate(read(xml))]) {
      expect(countErrors(findings) > 0, `${fault ?? findings[0]?.message}\n${xml}`).toBe(fault !== undefined);
    }
    verdicts.add(fault === undefined);
  });
  expect(verdicts.size).toBe(2);
});

test('following a document through random damage finds what a fresh check finds', () => {
  forRandom(60, (dice) => {
    let state = createState(read(randomFindingAid(dice, { size: 150 })));
    const validator = new Validator();
    expect(validator.check(state.doc)).toEqual([]);
    for (let round = 0; round < 12; round++) {
      state = damage(state, dice);
      expect(validator.check(state.doc)).toEqual(validate(state.doc));
    }
  });
});

describe('in a long list', () => {
  const row = (tag, count) => `<${tag}><did><unittitle>Letters about the mill</unittitle></did></${tag}>`.repeat(count);
  const rulesIn = (list) => validate(read(findingAid(`<dsc>${list}</dsc>`))).map(({ rule }) => rule);

  test.each([
    ['a heading in the middle', row('c01', 900) + '<head>H</head>' + row('c01', 900), RULES.elementOrder, 1],
    ['a paragraph at the end', row('c01', 900) + '<p>P</p>', RULES.elementOrder, 1],
    ['stray text', row('c01', 900) + 'Box 2' + row('c01', 900), RULES.strayText, 1],
    ['a row at the wrong depth', row('c01', 5) + row('c02', 900), RULES.componentNumber, 900],
    ['the shorter of two kinds of row', row('c', 1200) + row('c01', 900), RULES.componentNumber, 900],
    ['the same, if it comes first', row('c', 900) + row('c01', 1200), RULES.componentNumber, 900],
    ['more paragraphs than are looked at together', row('c01', 900) + '<p>P</p>'.repeat(400), RULES.elementOrder, 400],
  ])('each fault is found once: %s', (_, list, rule, count) => {
    expect(rulesIn(list)).toEqual(Array(count).fill(rule));
  });
});
