import { remembered } from '../../document/large/remembered.ts';
import { Matcher } from './matcher.ts';
import type { Profile } from './profile.ts';

/** What stands between the ids of a guideline and a destination in the id of their pair. */
export const PAIR_SIGN = '+';

function paired(guideline: Profile, destination: Profile): Profile {
  const rules = new Map(guideline.rules);
  const conflicts = new Set<string>();
  for (const { id, check = '', fix = '' } of guideline.rules.values()) {
    const conflict = destination.overrules[check] ?? destination.overrules[fix];
    if (!conflict) continue;
    rules.delete(id);
    conflicts.add(`${guideline.name} ${conflict} The export follows ${destination.name}.`);
  }
  // The rules that both have from the base stay as the guideline has them.
  for (const [id, rule] of destination.rules)
    if (!rules.has(id) && !id.startsWith(`${guideline.lineage.at(-1)}/`)) rules.set(id, rule);
  return {
    ...guideline,
    id: guideline.id + PAIR_SIGN + destination.id,
    name: `${guideline.name} and ${destination.name}`,
    pair: { guideline, destination, conflicts: [...conflicts] },
    rules,
    matcher: new Matcher([...rules.values()]),
    export: { ...guideline.export, ...destination.export },
  };
}

const pairsOf = remembered((guideline: Profile) =>
  remembered((destination: Profile) => paired(guideline, destination)),
);

/** The rules of a guideline and a destination at once. Where the two conflict, the destination's hold. */
export function withDestination(guideline: Profile, destination: Profile | undefined): Profile {
  if (!destination) return guideline;
  return guideline.lineage.length === 1 || guideline.isDestination ? destination : pairsOf(guideline)(destination);
}

export const destinationOf = (profile: Profile): Profile | undefined =>
  profile.pair?.destination ?? (profile.isDestination ? profile : undefined);

/** Undefined for a destination by itself. */
export const guidelineOf = (profile: Profile): Profile | undefined =>
  profile.pair?.guideline ?? (profile.isDestination ? undefined : profile);
