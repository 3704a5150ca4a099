import { type ReactNode, useRef, useState } from 'react';
import { Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { GroupedMenu } from '../commands/controls/GroupedMenu.tsx';
import { useDraft, useScreen } from '../draft/context.ts';
import type { ContextMenu, MenuEntry } from '../draft/screen.ts';

/** Shows the menu that `showMenu` has opened. */
export function ContextMenuShown(): ReactNode {
  const menu = useScreen((screen) => screen.menu);
  return menu && <OpenMenu menu={menu} />;
}

function OpenMenu({ menu: { label, at, groups } }: { menu: ContextMenu }): ReactNode {
  const draft = useDraft();
  const anchor = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const close = (): void => draft.screen.setState({ menu: null });
  const choose = (entry: MenuEntry): void => {
    // Until the popover is gone, it holds the focus and the rest of the page is inert.
    flushSync(close);
    opener?.focus({ preventScroll: true });
    entry.run();
  };
  return (
    <>
      {/* Beside a point, a long menu slides up until all of it shows. Below or above one, it would be cut off. */}
      <div ref={anchor} style={{ position: 'fixed', left: at.left, top: at.top + at.height }} />
      <Popover
        triggerRef={anchor}
        isOpen
        onOpenChange={close}
        placement="end top"
        offset={2}
        className="popover"
        aria-label={label}
      >
        <GroupedMenu label={label} groups={groups} focus="first" onChoose={choose} />
      </Popover>
    </>
  );
}
