import { levelNamed } from '../../boxlist/levels.ts';
import { nameOf } from '../../document/element.ts';
import { mapping, oneOf, stage, taking, type Work } from '../../document/large/work.ts';
import { MAX_DEPTH } from '../../xml/limits.ts';
import type { Corrections, Imported } from '../imported.ts';
import { makingComponents, partsOf } from './components.ts';
import { noticesOfSheet, noticesOfUnused } from './notices.ts';
import { attach, flattened, newEntry, type Entry } from './rows/entry.ts';
import { levelNamedBy, markHeadings } from './rows/headings.ts';
import { settleIndents, yieldHeadingsToIndents } from './rows/indents.ts';
import { RowSorter } from './rows/kinds.ts';
import { spend, type ListRow, textOfRow, Tally } from './rows/list-row.ts';
import { Preamble } from './rows/preamble.ts';
import { RowReader } from './rows/row-reader.ts';
import { Shorthand } from './rows/shorthand.ts';
import { sourceLineOf } from './rows/source-lines.ts';
import { Tree } from './rows/tree.ts';
import { boxNamedBy, isStaffSheetName, isEmptyName } from './sheet-names.ts';
import type { Layout, Sheet } from './sheet.ts';
import { factFor, madeFact, type Style } from './units/fact.ts';
import { schemeOf } from './rows/scheme.ts';

interface Chosen {
  readonly sheet: Sheet;
  readonly layout: Layout;
}

/** What the sheets of one import share and add to. */
interface Gathered {
  readonly top: Entry;
  readonly preamble: Preamble;
  readonly corrections: Corrections;
  readonly rows: ListRow[];
  readonly notices: string[];
  readonly faults: string[];
}

const DEEPEST = MAX_DEPTH - 16;

/** Settles the header and the rows above it. Returns the box that one of them names. */
function takeTop(rows: readonly ListRow[], { headerRows }: Layout, { preamble }: Gathered): string | undefined {
  let box: string | undefined;
  for (const row of rows) {
    const named = row.facts.length < 3 ? boxNamedBy(textOfRow(row).replace(/^box\W*/i, 'Box ')) : undefined;
    if (headerRows.includes(row.index)) spend(row, 'Header');
    else if (named && !row.correction) {
      box = named.number;
      if (named.rest) preamble.take(row);
      else spend(row, 'Box');
    } else if (!/series|component/.test(row.correction ?? '') && !levelNamedBy(textOfRow(row))) preamble.take(row);
  }
  return box;
}

/** The series that a sheet is, if it is one of several that are named for parts of the papers. */
function seriesOfSheet({ name, isHidden }: Sheet, { top, corrections, rows }: Gathered): Entry {
  const id = `${name}/name`;
  const correction = corrections.get(id);
  const row: ListRow = {
    id,
    index: -1,
    place: `${name}, name`,
    cells: [name],
    correction,
    isBold: true,
    isWide: false,
    doubts: [],
    facts: [],
    isForStaff: false,
    indent: 0,
    kind: 'component',
  };
  rows.push(row);
  if (correction && !correction.endsWith('series')) {
    spend(row, 'Left out');
    return top;
  }
  if (!correction) row.doubts.push('The name of the sheet was taken for that of a series.');
  const entry = {
    ...newEntry(-Infinity, correction ?? 'series'),
    facts: [madeFact('unittitle', name)],
    rows: [row],
    isForStaff: isHidden || isStaffSheetName(name),
  };
  attach(entry, top);
  return entry;
}

