import { expect, test } from 'vitest';
import { runUnder } from '../app/draft/editing.ts';
import { nodeAt } from '../document/element.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { heading as marcHeading } from '../publish/marc/headings.ts';
import { headingOf } from '../testing/authorities.ts';
import { findingAid, posOf, read, stateOf } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { chooseHeading } from './choosing.ts';
import { keyOf, wordingOf } from './heading.ts';
import { targetAt } from './target.ts';

const MIRIAM = await headingOf('lcnaf', 'Hale, Miriam, 1871-1950');
const MILL = await headingOf('lcnaf', 'Hale Woolen Mill (Millbrook, Utah)');
const TOWN = await headingOf('lcnaf', 'Millbrook (Utah)');
const CONGRESS = await headingOf('lcnaf', 'Wool Growers’ Congress');
const WOOL = await headingOf('lcsh', 'Wool industry');
const HISTORY = await headingOf('lcsh', 'Wool industry--History');
const FAMILY = await headingOf('lcsh', 'Hale family');
const WEAVERS = await headingOf('lcsh', 'Weavers');
const DIARIES = await headingOf('lcgft', 'Diaries');
const SWATCHES = await headingOf('aat', 'swatch books');
const FAST_WOOL = await headingOf('fast', 'Wool industry');

function docAfter(xml, name, heading, { profile = 'ead2002', ...options } = {}) {
  const state = stateOf(xml);
  const chosen = { heading, profile: builtInProfile(profile), ...options };
  const result = runUnder(chosen.profile, state, chooseHeading(posOf(state.doc, name), chosen));
  return result.reason ?? result.doc;
}

/** What `pattern` finds in the result, with `#` for the address of the heading. */
function written(pattern, xml, name, heading, options) {
  const doc = docAfter(xml, name, heading, options);
  return typeof doc === 'string' ? doc : pattern.exec(writeText(doc))[1].replace(heading.address, '#');
}

const listed = (term) => findingAid(`<controlaccess>${term}</controlaccess>`);
const asTerm = (term, heading, options) =>
  written(/<controlaccess>(.*)<\/controlaccess>/, listed(term), /\w+/.exec(term)[0], heading, options);
const asCreator = (did, name, heading, options) =>
  written(/(<origination.*<\/origination>)/, findingAid('', { did }), name, heading, options);
const inProse = (text, name, heading) =>
  written(/<p>(.*)<\/p>/, findingAid(`<odd><p>${text}</p></odd>`), name, heading);

test.each([
  ['<subject>mim hale</subject>', MIRIAM, 'persname', 'lcnaf'],
  ['<persname/>', FAMILY, 'famname', 'lcsh'],
  ['<name>mill</name>', MILL, 'corpname', 'lcnaf'],
  ['<subject>town</subject>', TOWN, 'geogname', 'lcnaf'],
  ['<subject>journals</subject>', DIARIES, 'genreform', 'lcgft'],
  ['<occupation>weaver</occupation>', WEAVERS, 'occupation', 'lcsh'],
  ['<subject>swatches</subject>', SWATCHES, 'subject', 'aat'],
  ['<name>swatches</name>', SWATCHES, 'genreform', 'aat'],
  ['<genreform>wool</genreform>', FAST_WOOL, 'subject', 'fast'],
])('%s gets the form, the element, the source and the number', (term, heading, element, source) => {
  expect(asTerm(term, heading)).toBe(`<${element} source="${source}" authfilenumber="#">${heading.label}</${element}>`);
});

test('nothing that was said of the old heading stays, and all else does', () => {
  const old =
    '<persname id="a" audience="internal" role="collector" normal="Hale, M." rules="dacs" source="local" authfilenumber="7" encodinganalog="700">Hale</persname>';
  expect(asTerm(old, MILL)).toBe(
    `<corpname id="a" audience="internal" role="collector" source="lcnaf" authfilenumber="#" encodinganalog="710">${MILL.label}</corpname>`,
  );
});

test('an attribute that the new element cannot have is kept in a comment', () => {
  expect(asTerm('<persname role="donor">Wool</persname>', WOOL)).toMatch(
    /^<subject source="lcsh" [^>]*>Wool industry<\/subject><!-- Removed role: donor -->$/,
  );
});

test.each([
  ['corpname', '610', CONGRESS, '611'],
  ['corpname', '711', MILL, '710'],
  ['subject', '690', WOOL, '650'],
  ['subject', '650$a', WOOL, '650$a'],
  ['persname', '700', TOWN, '651'],
  ['subject', 'subject', MIRIAM, 'subject'],
  ['subject', 'subject', DIARIES, undefined],
])('the analog of a %s, %s, stays true', (element, analog, heading, expected) => {
  const term = asTerm(`<${element} encodinganalog="${analog}">x</${element}>`, heading);
  expect(/encodinganalog="(.*?)"/.exec(term)?.[1]).toBe(expected);
});

test('rules stay with the form that they made, unless the profile bars them beside a source', () => {
  const term = `<persname rules="rda">${MIRIAM.label}</persname>`;
  expect(asTerm(term, MIRIAM)).toContain('rules="rda"');
  expect(asTerm(term, MIRIAM, { profile: 'uma' })).not.toContain('rules');
});

test('the profile spells the source, and completes an element that is new', () => {
  const did = '<origination><persname>Hale</persname></origination>';
  expect(asCreator(did, 'persname', MIRIAM, { profile: 'lc' })).toContain('source="LCNAF"');
  expect(asTerm('<persname source="naf">Hale</persname>', MIRIAM)).toContain('source="naf"');
  expect(asTerm('<subject encodinganalog="subject">x</subject>', DIARIES, { profile: 'uma' })).toContain('"type"');
});

