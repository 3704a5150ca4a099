import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plainText, rootOf } from '../document/describe.ts';
import { withoutPrompts } from '../document/element.ts';
import { textAt, valueAt } from '../document/selector.ts';
import { withSafeFixes } from '../testing/at-once.ts';
import { findingAid, read } from '../testing/documents.ts';
import { filledTemplate } from '../testing/filled-templates.ts';
import { libxml2Fault } from '../testing/libxml2.ts';
import { hasShared } from '../testing/shared.ts';
import { fileNameFor } from '../validation/profile/export.ts';
import { parseSettings, ProfileData } from '../validation/profile/format.ts';
import { validate } from '../validation/validator.ts';
import { writeText } from '../xml/write.ts';
import { BUILT_IN, builtInProfile, readHouseProfile } from './built-in.ts';
import { referencePage } from './reference.ts';
import { suggestProfile } from './suggest.ts';
import { newFindingAid } from './templates.ts';

const house = (rest) => readHouseProfile(JSON.stringify({ format: 1, id: 'mill', name: 'Mill', ...rest }));
const rulesBroken = (doc, profile) => validate(doc, profile).map(({ rule }) => rule);

const withoutItsPrompts = (doc) => writeText(doc.type.create(doc.attrs, withoutPrompts(doc.firstChild)));

describe.each(BUILT_IN.map((data) => [data.id, data]))('%s', (id, data) => {
  test('has the format of a house profile', () => {
    expect(parseSettings(ProfileData, JSON.stringify(data))).toEqual(data);
  });

  test('has a current reference page', async () => {
    await expect(referencePage(builtInProfile(id))).toMatchFileSnapshot(`../../docs/profiles/${id}.md`);
  });

  test('has a valid template that needs no fixes, and whose prompts can be left out', () => {
    const doc = newFindingAid(builtInProfile(id));
    const template = [id, data.extends ?? 'ead2002'].map((name) => `templates/${name}.xml`).find(existsSync);
    expect(writeText(doc)).toBe(readFileSync(template, 'utf8'));
    expect(validate(doc)).toEqual([]);
    expect(withoutItsPrompts(doc)).not.toContain('prompt');
  });

  test.skipIf(!hasShared)('has a template that libxml2 accepts without its prompts', () => {
    expect(libxml2Fault(withoutItsPrompts(newFindingAid(builtInProfile(id))))).toBeUndefined();
  });
});

describe('a house profile', () => {
  test('adds rules and term lists, and changes or switches off others', () => {
    const profile = house({
      extends: 'uma',
      terms: { umabroad: ['Farming', 'Trade'] },
      rules: {
        'uma/identifier-analog': false,
        'uma/type': { values: ['guide'], severity: 'error' },
        donor: { at: 'archdesc', needs: 'acqinfo//persname', section: '4', severity: 'warning' },
      },
    });
    const xml = writeText(filledTemplate('uma')).replace(
      '<unitid countrycode="US" encodinganalog="identifier"',
      '<unitid countrycode="US"',
    );
    expect(validate(read(xml), profile).map(({ rule, severity, source }) => [rule, severity, source])).toEqual([
      ['uma/type', 'error', 'UMA, Table 2; changed by Mill'],
      ['mill/donor', 'warning', 'Mill, 4'],
      ['uma/broad-term-listed', 'error', 'UMA, Table 2'],
    ]);
  });

  test('in the manual loads', () => {
    const [, json] = /```json\n([^]*?)```/.exec(readFileSync('docs/house-profiles.md', 'utf8'));
    expect(readHouseProfile(json).rules.size).toBeGreaterThan(100);
  });

  test.each([
    [{ format: 2 }, '“format”: This Fondly reads format 1.'],
    [{ name: undefined }, '“name”: This key is missing.'],
    [{ rulez: {} }, '“rulez”: There is no such key'],
    [{ id: 'uma' }, '“id”: “uma” is a built-in profile'],
    [{ extends: 'utah' }, '“extends”: “utah” is not one of'],
    [{ recognize: 'a[' }, '“recognize”: The square brackets'],
    [{ rules: { a: { at: 'did', needs: 'titel' } } }, '“rules.a.needs”: EAD 2002 has no element “titel”.'],
    [{ rules: { a: { at: 'did', needs: 'head', severity: 'fatal' } } }, '“rules.a.severity”: Expected'],
    [{ rules: { a: { at: 'did' } } }, '“rules.a”: The rule asks for nothing'],
    [{ rules: { a: { needs: 'head' } } }, '“rules.a.at”: This key is missing'],
    [{ rules: { a: { at: 'p', pattern: '(' } } }, '“rules.a.pattern”: “(” is not a regular expression.'],
    [{ rules: { a: { at: 'p', attribute: 'color' } } }, '“rules.a.attribute”: EAD 2002 does not give “p”'],
    [{ rules: { a: { at: 'c', attribute: 'level', default: 'box' } } }, '“rules.a.default”'],
    [{ rules: { a: { at: 'p', terms: 'words' } } }, '“rules.a.terms”'],
    [{ rules: { a: { at: 'p', check: 'spelling' } } }, '“rules.a.check”'],
    [{ extends: 'uma', rules: { sponsor: false } }, '“rules.sponsor”: “uma” has no such rule. Write “uma/sponsor”.'],
    [{ rules: { 'ead2002/stray-text': false } }, 'grammar cannot be changed'],
  ])('with the mistake %j is refused by its key', (rest, message) => {
    expect(() => house(rest)).toThrow(message);
  });
});

