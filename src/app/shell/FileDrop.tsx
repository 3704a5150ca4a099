import { type ReactNode, useContext, useEffect, useState } from 'react';
import { droppedFiles } from '../commands/files/dropped.ts';
import { openFiles } from '../commands/files/open.ts';
import { DraftContext } from '../draft/context.ts';
import { showFailure } from '../draft/desk.ts';

/** Lets a file be dropped anywhere in the window. */
export function FileDrop(): ReactNode {
  const draft = useContext(DraftContext);
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        { signal: listening.signal },
      );
    on('dragover', () => setDragging(true));
    on('dragleave', ({ relatedTarget }) => setDragging(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setDragging(false);
      if (!dataTransfer) return;
      droppedFiles(dataTransfer).then(
        (files) => openFiles(files, draft),
        (error: Error) => showFailure({ fileName: 'These files', message: error.message }),
      );
    });
    return () => listening.abort();
  }, [draft]);
  return dragging && <div className="file-drop">Drop a file to open it, or many to check them all</div>;
}
