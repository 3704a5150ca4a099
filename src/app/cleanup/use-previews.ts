import type { Node } from 'prosemirror-model';
import { useEffect, useState } from 'react';
import { CLEAN_UPS } from '../../cleanup/clean-ups.ts';
import type { Change } from '../../cleanup/walk.ts';
import type { Profile } from '../../validation/profile/profile.ts';

type Previews = ReadonlyMap<string, readonly Change[]>;

const NONE: Previews = new Map();

/** The places of each clean-up. They arrive one clean-up at a time, so that a large file never blocks the page for long. */
export function usePreviews(doc: Node, profile: Profile): Previews {
  const [found, setFound] = useState<{ doc: Node; profile: Profile; previews: Previews }>();
  useEffect(() => {
    const waiting = Object.entries(CLEAN_UPS);
    const previews = new Map<string, readonly Change[]>();
    const next = (): void => {
      const until = performance.now() + 60;
      while (waiting.length && performance.now() < until) {
        const [name, { run }] = waiting.shift()!;
        previews.set(name, run(doc, profile).changes);
      }
      setFound({ doc, profile, previews: new Map(previews) });
      if (waiting.length) timer = setTimeout(next);
    };
    let timer = setTimeout(next);
    return () => clearTimeout(timer);
  }, [doc, profile]);
  return found?.doc === doc && found.profile === profile ? found.previews : NONE;
}
