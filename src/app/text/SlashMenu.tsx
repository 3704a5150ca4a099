import type { EditorState } from 'prosemirror-state';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { isDeclined, replace, runEdit, type Edit } from '../../document/edits/edit.ts';
import { insertionsAt } from '../../document/edits/inserting.ts';
import type { TextView } from '../../editor/text-view.ts';
import { insertionChoices } from '../actions/choices.ts';
import { performAndContinue } from '../actions/navigation.ts';
import { ChoiceList, stepThrough } from '../controls/ChoiceList.tsx';
import { matching } from '../controls/search.ts';
import { useDraft } from '../stores/draft.ts';
import type { Choice } from '../stores/screen.ts';

interface Slash {
  /** The position before the slash. */
  readonly pos: number;
  readonly choices: readonly Choice[];
  readonly active: number;
}

const useSlash = create<{ slash: Slash | null }>(() => ({ slash: null }));
const close = (): void => useSlash.setState({ slash: null });

const MENU = { width: 340, height: 320 };

/** The menu for what has been typed since the slash at `pos`, or null if that is no longer a search. */
function slashAt(state: EditorState, pos: number): Slash | null {
  const { $head, empty } = state.selection;
  const typed =
    empty && $head.nodeBefore?.isText && pos < $head.pos ? $head.nodeBefore.text!.slice(pos - $head.pos) : '';
  if (typed.length !== $head.pos - pos || !/^\/(?!\s)/.test(typed)) return null;
  const erase: Edit = (tr) => void replace(tr, pos, $head.pos, []);
  const erased = runEdit(state, erase);
  if (isDeclined(erased)) return null;
  const all = insertionChoices(insertionsAt(erased.selection), (edit) => {
    close();
    performAndContinue((tr) => erase(tr) ?? edit(tr));
  });
  const choices = matching(all, typed.slice(1));
  // After other words, a lone slash may be just a slash, so Enter must not pick anything yet.
  return choices.length ? { pos, choices, active: typed === '/' && $head.parentOffset > 1 ? -1 : 0 } : null;
}

/** A slash opens the menu at the start of a line or after a space, so that "and/or" and "1901/1910" just get typed. */
export function noticeTyping(text: string): void {
  const { state } = useDraft.getState();
  const { $head } = state.selection;
  if (text === '/' && /^(.*\s)?\/$/s.test($head.nodeBefore?.text ?? ''))
    useSlash.setState({ slash: slashAt(state, $head.pos - 1) });
}

/** Takes a key if the menu is open and has a use for it. */
export function slashKey({ key }: KeyboardEvent): boolean {
  const { slash } = useSlash.getState();
  if (!slash) return false;
  const active = stepThrough(key, slash.active, slash.choices.length);
  if (active !== undefined) useSlash.setState({ slash: { ...slash, active } });
  else if ((key === 'Enter' || key === 'Tab') && slash.active >= 0) slash.choices[slash.active]!.run();
  else if (key === 'Escape') close();
  else return false;
  return true;
}

export function SlashMenu({ text: { view } }: { text: TextView }): ReactNode {
  const { slash } = useSlash();
  useEffect(() => {
    view.dom.addEventListener('blur', close);
    const unsubscribe = useDraft.subscribe(({ state }) => {
      const open = useSlash.getState().slash;
      if (open) useSlash.setState({ slash: slashAt(state, open.pos) });
    });
    return () => {
      view.dom.removeEventListener('blur', close);
      unsubscribe();
      close();
    };
  }, [view]);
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
        label="Insert"
        choices={slash.choices}
        active={slash.active}
        onActive={(index) => useSlash.setState({ slash: { ...slash, active: index } })}
        onChoose={(choice) => choice.run()}
      />
    </div>
  );
}
