// The Schematron rules that the user has loaded. They are in local storage, so that no check can begin without them.

import * as v from 'valibot';
import { type SettingsStore, writeJson } from './settings.ts';

export const SCHEMATRON_KEY = 'fondly.schematron';

const StoredRules = v.object({
  /** The name of the rules file. No two have the same. */
  name: v.string(),
  /** The path and the text of that file, and of each that it includes. */
  files: v.array(v.tuple([v.string(), v.string()])),
  phase: v.string(),
  /** Whether finding aids are checked under it. */
  isOn: v.boolean(),
});
export type StoredRules = v.InferOutput<typeof StoredRules>;

const Stored = v.pipe(v.string(), v.parseJson(), v.object({ format: v.literal(1), rules: v.array(StoredRules) }));

function parsed(json: string | null | undefined): StoredRules[] | undefined {
  const result = v.safeParse(Stored, json);
  return result.success ? result.output.rules : undefined;
}

export function readStoredRules(store?: SettingsStore): StoredRules[] {
  try {
    return parsed((store ?? localStorage).getItem(SCHEMATRON_KEY)) ?? [];
  } catch {
    // A browser that denies storage throws at the very mention of `localStorage`.
    return [];
  }
}

/** Returns false if the browser would not store them. */
export function writeStoredRules(rules: readonly StoredRules[], store?: SettingsStore): boolean {
  return writeJson(SCHEMATRON_KEY, { format: 1, rules }, (json) => !!parsed(json), store);
}

/** The rules as one of the settings of a backup. The first release passes over a setting that it does not know. */
export function rulesForBackup(store: SettingsStore): Record<string, string> {
  const json = store.getItem(SCHEMATRON_KEY);
  return json ? { [SCHEMATRON_KEY]: json } : {};
}

/** Adds the rules files among the `settings` of a backup whose names `store` lacks. Throws if there is no room. */
export function restoreRules(settings: Readonly<Record<string, string>>, store: SettingsStore): void {
  const own = readStoredRules(store);
  const added = parsed(settings[SCHEMATRON_KEY])?.filter(({ name }) => !own.some((other) => other.name === name));
  if (added?.length && !writeStoredRules([...own, ...added], store))
    throw new Error('The drafts were restored, but this browser would not store the Schematron rules of the backup.');
}
