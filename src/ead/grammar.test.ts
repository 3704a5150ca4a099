import { readFileSync } from 'node:fs';
import { XmlDocument } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedPath } from '../testing/shared.ts';
import { attributeHelp, attributeName } from './attribute-names.ts';
import { ContentModel } from './content-model.ts';
import { ELEMENT_WORDING } from './element-names.ts';
import { NOTATIONS } from './flavour.ts';
import { GRAMMAR } from './grammar.ts';
import { isNormalDate } from './values.ts';

/** Whether two automata accept the same lists. */
function equivalent(a, b, seen = new Set()) {
  const pair = `${a.index} ${b.index}`;
  if (seen.has(pair)) return true;
  seen.add(pair);
  return (
    a.accepting === b.accepting &&
    a.next.size === b.next.size &&
    [...a.next].every(([name, to]) => b.next.has(name) && equivalent(to, b.next.get(name), seen))
  );
}

const comparable = (rules) =>
  Object.fromEntries(
    [...rules].map(([name, rule]) => [
      name,
      { type: rule.type, values: rule.values?.toSorted(), required: !!rule.required, default: rule.default },
    ]),
  );

function expectEqualGrammar(official, flavour) {
  expect([...GRAMMAR.keys()].sort()).toEqual([...official.keys()].sort());
  for (const [name, { holds, model, attributes }] of official) {
    const rule = GRAMMAR.get(name);
    expect(rule.holds, name).toBe(holds);
    expect(equivalent(rule.model.start, new ContentModel(model).start), `${name}: ${model}`).toBe(true);
    expect(comparable(rule.attributes[flavour]), name).toEqual(comparable(attributes));
  }
}