function* gathering({ sheet, layout }: Chosen, isOneOfSeveral: boolean, gathered: Gathered): Work<void> {
  const tally = new Tally();
  const scheme = schemeOf(layout);
  const reader = new RowReader(sheet, layout, gathered.corrections, tally);
  const rows = (yield* stage(
    0,
    0.6,
    mapping(sheet.rows, (_, index) => reader.read(index)),
  )).filter((row) => row !== undefined);
  const box =
    takeTop(
      rows.filter(({ index }) => index < layout.start),
      layout,
      gathered,
    ) ?? boxNamedBy(sheet.name)?.number;

  const sorter = new RowSorter(sheet, layout, scheme, tally);
  yield* stage(
    0.6,
    0.7,
    taking(
      rows.filter(({ kind }) => kind !== 'spent'),
      (row) => sorter.sort(row),
    ),
  );
  const entries = rows.filter(({ kind }) => kind === 'component');
  const isIndented = !scheme.isExplicit && settleIndents(entries, sheet);
  if (!scheme.isExplicit) {
    markHeadings(entries, scheme);
    if (isIndented) yieldHeadingsToIndents(entries);
    const shorthand = new Shorthand(rows, box, tally);
    yield* stage(
      0.7,
      0.8,
      taking(rows, (row, index) => shorthand.expand(row, rows[index + 1])),
    );
  }
  for (const row of rows) if (!isIndented || row.kind !== 'component') row.indent = 0;

  const hasOwnSeries =
    scheme.isExplicit ||
    scheme.has('series') ||
    rows.some(
      ({ heading, facts }) => heading?.level === 'series' || /^series/i.test(factFor(facts, 'level')?.text ?? ''),
    );
  const isSeries =
    isOneOfSeveral && !hasOwnSeries && !boxNamedBy(sheet.name) && !isEmptyName(sheet.name) && entries.length > 0;
  const tree = new Tree(isSeries ? seriesOfSheet(sheet, gathered) : gathered.top, layout, scheme, isIndented, tally);
  yield* stage(
    0.8,
    1,
    taking(rows, (row) => tree.add(row)),
  );
  tree.finish();

  for (const row of rows) gathered.rows.push(row);
  for (const fault of [...sorter.faults, ...tree.faults]) gathered.faults.push(fault);
  for (const notice of [...noticesOfSheet(sheet, layout), ...reader.notices, ...tally.notices()])
    gathered.notices.push(notice);
}

/** The entry that describes the collection itself, if one holds all the others. */
function collectionIn({ children }: Entry): Entry | undefined {
  const [first] = children;
  const isCollection = first && /^(collection|fonds)$/.test(levelNamed(first.level ?? '').level ?? '');
  return isCollection && children.length === 1 ? first : undefined;
}

/** What the chosen sheets describe. `all` are the sheets of the workbook. */
export function* importingSheets(
  chosen: readonly Chosen[],
  all: readonly Sheet[],
  style: Style,
  corrections: Corrections,
): Work<Imported> {
  const preamble = new Preamble(!!style.isNew);
  const notices = noticesOfUnused(all.filter((sheet) => !chosen.some((one) => one.sheet === sheet)));
  const gathered: Gathered = { top: newEntry(-Infinity), preamble, corrections, rows: [], notices, faults: [] };
  const { top, rows, faults } = gathered;
  for (const [index, one] of chosen.entries())
    yield* stage(0, 0.4, oneOf(index, chosen.length, gathering(one, chosen.length > 1, gathered)));

  const found = collectionIn(top);
  // A finding aid cannot be a draft as a whole, so a collection that is not for readers stays a component.
  const collection = style.isNew && !found?.isForStaff ? found : undefined;
  if (found && !collection)
    found.rows[0]?.doubts.push('It describes a whole collection, but becomes a component of this one.');
  for (const row of collection?.rows ?? []) row.became = 'Collection';
  const own = collection ?? newEntry(0);
  own.facts = [...own.facts, ...preamble.facts];
  const [did, ...notes] = partsOf(own, { ...style, habits: { ...style.habits, datesInTitle: false } });

  const placed = flattened(collection ?? top);
  const tooDeep = placed.find(({ depth }) => depth >= DEEPEST)?.entry;
  if (tooDeep)
    faults.push(
      `${tooDeep.rows[0]?.place ?? 'A row'} cannot be read: it is nested past the limit of ${MAX_DEPTH} levels.`,
    );
  const entries = tooDeep ? [] : placed.map(({ entry }) => entry);
  const components = yield* stage(0.4, 0.95, makingComponents(entries, style));
  const numbers = new Map(
    faults.length ? [] : entries.flatMap((entry, index) => entry.rows.map((row) => [row, index] as const)),
  );
  return {
    lines: yield* stage(
      0.95,
      1,
      mapping(rows, (row) => sourceLineOf(row, numbers.get(row))),
    ),
    header: {},
    overview: did.children.filter((field) => field.childCount || nameOf(field) === 'dao'),
    notes,
    components: faults.length ? [] : components,
    notices: [...new Set([...notices, ...preamble.notices])],
    faults,
  };
}
