// Measures the built product on generated finding aids, or on the files given. docs/speed.md has the method.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { check, xmllint } from './commands.js';
import { startEditor } from './editor.js';
import { generate } from './generate.js';

const SIZES = [100, 10_000, 100_000];

function generated(folder) {
  return SIZES.flatMap((count) =>
    [false, true].map((flat) => {
      const file = join(folder, `${count} ${flat ? 'flat' : 'in series'}.xml`);
      writeFileSync(file, generate(count, flat));
      return file;
    }),
  );
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
const against = (own, theirs) => `(${(own / theirs).toFixed(1)}×)`;

const folder = mkdtempSync(join(tmpdir(), 'fondly-bench-'));
const editor = await startEditor();
try {
  const heads = ['File', 'xmllint', '`check`', '`check` memory', 'Open', 'Export', 'Key: text, form, grid'];
  row(heads);
  row(heads.map(() => '---'));
  for (const file of process.argv.length > 2 ? process.argv.slice(2) : generated(folder)) {
    const [base, own] = [xmllint(file), check(file)];
    const { open, exported, inText, inForm, inGrid } = await editor.run(file);
    const time = (ms) => `${seconds(ms)} ${against(ms, base.ms)}`;
    row([
      basename(file, '.xml'),
      `${seconds(base.ms)}, ${base.mb.toFixed(0)} MB`,
      time(own.ms),
      `${own.mb.toFixed(0)} MB ${against(own.mb, base.mb)}`,
      time(open),
      time(exported),
      `${[inText, inForm, inGrid].map((ms) => ms.toFixed(0)).join(', ')} ms`,
    ]);
  }
} finally {
  editor.stop();
  rmSync(folder, { recursive: true });
}
