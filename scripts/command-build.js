// What the build of the command needs beyond bundling. src/cli/fondly.ts says why it stores bytecode.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SAMPLE = 'src/app/commands/files/sample.xml';

/** The first run that loads a file decides what is stored for it, so the command that must start fastest comes first. */
const TYPICAL_RUNS = [
  ['check', SAMPLE],
  ['convert', SAMPLE, '--fix', '--to', 'schema', '--profile', 'uma'],
];

export const storeBytecode = {
  name: 'store-bytecode',
  writeBundle({ dir }) {
    writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs" }\n');
    for (const args of TYPICAL_RUNS) {
      const env = { ...process.env, FONDLY_STORE_BYTECODE: '1' };
      const { status, stderr } = spawnSync(process.execPath, [join(dir, 'fondly.js'), ...args], { env });
      if (status !== 0 && status !== 1) throw new Error(`fondly ${args.join(' ')} failed:\n${stderr}`);
    }
  },
};

/** The libraries that take long to start and that most runs never call, with the functions that Fondly imports. */
const ON_FIRST_CALL = {
  xmlbuilder2: ['create', 'fragment'],
  chardet: ['analyse'],
  'entities/decode': ['decodeHTMLStrict'],
};
const PREFIX = '\0on-first-call:';
const fileFor = (name) => `${name.replace('/', '-')}.js`;

/** Puts a stand-in before each of those libraries, which loads it when one of its functions is first called. */
export const loadOnFirstCall = {
  name: 'load-on-first-call',
  enforce: 'pre',
  async buildStart() {
    for (const name of Object.keys(ON_FIRST_CALL)) {
      const { id } = await this.resolve(name, undefined, { skipSelf: true });
      this.emitFile({ type: 'chunk', id, fileName: fileFor(name), preserveSignature: 'strict' });
    }
  },
  resolveId(source, importer) {
    if (importer?.startsWith(PREFIX)) return { id: source, external: true };
    return Object.hasOwn(ON_FIRST_CALL, source) && importer?.includes('/src/') ? PREFIX + source : undefined;
  },
  load(id) {
    if (!id.startsWith(PREFIX)) return undefined;
    const name = id.slice(PREFIX.length);
    const functions = ON_FIRST_CALL[name].map((one) => `export const ${one} = (...args) => library().${one}(...args);`);
    const loading = `const library = () => { const loaded = require('./${fileFor(name)}'); return loaded.default ?? loaded; };`;
    return [loading, ...functions].join('\n');
  },
};
