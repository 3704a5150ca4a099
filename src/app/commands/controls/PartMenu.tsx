import { Fragment, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { Menu, Popover, Separator } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { kindName } from '../../../document/describe.ts';
import { placedAt, type Placed } from '../../../document/element.ts';
import { useDraft } from '../../draft/context.ts';
import { isAvailable, type PartCommand } from '../command.ts';
import { PART_COMMANDS } from '../part-commands.ts';
import { CommandItem } from './CommandItem.tsx';

/** The item that has the focus when the menu opens, or `true` for none. */
type MenuFocus = 'first' | 'last' | true;

interface PartMenuProps extends Pick<ComponentProps<'button'>, 'className' | 'aria-label' | 'style' | 'tabIndex'> {
  /** The position of the part. */
  readonly pos: number;
  readonly children: ReactNode;
  /** Called after a command that did not put the focus anywhere itself. */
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
  const draft = useDraft();
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<MenuFocus | false>(false);
  const change = (next: typeof open): void => {
    setOpen(next);
    onOpenChange?.(next !== false);
  };
  const run = (command: PartCommand, target: Placed): void => {
    const opener = trigger.current!;
    const at = opener.getBoundingClientRect();
    flushSync(() => change(false));
    command.run(draft, target, at);
    const finish = (): void => {
      if (document.activeElement === opener || document.activeElement === document.body) onDone?.();
    };
    if (!command.label.endsWith('…')) finish();
    draft.afterMenus(finish);
  };
  return (
    <>
      <button
        ref={trigger}
        type="button"
        className={className}
        aria-haspopup="menu"
        aria-expanded={open !== false}
        // For a click that was made with a key, `detail` is 0.
        onClick={({ currentTarget, detail }) => {
          currentTarget.focus();
          change(detail ? true : 'first');
        }}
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
  run: (command: PartCommand, target: Placed) => void;
}): ReactNode {
  const draft = useDraft();
  const target = placedAt(draft.doc, pos);
  const groups = PART_COMMANDS.map((group) =>
    Object.values(group).filter((command) => isAvailable(command, draft, target)),
  );
  return (
    <Menu className="menu" aria-label={kindName(target.node)} autoFocus={focus} shouldFocusWrap data-own-keys>
      {groups
        .filter((group) => group.length)
        .map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <Separator />}
            {group.map((command) => (
              <CommandItem key={command.label} command={command} onAction={() => run(command, target)} />
            ))}
          </Fragment>
        ))}
    </Menu>
  );
}
