import { expect, test } from 'vitest';
import { FileNames } from './file-names.ts';

test.each([
  ['Café 1.xml', 'Café 1.xml'],
  ['mill.ead', 'mill.ead'],
  ['../a\\b:c?.xml', '_a_b_c_.xml'],
  ['mill. ', 'mill.xml'],
  ['..', 'finding-aid.xml'],
  ['AUX.xml', '_AUX.xml'],
  [`${'x'.repeat(300)}.xml`, `${'x'.repeat(70)}.xml`],
])('%s becomes %s', (wanted, name) => {
  expect(new FileNames().claim(wanted)).toBe(name);
});

test('names that a file system takes for the same are numbered', () => {
  const names = new FileNames();
  const claimed = ['é.xml', 'É.xml', 'e\u0301.xml', 'é (2).xml'].map((name) => names.claim(name));
  expect(claimed).toEqual(['é.xml', 'É (2).xml', 'é (3).xml', 'é (2) (2).xml']);
});
