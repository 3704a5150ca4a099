import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folder with the official grammars and the corpus, which are not part of this project. */
const SHARED = resolve(process.env.FONDLY_SHARED ?? '../shared');

export const sharedPath = (...parts) => join(SHARED, ...parts);

/** Tests that need that folder are skipped without it. */
export const hasShared = existsSync(sharedPath('schemas/ead2002/ead.dtd'));

export function corpusFiles() {
  if (!hasShared) return [];
  return readdirSync(sharedPath('corpus'), { recursive: true })
    .filter((name) => name.endsWith('.xml'))
    .sort();
}
