import { describe, expect, test } from 'vitest';
import { toNormal } from '../ead/dates/span.ts';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { accessPointsOf, mainEntryOf, originatorsOf } from './agents.ts';
import { isForStaff } from './audience.ts';
import { datesText, locationsText, titleText } from './captions.ts';
import { locationText } from './containers.ts';
import { callNumberOf, repositoryCountryOf } from './identifiers.ts';
import { Locator } from './locator.ts';
import { unitSpan } from './titles.ts';
import { asRead } from './wording.ts';

const unitOf = (did, body = '') => {
  const doc = read(findingAid(body, { did }));
  return doc.nodeAt(posOf(doc, 'archdesc'));
};
const dated = (title) => title.replace(/\{/g, '<unitdate>').replace(/\}/g, '</unitdate>');

test.each([
  ['Letters, {1904}', 'Letters', '1904'],
  ['Letters {1904}.', 'Letters', '1904'],
  ['Letters ({1904})', 'Letters', '1904'],
  ['Letters, {1901}-{1905}', 'Letters', '1901-1905'],
  ['Letters, {1901}?', 'Letters', '1901?'],
  ['Letters, ca. {1901}', 'Letters', 'ca. 1901'],
  ['Letters [{1901}]', 'Letters', '[1901]'],
  ['Papers, {1900-1950} (bulk {1920-1930})', 'Papers', '1900-1950, bulk 1920-1930'],
  ['Roe, Ann, 1930-, {1950}', 'Roe, Ann, 1930-', '1950'],
  ['Election of {1904}', 'Election of 1904', ''],
  ['Election of {1904}, {1903-1905}', 'Election of 1904', '1903-1905'],
  ['Wahl von {1904}', 'Wahl von 1904', ''],
  ['Letter, May 3, {1904}', 'Letter, May 3, 1904', ''],
  ['Maps (copies, {1904})', 'Maps (copies, 1904)', ''],
  ['The {1904} flood', 'The 1904 flood', ''],
])('the title “%s” is “%s”, dated “%s”', (title, words, dates) => {
  const unit = unitOf(`<unittitle>${dated(title)}</unittitle>`);
  expect([titleText(unit), datesText(unit)]).toEqual([words, dates]);
});

test.each([
  ['<unitdate type="bulk">1920</unitdate>', 'bulk 1920'],
  ['<unitdate label="Bulk Dates" type="inclusive">1920</unitdate>', 'bulk 1920'],
  ['<unitdate type="bulk">predominant 1920</unitdate>', 'predominant 1920'],
  ['<unitdate certainty="circa">1920</unitdate>', 'circa 1920'],
  ['<unitdate certainty="approximate">ca. 1920</unitdate>', 'ca. 1920'],
  ['<unitdate certainty="inferred">1920</unitdate>', '[1920]'],
  ['<unitdate datechar="digitized">2019</unitdate>', 'Digitized: 2019'],
  ['<unitdate label="Covering dates">1920</unitdate>', '1920'],
  ['<unitdate normal="1901/1950"/>', '1901-1950'],
  ['<physdesc><extent>40 slides</extent><extent>1 tray</extent></physdesc>', '40 slides; 1 tray'],
  [
    '<physdesc><extent unit="ft.">2</extent> <extent altrender="carrier">4 boxes</extent></physdesc>',
    '2 ft. (4 boxes)',
  ],
  ['<physdesc><extent unit="ft.">2 boxes</extent></physdesc>', '2 boxes'],
  ['<origination label="source"><persname role="dnr">Vane, Ida</persname></origination>', 'Vane, Ida (donor)'],
  [
    '<langmaterial><language langcode="wel"/><language scriptcode="Latn">Latin</language></langmaterial>',
    'Welsh, Latin script',
  ],
])('%s reads “%s”', (field, words) => {
  expect(asRead(unitOf(field).child(0).child(0))).toBe(words);
});

test('the span of a unit leaves out dates of other things, and a placeholder', () => {
  const unit = unitOf(
    '<unitdate normal="0000/0000">1931-1940</unitdate><unitdate label="Date of accession">2019</unitdate>',
  );
  expect(toNormal(unitSpan(unit))).toBe('1931/1940');
});

