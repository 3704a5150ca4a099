import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rewritten } from '../document/edits/rewriting.ts';
import { withContent } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { createState } from '../document/state.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { applyEdits, bodyOf, findingAid, posOf, read } from '../testing/documents.ts';
import { toBytes } from '../testing/fixing.ts';
import { corpusFiles, sharedPath } from '../testing/shared.ts';
import { countErrors, validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { writeText } from '../xml/write.ts';
import { grouped, indented, moved, outdented, removed, shifted, sorting } from './arranging.ts';
import { BOX, columnsFor, withCell } from './columns.ts';
import { tabulating, writingCsv } from './exporting.ts';
import { counting, filled, inNextFolder, renumbering } from './filling.ts';
import { habitsOf } from './habits.ts';
import { importingSheets } from '../importing/sheets/importing.ts';
import { guessLayout, likelySheets } from '../importing/sheets/layout.ts';
import { datesFromParts, writeArrangement } from './offers.ts';
import { newComponent, reshapeList } from './reshaping.ts';
import { rowListOf, rowsOf } from './rows.ts';
import { readSheets } from '../importing/sheets/read-sheets.ts';
import { writeWorkbook } from './workbooks.ts';

const tableOf = (rows) => complete(tabulating(rows));
const sorted = (...args) => complete(sorting(...args));
const renumbered = (...args) => complete(renumbering(...args));
const csvOf = (rows) => complete(writingCsv(rows));
const BASE = builtInProfile('ead2002');
const EMPTY = read(findingAid());
const carried = (doc, plan) => applyEdits(createState(doc), reshapeList(plan, habitsOf(doc, BASE))).doc;

async function importing(content) {
  const style = { habits: habitsOf(EMPTY, BASE), flavour: 'dtd' };
  const results = likelySheets((await readSheets(toBytes(content))).sheets).map((sheet) =>
    complete(importingSheets([{ sheet, layout: guessLayout(sheet) }], [], style, new Map())),
  );
  const faults = results.flatMap((result) => result.faults);
  if (faults.length) throw new Error(faults.join());
  return carried(EMPTY, { insert: { nodes: results.flatMap(({ components }) => components), side: 'inside' } });
}

/** Each row as its depth and the cells that have something in them. */
const outline = (doc) =>
  tableOf(rowsOf(doc))
    .slice(1)
    .map((row) => row.filter(Boolean).join('|'));

describe('importing', () => {
  test.each([
    ['Inventory;;\r\n;;\r\nBOX #; Folder No. ;Folder Title\r\n01;1-3;Café\r\n;;\r\n', ['1|File|01|1-3|Café']],
    [
      'Series,Subseries,Title\nA,B,x\n,,y\nA,,z\nC,,w\nA,B,v',
      ['1|Series|A', '2|Subseries|B', '3|File|x', '3|File|y', '3|File|v', '2|File|z', '1|Series|C', '2|File|w'],
    ],
    [
      'Level\tTitle\nSeries\tA\nSub-Series\tB\nFolder\t"So" it is\nSeries\tC',
      ['1|Series|A', '2|Subseries|B', '3|File|"So" it is', '1|Series|C'],
    ],
    ['Depth,Title\n0,A\n1,B\n0,C', ['1|Series|A', '2|File|B', '1|File|C']],
    ['1\t2\tDeeds\t1901\n1\t3\tMaps\tundated', ['1|File|1|2|Deeds|1901', '1|File|1|3|Maps|undated']],
    [
      'Box/Folder,Description,Start,End,Smell\nBox 1 Folder 2,Deeds,1901,1910,smoky',
      ['1|File|1|2|Deeds|1901-1910|smoky'],
    ],
    [
      'Box\tFolder\tTitle\nSeries 1: A\n4\t1\tx\n\t2\tditto\nTotal: 1 box',
      ['1|Series|Series 1: A', '2|File|4|1|x', '2|File|4|2|x'],
    ],
    ['Title\nLetters, A-F\nLetters, G-Z', ['1|File|Letters, A-F', '1|File|Letters, G-Z']],
  ])('%j', async (table, expected) => {
    expect(outline(await importing(table))).toEqual(expected);
  });

  test.each([
    ['Depth,Title\n1,A\n3,B', /Row 3 .*depth/],
    ['Box,Title\n1,A\n2,B, C\n3,D', /Row 3 .*more cells/],
    ['Box,Title\n1,"A\n2,B', /Row 2 .*quotation/],
    ['%PDF-1.4', /not a spreadsheet/],
  ])('%j is refused', async (table, message) => {
    await expect(importing(table)).rejects.toThrow(message);
  });

  test('ArchivesSpace’s unpublished rows and notes are for staff only', async () => {
    const doc = await importing(
      'ArchivesSpace field code,ead,title,hierarchy,level,publish,n_odd,p_odd\n,x,A,1,File,FALSE,Ask,FALSE',
    );
    expect(bodyOf(writeText(doc))).toContain(
      'audience="internal"><did><unittitle>A</unittitle></did><odd audience="internal"><p>Ask',
    );
  });

  test('no cell becomes a formula, and both formats import again', async () => {
    const doc = await importing('Box,Reel,Title,Scope and content\n007,2,=1+1,"a\nb"\n8,,\'\'-x,@y');
    expect(csvOf(rowsOf(doc))).toContain(",'=1+1,");
    const workbook = new Uint8Array(await (await writeWorkbook(tableOf(rowsOf(doc)))).arrayBuffer());
    for (const file of [csvOf(rowsOf(doc)), workbook]) expect(outline(await importing(file))).toEqual(outline(doc));
  });

  const realLists = existsSync(sharedPath('boxlists'))
    ? readdirSync(sharedPath('boxlists'), { recursive: true }).filter(
        (name) => /\.(csv|xlsx)$/.test(name) && !name.includes('_template'),
      )
    : [];
  test.skipIf(!realLists.length)('real box lists become valid components', async () => {
    for (const name of realLists) {
      const doc = await importing(new Uint8Array(readFileSync(sharedPath('boxlists', name))));
      expect([rowsOf(doc).length > 1, countErrors(validate(doc))], name).toEqual([true, 0]);
    }
  });

  const realFindingAids = corpusFiles().filter((file) => /^(loc|byu|yale|duke)/.test(file));
  test.skipIf(!realFindingAids.length)('the lists of real finding aids come back the same', async () => {
    const tidy = (doc) =>
      tableOf(rowsOf(doc)).map((row) =>
        row
          .map((cell) => cell.replace(/\s+/g, ' ').toLowerCase())
          .sort()
          .join('|'),
      );
    for (const name of realFindingAids) {
      const bytes = readFileSync(sharedPath('corpus', name));
      const doc = bytes.length < 300_000 && readBytes(bytes);
      if (doc.firstChild && rowsOf(doc).length)
        expect(tidy(await importing(csvOf(rowsOf(doc)))), name).toEqual(tidy(doc));
    }
  });
});

describe('cells', () => {
  const written = (did, id, text, profile = BASE) => {
    const doc = read(findingAid(`<dsc><c><did>${did}</did></c></dsc>`));
    const { node, pos } = rowsOf(doc)[0];
    const changed = withCell(
      node,
      columnsFor([]).find((column) => column.id === id),
      text,
      habitsOf(doc, profile),
    );
    return /<c><did>(.*)<\/c>/
      .exec(writeText(carried(doc, { changes: new Map([[pos, () => changed]]) })))[1]
      .replace('</did>', '');
  };

  test.each([
    [
      '<unittitle>To <persname>Ann</persname> <unitdate>1901</unitdate></unittitle>',
      'unittitle',
      'Notes to Ann',
      '<unittitle>Notes to <persname>Ann</persname> <unitdate>1901</unitdate></unittitle>',
    ],
    [
      '<unittitle>A, <unitdate normal="1901">1901</unitdate></unittitle>',
      'unitdate',
      '1902',
      '<unittitle>A, <unitdate normal="1902">1902</unitdate></unittitle>',
    ],
    ['<unittitle>A, <unitdate>1901</unitdate></unittitle>', 'unitdate', '', '<unittitle>A</unittitle>'],
    [
      '<container type="box-folder">1.2</container>',
      'container:folder',
      '3',
      '<container type="box-folder">1.3</container>',
    ],
    ['<container type="box">1</container>', 'container:box', '', '<unittitle></unittitle>'],
    [
      '<unittitle>A</unittitle>',
      'scopecontent',
      'a\nb',
      '<unittitle>A</unittitle><scopecontent><p>a</p><p>b</p></scopecontent>',
    ],
  ])('%s, %s: %j', (did, id, text, expected) => {
    expect(written(did, id, text)).toBe(expected);
  });

  test('a new date goes where the profile wants it', () => {
    expect(written('<unittitle>A</unittitle>', 'unitdate', 'undated', builtInProfile('buffalo'))).toBe(
      '<unittitle>A <unitdate>undated</unitdate></unittitle>',
    );
  });

  test('the next row follows the file’s box-folder habit', () => {
    const doc = read(findingAid('<dsc><c><did><container type="box-folder">2:08-09</container></did></c></dsc>'));
    expect(inNextFolder(newComponent('file'), rowListOf(doc), 0, habitsOf(doc, BASE)).textContent).toBe('2:10');
  });
});

describe('arranging', async () => {
  const doc = await importing(
    'Depth,Box,Folder,Title,Date\n1,,,A,\n2,1,7,x10,1902\n2,1,8-9,x2,\n2,3,1,x1,1901\n1,,,B,\n2,3,2,y,1899',
  );
  const block = (from, to = from) => ({ rows: rowListOf(doc), from, to });
  const habits = habitsOf(doc, BASE);
  const cells = (plan, ...columns) =>
    tableOf(rowsOf(carried(doc, plan)))
      .slice(1)
      .map((row) => columns.map((column) => row[column]).join(''))
      .join(' ');

  test.each([
    [() => shifted(block(2, 3), -1), '1A 2x2 2x1 2x10 1B 2y', 1],
    [() => shifted(block(3), 1), '1A 2x10 2x2 1B 2x1 2y', 4],
    [() => shifted(block(0), 1), '1B 2y 1A 2x10 2x2 2x1', 2],
    [() => indented(block(4)), '1A 2x10 2x2 2x1 2B 3y', 4],
    [() => outdented(block(1, 2)), '1A 2x1 1x10 1x2 1B 2y', 2],
    [() => grouped(block(1, 2)), '1A 2 3x10 3x2 2x1 1B 2y', 1],
    [() => moved(block(5), 1, 'inside'), '1A 2x10 3y 2x2 2x1 1B', 2],
    [() => removed(block(3, 4).rows, [3, 4]), '1A 2x10 2x2', 3],
    [() => sorted(block(0), 'title'), '1A 2x1 2x2 2x10 1B 2y', 0],
    [() => sorted(block(2), 'date'), '1A 2x1 2x10 2x2 1B 2y', 2],
  ])('%s', (arrange, expected, start) => {
    expect([cells(arrange(), 0, 5), arrange().start]).toEqual([expected, start]);
    expect(validate(carried(doc, arrange()))).toEqual([]);
  });

  test('numbers', () => {
    const numbering = { firstBox: '5', firstFolder: '1', runOn: false };
    expect(cells(renumbered(block(0, 5), numbering, habits), 2, 3)).toBe(' 51 52-3 61  62');
    expect(cells(renumbered(block(0, 5), { ...numbering, perBox: 4, runOn: true }, habits), 2, 3)).toBe(
      ' 51 52-3 54  65',
    );
    expect(cells(filled(block(1, 3), [BOX], counting(block(1, 3), [BOX]), habits), 2)).toBe(' 1 2 3  3');
  });

  test('a box whose rows stand apart keeps one number', () => {
    const mixed = carried(doc, moved(block(3), 2, 'before'));
    const plan = renumbered(
      { rows: rowListOf(mixed), from: 0, to: 5 },
      { firstBox: '1', firstFolder: '1', runOn: false },
      habits,
    );
    expect(outline(carried(mixed, plan)).map((row) => row.split('|').slice(2, 4).join('/'))).toEqual([
      'A',
      '1/1',
      '2/1',
      '1/2-3',
      'B',
      '2/2',
    ]);
  });

  test('a series is offered its dates, and the collection a linked list of series', () => {
    expect(datesFromParts(rowsOf(doc)[0].node)).toBe('1901-1902');
    const write = writeArrangement(posOf(doc, 'archdesc'));
    const { doc: listed } = applyEdits(createState(doc), write, write);
    expect(bodyOf(writeText(listed))).toContain(
      '<arrangement><list type="simple"><item><ref target="a">A</ref></item><item><ref target="b">B</ref></item></list></arrangement>',
    );
    expect(validate(listed)).toEqual([]);
  });
});

test.each([
  [
    'Dates',
    '<unitdate type="bulk">1920</unitdate>',
    'bulk 1920',
    'bulk 1921',
    '<unitdate type="bulk" normal="1921">1921</unitdate>',
  ],
  ['Dates', '<unitdate type="bulk">1920</unitdate>', 'bulk 1920', '1920', '<unitdate normal="1920">1920</unitdate>'],
  [
    'Extent',
    '<physdesc><extent unit="maps">12</extent></physdesc>',
    '12 maps',
    '13 maps',
    '<extent unit="maps">13</extent>',
  ],
  [
    'Extent',
    '<physdesc><extent unit="maps">12</extent></physdesc>',
    '12 maps',
    '13 slides',
    '<extent>13 slides</extent>',
  ],
  [
    'Title',
    '<unittitle>Vote of <unitdate>1904</unitdate></unittitle>',
    'Vote of 1904',
    'Poll of 1904',
    'Poll of <unitdate>1904</unitdate></unittitle>',
  ],
  [
    'Title',
    '<unittitle>Maps, <unitdate>1904</unitdate></unittitle>',
    'Maps',
    'Plans',
    'Plans, <unitdate>1904</unitdate>',
  ],
])('the cell %s of %s reads “%s”, and takes “%s”', (label, field, shown, typed, result) => {
  const doc = read(findingAid(`<dsc><c><did>${field}</did></c></dsc>`));
  const [{ node, pos }] = rowsOf(doc);
  const column = columnsFor([]).find((one) => one.label === label);
  expect(column.read(node)).toBe(shown);
  const change = (unit) => withCell(unit, column, typed, habitsOf(doc, builtInProfile('ead2002')));
  expect(writeText(withContent(doc, rewritten(doc.child(0), [{ pos, change }])))).toContain(result);
});
