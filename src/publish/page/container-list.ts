import type { Node } from 'prosemirror-model';
import { titleWithDates } from '../../description/captions.ts';
import { type Container, containerKindName, containerOf, type Location } from '../../description/containers.ts';
import { callNumberOf, identifierKindOf } from '../../description/identifiers.ts';
import { isTellingLabel } from '../../description/labels.ts';
import { Locator } from '../../description/locator.ts';
import { childNamed, plainText, valueIn } from '../../document/describe.ts';
import { attribute, isComponent, nameOf, type Placed, withContent } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { mapping, stage, type Work } from '../../document/large/work.ts';
import { escaped, tag } from '../html.ts';
import { restatingBoxes } from '../restated-boxes.ts';
import { containerText, isLabeledField, labelOf, titleLine } from './overview.ts';
import { type Prose } from './prose.ts';
import { isHidden, shownIn, shownOverviewOf, shownText } from './shown.ts';

/** A piece of the page. Its HTML is made only on request, so that a preview pays only for what is in sight. */
export interface Block {
  /** Rows that follow each other belong in one table, under the `columns` before them. */
  readonly kind: 'prose' | 'columns' | 'row';
  readonly html: () => string;
  /** Where the block starts in the document. */
  readonly pos?: number;
  /** The block's entry in the table of contents. */
  readonly entry?: { readonly anchor: string; readonly title: string; readonly inner: boolean };
}

const MOST_COLUMNS = 3;
const DEEPEST_INDENT = 8;

const isSetApart = (unit: Node): boolean => /^BlankLineAbove$/i.test(valueIn(unit, 'altrender') ?? '');
const isInner = ({ node }: Placed): boolean => isComponent(node) || /^(dsc|thead)$/.test(nameOf(node));
const shownFieldsOf = (unit: Placed): Placed[] =>
  shownIn(unit).flatMap((part) => (nameOf(part.node) === 'did' ? shownIn(part) : []));

function flattened(parent: Placed, depth: number, rows: (Placed & { depth: number })[] = []): typeof rows {
  for (const part of shownIn(parent)) {
    if (isComponent(parent.node) ? !isInner(part) : nameOf(part.node) === 'head' && !depth) continue;
    if (nameOf(part.node) !== 'dsc') rows.push({ ...part, depth });
    if (isComponent(part.node) || nameOf(part.node) === 'dsc') flattened(part, depth + 1, rows);
  }
  return rows;
}

/** The identifier that stands before the title, after its label if that says what kind of number it is. */
function leadingHtml(field: Placed, prose: Prose): string {
  const isLabeled = nameOf(field.node) === 'unitid' && !identifierKindOf(field.node) && isTellingLabel(field.node);
  return (isLabeled ? `${escaped(labelOf(field.node, prose))} ` : '') + prose.phrases(field, 7);
}

/** A component's own cell. `elsewhere` are its containers that have no column. */
function description(unit: Placed, elsewhere: readonly Container[], level: number, prose: Prose): string {
  const fields = shownFieldsOf(unit);
  const shown = shownOverviewOf(unit.node);
  const callNumber = plainText(callNumberOf(shown));
  const isLeading = ({ node }: Placed): boolean => nameOf(node) === 'unitid' && shownText(node) === callNumber;
  const leading = fields
    .filter((field) => nameOf(field.node) === 'head' || isLeading(field))
    .map((field) => leadingHtml(field, prose));
  const words = [...leading, titleLine({ node: shown, pos: unit.pos }, prose)].filter(Boolean).join(' ');
  const isUnnamedSeries =
    valueIn(unit.node, 'level') === 'series' &&
    valueIn(unit.node, 'altrender') !== 'normal' &&
    !/^(<[^>]*>|\s)*series\b/i.test(words);
  const line =
    prose.display.nameSeries && isUnnamedSeries && words ? `Series${leading.length ? '' : ':'} ${words}` : words;
  const facts = [
    ...elsewhere.map((container) =>
      tag(
        'div',
        escaped(`${container.number && containerKindName(container.kind)} ${containerText(container)}`.trim()),
      ),
    ),
    ...fields
      .filter((field) => isLabeledField(field.node) && !isLeading(field))
      .map((field) => {
        if (!field.node.inlineContent) return prose.html(field, 7);
        const speaksForItself = /^(abstract|physdesc)$/.test(nameOf(field.node)) && !isTellingLabel(field.node);
        const label = speaksForItself ? '' : `${escaped(labelOf(field.node, prose))}: `;
        return tag('div', label + prose.phrases(field, 7), prose.marks(field));
      }),
  ];
  const notes = shownIn(unit).filter((part) => !isInner(part) && nameOf(part.node) !== 'did');
  const isHead = ({ node }: Placed): boolean => nameOf(node) === 'head';
  const htmlOf = (parts: readonly Placed[]): string => parts.map((part) => prose.html(part, 7)).join('');
  const heads = htmlOf(notes.filter(isHead));
  const more = facts.join('') + htmlOf(notes.filter((note) => !isHead(note)));
  return (
    heads +
    (line && tag(level ? `h${level}` : 'div', line, { dir: 'auto' })) +
    (more && tag('div', more, { class: 'notes' }))
  );
}

