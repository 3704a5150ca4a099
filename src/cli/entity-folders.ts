import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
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

/** The folders beside a finding aid's own that are kept for what several finding aids have in common. */
const SHARED_FOLDERS = ['shared', 'entities'];
const ENTITY_FILE = /\.(ent|xml|sgml?|txt)$/i;

/**
 * Whether `file` is an entity file in a folder beside `home`. A finding aid may come from anyone, and must not be able to
 * pull in the user's other documents.
 */
function isSharedBeside(home: string, file: string): boolean {
  const [folder = '', ...rest] = relative(dirname(home), file).split(sep);
  if (!file.startsWith(join(dirname(home), sep)) || !rest.length) return false;
  if ([folder, ...rest].some((name) => name.startsWith('.'))) return false;
  return SHARED_FOLDERS.includes(folder.toLowerCase()) ? ENTITY_FILE.test(file) : /\.ent$/i.test(file);
}

/** Reads entity files in or below the folder of `path` or one of `folders`, and shared ones beside that of `path`. */
export function entitiesFor(path: string, folders: readonly string[]): EntityLoader {
  const home = attempt(() => realpathSync(dirname(path)));
  const roots = [dirname(path), ...folders].flatMap((folder) => attempt(() => realpathSync(folder)) ?? []);
  const searched = [...roots, ...(home ? SHARED_FOLDERS.map((name) => join(dirname(home), name)) : [])];
  const isAllowed = (file: string): boolean =>
    roots.some((root) => file.startsWith(join(root, sep))) || (!!home && isSharedBeside(home, file));
  const read = (candidate: string | undefined): string | undefined =>
    attempt(() => {
      if (candidate === undefined) return undefined;
      const file = realpathSync(candidate);
      const stats = statSync(file);
      return isAllowed(file) && stats.isFile() && !refuseSize(stats.size) ? textOfFile(readFileSync(file)) : undefined;
    });
  return (systemId) =>
    roots.reduce<string | undefined>((text, root) => text ?? read(resolve(root, systemId)), undefined) ??
    searched.reduce<string | undefined>(
      (text, root) => text ?? read(matchEntityFile(systemId, filesBelow(root))),
      undefined,
    );
}
