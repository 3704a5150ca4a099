import { expect, test } from 'vitest';
import { agentsIn } from '../../description/agents.ts';
import { amountsIn } from '../../description/extents.ts';
import { nodeAt } from '../../document/element.ts';
import { publicCopy } from '../../publish/public-copy.ts';
import { posOf } from '../../testing/documents.ts';
import { converted, convertedAll, ead3, EAD3_NAMESPACE } from '../../testing/ead3.ts';
import { validate } from '../../validation/validator.ts';
import { readText } from '../../xml/read.ts';
import { writeText } from '../../xml/write.ts';

/** The result on one line, without its comments. */
const shown = (parts) =>
  converted(ead3(parts))
    .xml.replace(/<!--[^]*?-->| xlink:type="\w+"/g, '')
    .replace(/\s*\n\s*/g, '');

const named = (element, ...parts) =>
  `<${element}>${parts.map((part) => (Array.isArray(part) ? `<part localtype="${part[0]}">${part[1]}</part>` : `<part>${part}</part>`)).join('\n')}</${element}>`;

test.each([
  [
    named(
      'persname',
      ['surname', 'Orr'],
      ['forename', 'T. A. '],
      ['fullerForm', 'Tom Abel'],
      ['existDates', '1901-1950'],
    ),
    'Orr, T. A. (Tom Abel), 1901-1950',
  ],
  [named('persname', ['forename', 'Tom'], ['surname', 'Orr']), 'Tom Orr'],
  [named('persname', ['a', 'Orr, Tom,'], ['d', ' 1901-1950'], ['v', 'Diaries']), 'Orr, Tom, 1901-1950--Diaries'],
  [named('persname', ['a', 'Otto'], ['b', 'III']), 'Otto III'],
  [named('corpname', ['a', 'Hale Mill'], ['b', 'Dye House']), 'Hale Mill. Dye House'],
  [named('corpname', 'Hale Mill.', 'Dye House'), 'Hale Mill. Dye House'],
  [named('subject', 'Mills', 'Ohio', 'History'), 'Mills--Ohio--History'],
  [named('geogname', 'Ohio', 'Maps'), 'Ohio--Maps'],
  [named('persname', ['a', 'Orr, Tom'], ['d', '<date normal="1901/1950"/>']), 'Orr, Tom, 1901-1950'],
])('the parts of %s are joined', (name, text) => {
  expect(shown({ body: `<controlaccess>${name}</controlaccess>` })).toContain(`>${text}</`);
});

test('a name in prose stays apart from the words around it', () => {
  const body = '<odd><p>Near<geogname> <part>Hale</part> <part>Ohio</part> </geogname><date>1901</date></p></odd>';
  expect(shown({ body })).toContain('Near <geogname>Hale, Ohio</geogname> <date>1901</date>');
});

test('words with a tag of their own keep their place among the parts of a title', () => {
  const title =
    '<part>The</part><emph render="italic">Argo</emph><part>at sea</part><emph>1901</emph><part>, a log</part>';
  expect(shown({ body: `<odd><p><title>${title}</title></p></odd>` })).toContain(
    '<title>The <emph render="italic">Argo</emph> at sea <emph>1901</emph>, a log</title>',
  );
});

test('that a whole subject is a genre is kept', () => {
  const body = `<controlaccess>${named('subject', ['genre_form', 'Maps'])}</controlaccess>`;
  expect(converted(ead3({ body })).xml).toContain('part localtype="genre_form"');
});

test('each creator keeps their role and authority number', () => {
  const did = `<origination label="Creator"><persname relator="collector"><part identifier="n1" source="lcnaf">Orr, Tom</part></persname>${named('corpname', 'Hale Mill')}</origination>`;
  const { doc, xml } = converted(ead3({ did }));
  expect([0, 1].map((index) => agentsIn(nodeAt(doc, posOf(doc, 'origination', index)))[0].part)).toEqual([
    'collector',
    'creator',
  ]);
  expect(xml).toContain('<persname role="collector" source="lcnaf" authfilenumber="n1">');
});

const range = (from, to, attributes = '') =>
  `<unitdatestructured ${attributes}><daterange>${from ? `<fromdate standarddate="${from}">${from}</fromdate>` : ''}${to ? `<todate standarddate="${to}">${to}</todate>` : ''}</daterange></unitdatestructured>`;

