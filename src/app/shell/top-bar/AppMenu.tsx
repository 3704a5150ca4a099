import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuTrigger, Popover } from 'react-aria-components';
import { APP_COMMANDS } from '../../commands/app-commands.ts';
import { isAvailable, type Command } from '../../commands/command.ts';
import { CommandItem } from '../../commands/controls/CommandItem.tsx';
import { useDraft } from '../../draft/context.ts';

function Items(): ReactNode {
  const draft = useDraft();
  return (
    <Menu className="menu">
      {Object.values<Command>(APP_COMMANDS)
        .filter((command) => isAvailable(command, draft, undefined))
        .map((command) => (
          <CommandItem key={command.label} command={command} onAction={() => command.run(draft)} />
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
