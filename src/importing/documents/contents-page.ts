import { folded, meaningOf } from '../../ead/heading-names.ts';
import type { Row } from './rows.ts';
import { keyOf } from './texts.ts';

const CONTENTS_HEADING = /^(?:(?:table of )?contents(?: of (?:the )?\w+)?|sommaire|table des matieres|indice|inhalt)$/;
const CONTENTS_STYLE = /^(?:toc|contents|tm) ?\d/i;
/** Dots that lead to a page number, or a page number in a column of its own. */
const PAGE_REFERENCE =
  /(?:(?:\. ?){4}|…{2})[. …]*(?:\d{1,3}(?:-\d{1,3})?|[ivx]+)?$|\s\s(?:p\. ?)?\d{1,3}(?:-\d{1,3})?$/;
/** The links that a web page or its printout has after each section. */
const BACK_LINK = /^(?:return|back) to (?:the )?(?:top|table of contents)$/;
const LONGEST_ENTRY = 300;

export const isBackLink = (row: Row): boolean => row.plain.length < 40 && BACK_LINK.test(folded(row.plain));

/** The words of an entry in a table of contents. Undefined if `row` has no page reference. */
function entryIn({ plain, line }: Row): string | undefined {
  if (plain.length > LONGEST_ENTRY) return undefined;
  if (CONTENTS_STYLE.test(line.style ?? '')) return plain.replace(/[\s.]+\d+$/, '');
  const reference = PAGE_REFERENCE.exec(plain);
  return reference ? plain.slice(0, reference.index) : undefined;
}

/**
 * The rows of the table of contents. A list of folders can also end its lines in numbers, so most of the entries must
 * be the usual headings, or come again further on.
 */
export function contentsIn(rows: readonly Row[]): Set<Row> {
  const starts = new Set(
    rows.filter((row) => entryIn(row) === undefined).map(({ plain }) => keyOf(plain).slice(0, 16)),
  );
  const isHeading = (entry: string): boolean => !!meaningOf(entry) || starts.has(keyOf(entry).slice(0, 16));
  const contents = new Set<Row>();
  let run: { readonly row: Row; readonly entry: string }[] = [];
  const endRun = (next: number): void => {
    const first = next - run.length;
    const heading = rows.slice(Math.max(first - 2, 0), first).find(({ plain }) => CONTENTS_HEADING.test(folded(plain)));
    const isLong = run.length >= (heading ? 2 : 3);
    const hasUsualName = run.some(({ entry }) => meaningOf(entry));
    const hasLeaders = run.every(({ row }) => /\.{4}|…/.test(row.plain) || CONTENTS_STYLE.test(row.line.style ?? ''));
    const isAnnounced = heading ? true : hasLeaders && hasUsualName;
    if (isLong && isAnnounced && run.filter(({ entry }) => isHeading(entry)).length * 2 >= run.length)
      for (const row of [...(heading ? [heading] : []), ...run.map((own) => own.row)]) contents.add(row);
    run = [];
  };
  rows.forEach((row, at) => {
    const entry = entryIn(row);
    if (entry === undefined) endRun(at);
    else run.push({ row, entry });
  });
  endRun(rows.length);
  return new Set([...contents].filter((row) => !row.correction));
}
