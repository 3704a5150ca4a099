import { expect, test } from 'vitest';
import { tabulating, writingCsv } from '../../boxlist/exporting.ts';
import { rowsOf } from '../../boxlist/rows.ts';
import { writeWorkbook } from '../../boxlist/workbooks.ts';
import { complete } from '../../document/large/work.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { imported, workbook } from '../../testing/sheets.ts';
import { countErrors, validate } from '../../validation/validator.ts';

const CODES = 'ArchivesSpace field code,title,hierarchy';

/** "Town" is public, and "secret" is kept, but only for staff. */
function expectWithheld({ publicText, xml, doc }) {
  expect(publicText).toContain('Town');
  expect(publicText).not.toContain('secret');
  expect(xml).toContain('secret');
  expect(countErrors(validate(doc))).toBe(0);
}

test.each([
  'Staff notes',
  'Internal comments',
  'Notes (not for publication)',
  'Private note',
  "Archivist's notes",
  'Processing notes',
  'Box barcode',
  'Insurance value',
  'Donor contact',
  'Location (staff only)',
  'Description - internal',
  'Internal',
  'staffNote',
  'Office use only',
  'Notes (not for researchers)',
])('the column “%s” is for staff', async (header) => {
  expectWithheld(await imported(`Box,Title,${header}\n1,Town,secret`));
});

test.each([
  'Title,Publish\nTown,yes\nsecret,no',
  'Title,Publish\nTown,x\nsecret,',
  'Title,Public?\nTown,TRUE\nsecret,internal',
  'Title,Publish\nTown,Y\nsecret,ask first',
  'Title,Status\nTown,Published\nsecret,Draft',
  'Title,Confidential\nTown,\nsecret,medical',
  'Title,Suppress (Y/N)\nTown,N\nsecret,Y',
  'Title,Notes\nTown,\nsecret,DO NOT PUBLISH',
  'Title,Notes\nTown,Staff note: secret',
  'Title,Notes\nTown,Torn. [Staff only: secret]',
  'Title,Notes\nTown,\nsecret,Not for publication',
  'Title,Not for researchers\nTown,\nsecret,x',
  "Title,Don't publish\nTown,\nsecret,x",
  'Title,Acquisition\nTown,Staff note: secret',
  'Title,Restrictions\nTown,Closed. Staff note: secret',
  'Title,Creator\nTown,secret (staff only)',
  'Title,Subjects\nTown,secret [internal]',
  'Title,Link,Digital object title\nTown,http://a.org/secret,Scan (staff only)',
  'legacyId,title,publicationStatus,scopeAndContent\n1,Town,Published,Staff note: secret',
  'Box,Title\n1,Town\n1,secret (staff only)',
  'Series,Title\nMaps,Town\nDonors (staff only),Mill\n,secret',
  'Box,Folder,Title\n,,Series 1: Maps\n1,1,Town\n,,Series 2: Donors (staff only)\n1,2,secret',
  'Series,Title,Staff only\nMaps,Town,\nsecret,Mill,x',
  'Series,Series notes,Title,Staff only\nMaps,,Town,\nMaps,secret,Mill,x',
  'Title,Notes,Staff only\nMill,secret,x\nTown,ditto,',
  'Title,Notes,Staff only\nTown,,\n,secret,x',
  'Title,Link\nTown,C:\\secret\\scan.tif',
  'Title,Link\nTown,/Users/secret/scan.tif',
  `${CODES},n_odd,p_odd,l_odd\n,Town,1,,FALSE,secret`,
  `${CODES},p_physloc,n_odd,n_physloc\n,Town,1,0,Torn,secret`,
  `${CODES},n_dimensions,p_dimensions\n,Town,1,secret,FALSE`,
  `${CODES},n_odd\n,Town,1,"<p audience=""internal"">secret</p>"`,
  `${CODES},digital_object_title,digital_object_publish\n,Town,1,secret,FALSE`,
  'legacyId,title,publicationStatus,archivistNote,physicalObjectLocation\n1,Town,Published,secret,secret',
])('%j', async (table) => {
  expectWithheld(await imported(table));
});

test.each(['Staff only', 'Do not publish without permission'])('readers see the restriction “%s”', async (words) => {
  const { publicText } = await imported(`Title,Restrictions\nTown,${words}`);
  expect(publicText).toContain(words);
});

