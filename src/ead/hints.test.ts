import { expect, test } from 'vitest';
import { ATTRIBUTE_EXAMPLES } from './attribute-examples.ts';
import { valueName } from './attribute-names.ts';
import { GRAMMAR } from './grammar.ts';
import { attributeHint, elementHint } from './hints.ts';

const UNKNOWN = elementHint('constructor');
const isWhole = ({ help, example }) => help !== UNKNOWN.help && help.endsWith('.') && !!example;
const attributesIn = (flavor) =>
  [...GRAMMAR].flatMap(([element, { attributes }]) =>
    [...attributes[flavor]].map(([name, rule]) => ({ element, name, rule })),
  );

test('every element has a line of help and an example', () => {
  expect([...GRAMMAR.keys()].filter((name) => !isWhole(elementHint(name)))).toEqual([]);
  expect(UNKNOWN.example).toBeUndefined();
});

test.each(['dtd', 'schema'])('every attribute of the %s has a line of help and an example', (flavor) => {
  expect(attributesIn(flavor).filter(({ element, name }) => !isWhole(attributeHint(element, name)))).toEqual([]);
});

test('the example of an attribute with choices is one of them', () => {
  const wrong = attributesIn('dtd').filter(
    ({ element, name, rule: { values } }) =>
      values?.length > 1 && !values.some((value) => attributeHint(element, name).example.startsWith(valueName(value))),
  );
  expect(wrong.map(({ element, name }) => `${element}/${name}`)).toEqual([]);
});

test('no example is for an attribute that its element lacks', () => {
  const pairs = Object.keys(ATTRIBUTE_EXAMPLES).map((key) => key.split('/'));
  expect(pairs.filter(([element, name]) => name && !GRAMMAR.get(element).attributes.dtd.has(name))).toEqual([]);
});

test('a name under Creator is explained as a creator', () => {
  expect(elementHint('persname', ['origination']).help).toContain('made or gathered');
});
