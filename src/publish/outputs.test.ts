import { decodeHTML } from 'entities/decode';
import { expect, test } from 'vitest';
import { locationsOf, locationText } from '../description/containers.ts';
import { complete } from '../document/large/work.ts';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { FORMATS } from './formats.ts';
import { listingLabels } from './label-texts.ts';
import { publicCopy } from './public-copy.ts';

const STAFF = 'audience="internal"';
const written = (format, body, did = '<unittitle>Papers</unittitle>', options = {}) =>
  complete(FORMATS[format].write(read(findingAid(body, { did })), options));

/** The data fields of a record other than its title, as in `100 1  $aRoe, Ann.` */
function fieldsOf(body, did) {
  const fields = written('marcxml', body, did).matchAll(
    /tag="(?!245)(\d+)" ind1="(.)" ind2="(.)">([^]*?)<\/datafield>/g,
  );
  const subfields = (xml) => xml.replace(/\s*<subfield code="(.)">(.*?)<\/subfield>\s*/g, '$$$1$2');
  return [...fields].map(([, tag, first, second, xml]) => decodeHTML(`${tag} ${first}${second} ${subfields(xml)}`));
}

test.each([
  ['<persname>King, Al, Jr., 1929-1968</persname>', '600 14 $aKing, Al,$cJr.,$d1929-1968.'],
  ['<persname>Anne II, Queen of Mars, 1900-1950</persname>', '600 04 $aAnne$bII,$cQueen of Mars,$d1900-1950.'],
  ['<persname>Doe, Jane (Jane Ann)</persname>', '600 14 $aDoe, Jane$q(Jane Ann)'],
  ['<persname>Doe, Paul (Photographer)</persname>', '600 14 $aDoe, Paul (Photographer)'],
  ['<persname>Don Wyman, 1904-1993</persname>', '600 04 $aDon Wyman,$d1904-1993.'],
  ['<persname>Roe, Al, 1835-1910. Tom</persname>', '600 14 $aRoe, Al,$d1835-1910.$tTom.'],
  ['<persname encodinganalog="700">Roe, Al, collector.</persname>', '700 1  $aRoe, Al,$ecollector.$4col'],
  ['<corpname role="ctb">Center for the Arts.</corpname>', '710 2  $aCenter for the Arts,$econtributor.$4ctb'],
  ['<corpname>Ohio. Dept. of Health</corpname>', '610 14 $aOhio.$bDept. of Health.'],
  ['<corpname>Roe Bros. Company</corpname>', '610 24 $aRoe Bros. Company.'],
  ['<corpname encodinganalog="611">Fair (2nd : 1893 : Troy)</corpname>', '611 24 $aFair$n(2nd :$d1893 :$cTroy)'],
  ['<title>The Times</title>', '630 44 $aThe Times.'],
  ['<list><item><subject source="Library of Congress Subject Headings">Cats</subject></item></list>', '650  0 $aCats.'],
])('in MARC, %s', (term, expected) => {
  expect(fieldsOf(`<controlaccess>${term}</controlaccess>`)).toEqual([expected]);
});

test.each([
  ['<origination><persname>Roe, Al</persname>, 1800-1880.</origination>', ['100 1  $aRoe, Al,$d1800-1880.']],
  [
    '<origination><persname>Roe, Al</persname><persname role="dnr">Roe, Al</persname></origination>',
    ['100 1  $aRoe, Al,$ecreator,$edonor.$4cre$4dnr'],
  ],
  ['<repository>A</repository><repository>B</repository>', ['852    $aA', '852    $aB']],
  ['<unitid type="isbn">1</unitid>', ['500    $aISBN: 1.']],
  ['<physdesc>Three boxes</physdesc>', ['300    $aThree boxes']],
  ['<physdesc label="Omvang" encodinganalog="300$a">3 dozen</physdesc>', ['300    $aOmvang: 3 dozen']],
])('in MARC, %s', (did, expected) => {
  expect(fieldsOf('', did)).toEqual(expected);
});

