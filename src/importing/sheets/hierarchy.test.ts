import { describe, expect, test } from 'vitest';
import { imported, workbook } from '../../testing/sheets.ts';

const BOLD = { style: { font: { bold: true } } };

test.each([
  ['Box,Folder,Title\nMaps,,\n1,1,Town\nDeeds,,\n,2,Mill', 'series Maps (Town @1/1), series Deeds (Mill @1/2)', [2, 4]],
  [
    'Box,Title\n,I. Maps\n,A. Old\n1,Town\n1,Shore\n,B. New\n1,Port\n,II. Deeds\n2,Mill',
    'series I. Maps (subseries A. Old (Town @1, Shore @1), subseries B. New (Port @1)), series II. Deeds (Mill @2)',
    [2, 3, 6, 8],
  ],
  ['Box,Title\n1,Town\n,J. Smith\n1,Mill', 'Town @1, J. Smith, Mill @1', []],
  [
    'Box,Title\n,Series A: Maps\n,Sub-series 1. Old\n1,Town\n,Series A (cont.)\n2,Port',
    'series Series A: Maps (subseries Sub-series 1. Old (Town @1), Port @2)',
    [],
  ],
  ['Series,File,Item\nMaps,,\n,Town,\n,,Inset\n,Port,', 'series Maps (Town (item Inset), Port)', []],
  ['Title,,Box\nMaps,,\n,Town,1\nDeeds,,2', 'series Maps (Town @1), Deeds @2', []],
  ['Title\n1. Maps\n1.1 Town\n2. Deeds', 'series 1. Maps (1.1 Town), 2. Deeds', []],
  ['Folder,Title\n,Box 2: Maps\n1,Town', 'series Box 2: Maps (Town @2/1)', [2]],
  ['Box,Folder,Title\n1,,Maps\n,1,Town', 'series Maps @1 (Town @1/1)', [2]],
  [
    'Box,Folder,Title\n1,1,Town and\n,,port\n1,2,Mill\n,,Deeds\n1,3,Farm',
    'Town and port @1/1, Mill @1/2, Deeds, Farm @1/3',
    [3, 5],
  ],
  ['Box,Title\nSeries 1,Maps\n1,Town', 'series Maps (Town @1)', []],
  ['Title,Date\nSeries of talks,1950\nSeries Analysis,1951', 'Series of talks #1950, Series Analysis #1951', []],
  [
    'Box,Folder,Title\n,,Maps\n1,1,Town\n,,Deeds\n,,Old\n1,2,Mill\n1,3,Farm',
    'series Maps (Town @1/1), series Deeds (subseries Old (Mill @1/2, Farm @1/3))',
    [2, 4, 5],
  ],
  ['Box,Folder,Title\n1,1,Town\n,,DEEDS\n1,2,Mill', 'Town @1/1, series DEEDS (Mill @1/2)', [3]],
  [
    'Title,Box\nMaps,\n  Old,\n    Town,1\n  Port,1\nDeeds,2',
    'series Maps (subseries Old (Town @1), Port @1), Deeds @2',
    [],
  ],
  ['Box,Title\n1,Town\n1, Port', 'Town @1, Port @1', []],
  [
    'Level 1,Level 2,Level 3\nMaps,Old,Town\nMaps,Old,Port\nMaps,New,\nDeeds,,',
    'series Maps (subseries Old (Town, Port), New), Deeds',
    [],
  ],
  [
    'Ref,Title\nA.1,Maps\nA.1.1,Town\nA.1.1.1,Inset\nA.1.10,Port\nA.10,Deeds',
    'series Maps (subseries Town (Inset), Port), Deeds',
    [],
  ],
  [
    'Ref,Level,Title\nA/1,Series,Maps\nA/1/1,Series,Old\nA/1/1/1,File,Town\nA/1/2,File,Port',
    'series Maps (series Old (Town), Port)',
    [],
  ],
  [
    'Box,Folder,Folder title,Item title\n1,1,Maps,Town\n,,,Port\n1,2,Maps,\n1,3,Deeds,Mill',
    'Maps @1/1 (item Town, item Port), Maps @1/2, Deeds @1/3 (item Mill)',
    [],
  ],
  [
    'Series no.,Series title,Title\n1,Maps,Town\n2,Deeds,Mill\n1,Maps,Port',
    'series Maps (Town, Port), series Deeds (Mill)',
    [],
  ],
  ['ID,Parent,Title\nb,a,Town\na,,Maps\nc,z,Mill', 'series Maps (Town), Mill', [4]],
  ['Title,Folder\nBox 4,\nTown,1\nBox 5 (continued),\nMill,1', 'Town @4/1, Mill @5/1', []],
  ['Box 7\nFolder,Title\n1,Town', 'Town @7/1', []],
  ['Box,Title\n1,Town\n,Port\n2,Mill', 'Town @1, Port @1, Mill @2', [3]],
  ['Box,Title,Linear feet\n1,Total war,1\nbox,title,linear feet\n,(continued),\n,Total,1\n,,1', 'Total war @1', [5, 6]],
  ['Where,,Title,Dates,\nBox,Folder,,Start,End\n1,2,Town,1901,1902', 'Town @1/2 #1901/1902', []],
  ['New box no.,First folder,Last folder,Title or description\n1,2,4,Town', 'Town @1/2-4', []],
  ['Series,Title,Date\nMaps,,1900\n,Town,1901\nDeeds,Mill,', 'series Maps #1900 (Town #1901), series Deeds (Mill)', []],
])('%j', async (table, sketch, doubted) => {
  expect(await imported(table)).toMatchObject({ sketch, doubted, faults: [] });
});

