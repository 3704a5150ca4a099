import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { declaresFile } from '../xml/entity-files.ts';
import { FINDING_AID_NAME } from '../xml/identify.ts';
import { refuseSize } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { UsageError } from './exit.ts';

export interface InputOptions {
  /** Further folders that entity files may be read from. */
  readonly entities: readonly string[];
  /** The path of a CSV report. */
  readonly report?: string;
}

export interface Input {
  /** The path as the user gave it, or below the folder that they gave. */
  readonly path: string;
  /** The path relative to the folder that the user gave, or the base name of a file given by itself. */
  readonly name: string;
  /** The folders that the user gave, from which its entities may be read. */
  readonly folders: readonly string[];
}

/** Does a job for one file. It writes nothing, and says what it has to say through `tell`. */
export type FileTask<Result> = (input: Input) => Result | Promise<Result>;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'Part of this path is a file, not a folder.',
  EEXIST: 'Part of this path is a file, not a folder.',
  EACCES: 'Permission was denied.',
  ENOSPC: 'The disk is full.',
};

/** Why the system would not read or write a file. */
export function reasonFor(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return REASONS[code ?? ''] ?? message;
}

/** The files that `paths` name, in order. What cannot be listed stays in, so that opening it says why. */
export function listInputs(paths: readonly string[], { entities }: InputOptions): Input[] {
  const missing = entities.find((folder) => !existsSync(folder));
  if (missing !== undefined) throw new UsageError(`There is no folder ${missing}.`);
  return paths.flatMap((path) => {
    const names = withoutEntityFiles(path, xmlFilesIn(path));
    if (!names.length) return { path, name: basename(path), folders: entities };
    return names.map((name) => ({ path: join(path, name), name, folders: [path, ...entities] }));
  });
}

const PROLOG_SIZE = 20_000;

function startOf(path: string): string {
  try {
    const file = openSync(path, 'r');
    const start = Buffer.alloc(PROLOG_SIZE);
    const size = readSync(file, start);
    closeSync(file);
    return start.toString('utf8', 0, size);
  } catch {
    return '';
  }
}

/** `names` without the files that others include as entities: those are shared text, not finding aids. */
function withoutEntityFiles(folder: string, names: readonly string[]): readonly string[] {
  const prologs: string[] = [];
  const others = new Set<string>();
  for (const name of names) {
    const start = startOf(join(folder, name));
    if (start.includes('<!ENTITY')) prologs.push(start.slice(0, start.search(/<(\w+:)?ead[\s>]|$/i)));
    if (!/<(\w+:)?ead[\s>]/i.test(start)) others.add(name);
  }
  return names.filter((name) => !others.has(name) || !prologs.some((prolog) => declaresFile(prolog, name)));
}

function xmlFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        if (entry.isDirectory()) return xmlFilesIn(join(folder, entry.name)).map((name) => join(entry.name, name));
        return FINDING_AID_NAME.test(entry.name) ? [entry.name] : [];
      });
  } catch {
    return [];
  }
}

export function bytesOf({ path }: Pick<Input, 'path'>): Uint8Array | Refusal {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return new Refusal('empty', 'This folder has no .xml or .sgm files.');
    return refuseSize(stats.size) ?? readFileSync(path);
  } catch (error) {
    return new Refusal('not-ead', reasonFor(error));
  }
}
