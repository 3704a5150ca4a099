import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { DraftContext } from '../draft/context.ts';
import { useDesk, type DeskDialog } from '../draft/desk.ts';
import { useOpenDraft } from '../draft/open-draft.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { preloadable } from '../ui/preloadable.tsx';
import { WaitingDialog } from '../ui/work/WaitingDialog.tsx';
import { DeskAlerts } from './DeskAlerts.tsx';
import { FileDrop } from './FileDrop.tsx';
import { HelpShown } from './HelpShown.tsx';
import { StartPage } from './start/StartPage.tsx';

const Workspace = preloadable(() => import('./Workspace.tsx'));
const NewDialog = lazy(() => import('../dialogs/new/NewDialog.tsx'));
const RepositoryDialog = lazy(() => import('../dialogs/repository/RepositoryDialog.tsx'));
const WrapperDialog = lazy(() => import('../dialogs/wrapper/WrapperDialog.tsx'));
const DamagedDialog = lazy(() => import('../dialogs/damaged/DamagedDialog.tsx'));
const PasteDialog = lazy(() => import('../dialogs/import/PasteDialog.tsx'));
const ImportAsNewDialog = lazy(() => import('../dialogs/import/ImportAsNewDialog.tsx'));
const FolderDialog = lazy(() => import('../dialogs/folder/FolderDialog.tsx'));

const LOADING = <p className="loading">Opening…</p>;

function DeskDialogShown({ dialog }: { dialog: DeskDialog }): ReactNode {
  switch (dialog.name) {
    case 'new':
      return <NewDialog answers={dialog.answers} />;
    case 'repository':
      return <RepositoryDialog answers={dialog.answers} />;
    case 'wrapper':
      return <WrapperDialog {...dialog} />;
    case 'damaged':
      return <DamagedDialog {...dialog} />;
    case 'paste':
      return <PasteDialog />;
    case 'import':
      return <ImportAsNewDialog offer={dialog.offer} />;
    case 'folder':
      return <FolderDialog folder={dialog.folder} />;
  }
}

export function App(): ReactNode {
  const draft = useOpenDraft((open) => open.draft);
  const dialog = useDesk((desk) => desk.dialog);
  // If the page was loaded at a draft's address, the start page must not flash up first.
  const [firstTurn] = useState(useOpenDraft.getState().turn);
  const resuming = useOpenDraft(({ turn }) => turn !== null && turn === firstTurn);
  useEffect(() => {
    // The editor loads while the user is still choosing a file. A failure here shows when it is needed.
    Promise.all([import('../commands/files/open-source.ts'), Workspace.preload()]).catch(() => undefined);
  }, []);
  const rescue = draft
    ? () => void import('../draft/storing/disk.ts').then((disk) => disk.downloadDraft(draft))
    : undefined;
  return (
    <DraftContext value={draft}>
      {draft ? (
        <Suspense fallback={LOADING}>
          <Boundary key={draft.key} onDownload={rescue}>
            <Workspace />
          </Boundary>
        </Suspense>
      ) : resuming ? (
        LOADING
      ) : (
        <StartPage />
      )}
      <Suspense>
        {dialog && (
          <Boundary onDownload={rescue}>
            <DeskDialogShown dialog={dialog} />
          </Boundary>
        )}
      </Suspense>
      <HelpShown />
      <FileDrop />
      <DeskAlerts />
      <WaitingDialog />
    </DraftContext>
  );
}
