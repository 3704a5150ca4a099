import { expect, test } from 'vitest';
import { builtInProfile } from '../../../profiles/built-in.ts';
import { newFindingAid } from '../../../profiles/templates.ts';
import { partOf } from '../../../validation/checked-part.ts';
import { FindingIndex } from '../../../validation/finding-index.ts';
import { countErrors, validate } from '../../../validation/validator.ts';
import { adviceOn, countQuestions, errorsToAsk, exampleIn, fieldName } from './asked.ts';

const profile = builtInProfile('uma');
const doc = newFindingAid(profile);
const indexOf = (findings) => new FindingIndex(partOf(doc.nodeSize, findings));

test.each([
  ['uma', 5],
  [undefined, 0],
])('the count is that of the questions listed, without fields that follow: template %s', (template, following) => {
  const all = validate(doc, profile);
  const listed = errorsToAsk(indexOf(all), doc, template).flatMap(({ errors }) => errors);
  expect(listed).toHaveLength(countErrors(all) - following);
  expect(countQuestions(indexOf(all), doc, template, false)).toBe(listed.length);
});

test('an error with a proposal counts as a question once the proposal has been passed over', () => {
  const findings = indexOf([{ rule: 'a', severity: 'error', pos: 0, fix: { kind: 'proposal', label: 'Change' } }]);
  expect(countQuestions(findings, doc, undefined, true)).toBe(0);
  expect(countQuestions(findings, doc, undefined, false)).toBe(1);
});

test('fields with the same label and place have different names', () => {
  const names = [
    fieldName('Date', 'Header', 'The header needs a publication date.', 0, 1),
    fieldName('Date', 'Header', 'A change needs a date.', 0, 2),
    fieldName('Date', 'Header', 'A change needs a date.', 1, 2),
  ];
  expect(new Set(names).size).toBe(3);
});

test('an example does not say to delete the field', () => {
  expect(exampleIn('A person; delete this if there is none')).toBe('A person');
});

test.each([
  [{ message: 'Heading.' }, 'Change this in the text.'],
  [{ message: 'It is too long.' }, 'It is too long.'],
  [{ message: 'Heading.', fix: { kind: 'fix' } }, 'Fondly can do this for you. Go back to Fixes.'],
  [
    { message: 'It is odd.', fix: { kind: 'proposal' } },
    'It is odd. Fondly has a proposal for this. Go back to Proposals.',
  ],
])('an error without a field says what to do: %j', (finding, advice) => {
  expect(adviceOn({ rule: 'a', ...finding }, 'Heading.', profile)).toBe(advice);
});
