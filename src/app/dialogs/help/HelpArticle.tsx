import { type MouseEvent, type ReactNode } from 'react';
import { type HelpPage, type HelpPlace, placeOfLink } from './pages.ts';

/** The sheet's own title is of level 2. */
const HEADINGS = ['h3', 'h4', 'h5'] as const;

/** One page of Help. Its HTML was made from the project's own files when the app was built. */
export function HelpArticle({ page, onGo }: { page: HelpPage; onGo: (place: HelpPlace) => void }): ReactNode {
  const followLink = (event: MouseEvent): void => {
    const place = placeOfLink((event.target as Element).closest('a')?.getAttribute('href') ?? '');
    if (!place) return;
    // The address belongs to the open draft.
    event.preventDefault();
    onGo(place);
  };
  return (
    <article onClick={followLink} onAuxClick={followLink}>
      {page.sections.map(({ heading, anchor, depth, html }, index) => {
        const Heading = HEADINGS[depth - 1] ?? 'h6';
        return (
          <section key={index} data-anchor={anchor} tabIndex={-1}>
            <Heading>{heading}</Heading>
            <div dangerouslySetInnerHTML={{ __html: html }} />
          </section>
        );
      })}
    </article>
  );
}
