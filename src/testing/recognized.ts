import { attribute, isComponent, nameOf } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { readText } from '../importing/documents/read/read-text.ts';
import { recognizing } from '../importing/documents/recognizing.ts';

export const HABITS = {
  datesInTitle: false,
  boxFolder: undefined,
  containersFirst: true,
  types: new Map(),
  numbered: true,
  dates: {},
};

/** A line of a document, from its text or its spans. */
export const line = (spans, more = {}) => ({
  cells: [{ spans: typeof spans === 'string' ? [{ text: spans }] : spans, left: 0 }],
  size: 12,
  ...more,
});

/** A document of such lines. */
export const source = (lines, more = {}) => ({ lines, isWrapped: false, runningTexts: [], notices: [], ...more });

/** What a document is taken to say. It may be given as text, in which a line that starts with `**` is bold. */
export function recognized(source, { corrections = {}, flavour = 'dtd', habits = {} } = {}) {
  const style = { habits: { ...HABITS, ...habits }, flavour };
  const document = typeof source === 'string' ? typed(source) : source;
  return complete(recognizing(document, style, new Map(Object.entries(corrections))));
}

function typed(text) {
  const rows = text.split('\n');
  const source = readText(rows.map((row) => row.replace(/^\*\*/, '')).join('\n'));
  const filled = rows.filter((row) => row.trim());
  const bold = (cell) => ({ ...cell, spans: cell.spans.map((span) => ({ ...span, isBold: true })) });
  const lines = source.lines.map((line, at) =>
    filled[at].startsWith('**') ? { ...line, cells: line.cells.map(bold) } : line,
  );
  return { ...source, lines };
}

/** An element in brief, as `name(child, child)`. */
export function sketch(node) {
  if (node.isText) return node.text;
  const marks = ['type', 'audience'].map((name) => attribute(node, name)).filter(Boolean);
  const content = node.children.map(sketch).join(node.inlineContent ? '' : ' ');
  return `${nameOf(node)}${marks.map((mark) => `.${mark}`).join('')}(${content})`;
}

/** One line for each component: its level, containers, `#identifier`, title, `@dates`, and then all else. */
export function outline(components, depth = 0) {
  const brief = (node) => {
    const name = nameOf(node);
    if (name === 'container') return `${attribute(node, 'type')}:${node.textContent}`;
    const sign = { unittitle: '', unitid: '#', unitdate: '@' }[name];
    return sign === undefined ? sketch(node) : sign + node.children.map(sketch).join('');
  };
  return components.flatMap((component) => {
    const [did, ...notes] = component.children.filter((child) => !isComponent(child));
    const words = [attribute(component, 'level'), ...[...did.children, ...notes].map(brief)].join(' ');
    return ['  '.repeat(depth) + words, ...outline(component.children.filter(isComponent), depth + 1)];
  });
}

/** All that a text is taken to say, a line for each part, between line breaks. */
export function brief(text) {
  const { header, overview, notes, components } = recognized(text);
  const said = Object.entries(header).flatMap(([name, value]) => (value?.length ? `${name}: ${value}` : []));
  return `\n${[...said, ...[...overview, ...notes].map(sketch), ...outline(components)].join('\n')}\n`;
}
