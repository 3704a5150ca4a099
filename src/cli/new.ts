import { Repository } from '../profiles/repository.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { parseSettings } from '../validation/profile/format.ts';
import { writeBytes } from '../xml/write.ts';
import { loadProfile, readSettingsFile } from './profile-option.ts';

export interface NewOptions {
  readonly profile: string;
  readonly destination?: string;
  readonly repository?: string;
}

export function repositoryIn(path: string | undefined): Repository | undefined {
  return path === undefined ? undefined : readSettingsFile(path, (json) => parseSettings(Repository, json));
}

/** Prints a new finding aid. */
export function printNew({ profile, destination, repository }: NewOptions): void {
  process.stdout.write(writeBytes(newFindingAid(loadProfile(profile, destination), repositoryIn(repository))));
}
