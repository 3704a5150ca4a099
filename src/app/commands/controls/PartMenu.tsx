import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { kindName } from '../../../document/describe.ts';
import { nodeAt, placedAt } from '../../../document/element.ts';
import { useDraft } from '../../draft/context.ts';
import type { Box, MenuEntry } from '../../draft/screen.ts';
import { partEntries } from '../context-menu.ts';
import { GroupedMenu, type MenuFocus } from './GroupedMenu.tsx';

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
  const [open, setOpen] = useState<{ focus: MenuFocus; at: Box | undefined } | false>(false);
  const change = (focus: MenuFocus | false): void => {
    setOpen(focus && { focus, at: trigger.current?.getBoundingClientRect() });
    onOpenChange?.(focus !== false);
  };
  const run = (command: MenuEntry): void => {
    const opener = trigger.current;
    flushSync(() => change(false));
    command.run();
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
          <GroupedMenu
            label={kindName(nodeAt(draft.doc, pos))}
            groups={partEntries(draft, placedAt(draft.doc, pos), open.at)}
            focus={open.focus}
            onChoose={run}
          />
        </Popover>
      )}
    </>
  );
}
