import { attribute, isComponent, nameOf, type Placed } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { taking, type Work } from '../document/large/work.ts';
import { valueName } from '../ead/attribute-names.ts';
import { escaped, tag } from './html.ts';
import { labelOf, titleLine } from './overview.ts';
import { anchorOf, shownIn, shownText, type Prose } from './prose.ts';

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

const isInner = ({ node }: Placed): boolean => isComponent(node) || /^(dsc|thead)$/.test(nameOf(node));
const fieldsOf = (unit: Placed): Placed[] =>
  shownIn(unit).flatMap((part) => (nameOf(part.node) === 'did' ? shownIn(part) : []));
const typeOf = ({ node }: Placed): string | undefined =>
  nameOf(node) === 'container' ? (attribute(node, 'type')?.trim().toLowerCase() ?? '') : undefined;

function flattened(parent: Placed, depth: number, rows: (Placed & { depth: number })[] = []): typeof rows {
  for (const part of shownIn(parent)) {
    if (isComponent(parent.node) ? !isInner(part) : nameOf(part.node) === 'head' && !depth) continue;
    if (nameOf(part.node) !== 'dsc') rows.push({ ...part, depth });
    if (isComponent(part.node) || nameOf(part.node) === 'dsc') flattened(part, depth + 1, rows);
  }
  return rows;
}

function description(unit: Placed, fields: readonly Placed[], level: number, prose: Prose): string {
  const having = (pattern: RegExp): Placed[] => fields.filter(({ node }) => pattern.test(nameOf(node)));
  const line = [...having(/^(head|unitid)$/).map((field) => prose.phrases(field, 7)), titleLine(fields, prose)]
    .filter(Boolean)
    .join(' ');
  const others = fields.filter(({ node }) => !/^(head|unitid|unittitle|unitdate)$/.test(nameOf(node)));
  const facts = others.map((field) => {
    if (!field.node.inlineContent) return prose.html(field, 7);
    const label = /^(abstract|physdesc)$/.test(nameOf(field.node))
      ? ''
      : `${escaped(labelOf(field))}${nameOf(field.node) === 'container' ? '' : ':'} `;
    return tag('div', label + prose.phrases(field, 7), prose.marks(field));
  });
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

/** A container list, with a column for each of its commonest kinds of container. */
export function* containerList(list: Placed, prose: Prose, hideRepeats: boolean): Work<Block[]> {
  const head = shownIn(list).find(({ node }) => nameOf(node) === 'head');
  const rows = flattened(list, 0);
  const counts = new Map<string, number>();
  yield* taking(rows, (row) => {
    for (const type of new Set(fieldsOf(row).map(typeOf)))
      if (type !== undefined) counts.set(type, (counts.get(type) ?? 0) + 1);
  });
  const most = Math.max(0, ...counts.values());
  const common = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_COLUMNS)
    .filter(([, count]) => count * 20 >= most)
    .map(([type]) => type);
  const types = [...counts.keys()]
    .filter((type) => common.includes(type))
    .sort((a, b) => Number(b === 'box') - Number(a === 'box'));
  const textsAt = (index: number): string[] => {
    const fields = rows[index] ? fieldsOf(rows[index]) : [];
    return types.map((type) =>
      fields
        .filter((field) => typeOf(field) === type)
        .map(({ node }) => shownText(node))
        .join(', '),
    );
  };
  const anchor = anchorOf(list);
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
      tag('th', escaped(type ? valueName(type) : 'Container'), { scope: 'col', class: 'container' }),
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
    const title = (): string =>
      fieldsOf(row)
        .filter((field) => /^unit(title|date)$/.test(nameOf(field.node)))
        .slice(0, 1)
        .map((field) => shownText(field.node))
        .join('');
    const isSeries = /series|grp|fonds/.test(attribute(node, 'level') ?? '') && !!title();
    while (headings.length && itemAt(headings, -1) >= depth) headings.pop();
    const level = isSeries ? Math.min(6, 2 + headings.push(depth)) : 0;
    const html = (): string => {
      const texts = textsAt(index);
      const above = hideRepeats ? textsAt(index - 1) : [];
      const cells = texts.map((text, column) => {
        const repeated = text && texts.slice(0, column + 1).every((own, at) => own === above[at]);
        return tag('td', repeated ? tag('span', escaped(text), { class: 'repeated' }) : escaped(text), {
          class: 'container',
        });
      });
      const fields = fieldsOf(row).filter((field) => !types.some((type) => type === typeOf(field)));
      const cell = tag('td', description(row, fields, level, prose), {
        class: `depth-${Math.min(depth, DEEPEST_INDENT)}`,
      });
      return tag('tr', cells.join('') + cell, {
        ...prose.marks(row),
        id: level === 3 ? anchorOf(row) : prose.marks(row).id,
        class: isSeries ? 'series' : undefined,
      });
    };
    blocks.push({
      kind: 'row',
      html,
      pos: row.pos,
      entry: level === 3 ? { anchor: anchorOf(row), title: title(), inner: true } : undefined,
    });
  });
  return blocks;
}
