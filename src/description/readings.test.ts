import { expect, test } from 'vitest';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { isForStaff } from './audience.ts';
import { locationsText, titleWithDates } from './captions.ts';
import { numbersIn } from './containers.ts';
import { amountsIn } from './extents.ts';
import { callNumberOf } from './identifiers.ts';
import { languagesInText } from './languages.ts';
import { asRead } from './wording.ts';

function first(name, did, body = '') {
  const doc = read(findingAid(body, { did }));
  return doc.nodeAt(posOf(doc, name));
}

test.each([
  ['<extent unit="linear feet">2</extent> (<extent unit="boxes">4</extent>)', '2 linear feet (4 boxes)'],
  ['<extent type="linear_feet">3</extent>', '3 linear feet'],
  ['<extent unit="reels">two</extent>', 'two reels'],
  ['<extent unit="boxes">3 oversize</extent>', '3 oversize boxes'],
  ['<extent unit="oversize">3 oversize</extent>', '3 oversize'],
  ['<extent>1</extent><extent>volume</extent>', '1 volume'],
  ['<extent label="Digital" unit="GB">4</extent>', 'Digital: 4 GB'],
])('%s is one amount', (given, expected) => {
  const physdesc = first('physdesc', `<physdesc>${given}</physdesc>`);
  expect([asRead(physdesc), amountsIn(physdesc)]).toEqual([expected, [expected]]);
});

test.each([
  ['<physdesc><dimensions unit="cm">20 x 30</dimensions></physdesc>', '20 x 30 cm'],
  ['<physdesc><dimensions type="height" unit="in.">5</dimensions></physdesc>', 'Height: 5 in.'],
  ['<physdesc>2 boxes<lb/>1 tube</physdesc>', '2 boxes; 1 tube'],
  ['<physdesc><extent>12</extent> <genreform>maps</genreform></physdesc>', '12 maps'],
  ['<unitdate type="bulk">(1920-1930)</unitdate>', '(bulk 1920-1930)'],
  ['<unitdate normal="1950/9999"/>', '1950-'],
  ['<unitdate calendar="hebrew">5660</unitdate>', '5660 (Hebrew calendar)'],
  ['<unitdate label="ehri_cleaned_date">1940</unitdate>', '1940'],
  ['<repository><subarea>Music Division</subarea> State Library</repository>', 'Music Division, State Library'],
  ['<abstract>Work at the<corpname>Arboretum</corpname></abstract>', 'Work at the Arboretum'],
  ['<langmaterial><language langcode="yid" scriptcode="Hebr"/></langmaterial>', 'Yiddish (Hebrew script)'],
])('%s reads “%s”', (did, expected) => {
  expect(asRead(first(/\w+/.exec(did)[0], did))).toBe(expected);
});

test.each([
  ['Chiefly in English; some materials in French and Italian.', ['eng', 'fre', 'ita']],
  ['Materials are in German. The finding aid is in English.', ['ger']],
  ['Letters of German settlers', []],
])('the languages in “%s”', (text, codes) => {
  expect(languagesInText(text)).toEqual(codes);
});

test.each([
  [{ 'box-folder': '1.5-1.7' }, 'Box 1, Folder 5-7'],
  [{ 'box-folder': '1.5-2.3' }, 'Box-folder 1.5-2.3'],
  [{ boxes: '1-2', 'Fol.': '3' }, 'Box 1-2, Folder 3'],
  [{ box: '1', reel: '2', folder: '3' }, 'Box 1, Folder 3; Reel 2'],
])('the containers %j', (given, expected) => {
  const did = Object.entries(given).map(([type, number]) => `<container type="${type}">${number}</container>`);
  expect(locationsText(first('archdesc', did.join('')))).toBe(expected);
});

test.each([
  ['4 and 5', '4|5'],
  ['1 to 3', '1|2|3'],
  ['A08-A10', 'A08|A09|A10'],
  ['2004-12', '2004-12'],
  ['1 of 2', '1 of 2'],
])('the numbers in “%s”', (text, expected) => {
  expect(numbersIn(text).join('|')).toBe(expected);
});

test.each([
  ['Staff only', true],
  ['Internal note:', true],
  ['Staff', false],
  ['Unpublished', false],
])('a note headed “%s” is for staff: %s', (heading, expected) => {
  expect(isForStaff(first('odd', '<unittitle/>', `<odd><head>${heading}</head><p>a</p></odd>`))).toBe(expected);
});

test('an identifier of another type is not the call number', () => {
  const did = '<unitid type="isbn">1</unitid><unitid type="negative">2</unitid><unitid>MS 3</unitid>';
  expect(callNumberOf(first('archdesc', did)).textContent).toBe('MS 3');
});

test('a date that ends a title is not said twice', () => {
  const did = '<unittitle>Minutes, 1904</unittitle><unitdate>1904</unitdate>';
  expect(titleWithDates(first('archdesc', did))).toBe('Minutes, 1904');
});