/** The kinds of container that get a column: the commonest, in the order in which they first come, with boxes first. */
function columnKinds(locations: readonly (readonly Location[])[]): string[] {
  const counts = new Map<string, number>();
  for (const own of locations)
    for (const kind of new Set(own.flat().map((container) => container.kind)))
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const most = Math.max(0, ...counts.values());
  const common = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_COLUMNS)
    .filter(([, count]) => count * 20 >= most)
    .map(([kind]) => kind);
  return [...counts.keys()]
    .filter((kind) => common.includes(kind))
    .sort((a, b) => Number(b === 'box') - Number(a === 'box'));
}

/** A container list, with a column for each of its commonest kinds of container. */
export function* containerList(list: Placed, prose: Prose, hideRepeats: boolean): Work<Block[]> {
  const head = prose.headOf(list);
  const rows = flattened(list, 0);
  const locator = new Locator();
  const restated = yield* stage(0, 0.3, restatingBoxes(prose.doc, isHidden));
  const overviewOf = (unit: Node): Node => {
    const did = restated.size ? restated.get(childNamed(unit, 'did') ?? unit) : undefined;
    return shownOverviewOf(did ? withContent(unit, [did]) : unit);
  };
  const locations = yield* stage(
    0.3,
    1,
    mapping(rows, ({ node }) => (isComponent(node) ? locator.named(overviewOf(node)) : [])),
  );
  const types = columnKinds(locations);
  /** The lines of each column's cell: one for each location of the row. */
  const textsAt = (index: number): string[] =>
    types.map((type) =>
      (locations[index] ?? [])
        .map((location) =>
          escaped(
            location
              .filter(({ kind }) => kind === type)
              .map(containerText)
              .join(', '),
          ),
        )
        .join('<br>')
        .replace(/(<br>)+$/, ''),
    );
  const anchor = prose.anchorOf(list);
  const blocks: Block[] = [
    {
      kind: 'prose',
      pos: list.pos,
      html: () => tag('h2', head ? prose.content(head, 2) : 'Container list', { ...prose.marks(list), id: anchor }),
      entry: { anchor, title: prose.headingOf(list), inner: false },
    },
  ];
  const columns = [
    ...types.map((type) =>
      tag('th', escaped(containerKindName(type) || 'Container'), { scope: 'col', class: 'container' }),
    ),
    tag('th', 'Contents', { scope: 'col' }),
  ];
  const headings: number[] = [];
  rows.forEach((row, index) => {
    const { node, depth } = row;
    if (!isComponent(node)) {
      const words = (): string =>
        nameOf(node) === 'thead' ? tag('p', prose.phrases(row, 3), { class: 'label' }) : prose.html(row, 3);
      blocks.push(
        itemAt(blocks, -1).kind === 'prose'
          ? { kind: 'prose', html: words }
          : { kind: 'row', html: () => tag('tr', tag('td', words(), { colspan: columns.length })) },
      );
      return;
    }
    if (itemAt(blocks, -1).kind === 'prose') blocks.push({ kind: 'columns', html: () => tag('tr', columns.join('')) });
    const title = (): string => titleWithDates(shownOverviewOf(node));
    const isSeries = /series|grp|fonds/.test(attribute(node, 'level') ?? '') && !!title();
    while (headings.length && itemAt(headings, -1) >= depth) headings.pop();
    const level = isSeries ? Math.min(6, 2 + headings.push(depth)) : 0;
    const html = (): string => {
      const texts = textsAt(index);
      const above = hideRepeats ? textsAt(index - 1) : [];
      const cells = texts.map((text, column) => {
        const repeated = text && texts.slice(0, column + 1).every((own, at) => own === above[at]);
        return tag('td', repeated ? tag('span', text, { class: 'repeated' }) : text, {
          class: 'container',
        });
      });
      const unnumbered = shownFieldsOf(row).flatMap((field) =>
        nameOf(field.node) === 'container' && !plainText(field.node) ? containerOf(field.node) : [],
      );
      const elsewhere = [
        ...itemAt(locations, index)
          .flat()
          .filter(({ kind }) => !types.includes(kind)),
        ...unnumbered,
      ];
      const cell = tag('td', description(row, elsewhere, level, prose), {
        class: `depth-${Math.min(depth, DEEPEST_INDENT)}`,
      });
      return tag('tr', cells.join('') + cell, {
        ...prose.marks(row),
        id: level === 3 ? prose.anchorOf(row) : prose.marks(row).id,
        class: [isSeries && 'series', isSetApart(node) && 'apart'].filter(Boolean).join(' '),
      });
    };
    blocks.push({
      kind: 'row',
      html,
      pos: row.pos,
      entry: level === 3 ? { anchor: prose.anchorOf(row), title: title(), inner: true } : undefined,
    });
  });
  return blocks;
}
