import type { Node } from 'prosemirror-model';
import { startingAttributes } from '../../document/create.ts';
import { childNamed } from '../../document/describe.ts';
import { toLineText } from '../../document/edits/typing.ts';
import { createElement, withAttribute, withContent } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { linkAttribute, type Flavour } from '../../ead/flavour.ts';
import { GRAMMAR } from '../../ead/grammar.ts';
import { toToken, toUri } from '../../ead/values.ts';
import { BOX, containerColumn, DATES, FOLDER, LEVEL, TITLE, withCell, YES } from '../../boxlist/columns.ts';
import { replacing, withField, withNote, withOverview } from '../../boxlist/fields.ts';
import type { Habits } from '../../boxlist/habits.ts';
import { TERM_ROLES } from './roles.ts';

/** A cell with something in it, and what its column stands for. */
export interface Fact {
  readonly role: string;
  readonly header: string;
  readonly text: string;
  readonly column: number;
}

export interface Style {
  readonly habits: Habits;
  readonly flavour: Flavour;
  /** There is no finding aid to add to, so a row may describe the collection itself. */
  readonly isNew?: boolean;
}

const NO = /^(n|no|false|0)$/i;
/** The element inside a physical description that takes the text of each of these roles. */
const INNER: ReadonlyMap<string, string> = new Map(
  Object.entries({ physdesc: 'extent', physfacet: 'physfacet', dimensions: 'dimensions' }),
);

const paragraphs = (text: string): Node[] =>
  text.split(/\s*[\r\n]\s*/).map((line) => createElement('p', toLineText(line)));
const withoutLabel = (text: string, type: string): string =>
  text.replace(new RegExp(`^${type.replace(/\W/g, '.')}(?:e?s)?\\.?\\s+(?=\\d)`, 'i'), '');

/** The dates of a row: as they are written out, or else from each start and its end. */
function dateTexts(facts: readonly Fact[]): string[] {
  const written = facts.filter(({ role }) => role === 'unitdate').map(({ text }) => text);
  const ranges: string[][] = [];
  facts.forEach(({ role, text, column }, index) => {
    const before = facts[index - 1];
    if (role === 'end' && before?.role === 'begin' && column - before.column < 3) itemAt(ranges, -1).push(text);
    else if (role === 'begin' || role === 'end') ranges.push([text]);
  });
  const joined = ranges.map((ends) => [...new Set(ends)].join(ends.some((end) => /[-\s]/.test(end)) ? ' - ' : '-'));
  return written.length
    ? [...written, ...joined.filter((range) => range.match(/\d{4}/g)?.some((year) => !written.join().includes(year)))]
    : joined;
}

/** `blank` with the facts of one row. */
export function described(blank: Node, facts: readonly Fact[], { habits, flavour }: Style): Node {
  let unit = blank;
  const field = (node: Node): void => {
    unit = withOverview(unit, (did) => withField(did, node, habits));
  };
  const container = (type: string, text: string): void => {
    const column = containerColumn(type);
    unit = withCell(unit, column, [column.read(unit), withoutLabel(text, type)].filter(Boolean).join('; '), habits);
  };
  const terms: Node[] = [];
  const first = (role: string): Fact | undefined => facts.find((fact) => fact.role === role);
  facts.forEach(({ role, header, text, column }, index) => {
    const beside = (step: number, wanted: string): string | undefined => {
      const other = facts[index + step];
      return other?.role === wanted && Math.abs(other.column - column) < 3 ? other.text : undefined;
    };
    const hidden = role === 'staff-note' || NO.test(beside(1, 'publish-note') ?? '');
    const attributes: Record<string, string> = hidden ? { audience: 'internal' } : {};
    const line = toLineText(text);
    const inner = INNER.get(role);
    if (role === 'level') unit = LEVEL.write(unit, text, habits);
    else if (role === 'unittitle' && !TITLE.read(unit)) unit = TITLE.write(unit, text, habits);
    else if (role.startsWith('container:')) container(role.slice('container:'.length), line);
    else if (role === 'container')
      container(
        toToken(
          beside(-1, 'container-type')?.toLowerCase() ?? /^\p{L}+(?= \d)/u.exec(line)?.[0].toLowerCase() ?? 'container',
          flavour,
        ),
        line,
      );
    else if (role === 'box-folder') {
      const [, box = line, folder = ''] =
        /^(?:box\s*)?(\w+?)\s*(?:[/.:,-]\s*(?:folders?\s*)?|folders?\s*)(.+)$/i.exec(line) ?? [];
      unit = withCell(withCell(unit, BOX, box, habits), FOLDER, folder, habits);
    } else if (role === 'staff' || role === 'publish') {
      if (role === 'staff' ? !NO.test(text) : !YES.test(text)) unit = withAttribute(unit, 'audience', 'internal');
    } else if (inner) {
      const words = [line, beside(1, 'unit')?.replaceAll('_', ' ')].filter(Boolean).join(' ');
      field(createElement('physdesc', [createElement(inner, words, { inline: true })], { attributes }));
    } else if (role === 'link' && /^([a-z]+:|www\.|\S+\.\w+$)/i.test(line)) {
      const title = first('link-title')?.text;
      const link = {
        [linkAttribute('href', flavour)]: toUri(line),
        ...(title && { [linkAttribute('title', flavour)]: toLineText(title) }),
      };
      field(createElement('dao', [], { attributes: { ...startingAttributes('dao', flavour), ...link } }));
    } else if (TERM_ROLES.includes(role)) {
      const source = beside(1, 'source');
      for (const term of line.split(/\s*\|\s*/).filter(Boolean))
        terms.push(createElement(role, term, { attributes: source ? { source: toToken(source, flavour) } : {} }));
    } else if (/^(unitid|origination|abstract|physloc|langmaterial)$/.test(role))
      field(createElement(role, line, { attributes }));
    else if (role === 'staff-note')
      unit = withNote(unit, createElement('processinfo', paragraphs(text), { attributes }));
    else if (GRAMMAR.get(role)?.allows('p') && role !== 'note') {
      // A mark in a column of restrictions says no more than its heading does.
      const flag = role === 'accessrestrict' && (YES.test(text) || NO.test(text));
      if (!flag || YES.test(text))
        unit = withNote(unit, createElement(role, paragraphs(flag ? 'Restricted' : text), { attributes }));
    } else if (!isSpent(role, beside, first)) {
      unit = withNote(
        unit,
        createElement(
          'odd',
          [...(/^Column \d+$/.test(header) ? [] : [createElement('head', toLineText(header))]), ...paragraphs(text)],
          { attributes },
        ),
      );
    }
  });
  const [date, ...moreDates] = dateTexts(facts);
  if (date) unit = withCell(unit, DATES, date, habits);
  for (const text of moreDates) field(createElement('unitdate', toLineText(text)));
  const old = childNamed(unit, 'controlaccess');
  if (terms.length)
    unit = old
      ? replacing(unit, [old], [withContent(old, [...old.children, ...terms])])
      : withNote(unit, createElement('controlaccess', terms));
  return unit;
}

/** Whether a cell was already used, as a unit is with its extent, so that it need not be kept as a note. */
function isSpent(
  role: string,
  beside: (step: number, role: string) => string | undefined,
  first: (role: string) => Fact | undefined,
): boolean {
  if (role === 'unit') return beside(-1, 'physdesc') !== undefined;
  if (role === 'link-title') return first('link') !== undefined;
  return /^(unitdate|begin|end|depth|key|parent|publish-note|container-type|source|skip)$/.test(role);
}
