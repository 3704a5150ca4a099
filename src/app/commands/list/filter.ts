import type { Node } from 'prosemirror-model';
import { BOX, FOLDER, shownText, type Column } from '../../../boxlist/columns.ts';
import { impliedBoxes, impliesBoxes } from '../../../boxlist/implied-boxes.ts';
import type { RowList } from '../../../boxlist/rows.ts';
import { remembered } from '../../../document/large/remembered.ts';
import type { Work } from '../../../document/large/work.ts';
import type { Draft } from '../../draft/draft.ts';
import { fold, hasAll, termsOf } from '../../ui/search.ts';
import { inSlices } from '../../ui/work/waiting.ts';

const ROWS_BETWEEN_PAUSES = 200;

/** The words of each component's cells, for each set of columns. */
const readers = new Map<string, (unit: Node) => string>();

function readerFor(columns: readonly Column[]): (unit: Node) => string {
  const key = columns.map(({ id }) => id).join(' ');
  const reader =
    readers.get(key) ?? remembered((unit: Node) => fold(columns.map((column) => shownText(unit, column)).join('\n')));
  readers.set(key, reader);
  return reader;
}

/** Whether a container's cell, such as "2; 4-6", has `number` in it. */
function hasNumber(cell: string, number: string): boolean {
  return fold(cell)
    .split(/\s*[,;]\s*/)
    .some((part) => {
      const [, low, high] = /^(\d+)\s*[-–]\s*(\d+)$/.exec(part) ?? [];
      return part === number || (Number(low) <= Number(number) && Number(number) <= Number(high));
    });
}

/** The rows that have every word of `query` in `columns`. "Box 3" and "folder 2" mean those containers exactly. */
function* findingRows(rows: RowList, columns: readonly Column[], query: string): Work<number[]> {
  const container = /\b(box|folder)\s+(\d\S*)/gi;
  const places = [...query.matchAll(container)].map(([, type = '', number = '']) => ({
    column: fold(type) === 'box' ? BOX : FOLDER,
    number: fold(number),
  }));
  const terms = termsOf(query.replace(container, ' '));
  const wordsOf = readerFor(columns);
  const needsImplied = places.some(({ column }) => column === BOX) && impliesBoxes(rows);
  const found: number[] = [];
  for (let from = 0; from < rows.length; from += ROWS_BETWEEN_PAUSES) {
    const end = from + ROWS_BETWEEN_PAUSES;
    const implied = needsImplied ? impliedBoxes(rows, from, end) : [];
    rows.slice(from, end).forEach(({ node }, offset) => {
      const isThere = places.every(({ column, number }) =>
        hasNumber((column === BOX && implied[offset]) || column.read(node), number),
      );
      if (isThere && (!terms.length || hasAll(wordsOf(node), terms))) found.push(from + offset);
    });
    yield from / rows.length;
  }
  return found;
}

/** Shows only the rows that `query` finds. The search runs in slices, and newer words end it. */
export async function filterRows(draft: Draft, query: string): Promise<void> {
  const { list } = draft;
  draft.settleNow();
  if (!query.trim()) return list.hideRows({ query, found: null });
  list.store.setState({ query });
  const outdated = new AbortController();
  const stopWatching = list.store.subscribe((now) => now.query !== query && outdated.abort());
  const { doc } = draft;
  const signal = AbortSignal.any([outdated.signal, draft.signal]);
  const found = await inSlices(findingRows(list.rows, list.columns, query), { signal });
  stopWatching();
  if (!found || signal.aborted) return;
  draft.settleNow();
  if (draft.doc !== doc) return filterRows(draft, query);
  list.hideRows({ found });
  list.moveTo({ ...list.store.getState().active, row: 0 });
}

export function openFilter(draft: Draft): void {
  draft.list.store.setState(({ query }) => ({ query: query ?? '' }));
  draft.elements<HTMLInputElement>('.grid-filter input')[0]?.select();
}

/** Shows all rows again. The cursor stays in its row, even if that is in a fold. */
export function closeFilter({ list }: Draft): void {
  list.store.setState({ query: null, found: null });
  list.goTo(list.store.getState().active);
}
