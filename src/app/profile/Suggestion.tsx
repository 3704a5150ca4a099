import type { ReactNode } from 'react';
import { setRules, useDraft } from '../stores/draft.ts';
import { focusText } from '../stores/screen.ts';
import { findProfile } from '../stores/settings.ts';

/** Offers the profile that a newly opened file seems to follow. */
export function Suggestion(): ReactNode {
  const suggested = useDraft((draft) => draft.suggested);
  if (!suggested) return null;
  const profile = findProfile(suggested);
  const answer = (yes: boolean): void => {
    setRules(yes ? { profile } : {});
    focusText();
  };
  return (
    <div className="banner" role="region" aria-label="Suggested profile">
      <span>
        This file seems to suit the profile <b>{profile.name}</b>.
      </span>
      <button className="button" onClick={() => answer(true)}>
        Check against it
      </button>
      <button className="tool" onClick={() => answer(false)}>
        No, thanks
      </button>
    </div>
  );
}
