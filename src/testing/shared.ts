import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folder with the official grammars and the corpus, which are not part of this project. */
const SHARED = resolve(process.env.FONDLY_SHARED ?? '../shared');

export const sharedPath = (...parts) => join(SHARED, ...parts);

/** Tests that need that folder are skipped without it. */
export const hasShared = existsSync(sharedPath('schemas/ead2002/ead.dtd'));

/** The real finding aids, by their paths in the corpus. A test that loops over them is skipped if there are none. */
export function corpusFiles() {
  if (!hasShared || !existsSync(sharedPath('corpus'))) return [];
  return readdirSync(sharedPath('corpus'), { recursive: true })
    .filter((name) => name.endsWith('.xml'))
    .sort();
}
