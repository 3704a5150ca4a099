// The rows above the header: the title of the list, the number of the collection, who made the list.
import { lowerName, squeezed } from '../../../ead/wording.ts';
import { hasStaffMark, mentionsStaffOnly } from '../../staff-marks.ts';
import { factFor, madeFact, type Fact } from '../units/fact.ts';
import { spend, type ListRow, textOfRow } from './list-row.ts';

const LABELS: readonly (readonly [label: RegExp, role: string])[] = [
  [/^(collection|collection (title|name)|title|fonds)$/i, 'unittitle'],
  [/^((collection|call) ?(number|no\.?|#|id)|reference( code)?|identifier)$/i, 'unitid'],
  [/^((inclusive|covering) dates|dates|date range)$/i, 'unitdate'],
  [/^creator$/i, 'origination'],
  [/^extent$/i, 'physdesc'],
  [/^repository$/i, 'repository'],
];
const ABOUT_THE_LIST =
  /[\s,:–—-]*\b(?:preliminary )?(?:(?:box|container|folder)(?: and folder)? (?:list(?:ing)?|inventory)|inventory)$/i;
/** Words that show a row to be about the list and its making, and not the title of a collection. */
const NO_TITLE = /\b(confidential|internal|staff|draft|do not|exported|generated|printed|prepared by)\b/i;

function factOf(row: ListRow, known: readonly Fact[]): Fact {
  const text = row.facts
    .map((fact) => fact.text)
    .join(row.facts[0]?.text.endsWith(':') || row.facts.length !== 2 ? ' ' : ': ');
  const [, label = '', value = ''] = /^([^:]{1,30}):\s*(.+)$/s.exec(text) ?? [];
  const role = LABELS.find(([pattern]) => pattern.test(label.trim()))?.[1];
  const isMarked = role !== 'unittitle' && hasStaffMark(text);
  const isForStaff = isMarked || row.isForStaff || row.facts.some((fact) => fact.isForStaff);
  if (row.correction === 'note') return { ...madeFact('odd', text), isForStaff };
  const title = text.replace(ABOUT_THE_LIST, '');
  if (role && !isForStaff && !factFor(known, role)) return madeFact(role, value);
  if (
    !isForStaff &&
    !known.length &&
    title &&
    row.facts.length === 1 &&
    !NO_TITLE.test(text) &&
    !mentionsStaffOnly(text) &&
    text.length < 200
  ) {
    row.doubts.push('It stands above the header, and was taken for the title of the collection.');
    return madeFact('unittitle', title);
  }
  row.doubts.push('It stands above the header, and was kept as a note for staff only.');
  return { ...madeFact('staff-note', text, 'From the spreadsheet'), isForStaff: true };
}

/** What the rows above the headers say of the collection. */
export class Preamble {
  readonly facts: Fact[] = [];
  readonly notices: string[] = [];
  private readonly seen = new Set<string>();

  /** Without `isNew`, there is a collection already, and the rows are left out. */
  constructor(private readonly isNew: boolean) {}

  take(row: ListRow): void {
    const text = textOfRow(row);
    const isRepeated = this.seen.has(text);
    this.seen.add(text);
    if (isRepeated || !text || row.correction === 'omitted') return spend(row, 'Left out');
    if (!this.isNew) {
      this.notices.push(`${row.place} stands above the header, and is left out: “${squeezed(text)}”.`);
      return spend(row, 'Left out');
    }
    const fact = factOf(row, this.facts);
    this.facts.push({ ...fact, group: row.id });
    spend(row, fact.isForStaff ? 'Note for staff' : `Collection: ${lowerName(fact.role)}`);
  }
}
