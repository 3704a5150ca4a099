import { ArrowLeft, List, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { closeHelp, useHelp } from '../../draft/help.ts';
import { afterMenus } from '../../ui/focus.ts';
import { bestPassage } from './help-search.ts';
import './help.css';
import { HelpArticle } from './HelpArticle.tsx';
import { HelpContents, HelpResults } from './HelpLists.tsx';
import type { HelpPlace } from './pages.ts';
import { goBack, goOn, pauseAt, searchFor, type Stop, useTrail } from './trail.ts';

/** Scrolls to what a stop is about, marks the passage that a search found, and takes the focus along. */
function arrive(body: HTMLElement, { anchor, query, scrollTop }: Stop): void {
  const section = anchor ? body.querySelector<HTMLElement>(`[data-anchor="${CSS.escape(anchor)}"]`) : null;
  const passages = [...(section?.querySelectorAll('p, li, tbody tr, pre') ?? [])];
  const texts = passages.map(({ textContent }) => textContent);
  const found = query ? passages[bestPassage(texts, query)] : undefined;
  body.querySelector('.is-found')?.classList.remove('is-found');
  found?.classList.add('is-found');
  body.scrollTop = scrollTop ?? 0;
  if (scrollTop === undefined) {
    section?.scrollIntoView({ block: 'start' });
    found?.scrollIntoView({ block: 'nearest' });
  }
  if (!document.activeElement?.matches('.help input')) (section ?? body).focus({ preventScroll: true });
}

/** Help, beside the work and not over it, so that its steps can be followed while it is open. */
export default function HelpSheet({ onLeave }: { onLeave: () => void }): ReactNode {
  const { here, earlier } = useTrail();
  const calls = useHelp((help) => help.calls);
  const body = useRef<HTMLDivElement>(null);
  const search = useRef<HTMLInputElement>(null);
  const scrolled = (): number => body.current?.scrollTop ?? 0;
  const query = here.page ? '' : (here.query ?? '');
  useLayoutEffect(() => {
    if (body.current) arrive(body.current, here);
  }, [here]);
  useEffect(() => {
    search.current?.focus();
    // A menu that has closed gives the focus back to its button.
    afterMenus(() => document.activeElement?.matches('[aria-haspopup]') && search.current?.focus());
  }, [calls]);

  const go = (place: HelpPlace): void => goOn(place, scrolled());
  const close = (): void => {
    pauseAt(scrolled());
    closeHelp();
    afterMenus(onLeave);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'F1') onLeave();
    else if (event.key === 'Escape' && query) searchFor('', 0);
    else if (event.key === 'Escape') close();
    else if (event.target === search.current && /^(Enter|ArrowDown)$/.test(event.key))
      body.current?.querySelector('button')?.focus();
    else return;
    event.preventDefault();
  };
  return (
    <aside className="help" aria-label="Help" data-own-undo onKeyDown={onKeyDown}>
      <header>
        <h2 className="visually-hidden">Help</h2>
        <button className="tool" aria-label="Back" title="Back" aria-disabled={!earlier.length} onClick={goBack}>
          <ArrowLeft aria-hidden />
        </button>
        <button className="tool" aria-label="All pages" title="All pages" onClick={() => go({})}>
          <List aria-hidden />
        </button>
        <input
          ref={search}
          className="input"
          type="search"
          aria-label="Search Help"
          placeholder="Search Help"
          value={query}
          onChange={({ target }) => searchFor(target.value, scrolled())}
        />
        <button className="tool" aria-label="Close Help" title="Close Help (Escape)" onClick={close}>
          <X aria-hidden />
        </button>
      </header>
      <div ref={body} className="help-body" tabIndex={0} role="group" aria-label={here.page?.title ?? 'Pages'}>
        {here.page && <HelpArticle key={here.page.id} page={here.page} onGo={go} />}
        {!here.page && (query.trim() ? <HelpResults query={query} onGo={go} /> : <HelpContents onGo={go} />)}
      </div>
    </aside>
  );
}