test.each(['Not for publication', 'Office use only', 'Creator: Jim Doe (staff only)'])(
  '“%s” above the header is for staff',
  async (words) => {
    const { publicText, notes } = await imported(`${words}\nBox,Title\n1,Town`, { isNew: true });
    expect(publicText.trim()).toBe('1 Town');
    expect(notes[0].textContent).toContain(words);
  },
);

test.each(['Office use only', 'Not for researchers'])('the sheet “%s” is left out', async (name) => {
  const { xml } = await imported(
    await workbook(
      {
        name,
        rows: [
          ['Box', 'Title'],
          [2, 'secret'],
        ],
      },
      {
        rows: [
          ['Box', 'Title'],
          [1, 'Town'],
        ],
      },
    ),
  );
  expect(xml).not.toContain('secret');
});

test('each file of an unpublished digital object is for staff', async () => {
  const { xml } = await imported(
    `${CODES},digital_object_publish,rep_file_uri,nonrep_file_uri,nonrep_publish\n,A,1,FALSE,http://a.org/1,http://a.org/2,TRUE\n,B,1,TRUE,http://a.org/3,http://a.org/4,FALSE`,
  );
  expect([...xml.matchAll(/<dao audience="internal" href="[^"]*(\d)"/g)].map(([, number]) => number)).toEqual([
    '1',
    '2',
    '4',
  ]);
});

const rows = [
  ['Box', 'Title', 'Notes'],
  [1, 'Town', 'secret'],
];
const two = [
  ['Box', 'Title'],
  [1, 'Town'],
  [1, 'secret'],
];
const STRUCK = { strikethrough: true };

test.each([
  ['a hidden column', { rows, columns: [{}, {}, { hidden: true }] }],
  ['a hidden row', { rows: two, rowDefs: new Map([[2, { hidden: true }]]) }],
  ['a row that is struck out', { rows: two, cells: { '2,1': { style: { font: STRUCK } } } }],
  ['a cell that is struck out', { rows, cells: { '1,2': { style: { font: STRUCK } } } }],
  [
    'words that are struck out',
    { rows: two.slice(0, 2), cells: { '1,1': { richText: [{ text: 'Town ' }, { text: 'secret', font: STRUCK }] } } },
  ],
  ['a cell that its format hides', { rows, cells: { '1,2': { style: { numFmt: ';;;' } } } }],
  ['a comment', { rows: two.slice(0, 2), cells: { '1,1': { comment: { text: 'secret' } } } }],
])('%s is for staff, with a notice', async (_, sheet) => {
  const result = await imported(await workbook(sheet));
  expectWithheld(result);
  expect(result.notices.join()).toContain('staff only');
});

test('a hidden sheet is left out, even if it is the first', async () => {
  const { xml, notices } = await imported(
    await workbook({ name: 'Old', rows, veryHidden: true }, { rows: two.slice(0, 2) }),
  );
  expect([xml.includes('secret'), notices]).toEqual([false, ['The hidden sheet “Old” is left out.']]);
});

test.each([
  '<c><did><unittitle>Town</unittitle></did><odd audience="internal"><p>secret</p></odd><odd><p>Torn</p></odd></c>',
  '<c><did><unittitle>Town</unittitle></did><scopecontent><p>Maps</p><p audience="internal">secret</p></scopecontent></c>',
  '<c><did><unittitle>Town</unittitle></did><odd><head>Staff only</head><p>secret</p></odd></c>',
  '<c><did><unittitle>Town <persname audience="internal">secret</persname></unittitle></did></c>',
  '<c><did><unittitle>Town</unittitle><physloc audience="internal">secret</physloc><unitdate audience="internal">secret</unitdate></did></c>',
  '<c><did><container type="box" audience="internal">secret</container><container type="reel" audience="internal">secret</container><unittitle>Town</unittitle></did></c>',
  '<c><did><unittitle>Town</unittitle></did></c><c><did audience="internal"><unittitle>secret</unittitle></did></c>',
  '<dsc><c><did><unittitle>Town</unittitle></did></c></dsc><dsc audience="internal"><c><did><unittitle>secret</unittitle></did></c></dsc>',
])('Fondly’s own export keeps its marks: %s', async (components) => {
  const doc = read(findingAid(`<dsc>${components}</dsc>`));
  expectWithheld(await imported(complete(writingCsv(rowsOf(doc), doc))));
  const file = await writeWorkbook(complete(tabulating(rowsOf(doc), doc)));
  expectWithheld(await imported(new Uint8Array(await file.arrayBuffer())));
});
