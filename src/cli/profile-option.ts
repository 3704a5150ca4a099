import { existsSync, readFileSync } from 'node:fs';
import { BUILT_IN, builtInProfile, readHouseProfile } from '../profiles/built-in.ts';
import { SettingsError } from '../validation/profile/format.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { decode } from '../xml/encoding.ts';
import { UsageError } from './exit.ts';
import { reasonFor } from './inputs.ts';

/** What `read` makes of a file of settings. Any fault is thrown as a `UsageError` that names the file. */
export function readSettingsFile<T>(path: string, read: (json: string) => T): T {
  let json: string;
  try {
    json = decode(readFileSync(path)).text;
  } catch (error) {
    throw new UsageError(`${path}: ${reasonFor(error)}`);
  }
  try {
    return read(json);
  } catch (error) {
    throw error instanceof SettingsError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

/** The profile that `--profile` names: a built-in id, or a file. */
export function loadProfile(name: string): Profile {
  const profile = builtInProfile(name);
  if (profile || existsSync(name)) return profile ?? readSettingsFile(name, readHouseProfile);
  throw new UsageError(
    `“${name}” is neither a file nor a built-in profile (${BUILT_IN.map(({ id }) => id).join(', ')}).`,
  );
}
