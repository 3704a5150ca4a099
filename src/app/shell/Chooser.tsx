import { useMemo, useRef, useState, type ReactNode } from 'react';
import { Dialog, Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { useDraft, useScreen } from '../draft/context.ts';
import type { Draft } from '../draft/draft.ts';
import type { Box, Question } from '../draft/screen.ts';
import { useDisplay } from '../draft/settings.ts';
import { ChoiceList, stepThrough } from '../ui/ChoiceList.tsx';
import { matching, type Choice } from '../ui/search.ts';

/** Shows the question that `ask` has put. */
export function Chooser(): ReactNode {
  const question = useScreen((screen) => screen.question);
  return question && <OpenChooser key={question.title} question={question} />;
}

/** Where the cursor is, kept clear of the window's edges. */
function cursorBox({ screen }: Draft): Box {
  const view = screen.getState().text?.view;
  const { left, top, bottom } = view?.coordsAtPos(view.state.selection.from) ?? new DOMRect();
  return { left, top: Math.min(Math.max(top, 80), innerHeight - 80), width: 0, height: Math.min(bottom - top, 32) };
}

function OpenChooser({ question }: { question: Question }): ReactNode {
  const draft = useDraft();
  const { title, choices } = question;
  const [at] = useState(() => question.at ?? cursorBox(draft));
  const showTags = useDisplay((display) => display.showTags);
  const anchor = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = useMemo(() => matching(choices, query), [choices, query]);
  const close = (): void => draft.screen.setState({ question: null });
  const choose = (choice: Choice): void => {
    // Until the popover is gone, it holds the focus and the rest of the page is inert.
    flushSync(close);
    choice.run();
  };
  return (
    <>
      <div ref={anchor} style={{ position: 'fixed', left: at.left, top: at.top, width: at.width, height: at.height }} />
      <Popover triggerRef={anchor} isOpen onOpenChange={close} placement="bottom start" className="popover chooser">
        <Dialog aria-label={title} data-own-keys>
          <input
            autoFocus
            role="combobox"
            aria-label={title}
            aria-expanded
            aria-controls="chooser"
            aria-activedescendant={found.length ? `chooser-${active}` : undefined}
            placeholder={`${title}…`}
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              setActive(0);
            }}
            onKeyDown={(event) => {
              const next = stepThrough(event.key, active, found.length);
              if (next !== undefined) setActive(next);
              else if (event.key === 'Enter' && found[active] && !event.nativeEvent.isComposing) choose(found[active]);
              else return;
              event.preventDefault();
            }}
          />
          <ChoiceList
            id="chooser"
            label={title}
            choices={found}
            showTags={showTags}
            active={active}
            onActive={setActive}
            onChoose={choose}
          />
        </Dialog>
      </Popover>
    </>
  );
}
