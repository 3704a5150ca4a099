import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutLabel } from '../commands/command.ts';
import { PANE_COMMANDS } from '../commands/panes.ts';
import { useDraft } from '../draft/context.ts';
import { useHelp } from '../draft/help.ts';
import { changePane, useLayout, type SidePane } from '../draft/layout.ts';
import { Splitter } from '../ui/Splitter.tsx';
import { useWindowWidth } from '../ui/use-window-size.ts';

import './pane-edges.css';

/** In pixels, apart from the pane's usual `share` of the window and its largest share while Help is open. */
const WIDTHS = {
  outline: { least: 160, usual: [220, 320], share: 0.2, besideHelp: 0.13 },
  details: { least: 250, usual: [290, 400], share: 0.25, besideHelp: 0.22 },
} as const;

/** Problems needs more room than the outline, whose place it can take. */
const LEAST_FOR_PROBLEMS = 320;

/** Both panes at their widest still leave the text the rest of the window. */
const LARGEST_SHARE = 0.35;

interface PaneWidth {
  /** 0 if the pane is collapsed. */
  readonly size: number;
  readonly min: number;
  readonly max: number;
}

export function usePaneWidth(pane: SidePane): PaneWidth {
  const window = useWindowWidth();
  const { size, collapsed } = useLayout((layout) => layout[pane]);
  const holdsProblems = useLayout(({ problemsFull }) => problemsFull && pane === 'outline');
  const isHelpOpen = useHelp(({ isOpen }) => isOpen);
  const { least, usual, share, besideHelp } = WIDTHS[pane];
  const min = holdsProblems ? LEAST_FOR_PROBLEMS : least;
  const max = Math.max(min, window * (isHelpOpen ? besideHelp : LARGEST_SHARE));
  const wanted = size ?? Math.max(usual[0], Math.min(usual[1], window * share));
  return { size: collapsed ? 0 : Math.round(Math.max(min, Math.min(max, wanted))), min, max };
}

/** The edge of a side pane, with a button that collapses it and brings it back. */
export function PaneEdge({ pane }: { pane: SidePane }): ReactNode {
  const draft = useDraft();
  const width = usePaneWidth(pane);
  const command = PANE_COMMANDS[pane];
  const label = `${width.size ? 'Hide' : 'Show'} the ${pane}`;
  const Arrow = (pane === 'outline') === width.size > 0 ? ChevronLeft : ChevronRight;
  return (
    <div className={`pane-edge is-${pane}`}>
      <Splitter
        label={`Width of the ${pane}`}
        side={pane === 'outline' ? 'left' : 'right'}
        {...width}
        onResize={(size) => changePane(pane, { size, collapsed: false })}
        onToggle={() => command.run(draft)}
        onCollapse={() => changePane(pane, { collapsed: true })}
      />
      <button
        className="tool"
        aria-label={label}
        title={`${label} (${shortcutLabel(command)})`}
        data-collapsed={width.size ? undefined : ''}
        onClick={() => command.run(draft)}
      >
        <Arrow aria-hidden />
      </button>
    </div>
  );
}
