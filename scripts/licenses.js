// Vite's list of licenses misses the packages that only a worker uses, and PDF.js, which comes inside unpdf.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const inWorkers = new Set();

/** A plugin for the workers' builds, which notes the folders of their packages. */
export const workerPackages = () => ({
  name: 'worker-packages',
  generateBundle(_, bundle) {
    for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
      const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
      if (folder) inWorkers.add(folder);
    }
  },
});

function entryFor(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^(licen[cs]e|copying)/i.test(one));
  return {
    heading: `## ${name} - ${version} (${license})`,
    text: file ? readFileSync(join(folder, file), 'utf8') : '',
  };
}

/** unpdf has no copy of the Apache License, so the unchanged one that comes with TypeScript is used. */
const pdfJsEntry = () => ({
  heading: '## PDF.js, as part of unpdf (Apache-2.0)',
  text: `Copyright Mozilla Foundation\n\n${readFileSync('node_modules/typescript/LICENSE.txt', 'utf8')}`,
});

/** A plugin that adds those to `licenses.md`. */
export const moreLicenses = {
  name: 'more-licenses',
  writeBundle({ dir }) {
    const path = join(dir, 'licenses.md');
    const listed = readFileSync(path, 'utf8');
    for (const { heading, text } of [...[...inWorkers].sort().map(entryFor), pdfJsEntry()])
      if (!listed.includes(heading)) appendFileSync(path, `\n${heading}\n\n${text.trim()}\n`);
  },
};
