import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuTrigger, Popover } from 'react-aria-components';
import { afterMenus } from '../stores/screen.ts';
import type { Action } from './action.ts';
import { ActionItem } from './ActionItem.tsx';

export function ActionMenu({ label, actions }: { label: string; actions: readonly Action[] }): ReactNode {
  return (
    <MenuTrigger>
      <Button className="tool">
        {label} <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start">
        <Menu className="menu" data-own-keys>
          {actions.map((action) => (
            <ActionItem key={action.label} action={action} onAction={() => afterMenus(() => action.run())} />
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
