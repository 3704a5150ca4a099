import { Fragment, useRef, useState, type ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Separator, type ButtonProps } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { kindName } from '../../document/describe.ts';
import type { Placed } from '../../document/edit.ts';
import { useDraft } from '../stores/draft.ts';
import { afterMenus } from '../stores/screen.ts';
import { shortcutLabel, type PartAction } from './action.ts';
import { PART_ACTIONS } from './part-actions.ts';

interface PartMenuProps extends Pick<ButtonProps, 'className' | 'aria-label' | 'style' | 'excludeFromTabOrder'> {
  /** The position of the part. */
  readonly pos: number;
  readonly children: ReactNode;
  /** Called after an action that did not put the focus anywhere itself. */
  readonly onDone?: () => void;
  readonly onOpenChange?: (open: boolean) => void;
}

/** A button with the menu of everything that can be done to one part. */
export function PartMenu({
  pos,
  children,
  onDone,
  onOpenChange,
  className = 'tool',
  ...button
}: PartMenuProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const change = (next: boolean): void => {
    setOpen(next);
    onOpenChange?.(next);
  };
  const run = (action: PartAction, target: Placed): void => {
    const opener = trigger.current!;
    const at = opener.getBoundingClientRect();
    flushSync(() => change(false));
    action.run(target, at);
    const settle = (): void =>
      void ([opener, document.body].includes(document.activeElement as HTMLElement) && onDone?.());
    if (!action.label.endsWith('…')) settle();
    afterMenus(settle);
  };
  return (
    <MenuTrigger isOpen={open} onOpenChange={change}>
      <Button ref={trigger} className={className} {...button}>
        {children}
      </Button>
      <Popover className="popover" placement="bottom start">
        {open && <Items pos={pos} run={run} />}
      </Popover>
    </MenuTrigger>
  );
}

function Items({ pos, run }: { pos: number; run: (action: PartAction, target: Placed) => void }): ReactNode {
  const { state } = useDraft.getState();
  const target = { node: state.doc.nodeAt(pos)!, pos };
  const groups = PART_ACTIONS.map((group) => Object.values(group).filter((action) => action.available!(state, target)));
  return (
    <Menu className="menu" aria-label={kindName(target.node)} data-own-keys>
      {groups
        .filter((group) => group.length)
        .map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <Separator />}
            {group.map((action) => (
              <MenuItem key={action.label} textValue={action.label} onAction={() => run(action, target)}>
                <action.icon aria-hidden />
                {action.label}
                {action.keys && <kbd aria-hidden>{shortcutLabel(action)}</kbd>}
              </MenuItem>
            ))}
          </Fragment>
        ))}
    </Menu>
  );
}