test.each(['uma', 'lc', 'buffalo', 'harvard', 'dacs'])('a finding aid under %s is recognized', (id) => {
  expect(suggestProfile(filledTemplate(id)).id).toBe(id);
});

test('a finding aid with no signs gets no suggestion', () => {
  expect(suggestProfile(read(findingAid()))).toBeUndefined();
});

test.each([
  ['uma', 'UU_MS7.xml'],
  ['harvard', 'hou00001.xml'],
  ['lc', undefined],
])('under %s the file is called %s', (id, name) => {
  expect(fileNameFor(filledTemplate(id), builtInProfile(id))).toBe(name);
});

describe('my repository', () => {
  const repository = {
    format: 1,
    name: 'Mill & Co. Archive',
    division: 'Maps',
    countryCode: 'us',
    agencyCode: 'UU',
    address: '1 Weir Lane\nMill Town',
    language: 'fre',
    access: 'Open.\nAsk first.',
  };

  test.each(BUILT_IN.map(({ id }) => id))('fills a valid finding aid under %s', (id) => {
    const doc = read(writeText(newFindingAid(builtInProfile(id), repository)));
    const root = rootOf(doc);
    expect(validate(doc)).toEqual([]);
    expect(textAt(root, '//publicationstmt/address')).toBe('1 Weir Lane Mill Town');
    expect(textAt(root, '//accessrestrict')).toMatch(/Open\. Ask first\.$/);
    expect(textAt(root, 'archdesc/did/repository')).toContain('Maps');
    expect(valueAt(root, '//eadid', 'mainagencycode')).toBe(id === 'buffalo' ? 'UU' : 'US-UU');
  });
});

test.each([
  ['buffalo', 'uma'],
  ['uma', 'buffalo'],
  ['uma', 'lc'],
  ['harvard', 'uma'],
])('safe fixes take a file from %s toward %s, keep every word, and are done in one run', (from, to) => {
  const doc = filledTemplate(from);
  const profile = builtInProfile(to);
  const fixed = withSafeFixes(doc, profile);
  const words = (node) => plainText(node).match(/[\p{L}\p{N}]+/gu);
  expect(words(fixed)).toEqual(expect.arrayContaining(words(doc)));
  expect(validate(read(writeText(fixed)))).toEqual([]);
  expect(validate(fixed, profile).filter(({ fix }) => fix?.kind === 'fix')).toEqual([]);
  expect(
    rulesBroken(fixed, profile).filter((rule) =>
      /(title|date|extent)-analog|label$|-in-title|outside-title|numbered|doctype|namespace|order/.test(rule),
    ),
  ).toEqual([]);
});
