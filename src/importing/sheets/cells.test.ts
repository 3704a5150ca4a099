import { describe, expect, test } from 'vitest';
import { imported, workbook } from '../../testing/sheets.ts';
import { countErrors, validate } from '../../validation/validator.ts';

/** A list with one column of numbers in a format, each in a row called "x". */
const formatted = (header, numFmt, ...values) =>
  workbook({
    rows: [['Title', header], ...values.map((value) => ['x', value])],
    cells: Object.fromEntries(
      values.flatMap((value, index) => (typeof value === 'number' ? [[`${index + 1},1`, { style: { numFmt } }]] : [])),
    ),
  });
const serial = (day) => (Date.parse(day) - Date.UTC(1899, 11, 30)) / 86_400_000;

describe('dates', () => {
  test.each([
    ['Title,Date\na,25/12/1930\nb,3/4/1931 - 5/4/1931', 'a #1930-12-25, b #1931-04-03/1931-04-05', []],
    ['Title,Start,End\na,3/4/1931,3/24/1931', 'a #1931-03-04/1931-03-24', []],
    ['Title,Date\na,25/12/1930\nb,12/25/1930\nc,3/4/1931', 'a #1930-12-25, b #1930-12-25, c #“3/4/1931”', [4]],
    [
      'Day,Month,Year,Title\n2,Feb,1931,a\n31,2,1931,b\n,,1932,c',
      'a #1931-02-02, b #“February 31, 1931”, c #1932',
      [3],
    ],
    ['Title,Start year,Start month,End year,End month\na,1930,3,1931,11', 'a #1930-03/1931-11', []],
    [
      'Title,Date,From,To\na,Harvest,1930-09,1930-10\nb,1930,1950,1951\nc,May 1931,1931-05-01,',
      'a #1930-09/1930-10, b #1930 #1950/1951, c #1931-05',
      [3],
    ],
    ['Title,Date,Bulk start,Bulk end\na,1900-1950,1920,1930', 'a #1900/1950 #1920/1930', []],
    ['Title,From,To\na,1931,1930', 'a #“1931-1930”', [2]],
    ['Title,Date\na,11324', 'a #“11324”', [2]],
  ])('%j', async (table, sketch, doubted) => {
    expect(await imported(table)).toMatchObject({ sketch, doubted });
  });

  test('an order of day and month that nothing settles is asked for', async () => {
    const table = 'Title,Date\na,3/4/1931';
    const { questions, sketch } = await imported(table);
    expect([questions.length, sketch]).toEqual([1, 'a #“3/4/1931”']);
    expect((await imported(table, { answers: { [questions[0].id]: 'day-first' } })).sketch).toBe('a #1931-04-03');
  });

  test.each([
    ['mmm-yy', [serial('1931-03-01')], 'x #1931-03'],
    ['dd/mm/yyyy', [serial('1931-03-04')], 'x #1931-03-04'],
    ['d-mmm', [serial('2020-03-04')], 'x #“4-Mar”'],
    ['m/d/yy', [serial('2024-03-04'), '1930'], 'x #“3/4/24”, x #1930'],
    ['m/d/yyyy', [1931, '1950s'], 'x #1931, x #1950/1959'],
    ['m/d/yyyy', [1931, '1904'], 'x #“1931 or 1905-04-14”, x #1904'],
  ])('a cell in the format %s: %j', async (format, values, sketch) => {
    expect((await imported(await formatted('Date', format, ...values))).sketch).toBe(sketch);
  });

  test.each([
    ['years', 'x #1931'],
    ['days', 'x #1905-04-14'],
  ])('a day of 1905 by itself is asked about: %s', async (answer, sketch) => {
    expect((await imported(await formatted('Date', 'm/d/yyyy', 1931), { answers: { 'years:1': answer } })).sketch).toBe(
      sketch,
    );
  });
});

describe('containers', () => {
  test.each([
    ['Folder,Title\n1-Mar,a\nApr-45,b\n7,c', {}, 'a @1-3, b @4-45, c @7', 0],
    ['Box-Folder,Title\n2-Mar,a\n14-2,b', {}, 'a @2-Mar, b @14/2', 1],
    ['Box-Folder,Title\n2-Mar,a\n14-2,b', { 'days:0': 'month-first' }, 'a @3/2, b @14/2', 1],
    ['Box/Folder,Title\n1:02:00 PM,a', {}, 'a @13/2', 0],
  ])('%j %j', async (table, answers, sketch, questions) => {
    const result = await imported(table, { answers });
    expect([result.sketch, result.questions.length]).toEqual([sketch, questions]);
  });

  test('a number is what its format shows', async () => {
    expect((await imported(await formatted('Box', '"OV "00', 3))).sketch).toBe('x @OV 03');
  });
});