test.each([
  [range(1901, 1910, 'unitdatetype="bulk"'), '<unitdate normal="1901/1910" type="bulk">1901-1910</unitdate>'],
  [range(1901), '<unitdate>1901-</unitdate>'],
  [range(1901, 1901), '<unitdate normal="1901">1901</unitdate>'],
  [
    `${range('1901-03', '1901-04')}<unitdate>March-April 1901</unitdate>`,
    '<unitdate normal="1901-03/1901-04">March-April 1901</unitdate>',
  ],
  [range('', 1910), '<unitdate>until 1910</unitdate>'],
  [range(1910, 1901), '<unitdate>1910-1901</unitdate>'],
  [range('1901-05', '1910-06'), '<unitdate normal="1901-05/1910-06">1901-05 to 1910-06</unitdate>'],
  [
    '<unitdatestructured><datesingle notbefore="1900" notafter="1905"/></unitdatestructured>',
    '<unitdate normal="1900/1905">between 1900 and 1905</unitdate>',
  ],
  [
    '<unitdatestructured><datesingle notbefore="1900">after 1900</datesingle></unitdatestructured>',
    '<unitdate>after 1900</unitdate>',
  ],
  [
    '<unitdatestructured><dateset><datesingle standarddate="1901">1901</datesingle><datesingle standarddate="1950">1950</datesingle></dateset></unitdatestructured>',
    '<unitdate normal="1901">1901</unitdate><unitdate normal="1950">1950</unitdate>',
  ],
  [`${range(1920, 1929)}<unitdate>1920s</unitdate>`, '<unitdate normal="1920/1929">1920s</unitdate>'],
  [
    `${range(1900, 1950)}<unitdate>1920</unitdate>`,
    '<unitdate normal="1900/1950">1900-1950</unitdate><unitdate>1920</unitdate>',
  ],
  [
    `${range(1900, 1950, 'unitdatetype="bulk"')}<unitdate>1900-1950</unitdate>`,
    '<unitdate normal="1900/1950" type="bulk">1900-1950</unitdate><unitdate>1900-1950</unitdate>',
  ],
])('the dates of %s', (did, dates) => {
  expect(shown({ did })).toContain(`</unittitle>${dates}</did>`);
});

const exported = (from, to, words) =>
  `${range(from, to, 'datechar="creation"')}<unitdate datechar="creation">${words}</unitdate>`;

test.each([
  [1915, 1925, 'circa 1920'],
  [1920, 1923, 'early 1920s'],
  [1870, 1899, 'late 19th century'],
  ['1901-03-02', '1901-04', 'March 2-April 1901'],
  [1901, 1902, 'Hilary term 1901 to Trinity term 1902'],
])('ArchivesSpace’s %s to %s, written as %j, is one date', (from, to, words) => {
  expect(shown({ did: exported(from, to, words) })).toContain(
    `</unittitle><unitdate datechar="creation" normal="${from}/${to}">${words}</unitdate></did>`,
  );
});

test.each([
  [1900, 1950, 'circa 1920'],
  [1900, 1950, '1920s'],
  [1915, 1925, '1920'],
  [1915, 1925, 'circa 1930'],
  [1900, 1950, 'undated'],
])('ArchivesSpace’s %s to %s, followed by %j, are two dates', (from, to, words) => {
  const did = exported(from, to, words);
  expect(shown({ did })).toContain(`>${from}-${to}</unitdate><unitdate datechar="creation">${words}<`);
  expect(converted(ead3({ did })).repairs.some(({ message }) => /both kept/.test(message))).toBe(words === 'undated');
});

const summary = (words, attributes = '') => `<physdesc localtype="container_summary" ${attributes}>${words}</physdesc>`;

const extent = (quantity, unit, coverage = 'whole', more = '') =>
  `<physdescstructured coverage="${coverage}" physdescstructuredtype="carrier">${quantity.startsWith('<') ? quantity : `<quantity>${quantity}</quantity>`}<unittype>${unit}</unittype>${more}</physdescstructured>`;

