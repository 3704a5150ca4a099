import type { Node } from 'prosemirror-model';
import { nameOf, withAudience } from '../../../document/element.ts';
import { taking, type Work } from '../../../document/large/work.ts';
import { plainName } from '../../../ead/element-names.ts';
import { squeezed } from '../../../ead/wording.ts';
import type { ImportedHeader } from '../../imported.ts';
import { append } from '../../long-lists.ts';
import type { Style } from '../../sheets/describing.ts';
import { hasStaffMark } from '../../staff-marks.ts';
import { headingAt } from '../headings.ts';
import { Outcomes } from '../outcomes.ts';
import { startsProse, type Row } from '../rows.ts';
import { joined, keyOf, plainOf, trimmed, type RichText } from '../texts.ts';
import { paragraphsOf } from './blocks.ts';
import { fieldNodes, repositoryNode } from './fields.ts';
import { noteOf } from './notes.ts';
import { dividing, type Section } from './sections.ts';
import { isOfTitlePage, readTitlePage } from './title-page.ts';
/** What the rows outside the inventory say of the collection. */
export interface Collection {
  readonly header: ImportedHeader;
  readonly overview: readonly Node[];
  readonly notes: readonly Node[];
}

const LONGEST_TITLE_PAGE = 40;

/** The number of rows on the title page. It ends at sentences, at the first usual heading, or with its page. */
export function lengthOfTitlePage(rows: readonly Row[]): number {
  const end = rows.slice(0, LONGEST_TITLE_PAGE).findIndex((row, at) => {
    const heading = headingAt(rows, at);
    const isHeading = heading?.meaning !== undefined && !/^(?:inventory|author)$/.test(heading.meaning.name);
    const isOverProse =
      at > 0 && heading !== undefined && !heading.meaning && startsProse(rows, at + 1) && !isOfTitlePage(row);
    const isCredit = /^processed by/i.test(row.plain);
    return (isHeading && !isCredit) || isOverProse || startsProse(rows, at) || row.line.page !== rows[0]?.line.page;
  });
  return end < 0 ? Math.min(rows.length, LONGEST_TITLE_PAGE) : end;
}

/** The field that a section gives. A summary with words of its own is an abstract. */
function fieldOf({ heading, rows, isForStaff }: Section): string | undefined {
  const meaning = heading?.meaning;
  if (!meaning || isForStaff || !rows.length) return undefined;
  if (meaning.name === 'summary') return heading.value.length || startsProse(rows, 0) ? 'abstract' : undefined;
  return meaning.kind === 'field' ? meaning.name : undefined;
}

const FIELD_ORDER = 'unittitle unitdate unitid origination physdesc langmaterial repository physloc abstract'.split(
  ' ',
);

/** Reads the rows before the inventory, and then each stretch of rows after it. */
export function* describingCollection(
  [front = [], ...back]: readonly (readonly Row[])[],
  style: Style,
  outcomes: Outcomes,
): Work<Collection> {
  const onTitlePage = front.slice(0, lengthOfTitlePage(front));
  const page = readTitlePage(
    onTitlePage.filter(({ correction }) => !correction),
    outcomes,
  );
  const sections: Section[] = [];
  for (const rows of [onTitlePage.filter(({ correction }) => correction), front.slice(onTitlePage.length), ...back])
    for (const section of yield* dividing(rows)) sections.push(section);

  const header = { ...page.header, notes: [...(page.header.notes ?? [])] };
  const overview: Node[] = [];
  const notes: Node[] = [];
  /** Adds the `fields` that were made from `text`. A mark for staff hides any of them but the collection's title. */
  const addToOverview = (name: string, text: RichText, fields: readonly Node[]): void => {
    const isMarked = name !== 'unittitle' && hasStaffMark(plainOf(text));
    if (isMarked) outcomes.notices.add('Fields with a remark for staff in them are kept for staff only.');
    append(
      overview,
      fields.map((field) => (isMarked ? withAudience(field, true) : field)),
    );
  };
  const addField = (name: string, { heading, top, rows }: Section): void => {
    const texts = paragraphsOf(rows).map(({ text }) => text);
    const isList = /^(?:author|physdesc)$/.test(name);
    const text = isList
      ? joined(
          texts.map((own) => trimmed(own, ',;')),
          '; ',
        )
      : joined(texts, ' ');
    const own = top ? [top, ...rows] : rows;
    outcomes.record(own, { became: plainName(name === 'bulk' ? 'unitdate' : name) });
    if (hasStaffMark(plainOf(text))) outcomes.keepForStaff(own);
    if (name === 'author' || name === 'sponsor') {
      const credit = squeezed(`${heading?.words}: ${plainOf(text)}`);
      // Notes of the header that have a mark for staff are moved to a note for staff.
      if (hasStaffMark(credit)) header.notes.push(credit);
      else header[name] = [header[name], credit].filter(Boolean).join('; ');
    } else if (name === 'repository') addToOverview(name, text, [repositoryNode(texts, heading?.words, style)]);
    else {
      const values = name === 'origination' ? texts : [text];
      addToOverview(
        name,
        text,
        values.flatMap((value) => fieldNodes(name, value, heading?.words, style)),
      );
    }
  };
  yield* taking(sections, (section) => {
    const { heading, top, rows } = section;
    const name = fieldOf(section);
    const isEmpty = !rows.length && !section.sections.length;
    if (name) addField(name, section);
    else if (top && heading?.meaning && isEmpty && !top.correction) {
      outcomes.record([top], { became: 'Heading' });
      if (section.isForStaff) outcomes.keepForStaff([top]);
      outcomes.spareHeadings.add(heading.words);
    } else notes.push(noteOf(section, style, outcomes));
  });

  // What a summary says under a label counts for more than a guess from the title page.
  const labeled = [...overview];
  for (const { name, text, rows } of page.fields) {
    const words = squeezed(plainOf(text));
    if (hasStaffMark(words)) outcomes.keepForStaff(rows);
    const others = labeled.filter((node) => nameOf(node) === name);
    if (!others.length) addToOverview(name, text, fieldNodes(name, text, undefined, style));
    else if (!others.some((node) => keyOf(node.textContent).includes(keyOf(words))) && name !== 'repository') {
      if (name === 'unittitle') header.title ??= words;
      else header.notes.push(words);
      outcomes.record(rows, { became: 'Title page' });
    }
  }
  const rank = (node: Node): number => FIELD_ORDER.indexOf(nameOf(node));
  return { header, overview: overview.sort((a, b) => rank(a) - rank(b)), notes };
}
