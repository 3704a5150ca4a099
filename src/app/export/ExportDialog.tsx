import { useEffect, useState, type ReactNode } from 'react';
import { fileOf } from '../../document/file-facts.ts';
import { FLAVOUR_NAMES, type Flavour } from '../../ead/flavour.ts';
import { fileNameFor } from '../../validation/profile/export.ts';
import { countErrors } from '../../validation/validator.ts';
import { Refusal } from '../../xml/refusal.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { download } from '../controls/files.ts';
import { fixAllSafe, isGrammarError } from '../problems/fixes.ts';
import { rememberDraft, useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { afterMenus, notify, useScreen } from '../stores/screen.ts';
import './export.css';
import { prepareFile, toFileName, type PreparedFile } from './prepare.ts';
import { Verdict } from './Verdict.tsx';

const close = (): void => useScreen.setState({ exporting: false });

export function ExportDialog(): ReactNode {
  const doc = useDraft(({ state }) => state.doc);
  const profile = useDraft((draft) => draft.profile);
  const [name, setName] = useState(() => toFileName(fileNameFor(doc, profile) ?? useDraft.getState().fileName));
  // The file is left as it is, unless the profile wants something of it that a conversion gives.
  const [flavour, setFlavour] = useState(() =>
    useDraft.getState().findings.some(({ fix }) => fix?.whole) || profile.export.flavour !== fileOf(doc).flavour
      ? profile.export.flavour
      : undefined,
  );
  const [made, setMade] = useState<{ flavour: Flavour | undefined; file: PreparedFile | Refusal }>();
  useEffect(() => {
    let wanted = true;
    // The dialog is painted first, since a large file takes a moment.
    afterMenus(() => wanted && setMade({ flavour, file: prepareFile(doc, flavour, profile) }));
    return () => void (wanted = false);
  }, [doc, flavour, profile]);

  const file = made?.flavour === flavour ? made?.file : undefined;
  const ready = file instanceof Refusal ? undefined : file;
  const faulty = ready !== undefined && countErrors(ready.findings) > 0;
  const save = (): void => {
    const fileName = toFileName(name);
    download(ready!.bytes, fileName, 'application/xml');
    useDraft.setState({ fileName });
    useSaving.setState(({ disk, filed }) => ({ filed: disk ? filed : doc }));
    rememberDraft();
    close();
    notify(`${fileName} is in your downloads.`);
  };
  const options: readonly (readonly [Flavour | undefined, string, string])[] = [
    [
      undefined,
      `Keep as it is (${FLAVOUR_NAMES[fileOf(doc).flavour]} flavour)`,
      'Whatever you have not edited stays as it was written.',
    ],
    ['schema', 'Namespace flavour', 'For systems that check against the EAD schema, such as ArchivesSpace.'],
    ['dtd', 'DOCTYPE flavour', 'For systems that check against the EAD DTD.'],
  ];

  return (
    <Dialog title="Export the finding aid" onClose={close}>
      <fieldset className="options">
        <legend>Flavour</legend>
        {options.map(([value, label, help]) => (
          <label key={label}>
            <input type="radio" name="flavour" checked={flavour === value} onChange={() => setFlavour(value)} />
            <span>
              {label} {value && value === profile.export.flavour && <span className="quiet">· for {profile.name}</span>}
              <small>{help}</small>
            </span>
          </label>
        ))}
      </fieldset>
      <div className="field">
        <label htmlFor="export-name">File name</label>
        <input
          id="export-name"
          className="input"
          spellCheck={false}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </div>
      <div role="status">
        <Verdict file={file} />
      </div>
      <footer>
        {faulty && ready.findings.some((finding) => finding.fix?.safe ?? isGrammarError(finding)) && (
          <button className="button at-start" onClick={fixAllSafe}>
            Apply safe fixes
          </button>
        )}
        <button className={`button ${faulty ? 'is-primary' : ''}`} onClick={close}>
          {faulty ? 'Go back and mend' : 'Cancel'}
        </button>
        <button className={`button ${faulty ? 'is-danger' : 'is-primary'}`} disabled={!ready} onClick={save}>
          {faulty ? 'Download with errors' : 'Download'}
        </button>
      </footer>
    </Dialog>
  );
}
