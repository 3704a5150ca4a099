import { expect, test } from 'vitest';
import { rootOf } from '../../../document/describe.ts';
import { complete } from '../../../document/large/work.ts';
import { textAt } from '../../../document/selector.ts';
import { createState } from '../../../document/state.ts';
import { builtInProfile } from '../../../profiles/built-in.ts';
import { writeAt } from '../../../profiles/following.ts';
import { newFindingAid } from '../../../profiles/templates.ts';
import { validate } from '../../../validation/validator.ts';
import { thenFollowed, withoutFollowers } from './followed.ts';

const REPOSITORY = 'archdesc/did/repository/corpname';
const PUBLISHER = 'eadheader/filedesc/publicationstmt/publisher';

function publisherAfter(answers, template) {
  const profile = builtInProfile('uma');
  const doc = newFindingAid(profile);
  const { tr } = createState(doc);
  for (const [path, text] of Object.entries(answers)) writeAt(tr, path, text, profile);
  function* applying() {
    yield 1;
    return { doc: tr.doc, notice: '' };
  }
  const review = thenFollowed({ title: 'Answers', doc, groups: [], applying }, template, profile);
  return textAt(rootOf(complete(review.applying(new Set())).doc), PUBLISHER);
}

test('the header follows an answer about the collection', () => {
  expect(publisherAfter({ [REPOSITORY]: 'Hale Archives' }, 'uma')).toBe('Hale Archives');
});

test('an answer about the header itself stays', () => {
  expect(publisherAfter({ [REPOSITORY]: 'Hale Archives', [PUBLISHER]: 'Hale Press' }, 'uma')).toBe('Hale Press');
});

test('in a file that was opened, nothing follows', () => {
  expect(publisherAfter({ [REPOSITORY]: 'Hale Archives' }, undefined)).toBeFalsy();
});

function errorsOf(id) {
  const profile = builtInProfile(id);
  const doc = newFindingAid(profile);
  return {
    doc,
    errors: validate(doc, profile).filter(({ severity }) => severity === 'error'),
  };
}

test.each([
  ['uma', ['eadid', 'formal-title', 'title-date', 'filing-title', 'publisher']],
  ['buffalo', ['formal-title', 'filing-title', 'publisher']],
  ['harvard', ['header-title', 'title-page-title', 'title-page-repository']],
])('what will follow from the overview is not asked: %s', (id, rules) => {
  const { doc, errors } = errorsOf(id);
  const asked = withoutFollowers(errors, doc, id);
  const leftOut = errors.filter((error) => !asked.includes(error));
  expect(leftOut.map(({ rule }) => rule)).toEqual(rules.map((rule) => `${id}/${rule}`));
});

test('it is asked in a file that was opened, and when no answer about the overview is left to fill it', () => {
  const { doc, errors } = errorsOf('uma');
  expect(withoutFollowers(errors, doc, undefined)).toEqual(errors);
  const publisher = errors.filter(({ rule }) => rule === 'uma/publisher');
  expect(withoutFollowers(publisher, doc, 'uma')).toHaveLength(1);
});
