import { type ReactNode, useMemo, useState } from 'react';
import { isAllForStaff } from '../../../description/audience.ts';
import { fileOf } from '../../../document/file-facts.ts';
import { type Flavour, FLAVOUR_NAMES } from '../../../ead/flavour.ts';
import { preparing, toFileName } from '../../../publish/ead-file.ts';
import { FORMATS } from '../../../publish/formats.ts';
import { fileNameFor } from '../../../validation/profile/export.ts';
import { destinationOf } from '../../../validation/profile/pairing.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { AllInternal, PublicChoice } from '../../commands/controls/PublicChoice.tsx';
import { Verdict } from '../../commands/controls/Verdict.tsx';
import { useCheckedFile } from '../../commands/controls/use-checked-file.ts';
import { downloadButtonFor, isFault } from '../../commands/controls/verdict-words.ts';
import { PREPARE_FOR_UPLOAD } from '../../commands/views.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/files.ts';
import { useWork } from '../../ui/work/use-work.ts';
import { OtherFormat } from './OtherFormat.tsx';

export function ExportDialog(): ReactNode {
  const draft = useDraft();
  const close = (): void => draft.showDialog(null);
  const [format, setFormat] = useState('');
  const stem = useEditor(({ fileName }) => toFileName(fileName).replace(/\.xml$/, ''));
  return (
    <Dialog title="Export the finding aid" onClose={close}>
      <label className="inline-field">
        As
        <select className="input" value={format} onChange={({ target }) => setFormat(target.value)}>
          <option value="">EAD 2002 file</option>
          {Object.entries(FORMATS).map(([id, other]) => (
            <option key={id} value={id}>
              {other?.label}
            </option>
          ))}
        </select>
      </label>
      {format ? <OtherFormat key={format} id={format} stem={stem} onClose={close} /> : <AsEad onClose={close} />}
    </Dialog>
  );
}

function AsEad({ onClose }: { onClose: () => void }): ReactNode {
  const draft = useDraft();
  const [forReaders, setForReaders] = useState(() => !!draft.profile.export.publicCopy);
  const [agreed, setAgreed] = useState(false);
  const doc = useEditor(({ state }) => state.doc);
  const profile = useEditor((editor) => editor.profile);
  const validator = useEditor((editor) => editor.validator);
  const [name, setName] = useState(() => toFileName(fileNameFor(doc, profile) ?? draft.fileName));
  // The file is left as it is, unless the profile wants something of it that a conversion gives.
  const { result: findings, share: checked } = useWork(useMemo(() => validator.checking(doc), [validator, doc]));
  const wanted = findings?.at(0).some(({ fix }) => fix?.whole) || profile.export.flavour !== fileOf(doc).flavour;
  const [picked, pick] = useState<{ flavour: Flavour | undefined }>();
  if (findings && !picked) pick({ flavour: wanted ? profile.export.flavour : undefined });
  const flavour = picked?.flavour;
  const { result: prepared, share } = useWork(
    useMemo(
      () => picked && preparing(doc, picked.flavour, validator, forReaders),
      [doc, picked, validator, forReaders],
    ),
  );
  const { file, running } = useCheckedFile(prepared, toFileName(name));
  const ready = file instanceof Refusal ? undefined : file;
  const faulty = ready?.findings.groups.some(isFault);
  const button = downloadButtonFor(ready?.findings);
  const asks = forReaders && isAllForStaff(doc);
  const save = (): void => {
    const fileName = toFileName(name);
    if (!ready) return;
    download(ready.content, fileName, 'application/xml');
    draft.rememberRules(fileName);
    onClose();
    draft.notify(`${fileName} is in your downloads.`);
  };
  const options: readonly (readonly [Flavour | undefined, string, string])[] = [
    [
      undefined,
      `Keep as it is (${fileOf(doc).flavour === 'dtd' && !fileOf(doc).doctype ? 'no DOCTYPE or namespace' : FLAVOUR_NAMES[fileOf(doc).flavour]})`,
      'Whatever you have not edited stays as it was written.',
    ],
    ['schema', FLAVOUR_NAMES.schema, 'For systems that check against the EAD schema, such as ArchivesSpace.'],
    ['dtd', FLAVOUR_NAMES.dtd, 'For systems that check against the EAD DTD.'],
  ];

  return (
    <>
      <fieldset className="options">
        <legend>Kind of EAD</legend>
        {options.map(([value, label, help]) => (
          <label key={label}>
            <input
              type="radio"
              name="flavour"
              checked={!!picked && flavour === value}
              onChange={() => pick({ flavour: value })}
            />
            <span>
              {label}{' '}
              {value && value === profile.export.flavour && (
                <span className="quiet">· for {(destinationOf(profile) ?? profile).name}</span>
              )}
              <small>{help}</small>
            </span>
          </label>
        ))}
      </fieldset>
      {profile.pair?.conflicts.map((conflict) => (
        <p key={conflict} className="quiet">
          {conflict}
        </p>
      ))}
      <PublicChoice doc={doc} checked={forReaders} onChange={setForReaders} />
      {asks && <AllInternal checked={agreed} onChange={setAgreed} />}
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
        <Verdict file={file} running={running} share={picked ? share : checked} />
      </div>
      <footer>
        <button
          className={`button at-start ${faulty ? 'is-primary' : ''}`}
          onClick={() => PREPARE_FOR_UPLOAD.run(draft)}
        >
          Prepare for upload
        </button>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button className={`button ${button.style}`} disabled={!ready || (asks && !agreed)} onClick={save}>
          {button.label}
        </button>
      </footer>
    </>
  );
}
