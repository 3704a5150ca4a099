import { Check, ChevronDown, ChevronLeft, Columns3 } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { rowListOf } from '../../../boxlist/rows.ts';
import { titleOf } from '../../../description/captions.ts';
import { CommandButton } from '../../commands/controls/CommandButton.tsx';
import { CommandMenu } from '../../commands/controls/CommandMenu.tsx';
import { ROW_COMMANDS } from '../../commands/list/row-commands.ts';
import { SPREADSHEET_COMMANDS } from '../../commands/list/spreadsheet-commands.ts';
import { useDraft, useEditor, useList } from '../../draft/context.ts';
import { Grid } from './Grid.tsx';
import './grid.css';

function ColumnMenu(): ReactNode {
  const draft = useDraft();
  const available = useList((list) => list.available).filter(({ id }) => id !== 'unittitle');
  const hidden = useList((list) => list.hidden);
  return (
    <MenuTrigger>
      <Button className="tool" aria-label="Columns">
        <Columns3 aria-hidden /> <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom end">
        <Menu
          className="menu"
          selectionMode="multiple"
          selectedKeys={available.map(({ id }) => id).filter((id) => !hidden.includes(id))}
          onSelectionChange={(keys) =>
            draft.list.hideColumns(available.map(({ id }) => id).filter((id) => keys !== 'all' && !keys.has(id)))
          }
        >
          {available.map(({ id, label }) => (
            <MenuItem key={id} id={id} textValue={label}>
              <Check aria-hidden visibility={hidden.includes(id) ? 'hidden' : undefined} /> {label}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

export default function ListView(): ReactNode {
  const draft = useDraft();
  const [ready, setReady] = useState(false);
  const root = useList((list) => list.root);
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
  const { addRow, addSeries, outdent, indent, ...others } = ROW_COMMANDS;
  return (
    <main className="view grid-view" aria-label="List">
      <div className="view-bar">
        {top && (
          <button
            className="tool grid-up"
            title="Show the level above"
            onClick={() => {
              draft.list.store.setState({ root: top.parent });
              draft.focusText();
            }}
          >
            <ChevronLeft aria-hidden /> <span>{titleOf(top.node)}</span>
          </button>
        )}
        <CommandButton command={addRow} labelled />
        <CommandButton command={addSeries} labelled />
        <CommandButton command={outdent} />
        <CommandButton command={indent} />
        <CommandMenu label="Rows" commands={Object.values(others)} />
        <CommandMenu label="Spreadsheet" commands={Object.values(SPREADSHEET_COMMANDS)} />
        <ColumnMenu />
      </div>
      {ready && <Grid />}
    </main>
  );
}
