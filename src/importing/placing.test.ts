import { expect, test } from 'vitest';
import { rootOf } from '../document/describe.ts';
import { createElement, withAudience } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import { select, textAt } from '../document/selector.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { findingAid, read } from '../testing/documents.ts';
import { validate } from '../validation/validator.ts';
import { writeText } from '../xml/write.ts';
import { findingAidFrom } from './new-finding-aid.ts';
import { placing } from './placing.ts';

const note = (name, text) => createElement(name, [createElement('p', text)]);
const file = (title) =>
  createElement('c', [createElement('did', [createElement('unittitle', title)])], { attributes: { level: 'file' } });
const imported = (parts) => ({
  lines: [],
  header: {},
  overview: [],
  notes: [],
  components: [],
  notices: [],
  faults: [],
  ...parts,
});
const WHOLE = imported({
  header: {
    title: 'An inventory of the Roe papers',
    author: 'Ida Vale',
    sponsor: 'Hale Fund',
    publisher: 'Mill Press',
    address: ['1 Weir Road', 'Quarry Town'],
    date: 'May 2001',
    notes: ['Second printing', 'Revised later'],
  },
  overview: [createElement('unittitle', 'Roe papers'), createElement('unitdate', '1901-1950')],
  notes: [
    note('accessrestrict', 'Closed until 2060.'),
    note('scopecontent', 'Letters.'),
    note('scopecontent', 'Maps.'),
  ],
  components: [file('Postcards')],
});
const REPOSITORY = { format: 1, name: 'Hale Archives', address: 'Old Street\nOld Town', access: 'Open to all.' };

function made(id, parts) {
  const profile = builtInProfile(id);
  return withoutTemplate(complete(findingAidFrom(newFindingAid(profile, REPOSITORY), parts, profile)));
}

test.each(['ead2002', 'dacs', 'lc', 'uma', 'buffalo', 'harvard', 'archivesspace'])(
  'a new %s finding aid is valid, has every imported text, and no usual text that contradicts one',
  (id) => {
    const doc = made(id, WHOLE);
    const xml = writeText(doc);
    const parts = [...WHOLE.overview, ...WHOLE.notes, ...WHOLE.components].map((node) => node.textContent);
    for (const text of [...Object.values(WHOLE.header).flat(), ...parts]) expect(xml).toContain(text);
    expect(xml).not.toMatch(/Open to all|Old Town/);
    expect(select(rootOf(doc), 'archdesc/dsc/c')).toHaveLength(1);
    expect(validate(doc)).toEqual([]);
  },
);

test('a note for staff does not take the place of the one for readers', () => {
  const doc = made('dacs', imported({ notes: [withAudience(note('accessrestrict', 'Ask the donor.'), true)] }));
  expect(select(rootOf(doc), 'archdesc/accessrestrict').map(({ node }) => node.textContent)).toEqual([
    'Open to all.',
    'Ask the donor.',
  ]);
});

test('an existing finding aid keeps all that it says, and what differs is marked for review', () => {
  const profile = builtInProfile('ead2002');
  const before = read(
    findingAid('<accessrestrict><p>Open.</p></accessrestrict><scopecontent><p>Letters.</p></scopecontent>'),
  );
  const doc = complete(placing(before, WHOLE, { profile }));
  const texts = (selector) => select(rootOf(doc), selector).map(({ node }) => node.textContent);
  expect(texts('archdesc/did/unittitle')).toEqual([textAt(rootOf(before), 'archdesc/did/unittitle')]);
  expect(texts('archdesc/accessrestrict')).toEqual(['Open.', 'Closed until 2060.']);
  expect(texts('archdesc/scopecontent')).toEqual(['Letters.', 'Maps.']);
  expect(texts('archdesc/odd/p')).toEqual(expect.arrayContaining(['Title: Roe papers', 'Ida Vale']));
  expect(validate(doc, profile).map(({ rule }) => rule)).toEqual(['ead2002/to-review']);
});

test('an existing finding aid takes all the fields of a kind that it lacks, in their order', () => {
  const creators = ['Ann Roe', 'Jim Doe', 'Ida Vale'];
  const overview = creators.map((name) => createElement('origination', name));
  const doc = complete(placing(read(findingAid()), imported({ overview }), { profile: builtInProfile('ead2002') }));
  expect(select(rootOf(doc), 'archdesc/did/origination').map(({ node }) => node.textContent)).toEqual(creators);
  expect(select(rootOf(doc), 'archdesc/odd')).toEqual([]);
});
