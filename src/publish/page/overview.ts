import type { Node } from 'prosemirror-model';
import { agentsIn, isMaker, rolesInLabel } from '../../description/agents.ts';
import { endsInDate } from '../../description/captions.ts';
import { type Container, locationsOf, locationText } from '../../description/containers.ts';
import { dateKindOf } from '../../description/dates/dates.ts';
import { identifierKindOf, identifierNameOf } from '../../description/identifiers.ts';
import { capitalized, isKey, isTellingLabel } from '../../description/labels.ts';
import { datesOf, partsOfTitle, titlesOf } from '../../description/titles.ts';
import { asRead, tellingEventOf } from '../../description/wording.ts';
import { plainText, valueIn } from '../../document/describe.ts';
import { createElement, nameOf, type Placed } from '../../document/element.ts';
import { plainName } from '../../ead/element-names.ts';
import { escaped, tag } from '../html.ts';
import { Prose } from './prose.ts';
import { shownIn, shownOverviewOf } from './shown.ts';

/** One date of a unit. Bulk dates are set in parentheses, unless their text has its own. */
function dateHtml(node: Node, pos: number, prose: Prose): { html: string; isBulk: boolean } {
  const html = prose
    .phrases({ node, pos }, 7)
    .trim()
    .replace(/(?<!&\w+|&#\d+)[,;]$/, '');
  const isBulk = dateKindOf(node) === 'bulk';
  return { html: isBulk && !/[([]/.test(node.textContent) ? `(${html})` : html, isBulk };
}

/** The titles of a unit on one line, and with `dated` its dates after them. `unit` has only what readers see. */
export function titleLine({ node: unit, pos }: Placed, prose: Prose, dated: boolean = true): string {
  let line = '';
  let last = '';
  const said = new Set<string>();
  for (const { node, kind } of titlesOf(unit)) {
    const { words } = partsOfTitle(node);
    const html = kind === 'sorting' ? '' : prose.phrases({ node: words, pos }, 7).trim();
    if (!html) continue;
    line += (!line ? '' : kind === 'parallel' ? ' = ' : '; ') + html;
    last = plainText(words);
  }
  for (const { node, place } of dated ? datesOf(unit) : []) {
    const { html, isBulk } = dateHtml(node, pos, prose);
    const text = asRead(node);
    if (place === 'words' || !text || said.has(text) || endsInDate(last, text)) continue;
    said.add(text);
    const needsComma = !isBulk && !html.startsWith('(') && !/[,;:.]["”’]?$/.test(last);
    line += (!line ? '' : needsComma ? ', ' : ' ') + html;
    last = '';
  }
  return line;
}

const IDENTIFIER_NAMES: Readonly<Record<string, string | undefined>> = {
  accession: 'Accession number',
  former: 'Former identifier',
  link: 'Permanent link',
};

const namesNoCreator = (field: Node): boolean =>
  nameOf(field) === 'origination' && agentsIn(field).every(({ part }) => !isMaker(part));

function standardLabel(field: Node): string {
  const name = nameOf(field);
  if (name === 'unitid') {
    const kind = identifierKindOf(field) ?? 'other';
    return IDENTIFIER_NAMES[kind] ?? (kind === 'other' ? identifierNameOf(field) : undefined) ?? plainName(name);
  }
  const type = name === 'materialspec' ? valueIn(field, 'type') : undefined;
  if (type && type !== name && !isKey(type)) return capitalized(type);
  if (name === 'unitdate') return dateKindOf(field) === 'bulk' ? 'Bulk dates' : 'Dates';
  return namesNoCreator(field) ? 'Associated name' : plainName(name);
}

/** What to call a field: its own label, unless that is a database's key or the profile supplies its own. */
export function labelOf(field: Node, prose: Prose): string {
  const label = valueIn(field, 'label')?.replace(/\s*:$/, '');
  if (/^creator/i.test(label ?? '') && namesNoCreator(field)) return standardLabel(field);
  const namesRole = nameOf(field) === 'origination' && rolesInLabel(label).length > 0;
  const isKept =
    label && !/\w[_.]\w/.test(label) && (!prose.display.standardHeadings || namesRole || isTellingLabel(field));
  return isKept ? capitalized(label) : standardLabel(field);
}

/** "13 (restricted)", or the remark alone for a container without a number. */
export function containerText({ number, remark }: Container): string {
  if (!number) return capitalized(remark ?? '');
  return remark ? `${number} (${remark})` : number;
}

/** Whether a field is shown under a label of its own. The titles and dates have their line, and a database's key has none. */
export const isLabeledField = (field: Node): boolean =>
  !/^(head|unittitle|unitdate|container)$/.test(nameOf(field)) &&
  !(nameOf(field) === 'unitid' && identifierKindOf(field) === 'address');

/** A field without its label. */
function fieldHtml(field: Placed, prose: Prose): string {
  if (field.node.inlineContent) return prose.phrases(field, 7);
  return nameOf(field.node) === 'note' ? tag('div', prose.content(field, 3), prose.marks(field)) : prose.html(field, 3);
}

function containersText(unit: Node): string {
  const withRemark = (container: Container): Container => ({ ...container, number: containerText(container) });
  return locationsOf(unit)
    .map((location) => locationText(location.map(withRemark)))
    .join('; ');
}

/** The collection's overview as labeled lines. Consecutive fields with the same label share it. */
export function overview(did: Placed, prose: Prose): string {
  const fields = shownIn(did).filter(prose.shows);
  const unit = { node: shownOverviewOf(createElement('c', [did.node])), pos: did.pos };
  const firstOf = (names: RegExp): Placed | undefined => fields.find(({ node }) => names.test(nameOf(node)));
  const title = firstOf(/^unittitle$/);
  const isApart = !!prose.display.datesApart || !title;
  const linesFor = (field: Placed): [label: string, html: string][] => {
    if (isLabeledField(field.node)) return [[labelOf(field.node, prose), fieldHtml(field, prose)]];
    if (field === firstOf(/^container$/)) return [['Containers', escaped(containersText(unit.node))]];
    if (field !== (title ?? firstOf(/^unitdate$/))) return [];
    const dates = isApart ? datesOf(unit.node).filter(({ node }) => asRead(node)) : [];
    return [
      [labelOf(field.node, prose), titleLine(unit, prose, !isApart)],
      ...dates.map(({ node }): [string, string] => [
        tellingEventOf(node) ? 'Dates' : labelOf(node, prose),
        dateHtml(node, did.pos, prose).html,
      ]),
    ];
  };
  let last = '';
  const lines = fields.flatMap((field) =>
    linesFor(field)
      .filter(([, html]) => html)
      .map(([label, html], index) => {
        const term = label === last ? '' : tag('dt', `${escaped(label)}:`);
        const marks = prose.marks(field);
        last = label;
        return (
          term +
          tag('dd', html, { ...marks, id: field.node.inlineContent && !index ? marks.id : undefined, dir: 'auto' })
        );
      }),
  );
  const head = prose.headOf(did);
  return tag('h2', head ? prose.content(head, 2) : 'Overview') + tag('dl', lines.join('\n'), { class: 'overview' });
}
