import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuTrigger, Popover } from 'react-aria-components';
import { useDraft } from '../../draft/context.ts';
import type { Command } from '../command.ts';
import { CommandItem } from './CommandItem.tsx';

export function CommandMenu({ label, commands }: { label: string; commands: readonly Command[] }): ReactNode {
  const draft = useDraft();
  return (
    <MenuTrigger>
      <Button className="tool">
        {label} <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start">
        <Menu className="menu" data-own-keys>
          {commands.map((command) => (
            <CommandItem
              key={command.label}
              command={command}
              onAction={() => draft.afterMenus(() => command.run(draft))}
            />
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
