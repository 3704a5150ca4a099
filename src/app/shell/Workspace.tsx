import type { CSSProperties } from 'react';
import { type ComponentType, lazy, type ReactNode, Suspense, useCallback, useEffect } from 'react';
import { Suggestion } from '../commands/controls/Suggestion.tsx';
import { runShortcut } from '../commands/shortcuts.ts';
import { ExportDialog } from '../dialogs/export/ExportDialog.tsx';
import { useDraft, useInput, useScreen } from '../draft/context.ts';
import { downloadDraft } from '../draft/storing/disk.ts';
import type { Draft } from '../draft/draft.ts';
import { useLayout } from '../draft/layout.ts';
import type { DraftDialog, PlainDialogName } from '../draft/screen.ts';
import { useLookUps } from '../draft/settings.ts';
import { Trailing } from '../draft/Trailing.tsx';
import { FindBar } from '../panels/find/FindBar.tsx';
import { Sidebar } from '../panels/form/Sidebar.tsx';
import { Outline } from '../panels/outline/Outline.tsx';
import { Problems } from '../panels/problems/Problems.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { TextPanel } from '../views/write/TextPanel.tsx';
import { Chooser } from './Chooser.tsx';
import { ContextMenuShown } from './ContextMenuShown.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { PaneEdge, usePaneWidth } from './PaneEdge.tsx';
import { SaveWarning } from './top-bar/SaveWarning.tsx';
import { TopBar } from './top-bar/TopBar.tsx';
import '../ui/styles/menus.css';
import './workspace.css';

const VIEWS = {
  write: undefined,
  list: lazy(() => import('../views/list/ListView.tsx')),
  preview: lazy(() => import('../views/preview/PreviewView.tsx')),
  cleanup: lazy(() => import('../views/cleanup/CleanUpView.tsx')),
  upload: lazy(() => import('../views/upload/UploadView.tsx')),
  xml: lazy(() => import('../views/xml/XmlView.tsx')),
};

const DIALOGS: Readonly<Record<PlainDialogName, ComponentType>> = {
  export: ExportDialog,
  report: lazy(() => import('../dialogs/report/ReportDialog.tsx')),
  entities: lazy(() => import('../dialogs/entities/EntitiesDialog.tsx')),
  versions: lazy(() => import('../dialogs/versions/VersionsDialog.tsx')),
  'set-field': lazy(() => import('../dialogs/set-field/SetFieldDialog.tsx')),
  renumber: lazy(() => import('../dialogs/renumber/RenumberDialog.tsx')),
  terms: lazy(() => import('../dialogs/terms/TermsDialog.tsx')),
  'look-ups': lazy(() => import('../dialogs/look-up/PassDialog.tsx')),
  'digital-object': lazy(() => import('../dialogs/digital-object/DigitalObjectDialog.tsx')),
  shortcuts: lazy(() => import('../dialogs/shortcuts/ShortcutsDialog.tsx')),
};
const ImportDialog = lazy(() => import('../dialogs/import/ImportDialog.tsx'));
const LookUpDialog = lazy(() => import('../dialogs/look-up/LookUpDialog.tsx'));
const ReviewDialog = lazy(() => import('../dialogs/review/ReviewDialog.tsx'));
const RestrictDialog = lazy(() => import('../dialogs/restrict/RestrictDialog.tsx'));

function DraftDialogShown({ dialog }: { dialog: DraftDialog }): ReactNode {
  const draft = useDraft();
  if (dialog.name === 'look-up') return <LookUpDialog pos={dialog.pos} onClose={() => draft.closeDialog()} />;
  if (dialog.name === 'import') return <ImportDialog offer={dialog.offer} />;
  if (dialog.name === 'review') return <ReviewDialog review={dialog.review} />;
  if (dialog.name === 'restrict') return <RestrictDialog units={dialog.units} />;
  const Shown = DIALOGS[dialog.name];
  return <Shown />;
}

/** Runs the shortcuts that no view or control has taken. */
function useShortcuts(draft: Draft): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const target = event.target as Element;
      if (event.defaultPrevented || target.closest('[data-own-keys]')) return;
      if (runShortcut(draft, event, { aside: !!target.closest('[data-own-undo]') })) event.preventDefault();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [draft]);
}

/** While look-ups are on, a term that is retyped does not keep the number of its old heading. */
function useRetypingWatch(draft: Draft): void {
  const isOn = useLookUps((lookUps) => lookUps.isOn);
  useEffect(() => {
    if (!isOn) return;
    const watch = new AbortController();
    void import('../commands/retyped-terms.ts').then(({ watchRetyping }) => watchRetyping(draft, watch.signal));
    return () => watch.abort();
  }, [draft, isOn]);
}

/** All that is on the page for the open draft. */
export default function Workspace(): ReactNode {
  const draft = useDraft();
  const view = useScreen((screen) => screen.view);
  const pane = useScreen((screen) => screen.pane);
  const finding = useScreen((screen) => screen.finding);
  const dialog = useScreen((screen) => screen.dialog);
  const hasXmlFault = useInput((input) => input.xmlFault !== null);
  const setRoot = useCallback((root: HTMLElement | null) => draft.screen.setState({ root }), [draft]);
  const rescue = (): void => void downloadDraft(draft);
  const View = VIEWS[view];
  const outline = usePaneWidth('outline').size;
  const details = usePaneWidth('details').size;
  // Clean up has a list of its own in the outline's place.
  const isFull = useLayout(({ problemsFull }) => problemsFull) && view !== 'cleanup';
  const widths = { '--outline-width': `${outline}px`, '--details-width': `${details}px` } as CSSProperties;
  const problems = (
    <Boundary className="problems" onDownload={rescue}>
      <Trailing panel=".problems">
        <Problems isFull={isFull} />
      </Trailing>
    </Boundary>
  );
  useShortcuts(draft);
  useRetypingWatch(draft);
  return (
    <div
      ref={setRoot}
      className="workspace"
      style={widths}
      data-pane={pane}
      data-view={view}
      data-hidden={[!outline && 'outline', !details && 'details'].filter(Boolean).join(' ')}
    >
      <div className="top">
        <TopBar />
        <SaveWarning />
        {/* Write shows it in turn with its other banners. */}
        {view !== 'write' && <Suggestion />}
      </div>
      {isFull ? (
        <div className="outline" inert={hasXmlFault}>
          {problems}
        </div>
      ) : (
        <Boundary className="outline" onDownload={rescue}>
          <Trailing panel=".outline">
            <Outline />
          </Trailing>
        </Boundary>
      )}
      <PaneEdge pane="outline" />
      <Boundary className="text-panel" onDownload={rescue}>
        <TextPanel />
      </Boundary>
      <Suspense>
        {View && (
          <Boundary key={view} className="view" onDownload={rescue}>
            <View />
          </Boundary>
        )}
      </Suspense>
      <PaneEdge pane="details" />
      <aside className="details" aria-label="Details and problems" inert={hasXmlFault}>
        <Boundary className="sidebar" onDownload={rescue}>
          <Trailing panel=".sidebar">
            <Sidebar />
          </Trailing>
        </Boundary>
        {!isFull && problems}
      </aside>
      {finding && <FindBar />}
      <Chooser />
      <ContextMenuShown />
      <NoticeBar />
      <Suspense>
        {dialog && (
          <Boundary key={dialog.name} onDownload={rescue}>
            <DraftDialogShown dialog={dialog} />
          </Boundary>
        )}
      </Suspense>
    </div>
  );
}
