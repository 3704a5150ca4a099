import { expect, test } from 'vitest';
import { builtInProfile } from '../../profiles/built-in.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { validate } from '../validator.ts';

const note = (language) => `<langmaterial><language>${language}</language></langmaterial>`;
const folderIn = (language) => `<c01><did><unittitle>Letters and other papers</unittitle>${note(language)}</did></c01>`;

function repeatedLanguages(list) {
  const doc = read(findingAid(`<dsc>${list}</dsc>`, { did: note('English') }));
  return validate(doc, builtInProfile('buffalo')).filter(({ rule }) => rule === 'buffalo/component-language');
}

test('a component that repeats the language of the collection is found anywhere in a long list', () => {
  expect(repeatedLanguages(folderIn('Polish').repeat(300) + folderIn('English'))).toHaveLength(1);
  expect(repeatedLanguages(folderIn('English').repeat(300))).toHaveLength(300);
});
