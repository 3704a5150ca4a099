import { expect, test } from 'vitest';
import { complete } from '../../../document/large/work.ts';
import { builtInProfile } from '../../../profiles/built-in.ts';
import { findingAid, read } from '../../../testing/documents.ts';
import { fixing } from '../../../validation/fixing.ts';
import { questionOf } from '../../../validation/questions.ts';
import { checkBytes } from '../../../validation/skimming/quick-check.ts';
import { validate } from '../../../validation/validator.ts';
import { writeText } from '../../../xml/write.ts';
import { withLanguagesSplit } from './languages.ts';

const UMA = builtInProfile('uma');
const BASE = builtInProfile('ead2002');
const noteIn = (doc) => /<langmaterial[^>]*>(.*)<\/langmaterial>/s.exec(writeText(doc))[1];
const tagged = (code, name) => `<language langcode="${code}">${name}</language>`;
const [ENGLISH, SPANISH] = [tagged('eng', 'English'), tagged('spa', 'Spanish')];

function answered(did, text) {
  const doc = read(findingAid('', { did: `<unittitle>Papers</unittitle>${did}` }));
  const finding = validate(doc, UMA).find(({ rule }) => rule === 'uma/language');
  return noteIn(complete(fixing(doc, [withLanguagesSplit(questionOf(doc, finding, UMA).answered(text), text)])));
}

test.each(['', '<langmaterial><language/></langmaterial>'])('each language of an answer is coded, from %j', (did) => {
  expect(answered(did, 'English and Spanish')).toBe(`${ENGLISH} and ${SPANISH}`);
  expect(answered(did, 'Chiefly in English, with some Spanish.')).toBe(`Chiefly in ${ENGLISH}, with some ${SPANISH}.`);
  expect(answered(did, 'English/Spanish/Elvish')).toBe(`${ENGLISH}/${SPANISH}/Elvish`);
  for (const text of ['English, not Spanish or French', 'Serbian (Latin)', 'Spanish and Castilian'])
    expect(answered(did, text)).not.toContain('langcode');
});

test('several languages under the code of one are reported, and split on request', () => {
  const did = `<unittitle>Papers</unittitle><langmaterial>${tagged('eng', 'English and Spanish')}</langmaterial>`;
  const doc = read(findingAid('', { did }));
  expect(checkBytes(Buffer.from(writeText(doc)), BASE).findings).toHaveLength(1);
  expect(noteIn(complete(fixing(doc, validate(doc, BASE))))).toBe(`${ENGLISH} and ${SPANISH}`);
  expect(validate(read(findingAid('', { did: did.replace('eng', 'mul') })), BASE)).toEqual([]);
});
