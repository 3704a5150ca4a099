import { expect, test } from 'vitest';
import { attribute } from '../../document/element.ts';
import { setFieldText } from '../../document/edits/fields.ts';
import { createState } from '../../document/state.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { applyEdits, findingAid, posOf, read } from '../../testing/documents.ts';
import { finishEdit } from './finish-edit.ts';

test.each([
  ['English', 'eng', 'Danish', 'dan'],
  ['English', 'eng', 'English, mostly', 'eng'],
  ['German', 'gmh', 'German.', 'gmh'],
])('the language %s (%s), retyped as “%s”, has the code %s', (name, code, text, expected) => {
  const doc = read(
    findingAid('', { did: `<langmaterial><language langcode="${code}">${name}</language></langmaterial>` }),
  );
  const pos = posOf(doc, 'language');
  const retype = (tr) => setFieldText(pos, text)(tr) ?? finishEdit(tr, builtInProfile('ead2002'));
  expect(attribute(applyEdits(createState(doc), retype).doc.nodeAt(pos), 'langcode')).toBe(expected);
});
