import { fold, hasAll, termsOf } from '../../ui/search.ts';
import { type HelpPage, type HelpSection, isProfilePage } from './pages.ts';

export interface HelpResult {
  readonly page: HelpPage;
  readonly section: HelpSection;
  /** The words around what was found. */
  readonly excerpt: string;
}

/** How many characters an excerpt has before and after the start of what was found. */
const EXCERPT = { before: 40, after: 110 };
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

const passages = new WeakMap<HelpSection, readonly string[]>();

/** The paragraphs, list items and table rows of a section, as plain text. */
function passagesOf(section: HelpSection): readonly string[] {
  const known = passages.get(section);
  if (known) return known;
  const texts = section.html
    .replace(/<thead>.*?<\/thead>/g, '')
    .split(/<\/(?:p|li|tr|pre)>/)
    .map((html) =>
      html
        .replace(/<\/td><td[^>]*>/g, ' · ')
        .replace(/<[^>]*>/g, '')
        .replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter(Boolean);
  passages.set(section, texts);
  return texts;
}

/** Which of `texts` has most of the words of `query`, or -1 if none has any. */
export function bestPassage(texts: readonly string[], query: string): number {
  const terms = termsOf(query);
  const counts = texts
    .map(fold)
    .map((text) => [...terms, terms.join(' ')].filter((term) => text.includes(term)).length);
  const most = Math.max(0, ...counts);
  return most ? counts.indexOf(most) : -1;
}

function excerptOf(section: HelpSection, query: string): string {
  const texts = passagesOf(section);
  const text = texts[Math.max(0, bestPassage(texts, query))] ?? '';
  const at =
    termsOf(query)
      .map((term) => fold(text).indexOf(term))
      .find((index) => index >= 0) ?? 0;
  const from = at > EXCERPT.before ? text.lastIndexOf(' ', at - EXCERPT.before) + 1 : 0;
  const to = text.indexOf(' ', at + EXCERPT.after);
  return `${from ? '… ' : ''}${to < 0 ? text.slice(from) : `${text.slice(from, to)} …`}`;
}

/** Lower is better, and undefined is no match. */
function rankOf(section: HelpSection, terms: readonly string[]): number | undefined {
  const heading = fold(section.heading);
  if (hasAll(heading, terms)) return 0;
  const texts = passagesOf(section).map(fold);
  if (texts.some((text) => text.includes(terms.join(' ')))) return 1;
  if (texts.some((text) => hasAll(text, terms))) return 2;
  return hasAll([heading, ...texts].join(' '), terms) ? 3 : undefined;
}

/** The sections that have every word of `query`, best first. The long lists of the profiles' rules come last. */
export function searchHelp(pages: readonly HelpPage[], query: string): HelpResult[] {
  const terms = termsOf(query);
  const found = pages.flatMap((page) =>
    page.sections.flatMap((section) => {
      const rank = rankOf(section, terms);
      return rank === undefined ? [] : { page, section, rank };
    }),
  );
  return found
    .sort((a, b) => Number(isProfilePage(a.page)) - Number(isProfilePage(b.page)) || a.rank - b.rank)
    .map(({ page, section }) => ({ page, section, excerpt: excerptOf(section, query) }));
}
