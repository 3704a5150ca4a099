import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findingAid } from '../testing/documents.ts';
import { ead3 } from '../testing/ead3.ts';

const FONDLY = resolve('dist/cli/fondly.js');
let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'fondly-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function save(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
const fondly = (line) => spawnSync(process.execPath, [FONDLY, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });

test('check prints each finding with its place, and exits 1', () => {
  save({ 'a.xml': findingAid('\n  <odd/>') });
  expect(fondly('check a.xml')).toMatchObject({
    status: 1,
    stdout: 'a.xml:2:3: error: General note needs at least one paragraph. [ead2002/missing-element]\n',
  });
});

test('the JSON report has an entry for each file in order, and a bad one does not stop the rest', () => {
  save({ 'z.xml': findingAid(), 'b.xml': '<ead>', 'c.xml': '%PDF' });
  const { status, stdout } = fondly('check z.xml gone.xml b.xml c.xml --format json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toEqual([
    { file: 'z.xml', findings: [] },
    {
      file: 'gone.xml',
      findings: [
        { severity: 'error', rule: 'ead2002/unreadable', message: 'There is no such file.', line: 1, column: 1 },
      ],
    },
    { file: 'b.xml', findings: [expect.objectContaining({ rule: 'ead2002/malformed', column: 6 })] },
    { file: 'c.xml', findings: [expect.objectContaining({ message: expect.stringContaining('PDF') })] },
  ]);
});

test.each([
  ['check good.xml', 0],
  ['check broken.xml', 1],
  ['convert broken.xml', 2],
  ['convert invalid.xml', 1],
  ['convert good.xml invalid.xml', 2],
  ['convert good.xml --to pdf', 2],
  ['check good.xml --profile nobody', 2],
  ['check', 2],
  ['chek good.xml', 2],
  ['--help', 0],
])('fondly %s exits %i', (line, status) => {
  save({ 'good.xml': findingAid(), 'broken.xml': '<ead><', 'invalid.xml': findingAid('<odd/>') });
  expect(fondly(line).status).toBe(status);
});

test('convert keeps sub-folders, and never overwrites an input or another output', () => {
  save({ 'in/a.xml': findingAid(), 'in/sub/a.XML': findingAid('<dao/>') });
  expect(fondly('convert in --out out').status).toBe(0);
  expect(readFileSync(join(folder, 'out/sub/a.xml'), 'utf8')).toBe(findingAid('<dao/>'));
  expect(fondly('convert in --to schema --out in')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('overwrite'),
  });
  expect(fondly('convert in/a.xml in/sub/a.XML --out other')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('both'),
  });
  expect(readFileSync(join(folder, 'in/a.xml'), 'utf8')).toBe(findingAid());
});

test('an entity is read from beside the file, but not from above it', () => {
  const using = (path) =>
    findingAid('<odd><p>&a;</p></odd>', { prolog: `<!DOCTYPE ead [<!ENTITY a SYSTEM "${path}">]>` });
  save({ 'in/near.xml': using('a.txt'), 'in/far.xml': using('../b.txt'), 'in/a.txt': 'near', 'b.txt': 'far' });
  expect(fondly('convert in/near.xml --to schema').stdout).toContain('<p>near</p>');
  expect(fondly('convert in/far.xml --to schema')).toMatchObject({ status: 2, stdout: '' });
  expect(fondly('convert in/far.xml --to schema --entities .').stdout).toContain('<p>far</p>');
  save({ 'in/link.xml': using('link.txt'), 'in/web.xml': using('http://example.org/x/c.txt'), 'in/x/c.txt': 'below' });
  symlinkSync(join(folder, 'b.txt'), join(folder, 'in/link.txt'));
  expect(fondly('convert in/link.xml --to schema')).toMatchObject({ status: 2, stdout: '' });
  expect(fondly('convert in/web.xml --to schema').stdout).toContain('<p>below</p>');
});

