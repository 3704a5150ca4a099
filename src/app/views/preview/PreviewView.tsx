import { useVirtualizer } from '@tanstack/react-virtual';
import { type MouseEvent, type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Block } from '../../../publish/page/container-list.ts';
import { isAllForStaff } from '../../../description/audience.ts';
import { itemAt } from '../../../document/item-at.ts';
import { scopeOf } from '../../../document/scope.ts';
import { HideRepeats } from '../../commands/controls/HideRepeats.tsx';
import { useDraft, useEditor } from '../../draft/context.ts';
import { useDisplay } from '../../draft/settings.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { takeFocus } from '../../ui/focus.ts';
import { useWork } from '../../ui/work/use-work.ts';
import { PreviewBlock } from './PreviewBlock.tsx';
import { editClicked } from './follow-click.ts';
import { openingOf, previewing } from './preview-page.ts';
import '../../../publish/page/page.css';
import './preview.css';

const NO_BLOCKS: readonly Block[] = [];

export default function PreviewView(): ReactNode {
  const draft = useDraft();
  const doc = useDeferredValue(useEditor(({ state }) => state.doc));
  const hideRepeats = useDisplay((display) => display.hideRepeats);
  const display = useEditor(({ profile }) => profile.display);
  const { result, share } = useWork(
    useMemo(() => previewing(doc, { hideRepeats, display }), [doc, hideRepeats, display]),
  );
  // The page as it was stays until the new one is ready.
  const [page, setPage] = useState(() => openingOf(doc, { hideRepeats, display }));
  if (result && result !== page) setPage(result);
  const blocks = page?.blocks ?? NO_BLOCKS;
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => (itemAt(blocks, index).kind === 'prose' ? 300 : 32),
    overscan: 8,
    useFlushSync: false,
  });
  const selection = useEditor(({ state }) => state.selection);
  const [opened] = useState(selection);
  useEffect(() => {
    // The outline steers the preview too. On opening, only a component is worth leaving the title page for.
    if (
      !result ||
      selection.$head.doc !== doc ||
      (selection === opened && scopeOf(selection).node.attrs.name === 'archdesc')
    )
      return;
    const index = blocks.findLastIndex(({ pos }) => pos !== undefined && pos <= selection.from);
    virtualizer.scrollToIndex(Math.max(0, index), { align: 'start' });
  }, [virtualizer, result, blocks, selection, opened, doc]);

  useEffect(() => takeFocus(scroller.current), []);
  const onClick = (event: MouseEvent): void => {
    const target = event.target as Element;
    event.preventDefault();
    const anchor = target.closest('nav a')?.getAttribute('href')?.slice(1);
    if (anchor)
      return virtualizer.scrollToIndex(
        blocks.findIndex(({ entry }) => entry?.anchor === anchor),
        { align: 'start' },
      );
    const block = target.closest<HTMLElement>('[data-pos]');
    if (block && page?.doc === draft.doc && getSelection()?.isCollapsed)
      editClicked(draft, Number(block.dataset.pos), block, event);
  };
  return (
    <main className="view preview" aria-label="Preview">
      <div className="view-bar">
        <span className="quiet">
          {isAllForStaff(doc)
            ? 'The whole finding aid is marked for staff only.'
            : 'As readers will see it, but for the badges. Click a word to edit it.'}
        </span>
        {!result && <ProgressBar label="Laying out" share={share} />}
        <HideRepeats label="Hide repeated numbers" />
      </div>
      <div
        ref={scroller}
        className="preview-scroller"
        tabIndex={0}
        role="group"
        aria-label="The page"
        onClick={onClick}
      >
        <div className="reading" style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => (
            <div
              key={index}
              ref={virtualizer.measureElement}
              data-index={index}
              style={{ transform: `translateY(${start}px)` }}
            >
              {page && <PreviewBlock page={page} index={index} />}
            </div>
          ))}
        </div>
      </div>
    </main>
  );
}
