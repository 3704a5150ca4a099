import { Code2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { findingAidTitle } from '../../../description/captions.ts';
import { CommandButton } from '../../commands/controls/CommandButton.tsx';
import { DRAFT_COMMANDS } from '../../commands/draft-commands.ts';
import { PALETTE_COMMAND } from '../../commands/palette.ts';
import { useDraft, useEditor, useScreen } from '../../draft/context.ts';
import { useLayout } from '../../draft/layout.ts';
import type { Pane } from '../../draft/screen.ts';
import { useDisplay } from '../../draft/settings.ts';
import { FileInput } from '../FileInput.tsx';
import { AppMenu } from './AppMenu.tsx';
import { ProfileMenu } from './ProfileMenu.tsx';
import { SaveStatus } from './SaveStatus.tsx';
import { ViewSwitch } from './ViewSwitch.tsx';

const PANES: readonly (readonly [Pane, string])[] = [
  ['outline', 'Outline'],
  ['text', 'Text'],
  ['details', 'Details'],
];

function Title(): ReactNode {
  const title = useEditor(({ state }) => findingAidTitle(state.doc));
  return (
    <>
      <title>{`${title} – Fondly`}</title>
      <h1 dir="auto">{title}</h1>
    </>
  );
}

export function TopBar(): ReactNode {
  const draft = useDraft();
  const showTags = useDisplay((display) => display.showTags);
  const problemsFull = useLayout((layout) => layout.problemsFull);
  const pane = useScreen((screen) => screen.pane);
  return (
    <header className="top-bar">
      <AppMenu />
      <FileInput hidden />
      <Title />
      <SaveStatus />
      <div className="panes" role="group" aria-label="Panel to show">
        {PANES.map(([id, label]) => (
          <button
            key={id}
            className="tool"
            aria-pressed={pane === id}
            onClick={() => draft.screen.setState({ pane: id })}
          >
            {id === 'outline' && problemsFull ? 'Problems' : label}
          </button>
        ))}
      </div>
      <ViewSwitch />
      <ProfileMenu />
      <CommandButton command={PALETTE_COMMAND} />
      <CommandButton command={DRAFT_COMMANDS.undo} />
      <CommandButton command={DRAFT_COMMANDS.redo} />
      <CommandButton
        command={{ label: 'Show tags', icon: Code2, run: () => useDisplay.setState({ showTags: !showTags }) }}
        pressed={showTags}
      />
      <CommandButton command={DRAFT_COMMANDS.save} />
      <button className="button is-primary" onClick={() => DRAFT_COMMANDS.export.run(draft)}>
        Export
      </button>
    </header>
  );
}
