// Turns a page of `docs/` into a page of the app's Help, when it is imported with `?help`.
import { readFileSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { Marked } from 'marked';

const DOCS = resolve(import.meta.dirname, '../docs');
const QUERY = '?help';

const escaped = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

const wordsOf = (tokens) => tokens.map((token) => (token.tokens ? wordsOf(token.tokens) : (token.text ?? ''))).join('');

/** The anchor that GitHub gives a heading, so that one link works both there and in Help. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** A link to another page becomes `#help/PAGE#ANCHOR`, which Help follows itself. */
function linkHtml(id, href, words) {
  if (/^https?:/.test(href)) return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${words}</a>`;
  const [path, anchor] = href.split('#');
  const page = path ? posix.join(posix.dirname(id), path).replace(/\.md$|\/$/, '') : id;
  return `<a href="#help/${escaped(anchor ? `${page}#${anchor}` : page)}">${words}</a>`;
}

function rendererFor(id) {
  return {
    // Help stands beside the app itself, and is too narrow for pictures of it.
    image: () => '',
    html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
    link({ href, tokens }) {
      return linkHtml(id, href, this.parser.parseInline(tokens));
    },
    // Each cell names its column, so that a narrow sheet can set a row's cells one below the other.
    table({ header, rows }) {
      const cellHtml = ({ tokens }, column) =>
        `<td data-column="${escaped(wordsOf(header[column].tokens))}">${this.parser.parseInline(tokens)}</td>`;
      const head = header.map(({ tokens }) => `<th scope="col">${this.parser.parseInline(tokens)}</th>`).join('');
      const body = rows.map((row) => `<tr>${row.map(cellHtml).join('')}</tr>`).join('\n');
      return `<table data-columns="${header.length}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>\n`;
    },
  };
}

/** The `HelpPage` of `src/app/dialogs/help/pages.ts`. `id` is the file's path in `docs/`, without `.md`. */
export function helpPageOf(id, markdown) {
  const marked = new Marked({ renderer: rendererFor(id) });
  const sections = [];
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading') {
      const heading = wordsOf(token.tokens);
      sections.push({ heading, anchor: anchorOf(heading), depth: token.depth, html: '' });
    } else if (sections.length) sections.at(-1).html += marked.parser([token]);
  }
  return { id, title: sections[0]?.heading ?? id, sections };
}

/** @type {import('vite').Plugin} */
export const helpPages = {
  name: 'help-pages',
  enforce: 'pre',
  load(module) {
    if (!module.endsWith(QUERY)) return undefined;
    const file = module.slice(0, -QUERY.length);
    const id = relative(DOCS, file).replaceAll('\\', '/').replace(/\.md$/, '');
    this.addWatchFile(file);
    return `export default ${JSON.stringify(helpPageOf(id, readFileSync(file, 'utf8')))};`;
  },
};
