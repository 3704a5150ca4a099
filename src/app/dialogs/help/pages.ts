// The pages of Help. `scripts/help-pages.js` makes them from `docs/` when the app is built.

/** A heading with what stands under it, up to the next heading. */
export interface HelpSection {
  readonly heading: string;
  readonly anchor: string;
  /** 1 for the title of the page. */
  readonly depth: number;
  readonly html: string;
}

export interface HelpPage {
  /** Its path in `docs/`, without `.md`. */
  readonly id: string;
  readonly title: string;
  readonly sections: readonly HelpSection[];
}

/** The order of the contents. Any other page follows these. */
const ORDER = [
  'tutorial',
  'user-guide',
  'container-lists',
  'importing',
  'documents',
  'spreadsheets',
  'upload',
  'publishing',
  'saving',
  'old-files',
  'house-profiles',
];

/** The folder of the pages that list each profile's rules. */
export const PROFILES = 'profiles';

export const isProfilePage = ({ id }: HelpPage): boolean => id.startsWith(`${PROFILES}/`);

function rankOf(page: HelpPage): number {
  if (ORDER.includes(page.id)) return ORDER.indexOf(page.id);
  return ORDER.length + Number(isProfilePage(page));
}

export const HELP_PAGES: readonly HelpPage[] = Object.values(
  import.meta.glob<HelpPage>(['/docs/**/*.md', '!/docs/architecture.md'], {
    query: '?help',
    import: 'default',
    eager: true,
  }),
).sort((a, b) => rankOf(a) - rankOf(b));

/** Where the reader is. Without a page, that is the contents, or the results if there is a query. */
export interface HelpPlace {
  readonly page?: HelpPage;
  readonly anchor?: string;
  /** What was searched for. On a page, it marks the passage that was found. */
  readonly query?: string;
}

/** Where a link in a page leads. Undefined if that is outside Help. */
export function placeOfLink(href: string): HelpPlace | undefined {
  const [, id, anchor] = /^#help\/([^#]*)(?:#(.*))?$/.exec(href) ?? [];
  if (id === undefined) return undefined;
  const page = HELP_PAGES.find((candidate) => candidate.id === id);
  return page ? { page, anchor } : { anchor: id };
}
