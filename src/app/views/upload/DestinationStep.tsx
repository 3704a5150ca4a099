import type { ReactNode } from 'react';
import { flavourOf } from '../../../document/file-facts.ts';
import { FLAVOUR_NAMES } from '../../../ead/flavour.ts';
import { destinationOf, guidelineOf } from '../../../validation/profile/pairing.ts';
import { PublicChoice } from '../../commands/controls/PublicChoice.tsx';
import { changeProfile } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { findProfile, profileChoices, withDestinationNamed, withGuidelineNamed } from '../../draft/settings.ts';
import { StepFrame, updateUpload } from './StepFrame.tsx';
import { useUploadChoices } from './choices.ts';

const HELP: Readonly<Record<string, string | undefined>> = {
  archivesspace: 'Its importer refuses much that is valid EAD, and drops some of what it takes.',
  arclight: 'It shows readers everything that the file has, so it takes only a public copy.',
};

export function DestinationStep(): ReactNode {
  const draft = useDraft();
  const profile = useEditor((editor) => editor.profile);
  const doc = useEditor(({ state }) => state.doc);
  const { flavour = flavourOf(doc), fileName, forReaders } = useUploadChoices();
  const guideline = guidelineOf(profile) ?? findProfile();
  const choices = profileChoices();
  const destinations = [
    ...choices
      .filter(({ isDestination }) => isDestination)
      .map(({ id, name, description }) => ({ id, name, help: HELP[id] ?? description })),
    {
      id: undefined,
      name: 'Somewhere else',
      help: 'A consortium, your own site or a colleague. Only the guideline applies.',
    },
  ];
  return (
    <StepFrame
      title="Where is it going?"
      lead="Each system has rules of its own, beside those of the guideline that you follow."
    >
      <div className="step-body">
        <fieldset className="options">
          <legend>Destination</legend>
          {destinations.map(({ id, name, help }) => (
            <label key={name}>
              <input
                type="radio"
                name="destination"
                checked={destinationOf(profile)?.id === id}
                onChange={() => draft.setRules({ profile: withDestinationNamed(profile, id) })}
              />
              <span>
                {name} <small>{help}</small>
              </span>
            </label>
          ))}
        </fieldset>
        <label className="field">
          Guideline
          <select
            className="input"
            value={guideline.id}
            onChange={({ target }) => void changeProfile(draft, withGuidelineNamed(profile, target.value))}
          >
            {choices.map(
              ({ id, name, isDestination }) =>
                !isDestination && (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ),
            )}
          </select>
        </label>
        {profile.pair?.conflicts.map((conflict) => (
          <p key={conflict} className="step-note">
            {conflict}
          </p>
        ))}
        <label className="field">
          File name
          <input
            className="input"
            spellCheck={false}
            value={fileName}
            onChange={({ target }) => updateUpload(draft, { fileName: target.value })}
          />
        </label>
        <p className="quiet">The file will be {FLAVOUR_NAMES[flavour]}, in UTF-8.</p>
        <PublicChoice
          doc={doc}
          checked={forReaders}
          onChange={(checked) => updateUpload(draft, { forReaders: checked })}
        />
      </div>
    </StepFrame>
  );
}
