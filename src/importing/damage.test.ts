import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { outcomesOf } from '../testing/any-source.ts';
import {
  damagedSource,
  faultsOf,
  htmlTable,
  KINDS,
  odsFile,
  openTable,
  xlsFile,
  xlsRecords,
} from '../testing/damaged-sources.ts';
import { seeded } from '../testing/random.ts';
import { workbook } from '../testing/sheets.ts';
import { openDocumentFile, pdfFile, shown } from '../testing/source-files.ts';
import { readSource } from './source.ts';

test.each(KINDS)('a damaged %s file gives a valid finding aid or a clear refusal', async (kind) => {
  const { seed: first, numRuns } = seeded(30);
  for (let seed = first; seed < first + numRuns; seed++) {
    const faults = await faultsOf(kind, await damagedSource(kind, seed), seed % 2 ? 'ead2002' : 'uma').catch(
      (cause) => {
        throw new Error(`The file of seed ${seed} is neither read nor refused.`, { cause });
      },
    );
    expect(faults, `seed ${seed}`).toEqual([]);
  }
});

test('an older Excel file whose sectors or names run in a circle is read or refused', async () => {
  const whole = xlsFile(xlsRecords([['Title'], ['Mill']]));
  const view = new DataView(whole.buffer);
  const [table, directory] = [76, 48].map((at) => 512 + 512 * view.getInt32(at, true));
  const links = [0, 1, 2, 3].flatMap((index) => [
    table + 4 * index,
    directory + 128 * index + 68,
    directory + 128 * index + 76,
  ]);
  expect((await outcomesOf('xls', whole))[0].xml).toContain('Mill');
  for (const at of links)
    for (const target of [0, 1, 2, 3]) {
      const copy = whole.slice();
      new DataView(copy.buffer).setInt32(at, target, true);
      expect(await faultsOf('xls', copy)).toEqual([]);
    }
});

test('an older Excel file of many sectors is read to its end', async () => {
  const rows = Array.from({ length: 4000 }, (_, at) => [`Mill ${at}`]);
  expect((await readSource(xlsFile(xlsRecords(rows)), 'a.xls')).workbook.sheets[0].rows.at(-1)).toEqual(['Mill 3999']);
});

test('a cell that is repeated without end is refused with its place', async () => {
  const rows = openTable([['Title']]) + openTable([['Mill']], ' table:number-rows-repeated="400000"');
  await expect(readSource(odsFile(rows), 'a.ods')).rejects.toThrow(/“List”.* row 2 is repeated/);
});

test('stray cells in many sheets are refused together, before the sheets are filled', async () => {
  const parts = unzipSync(await workbook(...['A', 'B', 'C'].map((name) => ({ name, rows: [['Mill']] }))));
  for (const name of Object.keys(parts))
    parts[name] = strToU8(strFromU8(parts[name]).replace('r="A1"', 'r="AZ300000"'));
  await expect(readSource(zipSync(parts), 'a.xlsx')).rejects.toThrow(/together are too large/);
  const far = `<table:table-row table:number-rows-repeated="400000"/>${openTable([['Mill']])}`;
  const sheets = Array(20).fill(far).join('</table:table><table:table>');
  await expect(readSource(odsFile(sheets), 'a.ods')).rejects.toThrow(/together are too large/);
});

test('repeats and spans in the tables of a document do not multiply', async () => {
  const cell = '<table:table><table:table-row><table:table-cell table:number-columns-repeated="64">';
  const nested = `${cell.repeat(8)}<text:p>Mill</text:p>${'</table:table-cell></table:table-row></table:table>'.repeat(8)}`;
  const { document } = await readSource(openDocumentFile(nested), 'a.odt');
  expect(document.lines.flatMap(({ cells }) => cells)).toHaveLength(64);
  const spanned = htmlTable(Array(50).fill(['Mill']), ' colspan="64" rowspan="999"');
  expect((await readSource(strToU8(spanned), 'a.html')).document.lines.at(-1).cells).toHaveLength(128);
});

test('a damaged page that PDF.js fetches ahead leaves no rejection unhandled', async () => {
  const whole = strFromU8(pdfFile([shown('Mill', 72, 700), '', '']));
  const cut = `${whole.replace('6 0 R 8 0 R', '6 0 R 20 0 R 8 0 R').replace('/Count 3', '/Count 1')}20 0 obj\n<< /Type /Page`;
  expect(await faultsOf('pdf', cut)).toEqual([]);
  await new Promise((resolve) => setTimeout(resolve));
});

test('a paragraph may have more parts than a call has room for arguments', async () => {
  const html = `<html><h2>Scope and Content</h2><p>${'<i>a</i> b '.repeat(70_000)}</p>`;
  expect((await outcomesOf('html', html))[0].xml).toContain('<scopecontent');
});

test.each([10557, 20158])('misplaced words for staff in a damaged EAD3 file give valid EAD: seed %i', async (seed) => {
  expect(await faultsOf('ead3', await damagedSource('ead3', seed))).toEqual([]);
});
