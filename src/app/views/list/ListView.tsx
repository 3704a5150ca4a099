import { ChevronLeft } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { rowListOf } from '../../../boxlist/rows.ts';
import { titleOf } from '../../../description/captions.ts';
import { CommandButton } from '../../commands/controls/CommandButton.tsx';
import { CommandMenu } from '../../commands/controls/CommandMenu.tsx';
import { ROW_COMMANDS } from '../../commands/list/row-commands.ts';
import { SPREADSHEET_COMMANDS } from '../../commands/list/spreadsheet-commands.ts';
import { useDraft, useEditor, useList } from '../../draft/context.ts';
import { ColumnMenu } from './ColumnMenu.tsx';
import { FilterBar } from './FilterBar.tsx';
import { Grid } from './Grid.tsx';
import { ROWS_MENU } from './menus.ts';
import './grid.css';

export default function ListView(): ReactNode {
  const draft = useDraft();
  const [ready, setReady] = useState(false);
  const root = useList((list) => list.root);
  const query = useList((list) => list.query);
  const wraps = useList((list) => list.layout.wrap);
  const top = useEditor(({ state }) => rowListOf(state.doc).get(root));
  useLayoutEffect(() => {
    draft.list.refreshColumns();
    draft.list.store.setState({ root: -1, active: { row: 0, column: draft.list.titleColumn } });
    draft.list.followSelection(true);
    queueMicrotask(() => setReady(true));
    return draft.editor.subscribe(
      ({ state }, before) => state !== before.state && draft.list.followSelection(state.doc === before.state.doc),
    );
  }, [draft]);
  const { addRow, addSeries, outdent, indent, filter } = ROW_COMMANDS;
  return (
    <main className="view grid-view" aria-label="List">
      <div className="view-bar">
        {top && (
          <button
            className="tool grid-up"
            title="Show the level above"
            onClick={() => {
              draft.settleNow();
              draft.list.store.setState({ root: top.parent });
              draft.list.goTo(draft.list.store.getState().active);
              draft.focusText();
            }}
          >
            <ChevronLeft aria-hidden /> <span>{titleOf(top.node)}</span>
          </button>
        )}
        <CommandButton command={addRow} labeled />
        <CommandButton command={addSeries} labeled />
        <CommandButton command={outdent} />
        <CommandButton command={indent} />
        <CommandMenu label="Rows" commands={ROWS_MENU} />
        <CommandMenu label="Spreadsheet" commands={Object.values(SPREADSHEET_COMMANDS)} />
        <span className="grid-gap" />
        <CommandButton command={filter} pressed={query !== null} />
        <ColumnMenu />
      </div>
      {query !== null && <FilterBar query={query} />}
      {/* The heights that were measured for wrapped rows go with the grid that measured them. */}
      {ready && <Grid key={String(wraps)} />}
    </main>
  );
}
