// Measures the built product on generated finding aids, or on the files given. docs/speed.md has the method.
import { mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveEditor } from './browser.js';
import { COMMANDS, inTurns, RUNS } from './commands.js';
import { endure, measureEditor } from './editor.js';
import { measureEveryday } from './everyday.js';
import { generate } from './generate.js';
import { measureImports } from './importing.js';
import { figures, targets } from './report.js';

const SIZES = [100, 10_000, 100_000];
const EDITS = [1000, 5000, 10_000];

/** The scripts that the start page names. The rest is loaded behind it. */
function startKb() {
  const scripts = readFileSync('dist/site/index.html', 'utf8').matchAll(/(?:src|href)="([^"]+\.js)"/g);
  return [...scripts].reduce((sum, [, path]) => sum + gzipSync(readFileSync(join('dist/site', path))).length, 0) / 1000;
}

/** The figures of each of `files`, which are to be compared with each other. */
async function measure(files) {
  const names = files.map((file) => basename(file, '.xml'));
  console.error(`Measuring ${names.join('; ')}…`);
  const inEditor = await measureEditor(files);
  return files.map((file, index) => {
    const [xmllint, check] = inTurns(RUNS, COMMANDS.xmllint(file), COMMANDS.fondly('check', file));
    return { name: names[index], file, xmllint, check, ...inEditor[index] };
  });
}

async function measureLists(folder, flat) {
  const files = SIZES.map((count) => {
    const file = join(folder, `${count.toLocaleString('en')} ${flat ? 'flat' : 'in series'}.xml`);
    writeFileSync(file, generate(count, flat));
    return file;
  });
  const [small, middle, large] = await measure(files);
  return { small, middle, large };
}

async function measureGenerated() {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'fondly-bench-'));
  const lists = [await measureLists(folder.path, false), await measureLists(folder.path, true)];
  const everyday = await measureEveryday();
  console.log(
    [targets(lists, everyday, startKb()), everyday.text, figures(lists.flatMap(Object.values)), ''].join('\n\n'),
  );
  const heaps = await endure(lists[0].large.file, EDITS);
  const after = EDITS.map((count, index) => `${heaps[index].toFixed(0)} MB after ${count.toLocaleString('en')}`);
  console.log(`Heap while editing ${lists[0].large.name}: ${after.join(', ')} edits.`);
  console.log(`\n${await measureImports()}`);
}

const given = process.argv.slice(2);
using stack = new DisposableStack();
await serveEditor(stack);
if (given.length) console.log(figures(await measure(given)));
else await measureGenerated();
