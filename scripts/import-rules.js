// Lint rules for how the files of `src/` import each other. Imports of types and dynamic imports count too, which the
// usual plugins leave out.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(import.meta.dirname, '../src');

const nameOf = (file) => relative(SOURCE, file).replaceAll('\\', '/');

/** A rule that gives `judge` the two files of each relative import, and reports what it returns. */
function aboutImports(judge, schema = []) {
  return {
    meta: { type: 'problem', schema },
    create(context) {
      const check = ({ source }) => {
        if (!source?.value?.startsWith('.')) return;
        const message = judge(context.filename, resolve(dirname(context.filename), source.value), ...context.options);
        if (message) context.report({ node: source, message });
      };
      return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
    },
  };
}

const known = new Map();

function importsOf(file) {
  if (!/\.tsx?$/.test(file) || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    const imports = names.filter((name) => name.startsWith('.')).map((name) => resolve(dirname(file), name));
    known.set(file, { mtimeMs, imports });
  }
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another, or undefined. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

const noCircles = aboutImports((file, imported) => {
  const chain = chainBetween(imported, file);
  return chain && `These files import each other in a circle: ${chain.map(nameOf).join(' → ')}.`;
});

/** Its option has each layer's path, with the paths that it may import. The longest path that fits is a file's layer. */
const layers = aboutImports(
  (file, imported, allowed) => {
    const paths = Object.keys(allowed).sort((a, b) => b.length - a.length);
    const layerOf = (other) => paths.find((path) => nameOf(other).startsWith(path));
    const own = layerOf(file);
    const wanted = layerOf(imported);
    if (!own) return `${nameOf(file)} is in none of the layers of docs/architecture.md.`;
    if (nameOf(imported).startsWith('..') || own === wanted) return undefined;
    if (allowed[own].includes(wanted) || allowed[own].includes(nameOf(imported))) return undefined;
    return `${own} may not import ${nameOf(imported)}. See the layers in docs/architecture.md.`;
  },
  [{ type: 'object' }],
);

export default { rules: { 'no-circles': noCircles, layers } };
