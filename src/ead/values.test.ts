import { expect, test } from 'vitest';
import { respellNormalDate } from './normal-date.ts';
import { isUri, toIdentifier, toToken, toUri } from './values.ts';

test.each([
  ['198106', '1981-06'],
  ['1897xxxx', '1897'],
  ['19230500', '1923-05'],
  ['1931-1934', '1931/1934'],
  ['1931 / 1934', '1931/1934'],
  ['1923-5-4', '1923-05-04'],
  ['1923-05-01-1924-06-02', '1923-05-01/1924-06-02'],
  ['198106/198207', '1981-06/1982-07'],
  ['1923/05/14', '1923-05-14'],
  ['undated', undefined],
  ['1923-31', '1923/1931'],
  ['1902/03', undefined],
  ['1950/', undefined],
  ['1934-1931', undefined],
])('the normalized date %s is respelled as %s', (value, better) => {
  expect(respellNormalDate(value)).toBe(better);
});

test.each([
  ['100%.pdf', '100%25.pdf'],
  ['x[1].pdf', 'x%5B1%5D.pdf'],
  ['a#b#c', 'a#b%23c'],
  ['1a:b/c', '1a%3Ab/c'],
  ['http://a:b/c', 'http://a%3Ab/c'],
  ['http://example.org/a%20b é', 'http://example.org/a%20b é'],
])('the address %s becomes %s', (address, uri) => {
  expect(toUri(address)).toBe(uri);
  expect(isUri(uri)).toBe(true);
});

test('tokens and ids keep what they can', () => {
  expect(toToken(' box / folder ', 'dtd')).toBe('box_folder');
  expect(toIdentifier('1:a', 'dtd')).toBe('_1:a');
  expect(toIdentifier('a:b', 'schema')).toBe('a_b');
});
