import { itemAt } from '../../../document/item-at.ts';
import { quote } from '../../../ead/wording.ts';
import type { Corrections } from '../../imported.ts';
import { append } from '../../long-lists.ts';
import { hasStaffMark, hasStaffRemark, isRestriction, isStaffNote, withholdsRow } from '../../staff-marks.ts';
import { withoutPadding } from '../columns/dates.ts';
import { flagIn, publishIn, statusIn } from '../columns/flags.ts';
import { groupsOf } from '../columns/groups.ts';
import type { ColumnReading } from '../columns/reading.ts';
import { cleaned, readingsOf } from '../columns/readings.ts';
import { hasAtomValues } from '../columns/templates.ts';
import { isGroupRole, isStaffRole, isSteeringRole, NOTE_ROLES, plainRole } from '../roles.ts';
import { isStaffSheetName } from '../sheet-names.ts';
import { cellsIn, detailsAt, type Layout, type Sheet } from '../sheet.ts';
import { madeFact, type Fact } from '../units/fact.ts';
import { hasBrokenTags, hasStaffTag, isWebAddress } from '../units/inline.ts';
import type { ListRow, Tally } from './list-row.ts';

const EXCEL_ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|#{3,})$/;
/** The columns in which people also remark on the row as a whole. */
const REMARKS = /^(note|odd|scopecontent|physloc|processinfo)$/;
/** The columns whose marks for staff hide more than the cell: its row, its note or its digital object. */
const NAMES_MORE = /^(unittitle|note-label|link.*)$/;
const SPACES_IN_A_STEP = 3;
const STAFF_ONLY = 'kept for staff only.';

