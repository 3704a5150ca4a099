import { TextSelection } from 'prosemirror-state';
import { useEffect, useState, type ReactNode } from 'react';
import { tagsFor } from '../../../document/edits/text/tagging.ts';
import { plainName } from '../../../ead/element-names.ts';
import type { TextView } from '../../../editor/text-view.ts';
import { tagAs, TEXT_COMMANDS } from '../../commands/text-commands.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

const QUICK_TAGS = ['persname', 'corpname', 'geogname', 'title', 'date', 'extref'];
const WIDTH = 470;

/** Whether the text has the focus and no mouse button is down in it. */
function useResting({ view }: TextView): boolean {
  const [focused, setFocused] = useState(() => view.hasFocus());
  const [pressed, setPressed] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    view.dom.addEventListener('focus', () => setFocused(true), listening);
    view.dom.addEventListener('blur', () => setFocused(false), listening);
    view.dom.addEventListener('mousedown', () => setPressed(true), listening);
    addEventListener('mouseup', () => setPressed(false), listening);
    return () => listening.abort();
  }, [view]);
  return focused && !pressed;
}

/** The usual tags, above words that have just been selected. The keyboard has them in the Tag menu. */
export function SelectionBubble({ text }: { text: TextView }): ReactNode {
  const draft = useDraft();
  const selection = useEditor(({ state }) => state.selection);
  const edited = useEditor(({ lastChange }) => lastChange?.docChanged);
  const resting = useResting(text);
  const tags = resting && !edited && selection instanceof TextSelection && !selection.empty ? tagsFor(selection) : [];
  if (!tags.length) return null;
  const page = text.view.dom.closest('.page')!.getBoundingClientRect();
  const { left, top } = text.view.coordsAtPos(text.view.state.selection.from, 1);
  return (
    <div
      className="popover bubble"
      role="group"
      aria-label="Tag the selection"
      style={{ left: Math.max(8, Math.min(left - page.left - 12, page.width - WIDTH)), top: top - page.top }}
      onMouseDown={(event) => event.preventDefault()}
    >
      {QUICK_TAGS.filter((name) => tags.includes(name)).map((name) => (
        <button key={name} className="tool" tabIndex={-1} onClick={() => tagAs(draft, name)}>
          {plainName(name)}
        </button>
      ))}
      <button className="tool" tabIndex={-1} onClick={() => TEXT_COMMANDS.tag.run(draft, undefined, undefined)}>
        More…
      </button>
    </div>
  );
}
