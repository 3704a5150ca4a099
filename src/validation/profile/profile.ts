import type { DatePractice } from '../../description/dates/normal-dates.ts';
import type { ProfileData } from './format.ts';
import type { Matcher } from './matcher.ts';
import type { Rule } from './rule.ts';

export type { Rule };

export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** The file that the profile was compiled from. */
  readonly data: ProfileData;
  /** The profile's id, then the ids of the profiles that it extends. */
  readonly lineage: readonly string[];
  readonly isDestination: boolean;
  readonly overrules: Readonly<Record<string, string>>;
  /** For a guideline and a destination together: the two, and a sentence for each matter in which they conflict. */
  readonly pair?: { readonly guideline: Profile; readonly destination: Profile; readonly conflicts: readonly string[] };
  readonly rules: ReadonlyMap<string, Rule>;
  readonly matcher: Matcher;
  readonly termGroups: NonNullable<ProfileData['termGroups']>;
  readonly components: ProfileData['components'];
  readonly dates: DatePractice;
  readonly export: NonNullable<ProfileData['export']>;
  readonly display: NonNullable<ProfileData['display']>;
  readonly terms: Readonly<Record<string, readonly string[]>>;
}
