import { Maximize2, PanelLeft, PanelRight } from 'lucide-react';
import { Draft } from '../draft/draft.ts';
import { changeLayout, changePane, revealPane, useLayout, type SidePane } from '../draft/layout.ts';
import { NO_FILTER } from '../draft/problems-part.ts';
import type { Command } from './command.ts';

function togglePane(draft: Draft, pane: SidePane): void {
  const collapsed = !useLayout.getState()[pane].collapsed;
  if (collapsed && draft.elements(`.${pane}:focus-within`).length) draft.focusText();
  changePane(pane, { collapsed });
}

/** Moves Problems to the outline's place, where it has the full height and the form stays in sight, or back. */
function toggleFullProblems(draft: Draft): void {
  const problemsFull = !useLayout.getState().problemsFull;
  const pane = problemsFull ? 'outline' : 'details';
  changeLayout({ problemsFull });
  revealPane(pane);
  draft.screen.setState({ pane });
  draft.problems.setState({ isOpen: true, ...NO_FILTER });
  draft.afterMenus(() => draft.elements('.problems :is([role="grid"], .checklist, .problems-size)').at(-1)?.focus());
}

export const PANE_COMMANDS = {
  outline: {
    label: 'Show or hide the outline',
    icon: PanelLeft,
    keys: ['Alt-6'],
    run: (draft) => togglePane(draft, 'outline'),
  },
  details: {
    label: 'Show or hide the details',
    icon: PanelRight,
    keys: ['Alt-7'],
    run: (draft) => togglePane(draft, 'details'),
  },
  problems: { label: 'Problems at full height', icon: Maximize2, keys: ['Alt-8'], run: toggleFullProblems },
} satisfies Record<string, Command>;
