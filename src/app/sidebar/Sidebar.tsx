import { NodeSelection } from 'prosemirror-state';
import { useEffect, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { kindName } from '../../document/describe.ts';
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

export function Sidebar(): ReactNode {
  const { selection } = useDraft((draft) => draft.state);
  const tab = useScreen((screen) => screen.sidebarTab);
  const path = pathTo(selection);
  const scope = path[0]!;
  useTabFollowsSelection();
  return (
    <Tabs
      className="sidebar"
      selectedKey={tab}
      onSelectionChange={(key) => useScreen.setState({ sidebarTab: key as typeof tab })}
    >
      <TabList aria-label="Details">
        <Tab id="form">{scope.pos ? kindName(scope.node) : 'Header'}</Tab>
        <Tab id="caret">At the caret: {kindName(path.at(-1)!.node)}</Tab>
      </TabList>
      <TabPanel id="form">
        <FormPanel scope={scope} />
      </TabPanel>
      <TabPanel id="caret">
        <CaretPanel path={path} />
      </TabPanel>
    </Tabs>
  );
}