test('serve prints its address, serves the site as it is now and nothing else, and does not share a port', async () => {
  // Away from node_modules, as the packed command is.
  cpSync('dist', folder, { recursive: true });
  save({ 'package.json': '{ "type": "module" }' });
  const server = spawn(process.execPath, [join(folder, 'cli/fondly.js'), '--port', '0', '--no-open']);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
    expect(await (await fetch(address)).text()).toContain('<title>Fondly</title>');
    expect((await fetch(`${address}..%2Fcli/fondly.js`)).status).toBe(404);
    save({ 'site/index.html': 'Rebuilt', 'site/assets/new.js': 'New' });
    expect(await (await fetch(address)).text()).toBe('Rebuilt');
    expect(await (await fetch(`${address}assets/new.js`)).text()).toBe('New');
    rmSync(join(folder, 'site/assets/new.js'));
    expect((await fetch(`${address}assets/new.js`)).status).toBe(404);
    expect(fondly(`serve --port ${port} --no-open`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('in use'),
    });
  } finally {
    server.kill();
  }
});

test('a profile is named by id or by file, and a mistake in the file names its key', () => {
  const house = (rule) => JSON.stringify({ format: 1, id: 'mill', name: 'Mill', rules: { donor: rule } });
  save({
    'a.xml': findingAid(),
    'good.json': house({ at: 'archdesc', needs: 'acqinfo' }),
    'bad.json': house({ at: 'archdesc', neds: 'acqinfo' }),
  });
  expect(fondly('profiles').stdout).toMatch(/^uma +Utah/m);
  expect(fondly('check a.xml --profile uma')).toMatchObject({ status: 1, stdout: expect.stringContaining('[uma/') });
  expect(fondly('check a.xml --profile good.json').stdout).toMatch(/^a\.xml:1:\d+: error: .*\[mill\/donor\]\n$/);
  expect(fondly('check a.xml --profile bad.json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/bad\.json.*rules\.donor\.neds/),
  });
});

test('a new finding aid is valid, and has the facts of a repository', () => {
  save({ 'mine.json': '{ "format": 1, "name": "Mill & Weir Archive" }' });
  const { stdout } = fondly('new --profile lc --repository mine.json');
  expect(stdout).toContain('Mill &amp; Weir Archive');
  save({ 'a.xml': stdout });
  expect(fondly('check a.xml').status).toBe(0);
});

test('convert fills in dates and applies the safe fixes of a profile, and says so', () => {
  save({ 'a.xml': findingAid('', { did: '<unittitle>Papers</unittitle><unitdate>May 3-9, 1923</unitdate>' }) });
  expect(fondly('convert a.xml --apply normalize-dates').stdout).toContain('normal="1923-05-03/1923-05-09"');
  const { stdout, stderr } = fondly('convert a.xml --fix --profile uma');
  expect(stdout).toContain('<unittitle encodinganalog="title">Papers<');
  expect(stderr).toContain('info: Fixed');
  expect(fondly('convert a.xml --apply nothing')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('normalize-dates'),
  });
});

test('a folder is fixed file by file, with progress, a table and a report', () => {
  save({
    'in/Café 1.SGM': findingAid('<ODD><P>a & b</ODD>'),
    'in/list.xml': `<list>${findingAid()}${findingAid('<odd/>')}</list>`,
    'in/stuck.xml': `${findingAid()}<p>More</p>`,
    'in/uses.xml': findingAid('&a;', { prolog: '<!DOCTYPE ead [<!ENTITY a SYSTEM "shared/a.xml">]>' }),
    'in/shared/a.xml': '<odd><p>Ours</p></odd>',
  });
  const { status, stderr } = fondly('convert in --fix --record --out out --report report.csv');
  expect(status).toBe(2);
  expect(stderr).toContain('[4/4] in/uses.xml');
  expect(stderr).toMatch(/1 +0 +0 +not opened +in.stuck\.xml/);
  expect(readdirSync(join(folder, 'out'))).toEqual(['Café 1.xml', 'list.1.xml', 'list.2.xml', 'uses.xml']);
  expect(readFileSync(join(folder, 'out/list.2.xml'), 'utf8')).toContain('Cleaned up with Fondly: safe fixes.');
  expect(readFileSync(join(folder, 'report.csv'), 'utf8')).toContain('list.xml (2),fixed,0,0,1,');
  expect(fondly('check in/list.xml')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('[ead2002/wrapped]'),
  });
  expect(fondly('check in --report in/list.xml').status).toBe(2);
});

