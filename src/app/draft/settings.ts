import type { Node } from 'prosemirror-model';
import { create } from 'zustand';
import { rootOf } from '../../document/describe.ts';
import { textAt } from '../../document/selector.ts';
import { BASE_PROFILE, BUILT_IN, builtInProfile, readHouseProfile } from '../../profiles/built-in.ts';
import { type Repository, REPOSITORY_FORMAT } from '../../profiles/repository.ts';
import { readSetting, type Settings, writeSetting } from '../../storage/settings.ts';
import { SettingsError } from '../../validation/profile/format.ts';
import { destinationOf, guidelineOf, PAIR_SIGN, withDestination } from '../../validation/profile/pairing.ts';
import type { Profile } from '../../validation/profile/profile.ts';

interface HouseProfile {
  readonly source: string;
  /** Undefined if this Fondly cannot read it. It is kept all the same. */
  readonly profile: Profile | undefined;
}

function restored(source: string): HouseProfile {
  try {
    return { source, profile: readHouseProfile(source) };
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return { source, profile: undefined };
  }
}

interface UserSettings {
  readonly repository: Repository;
  readonly house: readonly HouseProfile[];
}

const stored = (): UserSettings => ({
  repository: readSetting('repository') ?? { format: REPOSITORY_FORMAT },
  house: readSetting('profiles')?.sources.map(restored) ?? [],
});

/** What belongs to the user and not to one finding aid. */
export const useSettings = create<UserSettings>(stored);

export const reloadSettings = (): void => useSettings.setState(stored());

/** How finding aids are shown. It lasts from draft to draft, until the page is closed. */
export const useDisplay = create<{ readonly showTags: boolean; readonly hideRepeats: boolean }>(() => ({
  showTags: false,
  hideRepeats: false,
}));

const storedLookUps = (): { readonly isOn: boolean } => ({ isOn: readSetting('lookups')?.isOn ?? false });

/** Whether the user has agreed to send search words to the authority services. */
export const useLookUps = create(storedLookUps);

/** Returns whether the browser stored the choice. */
export function turnLookUps(isOn: boolean): boolean {
  useLookUps.setState({ isOn });
  return writeSetting('lookups', { format: 1, isOn });
}

// Without this, a tab would write its own, older settings over those that another tab has saved.
globalThis.addEventListener?.('storage', ({ key }) => {
  if (key === 'fondly.repository' || key === 'fondly.profiles') reloadSettings();
  if (key === 'fondly.lookups' || key === null) useLookUps.setState(storedLookUps());
});

export function saveRepository(repository: Repository): boolean {
  useSettings.setState({ repository });
  return writeSetting('repository', repository);
}

/** Removes the house profile with `id`, and adds `replacement`. Returns whether the browser stored the change. */
export function replaceHouseProfile(id: string, replacement?: HouseProfile): boolean {
  const house = [
    ...useSettings.getState().house.filter(({ profile }) => profile?.id !== id),
    ...(replacement ? [replacement] : []),
  ];
  useSettings.setState({ house });
  return writeSetting('profiles', { format: 1, sources: house.map(({ source }) => source) });
}

export function houseProfiles(): Profile[] {
  return useSettings.getState().house.flatMap(({ profile }) => profile ?? []);
}

export interface ProfileChoice {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly isDestination: boolean;
}

/** What a list of all profiles shows. */
export function profileChoices(): ProfileChoice[] {
  return [...BUILT_IN.map((data) => ({ ...data, isDestination: !!data.destination })), ...houseProfiles()];
}

const findOne = (id: string | undefined): Profile | undefined =>
  id === undefined ? undefined : (houseProfiles().find((profile) => profile.id === id) ?? builtInProfile(id));

/** The profile with this id, or the pair of a guideline and a destination. What is not known is left out. */
export function findProfile(id: string = BASE_PROFILE): Profile {
  const [first, second] = id.split(PAIR_SIGN);
  return withDestination(findOne(first) ?? builtInProfile(BASE_PROFILE)!, findOne(second));
}

/** `profile` with another guideline, and the same destination. */
export const withGuidelineNamed = (profile: Profile, id: string): Profile =>
  withDestination(findProfile(id), destinationOf(profile));

/** `profile` with another destination or none, and the same guideline. */
export const withDestinationNamed = (profile: Profile, id: string | undefined): Profile =>
  withDestination(guidelineOf(profile) ?? findProfile(), findOne(id));

type RulesChoice = Settings['choices']['drafts'][number];

const MOST_REMEMBERED = 500;

/** What a finding aid is known by when its file is opened again. */
export function choiceKey(doc: Node, fileName: string): string {
  return `${fileName}\n${textAt(rootOf(doc), 'eadheader/eadid')}`;
}

export function recallChoice(key: string): RulesChoice | undefined {
  return readSetting('choices')?.drafts.find((choice) => choice.key === key);
}

export function lastProfile(): Profile {
  return findProfile(readSetting('choices')?.lastProfile);
}

export function rememberChoice(choice: RulesChoice): void {
  const others = readSetting('choices')?.drafts.filter(({ key }) => key !== choice.key) ?? [];
  writeSetting('choices', {
    format: 1,
    lastProfile: choice.profile,
    drafts: [choice, ...others].slice(0, MOST_REMEMBERED),
  });
}
