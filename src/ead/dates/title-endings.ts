// Figures at the end of a title can read as a date, and still not say when the papers were made.

/** Things that are more often known by a number than by a year, as "Flight 1549" is. */
const NUMBERED =
  /(?:^|[\s,;:(])(?:acc|accession|apartment|apt|case|docket|flight|highway|invoice|issue|item|job|lodge|numbers|ordinance|patent|permit|proposition|reel|resolution|suite|tape|troop|h\. ?r|[hs]\. ?b)\.?$/i;
/** Words that make a date that of a life, a founding, a deadline or the archive's own work. A capital "B." or "D." is an initial. */
const OTHER_EVENT =
  /(?:^|[\s,;:(])(?:[bd]\.|fl\.|[Bb]orn|[Dd]ied|[Ee]st\.|[Ee]stablished|[Ff]ounded|[Bb]uilt|[Ee]xpires|[Aa]cquired|[Aa]ccessioned|[Dd]onated|[Pp]rocessed)$/;
const POSSESSIVE = /\p{L}['’]s$/u;
const FIGURES = /^(\d{4})(?: ?[-–] ?(\d{1,4}))?$/;

/** Few papers are older, so an earlier year needs punctuation to tell it from a number. */
const FIRST_USUAL_YEAR = 1500;
const MOST_YEARS_IN_SPAN = 500;

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;

/** Whether every bracket and quotation that `text` opens is closed in it. After a figure, `"` is taken for inches. */
export const isBalanced = (text: string): boolean =>
  count(text, /[([“]/g) <= count(text, /[)\]”]/g) && count(text, /"(?<!\d")/g) % 2 === 0;

/**
 * Whether `ending`, which reads as a date, is rather a number, a name or the date of something other than the papers.
 * `before` is the text of the title up to it, with any punctuation that sets it off.
 */
export function belongsToTitle(before: string, ending: string): boolean {
  const words = before.replace(/ $/, '');
  if (OTHER_EVENT.test(words)) return true;
  const [, first, last] = FIGURES.exec(ending) ?? [];
  if (!first) return false;
  if (Number(last) - Number(first) > MOST_YEARS_IN_SPAN) return true;
  const isEarly = Number(first) < FIRST_USUAL_YEAR && /\p{L}$/u.test(words);
  return isEarly || NUMBERED.test(words) || POSSESSIVE.test(words);
}
