import { expect, test } from 'vitest';
import { complete } from '../../document/large/work.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { clientAnswering, inventedReply, NEVER_CANCELED, wordsOfRequest } from '../../testing/authorities.ts';
import { bodyOf, findingAid, read } from '../../testing/documents.ts';
import { writeText } from '../../xml/write.ts';
import { distinctQuestions, surveying } from './access-points.ts';
import { askAll } from './asking.ts';
import { leftoversOf, reviewOfMatches } from './proposals.ts';

const listed = (terms, options) => findingAid(`<controlaccess>${terms}</controlaccess>`, options);

async function pass(xml, { reply = inventedReply, profile: id = 'ead2002', signal = NEVER_CANCELED, onRest } = {}) {
  const profile = builtInProfile(id);
  const { client, sent } = clientAnswering(reply);
  const survey = complete(surveying(read(xml), profile));
  const verdicts = new Map();
  const rests = [];
  await askAll(distinctQuestions(survey), {
    client,
    signal,
    rest: async () => {
      rests.push(sent.length);
      onRest?.();
    },
    onVerdict: ({ key }, verdict) => verdicts.set(key, verdict),
  });
  return {
    survey,
    rests,
    words: sent.map(({ address }) => wordsOfRequest(address)),
    verdicts: [...verdicts.values()],
    review: reviewOfMatches(survey, verdicts, profile),
    reasons: leftoversOf(survey, verdicts).map(({ reason }) => reason),
  };
}

test.each([
  ['<persname>Hale, Miriam, 1871-1950.</persname>', 'n00000001'],
  ['<name>Hale, Mim, 1871-1950</name>', 'n00000001'],
  ['<persname normal="Hale, Miriam, 1958-">Dr. Hale</persname>', 'n00000002'],
  ['<corpname>Hale Woolen Mill (Millbrook, Utah)</corpname>', 'n00000004'],
  ['<corpname source="lcnaf">First Wool Church</corpname>', 'n00000007'],
  ['<geogname source="lcsh">Millbrook (Utah)</geogname>', 'n00000005'],
  ['<geogname>Hale Creek (Utah)</geogname>', 'sh00000005'],
  ['<famname>Hale family</famname>', 'sh00000003'],
  ['<subject source="local">wool trade</subject>', 'sh00000001'],
  ['<subject>Wool industry -- History</subject>', 'sh00000002'],
  ['<subject source="fast">Wool industry</subject>', '1'],
  ['<genreform>Swatch books</genreform>', '300000001'],
])('%s matches %s', async (term, number) => {
  const [verdict] = (await pass(listed(term))).verdicts;
  expect(verdict.heading?.address.split('/').at(-1)).toBe(number);
});

test.each([
  ['<persname>Roe, Ann</persname>', /without dates it could be someone else’s/],
  ['<persname source="lcnaf">Roe, Ann</persname>', /without dates/],
  ['<persname>Hale, Miriam</persname>', /may or may not be the same/],
  ['<persname>Hale, Miriam, 1871-</persname>', /may or may not be the same/],
  ['<persname>Doe, John, 1900-</persname>', /several people/],
  ['<corpname>First Wool Church</corpname>', /nothing shows that it is the same one/],
  ['<geogname>Arcadia</geogname>', /several headings/],
  ['<geogname>Millbrook</geogname>', /may or may not/],
  ['<persname>Millbrook (Utah)</persname>', /as a place/],
  ['<subject>Wool industry--Utah</subject>', /all these subdivisions/],
  ['<subject>Zithers</subject>', /not found in LCSH, FAST or AAT/],
])('%s is left to a person', async (term, reason) => {
  const { review, reasons } = await pass(listed(term));
  expect(review.groups).toEqual([]);
  expect(reasons).toEqual([expect.stringMatching(reason)]);
});

