import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { clientAnswering, inventedReply, NEVER_CANCELED } from '../testing/authorities.ts';
import { sharedPath } from '../testing/shared.ts';
import { search, variantFound } from './searching.ts';
import { ALL_VOCABULARIES, VOCABULARIES } from './vocabularies.ts';

const answerTo = (reply, query, options) =>
  clientAnswering(reply, options).client.ask({ words: 'wool', ...query }, NEVER_CANCELED);

const untilAborted = (_, { signal }) =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

describe.skipIf(!existsSync(sharedPath('authorities')))('recorded replies', () => {
  const recorded = (name, vocabulary, element) =>
    answerTo(() => readFileSync(sharedPath('authorities', name), 'utf8'), { vocabulary, element });

  test('LCNAF gives people by their authorized forms, with what tells them apart', async () => {
    const { headings, isPartial } = await recorded('loc-names.json', 'lcnaf');
    expect([headings.length, isPartial]).toEqual([17, false]);
    expect(new Set(headings.map(({ kind }) => kind.element))).toEqual(new Set(['persname']));
    expect(headings[0].address).toBe('http://id.loc.gov/authorities/names/n2022252011');
    expect(headings[0].details).toContain('Lawyers, College teachers');
    const valine = headings.find(({ label }) => label === 'Valine, John P., 1879-1937');
    expect(variantFound(valine, 'valim')).toBe('Pereira Valim, João, 1879-1937');
  });

  test('LCSH tells a place from a topic, and a subdivision is no heading', async () => {
    const { headings, isPartial } = await recorded('loc-subjects.json', 'lcsh');
    const kinds = Object.fromEntries(headings.map(({ label, kind }) => [label, kind.element]));
    expect([headings.length, isPartial]).toEqual([29, true]);
    expect(kinds['Benjamin Franklin Bridge (Philadelphia, Pa.)']).toBe('geogname');
    expect(kinds['Authority--Religious aspects--Baptists']).toBe('subject');
    expect(kinds).not.toHaveProperty(['Evidences, authority, etc.']);
  });

  test('LCGFT gives genres, and a record of another vocabulary is passed over', async () => {
    const { headings } = await recorded('loc-genre-forms.json', 'lcgft');
    expect(headings[1]).toMatchObject({ label: 'Folk songs', kind: { element: 'genreform' } });
    expect((await recorded('loc-languages.json', 'lcsh')).headings).toEqual([]);
  });

  test('FAST gives each record once, by its authorized form, in old and new replies', async () => {
    const [library, ...others] = (await recorded('fast-all.json', 'fast')).headings;
    expect(others).toEqual([]);
    expect(library).toMatchObject({
      label: 'Melville J. Herskovits Library of African Studies',
      address: 'http://id.worldcat.org/fast/521479',
      kind: undefined,
    });
    expect((await recorded('fast-form.json', 'fast', 'genreform')).headings).toMatchObject([
      { label: 'Exhibition catalogs', variants: ['Art exhibition catalogs'], kind: { element: 'genreform' } },
    ]);
    expect((await recorded('fast-personal.json', 'fast', 'persname')).headings[3].label).toBe('Markham, Pigmeat');
    expect((await recorded('fast-2015-topical.json', 'fast', 'subject')).headings[0]).toMatchObject({
      label: 'Vocabulary',
      address: 'http://id.worldcat.org/fast/1168328',
      variants: ['Word books', 'Words, Stock of'],
    });
  });

  test('AAT is read as XML and as JSON, and its error is not taken for an empty reply', async () => {
    expect((await recorded('aat.xml', 'aat')).headings[1]).toMatchObject({
      label: 'dollars (coins)',
      address: 'http://vocab.getty.edu/aat/300037280',
    });
    expect((await recorded('aat-2015.json', 'aat')).headings[0].label).toBe('photocopying');
    expect((await recorded('getty-error.json', 'aat')).failure).toBe('malformed');
  });

  test.each([
    ['loc-names-empty.json', 'lcnaf'],
    ['fast-empty.json', 'fast'],
    ['aat-empty.xml', 'aat'],
  ])('%s has no headings', async (name, vocabulary) => {
    expect(await recorded(name, vocabulary)).toEqual({ headings: [], isPartial: false });
  });
});

