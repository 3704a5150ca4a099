// A catalog record as the parts of a finding aid. This is the reverse of `publish/marc/`.

import type { Node } from 'prosemirror-model';
import { inUsualOrder } from '../../boxlist/fields.ts';
import { titleText } from '../../description/captions.ts';
import { childNamed, lettersOf, rootOf } from '../../document/describe.ts';
import { attributesOf, createElement, isInternal, isTerm, nameOf, withContent } from '../../document/element.ts';
import { valueAt } from '../../document/selector.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { quote } from '../../ead/wording.ts';
import type { Corrections, Imported, Statements } from '../imported.ts';
import type { Style } from '../sheets/describing.ts';
import { lineOf, noticesOf, type Fate } from './account.ts';
import { datesIn } from './fields/dates.ts';
import { Entry, type Part } from './fields/entry.ts';
import { extentsIn } from './fields/extents.ts';
import { headingsIn } from './fields/headings.ts';
import { holdingsIn } from './fields/holdings.ts';
import { languagesIn } from './fields/languages.ts';
import { linksIn } from './fields/links.ts';
import { notesIn } from './fields/notes.ts';
import { statementsIn } from './fields/statements.ts';
import { titlesIn } from './fields/titles.ts';
import { gapsIn } from './gaps.ts';
import { controlValue, LEADER, type MarcRecord } from './record.ts';

const isNote = (node: Node): boolean => GROUPS.notes.has(nameOf(node));

function partsOf(entries: readonly Entry[], address: string | undefined, flavour: Flavour): Part[] {
  const titles = titlesIn(entries);
  const parts = [
    ...titles.parts,
    ...datesIn(entries, titles.dates),
    ...headingsIn(entries, flavour),
    ...extentsIn(entries),
    ...languagesIn(entries),
    ...holdingsIn(entries),
    ...notesIn(entries, flavour),
    ...linksIn(entries, address, flavour),
  ];
  // What two fields say alike is said once.
  const first = new Map<string, Node>();
  return parts.map(({ node, from }) => {
    const key = JSON.stringify(node.toJSON());
    if (!first.has(key)) first.set(key, node);
    return { node: first.get(key) ?? node, from };
  });
}

/** A record has a field for each paragraph of a note, and one for each term. Each group here becomes one section. */
function groupsOf(nodes: readonly Node[]): Node[][] {
  const notes = nodes.filter(isNote).toSorted((a, b) => Number(isInternal(a)) - Number(isInternal(b)));
  const groups = Map.groupBy([...notes, ...nodes.filter(isTerm)], (node) =>
    isTerm(node) ? 'terms' : `${nameOf(node)} ${JSON.stringify(attributesOf(node))}`,
  );
  return [...groups.values()];
}

function sectionOf(group: readonly Node[]): Node {
  const [first] = group;
  if (!first || isTerm(first)) return createElement('controlaccess', group);
  return withContent(
    first,
    group.flatMap(({ children }) => children),
  );
}

function noticesOn(record: MarcRecord, statements: Statements | undefined): string[] {
  const isDeleted = controlValue(record, LEADER).charAt(5) === 'd';
  return [
    ...(record.notices ?? []),
    ...(isDeleted ? ['The catalog has marked this record as deleted, so it may be out of date.'] : []),
    ...(statements && !statements.level
      ? ['The record gives no level of description, so check that this is a collection.']
      : []),
  ];
}

/** A record of another collection would fill a finding aid with what is not true of it. */
function warningOfOtherTitle(parts: readonly Part[], doc: Node): string | undefined {
  const unit = childNamed(rootOf(doc).node, 'archdesc');
  const own = unit ? titleText(unit) : '';
  const title = parts.find(({ node }) => nameOf(node) === 'unittitle')?.node.textContent ?? '';
  const [ours, theirs] = [lettersOf(own), lettersOf(title)];
  if (ours.includes(theirs) || theirs.includes(ours)) return undefined;
  return `The record is for ${quote(title)}, and this finding aid is for ${quote(own)}. Check that they describe the same collection.`;
}

/** What a record gives to a new finding aid, or else to the empty fields of the one that it goes `into`. */
export function importedRecord(record: MarcRecord, style: Style, corrections: Corrections, into?: Node): Imported {
  const { habits, flavour } = style;
  const chosen = record.fields.map((field, index) =>
    corrections.get(String(index)) === 'omitted' ? undefined : new Entry(field),
  );
  const entries = chosen.filter((entry) => entry !== undefined);
  // An existing finding aid has a level and a header of its own, so its address is offered as a link like any other.
  const statements = into ? undefined : statementsIn(entries, flavour);
  const parts = partsOf(entries, into ? valueAt(rootOf(into), 'eadheader/eadid', 'url') : statements?.address, flavour);
  const isWanted = into ? gapsIn(into) : () => true;
  const nodes = new Set(parts.map(({ node }) => node).filter(isWanted));
  const overview = inUsualOrder(
    [...nodes].filter((node) => !isNote(node) && !isTerm(node)),
    habits,
  );
  const groups = groupsOf([...nodes]);
  const rows = new Map(
    [...overview.map((node) => [node]), ...groups].flatMap((group, row) => group.map((node) => [node, row] as const)),
  );
  const nodesFrom = new Map<Entry | undefined, Node[]>(entries.map((entry) => [entry, []]));
  for (const { node, from } of parts) for (const entry of new Set(from)) nodesFrom.get(entry)?.push(node);
  const fates = record.fields.map((field, index): Fate => {
    const entry = chosen[index];
    const own = nodesFrom.get(entry) ?? [];
    const made = own.filter((node) => nodes.has(node));
    return { field, entry, made, spare: own.filter((node) => !nodes.has(node)), row: made[0] && rows.get(made[0]) };
  });
  return {
    lines: fates.map(lineOf),
    header: {},
    overview,
    notes: groups.map(sectionOf),
    components: [],
    statements,
    warning: into && warningOfOtherTitle(parts, into),
    fillsGaps: into !== undefined,
    notices: [...noticesOn(record, statements), ...noticesOf(fates)],
    faults: [],
  };
}