function readOfficialDtd() {
  const text = readFileSync(sharedPath('schemas/ead2002/ead.dtd'), 'utf8').replace(/<!--[^]*?-->/g, '');
  const entities = new Map();
  const expand = (value) => value.replace(/%([\w.]+);/g, (_, name) => entities.get(name));
  const elements = new Map();
  const notations = [];
  const types = { CDATA: 'text', NMTOKEN: 'token', ID: 'id', IDREF: 'idref', IDREFS: 'idrefs', ENTITY: 'entity' };
  let ignoring = false;
  for (const [whole, condition, keyword, name, body] of text.matchAll(
    /<!\[(%\w+;)\[|\]\]>|<!(\w+)\s+(?:%\s+)?([\w.]+)((?:[^>']|'[^']*')*)>/g,
  )) {
    if (condition || whole === ']]>') ignoring = !!condition && expand(condition) === 'IGNORE';
    else if (ignoring) continue;
    else if (keyword === 'NOTATION') notations.push(name);
    else if (keyword === 'ENTITY' && !entities.has(name)) entities.set(name, expand(body.trim().slice(1, -1)));
    else if (keyword === 'ELEMENT') {
      const model = expand(body).trim();
      const holds = model === 'EMPTY' ? 'empty' : model.includes('#PCDATA') ? 'text' : 'elements';
      elements.set(name, { holds, model: model.replace(/EMPTY|\(#PCDATA\)|#PCDATA\s*\|/, ''), attributes: new Map() });
    } else if (keyword === 'ATTLIST') {
      for (const [, attribute, type, presence, value] of expand(body).matchAll(
        /(\w+)\s+(\w+|\([^)]*\))\s+(#IMPLIED|#REQUIRED|(?:#FIXED\s+)?"([^"]*)")/g,
      )) {
        const values = type.startsWith('(') ? type.match(/[\w-]+/g) : undefined;
        elements.get(name).attributes.set(attribute, {
          type: types[type] ?? 'choice',
          values,
          required: presence === '#REQUIRED',
          default: value,
        });
      }
    }
  }
  return { elements, notations };
}

function readOfficialSchema() {
  const xs = { xs: 'http://www.w3.org/2001/XMLSchema' };
  const [ead, xlink] = ['ead.xsd', 'xlink.xsd'].map((name) =>
    XmlDocument.fromBuffer(readFileSync(sharedPath('schemas/ead2002', name))),
  );
  const get = (node, name) => node.attr(name)?.value;
  const global = (kind, name) =>
    (name.startsWith('xlink:') ? xlink : ead).get(`/*/xs:${kind}[@name="${name.replace('xlink:', '')}"]`, xs);
  const particles = (node) => node.find('xs:sequence | xs:choice | xs:group | xs:element', xs);
  const model = (node) => {
    const mark =
      get(node, 'maxOccurs') === 'unbounded'
        ? get(node, 'minOccurs') === '0'
          ? '*'
          : '+'
        : get(node, 'minOccurs') === '0'
          ? '?'
          : '';
    if (node.name === 'element') return get(node, 'name') + mark;
    return `(${particles(node.name === 'group' ? global('group', get(node, 'ref')) : node)
      .map(model)
      .join(node.name === 'choice' ? '|' : ',')})${mark}`;
  };
  const types = {
    NMTOKEN: 'token',
    yesorno: 'token',
    ID: 'id',
    IDREF: 'idref',
    IDREFS: 'idrefs',
    ENTITY: 'entity',
    anyURI: 'uri',
  };
  const attributes = (node) =>
    node.find('xs:attribute | xs:attributeGroup', xs).flatMap((use) => {
      if (use.name === 'attributeGroup') return attributes(global('attributeGroup', get(use, 'ref')));
      const declaration = get(use, 'ref') ? global('attribute', get(use, 'ref')) : use;
      const type = get(declaration, 'type')?.replace('xs:', '');
      const fixed = get(use, 'fixed');
      const choices = fixed
        ? [fixed]
        : (type?.startsWith('av.') ? global('simpleType', type) : declaration)
            .find('.//xs:enumeration/@value', xs)
            .map(({ content }) => content);
      const rule = {
        type: choices.length ? 'choice' : declaration.get('.//xs:pattern', xs) ? 'date' : (types[type] ?? 'text'),
        values: choices.length ? choices : undefined,
        required: get(use, 'use') === 'required',
        default: fixed ?? get(use, 'default'),
      };
      return [[get(use, 'ref') ?? (fixed ? 'xlink:type' : get(use, 'name')), rule]];
    });
  const elements = new Map();
  for (const element of ead.find('//xs:element[@name]', xs)) {
    const type = get(element, 'type') ? global('complexType', get(element, 'type')) : element.get('xs:complexType', xs);
    const content = particles(type).map(model).join();
    elements.set(get(element, 'name'), {
      holds: get(type, 'mixed') === 'true' ? 'text' : content ? 'elements' : 'empty',
      model: content,
      attributes: attributes(type),
    });
  }
  return {
    elements,
    datePattern: new RegExp(`^(?:${ead.get('//xs:pattern/@value', xs).content.replaceAll('\\-', '-')})$`),
  };
}

describe.skipIf(!hasShared)('against the official grammars', () => {
  test('elements, content models, attributes and notations equal the DTD', () => {
    const { elements, notations } = readOfficialDtd();
    expectEqualGrammar(elements, 'dtd');
    expect([...NOTATIONS].sort()).toEqual(notations.sort());
  });

  test('with the derived differences in attributes, they equal the schema', () => {
    expectEqualGrammar(readOfficialSchema().elements, 'schema');
  });

  test('normalized dates follow the pattern of the schema', () => {
    const { datePattern } = readOfficialSchema();
    const ends = [
      '1923',
      '-0044',
      '3000',
      '192',
      '192305',
      '19230514',
      '1923-05',
      '1923-13',
      '1923-05-32',
      '1923-02-31',
      '1923-0514',
      '',
    ];
    for (const value of [...ends, ...ends.flatMap((start) => ends.map((end) => `${start}/${end}`))]) {
      expect(isNormalDate(value), value).toBe(datePattern.test(value));
    }
  });
});

test('every element and attribute has a plain name and a line of help', () => {
  expect(Object.keys(ELEMENT_WORDING).sort()).toEqual([...GRAMMAR.keys()].sort());
  for (const { name, attributes } of GRAMMAR.values()) {
    for (const attribute of [...attributes.dtd.keys(), ...attributes.schema.keys()]) {
      expect(attributeName(name, attribute), attribute).toMatch(/^[A-Z]/);
      expect(attributeHelp(name, attribute), attribute).not.toMatch(/Not part of EAD/);
    }
  }
});

test('no two elements but components share a plain name', () => {
  const names = Object.values(ELEMENT_WORDING)
    .map(([name]) => name)
    .filter((name) => name !== 'Component');
  expect(new Set(names).size).toBe(names.length);
});
