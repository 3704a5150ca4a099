import { Check, ChevronDown, ChevronLeft, Columns3 } from 'lucide-react';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { rowListOf } from '../../boxlist/rows.ts';
import { titleOf } from '../../document/describe.ts';
import { ActionButton } from '../actions/ActionButton.tsx';
import { ActionMenu } from '../actions/ActionMenu.tsx';
import { LIST_ACTIONS } from '../lists/actions.ts';
import { useDraft } from '../stores/draft.ts';
import { focusText } from '../stores/screen.ts';
import { GRID_ACTIONS } from './actions.ts';
import './grid.css';
import { Grid } from './Grid.tsx';
import { followDraft, hideColumns, refreshColumns, titleColumn, useGrid } from './store.ts';

function ColumnMenu(): ReactNode {
  const available = useGrid((grid) => grid.available).filter(({ id }) => id !== 'unittitle');
  const hidden = useGrid((grid) => grid.hidden);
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
            hideColumns(available.map(({ id }) => id).filter((id) => keys !== 'all' && !keys.has(id)))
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

export default function GridView(): ReactNode {
  const [ready, setReady] = useState(false);
  const root = useGrid((grid) => grid.root);
  const top = useDraft(({ state }) => rowListOf(state.doc).get(root));
  useLayoutEffect(() => {
    refreshColumns();
    useGrid.setState({ root: -1, active: { row: 0, column: titleColumn() } });
    followDraft(true);
    queueMicrotask(() => setReady(true));
    return useDraft.subscribe(
      ({ state }, before) => state !== before.state && followDraft(state.doc === before.state.doc),
    );
  }, []);
  const { addRow, addSeries, outdent, indent, ...others } = GRID_ACTIONS;
  return (
    <main className="view grid-view" aria-label="List">
      <div className="view-bar">
        {top && (
          <button
            className="tool grid-up"
            title="Show the level above"
            onClick={() => (useGrid.setState({ root: top.parent }), focusText())}
          >
            <ChevronLeft aria-hidden /> <span>{titleOf(top.node)}</span>
          </button>
        )}
        <ActionButton action={addRow} labelled />
        <ActionButton action={addSeries} labelled />
        <ActionButton action={outdent} />
        <ActionButton action={indent} />
        <ActionMenu label="Rows" actions={Object.values(others)} />
        <ActionMenu label="Spreadsheet" actions={Object.values(LIST_ACTIONS)} />
        <ColumnMenu />
      </div>
      {ready && <Grid />}
    </main>
  );
}
