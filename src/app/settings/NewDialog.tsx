import { useState, type ReactNode } from 'react';
import { newFindingAid } from '../../profiles/templates.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { beginDraft } from '../saving/session.ts';
import { findProfile, lastProfile, profileChoices, useSettings } from '../stores/settings.ts';
import { showDialog } from '../stores/shell.ts';

export default function NewDialog(): ReactNode {
  const [id, setId] = useState(() => lastProfile().id);
  const repository = useSettings((settings) => settings.repository);
  const create = (): void => {
    const profile = findProfile(id);
    showDialog(null);
    beginDraft(newFindingAid(profile, repository), 'finding-aid.xml', { chosen: profile });
  };
  return (
    <Dialog title="New finding aid" onClose={() => showDialog(null)}>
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
          <button type="button" className="link" onClick={() => showDialog('repository', 'new')}>
            My repository
          </button>
        </p>
        <footer>
          <button type="button" className="button" onClick={() => showDialog(null)}>
            Cancel
          </button>
          <button className="button is-primary">Create</button>
        </footer>
      </form>
    </Dialog>
  );
}
