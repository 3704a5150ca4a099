import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { withGrammarFixes } from '../testing/at-once.ts';
import { findingAid, read } from '../testing/documents.ts';
import { validate } from '../validation/validator.ts';
import { writeText } from '../xml/write.ts';
import { reviewOfFindings } from './review.ts';
import { withRevision } from './revisions.ts';
import { beforeAndAfter } from './sketch.ts';

const reviewOf = (body, id) => {
  const doc = read(findingAid(body));
  const profile = builtInProfile(id.split('/')[0]);
  return reviewOfFindings(
    'Fixes',
    doc,
    validate(doc, profile).filter(({ rule }) => rule === id),
    profile,
  );
};
const list = (...titles) =>
  `<dsc>${titles.map((title) => `<c01><did><unittitle>${title}</unittitle></did></c01>`).join('')}</dsc>`;

test('a place that is left out stays as it is, and the notice counts the others', () => {
  const review = reviewOf(
    list(...['A', 'B', 'C'].map((title) => `${title}, <unitdate>1901</unitdate>`)),
    'uma/date-outside-title',
  );
  const [first, second] = review.groups[0].places;
  const after = beforeAndAfter(first.change()).flatMap(([change, text]) => (change < 0 ? [] : text));
  expect(after.join('')).toBe('Overview\nTitle: A\nDates: 1901');
  const { doc, notice } = complete(review.applying(new Set([second])));
  expect(
    writeText(doc)
      .match(/<unittitle[^>]*>[ABC][^<]*/g)
      .map((title) => title.split('>')[1]),
  ).toEqual(['A', 'B, ', 'C']);
  expect(notice).toBe('Fixed in 2 places.');
});

test('empty fields are not called fixes', () => {
  const { notice } = complete(reviewOf(list('A', 'B'), 'uma/component-date').applying(new Set()));
  expect(notice).toBe('Added 2 empty fields, still to be filled in.');
});

test.each(['harvard', 'uma', 'buffalo'])('a revision entry passes the rules of %s', (id) => {
  const profile = builtInProfile(id);
  const doc = read(findingAid());
  const rulesOf = (one) => validate(one, profile).map(({ rule }) => rule);
  const revised = withRevision(doc, 'Cleaned up.', profile, '2003-05-14');
  expect(writeText(revised)).toContain('<item>Cleaned up.</item>');
  expect(rulesOf(revised)).toEqual(rulesOf(doc));
});

test.each([
  [
    '<unittitle>A, <unitdate startYear="1893" endYear="1927">1893-27</unitdate></unittitle>',
    '<unittitle>A, <unitdate>1893-27</unitdate></unittitle>',
  ],
  [
    '<unittitle>A, <unitdate startYear="1850">early</unitdate></unittitle>',
    '<!-- Removed startYear: 1850 --><unittitle>A, <unitdate>early',
  ],
  ['<physloc audience="restricted">Vault</physloc>', '<physloc audience="internal">'],
  ['<unittitle>A <emph audience="internal">B</emph></unittitle>', '<emph audience="internal">B'],
  ['<date type="accession">2019</date>', '<unitdate datechar="accession">2019'],
])('the repair of %s loses nothing and adds no needless comment', (did, result) => {
  expect(writeText(withGrammarFixes(read(findingAid('', { did }))))).toContain(result);
});
