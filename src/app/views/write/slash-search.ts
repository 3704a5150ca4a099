import { createStore } from 'zustand';
import { type Edit, isDeclined, replace, runEdit } from '../../../document/edits/edit.ts';
import { insertionsAt } from '../../../document/edits/inserting.ts';
import { insertionChoices } from '../../commands/choices.ts';
import { performAndContinue } from '../../commands/navigation.ts';
import type { Draft } from '../../draft/draft.ts';
import { stepThrough } from '../../ui/ChoiceList.tsx';
import { type Choice, matching } from '../../ui/search.ts';

interface Slash {
  /** The position before the slash. */
  readonly pos: number;
  readonly choices: readonly Choice[];
  readonly active: number;
}

/** The search for something to insert that a slash in the text starts. */
export class SlashSearch {
  readonly store = createStore<{ readonly slash: Slash | null }>(() => ({ slash: null }));

  constructor(private readonly draft: Draft) {}

  show(slash: Slash | null): void {
    this.store.setState({ slash });
  }

  /** A slash opens the menu at the start of a line or after a space, so that "and/or" and "1901/1910" just get typed. */
  noticeTyping(text: string): void {
    const { $head } = this.draft.state.selection;
    if (text === '/' && /^(.*\s)?\/$/s.test($head.nodeBefore?.text ?? '')) this.show(this.slashAt($head.pos - 1));
  }

  /** Follows what has been typed since. */
  refresh(): void {
    const { slash } = this.store.getState();
    if (slash) this.show(this.slashAt(slash.pos));
  }

  /** Takes a key if the menu is open and has a use for it. */
  takeKey({ key }: KeyboardEvent): boolean {
    const { slash } = this.store.getState();
    if (!slash) return false;
    const active = stepThrough(key, slash.active, slash.choices.length);
    const chosen = slash.choices[slash.active];
    if (active !== undefined) this.show({ ...slash, active });
    else if ((key === 'Enter' || key === 'Tab') && chosen) chosen.run();
    else if (key === 'Escape') this.show(null);
    else return false;
    return true;
  }

  /** The menu for what has been typed since the slash at `pos`, or null if that is no longer a search. */
  private slashAt(pos: number): Slash | null {
    const { state } = this.draft;
    const { $head, empty } = state.selection;
    const typed = empty && pos < $head.pos ? ($head.nodeBefore?.text?.slice(pos - $head.pos) ?? '') : '';
    if (typed.length !== $head.pos - pos || !/^\/(?!\s)/.test(typed)) return null;
    const erase: Edit = (tr) => void replace(tr, pos, $head.pos, []);
    const erased = runEdit(state, erase);
    if (isDeclined(erased)) return null;
    const all = insertionChoices(insertionsAt(erased.selection), (edit) => {
      this.show(null);
      performAndContinue(this.draft, (tr) => erase(tr) ?? edit(tr));
    });
    const choices = matching(all, typed.slice(1));
    // After other words, a lone slash may be just a slash, so Enter must not pick anything yet.
    return choices.length ? { pos, choices, active: typed === '/' && $head.parentOffset > 1 ? -1 : 0 } : null;
  }
}
