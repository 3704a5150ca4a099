import { Check, ChevronDown, Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Popover,
  type Selection,
  Separator,
} from 'react-aria-components';
import { TITLE } from '../../../boxlist/columns.ts';
import { inOrder } from '../../../boxlist/grid/column-layout.ts';
import { CommandItem } from '../../commands/controls/CommandItem.tsx';
import { COLUMN_COMMANDS } from '../../commands/list/column-commands.ts';
import { useDraft, useList } from '../../draft/context.ts';

function Ticked({ id, label, isOn }: { id: string; label: string; isOn: boolean }): ReactNode {
  return (
    <MenuItem id={id} textValue={label}>
      <Check aria-hidden visibility={isOn ? undefined : 'hidden'} /> {label}
    </MenuItem>
  );
}

/** Which columns are shown, and whether their text wraps. */
export function ColumnMenu(): ReactNode {
  const draft = useDraft();
  const layout = useList((list) => list.layout);
  const columns = inOrder(
    useList((list) => list.available),
    layout,
  ).filter((column) => column !== TITLE);
  const ids = columns.map(({ id }) => id);
  const { hidden, wrap } = layout;
  const show = (keys: Selection): void => {
    // A kind of container that only other finding aids have stays as it was.
    const elsewhere = hidden.filter((id) => !ids.includes(id));
    draft.list.setLayout({ hidden: [...elsewhere, ...ids.filter((id) => keys !== 'all' && !keys.has(id))] });
  };
  return (
    <MenuTrigger>
      <Button className="tool" aria-label="Columns">
        <Columns3 aria-hidden /> <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom end">
        <Menu className="menu">
          <MenuSection
            aria-label="Text"
            selectionMode="multiple"
            selectedKeys={wrap ? ['wrap'] : []}
            onSelectionChange={() => draft.list.setLayout({ wrap: !wrap })}
          >
            <Ticked id="wrap" label={COLUMN_COMMANDS.wrap.label} isOn={wrap} />
          </MenuSection>
          <Separator />
          <MenuSection
            aria-label="Columns shown"
            selectionMode="multiple"
            selectedKeys={ids.filter((id) => !hidden.includes(id))}
            onSelectionChange={show}
          >
            {columns.map(({ id, label }) => (
              <Ticked key={id} id={id} label={label} isOn={!hidden.includes(id)} />
            ))}
          </MenuSection>
          <Separator />
          <CommandItem
            command={COLUMN_COMMANDS.reset}
            onAction={() => draft.afterMenus(() => COLUMN_COMMANDS.reset.run(draft))}
          />
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
