import type { Node } from 'prosemirror-model';
import { isForStaffAt, isPrivate, without } from '../description/audience.ts';
import { isTellingLabel } from '../description/labels.ts';
import { Locator } from '../description/locator.ts';
import { spacedText } from '../description/spacing.ts';
import { partsOfTitle, titlesOf, wordsOfTitle } from '../description/titles.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, fieldsOf, plainText, valueIn } from '../document/describe.ts';
import { isComponent, nameOf, withAudience, withContent } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { mapping, stage, type Work } from '../document/large/work.ts';
import { columnsFor, TITLE } from './columns.ts';
import { named } from './fields.ts';
import { squeezed } from '../ead/wording.ts';
import { typeOf } from './container-cells.ts';
import { isBoxFolder } from './habits.ts';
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

/** The words that `node` has for staff only: all of them, or those of the parts in it that are marked. */
function staffLinesIn(node: Node): string[] {
  if (node.isText) return [];
  return isPrivate(node) ? linesIn(node) : node.children.flatMap(staffLinesIn);
}

/** What a column would show of a component but for its audience. */
function staffText(unit: Node, id: string): string {
  const did = childNamed(unit, 'did');
  const isOwn = (node: Node): boolean =>
    nameOf(node) === 'container'
      ? `container:${typeOf(node)}` === id || (id === 'container:box' && isBoxFolder(node))
      : nameOf(node) === id;
  const fields = did?.children.filter(isOwn) ?? [];
  const notes = named(unit, id);
  const lines = [...fields.flatMap(did && isPrivate(did) ? linesIn : staffLinesIn), ...notes.flatMap(staffLinesIn)];
  return lines.filter(Boolean).join(notes.length ? '\n' : '; ');
}

/**
 * Rows as a table with a header, which imports again to the same list. Columns with nothing in them are left out. What
 * a row has for staff only goes into columns of its own. With `doc`, a row is also marked if the whole list is for staff.
 */
export function* tabulating(rows: readonly Row[], doc?: Node): Work<string[][]> {
  const columns = columnsFor(rows);
  const locator = new Locator();
  const top = rows[0]?.depth ?? 0;
  const cells = yield* mapping(rows, ({ node, pos, depth }) => {
    // A table has no way to point to the box of another row, so that box is written out.
    const pointedTo = locator
      .named(node)
      .flat()
      .filter((container) => !isPrivate(container.node));
    const numbersOf = (id: string): string =>
      pointedTo.flatMap(({ kind, number }) => (id === `container:${kind}` ? number : [])).join('; ');
    const own = node.children.some(isComponent)
      ? withContent(
          node,
          node.children.filter((child) => !isComponent(child)),
        )
      : node;
    const visible = without(isPrivate, own);
    const shown = doc && depth === top && isForStaffAt(doc, pos) ? withAudience(visible, true) : visible;
    return columns.flatMap(({ id, read }) => [
      (IN_FULL[id] ?? read)(shown) || (childNamed(shown, 'did') ? numbersOf(id) : ''),
      visible === own ? '' : staffText(own, id),
    ]);
  });
  const labels = columns.flatMap(({ label }) => [label, `${label} (staff only)`]);
  const always = columns.flatMap(({ id }) => [ALWAYS.test(id), false]);
  const used = always.map((isAlways, column) => isAlways || cells.some((row) => row[column]));
  const kept = (texts: readonly string[]): string[] => texts.filter((_, column) => used[column]);
  return [
    ['Depth', ...kept(labels)],
    ...rows.map(({ depth }, index) => [String(depth - top + 1), ...kept(itemAt(cells, index))]),
  ];
}

/** Rows as CSV, with the byte order mark by which Excel recognizes UTF-8. */
export function* writingCsv(rows: readonly Row[], doc?: Node): Work<string> {
  const lines = yield* stage(
    0.7,
    1,
    mapping(yield* stage(0, 0.7, tabulating(rows, doc)), (row) => writeTable([row], ',')),
  );
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
