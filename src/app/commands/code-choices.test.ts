import { expect, test } from 'vitest';
import { codesOf } from '../../ead/codes.ts';
import { matching } from '../ui/search.ts';
import { codeChoices } from './code-choices.ts';

function picked(attribute, query, current = undefined) {
  let code;
  const choices = codeChoices(attribute, current, (entry) => {
    code = entry?.code;
  });
  matching(choices, query)[0].run();
  return code;
}

test.each([
  ['countrycode', 'United States', 'US'],
  ['countrycode', 'united', 'US'],
  ['countrycode', 'usa', 'US'],
  ['countrycode', 'UK', 'GB'],
  ['countrycode', 'South Korea', 'KR'],
  ['countrycode', 'Niger', 'NE'],
  ['countrycode', 'Ireland', 'IE'],
  ['langcode', 'Spanish', 'spa'],
  ['langcode', 'Greek', 'gre'],
  ['langcode', 'deu', 'ger'],
  ['langcode', 'Engl', 'eng'],
  ['scriptcode', 'lat', 'Latn'],
  ['scriptcode', 'Han', 'Hani'],
])('%s: "%s" picks %s', (attribute, query, code) => {
  expect(picked(attribute, query)).toBe(code);
});

test.each(['countrycode', 'scriptcode'])('every %s is picked by its own code and by its own name', (attribute) => {
  const choices = codeChoices(attribute, undefined, () => undefined);
  for (const { code, name } of codesOf(attribute))
    for (const query of [code, name]) expect(matching(choices, query)[0].label).toBe(`${name} (${code})`);
});

test('Enter alone keeps the current code', () => {
  expect(picked('countrycode', '', 'NZ')).toBe('NZ');
});
