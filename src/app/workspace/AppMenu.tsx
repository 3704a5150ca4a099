import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuTrigger, Popover } from 'react-aria-components';
import { ActionItem } from '../actions/ActionItem.tsx';
import { APP_ACTIONS } from '../actions/app-actions.ts';
import { useDraft } from '../stores/draft.ts';

function Items(): ReactNode {
  const { state } = useDraft.getState();
  return (
    <Menu className="menu">
      {Object.values(APP_ACTIONS)
        .filter((action) => action.available?.(state) ?? true)
        .map((action) => (
          <ActionItem key={action.label} action={action} onAction={() => action.run()} />
        ))}
    </Menu>
  );
}

export function AppMenu(): ReactNode {
  return (
    <MenuTrigger>
      <Button className="tool brand" aria-label="Fondly menu">
        <img src="./icon.svg" alt="" width="22" height="22" />
        <span>Fondly</span>
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start">
        <Items />
      </Popover>
    </MenuTrigger>
  );
}