describe('who did what', () => {
  test.each([
    ['<origination label="Donor"><persname role="creator">A</persname></origination>', 'donor'],
    ['<origination label="Collected by"><persname>A</persname></origination>', 'collector'],
    ['<origination><persname role="Photographer (pht)">A</persname></origination>', 'creator'],
    ['<origination><corpname role="pbl">A</corpname></origination>', 'contributor'],
    ['<origination><persname encodinganalog="600">A</persname></origination>', 'subject'],
  ])('%s is a %s', (did, part) => {
    expect(originatorsOf(unitOf(did))[0].part).toBe(part);
  });

  test.each([
    ['<persname>A</persname>', undefined],
    ['<head>Correspondents</head><persname>A</persname>', 'added'],
    ['<head>Subjects</head><persname encodinganalog="700">A</persname>', 'added'],
    ['<persname role="photographer" encodinganalog="600">A</persname>', 'subject'],
    ['<persname encodinganalog="100, 600, 700" role="dpc">A</persname>', 'subject'],
  ])('the access point %s has the entry %s', (terms, entry) => {
    expect(accessPointsOf(unitOf('<unittitle/>', `<controlaccess>${terms}</controlaccess>`))[0].entry).toBe(entry);
  });

  test('the main entry is the first creator, before any collector, donor or added entry', () => {
    const names = ['role="dnr">A', 'role="col">B', 'encodinganalog="700">C', '>D'].map(
      (rest) => `<persname ${rest}</persname>`,
    );
    expect(mainEntryOf(unitOf(`<origination>${names.join('')}</origination>`)).textContent).toBe('D');
  });
});

test('the call number is neither an address, a link nor an accession number', () => {
  const others =
    '<unitid>/repositories/2/resources/9</unitid><unitid>ark:/1/x</unitid><unitid label="Accession no.">99-1</unitid>';
  expect(callNumberOf(unitOf(others))).toBeUndefined();
  expect(callNumberOf(unitOf(`${others}<unitid>MS 9</unitid>`)).textContent).toBe('MS 9');
});

test.each([
  ['<unitid repositorycode="CA-OONL"/>', 'CA'],
  ['<unitid repositorycode="MH-H"/>', undefined],
  ['<repository><address><addressline>Tarn, Ontario</addressline></address></repository>', 'CA'],
  ['<repository><address><addressline>Atlanta, Georgia</addressline></address></repository>', undefined],
])('with %s the repository is in %s', (did, country) => {
  expect(repositoryCountryOf(read(findingAid('', { did })).child(0))).toBe(country);
});

describe('where it is', () => {
  const containers = (text) =>
    text
      .split(', ')
      .filter(Boolean)
      .map((one) => one.replace(/^(\S+) (.*)/, '<container type="$1">$2</container>'))
      .join('');

  test.each([
    ['box 1, folder 2, folder 3', 'Box 1, Folder 2; Box 1, Folder 3'],
    ['box 1, folder 9, box 7, folder 2', 'Box 1, Folder 9; Box 7, Folder 2'],
    ['folder 2, box 1', 'Box 1, Folder 2'],
    ['box 1, folder 2, reel 5', 'Box 1, Folder 2; Reel 5'],
    ['box-folder 2/16', 'Box 2, Folder 16'],
    ['box Box 3', 'Box 3'],
  ])('“%s” is %s', (own, text) => {
    expect(locationsText(unitOf(containers(own)))).toBe(text);
  });

  test.each([
    [['box 1, folder 1', 'folder 2'], 'Box 1, Folder 2'],
    [['box 1, folder 1', 'carton 5, folder 1', 'folder 2'], 'Carton 5, Folder 2'],
    [['box 1, folder 6', 'box 9, folder 1', 'folder 7'], 'Box 1, Folder 7'],
    [['folder 3'], 'Folder 3'],
  ])('after %j the last row is in %s', (rows, text) => {
    const locator = new Locator();
    expect(
      rows.map((row) => locator.next(unitOf(containers(row)), undefined).locations.map(locationText)).at(-1),
    ).toEqual([text]);
  });
});

test.each([
  ['<odd audience="restricted"><p/></odd>', true],
  ['<odd xmlns:x="urn:x" x:audience="internal"><p/></odd>', true],
  ['<odd type="staff only"><p/></odd>', true],
  ['<acqinfo encodinganalog="5410_"><p/></acqinfo>', true],
  ['<odd audience="external" type="private papers"><p/></odd>', false],
])('%s is for staff: %s', (note, isHidden) => {
  expect(isForStaff(unitOf('<unittitle/>', note).child(1))).toBe(isHidden);
});
