import type { Node } from 'prosemirror-model';
import { useMemo } from 'react';
import { CLEAN_UPS } from '../../../cleanup/clean-ups.ts';
import type { Change } from '../../../cleanup/walk.ts';
import { oneOf, type Work } from '../../../document/large/work.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { useWork } from '../../ui/work/use-work.ts';

type Previews = Map<string, readonly Change[]>;

function* previewing(doc: Node, profile: Profile, previews: Previews): Work<Previews> {
  const all = Object.entries(CLEAN_UPS);
  for (const [index, [name, { run }]] of all.entries()) {
    const { changes } = yield* oneOf(index, all.length, run(doc, profile));
    previews.set(name, changes);
  }
  return previews;
}

/** The places of each clean-up, as far as they have been found, and how far that is. */
export function usePreviews(
  doc: Node,
  profile: Profile,
): { previews: ReadonlyMap<string, readonly Change[]>; share: number } {
  const { previews, work } = useMemo(() => {
    const found: Previews = new Map();
    return { previews: found, work: previewing(doc, profile, found) };
  }, [doc, profile]);
  return { previews, share: useWork(work).share };
}
