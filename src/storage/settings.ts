import * as v from 'valibot';
import { Repository } from '../profiles/repository.ts';

/** Each of these is one key in the browser's local storage, with a format version of its own. */
const FORMATS = {
  repository: Repository,
  /** The JSON of each house profile, as it was loaded. */
  profiles: v.object({ format: v.literal(1), sources: v.array(v.string()) }),
  /** The columns that the container list does not show. */
  grid: v.object({ format: v.literal(1), hidden: v.array(v.string()) }),
  /** The profile and the muted rules of each finding aid, most recent first. */
  choices: v.object({
    format: v.literal(1),
    lastProfile: v.optional(v.string()),
    drafts: v.array(v.object({ key: v.string(), profile: v.string(), muted: v.array(v.string()) })),
  }),
};

export type Settings = { [Name in keyof typeof FORMATS]: v.InferOutput<(typeof FORMATS)[Name]> };

type Store = Pick<Storage, 'getItem' | 'setItem'>;

/** What is stored under `name`. Undefined if there is nothing, or nothing that this Fondly can read. */
export function readSetting<Name extends keyof Settings>(name: Name, store?: Store): Settings[Name] | undefined {
  try {
    return v.parse(FORMATS[name], JSON.parse((store ?? localStorage).getItem(`fondly.${name}`)!)) as Settings[Name];
  } catch {
    return undefined;
  }
}

/** Returns false if the browser would not store it. A value that could not be read is set aside, not overwritten. */
export function writeSetting<Name extends keyof Settings>(name: Name, value: Settings[Name], store?: Store): boolean {
  try {
    const target = store ?? localStorage;
    const old = target.getItem(`fondly.${name}`);
    if (old !== null && !readSetting(name, target)) target.setItem(`fondly.${name}.unread`, old);
    target.setItem(`fondly.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
