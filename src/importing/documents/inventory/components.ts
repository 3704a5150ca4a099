import type { Node } from 'prosemirror-model';
import { writeContainer } from '../../../boxlist/container-cells.ts';
import { withField, withOverview } from '../../../boxlist/fields.ts';
import { capitalized } from '../../../description/labels.ts';
import { createElement, reshape, withContent } from '../../../document/element.ts';
import { taking, type Work } from '../../../document/large/work.ts';
import { withPhraseAppended } from '../../../document/title-dates.ts';
import { plainName } from '../../../ead/element-names.ts';
import { append } from '../../long-lists.ts';
import type { Style } from '../../sheets/describing.ts';
import { hasStaffMark, hasStaffRemark, isRestriction } from '../../staff-marks.ts';
import { saysStaffOnly } from '../headings.ts';
import { footnoteNodes, paragraphNodes } from '../notes/blocks.ts';
import { dateNodes, fieldNodes } from '../notes/fields.ts';
import { noteOf } from '../notes/notes.ts';
import { Outcomes } from '../outcomes.ts';
import { inlineNodes, joined, plainOf, unwrapped, type RichText } from '../texts.ts';
import type { Detail } from './listings.ts';
import { isPartOf } from './references.ts';
import { isHeadingOfDates, type Unit } from './units.ts';
// Units as EAD components.

const FIELDS = /^(?:unittitle|unitid|unitdate|bulk|origination|physdesc|langmaterial|repository|abstract|physloc)$/;

function levelOf(unit: Unit, parentLevel: string | undefined): string {
  const { heading, parent, children, identifier, isItem } = unit;
  if (heading?.level) return heading.level;
  if (isHeadingOfDates(unit)) return 'file';
  const isUnderSeries = parentLevel === 'series' || parentLevel === 'subseries';
  // In a catalog, the codes show the ranks.
  const isGroup = children.some((child) => child.identifier && isPartOf(child.identifier, identifier));
  const canGroup = !parent || parentLevel !== 'file';
  if (heading ?? (isGroup && canGroup)) return isUnderSeries ? 'subseries' : 'series';
  return isItem ? 'item' : 'file';
}

/** A title from columns such as "From" and "To", for a table that has no column of titles. */
function titleFrom(details: readonly Detail[]): RichText {
  const phrases = details.map(({ head, text }, at): RichText => {
    if (!/^(?:from|to)$/i.test(head)) return joined([head ? [{ text: `${head}:` }] : [], text], ' ');
    return [{ text: `${at ? head.toLowerCase() : head} ` }, ...text];
  });
  return joined(phrases, details.every(({ head }) => /^(?:from|to)$/i.test(head)) ? ' ' : '; ');
}

function noteFrom({ role, head, text }: Detail, { flavour }: Style): Node {
  const content = [...(head ? [createElement('head', head)] : []), ...paragraphNodes(text, flavour)];
  if (role === 'staff') return createElement('odd', content, { attributes: { audience: 'internal' } });
  return createElement(role === 'other' ? 'odd' : role, content);
}

const MARKED_FOR_STAFF = 'This entry says that it is not for readers, so Fondly kept all of it for staff only.';

/** Whether the title of `unit`, or one of its public columns or fields, says that it is not for readers. */
function isMarkedForStaff({ title, details, sections }: Unit): boolean {
  const fields = sections.filter(({ heading }) => FIELDS.test(heading?.meaning?.name ?? ''));
  const texts = [title, ...fields.flatMap(({ rows }) => rows.map(({ text }) => text))];
  const hasMark = ({ role, text }: Detail): boolean =>
    role !== 'staff' && (isRestriction(role) ? hasStaffRemark : hasStaffMark)(plainOf(text));
  return texts.some((text) => hasStaffMark(plainOf(text))) || details.some(hasMark);
}

const isHeadedForStaff = ({ heading, title }: Unit): boolean => heading !== undefined && saysStaffOnly(plainOf(title));

