import { expect, test } from 'vitest';
import { EAD_PUBLIC_ID } from '../ead/flavour.ts';
import { doctypeMarkup, newTags, spelledTags } from './markup.ts';

test('new tags of one shape each get their own values, escaped', () => {
  const opening = (value) => newTags('ead:c', [{ name: 'id', value }]).opening;
  expect([opening('a'), opening('R&D; "<"')]).toEqual(['<ead:c id="a"', '<ead:c id="R&amp;D; &quot;&lt;&quot;"']);
});

test('new tags are spelled like those that are written without xmlbuilder2', () => {
  const attributes = [
    { name: 'xmlns:ns2', value: 'http://www.w3.org/1999/xlink' },
    { name: 'xlink:href', written: 'ns2:href', value: '' },
  ];
  expect(newTags('dao', attributes)).toEqual(spelledTags('dao', attributes, {}));
});

test('a name that xmlbuilder2 refuses is declined without an error', () => {
  expect(newTags('a:b:c', [])).toBeUndefined();
});

test('a DOCTYPE keeps its subset, and even an empty system identifier', () => {
  expect(doctypeMarkup('', '[<!-- & -->]')).toBe(`<!DOCTYPE ead PUBLIC "${EAD_PUBLIC_ID}" "" [<!-- & -->]>`);
});