test('nothing that is for staff is sent', async () => {
  const body = [
    '<controlaccess><subject audience="internal">a1</subject><subject>Weavers</subject>',
    '<corpname>a2 <subarea audience="internal">a3</subarea></corpname></controlaccess>',
    '<controlaccess audience="internal"><controlaccess><subject>a4</subject></controlaccess></controlaccess>',
    '<dsc><c audience="internal"><did><origination>a5</origination></did>',
    '<c><did><unittitle/></did><controlaccess><subject>Weavers</subject></controlaccess></c></c></dsc>',
  ].join('');
  const did = '<origination audience="internal"><persname>a6</persname></origination>';
  const { words, survey, review } = await pass(findingAid(body, { did }));
  expect([words, survey.exempt.staff, review.groups[0].places.length]).toEqual([['Weavers'], 6, 1]);
  expect((await pass(listed('<subject>Weavers</subject>', { root: ' audience="internal"' }))).words).toEqual([]);
});

test('terms that are settled, foreign, shared or in prose are not sent', async () => {
  const terms =
    '<p><subject>a</subject></p><subject authfilenumber="7">b</subject><subject source="mesh">c</subject>&d;<subject/>';
  const prolog = '<!DOCTYPE ead [<!ENTITY d "<subject>d</subject>">]>';
  const { words, survey } = await pass(listed(terms, { prolog }));
  expect([words, survey.exempt]).toEqual([[], { staff: 0, numbered: 1, foreign: 1, shared: 1 }]);
});

test('a vocabulary that the profile does not list is not asked', async () => {
  const { survey } = await pass(listed('<genreform>Diaries</genreform>'), { profile: 'buffalo' });
  expect(survey.points[0].question.vocabularies).toEqual(['aat']);
});

test('each term is asked once, with a rest between requests', async () => {
  const { words, rests } = await pass(
    listed('<subject>Weavers</subject><subject>weavers.</subject><genreform>Diaries</genreform>'),
  );
  expect([words.length, rests]).toEqual([2, [1]]);
});

const FOUR = listed(['Weavers', 'Wool industry', 'c', 'd'].map((words) => `<subject>${words}</subject>`).join(''));

test.each([
  [500, 2],
  [429, 1],
])('a service that answers %i is left alone after %i tries', async (status, tries) => {
  const { words, verdicts } = await pass(FOUR, { reply: () => new Response('', { status }) });
  expect(words).toHaveLength(tries);
  expect(verdicts.map(({ is }) => is)).toEqual(Array(4).fill('failed'));
});

test('stopping sends no more, and keeps what has come', async () => {
  const control = new AbortController();
  const { words, review, reasons } = await pass(FOUR, { signal: control.signal, onRest: () => control.abort() });
  expect([words, review.groups[0].places.length]).toEqual([['Weavers'], 1]);
  expect(reasons.at(-1)).toBe('It has not been looked up.');
});

test('words that stand beside a matching normalized form stay', async () => {
  const { review } = await pass(listed('<persname normal="Hale, Miriam, 1958-">Dr. Hale</persname>'));
  const { doc } = complete(review.applying(new Set()));
  expect(writeText(doc)).toMatch(/normal="Hale, Miriam, 1958-" source="lcnaf" authfilenumber="\S+">Dr. Hale</);
});

test('proposals are applied as they were shown, with exceptions', async () => {
  const did = '<origination>Hale, Miriam, 1871-1950</origination>';
  const { review } = await pass(listed('<subject>Wool trade</subject><subject>Weavers</subject>', { did }));
  expect(review.groups.map(({ title, kind }) => `${kind}: ${title}`)).toEqual([
    'proposal: The same heading in LCNAF',
    'proposal: Other wording in LCSH',
    'proposal: The same heading in LCSH',
  ]);
  const { doc, notice } = complete(review.applying(new Set(review.groups[2].places)));
  expect(notice).toBe('Added an authority number in 2 places.');
  expect(writeText(doc)).toMatch(/<origination><persname source="lcnaf" authfilenumber="\S+n00000001">Hale, Miriam/);
  expect(bodyOf(writeText(doc))).toMatch(/sh00000001">Wool industry<\/subject><subject>Weavers</);
});
