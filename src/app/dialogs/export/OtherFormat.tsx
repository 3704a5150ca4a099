import type { Node } from 'prosemirror-model';
import { type ReactNode, useMemo, useState } from 'react';
import { isAllForStaff } from '../../../description/audience.ts';
import { stage, type Work } from '../../../document/large/work.ts';
import { withoutTemplate } from '../../../document/prompts.ts';
import { countOf } from '../../../ead/wording.ts';
import { countPrivate } from '../../../publish/audience.ts';
import { FORMATS } from '../../../publish/formats.ts';
import { type Label, labelsFor, lackOfLabels, listingLabels } from '../../../publish/label-texts.ts';
import { LABEL_SHEETS } from '../../../publish/labels.ts';
import { copyingForPublic } from '../../../publish/public-copy.ts';
import { HideRepeats } from '../../commands/controls/HideRepeats.tsx';
import { AllInternal, LeftOut, PublicChoice } from '../../commands/controls/PublicChoice.tsx';
import { useDraft, useEditor } from '../../draft/context.ts';
import { useDisplay } from '../../draft/settings.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { download } from '../../ui/files.ts';
import { useWork } from '../../ui/work/use-work.ts';

type LabelKind = 'box' | 'folder' | undefined;

/** What the file is made from, and the labels that it gives. */
function* copying(whole: Node, forReaders: boolean, kind: LabelKind): Work<{ doc: Node; labels: Label[] | undefined }> {
  const doc = forReaders ? yield* stage(0, 0.5, copyingForPublic(withoutTemplate(whole))) : withoutTemplate(whole);
  return { doc, labels: kind && (yield* stage(0.5, 1, listingLabels(doc, kind))) };
}

/** The rest of the export dialog, for anything but EAD. */
export function OtherFormat({ id, stem, onClose }: { id: string; stem: string; onClose: () => void }): ReactNode {
  const draft = useDraft();
  const { help, extension, type, isPublic, labelKind: kind, write } = FORMATS[id]!;
  const doc = useEditor(({ state }) => state.doc);
  const hideRepeats = useDisplay((display) => display.hideRepeats);
  const [labels, setLabels] = useState(kind === 'box' ? 'avery-5164' : 'avery-5160');
  const [skip, setSkip] = useState(0);
  const [boxes, setBoxes] = useState('');
  const [chosen, setChosen] = useState(false);
  const [agreed, setAgreed] = useState(false);
  const asks = (isPublic || chosen) && isAllForStaff(doc);
  const { result: copy, share } = useWork(useMemo(() => copying(doc, chosen, kind), [doc, chosen, kind]));
  const save = async (): Promise<void> => {
    const name = `${stem}${/^(html|csv)$/.test(id) ? '' : `-${id}`}.${extension}`;
    const text =
      copy &&
      (await draft.waitFor(
        `Making ${name}`,
        write(copy.doc, { hideRepeats, labels, skip, boxes, display: draft.profile.display }),
      ));
    if (text === undefined) return;
    download(text, name, type);
    onClose();
    draft.notify(`${name} is in your downloads.`);
  };
  // Comments are never on a label, so they alone are no reason for a public copy.
  const isAllPublic = useMemo(() => kind && !isAllForStaff(doc) && !countPrivate(doc).parts, [doc, kind]);
  const count = copy?.labels && labelsFor(copy.labels, boxes).length;
  const lack = kind && copy?.labels && boxes.trim() && lackOfLabels(copy.labels, kind, boxes);
  return (
    <>
      <p>
        {count !== undefined &&
          `${boxes.trim() ? 'These boxes give' : 'The finding aid gives'} ${countOf(count, 'label')}.`}{' '}
        {lack} {help} {isPublic && <LeftOut doc={doc} />}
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
            Only these boxes
            <input
              className="input"
              placeholder="All, or for example 19-20, 24"
              value={boxes}
              onChange={({ target }) => setBoxes(target.value)}
            />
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
      {!isPublic && !isAllPublic && (
        <PublicChoice
          doc={doc}
          risk={kind && 'Staff-only text is printed on the labels'}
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
