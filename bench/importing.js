// Measures `fondly import` on a long PDF and a long workbook. It also runs alone: node bench/importing.js
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importFile } from './commands.js';
import { generatePdf, generateWorkbook } from './generate-sources.js';
import { imports } from './report.js';

export async function measureImports() {
  const folder = mkdtempSync(join(tmpdir(), 'fondly-bench-'));
  const measure = (name, fileName, content) => {
    console.error(`Measuring ${name}…`);
    writeFileSync(join(folder, fileName), content);
    return { name, ...importFile(join(folder, fileName)) };
  };
  try {
    return imports([
      measure('200-page PDF', 'aid.pdf', generatePdf(200)),
      measure('50,000-row workbook', 'list.xlsx', await generateWorkbook(50_000)),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === import.meta.filename) console.log(await measureImports());
