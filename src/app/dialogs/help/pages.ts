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

/** The contents, by task. Any other page is for reference, and follows these. */
const TASKS: Readonly<Record<string, readonly string[]>> = {
  Draft: ['tutorial', 'user-guide', 'container-lists', 'look-ups'],
  'Bring in': ['importing', 'documents', 'spreadsheets', 'catalog-records', 'ead3'],
  'Clean up': ['clean-up', 'old-files'],
  'Upload and publish': ['upload', 'publishing'],
  'Keep your work': ['saving'],
  'Your own rules': ['house-profiles', 'schematron'],
  'Set it up for others': ['hosting', 'continuous-checks'],
};

const ORDER = Object.values(TASKS).flat();

/** The heading that a page stands under in the contents. */
export const taskOf = ({ id }: HelpPage): string =>
  Object.entries(TASKS).find(([, ids]) => ids.includes(id))?.[0] ?? 'Reference';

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
