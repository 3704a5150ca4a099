import { BookOpen, FilePlus2, FolderOpen } from 'lucide-react';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { openFiles, openPasted, pickFolder } from '../../commands/files/open.ts';
import { showDeskDialog, useDesk } from '../../draft/desk.ts';
import { showHelp } from '../../draft/help.ts';
import { FileInput } from '../FileInput.tsx';
import './start.css';

const DraftList = lazy(() => import('./DraftList.tsx'));

export function StartPage(): ReactNode {
  const opening = useDesk((desk) => desk.opening);
  useEffect(() => {
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      if (clipboardData && !(target as Element).closest('input, textarea, dialog')) openPasted(clipboardData);
    };
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);
  return (
    <main className="start">
      <img src="./icon.svg" alt="" width="48" height="48" />
      <h1>Fondly</h1>
      <p className="start-lead">Write, check and export archival finding aids, without touching XML.</p>
      <div className="start-cards">
        <label className="start-card is-primary">
          <FileInput />
          <FolderOpen aria-hidden />
          <strong>Open a file</strong>
          <span>
            EAD however old or damaged, or a Word file, PDF, spreadsheet or MARC record. You can also drop it here.
          </span>
        </label>
        <button className="start-card" onClick={() => showDeskDialog({ name: 'new' })}>
          <FilePlus2 aria-hidden />
          <strong>New finding aid</strong>
          <span>Start from a template for the guidelines that you follow.</span>
        </button>
        <button className="start-card" onClick={() => void openFiles('sample')}>
          <BookOpen aria-hidden />
          <strong>Try the sample</strong>
          <span>Look around the records of an invented woolen mill.</span>
        </button>
      </div>
      <p className="start-note" role="status">
        {opening ? `Opening ${opening}…` : 'Your files stay on this computer. Nothing is uploaded.'}
      </p>
      <div className="row">
        <button className="link" onClick={() => showDeskDialog({ name: 'paste' })}>
          Paste a finding aid
        </button>
        <button className="link" onClick={pickFolder}>
          Check and fix a folder
        </button>
        <button className="link" onClick={() => showDeskDialog({ name: 'repository' })}>
          My repository
        </button>
        <button className="link" onClick={showHelp}>
          Help
        </button>
      </div>
      <Suspense>
        <DraftList />
      </Suspense>
    </main>
  );
}
