import type { Node } from 'prosemirror-model';
import type { Surroundings } from '../../description/surroundings.ts';
import type { Placed } from '../../document/element.ts';
import type { FileFacts } from '../../document/file-facts.ts';
import type { Fix } from '../finding.ts';
import type { Profile } from './profile.ts';
import type { Rule } from './rule.ts';

/** What is true of a whole document while it is checked. */
export interface CheckContext {
  readonly file: FileFacts;
  readonly profile: Profile;
  readonly fileName: string | undefined;
  /** The document is checked at every keystroke, so a check may limit how many findings it reports in a list. */
  readonly live: boolean;
  /** The finding aid is being drafted, so what it lacks is marked as still to do. */
  readonly isDrafting: boolean;
}

export interface Fault {
  /** What is wrong and what to do. A rule's own `message` replaces it. */
  readonly message?: string;
  /** What was found. It is put before the message. */
  readonly detail?: string;
  /** The position of the fault, if that is not the element that the rule applies to. */
  readonly pos?: number;
  readonly attribute?: string;
  readonly fix?: Fix | undefined;
  /** The fault is only that something which a person must supply is not there. */
  readonly isLack?: boolean;
}

/**
 * One rule at one element. Results are cached by element, so a check may read only inside its element and `around`. A check that
 * needs the whole finding aid must apply at `ead`.
 */
export interface Visit extends Placed, CheckContext {
  readonly rule: Rule;
  readonly around: Surroundings;
  readonly report: (fault?: Fault) => void;
}

/** Code for a requirement that a profile's data cannot express. The rule that names the check supplies the message. */
export interface Check {
  (visit: Visit): void;
  readonly concerns?: (node: Node) => boolean;
}

/**
 * `check`, for those elements only that it `concerns`. In a long list that is asked once for all the elements of one
 * skeleton, so it may not read their words or their particular values (`document/large/skeletons.ts`).
 */
export function onlyWhere(concerns: (node: Node) => boolean, check: Check): Check {
  const guarded = (visit: Visit): void => {
    if (concerns(visit.node)) check(visit);
  };
  return Object.assign(guarded, { concerns });
}

/** A change that a rule can name. `found` is the position of the finding. Undefined if there is none to offer here. */
export type NamedFix = (visit: Visit, found: number) => Fix | undefined;

/** `fix` as a change to the node at `target`, and not to the finding's own. */
export const aimedAt = (target: number, fix: Fix | undefined): Fix | undefined => fix && { ...fix, target };
