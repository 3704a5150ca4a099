import { createElement } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { mapping, stage, taking, type Work } from '../../document/large/work.ts';
import { toXmlText } from '../../ead/values.ts';
import { squeezed } from '../../ead/wording.ts';
import type { Corrections, Imported, SourceLine } from '../imported.ts';
import type { Style } from '../sheets/describing.ts';
import { audienceOf, hasLocalPath, hasStaffMark } from '../staff-marks.ts';
import { contentsIn, isBackLink } from './contents-page.ts';
import { findingInventory } from './inventory/bounds.ts';
import { boxLabelsIn } from './inventory/box-labels.ts';
import { buildingComponents } from './inventory/components.ts';
import type { Listing } from './inventory/listings.ts';
import { Nesting, type Inventory } from './inventory/nesting.ts';
import { stating, type Statement } from './inventory/statements.ts';
import type { SourceDocument } from './lines.ts';
import { footnoteNodes } from './notes/blocks.ts';
import { describingCollection } from './notes/collection.ts';
import { noteOf } from './notes/notes.ts';
import { LEFT_OUT, Outcomes, struckOut } from './outcomes.ts';
import { continuedBy, readingRows, type Row } from './rows.ts';
import { keyOf, plainOf, wordsIn } from './texts.ts';

/** The width of one step of indenting, in points. */
const INDENT_STEP = 18;

const HAS_STRUCK_WORDS = 'Fondly read this line without the words that are struck out, and kept those for staff only.';

/** The rows to recognize, with each that the user called "part of the line above" joined to that line. */
function withCorrections(all: readonly Row[], outcomes: Outcomes): { rows: Row[]; hosts: Map<number, number> } {
  const groups: Row[][] = [];
  const hosts = new Map<number, number>();
  for (const row of all) {
    const group = groups.at(-1);
    if (!row.parts.length && row.line.struck && row.correction !== 'omitted') {
      outcomes.record([row], { became: 'Text for staff only' });
      outcomes.keepForStaff([row]);
    } else if (row.correction === 'omitted' || !row.parts.length) outcomes.record([row], { became: LEFT_OUT });
    else if (row.correction !== 'continuation') groups.push([row]);
    else if (!group) groups.push([{ ...row, correction: undefined }]);
    else {
      group.push(row);
      hosts.set(row.index, itemAt(group, 0).index);
    }
  }
  const rows = groups.map((group) =>
    group.length > 1 ? continuedBy(itemAt(group, 0), group.slice(1)) : itemAt(group, 0),
  );
  return { rows, hosts };
}

/** The footer of a single page, where the word processor printed the name of the file. */
const isFilePath = ({ plain, correction }: Row): boolean => !correction && /^[A-Z]:\\/.test(plain);

/** `rows` without the table of contents, the links back to it, and lines that are only a rule. */
function withoutFurniture(rows: readonly Row[], outcomes: Outcomes): Row[] {
  const contents = contentsIn(rows);
  if (contents.size) outcomes.notices.add('The table of contents was left out, since one is made from the headings.');
  const isFurniture = (row: Row): boolean =>
    contents.has(row) || (!row.correction && (isBackLink(row) || /^[\s_=*~.–—-]+$/.test(row.plain)));
  outcomes.record(rows.filter(isFurniture), { became: LEFT_OUT });
  return rows.filter((row) => !isFurniture(row));
}

function* nesting(statements: readonly Statement[], title: string, outcomes: Outcomes): Work<Inventory> {
  const nextListings: (Listing | undefined)[] = [];
  let next: Listing | undefined;
  for (const statement of statements.toReversed()) {
    nextListings.push(next);
    const isWorded =
      statement.kind === 'listing' &&
      (statement.listing.details.length > 0 || statement.listing.lines.some((line) => line.length));
    if (isWorded) next = statement.listing;
  }
  nextListings.reverse();
  const tree = new Nesting(outcomes, title);
  yield* taking(statements, (statement, at) => tree.take(statement, nextListings[at]));
  return tree.finish();
}

/** The same for lines that are set alike and start alike. */
function lookOf({ line, type, left, parts, plain, hasBullet }: Row): string {
  const start = /^(?:box|folder|(?:sub-?)?series)\b|^\d+[./:)]?/i.exec(plain)?.[0] ?? '';
  const indent = line.isCentered ? 'centered' : Math.round(left / INDENT_STEP);
  return [type, line.style, indent, parts.length, hasBullet, start.toLowerCase().replace(/\d+/, '1')].join('|');
}

/** The running headers and footers that have words found nowhere else. */
function newRunningTexts({ runningTexts }: SourceDocument, kept: readonly Row[]): string[] {
  const known = new Set(runningTexts.length ? kept.flatMap(({ plain }) => wordsIn(plain)) : []);
  return runningTexts
    .map((text) => squeezed(toXmlText(text)))
    .filter((text) => wordsIn(text).some((word) => !known.has(word)));
}

