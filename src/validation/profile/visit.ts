import type { Placed } from '../../document/element.ts';
import type { FileFacts } from '../../document/file-facts.ts';
import type { Fix } from '../finding.ts';
import type { Profile } from './profile.ts';
import type { Rule } from './rule.ts';

/** What is true of a whole document while it is checked. */
export interface Setting {
  readonly file: FileFacts;
  readonly profile: Profile;
  readonly fileName: string | undefined;
  /** It is checked at every key, so one slip that puts a whole list at fault may be summed up. */
  readonly live: boolean;
}

export interface Fault {
  /** The rule's own message, if it has one, stands in for this. */
  readonly message?: string;
  /** Said before either message: what was found. */
  readonly detail?: string;
  /** Where it is, if not at the element that the rule applies to. */
  readonly pos?: number;
  readonly attribute?: string;
  readonly fix?: Fix | undefined;
}

/** One rule at one element. Results are cached by element, so only a rule at `ead` may look outside its own. */
export interface Visit extends Placed, Setting {
  readonly rule: Rule;
  readonly report: (fault?: Fault) => void;
}

/** A requirement that a table cannot express. Its statement is the `message` of the rule that names it. */
export type Check = (visit: Visit) => void;
