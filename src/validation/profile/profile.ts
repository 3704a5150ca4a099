import type { DatePractice } from '../../document/dating.ts';
import type { Selector } from '../../document/selector.ts';
import type { Severity } from '../finding.ts';
import type { ProfileData, RuleData } from './format.ts';
import type { Matcher } from './matcher.ts';

export type RuleKind = 'needs' | 'once' | 'never' | 'order' | 'attribute' | 'text' | 'check';

/** One requirement, ready to apply. */
export interface Rule extends RuleData {
  /** With the id of the profile that first states it, as in `uma/filing-title`. */
  readonly id: string;
  readonly kind: RuleKind;
  readonly at: string;
  readonly place: Selector;
  readonly severity: Severity;
  /** The guideline and its section. */
  readonly source: string;
  /** `values`, or the term list. Empty if any value will do. */
  readonly allowed: readonly string[];
}

export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** The file that it was made from. */
  readonly data: ProfileData;
  /** Its own id, then those of the profiles that it extends. */
  readonly lineage: readonly string[];
  readonly rules: ReadonlyMap<string, Rule>;
  readonly matcher: Matcher;
  readonly termGroups: NonNullable<ProfileData['termGroups']>;
  readonly components: ProfileData['components'];
  readonly dates: DatePractice;
  readonly export: NonNullable<ProfileData['export']>;
  readonly terms: Readonly<Record<string, readonly string[]>>;
}