/** A component with its overview and its notes, and without the components in it. */
function described(unit: Unit, name: string, level: string, isMarked: boolean, style: Style, outcomes: Outcomes): Node {
  const { habits, flavour } = style;
  const others = unit.title.length ? [] : unit.details.filter(({ role }) => role === 'other');
  const title = others.length ? titleFrom(others) : unit.title;
  const fields = unit.identifier ? [createElement('unitid', unit.identifier)] : [];
  const dates = unit.dates.flatMap((date) => dateNodes(date, style));
  const notes: Node[] = [];
  const addField = (role: string, text: RichText, head: string | undefined): void => {
    const isDateRole = role === 'unitdate' || role === 'bulk';
    const label = /^(?:dates?|years?)\b/i.test(head ?? '') ? undefined : head;
    append(isDateRole ? dates : fields, fieldNodes(role, text, label, style));
  };
  for (const detail of unit.details) {
    if (FIELDS.test(detail.role)) addField(detail.role, detail.text, detail.head);
    else if (!others.includes(detail)) notes.push(noteFrom(detail, style));
    if (detail.role === 'staff')
      outcomes.notices.add('Columns of staff notes, barcodes, values or donors are kept for staff only.');
  }
  for (const section of unit.sections) {
    const { heading, top, rows } = section;
    const role = heading?.meaning?.name ?? '';
    const own = top ? [top, ...rows] : rows;
    if (FIELDS.test(role) && rows.length) {
      addField(role, unwrapped(rows.map(({ text }) => text)), heading?.words);
      outcomes.record(own, { became: plainName(role === 'bulk' ? 'unitdate' : role) });
    } else notes.push(noteOf(section, style, outcomes, 'scopecontent'));
    for (const row of own) outcomes.record([row], { became: '', ...outcomes.of(row.index), owner: unit });
  }
  const footnotes = footnoteNodes(
    outcomes.takeFootnotes([...unit.rows, ...unit.sections.flatMap(({ top, rows }) => (top ? [top, ...rows] : rows))]),
  );

  let titleNode = title.length ? createElement('unittitle', inlineNodes(title, flavour)) : undefined;
  if (habits.datesInTitle) {
    for (const date of dates)
      titleNode = withPhraseAppended(
        titleNode ?? createElement('unittitle'),
        reshape(date, date.content, 'unitdate', true),
        ', ',
      );
  } else append(fields, dates);
  if (titleNode) fields.push(titleNode);
  const did = fields.reduce((all, field) => withField(all, field, habits), createElement('did'));
  const isForStaff = isHeadedForStaff(unit);
  if (isForStaff) outcomes.notices.add('Series that are headed as internal or for staff are marked as staff only.');
  if (isMarked) outcomes.notices.add('Entries that are marked as internal or for staff are kept for staff only.');
  const attributes = { level, ...((isForStaff || isMarked) && { audience: 'internal' }) };
  let component = createElement(name, [did, ...notes, ...footnotes], { attributes });
  for (const type of new Set(unit.containers.map((container) => container.type))) {
    const texts = unit.containers.filter((container) => container.type === type).map(({ text }) => text);
    component = writeContainer(component, type, texts.join(', '), habits);
  }
  return component.child(0).childCount ? component : withOverview(component, (empty) => empty);
}

export interface Components {
  readonly nodes: readonly Node[];
  /** The place of each unit in document order. */
  readonly numbers: ReadonlyMap<object, number>;
}

export function* buildingComponents(top: readonly Unit[], style: Style, outcomes: Outcomes): Work<Components> {
  const units: Unit[] = [];
  const list = (unit: Unit): void => {
    units.push(unit);
    unit.children.forEach(list);
  };
  top.forEach(list);
  // A footnote is known only by its line, so it may be that of a cell for staff. It may also go to the unit's parent.
  yield* taking(units, (unit) => {
    const hasFootnotes = unit.rows.some(({ line }) => line.footnotes?.length);
    if (hasFootnotes && (unit.details.some(({ role }) => role === 'staff') || isMarkedForStaff(unit)))
      outcomes.keepForStaff(unit.rows);
  });
  const levels = new Map<Unit | undefined, string>();
  const built = new Map<Unit, Node>();
  yield* taking(units, (unit) => {
    const level = levelOf(unit, levels.get(unit.parent));
    const name = style.habits.numbered ? `c${String(unit.depth + 1).padStart(2, '0')}` : 'c';
    levels.set(unit, level);
    const became = level === 'recordgrp' ? 'Record group' : level === 'subgrp' ? 'Subgroup' : capitalized(level);
    const isMarked = isMarkedForStaff(unit);
    const doubt = isMarked ? MARKED_FOR_STAFF : unit.doubt;
    outcomes.record(unit.rows, { became, doubt, owner: unit });
    built.set(unit, described(unit, name, level, isMarked, style, outcomes));
  });
  const assembled = (unit: Unit): Node[] => {
    const node = built.get(unit);
    return node ? [withContent(node, [...node.children, ...unit.children.flatMap(assembled)])] : [];
  };
  return { nodes: top.flatMap(assembled), numbers: new Map(units.map((unit, index) => [unit, index])) };
}
