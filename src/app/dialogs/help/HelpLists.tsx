import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../ead/wording.ts';
import { searchHelp } from './help-search.ts';
import { HELP_PAGES, type HelpPage, type HelpPlace, isProfilePage, PROFILES, taskOf } from './pages.ts';

type Go = (place: HelpPlace) => void;

const GUIDES = HELP_PAGES.filter((page) => !isProfilePage(page));

/** Every page by its title, under its task. */
export function HelpContents({ onGo }: { onGo: Go }): ReactNode {
  const list = (pages: readonly HelpPage[]): ReactNode => (
    <ul className="help-list">
      {pages.map((page) => (
        <li key={page.id}>
          <button onClick={() => onGo({ page })}>{page.title}</button>
        </li>
      ))}
    </ul>
  );
  return (
    <nav aria-label="Contents of Help">
      {[...new Set(GUIDES.map(taskOf))].map((task) => (
        <section key={task}>
          <h3 className="help-group">{task}</h3>
          {list(GUIDES.filter((page) => taskOf(page) === task))}
        </section>
      ))}
      <section data-anchor={PROFILES} tabIndex={-1}>
        <h3 className="help-group">The rules of each profile</h3>
        {list(HELP_PAGES.filter(isProfilePage))}
      </section>
    </nav>
  );
}

export function HelpResults({ query, onGo }: { query: string; onGo: Go }): ReactNode {
  const results = useMemo(() => searchHelp(HELP_PAGES, query), [query]);
  return (
    <>
      <p className="help-group" role="status">
        {results.length
          ? countOf(results.length, 'result')
          : 'Help has nothing with these words. Try fewer, or others.'}
      </p>
      <ul className="help-list">
        {results.map(({ page, section, excerpt }, index) => (
          <li key={index}>
            <button onClick={() => onGo({ page, anchor: section.anchor, query })}>
              {section.depth > 1 ? `${page.title} › ${section.heading}` : page.title}
              <small>{excerpt}</small>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
