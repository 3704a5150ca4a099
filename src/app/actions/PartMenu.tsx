import { Fragment, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { Menu, Popover, Separator } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { kindName } from '../../document/describe.ts';
import type { Placed } from '../../document/element.ts';
import { useDraft } from '../stores/draft.ts';
import { afterMenus } from '../stores/screen.ts';
import type { PartAction } from './action.ts';
import { ActionItem } from './ActionItem.tsx';
import { PART_ACTIONS } from './part-actions.ts';

/** The item that has the focus when the menu opens, or `true` for none. */
type MenuFocus = 'first' | 'last' | true;

interface PartMenuProps extends Pick<ComponentProps<'button'>, 'className' | 'aria-label' | 'style' | 'tabIndex'> {
  /** The position of the part. */
  readonly pos: number;
  readonly children: ReactNode;
  /** Called after an action that did not put the focus anywhere itself. */
  readonly onDone?: () => void;
  readonly onOpenChange?: (open: boolean) => void;
}

/** A button with the menu of everything that can be done to one part. Dozens are drawn at each key, so it is light while closed. */
export function PartMenu({
  pos,
  children,
  onDone,
  onOpenChange,
  className = 'tool',
  ...button
}: PartMenuProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<MenuFocus | false>(false);
  const change = (next: typeof open): void => {
    setOpen(next);
    onOpenChange?.(next !== false);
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
    <>
      <button
        ref={trigger}
        type="button"
        className={className}
        aria-haspopup="menu"
        aria-expanded={open !== false}
        // A click that a key made has no count.
        onClick={({ currentTarget, detail }) => (currentTarget.focus(), change(detail ? true : 'first'))}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
          event.preventDefault();
          change(event.key === 'ArrowDown' ? 'first' : 'last');
        }}
        {...button}
      >
        {children}
      </button>
      {open && (
        <Popover
          className="popover"
          placement="bottom start"
          aria-label={button['aria-label']}
          triggerRef={trigger}
          isOpen
          onOpenChange={() => change(false)}
        >
          <Items pos={pos} focus={open} run={run} />
        </Popover>
      )}
    </>
  );
}

function Items({
  pos,
  focus,
  run,
}: {
  pos: number;
  focus: MenuFocus;
  run: (action: PartAction, target: Placed) => void;
}): ReactNode {
  const { state } = useDraft.getState();
  const target = { node: state.doc.nodeAt(pos)!, pos };
  const groups = PART_ACTIONS.map((group) => Object.values(group).filter((action) => action.available!(state, target)));
  return (
    <Menu className="menu" aria-label={kindName(target.node)} autoFocus={focus} shouldFocusWrap data-own-keys>
      {groups
        .filter((group) => group.length)
        .map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <Separator />}
            {group.map((action) => (
              <ActionItem key={action.label} action={action} onAction={() => run(action, target)} />
            ))}
          </Fragment>
        ))}
    </Menu>
  );
}
