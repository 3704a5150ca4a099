import { Fragment, type ReactNode } from 'react';
import { Menu, Separator } from 'react-aria-components';
import type { MenuEntry } from '../../draft/screen.ts';
import { CommandItem } from './CommandItem.tsx';

/** The item that has the focus when a menu opens, or `true` for none. */
export type MenuFocus = 'first' | 'last' | true;

interface GroupedMenuProps {
  readonly label: string;
  readonly groups: readonly (readonly MenuEntry[])[];
  readonly focus: MenuFocus;
  readonly onChoose: (entry: MenuEntry) => void;
}

export function GroupedMenu({ label, groups, focus, onChoose }: GroupedMenuProps): ReactNode {
  return (
    <Menu className="menu" aria-label={label} autoFocus={focus} shouldFocusWrap data-own-keys>
      {groups
        .filter((group) => group.length)
        .map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <Separator />}
            {group.map((entry) => (
              <CommandItem key={entry.label} command={entry} onAction={() => onChoose(entry)} />
            ))}
          </Fragment>
        ))}
    </Menu>
  );
}
