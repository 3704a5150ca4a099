import { useState, type ReactNode } from 'react';
import { newFindingAid } from '../../../profiles/templates.ts';
import { closeDeskDialog, showDeskDialog } from '../../draft/desk.ts';
import { beginDraft } from '../../draft/session.ts';
import { findProfile, lastProfile, profileChoices, useSettings } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';

export default function NewDialog(): ReactNode {
  const [id, setId] = useState(() => (lastProfile().pair?.guideline ?? lastProfile()).id);
  const repository = useSettings((settings) => settings.repository);
  const create = (): void => {
    const profile = findProfile(id);
    closeDeskDialog();
    void beginDraft(newFindingAid(profile, repository), 'finding-aid.xml', { profile });
  };
  return (
    <Dialog title="New finding aid" onClose={closeDeskDialog}>
      <form action={create}>
        <fieldset className="options">
          <legend>Whose guidelines will it follow? You can change this later.</legend>
          {profileChoices().map((profile) => (
            <label key={profile.id}>
              <input type="radio" name="profile" checked={profile.id === id} onChange={() => setId(profile.id)} />
              <span>
                {profile.name}
                {profile.id === id && <small>{profile.description?.split(/(?<=\.) (?=[A-Z])/)[0]}</small>}
              </span>
            </label>
          ))}
        </fieldset>
        <p className="quiet">
          {repository.name
            ? `It will be filled in for ${repository.name}. `
            : 'Enter your name, codes and address once, and they fill each new finding aid. '}
          <button
            type="button"
            className="link"
            onClick={() => showDeskDialog({ name: 'repository', returnTo: { name: 'new' } })}
          >
            My repository
          </button>
        </p>
        <footer>
          <button type="button" className="button" onClick={closeDeskDialog}>
            Cancel
          </button>
          <button className="button is-primary">Create</button>
        </footer>
      </form>
    </Dialog>
  );
}
