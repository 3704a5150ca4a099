import { Code2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { findingAidTitle } from '../../document/describe.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { DRAFT_ACTIONS } from '../actions/text-actions.ts';
import { ProfileMenu } from '../profile/ProfileMenu.tsx';
import { SaveStatus } from '../saving/SaveStatus.tsx';
import { FileInput } from '../start/FileInput.tsx';
import { useDraft } from '../stores/draft.ts';
import { useScreen, type Pane } from '../stores/screen.ts';
import { AppMenu } from './AppMenu.tsx';
import { ViewSwitch } from './ViewSwitch.tsx';

const PANES: readonly (readonly [Pane, string])[] = [
  ['outline', 'Outline'],
  ['text', 'Text'],
  ['details', 'Details'],
];

function Title(): ReactNode {
  const title = useDraft(({ state }) => findingAidTitle(state.doc));
  return (
    <>
      <title>{`${title} – Fondly`}</title>
      <h1 dir="auto">{title}</h1>
    </>
  );
}

export function TopBar(): ReactNode {
  const showTags = useScreen((screen) => screen.showTags);
  const pane = useScreen((screen) => screen.pane);
  return (
    <header className="top-bar">
      <AppMenu />
      <FileInput hidden />
      <Title />
      <SaveStatus />
      <div className="panes" role="group" aria-label="Panel to show">
        {PANES.map(([id, label]) => (
          <button key={id} className="tool" aria-pressed={pane === id} onClick={() => useScreen.setState({ pane: id })}>
            {label}
          </button>
        ))}
      </div>
      <ViewSwitch />
      <ProfileMenu />
      <ActionButton action={DRAFT_ACTIONS.palette} />
      <ActionButton action={DRAFT_ACTIONS.undo} />
      <ActionButton action={DRAFT_ACTIONS.redo} />
      <ActionButton
        action={{ label: 'Show tags', icon: Code2, run: () => useScreen.setState({ showTags: !showTags }) }}
        pressed={showTags}
      />
      <ActionButton action={DRAFT_ACTIONS.save} />
      <button className="button is-primary" onClick={DRAFT_ACTIONS.export.run}>
        Export
      </button>
    </header>
  );
}
