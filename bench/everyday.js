// Measures the command at the sizes that people have, and on odd shapes. It also runs alone: node bench/everyday.js
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempDisposableSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveEditor, startPage } from './browser.js';
import { COMMANDS, FONDLY, hasNamespace, inTurns, RUNS, SHARED } from './commands.js';
import { SHAPES } from './generate-shapes.js';
import { heapOf, timed } from './probes.js';
import { everydayFigures, shapeFigures } from './report.js';

const SMALL_FILES = 21;
const FOLDER_SIZE = 600;
const SHAPE_SIZES = [2000, 20_000];
const FIXING = ['--fix', '--to', 'schema', '--profile', 'uma'];

/** The real finding aids that are sound EAD 2002 XML without entity files, from the smallest to the largest. */
function realFiles() {
  const corpus = join(SHARED, 'corpus');
  const { stdout } = spawnSync(process.execPath, [FONDLY, 'check', corpus, '--format', 'json'], { maxBuffer: 2 ** 30 });
  const isUnusual = ({ rule }) => /\/(malformed|wrapped|unreadable|\w*-?entity-?.*)$/.test(rule);
  return JSON.parse(stdout)
    .filter(({ findings }) => !findings.some(isUnusual))
    .map(({ file }) => file)
    .sort((a, b) => statSync(a).size - statSync(b).size);
}

/** A folder of `count` files, with `files` over and over. */
function filled(folder, files, count) {
  mkdirSync(folder);
  for (let index = 0; index < count; index++) copyFileSync(files[index % files.length], join(folder, `${index}.xml`));
  return readdirSync(folder).map((name) => join(folder, name));
}

/** Files differ in the code that they need, so this is the middle one of several near the median size. */
function measureSmall(files) {
  const first = (files.length - SMALL_FILES) >> 1;
  const results = files.slice(first, first + SMALL_FILES).map((file) => {
    const [base, check] = inTurns(RUNS, COMMANDS.node(), COMMANDS.fondly('check', file));
    return { name: `One file, ${(statSync(file).size / 1000).toFixed(0)} kB`, against: 'node', base, check };
  });
  const ratioOf = ({ base, check }) => check.ms / base.ms;
  return results.toSorted((a, b) => ratioOf(a) - ratioOf(b))[SMALL_FILES >> 1];
}

/** One xmllint call has one grammar, so there is a folder for each kind of EAD. */
function measureFolder(folder, name, files) {
  console.error(`Measuring ${name}…`);
  const copies = filled(folder, files, FOLDER_SIZE);
  const [base, check] = inTurns(3, COMMANDS.xmllint(...copies), COMMANDS.fondly('check', folder));
  const megabytes = copies.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  return { name: `${name}, ${megabytes.toFixed(0)} MB`, against: 'xmllint', base, check };
}

/** The time that the page takes to check and fix `files`, and its heap afterward. */
async function measureOnPage(files) {
  console.error(`Measuring ${files.length} files on the page…`);
  await using stack = new AsyncDisposableStack();
  const page = await startPage(stack);
  const ms = await timed(async () => {
    await page.getByLabel('Open finding aid').setInputFiles(files);
    await page.locator('dialog button:enabled', { hasText: 'Download all' }).waitFor({ timeout: 0 });
  });
  return `${files.length} files in ${(ms / 1000).toFixed(0)} s, with a heap of ${(await heapOf(page)).toFixed(0)} MB`;
}

function measureShape(file, name, generate) {
  console.error(`Measuring ${name}…`);
  const runs = SHAPE_SIZES.map((count) => {
    writeFileSync(file, generate(count));
    return inTurns(1, COMMANDS.fondly('convert', file, ...FIXING))[0];
  });
  return { name, runs };
}

/** The editor must be served. */
export async function measureEveryday() {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'fondly-bench-'));
  const scratch = folder.path;
  const files = realFiles();
  const small = measureSmall(files);
  const withDoctype = files.filter((file) => !hasNamespace(file));
  const folders = [
    measureFolder(join(scratch, 'schema'), `${FOLDER_SIZE} files with a namespace`, files.filter(hasNamespace)),
    measureFolder(join(scratch, 'dtd'), `${FOLDER_SIZE} files with a DOCTYPE`, withDoctype),
  ];
  const many = filled(join(scratch, 'many'), withDoctype, FOLDER_SIZE * 4);
  const [fourfold] = inTurns(1, COMMANDS.fondly('check', join(scratch, 'many')));
  const shapes = Object.entries(SHAPES).map((shape) => measureShape(join(scratch, 'shape.xml'), ...shape));
  const onPage = [await measureOnPage(many.slice(0, FOLDER_SIZE / 4)), await measureOnPage(many.slice(0, FOLDER_SIZE))];
  const memory = `Four times as many files with a DOCTYPE take ${fourfold.mb.toFixed(0)} MB.\nThe page fixes ${onPage.join(', and ')}.`;
  const text = [everydayFigures([small, ...folders]), memory, shapeFigures(SHAPE_SIZES, shapes)].join('\n\n');
  return { small, folders, shapes, text };
}

if (process.argv[1] === import.meta.filename) {
  using stack = new DisposableStack();
  await serveEditor(stack);
  console.log((await measureEveryday()).text);
}
