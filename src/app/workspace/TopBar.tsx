import {
  ChevronDown,
  Code2,
  FilePlus2,
  FolderCheck,
  FolderOpen,
  House,
  Landmark,
  Repeat2,
  ScrollText,
  Table2,
} from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { findingAidTitle } from '../../document/describe.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { DRAFT_ACTIONS } from '../actions/text-actions.ts';
import { ProfileMenu } from '../profile/ProfileMenu.tsx';
import { pickFolder } from '../start/dropped.ts';
import { FileInput } from '../start/FileInput.tsx';
import { confirmLeaving, hasUnexportedChanges, useDraft } from '../stores/draft.ts';
import { isSettled, useScreen, type Pane } from '../stores/screen.ts';
import { showDialog, useShell } from '../stores/shell.ts';
import { ViewSwitch } from './ViewSwitch.tsx';

const PANES: readonly (readonly [Pane, string])[] = [
  ['outline', 'Outline'],
  ['text', 'Text'],
  ['details', 'Details'],
];

export function TopBar(): ReactNode {
  const title = useDraft(({ state }) => findingAidTitle(state.doc));
  const status = useDraft((draft) =>
    hasUnexportedChanges(draft) ? 'Changes not exported yet' : draft.exported ? 'Exported' : 'No changes',
  );
  const showTags = useScreen((screen) => screen.showTags);
  const pane = useScreen((screen) => screen.pane);
  const hasFolder = useShell((shell) => shell.hasFolder);
  const opened = useDraft((draft) => draft.origin !== undefined);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header className="top-bar">
      <title>{`${title} – Fondly`}</title>
      <MenuTrigger>
        <Button className="tool brand" aria-label="Fondly menu">
          <img src="./icon.svg" alt="" width="22" height="22" />
          <span>Fondly</span>
          <ChevronDown aria-hidden />
        </Button>
        <Popover className="popover" placement="bottom start">
          <Menu className="menu">
            <MenuItem onAction={() => picker.current!.click()}>
              <FolderOpen aria-hidden /> Open a file…
            </MenuItem>
            <MenuItem onAction={pickFolder}>
              <FolderCheck aria-hidden /> Check and fix a folder…
            </MenuItem>
            {hasFolder && (
              <MenuItem onAction={() => showDialog('folder')}>
                <Table2 aria-hidden /> Back to the table of files
              </MenuItem>
            )}
            <MenuItem onAction={() => showDialog('new')}>
              <FilePlus2 aria-hidden /> New finding aid
            </MenuItem>
            <Separator />
            {opened && (
              <MenuItem onAction={() => isSettled() && showDialog('report')}>
                <ScrollText aria-hidden /> Opening report
              </MenuItem>
            )}
            <MenuItem onAction={() => isSettled() && showDialog('entities')}>
              <Repeat2 aria-hidden /> Shared texts…
            </MenuItem>
            <Separator />
            <MenuItem onAction={() => showDialog('repository')}>
              <Landmark aria-hidden /> My repository…
            </MenuItem>
            <MenuItem onAction={() => confirmLeaving(() => useShell.setState({ draftKey: null }))}>
              <House aria-hidden /> Start page
            </MenuItem>
          </Menu>
        </Popover>
      </MenuTrigger>
      <FileInput ref={picker} hidden />
      <h1 dir="auto">{title}</h1>
      <span className="top-status">{status}</span>
      <div className="panes" role="group" aria-label="Panel to show">
        {PANES.map(([id, label]) => (
          <button key={id} className="tool" aria-pressed={pane === id} onClick={() => useScreen.setState({ pane: id })}>
            {label}
          </button>
        ))}
      </div>
      <ViewSwitch />
      <ProfileMenu />
      <ActionButton action={DRAFT_ACTIONS.undo} />
      <ActionButton action={DRAFT_ACTIONS.redo} />
      <ActionButton
        action={{ label: 'Show tags', icon: Code2, run: () => useScreen.setState({ showTags: !showTags }) }}
        pressed={showTags}
      />
      <button className="button is-primary" onClick={DRAFT_ACTIONS.export.run}>
        Export
      </button>
    </header>
  );
}
