import type { ReactNode } from 'react';
import { MenuItem } from 'react-aria-components';
import { shortcutLabel, type Action } from './action.ts';

interface ActionItemProps {
  readonly action: Pick<Action, 'label' | 'icon' | 'keys'>;
  readonly onAction: () => void;
}

/** An action as a line of a menu. */
export function ActionItem({ action, onAction }: ActionItemProps): ReactNode {
  return (
    <MenuItem textValue={action.label} onAction={onAction}>
      <action.icon aria-hidden />
      {action.label}
      {action.keys && <kbd aria-hidden>{shortcutLabel(action)}</kbd>}
    </MenuItem>
  );
}
