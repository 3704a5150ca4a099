import { useMemo, useRef, useState, type ReactNode } from 'react';
import { Dialog, Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { useScreen, type Choice, type Question } from '../stores/screen.ts';
import { ChoiceList, stepThrough } from './ChoiceList.tsx';
import { matching } from './search.ts';

/** Shows the question that `ask` has put. */
export function Chooser(): ReactNode {
  const question = useScreen((screen) => screen.question);
  return question && <OpenChooser key={question.title} question={question} />;
}

function OpenChooser({ question: { title, choices, at } }: { question: Question }): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = useMemo(() => matching(choices, query), [choices, query]);
  const close = (): void => useScreen.setState({ question: null });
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
            active={active}
            onActive={setActive}
            onChoose={choose}
          />
        </Dialog>
      </Popover>
    </>
  );
}
