import { GripVertical } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { TextView } from '../../../editor/text-view.ts';
import { PartMenu } from '../../commands/controls/PartMenu.tsx';
import { useDraft } from '../../draft/context.ts';

/** The blocks that get a grip: whatever stands directly in a section, an overview, a list or the page. */
const GRIPPED =
  ':is([data-family="unit"], [data-family="section"], [data-el="did"], [data-el="list"], [data-el="chronlist"]) > [data-shape]:not([data-el="head"])';

/** A handle in the margin, beside the block under the pointer, with that block's menu. */
export function Grip({ text }: { text: TextView }): ReactNode {
  const draft = useDraft();
  const [grip, setGrip] = useState<{ pos: number; top: number } | null>(null);
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (open) return;
    const { view } = text;
    const page = view.dom.closest<HTMLElement>('.page')!;
    const listening = new AbortController();
    const follow = ({ target }: MouseEvent): void => {
      const block = (target as Element).closest(GRIPPED);
      const pos = block && text.posOf(block);
      if (block && typeof pos === 'number')
        setGrip({ pos, top: block.getBoundingClientRect().top - page.getBoundingClientRect().top });
    };
    view.dom.addEventListener('mouseover', follow, listening);
    page.addEventListener('mouseleave', () => setGrip(null), listening);
    const unsubscribe = draft.editor.subscribe(() => setGrip(null));
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, [draft, text, open]);
  return (
    grip && (
      <PartMenu
        pos={grip.pos}
        className="tool grip"
        style={{ top: grip.top }}
        aria-label="Actions for this block"
        tabIndex={-1}
        onOpenChange={setOpen}
        onDone={() => draft.focusText()}
      >
        <GripVertical aria-hidden />
      </PartMenu>
    )
  );
}
