import { useState, type ReactNode } from 'react';
import { faultInAgencyCode, Repository } from '../../../profiles/repository.ts';
import { parseSettings } from '../../../validation/profile/format.ts';
import { CodeField } from '../../commands/controls/CodeField.tsx';
import { showDeskDialog, type NewAnswers } from '../../draft/desk.ts';
import { saveRepository, useSettings } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download, pickFiles } from '../../ui/files.ts';
import './repository.css';

interface Field {
  readonly key: Exclude<keyof Repository, 'format'>;
  readonly label: string;
  readonly hint?: string;
  readonly codes?: string;
  readonly long?: boolean;
}

const FIELDS: readonly Field[] = [
  { key: 'name', label: 'Name' },
  { key: 'division', label: 'Division', hint: 'Such as Special Collections' },
  { key: 'countryCode', label: 'Country', codes: 'countrycode' },
  { key: 'agencyCode', label: 'Agency code', hint: 'Such as US-DLC' },
  { key: 'language', label: 'Language of finding aids', codes: 'langcode' },
  { key: 'descriptionRules', label: 'Description rules' },
  { key: 'address', label: 'Address', long: true },
  { key: 'access', label: 'Usual conditions of access', long: true },
  { key: 'use', label: 'Usual conditions of use', long: true },
  { key: 'citation', label: 'Usual preferred citation', long: true },
];

/** With `answers`, it was opened from the dialog for a new finding aid, and goes back there. */
export default function RepositoryDialog({ answers }: { answers?: NewAnswers }): ReactNode {
  const [repository, setRepository] = useState({ ...useSettings.getState().repository, ...answers?.repository });
  const [fault, setFault] = useState('');
  const close = (): void => showDeskDialog(answers ? { name: 'new', answers } : null);
  const load = async (file: File): Promise<void> => {
    try {
      setRepository(parseSettings(Repository, await file.text()));
      setFault('');
    } catch (error) {
      setFault(`${file.name} is not a saved repository. ${(error as Error).message}`);
    }
  };
  const save = (): void => {
    const codeFault = faultInAgencyCode(repository.agencyCode);
    if (codeFault) setFault(codeFault);
    else if (!saveRepository(repository))
      setFault('This browser would not store it, so it lasts only until you close the tab. Save it to a file.');
    else showDeskDialog(answers ? { name: 'new', answers: { ...answers, repository: {} } } : null);
  };
  return (
    <Dialog title="My repository" onClose={close}>
      <p className="quiet">These facts fill each new finding aid. They are kept in this browser.</p>
      <div className="repository-fields">
        {FIELDS.map(({ key, label, hint, codes, long }) => {
          const props = {
            id: `repository-${key}`,
            className: 'input',
            value: repository[key] ?? '',
            onChange: ({ target }: { target: { value: string } }): void =>
              setRepository({ ...repository, [key]: target.value || undefined }),
          };
          return (
            <div key={key} className="field">
              <label htmlFor={props.id}>{label}</label>
              {codes ? (
                <CodeField
                  id={props.id}
                  label={label}
                  attribute={codes}
                  value={repository[key]}
                  onChange={(code) => setRepository({ ...repository, [key]: code })}
                />
              ) : long ? (
                <textarea {...props} />
              ) : (
                <input {...props} placeholder={hint} />
              )}
            </div>
          );
        })}
      </div>
      {fault && (
        <p role="alert" className="fault">
          {fault}
        </p>
      )}
      <footer>
        <button className="tool" onClick={() => pickFiles({ accept: '.json' }, ([file]) => load(file))}>
          Load from a file
        </button>
        <button
          className="tool at-start"
          onClick={() => download(`${JSON.stringify(repository, null, 2)}\n`, 'my-repository.json', 'application/json')}
        >
          Save to a file
        </button>
        <button className="button" onClick={close}>
          Cancel
        </button>
        <button className="button is-primary" onClick={save}>
          Keep
        </button>
      </footer>
    </Dialog>
  );
}