test('subdivisions stay, and then the number of the main heading is not given to the whole', () => {
  const term = '<subject authfilenumber="7">Wool trade -- Utah--History</subject>';
  expect(asTerm(term, WOOL)).toBe('<subject source="lcsh">Wool industry--Utah--History</subject>');
  expect(asTerm(term, WOOL, { dropsSubdivisions: true })).toMatch(/"#".*>Wool industry</);
  expect(asTerm(term, FAST_WOOL)).toBe('<subject>Wool industry--Utah--History</subject>');
  expect(asTerm(term, { ...WOOL, variants: ['Wool trade--Utah--History'] })).toMatch(/"#".*>Wool industry</);
  expect(asTerm('<subject>Wool--History</subject>', HISTORY)).toMatch(/"#">Wool industry--History</);
});

test('a role, a first capital and a final period stay', () => {
  expect(asTerm('<persname>Hale, Mim, collector, performer</persname>', MIRIAM)).toContain(
    `>${MIRIAM.label}, collector, performer<`,
  );
  expect(asTerm('<genreform>Swatch books.</genreform>', SWATCHES)).toContain('>Swatch books.<');
});

test('a name in a sentence keeps its words', () => {
  expect(inProse('By <name>Aunt Mim</name>.', 'name', MIRIAM)).toBe(
    `By <persname normal="${MIRIAM.label}" source="lcnaf" authfilenumber="#">Aunt Mim</persname>.`,
  );
  const did = '<origination><persname>Hale, Miriam</persname>, 1871-1950</origination>';
  expect(asCreator(did, 'persname', MIRIAM)).toContain('">Hale, Miriam</persname>, 1871-1950');
});

test('tags within a name stay, and bar an element that cannot hold them', () => {
  const term = '<corpname>Mill. <subarea>Dye house</subarea></corpname>';
  expect(asTerm(term, MILL)).toMatch(/normal=.*>Mill. <subarea>Dye house<\/subarea></);
  expect(asTerm(term, MIRIAM)).toBe('This is a person, which cannot hold the tags that are in these words.');
});

test('the role of a name does not become that of a title’s link', () => {
  const work = { ...MIRIAM, kind: { element: 'title', field: '30' } };
  expect(asTerm('<persname role="donor">x</persname>', work)).toMatch(/cannot keep the role/);
  expect(asTerm('<persname>x</persname>', work)).toMatch(/^<title /);
});

test('a creator cannot become a subject, and a jurisdiction is its government', () => {
  const did = '<origination encodinganalog="100"><persname>x</persname></origination>';
  expect(asCreator(did, 'persname', WOOL)).toBe('This is a subject, which cannot stand here.');
  expect(asCreator(did, 'persname', TOWN)).toMatch(/^<origination encodinganalog="110"><corpname /);
});

test('a creator gets its tag, and an overview its creator', () => {
  const tagged = `<origination><persname source="lcnaf" authfilenumber="#">${MIRIAM.label}</persname></origination>`;
  expect(asCreator('<origination>Mim Hale</origination>', 'origination', MIRIAM)).toBe(tagged);
  expect(asCreator('<unittitle>Papers</unittitle>', 'did', MIRIAM)).toBe(tagged);
});

test.each([
  [MIRIAM, 'persname', '600', '0', ''],
  [DIARIES, 'genreform', '655', '7', 'lcgft'],
  [FAST_WOOL, 'subject', '650', '7', 'fast'],
  [SWATCHES, 'subject', '650', '7', 'aat'],
])('the catalog record reads what was chosen (%#)', (heading, element, tag, thesaurus, code) => {
  const doc = docAfter(listed('<subject>x</subject>'), 'subject', heading);
  const field = marcHeading({ node: nodeAt(doc, posOf(doc, element)), roles: [] }, 'subject');
  const subfields = Object.fromEntries(field.subfields);
  expect([field.tag, field.indicators[1], subfields[2], subfields[0]]).toEqual([tag, thesaurus, code, heading.address]);
});

test.each([
  ['<controlaccess><subject>x</subject></controlaccess>', '', false],
  ['<controlaccess><subject audience="internal">x</subject></controlaccess>', '', true],
  ['<controlaccess><subject>x <ptr audience="internal"/></subject></controlaccess>', '', true],
  ['<odd type="staff only"><p><subject>x</subject></p></odd>', '', true],
  ['<controlaccess><subject>x</subject></controlaccess>', ' audience="internal"', true],
])('%s under <ead%s> is for staff: %s', (body, root, expected) => {
  const doc = read(findingAid(body, { root }));
  expect(targetAt(doc, posOf(doc, 'subject')).isForStaff).toBe(expected);
});

test('spellings of one heading are alike, and other dates or accents are not', () => {
  expect(keyOf('HALE,  Miriam, 1871–1950.')).toBe(keyOf('Hale, Miriam, 1871-1950'));
  expect(keyOf('Roe, Ann, 1900-')).not.toBe(keyOf('Roe, Ann, -1900'));
  expect(keyOf('Roe, José')).not.toBe(keyOf('Roe, Jose'));
  expect(wordingOf('Roe, Ann, 1950---Archives')).toEqual({
    main: 'Roe, Ann, 1950-',
    subdivisions: ['Archives'],
    roles: [],
  });
});
