import type { Node } from 'prosemirror-model';
import { useMemo, useState, type ReactNode } from 'react';
import { withoutTemplate } from '../../document/prompts.ts';
import { stage, type Work } from '../../document/large/work.ts';
import { countOf } from '../../ead/wording.ts';
import { isAllInternal } from '../../publish/audience.ts';
import { FORMATS } from '../../publish/formats.ts';
import { LABEL_SHEETS, listingLabels } from '../../publish/labels.ts';
import { copyingForPublic } from '../../publish/public-copy.ts';
import { download } from '../controls/files.ts';
import { ProgressBar } from '../controls/ProgressBar.tsx';
import { useWork } from '../controls/use-work.ts';
import { HideRepeats } from '../preview/HideRepeats.tsx';
import { useDraft } from '../stores/draft.ts';
import { notify, useScreen } from '../stores/screen.ts';
import { waitFor } from '../stores/work.ts';
import { AllInternal, PublicChoice } from './PublicChoice.tsx';

type LabelKind = 'box' | 'folder' | undefined;

/** What the file is made from, and how many labels that gives. */
function* copying(draft: Node, forReaders: boolean, kind: LabelKind): Work<{ doc: Node; labels: number | undefined }> {
  const doc = forReaders ? yield* stage(0, 0.5, copyingForPublic(withoutTemplate(draft))) : withoutTemplate(draft);
  return { doc, labels: kind && (yield* stage(0.5, 1, listingLabels(doc, kind))).length };
}

/** The rest of the export dialog, for anything but EAD. */
export function OtherFormat({ id, stem, onClose }: { id: string; stem: string; onClose: () => void }): ReactNode {
  const { help, extension, type, isPublic, write } = FORMATS[id]!;
  const doc = useDraft(({ state }) => state.doc);
  const hideRepeats = useScreen((screen) => screen.hideRepeats);
  const kind = /^(box|folder)-labels$/.exec(id)?.[1] as LabelKind;
  const [labels, setLabels] = useState(kind === 'box' ? 'avery-5164' : 'avery-5160');
  const [skip, setSkip] = useState(0);
  const [chosen, setChosen] = useState(false);
  const [agreed, setAgreed] = useState(false);
  const asks = (isPublic || chosen) && isAllInternal(doc);
  const { result: copy, share } = useWork(useMemo(() => copying(doc, chosen, kind), [doc, chosen, kind]));
  const save = async (): Promise<void> => {
    const name = `${stem}${/^(html|csv)$/.test(id) ? '' : `-${id}`}.${extension}`;
    const text = await waitFor(`Making ${name}`, write(copy!.doc, { hideRepeats, labels, skip }));
    if (text === undefined) return;
    download(text, name, type);
    onClose();
    notify(`${name} is in your downloads.`);
  };
  const count = copy?.labels;
  return (
    <>
      <p>
        {count !== undefined && `The container list gives ${countOf(count, 'label')}.`} {help}{' '}
        {isPublic && 'Staff-only material and comments are left out.'}
      </p>
      {id === 'html' && <HideRepeats label="Hide repeated box and folder numbers" />}
      {kind && (
        <>
          <label className="field">
            Sheet
            <select className="input" value={labels} onChange={({ target }) => setLabels(target.value)}>
              {Object.entries(LABEL_SHEETS).map(([key, { name }]) => (
                <option key={key} value={key}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <label className="field">
            Labels already used on the first sheet
            <input
              className="input"
              type="number"
              min={0}
              value={skip}
              onChange={({ target }) => setSkip(Math.max(0, Math.floor(Number(target.value))))}
            />
          </label>
        </>
      )}
      {!isPublic && (
        <PublicChoice
          doc={doc}
          risk={kind && 'Staff-only titles and numbers are printed on the labels'}
          checked={chosen}
          onChange={setChosen}
        />
      )}
      {asks && <AllInternal checked={agreed} onChange={setAgreed} />}
      {!copy && <ProgressBar label="Preparing" share={share} />}
      <footer>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button
          className="button is-primary"
          disabled={!copy || (asks && !agreed) || count === 0}
          onClick={() => void save()}
        >
          Download
        </button>
      </footer>
    </>
  );
}
