import { useEffect, useState, type ReactNode } from 'react';
import { open, useShell } from '../stores/shell.ts';
import { droppedFiles } from './dropped.ts';

/** Lets a file be dropped anywhere in the window. */
export function FileDrop(): ReactNode {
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
      droppedFiles(dataTransfer!).then(open, (error: Error) =>
        useShell.setState({ failure: { fileName: 'These files', message: error.message } }),
      );
    });
    return () => listening.abort();
  }, []);
  return dragging && <div className="file-drop">Drop a file to open it, or many to check them all</div>;
}
