import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { EntityLoader } from '../xml/entities.ts';
import { matchEntityFile } from '../xml/entity-files.ts';
import { textOfFile } from '../xml/open.ts';
import { refuseSize } from '../xml/read.ts';

/** The search for an entity file stops after this many files and folders, in case it started in a home folder. */
const MOST_SEARCHED = 20_000;

const listings = new Map<string, string[]>();

/** The files in and below `root`, the nearest first. Links to folders are not followed. */
function filesBelow(root: string): string[] {
  const known = listings.get(root);
  if (known) return known;
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    if (files.length + folders.length > MOST_SEARCHED) break;
    for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [])
      if (!entry.name.startsWith('.')) (entry.isDirectory() ? folders : files).push(join(folder, entry.name));
  }
  listings.set(root, files);
  return files;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Reads entity files in or below the folder of `path` or one of `folders`, and nowhere else. */
export function entitiesFor(path: string, folders: readonly string[]): EntityLoader {
  const roots = [dirname(path), ...folders].flatMap((folder) => attempt(() => realpathSync(folder)) ?? []);
  const read = (candidate: string | undefined): string | undefined =>
    attempt(() => {
      if (candidate === undefined) return undefined;
      const file = realpathSync(candidate);
      const stats = statSync(file);
      const allowed =
        roots.some((root) => file.startsWith(join(root, sep))) && stats.isFile() && !refuseSize(stats.size);
      return allowed ? textOfFile(readFileSync(file)) : undefined;
    });
  return (systemId) =>
    roots.reduce<string | undefined>((text, root) => text ?? read(resolve(root, systemId)), undefined) ??
    roots.reduce<string | undefined>(
      (text, root) => text ?? read(matchEntityFile(systemId, filesBelow(root))),
      undefined,
    );
}
