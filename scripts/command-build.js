// What the build of the command needs beyond bundling. src/cli/fondly.ts says why it stores bytecode.
import { spawnSync } from 'node:child_process';
import { mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SAMPLE = 'src/app/commands/files/sample.xml';

function run(dir, args, env = {}) {
  const command = [join(dir, 'fondly.js'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { env: { ...process.env, ...env } });
  if (status !== 0 && status !== 1) throw new Error(`fondly ${args.join(' ')} failed:\n${stderr}`);
  return stdout.toString();
}

/** The sample as files more often are: with a namespace, a comment, an entity and some faults. */
const roughened = (xml) =>
  xml
    .replace('<archdesc', '<!-- Reviewed --><archdesc own="1"')
    .replace('<p>', '<p>&amp;\n<lb/><did/>')
    .replace(/normal="\d/, 'normal="c')
    .replace(/normal="1/, 'normal="2');

export const storeBytecode = {
  name: 'store-bytecode',
  writeBundle({ dir }) {
    writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs" }\n');
    using scratch = mkdtempDisposableSync(join(tmpdir(), 'fondly-'));
    const rough = join(scratch.path, 'rough.xml');
    writeFileSync(rough, roughened(run(dir, ['convert', SAMPLE, '--to', 'schema'])));
    // The first run that loads a file decides what is stored for it, so the one that must start fastest comes first.
    const storing = { FONDLY_STORE_BYTECODE: '1' };
    run(dir, ['check', SAMPLE, rough], storing);
    run(dir, ['convert', SAMPLE, '--fix', '--to', 'schema', '--profile', 'uma'], storing);
  },
};

/** The libraries that take long to start and that most runs never call, with the functions that Fondly imports. */
const ON_FIRST_CALL = {
  xmlbuilder2: ['create', 'fragment'],
  chardet: ['analyse'],
  papaparse: ['parse', 'unparse'],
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
    // Another library may need more of it than the stand-in has.
    const isOwn = !!importer && !importer.includes('/node_modules/');
    return isOwn && Object.hasOwn(ON_FIRST_CALL, source) ? PREFIX + source : undefined;
  },
  load(id) {
    if (!id.startsWith(PREFIX)) return undefined;
    const name = id.slice(PREFIX.length);
    const functions = ON_FIRST_CALL[name].map((one) => `export const ${one} = (...args) => library().${one}(...args);`);
    const loading = `const library = () => { const loaded = require('./${fileFor(name)}'); return loaded.default ?? loaded; };`;
    return [loading, ...functions, `export default { ${ON_FIRST_CALL[name].join()} };`].join('\n');
  },
};

const PROFILE = '\0profile:';

/** Leaves the rules of each built-in profile as JSON text until they are asked for, since most runs need one profile. */
export const parseOnFirstUse = {
  name: 'parse-on-first-use',
  enforce: 'pre',
  resolveId(source, importer) {
    const isProfile = importer?.endsWith('/profiles/built-in.ts') && source.endsWith('.json');
    // With its own ending, the module would be read as JSON again.
    return isProfile ? PROFILE + join(importer, '..', source.replace(/\.json$/, '')) : undefined;
  },
  load(id) {
    if (!id.startsWith(PROFILE)) return undefined;
    const { rules, ...rest } = JSON.parse(readFileSync(`${id.slice(PROFILE.length)}.json`, 'utf8'));
    const parsing = `JSON.parse(${JSON.stringify(JSON.stringify(rules))})`;
    return `let rules; export default { ...${JSON.stringify(rest)}, get rules() { return (rules ??= ${parsing}); } };`;
  },
};

const NO_SUBPROCESSES = '\0no-subprocesses';

/** Commander loads `child_process` at its start, for subcommands that are programs of their own. Fondly has none. */
export const withoutSubprocesses = {
  name: 'without-subprocesses',
  enforce: 'pre',
  resolveId: (source, importer) =>
    source === 'node:child_process' && importer?.includes('/commander/') ? NO_SUBPROCESSES : undefined,
  load: (id) => (id === NO_SUBPROCESSES ? 'export default {};' : undefined),
};

/** Parts of the command that a plain check seldom needs, by the paths of their modules. */
const SELDOM_NEEDED = {
  editing: [/node_modules\/prosemirror-(transform|state|history)\//],
  repairs: [/src\/xml\/repair\/(?!log)/],
  guidelines: [
    /src\/description\/(statements|wording|extents|labels|spacing)/,
    /src\/validation\/checks\/(?!index|codes|dates|parts-within-dates)/,
    /src\/validation\/(destinations|fixes)\/(?!languages|values)/,
    /src\/validation\/profile\/(infer|identifiers|terms|rules\/(needs-rule|attribute-rule|ordering))/,
  ],
};

export const SELDOM_NEEDED_CHUNKS = {
  includeDependenciesRecursively: false,
  groups: Object.entries(SELDOM_NEEDED).map(([name, paths]) => ({
    name: `seldom-${name}`,
    test: (id) => paths.some((path) => path.test(id.replaceAll('\\', '/'))),
  })),
};

/** Loads each of those parts when one of its exports is first read. The stand-in then gives way to the part itself. */
export const loadOnFirstUse = {
  name: 'load-on-first-use',
  renderChunk: (code) =>
    code
      .replace(
        /^const (\S+) = (require\("\.\/seldom-[^"]+"\));$/gm,
        'let $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });',
      )
      .replace(/^require\("\.\/seldom-[^"]+"\);$/gm, ''),
};
