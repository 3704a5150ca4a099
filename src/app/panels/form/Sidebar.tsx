import { NodeSelection } from 'prosemirror-state';
import { useEffect, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { kindName } from '../../../document/describe.ts';
import type { Placed } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { pathTo, scopeOf } from '../../../document/scope.ts';
import { useDraft, useEditor, useScreen } from '../../draft/context.ts';
import { CursorPanel } from './CursorPanel.tsx';
import { FormPanel } from './FormPanel.tsx';
import './sidebar.css';

/** Another page brings its form forward, and a thing without text of its own brings its attributes. */
function useTabFollowsSelection(): void {
  const draft = useDraft();
  useEffect(
    () =>
      draft.editor.subscribe(({ state: { selection }, lastChange }, before) => {
        if (selection === before.state.selection || lastChange?.docChanged) return;
        if (selection instanceof NodeSelection && !selection.node.childCount)
          draft.screen.setState({ sidebarTab: 'cursor' });
        else if (scopeOf(selection).pos !== scopeOf(before.state.selection).pos)
          draft.screen.setState({ sidebarTab: 'form' });
      }),
    [draft],
  );
}

const usePath = (): Placed[] => pathTo(useEditor(({ state }) => state.selection));

function Form(): ReactNode {
  return <FormPanel scope={itemAt(usePath(), 0)} />;
}

function Cursor(): ReactNode {
  return <CursorPanel path={usePath()} />;
}

/** The tabs are costly to draw, so they follow only their own labels, and their panels the text. */
export function Sidebar(): ReactNode {
  const draft = useDraft();
  const tab = useScreen((screen) => screen.sidebarTab);
  const page = useEditor(({ state }) => {
    const { node, pos } = scopeOf(state.selection);
    return pos ? kindName(node) : 'Header';
  });
  const atCursor = useEditor(({ state }) => kindName(itemAt(pathTo(state.selection), -1).node));
  useTabFollowsSelection();
  return (
    <Tabs
      className="sidebar"
      selectedKey={tab}
      onSelectionChange={(key) => draft.screen.setState({ sidebarTab: key as typeof tab })}
    >
      <TabList aria-label="Details">
        <Tab id="form">{page}</Tab>
        <Tab id="cursor">At the cursor: {atCursor}</Tab>
      </TabList>
      <TabPanel id="form">
        <Form />
      </TabPanel>
      <TabPanel id="cursor">
        <Cursor />
      </TabPanel>
    </Tabs>
  );
}
