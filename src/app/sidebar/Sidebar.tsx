import { NodeSelection } from 'prosemirror-state';
import { useEffect, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { kindName } from '../../document/describe.ts';
import type { Placed } from '../../document/element.ts';
import { pathTo, scopeOf } from '../../document/scope.ts';
import { useDraft } from '../stores/draft.ts';
import { useScreen } from '../stores/screen.ts';
import { CaretPanel } from './CaretPanel.tsx';
import { FormPanel } from './FormPanel.tsx';
import './sidebar.css';

/** Another page brings its form forward, and a thing without text of its own brings its settings. */
function useTabFollowsSelection(): void {
  useEffect(
    () =>
      useDraft.subscribe(({ state: { selection }, lastChange }, before) => {
        if (selection === before.state.selection || lastChange?.docChanged) return;
        if (selection instanceof NodeSelection && !selection.node.childCount)
          useScreen.setState({ sidebarTab: 'caret' });
        else if (scopeOf(selection).pos !== scopeOf(before.state.selection).pos)
          useScreen.setState({ sidebarTab: 'form' });
      }),
    [],
  );
}

const usePath = (): Placed[] => pathTo(useDraft(({ state }) => state.selection));

function Form(): ReactNode {
  return <FormPanel scope={usePath()[0]!} />;
}

function Caret(): ReactNode {
  return <CaretPanel path={usePath()} />;
}

/** The tabs are costly to draw, so they follow only their own labels, and their panels the text. */
export function Sidebar(): ReactNode {
  const tab = useScreen((screen) => screen.sidebarTab);
  const page = useDraft(({ state }) => {
    const { node, pos } = scopeOf(state.selection);
    return pos ? kindName(node) : 'Header';
  });
  const atCaret = useDraft(({ state }) => kindName(pathTo(state.selection).at(-1)!.node));
  useTabFollowsSelection();
  return (
    <Tabs
      className="sidebar"
      selectedKey={tab}
      onSelectionChange={(key) => useScreen.setState({ sidebarTab: key as typeof tab })}
    >
      <TabList aria-label="Details">
        <Tab id="form">{page}</Tab>
        <Tab id="caret">At the caret: {atCaret}</Tab>
      </TabList>
      <TabPanel id="form">
        <Form />
      </TabPanel>
      <TabPanel id="caret">
        <Caret />
      </TabPanel>
    </Tabs>
  );
}
