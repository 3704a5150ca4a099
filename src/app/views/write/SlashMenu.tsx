import { useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { TextView } from '../../../editor/text-view.ts';
import { useDraft } from '../../draft/context.ts';
import { useDisplay } from '../../draft/settings.ts';
import { ChoiceList } from '../../ui/ChoiceList.tsx';
import type { SlashSearch } from './slash-search.ts';

const MENU = { width: 340, height: 320 };

export function SlashMenu({ search, text: { view } }: { search: SlashSearch; text: TextView }): ReactNode {
  const draft = useDraft();
  const { slash } = useStore(search.store);
  const showTags = useDisplay((display) => display.showTags);
  useEffect(() => {
    const close = (): void => search.show(null);
    view.dom.addEventListener('blur', close);
    const unsubscribe = draft.editor.subscribe(() => search.refresh());
    return () => {
      view.dom.removeEventListener('blur', close);
      unsubscribe();
      close();
    };
  }, [draft, search, view]);
  const active = slash?.active;
  useEffect(() => {
    if (active === undefined || active < 0) return;
    view.dom.setAttribute('aria-controls', 'slash');
    view.dom.setAttribute('aria-activedescendant', `slash-${active}`);
    return () => ['aria-controls', 'aria-activedescendant'].forEach((name) => view.dom.removeAttribute(name));
  }, [view, active]);
  if (!slash) return null;

  const { left, top, bottom } = view.coordsAtPos(view.state.selection.head);
  const vertical =
    bottom + MENU.height < innerHeight || top < MENU.height ? { top: bottom + 6 } : { bottom: innerHeight - top + 6 };
  return (
    <div
      className="popover chooser slash-menu"
      style={{ left: Math.min(left, innerWidth - MENU.width - 8), maxHeight: MENU.height, ...vertical }}
    >
      <ChoiceList
        id="slash"
        alone
        showTags={showTags}
        label="Insert"
        choices={slash.choices}
        active={slash.active}
        onActive={(index) => search.show({ ...slash, active: index })}
        onChoose={(choice) => choice.run()}
      />
    </div>
  );
}
