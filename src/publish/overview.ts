import { childrenOf } from '../document/describe.ts';
import { attribute, nameOf, type Placed } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { trailingDatesFrom } from '../document/title-dates.ts';
import { valueName } from '../ead/attribute-names.ts';
import { plainName } from '../ead/element-names.ts';
import { escaped, tag } from './html.ts';
import { isShown, shownIn, shownText, type Prose } from './prose.ts';

const named = (parts: readonly Placed[], name: string): Placed[] => parts.filter(({ node }) => nameOf(node) === name);

/** Titles and dates on one line: a comma before the dates, and brackets around bulk dates, unless the text has its own. */
export function titleLine(fields: readonly Placed[], prose: Prose): string {
  const pieces: { html: string; text: string; bulk?: boolean }[] = [];
  const addDate = (date: Placed): void => {
    pieces.push({
      html: prose.phrases(date, 7),
      text: shownText(date.node),
      bulk: attribute(date.node, 'type') === 'bulk',
    });
  };
  for (const title of named(fields, 'unittitle')) {
    const from = title.node.inlineContent ? trailingDatesFrom(title.node) : undefined;
    const tail = childrenOf(title).slice(from ?? Infinity);
    // Dates with punctuation of their own between them are shown as they are written.
    const bare = tail.length > 0 && tail.every(({ node }) => !node.isText || !node.textContent.trim());
    const node = bare ? title.node.cut(0, itemAt(tail, 0).pos - title.pos - 1) : title.node;
    pieces.push({ html: prose.content({ node, pos: title.pos }, 7).trimEnd(), text: shownText(node) });
    if (bare)
      named(tail, 'unitdate')
        .filter((date) => isShown(date.node))
        .forEach(addDate);
  }
  named(fields, 'unitdate').forEach(addDate);
  return pieces
    .filter(({ html }) => html)
    .map(({ html, text, bulk }, index, all) => {
      const bracketed = bulk && !/^[([]/.test(text) ? `(${/bulk/i.test(text) ? '' : 'bulk '}${html})` : html;
      return (
        (!index ? '' : bulk || /^\(/.test(text) || /[,;:.]["”’]?$/.test(itemAt(all, index - 1).text) ? ' ' : ', ') +
        bracketed
      );
    })
    .join('');
}

export function labelOf({ node }: Placed): string {
  const type = nameOf(node) === 'container' ? attribute(node, 'type') : undefined;
  return (type ? valueName(type) : attribute(node, 'label')?.trim() || plainName(nameOf(node))).replace(/\s*:$/, '');
}

/** The collection's overview as labeled lines. Consecutive fields with the same label share it. */
export function overview(did: Placed, prose: Prose): string {
  const fields = shownIn(did);
  const [head] = named(fields, 'head');
  const title = named(fields, 'unittitle')[0];
  let last = '';
  const lines = fields.map((field) => {
    const name = nameOf(field.node);
    if (field === head || (title && field !== title && /^unit(title|date)$/.test(name))) return '';
    const label = labelOf(field);
    const value =
      field === title
        ? titleLine(fields, prose)
        : field.node.inlineContent
          ? prose.phrases(field, 3)
          : prose.html(field, 3);
    const term = label === last ? '' : tag('dt', `${escaped(label)}:`);
    last = label;
    return (
      term +
      tag('dd', value, {
        ...prose.marks(field),
        id: field.node.inlineContent ? prose.marks(field).id : undefined,
        dir: 'auto',
      })
    );
  });
  return (
    tag('h2', head ? prose.content(head, 2) : 'Overview') +
    tag('dl', lines.filter(Boolean).join('\n'), { class: 'overview' })
  );
}