test.each([
  [
    '<accessrestrict><p>Open.</p><accessrestrict><head>Series 2</head><p>Closed.</p></accessrestrict></accessrestrict>',
    ['506    $aOpen.', '506    $aSeries 2: Closed.'],
  ],
  ['<accessrestrict><head>Series 2</head><p>Closed.</p></accessrestrict>', ['506    $aSeries 2: Closed.']],
  ['<accessrestrict><head>Subseries 2.1</head><p>Closed.</p></accessrestrict>', ['506    $aSubseries 2.1: Closed.']],
  [
    '<accessrestrict><head>Series II</head><p>Wet.</p><p>Closed.</p></accessrestrict>',
    ['506    $aSeries II: Wet.', '506    $aSeries II: Closed.'],
  ],
  [
    '<descgrp><head>Box 3 only</head><userestrict><p>No copies.</p></userestrict><odd><p>Wet.</p></odd></descgrp>',
    ['500    $aBox 3 only: Wet.', '540    $aBox 3 only: No copies.'],
  ],
  [
    '<odd><table><tgroup cols="2"><thead><row><entry>Closed</entry><entry>Open</entry></row></thead><tbody><row><entry/><entry>Box 1</entry></row><row><entry>Box 2</entry><entry/></row></tbody></tgroup></table></odd>',
    ['500    $aOpen: Box 1; Closed: Box 2.'],
  ],
  [
    '<odd><list><listhead><head01>Box</head01><head02>Closed until</head02></listhead><defitem><label>3</label><item>2040</item></defitem></list></odd>',
    ['500    $aBox: 3, Closed until: 2040.'],
  ],
  [
    '<odd><table><tgroup cols="3"><thead><row><entry>Count</entry><entry>Unit</entry><entry>Box</entry></row></thead><tbody><row><entry>Maps</entry><entry/><entry/></row><row><entry>5</entry><entry>rolls</entry><entry>1</entry></row></tbody></tgroup></table></odd>',
    ['500    $aMaps; Count: 5, Unit: rolls, Box: 1.'],
  ],
  ['<odd><p>It has:</p><list><item>a</item><item>b</item></list></odd>', ['500    $aIt has: a; b.']],
  [
    '<odd><p>See <ptr target="a"/></p></odd><dsc><c id="a"><did><unittitle>Deeds</unittitle></did></c></dsc>',
    ['500    $aSee Deeds.'],
  ],
])('in MARC, %s', (body, expected) => {
  expect(fieldsOf(body)).toEqual(expected);
});

test('the words around the name of a creator reach the records', () => {
  const did = '<origination>Attributed to <persname>Roe, Al</persname></origination>';
  expect(fieldsOf('', did)).toContain('500    $aAttributed to Roe, Al.');
  expect(written('dc', '', did)).toContain('<dc:description>Attributed to Roe, Al<');
});

test('a pointer to a staff-only part does not give away its caption', () => {
  const links = '<ptr target="a" title="secret"/><extref href="#a" title="secret"><emph>here</emph></extref>';
  const body = `<odd id="a" ${STAFF}><head>secret</head><p>x</p></odd><scopecontent><p>See ${links}</p></scopecontent>`;
  const outputs = ['html', 'marcxml', 'dc'].map((format) => written(format, body));
  expect([...outputs, writeText(publicCopy(read(findingAid(body))))].join()).not.toContain('secret');
});

const file = (title, containers, attributes = '') => {
  const fields = Object.entries(containers).map(([type, number]) => `<container type="${type}">${number}</container>`);
  return `<c ${attributes}><did><unittitle>${title}</unittitle>${fields.join('')}</did></c>`;
};
const folderLabels = (doc) => complete(listingLabels(doc, 'folder')).map(({ place, lines }) => `${place}: ${lines}`);

test('a folder does not fall into the box before when the one that named its box is for staff', () => {
  const body = `<dsc>${file('A', { box: 1, folder: 1 })}${file('B', { box: 77, folder: 1 }, STAFF)}${file('C', { folder: 2 })}</dsc>`;
  const labels = folderLabels(publicCopy(read(findingAid(body))));
  expect(labels).toEqual(['Box 1, Folder 1: A', 'Box [not shown], Folder 2: C']);
  expect(written('html', body)).toContain('[not shown]');
  expect(written('html', body)).not.toContain('>77<');
});

test('no folder is on a reel', () => {
  const body = `<dsc>${file('A', { box: 1, reel: 4 })}${file('B', { folder: 1 })}</dsc>`;
  expect(folderLabels(read(findingAid(body)))).toEqual(['Box 1, Folder 1: B']);
});

test('a folder with only dates is labeled with the title above it', () => {
  const body = `<dsc><c><did><unittitle>Minutes</unittitle></did>${file('<unitdate>1901</unitdate>', { folder: 1 })}</c></dsc>`;
  expect(folderLabels(read(findingAid(body)))).toEqual(['Folder 1: Minutes, 1901']);
});

test.each([
  ['<unitid>5</unitid><unitid type="negative_number">N-4</unitid>', 'Negative number: N-4'],
  ['<note label="Caution"><p>Nitrate</p></note>', 'CautionNitrate'],
  [
    '<repository><corpname>A</corpname> <subarea>B</subarea><address><addressline>C</addressline></address></repository>',
    'A, B',
  ],
  ['<materialspec type="scale">1:5</materialspec>', 'Scale: 1:5'],
  ['<origination label="Creator"><persname role="dnr">Roe</persname></origination>', 'Associated name: Roe (donor)'],
])('the page says what %s is', (field, expected) => {
  expect(written('html', `<dsc><c><did>${field}</did></c></dsc>`).replace(/<[^>]*>/g, '')).toContain(expected);
});

