import type { Node } from 'prosemirror-model';
import { isTellingLabel } from '../description/labels.ts';
import { Locator } from '../description/locator.ts';
import { spacedText } from '../description/spacing.ts';
import { partsOfTitle, titlesOf, wordsOfTitle } from '../description/titles.ts';
import { asRead } from '../description/wording.ts';
import { fieldsOf, plainText, valueIn } from '../document/describe.ts';
import { nameOf } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { mapping, stage, type Work } from '../document/large/work.ts';
import { columnsFor, TITLE } from './columns.ts';
import { named } from './fields.ts';
import { squeezed } from '../ead/wording.ts';
import type { Row } from './rows.ts';
import { writeTable } from './sheets.ts';

const ALWAYS = /^(level|container:(box|folder)|unitid|unittitle|unitdate)$/;

/** The paragraphs and list items of a note, a line each. */
function linesIn(node: Node): string[] {
  if (nameOf(node) === 'head') return [];
  const isLine = node.inlineContent || node.isLeaf || /^(chronitem|defitem|row)$/.test(nameOf(node));
  return isLine ? [asRead(node)] : node.children.flatMap(linesIn);
}

const notesCalled =
  (name: string) =>
  (unit: Node): string =>
    named(unit, name).flatMap(linesIn).filter(Boolean).join('\n');

function titlesText(unit: Node): string {
  const titles = titlesOf(unit).filter(({ kind }) => kind !== 'sorting');
  const lacksSpace = titles.some(({ node }) => {
    const { words } = partsOfTitle(node);
    return squeezed(spacedText(words)) !== plainText(words);
  });
  if (titles.length < 2 && !lacksSpace) return TITLE.read(unit);
  const mark = { main: '', parallel: ' = ', other: '; ', sorting: '' };
  return titles.map(({ node, kind }) => mark[kind] + wordsOfTitle(node)).join('');
}

function extentsText(unit: Node): string {
  const labeled = (field: Node): string =>
    isTellingLabel(field) ? `${valueIn(field, 'label')?.replace(/\s*:$/, '')}: ${asRead(field)}` : asRead(field);
  return fieldsOf(unit, 'physdesc').filter(asRead).map(labeled).join('; ');
}

/** A cell of the list shows only what can be retyped there. In these columns a table has more to say. */
const IN_FULL: Readonly<Record<string, ((unit: Node) => string) | undefined>> = {
  unittitle: titlesText,
  physdesc: extentsText,
  scopecontent: notesCalled('scopecontent'),
  accessrestrict: notesCalled('accessrestrict'),
  odd: notesCalled('odd'),
};

/** Rows as a table with a header, which imports again to the same list. Columns with nothing in them are left out. */
export function* tabulating(rows: readonly Row[]): Work<string[][]> {
  const columns = columnsFor(rows);
  const locator = new Locator();
  const cells = yield* mapping(rows, ({ node }) => {
    // A table has no way to point to the box of another row, so that box is written out.
    const pointedTo = locator.named(node).flat();
    const numbersOf = (id: string): string =>
      pointedTo.flatMap(({ kind, number }) => (id === `container:${kind}` ? number : [])).join('; ');
    return columns.map(({ id, read }) => (IN_FULL[id] ?? read)(node) || numbersOf(id));
  });
  const used = columns.map(({ id }, column) => ALWAYS.test(id) || cells.some((row) => row[column]));
  const kept = (texts: readonly string[]): string[] => texts.filter((_, column) => used[column]);
  const top = rows[0]?.depth ?? 0;
  return [
    ['Depth', ...kept(columns.map(({ label }) => label))],
    ...rows.map(({ depth }, index) => [String(depth - top + 1), ...kept(itemAt(cells, index))]),
  ];
}

/** Rows as CSV, with the byte order mark by which Excel recognizes UTF-8. */
export function* writingCsv(rows: readonly Row[]): Work<string> {
  const lines = yield* stage(
    0.7,
    1,
    mapping(yield* stage(0, 0.7, tabulating(rows)), (row) => writeTable([row], ',')),
  );
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