test.each([
  [extent('<quantity approximate="true">40</quantity>', 'slides'), [['approximately 40 slides']]],
  [extent('2', 'linear feet') + summary('4 boxes'), [['2 linear feet (4 boxes)']]],
  [extent('2', 'linear feet') + summary('(4 boxes)'), [['2 linear feet (4 boxes)']]],
  [extent('2', 'linear feet') + summary('4 boxes', 'audience="internal"'), [['2 linear feet'], []]],
  [
    `<physdescset parallel="true">${extent('2', 'linear feet')}${extent('4', 'boxes')}</physdescset>`,
    [['2 linear feet (4 boxes)']],
  ],
  [
    `<physdescset>${extent('2', 'reels', 'part')}${extent('4', 'boxes', 'part')}</physdescset>`,
    [['2 reels'], ['4 boxes']],
  ],
])('the extents of %s', (did, amounts) => {
  const { doc } = converted(ead3({ did }));
  expect(amounts.map((_, index) => amountsIn(nodeAt(doc, posOf(doc, 'physdesc', index))))).toEqual(amounts);
});

test.each([
  [
    { did: '<container localtype="box" label="Mixed Materials" containerid="3120001">1</container>' },
    '<container label="Mixed Materials [3120001]" type="box">1</container>',
  ],
  [
    {
      did: '<langmaterial><languageset><language langcode="rus"/><script scriptcode="Cyrl"/></languageset><descriptivenote><p>Some is faded.</p></descriptivenote></langmaterial>',
    },
    '<language scriptcode="Cyrl" langcode="rus">Russian</language>. Some is faded.',
  ],
  [
    { did: '<dao daotype="derived" href="https://example.org/a" linktitle="Scan" actuate="onrequest"/>' },
    '<dao xlink:href="https://example.org/a" xlink:title="Scan" xlink:actuate="onRequest">',
  ],
  [
    { did: '<abstract>Letters<footnote><p>Copies.</p></footnote></abstract>' },
    '<abstract>Letters</abstract><note><p>Copies.</p></note>',
  ],
  [
    { body: '<odd><head>See <ref href="https://example.org/">this</ref></head><p>x</p></odd>' },
    '<head>See this<extptr xlink:href="https://example.org/"></extptr></head>',
  ],
  [
    { body: '<legalstatus><p>Public records.</p></legalstatus>' },
    '<accessrestrict><legalstatus>Public records.</legalstatus></accessrestrict>',
  ],
  [
    { body: '<odd><p><quote>a</quote> "<quote>b</quote>"</p></odd>' },
    '<emph render="doublequote">a</emph> "<emph render="altrender" altrender="quote">b</emph>"',
  ],
  [
    {
      body: `<odd><chronlist><chronitem><datesingle>1901</datesingle><chronitemset>${named('geogname', 'Hale')}<event>Born</event><event>Named</event></chronitemset></chronitem></chronlist></odd>`,
    },
    '<eventgrp><event><geogname>Hale</geogname>: Born</event><event><geogname>Hale</geogname>: Named</event></eventgrp>',
  ],
  [
    {
      body: '<relations><relation relationtype="cpfrelation" href="https://example.org/n1"><relationentry localtype="persname">Orr, Tom</relationentry></relation></relations>',
    },
    '<persname authfilenumber="https://example.org/n1" role="associated name">Orr, Tom</persname>',
  ],
  [
    {
      body: '<relations><relation relationtype="resourcerelation" href="https://example.org/p"><relationentry>Orr papers</relationentry></relation></relations>',
    },
    '<p><extref xlink:href="https://example.org/p">Orr papers</extref></p></relatedmaterial>',
  ],
  [{ titles: '<author>Ann Roe</author><author>Tom Orr</author>' }, '<author>Ann Roe; Tom Orr</author>'],
])('%j arrives', (parts, markup) => {
  expect(shown(parts)).toContain(markup);
});

test('a note for staff about a public field stays apart from it', () => {
  const did = extent(
    '4',
    'boxes',
    'whole',
    '<descriptivenote audience="internal"><p>One is missing.</p></descriptivenote>',
  );
  expect(shown({ did })).toContain(
    '4 boxes</extent></physdesc><physdesc audience="internal">One is missing.</physdesc>',
  );
});

test('words for staff that cannot be marked take their line with them, and the report says so', () => {
  const { xml, repairs } = converted(
    ead3({ body: '<odd><p>Given by <emph audience="internal">Tom Orr</emph>.</p></odd>' }),
  );
  expect(xml).toContain('<p audience="internal">Given by <emph>Tom Orr</emph>.</p>');
  expect(repairs.filter(({ doubtful }) => doubtful)).toMatchObject([{ rule: 'ead3/audience', line: 5 }]);
});

