import * as v from 'valibot';
import { Repository } from '../profiles/repository.ts';

/** A size of undefined is the usual one for the window. */
const PaneSize = v.object({ size: v.optional(v.number()), collapsed: v.boolean() });

/** Each of these is one key in the browser's local storage, with a format version of its own. */
const FORMATS = {
  repository: Repository,
  /** The JSON of each house profile, as it was loaded. */
  profiles: v.object({ format: v.literal(1), sources: v.array(v.string()) }),
  /** The columns of the container list. The first release stored only which are hidden. */
  grid: v.object({
    format: v.literal(1),
    hidden: v.array(v.string()),
    order: v.optional(v.array(v.string())),
    widths: v.optional(v.record(v.string(), v.number())),
    wrap: v.optional(v.boolean()),
  }),
  /** The widths of the side panes, the height of Problems, and whether Problems takes the outline's place. */
  layout: v.object({
    format: v.literal(1),
    outline: PaneSize,
    details: PaneSize,
    problemsHeight: v.optional(v.number()),
    problemsFull: v.boolean(),
  }),
  /** The profile and the muted rules of each finding aid, most recent first. */
  choices: v.object({
    format: v.literal(1),
    lastProfile: v.optional(v.string()),
    drafts: v.array(v.object({ key: v.string(), profile: v.string(), muted: v.array(v.string()) })),
  }),
  /** The consent to send search words to the authority services. */
  lookups: v.object({ format: v.literal(1), isOn: v.boolean() }),
};

export type Settings = { [Name in keyof typeof FORMATS]: v.InferOutput<(typeof FORMATS)[Name]> };

export type SettingsStore = Pick<Storage, 'getItem' | 'setItem'>;

/** A consent is given in one browser, and does not travel to another. */
const BACKED_UP = (Object.keys(FORMATS) as (keyof Settings)[]).filter((name) => name !== 'lookups');

const keyOf = (name: keyof Settings): string => `fondly.${name}`;

function parsed<Name extends keyof Settings>(name: Name, json: string | null): Settings[Name] | undefined {
  try {
    return v.parse(FORMATS[name], JSON.parse(json ?? 'null')) as Settings[Name];
  } catch {
    return undefined;
  }
}

/** What is stored under `name`. Undefined if there is nothing, or nothing that this Fondly can read. */
export function readSetting<Name extends keyof Settings>(
  name: Name,
  store?: SettingsStore,
): Settings[Name] | undefined {
  try {
    return parsed(name, (store ?? localStorage).getItem(keyOf(name)));
  } catch {
    // A browser that denies storage throws at the very mention of `localStorage`.
    return undefined;
  }
}

/**
 * Stores `value` as JSON, and returns false if the browser would not. What is there is set aside, and not overwritten,
 * unless it `isReadable`.
 */
export function writeJson(
  key: string,
  value: unknown,
  isReadable: (json: string) => boolean,
  store?: SettingsStore,
): boolean {
  try {
    const target = store ?? localStorage;
    const old = target.getItem(key);
    if (old !== null && !isReadable(old)) target.setItem(`${key}.unread`, old);
    target.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Returns false if the browser would not store it. */
export function writeSetting<Name extends keyof Settings>(
  name: Name,
  value: Settings[Name],
  store?: SettingsStore,
): boolean {
  return writeJson(keyOf(name), value, (json) => !!parsed(name, json), store);
}

/** The JSON of each setting by its key, for a backup. */
export function storedSettings(store: SettingsStore): Record<string, string> {
  const settings: Record<string, string> = {};
  for (const key of BACKED_UP.map(keyOf)) {
    const json = store.getItem(key);
    if (json) settings[key] = json;
  }
  return settings;
}

/** The id of a house profile. One that has none is known by its whole source. */
function profileId(source: string): string {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), v.object({ id: v.string() })), source);
  return result.success ? result.output.id : source;
}

/** `own`, and then those of `theirs` that have another identity. */
function joined<T>(own: readonly T[], theirs: readonly T[], identityOf: (item: T) => string): T[] {
  const known = new Set(own.map(identityOf));
  return [...own, ...theirs.filter((item) => !known.has(identityOf(item)))];
}

/** Adds what `store` lacks of some `storedSettings`: whole settings, house profiles, and choices for finding aids. */
export function restoreSettings(backedUp: Readonly<Record<string, string>>, store: SettingsStore): void {
  function merge<Name extends keyof Settings>(
    name: Name,
    join?: (own: Settings[Name], theirs: Settings[Name]) => Settings[Name],
  ): void {
    const json = backedUp[keyOf(name)];
    if (!json) return;
    if (store.getItem(keyOf(name)) === null) return store.setItem(keyOf(name), json);
    const own = readSetting(name, store);
    const theirs = parsed(name, json);
    if (join && own && theirs) store.setItem(keyOf(name), JSON.stringify(join(own, theirs)));
  }
  merge('repository');
  merge('grid');
  merge('layout');
  merge('profiles', (own, theirs) => ({ ...own, sources: joined(own.sources, theirs.sources, profileId) }));
  merge('choices', (own, theirs) => ({ ...own, drafts: joined(own.drafts, theirs.drafts, ({ key }) => key) }));
}