/**
 * Reads the lines of a document as a finding aid. Every word is kept, but for those that become markup, such as "Box"
 * and column heads, and those that a notice names. The id of a line is its index in `source`.
 */
export function* recognizing(source: SourceDocument, style: Style, corrections: Corrections): Work<Imported> {
  const outcomes = new Outcomes();
  const all = yield* stage(0, 0.1, readingRows(source, corrections));
  const { rows: corrected, hosts } = withCorrections(all, outcomes);
  const paths = corrected.filter(isFilePath);
  outcomes.record(paths, { became: 'Text for staff only' });
  outcomes.keepForStaff(paths);
  const rows = withoutFurniture(
    corrected.filter((row) => !isFilePath(row)),
    outcomes,
  );
  const labels = boxLabelsIn(rows);
  const division = yield* stage(0.1, 0.25, findingInventory(rows, labels));
  const collection = yield* stage(0.25, 0.3, describingCollection(division.others, style, outcomes));
  const statements = yield* stage(0.3, 0.5, stating(division.inventory, labels, outcomes));
  const title = keyOf(division.others[0]?.[0]?.plain ?? '');
  const inventory = yield* stage(0.5, 0.65, nesting(statements, title, outcomes));
  const components = yield* stage(0.65, 0.95, buildingComponents(inventory.units, style, outcomes));

  const notes = [...collection.notes, ...inventory.sections.map((section) => noteOf(section, style, outcomes))];
  const wordless = all.filter(({ parts, correction }) => !parts.length && correction !== 'omitted');
  // The lines whose footnotes are left have become headings, fields or nothing.
  outcomes.keepForStaff(corrected.filter(({ line, plain }) => line.footnotes?.length && hasStaffMark(plain)));
  const footnotes = [
    ...outcomes.takeFootnotes([...corrected, ...wordless].sort((one, other) => one.index - other.index)),
    ...struckOut(source.struckRunningTexts ?? []),
  ];
  for (const isForStaff of [false, true]) {
    const own = footnotes.filter((footnote) => footnote.isForStaff === isForStaff);
    if (own.length) notes.push(createElement('odd', footnoteNodes(own), { attributes: audienceOf(isForStaff) }));
  }
  if (source.struckRunningTexts ?? all.some(({ line }) => line.struck))
    outcomes.notices.add('Words that are struck out are kept in notes for staff only.');
  const { header, overview } = collection;
  const remarks = [
    ...(header.notes ?? []),
    ...paths.map(({ plain }) => squeezed(plain)),
    ...newRunningTexts(source, rows),
  ];
  const forStaff = remarks.filter((text) => hasLocalPath(text) || hasStaffMark(text));
  if (forStaff.length) {
    const paragraphs = forStaff.map((text) => createElement('p', text));
    notes.push(createElement('odd', paragraphs, { attributes: { audience: 'internal' } }));
    outcomes.notices.add(
      'File paths and marks for staff in headers, footers or the title page are kept for staff only.',
    );
  }
  const listHeading = components.nodes.length ? inventory.heading : undefined;
  if (inventory.heading && !listHeading) outcomes.spareHeadings.add(inventory.heading);
  if (outcomes.spareHeadings.size) {
    const headings = [...outcomes.spareHeadings].map((words) => `“${words}”`).join(', ');
    outcomes.notices.add(
      `These headings and labels have no place of their own in EAD, and were left out: ${headings}.`,
    );
  }

  const lineOf = (row: Row): SourceLine => {
    const { index, line } = row;
    const host = hosts.get(index);
    const { became, doubt, owner } = outcomes.of(host ?? index) ?? { became: LEFT_OUT };
    const standing = line.cells.map(({ spans }) => squeezed(plainOf(spans)));
    const struck = line.struck?.map((text) => `[Struck out: ${text}]`) ?? [];
    const cells = struck.length && !row.parts.length ? struck : [...standing, ...struck];
    const ownDoubt = host === undefined ? doubt : undefined;
    return {
      id: String(index),
      place: line.page ? `Page ${line.page}` : `Line ${index + 1}`,
      cells: line.marker ? [`${line.marker} ${cells[0]}`, ...cells.slice(1)] : cells,
      indent: line.isCentered ? 0 : Math.max(Math.round(row.left / INDENT_STEP), 0),
      isBold: row.isBold,
      became: host === undefined ? became : 'Part of the line above',
      doubt: struck.length && !row.correction ? [HAS_STRUCK_WORDS, ownDoubt].filter(Boolean).join(' ') : ownDoubt,
      look: lookOf(row),
      component: owner && components.numbers.get(owner),
    };
  };
  return {
    lines: yield* stage(0.95, 1, mapping(all, lineOf)),
    header: { ...header, notes: remarks.filter((text) => !forStaff.includes(text)) },
    overview,
    notes,
    listHeading,
    components: components.nodes,
    notices: [...source.notices, ...outcomes.notices],
    faults: [],
  };
}
