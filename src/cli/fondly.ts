// The `fondly` command. It loads the rest with the bytecode that the build has stored beside each file, because
// compiling takes several times as long as checking a small finding aid. V8 refuses bytecode of another version, and
// then compiles as usual.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface Module {
  exports: unknown;
}

type Wrapped = (
  exports: unknown,
  load: (name: string) => unknown,
  module: Module,
  file: string,
  folder: string,
) => void;

const modules = new Map<string, Module>();

/** The build sets this while it runs some commands, so that the functions which they need are compiled by then. */
const isStoring = !!process.env.FONDLY_STORE_BYTECODE;

function load(name: string): unknown {
  if (!name.startsWith('./')) return process.getBuiltinModule(name);
  const known = modules.get(name);
  if (known) return known.exports;
  const file = join(__dirname, name);
  const stored = `${file}.bytecode`;
  const cachedData = existsSync(stored) ? readFileSync(stored) : undefined;
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (isStoring && !cachedData) process.on('exit', () => writeFileSync(stored, script.createCachedData()));
  const module: Module = { exports: {} };
  modules.set(name, module);
  (script.runInThisContext() as Wrapped)(module.exports, load, module, file, __dirname);
  return module.exports;
}

// The pool of threads sets this. Asking `node:worker_threads` would load it in every run.
load(process.env.FONDLY_IS_THREAD ? './worker.js' : './main.js');