test('an identifier for staff becomes a note for staff, which a public copy leaves out', () => {
  const marked = '<recordid audience="internal" instanceurl="https://staff.example/m1">';
  const { doc, xml, repairs } = converted(ead3().replace('<recordid>', marked));
  expect(xml).toContain('Identifier of this finding aid: m1');
  expect(xml).toContain('https://staff.example/m1');
  expect(writeText(publicCopy(doc))).not.toContain('m1');
  expect(validate(publicCopy(doc))).toEqual([]);
  expect(repairs.filter(({ doubtful }) => doubtful)).toMatchObject([{ rule: 'ead3/audience', line: 2 }]);
});

test('a note that is typed as internal stays for staff where EAD 2002 has no type', () => {
  expect(shown({ body: '<acqinfo localtype="internal"><p>Paid.</p></acqinfo>' })).toContain(
    '<acqinfo audience="internal">',
  );
});

test('a link to an element that loses its tag leads to the one around it', () => {
  const body = '<odd><p><persname id="a"><part id="b">Orr</part></persname> <ref target="b">Above</ref></p></odd>';
  expect(shown({ body })).toContain('<ref target="a">');
});

test('a change is reported once, with its count', () => {
  const { repairs } = converted(ead3({ did: extent('1', 'box') + extent('2', 'reels') }));
  expect(repairs.filter(({ rule }) => rule === 'ead3/overview').map(({ message }) => message)).toEqual([
    'A quantity and its unit became one extent. This was done in 2 places.',
  ]);
});

test.each([
  ['a prefix', (xml) => xml.replace(/<(\/?)/g, '<$1e:').replace('xmlns', 'xmlns:e')],
  ['no namespace', (xml) => xml.replace(/ xmlns="[^"]*"/, '')],
  ['the namespace for old elements', (xml) => xml.replace(EAD3_NAMESPACE, `${EAD3_NAMESPACE}undeprecated/`)],
  ['damage', (xml) => xml.replace('Guide', 'Guide & list')],
  ['a wrapper', (xml) => `<OAI-PMH><record><metadata>${xml}</metadata></record></OAI-PMH>`],
])('EAD3 with %s is converted', (_, change) => {
  const [aid, ...others] = convertedAll(
    change(ead3({ did: `<origination>${named('persname', 'Orr', 'Tom')}</origination>` })),
  );
  expect(others).toEqual([]);
  expect(aid.wasEad3).toBe(true);
  expect(aid.xml).toContain('<persname>Orr, Tom</persname>');
  expect(aid.xml).toContain('<eadid>m1</eadid>');
});

test('text that is in a missing file is not passed over', () => {
  const xml = `<!DOCTYPE ead [<!ENTITY hours SYSTEM "hours.xml">]>${ead3({ body: '<odd><p>&hours;</p></odd>' })}`;
  expect(() => converted(xml)).toThrow(/“hours.xml” is missing/);
});

test.each(['<ead xmlns="https://archivists.org/ns/ead/v4"><control/></ead>', '<ead><control/><archDesc/></ead>'])(
  '%s is named as EAD 4',
  (xml) => {
    expect(readText(xml).message).toMatch(/EAD 4/);
  },
);

test('a link whose words are its address becomes a pointer alone, where words cannot be linked', () => {
  const line = (words) =>
    shown({
      did: `<repository><corpname><part>Library</part></corpname><address><addressline><ref href="https://example.org/">${words}</ref></addressline></address></repository>`,
    });
  const pointer = '<extptr xlink:href="https://example.org/"></extptr>';
  expect(line('https://example.org/')).toContain(`<addressline>${pointer}</addressline>`);
  expect(line(' https://example.org/ ')).toContain(`<addressline>${pointer}</addressline>`);
  expect(line('Our site')).toContain(`<addressline>Our site${pointer}</addressline>`);
});

test('a second collection is refused with its place', () => {
  const xml = ead3().replace('</ead>', '\n<archdesc level="fonds"/></ead>');
  expect(() => converted(xml)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(/second <archdesc>/), place: { line: 6, column: 1 } }),
  );
});