test('italics, links and merged cells survive, and errors do not', async () => {
  const { xml, doubted } = await imported(
    await workbook({
      rows: [
        ['Title', 'Restriction', 'Notes'],
        ['', 'Closed', 'Scan'],
        ['Port', null, '#REF!'],
      ],
      merges: [{ startRow: 1, endRow: 2, startCol: 1, endCol: 1 }],
      cells: {
        '1,0': { richText: [{ text: 'On ' }, { text: 'Tides ', font: { italic: true } }, { text: 'again' }] },
        '1,2': { hyperlink: { target: 'https://example.org/a' } },
      },
    }),
  );
  expect(xml).toContain('On <emph render="italic">Tides</emph> again');
  expect(xml).toContain('<extref href="https://example.org/a">Scan</extref>');
  expect([xml.match(/Closed/g).length, xml.includes('REF'), doubted]).toEqual([2, false, [3]]);
});

describe('templates', () => {
  const archivesSpace = (cells) =>
    `ArchivesSpace field code,title,hierarchy,${Object.keys(cells)}\n,A,1,${Object.values(cells).map((cell) => `"${cell.replaceAll('"', '""')}"`)}`;
  const atom = (cells) => `legacyId,levelOfDescription,title,${Object.keys(cells)}\n1,File,A,${Object.values(cells)}`;

  test.each([
    [
      archivesSpace({ dates_label: 'Copyright', begin: '1930', date_certainty: 'Inferred' }),
      '<unitdate datechar="copyright" certainty="inferred" normal="1930">',
    ],
    [
      archivesSpace({ number: '2', extent_type: 'linear_feet', dimensions: '3 cm' }),
      '<physdesc><extent>2 linear feet</extent> <dimensions>3 cm',
    ],
    [
      archivesSpace({ cont_instance_type: 'Audio', type_1: 'Carton', indicator_1: '4' }),
      '<container type="carton" label="Audio">4',
    ],
    [
      archivesSpace({ l_lang: 'Welsh', l_lang_2: 'fre' }),
      '<language langcode="wel">Welsh</language>, <language langcode="fre">French',
    ],
    [
      archivesSpace({ families_agent_header_1: 'Orr', families_agent_role_1: 'Subject' }),
      '<controlaccess><famname>Orr',
    ],
    [
      archivesSpace({ people_agent_header_1: 'Orr', people_agent_relator_1: 'Artist' }),
      '<origination label="creator"><persname role="artist">Orr',
    ],
    [
      archivesSpace({
        subject_1_term: 'Wales',
        subject_1_type: 'Geographic',
        subject_1_source: 'Library of Congress Subject Headings',
      }),
      '<geogname source="lcsh">Wales',
    ],
    [
      archivesSpace({ n_userestrict: 'Ask', l_userestrict: 'Copies', e_userestrict: '2040' }),
      '<head>Copies</head><p>Ask</p><p>This applies until 2040.',
    ],
    [
      archivesSpace({ n_odd: '<p>A <b>big</b> &amp; <emph render="loud">old</emph> one</p><p>x < y</p>' }),
      '<p>A <emph render="bold">big</emph> &amp; <emph render="italic">old</emph> one</p><p>x &lt; y',
    ],
    [archivesSpace({ level: 'Other Level', other_level: 'Accession' }), 'level="otherlevel" otherlevel="Accession"'],
    [
      atom({
        eventDates: 'NULL|Spring',
        eventTypes: 'Creation|Accumulation',
        eventStartDates: '1930-00-00|1931-03-01',
      }),
      '<unitdate datechar="accumulation" normal="1931-03-01">Spring</unitdate><unitdate normal="1930">1930<',
    ],
    [
      atom({ alternativeIdentifiers: 'X1|X2', alternativeIdentifierLabels: 'Old|Older' }),
      '<unitid type="alternative" label="Older">X2',
    ],
    [atom({ language: 'cy' }), '<language langcode="wel">Welsh'],
  ])('%s', async (table, markup) => {
    const { xml, doc } = await imported(table);
    expect(xml.replace(/> </g, '><')).toContain(markup.replace(/> </g, '><'));
    expect(countErrors(validate(doc))).toBe(0);
  });
});

test.each([
  ['Restricted?', 'Yes', '<accessrestrict><p>Restricted</p></accessrestrict>'],
  ['Closed', 'No', ''],
  ['Access', 'Yes', '<accessrestrict><head>Access</head><p>Yes</p></accessrestrict>'],
  ['Access', 'No', '<accessrestrict><head>Access</head><p>No</p></accessrestrict>'],
  ['Copyright', 'No', '<userestrict><head>Copyright</head><p>No</p></userestrict>'],
])('under “%s”, “%s” says what the header asks', async (header, cell, note) => {
  const { xml } = await imported(`Title,${header}\nTown,${cell}`);
  expect(xml.replace(/\n */g, '')).toContain(`</did>${note}</c`);
});
