import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { BULK } from '../../document/edits/marks.ts';
import { runShortcut } from '../actions/shortcuts.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { Chooser } from '../controls/Chooser.tsx';
import { NoticeBar } from '../controls/NoticeBar.tsx';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { FindBar } from '../find/FindBar.tsx';
import { Outline } from '../outline/Outline.tsx';
import { Problems } from '../problems/Problems.tsx';
import { isAtRisk } from '../saving/leaving.ts';
import { SaveWarning } from '../saving/SaveWarning.tsx';
import { Sidebar } from '../sidebar/Sidebar.tsx';
import { useDraft } from '../stores/draft.ts';
import { useSaving } from '../stores/saving.ts';
import { useScreen } from '../stores/screen.ts';
import { TextPanel } from '../text/TextPanel.tsx';
import { TopBar } from './TopBar.tsx';
import '../styles/menus.css';
import './workspace.css';

function useWindowEvents(): void {
  useEffect(() => {
    const listening = new AbortController();
    const onKey = (event: KeyboardEvent): void => {
      const target = event.target as Element;
      if (event.defaultPrevented || target.closest('[data-own-keys]')) return;
      if (runShortcut(event, { aside: !!target.closest('[data-own-undo]') })) event.preventDefault();
    };
    const onLeave = (event: Event): void => {
      if (isAtRisk() || (useSaving.getState().keeping && BULK.of(useDraft.getState().lastChange)))
        event.preventDefault();
    };
    addEventListener('keydown', onKey, listening);
    addEventListener('beforeunload', onLeave, listening);
    return () => listening.abort();
  }, []);
}

const VIEWS = {
  write: undefined,
  list: lazy(() => import('../grid/GridView.tsx')),
  preview: lazy(() => import('../preview/PreviewView.tsx')),
  cleanup: lazy(() => import('../cleanup/CleanUpView.tsx')),
  xml: lazy(() => import('../xml/XmlView.tsx')),
};

export function Workspace(): ReactNode {
  const view = useScreen((screen) => screen.view);
  const waiting = useScreen((screen) => screen.xmlFault !== null);
  const finding = useScreen((screen) => screen.finding);
  const View = VIEWS[view];
  const pane = useScreen((screen) => screen.pane);
  const exporting = useScreen((screen) => screen.exporting);
  useWindowEvents();
  return (
    <div className="workspace" data-pane={pane} data-view={view}>
      <div className="top">
        <TopBar />
        <SaveWarning />
      </div>
      <Boundary className="outline">
        <Outline />
      </Boundary>
      <Boundary className="text-panel">
        <TextPanel />
      </Boundary>
      <Suspense>
        {View && (
          <Boundary key={view} className="view">
            <View />
          </Boundary>
        )}
      </Suspense>
      <aside className="details" aria-label="Details and problems" inert={waiting}>
        <Boundary className="sidebar">
          <Sidebar />
        </Boundary>
        <Boundary className="problems">
          <Problems />
        </Boundary>
      </aside>
      {finding && <FindBar />}
      <Chooser />
      <NoticeBar />
      {exporting && (
        <Boundary>
          <ExportDialog />
        </Boundary>
      )}
    </div>
  );
}
