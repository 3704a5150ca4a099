import type { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { openBytes } from '../../xml/open.ts';
import { Refusal } from '../../xml/refusal.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { download } from '../controls/files.ts';
import { showDialog } from '../stores/shell.ts';
import { createCode, goToPlace, pauseFor, showMarks } from '../xml/code.ts';
import { FaultBar } from '../xml/FaultBar.tsx';
import { openFile, useOpening } from './open-source.ts';

/** The XML of a file that cannot be repaired without guessing, at the fault. */
export default function DamagedDialog(): ReactNode {
  const { file, recovery } = useOpening((opening) => opening.pending!);
  const place = useRef<HTMLDivElement>(null);
  const code = useRef<EditorView>(null);
  const [fault, setFault] = useState<Refusal | undefined>(recovery.findingAids as Refusal);
  const [edited, setEdited] = useState(false);
  const [leaving, setLeaving] = useState(false);
  const bytes = (): Uint8Array<ArrayBuffer> =>
    new TextEncoder().encode(
      code.current!.state.doc.toString().replace(/(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8'),
    );

  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const mark = (refusal: Refusal | undefined): void =>
      showMarks(view, refusal?.place ? [{ ...refusal.place, severity: 'error', message: refusal.message }] : []);
    const check = (): void => {
      const { findingAids } = openBytes(bytes(), { loader: file.loader });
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
    const frame = requestAnimationFrame(() => (goToPlace(view, first.place), view.focus()));
    return () => (cancelAnimationFrame(frame), clearTimeout(timer), view.destroy());
  }, [file, recovery]);

  const close = (): void => (edited && !leaving ? setLeaving(true) : showDialog(null));
  return (
    <Dialog title={`${file.name} needs a person`} size="full" onClose={close}>
      {fault ? (
        <FaultBar fault={fault} onShow={() => (goToPlace(code.current!, fault.place), code.current!.focus())} />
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
            : 'Mend this place, and Fondly repairs the rest. Your own file is not changed.'}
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