test('a profile can hide any note of the collection', () => {
  const display = { hide: 'archdesc/odd' };
  expect(written('html', '<odd><p>secret</p></odd>', undefined, { display })).not.toContain('secret');
});

test('the table has parallel titles, labels, and every line of the notes', () => {
  const titles = '<unittitle>Tide</unittitle><unittitle type="parallel">Marée</unittitle>';
  const notes = '<odd><list><item>a</item></list></odd><odd><p>b</p></odd>';
  const body = `<dsc><c><did>${titles}<physdesc label="Running time">9 min.</physdesc></did>${notes}</c></dsc>`;
  expect(written('csv', body)).toContain('Tide = Marée,,Running time: 9 min.,"a\nb"');
});

test('Dublin Core does not take a former owner for the source of acquisition', () => {
  const names = '<persname role="former owner">Roe, Ann</persname><persname role="donor">Orr, Tom</persname>';
  const record = written('dc', `<controlaccess>${names}</controlaccess>`);
  expect(record).toContain('Former owner: Roe, Ann');
  expect(record).toContain('Source of acquisition: Orr, Tom');
});

test('a labeled container without a parent, among some that have one, is a place of its own', () => {
  const containers =
    '<container id="a" type="box" label="Text">1</container><container id="b" type="folder" parent="a">2</container>' +
    '<container id="c" type="folder" label="Audio">7</container>';
  const doc = read(findingAid('', { did: containers }));
  expect(locationsOf(doc.nodeAt(posOf(doc, 'archdesc'))).map(locationText)).toEqual(['Box 1, Folder 2', 'Folder 7']);
});

test('labels can be made for some boxes only', () => {
  const row = (box) =>
    `<c><did><container type="box">${box}</container><container type="folder">2</container><unittitle>Deeds</unittitle></did></c>`;
  const body = `<dsc>${['1', '2', '03', '12', 'OV 7'].map(row).join('')}</dsc>`;
  const page = written('folder-labels', body, undefined, { boxes: '2-3, ov 7' });
  expect(page.match(/(?<=<b>)Box [^,]*/g)).toEqual(['Box 2', 'Box 03', 'Box OV 7']);
});

const SCAN = 'href="https://example.org/scan"';

test.each([
  `<dao ${SCAN} title="Scan" show="shownone"/>`,
  `<dao xmlns:xlink="http://www.w3.org/1999/xlink" xlink:${SCAN} xlink:show="none"/>`,
  `<scopecontent><p>See <extref ${SCAN} show="shownone">the map</extref>.</p></scopecontent>`,
  `<scopecontent><p>See <extptr ${SCAN} show="shownone"/>.</p></scopecontent>`,
  `<daogrp><resource label="a"/><daoloc label="b" ${SCAN}/><arc from="a" to="b" show="shownone"/></daogrp>`,
])('readers get no address that is not to be shown: %s', (body) => {
  const shown = body.replace(/show="\w+"/, 'show="new"');
  expect(written('html', shown)).toContain(SCAN);
  expect(written('marcxml', shown)).toContain('example.org/scan');
  for (const format of ['html', 'marcxml', 'dc']) expect(written(format, body)).not.toMatch(/example.org|Scan|Digital/);
});

test('the words of a link that is not to be shown stay, and so does its address in EAD', () => {
  const body = `<scopecontent><p>See <extref ${SCAN} show="shownone">the map</extref>.</p></scopecontent>`;
  for (const format of ['html', 'marcxml', 'dc']) expect(written(format, body)).toContain('See the map.');
  expect(writeText(publicCopy(read(findingAid(body))))).toContain(body);
});

test('a link for which no time of opening is given is followed on request', () => {
  expect(written('html', `<dao ${SCAN} actuate="actuatenone"/>`)).toContain(SCAN);
});

test('a folder does not seem to be in the box before, where the row that names its box is not displayed', () => {
  const row = (box, folder, marks = '') =>
    `<c${marks}><did>${box && `<container type="box">${box}</container>`}<container type="folder">${folder}</container></did></c>`;
  const list = `<dsc>${row('1', 1)}${row('2', 1, ' altrender="nodisplay"')}${row('', 2)}</dsc>`;
  expect(written('html', list)).toContain('>[not shown]</td><td class="container">2<');
  expect(writeText(publicCopy(read(findingAid(list))))).toContain(list);
});
