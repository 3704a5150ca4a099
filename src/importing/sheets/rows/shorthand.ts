import { isDitto } from '../../ditto-marks.ts';
import { rankOf } from '../../../boxlist/levels.ts';
import { itemAt } from '../../../document/item-at.ts';
import { boxNamedBy } from '../sheet-names.ts';
import { boxIn } from '../units/containers.ts';
import { factFor, madeFact, type Fact } from '../units/fact.ts';
import { CONTINUED } from './kinds.ts';
import { factsToLend, spend, type ListRow, type Tally, textOfRow } from './list-row.ts';

const BOX = 'container:box';

const isBox = ({ role }: Fact): boolean => role === BOX || role === 'box-folder';

/** Whether a list names each box only at its first row, so that a row without one is in the box above. */
function namesBoxesOnce(rows: readonly ListRow[]): boolean {
  const entries = rows.filter(({ kind, heading }) => kind === 'component' && !heading);
  const boxes = entries.map(({ facts }) => factFor(facts, BOX)?.text);
  const named = boxes.filter(Boolean);
  return (
    !!boxes[0] &&
    new Set(named).size === named.length &&
    entries.every(({ indent, facts }) => !indent && !factFor(facts, 'level'))
  );
}

/** Spells out what people leave to the reader of a list: ditto marks, and a box that is given only once. */
export class Shorthand {
  private readonly above = new Map<number, Fact>();
  private readonly areBoxesNamedOnce: boolean;
  private box: string | undefined;
  /** The box was named for all the rows below, by a row of its own or by the sheet. */
  private isAnnounced: boolean;

  constructor(
    rows: readonly ListRow[],
    box: string | undefined,
    private readonly tally: Tally,
  ) {
    this.areBoxesNamedOnce = namesBoxesOnce(rows);
    this.box = box;
    this.isAnnounced = box !== undefined;
  }

  expand(row: ListRow, next: ListRow | undefined): void {
    if (row.kind === 'box') {
      const text = textOfRow(row).replace(CONTINUED, '');
      this.announce(boxNamedBy(text)?.number ?? itemAt(row.facts, 0).text);
      spend(row, 'Box', next?.kind === 'component' ? undefined : 'No rows follow that are in this box.');
    }
    if (row.kind !== 'component') return;
    row.facts = row.facts.map((fact) => this.withoutDitto(fact, row));
    for (const fact of factsToLend(row)) this.above.set(fact.column, fact);
    const named = row.heading && boxNamedBy(factFor(row.facts, 'unittitle')?.text ?? '');
    const own = row.facts.find(isBox);
    if (named) this.announce(named.number);
    else if (own && !own.isForStaff) this.box = boxIn(own);
    const isHolder =
      row.heading !== undefined || /series/.test(row.correction ?? '') || (next?.indent ?? 0) > row.indent;
    if (!own && !isHolder) this.addBox(row);
  }

  private announce(box: string): void {
    this.box = box;
    this.isAnnounced = true;
  }

  private withoutDitto(fact: Fact, row: ListRow): Fact {
    const above = isDitto(fact.text) ? this.above.get(fact.column) : undefined;
    if (!above) return fact;
    this.tally.add('a ditto mark took the value above it.', row);
    if (above.isForStaff && !fact.isForStaff && !row.isForStaff)
      row.doubts.push('A ditto mark repeats something that is for staff only, which stays so.');
    return { ...above, isForStaff: fact.isForStaff || (above.isForStaff && !row.isForStaff) };
  }

  private addBox(row: ListRow): void {
    const { box, isAnnounced } = this;
    const level = factFor(row.facts, 'level')?.text;
    const isInFolder = row.facts.some(({ role }) => role === 'container:folder');
    const isEntry =
      rankOf(level ?? 'file') >= rankOf('file') && row.facts.some(({ role }) => /^(unittitle|file)$/.test(role));
    if (!box || !(isInFolder || (isEntry && (isAnnounced || this.areBoxesNamedOnce)))) return;
    row.facts = [madeFact(BOX, box), ...row.facts];
    if (isAnnounced) return;
    this.tally.add('a row without a box is in the box above it.', row);
    if (!isInFolder) row.doubts.push(`It names no box, and was taken to be in box ${box}, like the row above.`);
  }
}
