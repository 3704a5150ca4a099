import type { ReactNode } from 'react';
import { useDraft, useEditor } from '../../draft/context.ts';
import { findProfile } from '../../draft/settings.ts';

/** Offers the profile that a newly opened file seems to follow. */
export function Suggestion(): ReactNode {
  const draft = useDraft();
  const suggested = useEditor((editor) => editor.suggested);
  if (!suggested) return null;
  const profile = findProfile(suggested);
  const answer = (yes: boolean): void => {
    draft.setRules(yes ? { profile } : {});
    // A view with no place to type, such as Clean up, takes the focus itself.
    draft.elements('.view[tabindex]')[0]?.focus();
    draft.focusText();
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
