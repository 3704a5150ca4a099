import { compileProfile } from '../validation/profile/compile.ts';
import { parseSettings, ProfileData, SettingsError } from '../validation/profile/format.ts';
import type { Profile } from '../validation/profile/profile.ts';
import archivesspace from './archivesspace.json';
import arclight from './arclight.json';
import buffalo from './buffalo.json';
import dacs from './dacs.json';
import ead2002 from './ead2002.json';
import harvard from './harvard.json';
import lc from './lc.json';
import uma from './uma.json';

export const BASE_PROFILE = 'ead2002';

/** The files of the built-in profiles. A test holds them to the same format as house profiles. */
export const BUILT_IN = [
  ead2002,
  dacs,
  archivesspace,
  arclight,
  buffalo,
  harvard,
  lc,
  uma,
] as unknown as readonly ProfileData[];

const compiled = new Map<string, Profile>();

export function builtInProfile(id: string): Profile | undefined {
  const data = BUILT_IN.find((candidate) => candidate.id === id);
  if (data && !compiled.has(id))
    compiled.set(id, compileProfile(data, data.extends ? builtInProfile(data.extends) : undefined));
  return compiled.get(id);
}

/** The profile in a house profile's JSON. Throws a `SettingsError` that names the key of a mistake. */
export function readHouseProfile(json: string): Profile {
  const data = parseSettings(ProfileData, json);
  const ids = BUILT_IN.map(({ id }) => id);
  if (ids.includes(data.id))
    throw new SettingsError('id', `“${data.id}” is a built-in profile. Choose an id of your own.`);
  const base = builtInProfile(data.extends ?? BASE_PROFILE);
  if (!base) throw new SettingsError('extends', `“${data.extends}” is not one of: ${ids.join(', ')}.`);
  return compileProfile(data, base);
}
