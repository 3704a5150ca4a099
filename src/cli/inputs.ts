import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Node } from 'prosemirror-model';
import { decode } from '../xml/encoding.ts';
import type { EntityLoader } from '../xml/entities.ts';
import { readBytes, refuseSize } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';

export interface Input {
  /** The path as the user gave it, or below the folder that they gave. */
  readonly path: string;
  /** The path from that folder, or the base name. */
  readonly name: string;
}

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
export function listInputs(paths: readonly string[]): Input[] {
  return paths.flatMap((path) => {
    const names = xmlFilesIn(path);
    return names.length ? names.map((name) => ({ path: join(path, name), name })) : [{ path, name: basename(path) }];
  });
}

function xmlFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        if (entry.isDirectory()) return xmlFilesIn(join(folder, entry.name)).map((name) => join(entry.name, name));
        return /\.xml$/i.test(entry.name) ? [entry.name] : [];
      });
  } catch {
    return [];
  }
}

/** Reads entity files in or below the folder of `path`, and nowhere else. */
export function entitiesBeside(path: string): EntityLoader {
  return (systemId) => {
    try {
      const folder = realpathSync(dirname(path));
      const file = realpathSync(resolve(folder, systemId));
      const stats = statSync(file);
      if (!file.startsWith(join(folder, sep)) || !stats.isFile() || refuseSize(stats.size)) return undefined;
      return decode(readFileSync(file)).text;
    } catch {
      return undefined;
    }
  };
}

export function openInput({ path }: Input): Node | Refusal {
  let bytes: Uint8Array;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return new Refusal('empty', 'This folder has no .xml files.');
    const refusal = refuseSize(stats.size);
    if (refusal) return refusal;
    bytes = readFileSync(path);
  } catch (error) {
    return new Refusal('not-ead', reasonFor(error));
  }
  return readBytes(bytes, entitiesBeside(path));
}
