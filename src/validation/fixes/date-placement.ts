import type { Node } from 'prosemirror-model';
import { hiddenLike, isKeptFromReaders } from '../../description/audience.ts';
import { titleText } from '../../description/captions.ts';
import { dateKindOf } from '../../description/dates/dates.ts';
import { asOneDate, datesOf, leadsOn, partsOfTitle, titlesOf } from '../../description/titles.ts';
import { lettersOf, plainText } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  nameOf,
  reshape,
  textNodes,
  withContent,
  withSpelling,
} from '../../document/element.ts';
import { withoutIds } from '../../document/ids.ts';
import { withoutTrailingSeparators, withPhraseAppended } from '../../document/title-dates.ts';
import { type Fix, fixUnless } from '../finding.ts';

const isDate = (node: Node): boolean => nameOf(node) === 'unitdate';
const isDatedTitle = (node: Node): boolean =>
  nameOf(node) === 'unittitle' && node.inlineContent && node.children.some(isDate);

/** A date from `title` as a field of its own, hidden if the title is. */
function standingAlone(date: Node, title: Node): Node {
  const field = withSpelling(reshape(date, date.content, 'unitdate', false), { before: undefined });
  return hiddenLike(title, field);
}

/** A title and then its dates. One that the title's wording needs stays there too, as plain words. */
function withDatesAfter(title: Node): Node[] {
  const { words, phrases } = partsOfTitle(title);
  const dates = [...words.children.filter(isDate), ...phrases.map(asOneDate)];
  const rest = words.children.flatMap((child) =>
    !isDate(child) ? child : isKeptFromReaders(child) ? [] : withoutIds(child).children,
  );
  const kept = rest.length || attribute(title, 'id') ? [withContent(title, rest)] : [];
  return [...kept, ...dates.map((date) => standingAlone(date, title))];
}

function datesDifferAmongTitles(parts: readonly ReturnType<typeof partsOfTitle>[]): boolean {
  const dates = parts.map(({ phrases }) => phrases.map((phrase) => lettersOf(plainText(asOneDate(phrase)))).join());
  return new Set(dates).size > 1;
}

/** The change to an overview that takes the dates out of its titles. */
export function datesOutOfTitles(did: Node): Fix | undefined {
  const parts = did.children.filter(isDatedTitle).map(partsOfTitle);
  const loose = parts.flatMap(({ phrases }) => phrases.filter(({ isBare }) => !isBare));
  // Joining two dates into one would lose the id of the second, or the mark that hides it.
  if (
    !parts.length ||
    loose.some(
      ({ nodes }) =>
        nodes.some((node) => isKeptFromReaders(node) || attribute(node, 'id')) && nodes.filter(isDate).length > 1,
    )
  )
    return undefined;
  let doubt: string | undefined;
  if (parts.some(({ words }) => words.children.some(isDate)))
    doubt = 'The wording of the title needs its date, so the date stays there as plain words and is repeated after it.';
  else if (datesDifferAmongTitles(parts))
    doubt = 'The titles have different dates, and it will no longer show which date belongs to which title.';
  else if (loose.length) doubt = 'The words and signs around the date seem to belong to it, and move with it.';
  return fixUnless(doubt, 'Move out of the title', (old) =>
    withContent(
      old,
      old.children.flatMap((child) => (isDatedTitle(child) ? withDatesAfter(child) : child)),
    ),
  );
}

const mainTitleIn = (did: Node): Node | undefined => {
  const titles = did.children.filter((child) => nameOf(child) === 'unittitle' && child.isTextblock);
  const main = titlesOf(createElement('c', [did]))[0]?.node;
  return titles.find((title) => title === main) ?? titles[0];
};

/** An overview with its dates at the end of its main title, which is made if there is none. */
function withDatesInTitle(did: Node): Node {
  const dates = did.children.filter((child) => isDate(child) && child.isTextblock);
  const existing = mainTitleIn(did);
  if (!dates[0]) return did;
  // After “bulk 1920-1930”, further dates would read as bulk dates too.
  const isBulk = (date: Node): boolean => dateKindOf(date) === 'bulk';
  const title = [...dates.filter((date) => !isBulk(date)), ...dates.filter(isBulk)].reduce(
    (line, date) => {
      const phrase = withSpelling(reshape(date, date.content, 'unitdate', true), { lead: '', tail: '' });
      if (/^[,;]/.test(date.textContent))
        return withContent(line, [...withoutTrailingSeparators(line.children), phrase]);
      const isListed = line.children.some(isDate) && !isBulk(date);
      // Without a comma, the date would read as part of "Letters to" or of "Room 12".
      const runsOn = leadsOn(line.textContent) || (!line.children.some(isDate) && /[\d–—-]\s*$/.test(line.textContent));
      const start =
        runsOn && !/[,;:]\s*$/.test(line.textContent)
          ? withContent(line, [...withoutTrailingSeparators(line.children), ...textNodes(',')])
          : line;
      return withPhraseAppended(start, phrase, isListed ? ', ' : ' ');
    },
    existing ?? createElement('unittitle'),
  );
  return withContent(
    did,
    did.children.flatMap((child) => (child === (existing ?? dates[0]) ? title : dates.includes(child) ? [] : child)),
  );
}

/** The change to an overview that puts its dates into its title. There is none if that would hide a date. */
export function datesIntoTitle(did: Node): Fix | undefined {
  const title = mainTitleIn(did);
  if (title && isKeptFromReaders(title) && did.children.some((child) => isDate(child) && !isKeptFromReaders(child)))
    return undefined;
  const isPlain = !title?.childCount || (title.childCount === 1 && /^[\p{L} ]*\p{L}$/u.test(title.child(0).text ?? ''));
  const readingOf = (overview: Node): string => {
    const unit = createElement('c', [overview]);
    return `${lettersOf(titleText(unit))} ${datesOf(unit)
      .map(({ node }) => lettersOf(plainText(node)))
      .sort()
      .join()}`;
  };
  const doubt =
    !isPlain &&
    readingOf(did) !== readingOf(withDatesInTitle(did)) &&
    'The date would read as part of the title’s own words.';
  return fixUnless(doubt, 'Move into the title', withDatesInTitle);
}