describe.each(ALL_VOCABULARIES)('%s', (vocabulary) => {
  const { name, service } = VOCABULARIES[vocabulary];

  test('is asked once for the same words, without cookies or a referrer', async () => {
    const { client, sent } = clientAnswering();
    for (const words of ['wool & #1', ' wool  & #1 ']) await client.ask({ vocabulary, words }, NEVER_CANCELED);
    expect(sent).toHaveLength(1);
    const { origin, pathname, hash } = new URL(sent[0].address);
    expect([origin + pathname, hash]).toEqual([service, '']);
    const { signal, ...options } = sent[0].options;
    expect(options).toEqual({ credentials: 'omit', referrerPolicy: 'no-referrer', cache: 'no-store' });
  });

  test('is not asked for signs alone', async () => {
    const { client, sent } = clientAnswering();
    expect((await client.ask({ vocabulary, words: '*?"' }, NEVER_CANCELED)).headings).toEqual([]);
    expect(sent).toEqual([]);
  });

  test.each(['', 'null', '{}', '<html>Sign in</html>', '{"hits":[1],"response":{"docs":[1]}}', '<sparql><results>'])(
    'cannot be read in “%s”',
    async (reply) => {
      const { message } = await answerTo(() => reply, { vocabulary });
      expect(message).toBe(`${name} sent an answer that Fondly cannot read.`);
    },
  );
});

test('each way to fail has its own message', async () => {
  const messageOf = async (reply, options) => (await answerTo(reply, { vocabulary: 'lcsh' }, options)).message;
  expect(await messageOf(inventedReply, { isOnline: false })).toMatch(/offline/);
  expect(await messageOf(() => Promise.reject(new TypeError()))).toBe('LCSH could not be reached.');
  expect(await messageOf(() => new Response('', { status: 403 }))).toBe('LCSH refused the search.');
  expect(await messageOf(() => new Response('', { status: 429 }))).toMatch(/too many requests/);
  expect(await messageOf(untilAborted, { patienceMs: 0 })).toBe('LCSH took too long to answer.');
});

test('a failure is not remembered', async () => {
  const replies = [() => 'Busy', inventedReply];
  const { client } = clientAnswering((address) => replies.shift()(address));
  const ask = () => client.ask({ vocabulary: 'lcgft', words: 'diaries' }, NEVER_CANCELED);
  expect((await ask()).failure).toBe('malformed');
  expect((await ask()).headings).toHaveLength(1);
});

test('canceling ends the request, and gives no answer', async () => {
  const { client, sent } = clientAnswering(untilAborted);
  const control = new AbortController();
  const answer = client.ask({ vocabulary: 'lcsh', words: 'wool' }, control.signal);
  control.abort();
  expect(await answer).toBeUndefined();
  expect(sent[0].options.signal.aborted).toBe(true);
  await client.ask({ vocabulary: 'lcsh', words: 'more' }, control.signal);
  expect(sent).toHaveLength(1);
});

test.each(['a" } DROP ALL #', 'a\\', 'a\\u0022 }', 'a\n"b', 'a\ud800'])(
  '“%s” stays inside SPARQL’s strings',
  async (words) => {
    const { client, sent } = clientAnswering();
    for (const own of ['wool', words]) await client.ask({ vocabulary: 'aat', words: own }, NEVER_CANCELED);
    const [plain, odd] = sent.map(({ address }) => new URL(address).searchParams.get('query'));
    const withoutStrings = (query) => query.replace(/"(?:[^"\\\n]|\\")*"/g, '""');
    expect(withoutStrings(odd)).toBe(withoutStrings(plain));
  },
);

test('a reply gives only plain text and the addresses of its own records', async () => {
  const hits = [
    { uri: 'javascript:alert(1)', aLabel: 'Wool' },
    { uri: 'http://id.loc.gov/authorities/subjects/sj1', aLabel: 'Wool for children' },
    { uri: 'http://id.loc.gov/authorities/subjects/sh1', aLabel: 'Laine\u0000 cardée\n<b>'.normalize('NFD') },
  ];
  const { headings } = await answerTo(() => JSON.stringify({ hits }), { vocabulary: 'lcsh' });
  expect(headings.map(({ label }) => label)).toEqual(['Laine cardée <b>']);
});

test('an author’s work is not offered as the author', async () => {
  const { headings } = await answerTo(inventedReply, { vocabulary: 'lcnaf', words: 'Hale, Miriam, 1871' });
  expect(headings.map(({ label }) => label)).toEqual(['Hale, Miriam, 1871-1950']);
});

test('a search falls back on the main heading, and puts the very words first', async () => {
  const query = { vocabulary: 'lcsh', words: 'Wool industry--Utah' };
  const { headings } = await search(clientAnswering().client, query, NEVER_CANCELED);
  expect(headings.map(({ label }) => label)).toEqual(['Wool industry', 'Wool industry--History']);
});

test('a heading that is crowded out of a search by keyword is sought by its start', async () => {
  const crowd = { count: 900, hits: [{ uri: 'http://id.loc.gov/authorities/names/n9', aLabel: 'Bank of Arcadia' }] };
  const { client } = clientAnswering((address) =>
    address.includes('keyword') ? JSON.stringify(crowd) : inventedReply(address),
  );
  const { headings } = await search(client, { vocabulary: 'lcnaf', words: 'Arcadia' }, NEVER_CANCELED);
  expect(headings.map(({ label }) => label)).toEqual(['Arcadia', 'Arcadia (Republic)', 'Bank of Arcadia']);
});
