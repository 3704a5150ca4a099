import { expect, test } from 'vitest';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { isInternal } from './element.ts';
import { withDatesOutOfTitles } from './title-dates.ts';

test.each([
  ['internal', true],
  ['Internal ', true],
  ['external', false],
])('a date that leaves a title with the audience “%s” is for staff only: %s', (audience, hidden) => {
  const doc = read(
    findingAid('', { did: `<unittitle audience="${audience}">Wills, <unitdate>1901</unitdate></unittitle>` }),
  );
  expect(withDatesOutOfTitles(doc.nodeAt(posOf(doc, 'did'))).children.map(isInternal)).toEqual([hidden, hidden]);
});
