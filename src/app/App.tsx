import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { Boundary } from './controls/Boundary.tsx';
import { WaitingDialog } from './controls/WaitingDialog.tsx';
import { FileDrop } from './start/FileDrop.tsx';
import { OpeningDialogs } from './opening/OpeningDialogs.tsx';
import { StartPage } from './start/StartPage.tsx';
import { draftInAddress, useShell } from './stores/shell.ts';

const Workspace = lazy(async () => ({ default: (await import('./workspace/Workspace.tsx')).Workspace }));

const DIALOGS = {
  new: lazy(() => import('./settings/NewDialog.tsx')),
  repository: lazy(() => import('./settings/RepositoryDialog.tsx')),
  wrapper: lazy(() => import('./opening/WrapperDialog.tsx')),
  damaged: lazy(() => import('./opening/DamagedDialog.tsx')),
  report: lazy(() => import('./opening/ReportDialog.tsx')),
  folder: lazy(() => import('./folder/FolderDialog.tsx')),
  entities: lazy(() => import('./entities/EntitiesDialog.tsx')),
  versions: lazy(() => import('./drafts/VersionsDialog.tsx')),
  import: lazy(() => import('./lists/ImportDialog.tsx')),
  'set-field': lazy(async () => ({ default: (await import('./grid/RowDialogs.tsx')).SetFieldDialog })),
  renumber: lazy(async () => ({ default: (await import('./grid/RowDialogs.tsx')).RenumberDialog })),
  terms: lazy(() => import('./terms/TermsDialog.tsx')),
  'digital-object': lazy(() => import('./terms/DigitalObjectDialog.tsx')),
  shortcuts: lazy(() => import('./actions/ShortcutsDialog.tsx')),
};

export function App(): ReactNode {
  const draftKey = useShell((shell) => shell.draftKey);
  const Shown = useShell(({ dialog }) => dialog && DIALOGS[dialog]);
  const [resuming, setResuming] = useState(() => draftInAddress() !== undefined);
  useEffect(() => {
    const follow = (): void =>
      void import('./saving/session.ts').then(({ followAddress }) => followAddress()).finally(() => setResuming(false));
    const first = setTimeout(() => draftInAddress() && follow());
    addEventListener('hashchange', follow);
    return () => (clearTimeout(first), removeEventListener('hashchange', follow));
  }, []);
  useEffect(() => {
    // The editor loads while the user is still choosing a file. A failure here shows when it is needed.
    Promise.all([import('./opening/open-source.ts'), import('./workspace/Workspace.tsx')]).catch(() => undefined);
  }, []);
  return (
    <>
      {draftKey === null ? (
        resuming ? (
          <p className="loading">Opening…</p>
        ) : (
          <StartPage />
        )
      ) : (
        <Suspense fallback={<p className="loading">Opening…</p>}>
          <Boundary key={draftKey}>
            <Workspace />
          </Boundary>
        </Suspense>
      )}
      <Suspense>
        {Shown && (
          <Boundary>
            <Shown />
          </Boundary>
        )}
      </Suspense>
      <FileDrop />
      <OpeningDialogs />
      <WaitingDialog />
    </>
  );
}