test.each([
  ['levels', findingAid(`<odd><p>${'<emph>'.repeat(1e5)}${'</emph>'.repeat(1e5)}</p></odd>`)],
  [
    'million',
    findingAid('<odd><p>&e9;</p></odd>', {
      prolog: `<!DOCTYPE ead [<!ENTITY e0 "mill">${Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}]>`,
    }),
  ],
  ['200 MB', ''],
])('the limit of %s is named, within little memory', (limit, xml) => {
  save({ 'a.xml': xml });
  if (!xml) truncateSync(join(folder, 'a.xml'), 200_000_001);
  const options = { cwd: folder, encoding: 'utf8', timeout: 60_000 };
  expect(
    spawnSync(process.execPath, ['--max-old-space-size=200', FONDLY, 'convert', 'a.xml', '--fix'], options),
  ).toMatchObject({ status: 2, stderr: expect.stringContaining(limit) });
});

test.each(['check in --format json', 'check in', 'convert in --fix --out out'])(
  '%s says and writes the same on several threads as on one',
  (line) => {
    const long = findingAid(`<odd>${'<p>Text</p>'.repeat(3000)}<stray/></odd>`);
    const files = Object.fromEntries(
      Array.from({ length: 12 }, (_, index) => [
        `in/${index}.xml`,
        index % 4 ? findingAid(`<odd>${index}</odd>`) : long,
      ]),
    );
    save({ ...files, 'in/5.xml': 'No finding aid', 'in/two.xml': `<all>${findingAid()}${findingAid()}</all>` });
    const [one, three] = ['1', '3'].map((threads) => {
      rmSync(join(folder, 'out'), { recursive: true, force: true });
      mkdirSync(join(folder, 'out'));
      const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, FONDLY_THREADS: threads } };
      const { status, stdout, stderr } = spawnSync(process.execPath, [FONDLY, ...line.split(' ')], options);
      const written = readdirSync(join(folder, 'out')).map((name) => [
        name,
        readFileSync(join(folder, 'out', name), 'utf8'),
      ]);
      return { status, stdout, stderr, written };
    });
    expect(one).toMatchObject({ status: 2, stderr: expect.stringContaining('[13/13] in/two.xml') });
    expect(three).toEqual(one);
  },
);

test('EAD3 is refused with a way to convert it, and converted under --fix', () => {
  save({ 'a.xml': ead3() });
  for (const line of ['check a.xml', 'convert a.xml --to schema']) {
    const { status, stdout, stderr } = fondly(line);
    expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(/in EAD3.*convert --fix/)]);
  }
  expect(fondly('convert a.xml --fix')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('<eadid>m1</eadid>'),
  });
});

test('labels name the boxes that the finding aid lacks, and are refused if it has none of them', () => {
  const list = '<dsc><c><did><container type="box">2</container><unittitle>Deeds</unittitle></did></c></dsc>';
  save({ 'a.xml': findingAid(list), 'b.xml': findingAid() });
  expect(fondly('convert a.xml --to box-labels --boxes 2').stderr).toBe('1 file: 0 errors, 0 warnings.\n');
  expect(fondly('convert a.xml --to box-labels --boxes 1-3')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Box 2'),
    stderr: expect.stringMatching(/has no box 1 or 3\.[^]*1 warning/),
  });
  for (const [line, said] of [
    ['a.xml --to box-labels --boxes 19-20', 'has no box 19 or 20.'],
    ['a.xml --to folder-labels --boxes 2', 'has no folder in box 2.'],
  ])
    expect(fondly(`convert ${line}`)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(said) });
  expect(fondly('convert b.xml --to box-labels')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('names no box. The sheet is empty.'),
  });
});

test('a plain check of a valid file loads none of the parts that the build sets aside', () => {
  const listing = `const fs = require('node:fs');
    const read = fs.readFileSync;
    fs.readFileSync = (file, ...rest) => (console.error(String(file)), read(file, ...rest));`;
  save({ 'a.xml': findingAid(), 'listing.cjs': listing });
  const setAside = (...args) =>
    spawnSync(process.execPath, ['--require', './listing.cjs', FONDLY, ...args], { cwd: folder, encoding: 'utf8' })
      .stderr.split('\n')
      .filter((file) => /(seldom-|xmlbuilder2|chardet|papaparse)[^/]*\.js$/.test(file));
  expect(setAside('check', 'a.xml')).toEqual([]);
  expect(setAside('convert', 'a.xml', '--fix', '--profile', 'uma')).not.toEqual([]);
});
