// Rows that are no components: totals, repeated headers, the name of a box, a remark on the row above.
import { comparable } from '../../../boxlist/levels.ts';
import { quote } from '../../../ead/wording.ts';
import { CONTINUED_WORD } from '../../continued-marks.ts';
import { isContainerRole, isDateRole, isGroupRole, isSteeringRole, NOTE_ROLES } from '../roles.ts';
import { boxNamedBy } from '../sheet-names.ts';
import { detailsAt, type Layout, type Sheet } from '../sheet.ts';
import { madeFact, type Fact } from '../units/fact.ts';
import { spend, type ListRow, type Tally, textOfRow } from './list-row.ts';
import type { Scheme } from './scheme.ts';

const TOTAL = /^(?:(?:grand|sub|box|series)[\s-]?(?:\w{1,4} )?)?(?:totals?|totaal|totale|summe|gesamt)\b/i;
/** After "Total", what makes it a sum and not the start of a title such as "Total war". */
const OF_A_SUM = /^\s*(?:$|[:=(\d]|(?:for|of|in|linear|cubic|extent|number|no\b|box|folder|item|file|page|volume))/i;
export const CONTINUED = new RegExp(
  String.raw`[\s,–—-]*[([]?\b${CONTINUED_WORD}(?: (?:on|from) (?:next|previous) page)?[)\]]?\s*$`,
  'i',
);
/** What a template says under a header: "(feet)", "e.g. 1923", "Required". */
const HINT = /^(\(\D*\)|\[\D*\]|e\.g\..*|required|optional|text|number|date|yyyy\S*|[-$%#]+)$/i;
const PAGE_FOOTER = /^(?:page \d+ of \d+|end of (?:the )?(?:list|inventory|box list|report)|[-=_*.`\s]{3,})\.?$/i;

const isIdentifying = ({ role }: Fact): boolean =>
  /^(unittitle|unitid|unitdate|bulk|begin|end|key)$/.test(role) || isContainerRole(role) || isGroupRole(role);
const signature = (cells: readonly string[]): string =>
  cells
    .map((cell) => comparable(cell.replace(CONTINUED, '')))
    .join('|')
    .replace(/\|+$/, '');

/** Sorts out the rows of one sheet that are no components. */
export class RowSorter {
  readonly faults: string[] = [];
  /** The rows above the list, as they would be if each printed page repeated them. */
  private readonly repeatable: ReadonlySet<string>;
  private readonly headers: ReadonlySet<string>;
  private readonly isRagged: boolean;
  private readonly canIdentify: boolean;

  constructor(
    private readonly sheet: Sheet,
    private readonly layout: Layout,
    private readonly scheme: Scheme,
    private readonly tally: Tally,
  ) {
    const { rows } = sheet;
    const above = rows.slice(0, layout.start).filter((cells) => !boxNamedBy(cells.join(' ')));
    this.repeatable = new Set(
      above
        .filter((cells) => cells.length > 1)
        .map(signature)
        .filter(Boolean),
    );
    this.headers = new Set(layout.headers.map(comparable));
    // A few rows that are wider than the header have a separator in their text. Many have a column without a name.
    this.isRagged =
      !sheet.name && rows.some((cells) => cells.length !== rows[layout.start - 1]?.length && this.overflows(cells));
    this.canIdentify = layout.roles.some((role) => isIdentifying(madeFact(role, '')));
  }

  private overflows(cells: readonly string[]): boolean {
    return cells.slice(this.layout.headerWidth ?? Infinity).some((cell) => cell.trim());
  }

  sort(row: ListRow): void {
    const { correction, facts } = row;
    if (correction === 'omitted') return spend(row, 'Left out');
    if (!facts.length) return spend(row, 'Left out');
    if (correction === 'note' || correction === 'continuation') row.kind = correction;
    else if (!correction) this.guess(row);
    if (row.kind !== 'spent' && this.isRagged && row.index >= this.layout.start && this.overflows(row.cells))
      this.fail(row, 'it has more cells than the header. A text with a separator in it needs quotation marks.');
  }

  private fail(row: ListRow, why: string): void {
    this.faults.push(`${row.place} cannot be read: ${why}`);
    spend(row, 'Cannot be read');
  }

  private leaveOut(row: ListRow, said: string, doubt?: string): void {
    spend(row, 'Left out', doubt);
    this.tally.add(said, row);
  }

  private guess(row: ListRow): void {
    const { scheme, layout } = this;
    const facts = row.facts.filter(({ column }) => column >= 0);
    const [first] = facts;
    const isOwn = layout.template === 'Fondly' && /^\d+$/.test(first?.text ?? '');
    if (isOwn) return;
    const filled = row.cells.filter((cell) => cell.trim());
    const mayRepeat =
      filled.length === 1 ||
      filled.some((cell) => !/\d/.test(cell) && this.headers.has(comparable(cell))) ||
      facts.length < 3;
    if (mayRepeat && this.repeatable.has(signature(row.cells)))
      return this.leaveOut(row, 'a repeated heading of the sheet is left out.');
    if (mayRepeat && filled.length > 2 && filled.every((cell) => this.headers.has(comparable(cell))))
      return this.fail(row, 'it is a header with its columns in another order. Put each table on a sheet of its own.');
    if (facts.length && facts.every(({ column }) => detailsAt(this.sheet, row.index, column)?.isRepeat))
      return spend(row, 'Part of the row above');
    if (row.index === layout.start && filled.length > 1 && filled.every((cell) => HINT.test(cell.trim())))
      return this.leaveOut(row, 'a row that explains the columns is left out.', 'It was taken to explain the columns.');
    if (isTotal(facts))
      return this.leaveOut(row, 'a total is left out.', `${quote(textOfRow(row))} was taken for a total.`);
    if (first && facts.length === 1 && (PAGE_FOOTER.test(first.text) || !first.text.replace(CONTINUED, '')))
      return this.leaveOut(row, 'a mark of a page’s end is left out.');
    if (!scheme.isExplicit && first && facts.length === 1 && namesBox(first, scheme)) {
      row.kind = 'box';
      return;
    }
    const isPlaced = facts.some(
      (fact) =>
        isIdentifying(fact) ||
        (facts.length > 1 && /^(depth|level)$/.test(fact.role) && (fact.role === 'depth' || !scheme.isExplicit)),
    );
    if (isPlaced || !this.canIdentify) return;
    if (scheme.isExplicit || (facts.every(({ role }) => isSteeringRole(role) && !row.isWide) && facts.length))
      return this.leaveOut(
        row,
        `${quote(textOfRow(row))} has no title, date or container, and is left out.`,
        'It has no title, date or container.',
      );
    if (row.isWide && first && !first.isForStaff) return;
    if (facts.length && facts.every(({ role, text }) => role === 'physdesc' && /^[\d.,]+$/.test(text)))
      return this.leaveOut(row, 'a total is left out.', 'It has only numbers, and was taken for a total.');
    row.kind = 'note';
    row.doubts.push('It has no title, date or container, so it was taken to say more about the row above.');
  }
}

function isTotal(facts: readonly Fact[]): boolean {
  const label = facts.find(({ role, text }) => TOTAL.test(text) && !NOTE_ROLES.includes(role) && role !== 'staff-note');
  if (!label) return facts.length === 1 && TOTAL.test(facts[0]?.text ?? '');
  const others = facts.filter((fact) => fact !== label);
  if (label.role !== 'unittitle') return !others.some(({ role, text }) => role === 'unittitle' && !/^\d/.test(text));
  const isBare = !label.text.replace(TOTAL, '').replace(/\W/g, '') && !others.some(({ role }) => isDateRole(role));
  const isLocated = others.some(({ role }) => isContainerRole(role) || isDateRole(role) || role === 'unitid');
  return isBare || (!isLocated && OF_A_SUM.test(label.text.replace(TOTAL, '')));
}

/** Whether the only cell of a row names a box, and nothing else. */
function namesBox({ role, text, isForStaff }: Fact, scheme: Scheme): boolean {
  if (isForStaff || isGroupRole(role)) return false;
  const named = boxNamedBy(text.replace(CONTINUED, ''));
  return named ? !named.rest : role === 'container:box' && scheme.has('unittitle') && /^\d+[a-z]?$/i.test(text);
}
