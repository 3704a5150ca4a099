import type { ReactNode } from 'react';
import { MenuItem } from 'react-aria-components';
import { shortcutLabel, type Command } from '../command.ts';

interface CommandItemProps {
  readonly command: Pick<Command, 'label' | 'icon' | 'keys'>;
  readonly onAction: () => void;
}

/** A command as a line of a menu. */
export function CommandItem({ command, onAction }: CommandItemProps): ReactNode {
  return (
    <MenuItem textValue={command.label} onAction={onAction}>
      <command.icon aria-hidden />
      {command.label}
      {command.keys && <kbd aria-hidden>{shortcutLabel(command)}</kbd>}
    </MenuItem>
  );
}
