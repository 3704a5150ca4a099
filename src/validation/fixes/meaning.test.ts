import { expect, test } from 'vitest';
import { nodeAt } from '../../document/element.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { findingAid, posOf, read } from '../../testing/documents.ts';
import { OUTSIDE } from '../../description/surroundings.ts';
import { NAMED_FIXES } from './index.ts';

/** The kind of change that a fix offers at the last element `at` in `did`, and the text that it leaves in its place. */
function outcome(name, at, did) {
  const doc = read(findingAid('', { did }));
  const pos = posOf(doc, at, -1);
  const node = nodeAt(doc, pos);
  const fix = NAMED_FIXES[name]({ node, pos, around: OUTSIDE, profile: builtInProfile('uma') }, pos);
  const texts = [fix.change(node)].flat().map((part) => part.textContent);
  return `${fix.kind}: ${texts.join('')}`;
}

const title = (content) => `<unittitle>${content}</unittitle>`;
const LINK = 'href="https://a.example/"';

test.each([
  ['split-dates', 'unitdate', '<unitdate> 1901 and 1905 </unitdate>', ' 1901 and 1905 '],
  ['month-day-year', 'unitdate', '<unitdate> May 3, 1901 </unitdate>', ' 05/03/1901 '],
  ['remove-tag', 'extref', `<extref ${LINK}>map </extref>`, 'map (https://a.example/) '],
  ['replace-outside-link', 'extref', `<extref ${LINK}>map </extref>`, 'map (https://a.example/) '],
])('%s keeps the spaces that are inside the tag', (name, at, phrase, expected) => {
  expect(outcome(name, at, title(`Letters${phrase}from Peru`))).toBe(`proposal: ${expected}`);
});

test('splitting an extent keeps the space that is inside its tag', () => {
  const did = '<physdesc><extent>3 linear feet (6 boxes) </extent>of maps</physdesc>';
  expect(outcome('split-measures', 'extent', did)).toBe('proposal: 3 linear feet (6 boxes) ');
});

test('only a person makes the address of a link without words into text', () => {
  const did = `<unitid><extptr ${LINK}/>MS 4</unitid>`;
  expect(outcome('remove-tag', 'extptr', did)).toBe('question:  https://a.example/ ');
});

test('a language that is only a code does not run into the note that it joins', () => {
  const did = '<langmaterial><language langcode="eng"/></langmaterial><langmaterial>In English.</langmaterial>';
  expect(outcome('merge-languages', 'did', did)).toBe('fix: In English. ');
});

test('a date that starts with a comma gets no second one in the title', () => {
  const dates = '<unitdate>1942</unitdate><unitdate>, 1944-1946</unitdate>';
  expect(outcome('dates-into-title', 'did', title('Deeds') + dates)).toBe('fix: Deeds 1942, 1944-1946');
});

test('bulk dates come last in a title', () => {
  const dates = '<unitdate type="bulk">Bulk, 1901-1905</unitdate><unitdate>1890-1950</unitdate>';
  expect(outcome('dates-into-title', 'did', title('Roe Papers') + dates)).toBe(
    'fix: Roe Papers 1890-1950 Bulk, 1901-1905',
  );
});

test.each([
  [1901, 'fix'],
  [1905, 'proposal'],
])('taking 1901 out of one title and %d out of another is a %s', (year, kind) => {
  const did = title('Deeds, <unitdate>1901</unitdate>') + title(`Maps, <unitdate>${year}</unitdate>`);
  expect(outcome('dates-out-of-title', 'did', did)).toMatch(`${kind}:`);
});
