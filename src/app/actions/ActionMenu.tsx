import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { afterMenus } from '../stores/screen.ts';
import { shortcutLabel, type Action } from './action.ts';

export function ActionMenu({ label, actions }: { label: string; actions: readonly Action[] }): ReactNode {
  return (
    <MenuTrigger>
      <Button className="tool">
        {label} <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start">
        <Menu className="menu" data-own-keys>
          {actions.map((action) => (
            <MenuItem key={action.label} textValue={action.label} onAction={() => afterMenus(() => action.run())}>
              <action.icon aria-hidden />
              {action.label}
              {action.keys && <kbd aria-hidden>{shortcutLabel(action)}</kbd>}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
