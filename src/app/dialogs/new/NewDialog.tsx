import { useState, type ChangeEventHandler, type ComponentProps, type FormEvent, type ReactNode } from 'react';
import { CREATOR_KINDS, firstOpenField, withFirstFacts, type FirstFacts } from '../../../profiles/first-facts.ts';
import { fileNameFollowing } from '../../../profiles/following.ts';
import { faultInAgencyCode } from '../../../profiles/repository.ts';
import { newFindingAid, templateIdOf } from '../../../profiles/templates.ts';
import { closeDeskDialog, showDeskDialog, type NewAnswers } from '../../draft/desk.ts';
import { beginDraft } from '../../draft/session.ts';
import { findProfile, lastProfile, profileChoices, saveRepository, useSettings } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextField } from '../../ui/FormDialog.tsx';
import './new.css';

function firstAnswers(): NewAnswers {
  const last = lastProfile();
  return {
    profile: (last.pair?.guideline ?? last).id,
    facts: { title: '', creator: '', creatorKind: 'persname', dates: '', identifier: '', extent: '' },
    repository: {},
  };
}

function create({ profile: id, facts, repository: typed }: NewAnswers): void {
  const profile = findProfile(id);
  const saved = useSettings.getState().repository;
  const repository = { ...saved, ...typed };
  if (!saved.name && typed.name) saveRepository(repository);
  const doc = withFirstFacts(newFindingAid(profile, repository), facts, profile);
  closeDeskDialog();
  void beginDraft(doc, fileNameFollowing(doc, profile), {
    profile,
    template: templateIdOf(profile),
    place: firstOpenField(doc),
  });
}

const CREATOR_EXAMPLES = { persname: 'Roe, Ann, 1880-1952', famname: 'Roe family', corpname: 'Hale Woolen Mill' };

export default function NewDialog({ answers: earlier }: { answers?: NewAnswers }): ReactNode {
  const [answers, setAnswers] = useState(earlier ?? firstAnswers);
  const saved = useSettings((settings) => settings.repository);
  const { facts } = answers;
  const repository = { ...saved, ...answers.repository };
  const codeFault = faultInAgencyCode(repository.agencyCode);
  const fact = (key: keyof FirstFacts): { value: string; onChange: ChangeEventHandler<{ value: string }> } => ({
    value: facts[key],
    onChange: ({ target }) => setAnswers({ ...answers, facts: { ...facts, [key]: target.value } }),
  });
  const ofRepository = (key: keyof NewAnswers['repository']): ComponentProps<'input'> => ({
    value: repository[key] ?? '',
    onChange: ({ target }) => setAnswers({ ...answers, repository: { ...answers.repository, [key]: target.value } }),
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!codeFault) create(answers);
  };
  return (
    <Dialog title="New finding aid" size="wide" onClose={closeDeskDialog}>
      <form onSubmit={submit}>
        <div className="new-columns">
          <fieldset className="options">
            <legend>Whose guidelines will it follow?</legend>
            {profileChoices().map(({ id, name, description }) => (
              <label key={id}>
                <input
                  type="radio"
                  name="profile"
                  checked={id === answers.profile}
                  onChange={() => setAnswers({ ...answers, profile: id })}
                />
                <span>
                  {name}
                  {id === answers.profile && <small>{description?.split(/(?<=\.) (?=[A-Z])/)[0]}</small>}
                </span>
              </label>
            ))}
          </fieldset>
          <div className="first-facts">
            <TextField label="Title of the collection" placeholder="Such as Ann Roe papers" {...fact('title')} />
            <div className="pair">
              <TextField
                label="Creator"
                placeholder={`Such as ${CREATOR_EXAMPLES[facts.creatorKind]}`}
                {...fact('creator')}
              />
              <label className="field">
                Who is
                <select className="input" aria-label="Who is the creator" {...fact('creatorKind')}>
                  {Object.entries(CREATOR_KINDS).map(([kind, name]) => (
                    <option key={kind} value={kind}>
                      {name}
                    </option>
                  ))}
                </select>
              </label>
            </div>
            <div className="pair">
              <TextField label="Dates" placeholder="Such as 1901-1950" {...fact('dates')} />
              <TextField label="Collection number" placeholder="Such as MS 608" {...fact('identifier')} />
            </div>
            <TextField label="Extent" placeholder="Such as 3 linear feet" {...fact('extent')} />
            <div className="pair">
              <TextField label="Repository" placeholder="The name of your archives" {...ofRepository('name')} />
              <TextField
                label="Agency code"
                placeholder="Such as US-DLC"
                aria-invalid={!!codeFault}
                {...ofRepository('agencyCode')}
              />
            </div>
            {codeFault && (
              <p role="alert" className="fault">
                {codeFault}
              </p>
            )}
            <p className="quiet">
              The header and the file’s name follow from these. You can leave any of them for later.{' '}
              <button type="button" className="link" onClick={() => showDeskDialog({ name: 'repository', answers })}>
                My repository
              </button>{' '}
              keeps your name, code and address for next time.
            </p>
          </div>
        </div>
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