/** Turns the rows of one sheet into facts, and settles who may see them. */
export class RowReader {
  readonly notices: readonly string[];
  private readonly readings: readonly (ColumnReading | undefined)[];
  private readonly groups: readonly string[];
  private readonly hiddenRows: ReadonlySet<number>;
  /** The columns of publish marks in which some row has a yes, so that an empty cell is no consent. */
  private readonly consents: readonly number[];
  private readonly titleColumn: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly layout: Layout,
    private readonly corrections: Corrections,
    private readonly tally: Tally,
  ) {
    const { roles, start } = layout;
    this.readings = readingsOf(sheet, layout);
    this.notices = this.readings.flatMap((reading) => reading?.notices ?? []);
    this.groups = groupsOf(layout);
    this.hiddenRows = new Set(sheet.hiddenRows);
    this.consents = roles.flatMap((role, column) =>
      role === 'publish' && cellsIn(sheet, start, column).some(publishIn) ? column : [],
    );
    this.titleColumn = roles.indexOf('unittitle');
  }

  /** The row at `index`, unless it is empty. */
  read(index: number): ListRow | undefined {
    const { sheet } = this;
    const cells = itemAt(sheet.rows, index);
    const first = cells.findIndex(cleaned);
    if (first < 0 && !sheet.details?.[index]) return undefined;
    const main = cleaned(cells[this.titleColumn] ?? '') ? this.titleColumn : first;
    const details = detailsAt(sheet, index, main);
    const id = `${sheet.name}/${index}`;
    const row: ListRow = {
      id,
      index,
      place: sheet.name ? `${sheet.name}, row ${index + 1}` : `Row ${index + 1}`,
      cells,
      correction: this.corrections.get(id),
      isBold: !!details?.isBold,
      isWide: !!detailsAt(sheet, index, first)?.isWide,
      doubts: [],
      facts: [],
      isForStaff: sheet.isHidden || isStaffSheetName(sheet.name),
      indent:
        main === this.titleColumn ? (details?.indent ?? 0) * SPACES_IN_A_STEP + this.spacesBefore(cells, main) : 0,
      kind: 'component',
    };
    if (this.hiddenRows.has(index)) this.withhold(row, `hidden in the sheet, and so ${STAFF_ONLY}`);
    if (details?.isStruck)
      this.withhold(
        row,
        `struck out, and so ${STAFF_ONLY}`,
        'It is struck out, so it is for staff only. Leave it out if it is gone.',
      );
    const width = Math.max(
      cells.length,
      ...Object.keys(sheet.details?.[index] ?? {}).map((column) => Number(column) + 1),
    );
    const facts: Fact[] = [];
    for (let column = 0; column < width; column++) append(facts, this.factsAt(row, column, !!details?.isStruck));
    row.facts = facts;
    if (index >= this.layout.start && facts.length) this.settleAudience(row);
    return row;
  }

  /** The spaces before a title. One is a slip, and padding in the other cells too is no indent. */
  private spacesBefore(cells: readonly string[], column: number): number {
    const count = (cell: string = ''): number =>
      (/^[ \t\xA0\u3000]*/.exec(cell)?.[0] ?? '').replace(/[\t\u3000]/g, '    ').length;
    const own = count(cells[column]);
    return own < 2 || cells.some((cell, other) => other !== column && cell.trim() && count(cell) > 1) ? 0 : own;
  }

  private withhold(row: ListRow, said: string, doubt?: string): void {
    row.isForStaff = true;
    if (row.index >= this.layout.start) this.tally.add(said, row);
    if (doubt) row.doubts.push(doubt);
  }

  private factsAt(row: ListRow, column: number, isRowStruck: boolean): Fact[] {
    const { layout } = this;
    const details = detailsAt(this.sheet, row.index, column);
    const given = cleaned(row.cells[column] ?? '');
    if (!given && !details) return [];
    const header = layout.headers[column] ?? '';
    const isAbove = row.index < layout.start;
    const role = isAbove ? this.roleAbove(column) : (layout.roles[column] ?? 'note');
    if (role === 'skip') return [];
    const facts: Fact[] = [];
    const aside = (text: string | undefined, heading: string, said: string): void => {
      if (!text?.trim()) return;
      facts.push({ ...madeFact('staff-note', text.trim(), heading), isForStaff: true });
      this.tally.add(`${said} ${STAFF_ONLY}`, row);
    };
    const link = details?.link && isWebAddress(details.link) ? details.link : undefined;
    if (EXCEL_ERROR.test(given))
      row.doubts.push(`Under ${quote(header)} it has Excel’s error ${given}, which is left out.`);
    else if (details?.isStruck && !isRowStruck && !isSteeringRole(role))
      aside(given, `Struck out: ${header}`, 'words that are struck out or hidden are');
    else if (given && given !== '[]') {
      const { text, normal, doubt } = (isAbove ? undefined : this.readings[column]?.read({ text: given, details })) ?? {
        text: given,
      };
      if (doubt) row.doubts.push(doubt);
      const hasTags = layout.template === 'ArchivesSpace';
      if (hasTags && hasBrokenTags(text))
        row.doubts.push(`The tags under ${quote(header)} do not pair up, and are kept as text.`);
      if (!layout.template && /<\/[a-z]+>/i.test(text))
        row.doubts.push(`The tags under ${quote(header)} are kept as text.`);
      const isForStaff = isStaffRole(role) || (hasTags && hasStaffTag(text)) || this.isRemark(role, text, row);
      const runs = text === given ? details?.runs : undefined;
      const fact = {
        role: plainRole(role),
        header,
        text,
        column,
        group: this.groups[column] ?? '',
        isForStaff,
        runs,
        link,
        hasTags,
        normal,
      };
      append(facts, layout.template === 'AtoM' ? atomValues(fact) : [fact]);
    }
    if (details?.lacksResult)
      row.doubts.push(
        `The formula under ${quote(header)} has no saved result. Open the file in a spreadsheet program and save it.`,
      );
    aside(details?.withheld, `Struck out or hidden: ${header}`, 'words that are struck out or hidden are');
    if (!isAbove) aside(details?.comment, 'Comment in the spreadsheet', 'comments on cells are');
    if (details?.link !== given && !link)
      aside(details?.link, 'Link in the spreadsheet', 'links that do not lead to the web are');
    return facts;
  }

  private roleAbove(column: number): string {
    return this.sheet.hiddenColumns?.includes(column) ? 'staff-note' : 'unittitle';
  }

  /** Whether a cell in a public column says that it is for staff. In Fondly's own list, only the headers do. */
  private isRemark(role: string, text: string, row: ListRow): boolean {
    const { template } = this.layout;
    if (template === 'Fondly' || NAMES_MORE.test(role) || isGroupRole(role) || isSteeringRole(role)) return false;
    // A template has a column that says whether a row is published.
    if (!template && REMARKS.test(role) && withholdsRow(text))
      this.withhold(
        row,
        `marked as not for readers, and so ${STAFF_ONLY}`,
        `It says ${quote(text)}, so the whole row is for staff only.`,
      );
    else if (saysItIsForStaff(role, text)) this.tally.add(`a cell that says it is for staff is ${STAFF_ONLY}`, row);
    else return false;
    return true;
  }

  private settleAudience(row: ListRow): void {
    const said = `marked as not for readers, and so ${STAFF_ONLY}`;
    const marked = row.facts.find(
      ({ role, text, isForStaff }) => !isForStaff && (role === 'unittitle' || isGroupRole(role)) && hasStaffMark(text),
    );
    if (marked) this.withhold(row, said, `It says ${quote(marked.text)}, so the whole row is for staff only.`);
    for (const fact of row.facts.filter(({ role }) => role === 'staff' || role === 'publish')) {
      const { role, text, header } = fact;
      const isPublic =
        role === 'publish'
          ? publishIn(text)
          : (statusIn(text) ?? (flagIn(text) === undefined ? undefined : !flagIn(text)));
      if (isPublic === false) this.withhold(row, said);
      if (isPublic !== undefined) continue;
      this.withhold(
        row,
        said,
        `${quote(text)} under ${quote(header)} is neither yes nor no, so the row is for staff only.`,
      );
      row.facts = [...row.facts, { ...madeFact('staff-note', text, header), isForStaff: true }];
    }
    const empty = this.consents.find((column) => !cleaned(row.cells[column] ?? ''));
    if (empty === undefined) return;
    const header = quote(this.layout.headers[empty] ?? '');
    this.withhold(
      row,
      `not marked for publishing, and so ${STAFF_ONLY}`,
      `It has nothing under ${header}, where other rows have a yes, so it is for staff only, with any rows in it.`,
    );
  }
}

function saysItIsForStaff(role: string, text: string): boolean {
  if (isRestriction(role)) return hasStaffRemark(text);
  return REMARKS.test(role) || NOTE_ROLES.includes(role) ? isStaffNote(text) : hasStaffMark(text);
}

/** AtoM separates the values in a cell with bars, and writes NULL for none. Values in the same position belong together. */
function atomValues(fact: Fact): Fact[] {
  const values = hasAtomValues(fact.role) ? fact.text.split('|') : [fact.text];
  return values.flatMap((value, position) => {
    const text = withoutPadding(value.trim());
    return text && text !== 'NULL'
      ? {
          ...fact,
          text,
          group: `${fact.group} ${position}`,
          runs: undefined,
          normal: values.length > 1 ? undefined : fact.normal,
        }
      : [];
  });
}
