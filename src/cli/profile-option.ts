import { existsSync, readFileSync } from 'node:fs';
import { BUILT_IN, builtInProfile, readHouseProfile } from '../profiles/built-in.ts';
import { SettingsError } from '../validation/profile/format.ts';
import { withDestination } from '../validation/profile/pairing.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { decode } from '../xml/encoding.ts';
import { UsageError } from './exit.ts';
import { reasonFor } from './inputs.ts';
import { tell } from './telling.ts';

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
function loadOne(name: string): Profile {
  const profile = builtInProfile(name);
  if (profile || existsSync(name)) return profile ?? readSettingsFile(name, readHouseProfile);
  throw new UsageError(
    `“${name}” is neither a file nor a built-in profile (${BUILT_IN.map(({ id }) => id).join(', ')}).`,
  );
}

/** The profile that `--profile` names, together with the one that `--destination` does. */
export function loadProfile(name: string, destinationName?: string): Profile {
  const profile = loadOne(name);
  const destination = destinationName === undefined ? undefined : loadOne(destinationName);
  if (destination && !destination.isDestination) {
    const known = BUILT_IN.filter((data) => data.destination).map(({ id }) => id);
    throw new UsageError(
      `“${destinationName}” is a guideline, and belongs after --profile. The destinations are: ${known.join(', ')}.`,
    );
  }
  if (destination && profile.isDestination && profile.id !== destination.id)
    throw new UsageError(`“${name}” and “${destinationName}” are both destinations. Choose one.`);
  const both = withDestination(profile, destination);
  for (const conflict of both.pair?.conflicts ?? []) tell(`fondly: ${conflict}\n`);
  return both;
}
