// Measures the built product on generated finding aids, or on the files given. docs/speed.md has the method.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { COMMANDS, inTurns, RUNS } from './commands.js';
import { startEditor } from './editor.js';
import { measureEveryday } from './everyday.js';
import { generate } from './generate.js';
import { measureImports } from './importing.js';
import { figures, targets } from './report.js';

const SIZES = { small: 100, middle: 10_000, large: 100_000 };
const EDITS = [1000, 5000, 10_000];

/** The scripts that the start page names. The rest is loaded behind it. */
function startKb() {
  const scripts = readFileSync('dist/site/index.html', 'utf8').matchAll(/(?:src|href)="([^"]+\.js)"/g);
  return [...scripts].reduce((sum, [, path]) => sum + gzipSync(readFileSync(join('dist/site', path))).length, 0) / 1000;
}

const folder = mkdtempSync(join(tmpdir(), 'fondly-bench-'));
const editor = await startEditor();

async function measure(file) {
  const name = basename(file, '.xml');
  console.error(`Measuring ${name}…`);
  const [xmllint, check] = inTurns(RUNS, COMMANDS.xmllint(file), COMMANDS.fondly('check', file));
  return { name, file, xmllint, check, ...(await editor.measure(file)) };
}

async function measureGenerated() {
  const shapes = [];
  for (const flat of [false, true]) {
    const shape = {};
    for (const [size, count] of Object.entries(SIZES)) {
      const file = join(folder, `${count.toLocaleString('en')} ${flat ? 'flat' : 'in series'}.xml`);
      writeFileSync(file, generate(count, flat));
      shape[size] = await measure(file);
    }
    shapes.push(shape);
  }
  const everyday = measureEveryday();
  console.log(
    [targets(shapes, everyday, startKb()), everyday.text, figures(shapes.flatMap(Object.values)), ''].join('\n\n'),
  );
  const heaps = await editor.endure(shapes[0].large.file, EDITS);
  const after = EDITS.map((count, index) => `${heaps[index].toFixed(0)} MB after ${count.toLocaleString('en')}`);
  console.log(`Heap while editing ${shapes[0].large.name}: ${after.join(', ')} edits.`);
  console.log(`\n${await measureImports()}`);
}

try {
  const results = [];
  for (const file of process.argv.slice(2)) results.push(await measure(file));
  if (results.length) console.log(figures(results));
  else await measureGenerated();
} finally {
  editor.stop();
  rmSync(folder, { recursive: true });
}