test('a second table with its columns in another order is not misread', async () => {
  const { faults } = await imported('Box,Folder,Title\n1,1,Town\nTitle,Box,Folder\nMill,2,1');
  expect(faults).toEqual([expect.stringMatching(/^Row 3 .*another order/)]);
});

describe('workbooks', () => {
  const rows = [
    ['Box', 'Folder', 'Title'],
    [null, null, 'MAPS'],
    [null, null, 'Old'],
    [1, 1, 'Town'],
    [null, null, 'New'],
    [1, 2, 'Port'],
  ];

  test('bold rows of two looks are two levels', async () => {
    const { sketch } = await imported(await workbook({ rows, cells: { '1,2': BOLD, '2,2': BOLD, '4,2': BOLD } }));
    expect(sketch).toBe('series MAPS (subseries Old (Town @1/1), subseries New (Port @1/2))');
  });

  test('collapsible groups are levels', async () => {
    const rowDefs = new Map([2, 3, 4, 5].map((row) => [row, { outlineLevel: 1 + (row % 2) }]));
    expect((await imported(await workbook({ rows, rowDefs }))).sketch).toBe(
      'series MAPS (subseries Old (Town @1/1), subseries New (Port @1/2))',
    );
  });

  test('a series goes on from the sheet of one box to the next', async () => {
    const sheet = (name, title) => ({
      name,
      rows: [
        ['Series', 'Title'],
        ['Maps', title],
      ],
    });
    expect((await imported(await workbook(sheet('Box 1', 'Town'), sheet('Box 2', 'Port')))).sketch).toBe(
      'series Maps (Town @1, Port @2)',
    );
  });

  test('sheets with telling names are series', async () => {
    const sheet = (name) => ({
      name,
      rows: [
        ['Box', 'Title'],
        [1, 'Town'],
      ],
    });
    expect((await imported(await workbook(sheet('Maps'), sheet('Sheet2')))).sketch).toBe(
      'series Maps (Town @1), Town @1',
    );
  });
});

describe('corrections', () => {
  const flat = 'Box,Title\n1,Maps\n1,Old\n1,Town\n1,and port\n2,Deeds\n2,Mill';
  const deep = 'Depth,Title\n1,Maps\n2,Old\n3,Town\n1,Deeds\n1,Mill';

  test.each([
    [
      flat,
      { 2: 'series', 3: 'subseries', 5: 'continuation', 6: 'series' },
      'series Maps @1 (subseries Old @1 (Town and port @1)), series Deeds @2 (Mill @2)',
    ],
    [flat, { 2: 'omitted', 3: 'omitted', 5: 'note' }, 'Town @1, Deeds @2, Mill @2'],
    [deep, { 2: 'series', 5: 'series' }, 'series Maps (subseries Old (Town)), series Deeds (Mill)'],
    [deep, { 3: 'omitted' }, 'series Maps (Town), Deeds, Mill'],
    [deep, { 5: 'subseries' }, 'series Maps (subseries Old (Town), subseries Deeds (Mill))'],
    ['Box,Title\nMaps,\n1,Town\n,Total', { 2: 'component', 4: 'component' }, 'Maps, Town @1, Total'],
    ['Maps\nBox,Title\n1,Town', { 1: 'series' }, 'series Maps (Town @1)'],
  ])('%j %j', async (table, corrections, sketch) => {
    expect((await imported(table, { corrections })).sketch).toBe(sketch);
  });

  test('a note keeps its words, and each line knows its component', async () => {
    const { xml, lines } = await imported(flat, { corrections: { 5: 'note' } });
    expect(xml).toMatch(/Town<\/unittitle><\/did><odd><p>1, and port/);
    expect(lines.map(({ became, component }) => `${became} ${component}`).slice(0, 6)).toEqual([
      'Header undefined',
      'File 0',
      'File 1',
      'File 2',
      'Note 2',
      'File 3',
    ]);
  });
});

describe('the collection', () => {
  const titled = 'Orr family papers: box list\nCollection number: MS 4\nTyped by Ann\nBox,Title\n1,Town';
  const fonds = 'Level,Title,Scope\nFonds,Orr family,All of it\nFile,Town,';

  test('a new finding aid takes it from above the header, or from the top row', async () => {
    const first = await imported(titled, { isNew: true });
    expect(first.overview.map((node) => node.textContent)).toEqual(['MS 4', 'Orr family papers']);
    expect([first.notes.length, first.publicText.includes('Ann')]).toEqual([1, false]);
    const second = await imported(fonds, { isNew: true });
    expect([second.sketch, second.notes[0].textContent, second.lines[2].component]).toEqual(['Town', 'All of it', 0]);
  });

  test('an existing one is told what is left out', async () => {
    expect((await imported(titled)).notices.join()).toMatch(/Orr family papers: box list.*MS 4.*Typed by Ann/);
    expect(await imported(fonds)).toMatchObject({ sketch: 'fonds Orr family (Town)', doubted: [2], overview: [] });
  });
});

test('“suite” continues a series only in brackets', async () => {
  const { sketch } = await imported('Series,Title\nGynt,Score\nGynt (suite),Parts\nGynt Suite,Proofs');
  expect(sketch).toBe('series Gynt (Score, Parts), series Gynt Suite (Proofs)');
});
