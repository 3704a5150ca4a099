import type { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { rawXmlBytes } from '../../../storage/draft-bytes.ts';
import { openBytes } from '../../../xml/open.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { Recovery } from '../../../xml/repair/recover.ts';
import { openFile } from '../../commands/files/open-source.ts';
import { closeDeskDialog } from '../../draft/desk.ts';
import type { GivenFile } from '../../draft/origin.ts';
import { codeOf, createCode, pauseFor, showMarks, showPlace } from '../../ui/code/code.ts';
import { FaultBar } from '../../ui/code/FaultBar.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/files.ts';

/** The XML of a file that cannot be repaired without guessing, at the fault. */
export default function DamagedDialog({ file, recovery }: { file: GivenFile; recovery: Recovery }): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const code = useRef<EditorView>(null);
  const [fault, setFault] = useState<Refusal | undefined>(recovery.findingAids as Refusal);
  const [edited, setEdited] = useState(false);
  const [leaving, setLeaving] = useState(false);
  const bytes = (): Uint8Array<ArrayBuffer> => rawXmlBytes(code.current ? codeOf(code.current) : recovery.text);

  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const mark = (refusal: Refusal | undefined): void =>
      showMarks(view, refusal?.place ? [{ ...refusal.place, severity: 'error', message: refusal.message }] : []);
    const check = (): void => {
      const { findingAids } = openBytes(rawXmlBytes(codeOf(view)), { loader: file.loader });
      const refusal = findingAids instanceof Refusal ? findingAids : undefined;
      setFault(refusal);
      mark(refusal);
    };
    const view = createCode(place.current!, recovery.text, () => {
      setEdited(true);
      setLeaving(false);
      clearTimeout(timer);
      timer = setTimeout(check, pauseFor(view));
    });
    code.current = view;
    const first = recovery.findingAids as Refusal;
    mark(first);
    const frame = requestAnimationFrame(() => showPlace(view, first.place));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      view.destroy();
    };
  }, [file, recovery]);

  const close = (): void => (edited && !leaving ? setLeaving(true) : closeDeskDialog());
  return (
    <Dialog title={`${file.name} needs a person`} size="full" onClose={close}>
      {fault ? (
        <FaultBar fault={fault} onShow={() => code.current && showPlace(code.current, fault.place)} />
      ) : (
        <p className="banner" role="status">
          The file can be opened now.
        </p>
      )}
      <div ref={place} className="code" />
      <footer>
        <span className="at-start quiet">
          {leaving
            ? 'Your edits here are not in any file yet.'
            : 'Correct this place, and Fondly repairs the rest. Your own file is not changed.'}
        </span>
        <button
          className="button"
          onClick={() => download(edited ? bytes() : file.bytes, file.name, 'application/xml')}
        >
          Download this text
        </button>
        <button className={leaving ? 'button is-danger' : 'button'} onClick={close}>
          {leaving ? 'Give up edits' : 'Close'}
        </button>
        <button
          className="button is-primary"
          disabled={!!fault}
          onClick={() => void openFile({ ...file, bytes: bytes(), original: file.original ?? file.bytes })}
        >
          Open the finding aid
        </button>
      </footer>
    </Dialog>
  );
}
