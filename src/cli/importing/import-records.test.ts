import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { asBinary, asMarcXml, LEADER } from '../../testing/catalog-records.ts';
import { findingAid } from '../../testing/documents.ts';

const FONDLY = resolve('dist/cli/fondly.js');
const papers = (name) => `${LEADER}\n=245  10$a${name} papers.\n=545  \\\\$aAbout ${name}.\n`;
const HOLDINGS = `${LEADER.replace('npc', 'nx ')}\n=852  \\\\$bVault\n`;

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'fondly-'));
  save('all.mrk', [papers('Roe'), HOLDINGS, papers('Vale')].join('\n'));
});
afterEach(() => rmSync(folder, { recursive: true }));

const save = (name, content) => writeFileSync(join(folder, name), content);
const fondly = (line) => spawnSync(process.execPath, [FONDLY, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
const refusal = (pattern) => ({ status: 2, stdout: '', stderr: expect.stringMatching(pattern) });

test('several records are listed, and one is chosen by its number', () => {
  expect(fondly('import all.mrk')).toMatchObject(
    refusal(/--record.*--out.*\n +1 +Roe papers\n.*holdings.*\n +3 +Vale/),
  );
  expect(fondly('import all.mrk --record 3')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('About Vale'),
  });
  expect(fondly('import all.mrk --record 2')).toMatchObject(refusal(/Record 2 is a holdings record/));
  expect(fondly('import all.mrk --record 4')).toMatchObject(refusal(/no record 4/));
  expect(fondly('import all.mrk --record 0')).toMatchObject(refusal(/numbered from 1/));
});

test('--out writes each record under its own number', () => {
  expect(fondly('import all.mrk --out aids')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Record 2 is a hol/),
  });
  expect(readdirSync(join(folder, 'aids'))).toEqual(['all.1.xml', 'all.3.xml']);
  expect(readFileSync(join(folder, 'aids/all.3.xml'), 'utf8')).toContain('Vale papers');
});

test('a damaged record is reported, and the others are written', () => {
  save('cut.mrc', Buffer.concat([asBinary(papers('Roe')), asBinary(papers('Vale')).subarray(0, 60)]));
  expect(fondly('import cut.mrc')).toMatchObject(refusal(/damaged record/));
  expect(fondly('import cut.mrc --out aids')).toMatchObject(refusal(/Record 2 is damaged/));
  expect(readdirSync(join(folder, 'aids'))).toEqual(['cut.1.xml']);
});

test('--into fills what is empty, and no input is overwritten', () => {
  save('roe.xml', asMarcXml(papers('Roe')));
  save('aid.xml', findingAid(''));
  const { stdout } = fondly('import roe.xml --into aid.xml');
  expect(stdout).toContain('About Roe');
  expect(stdout).not.toContain('Roe papers');
  expect(fondly('import roe.xml --into aid.xml --out .')).toMatchObject(refusal(/overwrite the input aid.xml/));
  expect(fondly('import roe.xml --out .')).toMatchObject(refusal(/overwrite the input roe.xml/));
  expect(fondly('import all.mrk --into aid.xml --out aids')).toMatchObject(refusal(/Choose one with --record/));
});

test('--out serves a spreadsheet too, and --record does not', () => {
  save('list.csv', 'Box,Folder,Title\n1,1,Letters\n');
  expect(fondly('import list.csv --out aids').stdout).toBe('');
  expect(readFileSync(join(folder, 'aids/list.xml'), 'utf8')).toContain('Letters');
  expect(fondly('import list.csv --record 1')).toMatchObject(refusal(/--record is for catalog records/));
});
