import type { EditorState } from 'prosemirror-state';
import { type ReactNode, useEffect, useState } from 'react';
import { isDateElement } from '../../../description/dates/dates.ts';
import { questionAbout } from '../../../description/dates/unsettled-dates.ts';
import { setAttribute } from '../../../document/edits/attributes.ts';
import { alone } from '../../../document/edits/edit.ts';
import { pathTo } from '../../../document/scope.ts';
import { readDate } from '../../../ead/dates/read-date.ts';
import { inWords, toNormal, type Span } from '../../../ead/dates/span.ts';
import { TextView } from '../../../editor/text-view.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

const WIDTH = 340;

/** Takes the date that unreadable words stand for. */
function MeaningField({ onSettle }: { onSettle: (span: Span) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const reading = readDate(typed);
  const span = reading.kind === 'date' ? reading.span : undefined;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (span) onSettle(span);
      }}
    >
      <input
        className="input"
        aria-label="The date that it means"
        placeholder="Such as May 1923"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        data-own-undo
      />
      <button className="button" disabled={!span}>
        {span ? `Use ${inWords(span)}` : 'Use this date'}
      </button>
    </form>
  );
}

/** Asks, below the date at the cursor, what it means. The answer becomes its normalized date, and its words stay. */
export function DateBubble({ text: { view, projection } }: { text: TextView }): ReactNode {
  const draft = useDraft();
  const state = useEditor((editor) => editor.state);
  const isTyping = useEditor(({ lastChange }) => lastChange?.docChanged);
  const [dismissed, setDismissed] = useState<EditorState>();
  useEffect(() => {
    const dismiss = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setDismissed(draft.state);
    };
    view.dom.addEventListener('keydown', dismiss);
    return () => view.dom.removeEventListener('keydown', dismiss);
  }, [draft, view]);

  const date = pathTo(state.selection).findLast(({ node }) => isDateElement(node));
  const question = date && state.selection.empty && state !== dismissed ? questionAbout(date.node) : undefined;
  const page = question && view.dom.closest('.page')?.getBoundingClientRect();
  if (!date || !question || !page || (isTyping && !question.meanings.length)) return null;

  const { left } = view.coordsAtPos(projection.toView(date.pos + 1), 1);
  const { bottom } = view.coordsAtPos(projection.toView(date.pos + date.node.nodeSize - 1), -1);
  const settle = (span: Span): void => {
    draft.focusText();
    draft.perform(alone(setAttribute(date.pos, 'normal', toNormal(span))));
  };
  return (
    <div
      key={date.pos}
      className="popover date-bubble"
      role="group"
      aria-label="What the date means"
      style={{
        left: Math.max(8, Math.min(left - page.left, page.width - WIDTH - 8)),
        top: bottom - page.top,
        maxWidth: WIDTH,
      }}
      onMouseDown={(event) => {
        if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
      }}
      onKeyDown={({ key }) => {
        if (key !== 'Escape') return;
        draft.focusText();
        setDismissed(state);
      }}
    >
      <p role="status">{question.message}</p>
      {question.meanings.map((span) => (
        <button key={toNormal(span)} className="button" onClick={() => settle(span)}>
          {inWords(span)}
        </button>
      ))}
      {!question.meanings.length && <MeaningField onSettle={settle} />}
    </div>
  );
}
