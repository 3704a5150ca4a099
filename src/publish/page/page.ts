import type { Node } from 'prosemirror-model';
import { languageOf } from '../../description/languages.ts';
import { titlesOf } from '../../description/titles.ts';
import { asRead } from '../../description/wording.ts';
import { childNamed, rootOf } from '../../document/describe.ts';
import { attribute, nameOf, type Placed } from '../../document/element.ts';
import { mapping, stage, type Work } from '../../document/large/work.ts';
import { languageTag } from '../../ead/codes.ts';
import type { Profile } from '../../validation/profile/profile.ts';
import { escaped, htmlPage, tag } from '../html.ts';
import { type Block, containerList } from './container-list.ts';
import { overview } from './overview.ts';
import style from './page.css?raw';
import { Prose } from './prose.ts';
import { shownIn, shownOverviewOf } from './shown.ts';

export interface PageOptions {
  /** Leaves out a box or folder number that is the same as the one above it. */
  readonly hideRepeats?: boolean;
  /** What the profile says about display. */
  readonly display?: Profile['display'];
  /** Says in `data-pos` where each block stands in the document. */
  readonly placed?: boolean;
}

const MOST_SERIES_LISTED = 300;

const named = (parents: readonly Placed[], name: string): Placed[] =>
  parents.flatMap(shownIn).filter(({ node }) => nameOf(node) === name);

const frontMatter = (doc: Node, name: string, prose: Prose): Placed[] =>
  named(named([rootOf(doc)], 'frontmatter').filter(prose.shows), name).filter(prose.shows);

export function shownTitle(doc: Node): string {
  const collection = childNamed(rootOf(doc).node, 'archdesc');
  const unit = collection && shownOverviewOf(collection);
  return (unit && asRead(titlesOf(unit)[0]?.node).replace(/[,\s]+$/, '')) || 'Finding aid';
}

/** From the front matter if that has a title page, and otherwise from the header. */
function titlePage(doc: Node, prose: Prose): string {
  const root = [rootOf(doc)];
  const header = named(root, 'eadheader');
  const own = frontMatter(doc, 'titlepage', prose);
  const lines = (own.length ? own : named(header, 'filedesc').flatMap(shownIn))
    .flatMap(shownIn)
    .filter(({ node }) => attribute(node, 'type') !== 'filing')
    .filter(prose.shows);
  const title = lines.find(({ node }) => nameOf(node) === 'titleproper');
  const rest = lines.map((line) =>
    line === title ? tag('h1', prose.content(line, 2), { ...prose.marks(line), dir: 'auto' }) : prose.html(line, 2),
  );
  return tag('header', (title ? '' : tag('h1', escaped(shownTitle(doc)))) + rest.join('\n'), { class: 'title-page' });
}

/** What the header says of the finding aid itself, and what the title page has not shown. */
function colophon(doc: Node, prose: Prose): Block[] {
  const root = [rootOf(doc)];
  const ownTitlePage = frontMatter(doc, 'titlepage', prose).length > 0;
  const parts = named(root, 'eadheader')
    .flatMap(shownIn)
    .filter(({ node }) => ownTitlePage || nameOf(node) !== 'filedesc')
    .filter(prose.shows);
  return parts.length
    ? [
        {
          kind: 'prose',
          html: () =>
            tag('footer', tag('h2', 'About this finding aid') + parts.map((part) => prose.html(part, 3)).join('\n')),
        },
      ]
    : [];
}

/** The finding aid as a reader sees it, in order. */
export function* layingOut(
  doc: Node,
  { hideRepeats = false, placed = false, display = {} }: PageOptions = {},
): Work<Block[]> {
  const prose = new Prose(doc, placed, display);
  const root = [rootOf(doc)];
  function* blocksAmong(parts: readonly Placed[]): Work<Block[]> {
    const blocks: Block[][] = [];
    for (const part of parts.filter(prose.shows)) blocks.push(yield* blocksFor(part));
    return blocks.flat();
  }
  function* blocksFor(part: Placed): Work<Block[]> {
    const name = nameOf(part.node);
    const anchor = prose.anchorOf(part);
    if (name === 'dsc') return yield* containerList(part, prose, hideRepeats);
    if (name === 'descgrp' && !childNamed(part.node, 'head')) return yield* blocksAmong(shownIn(part));
    const html = (): string =>
      name === 'did' ? tag('section', overview(part, prose), { id: anchor }) : prose.html(part, 2);
    const listed =
      name === 'did' ||
      childNamed(part.node, 'head') ||
      !(part.node.inlineContent || /^(note|dao|daogrp|div|list)$/.test(name) || !name);
    return [
      {
        kind: 'prose',
        html,
        pos: part.pos,
        entry: listed ? { anchor, title: prose.headingOf(part), inner: false } : undefined,
      },
    ];
  }
  const body = yield* blocksAmong([...frontMatter(doc, 'div', prose), ...named(root, 'archdesc').flatMap(shownIn)]);
  const all = body.flatMap(({ entry }) => entry ?? []);
  const entries = all.length > MOST_SERIES_LISTED ? all.filter(({ inner }) => !inner) : all;
  const links = entries.map(({ anchor, title, inner }) =>
    tag('li', tag('a', escaped(title), { href: `#${anchor}` }), { class: inner ? 'inner' : undefined }),
  );
  const contents = (): string =>
    tag('nav', tag('h2', 'Contents') + tag('ul', links.join('\n')), { 'aria-label': 'Contents' });
  return [
    { kind: 'prose', html: () => titlePage(doc, prose) },
    ...(links.length > 1 ? [{ kind: 'prose' as const, html: contents }] : []),
    ...body,
    ...colophon(doc, prose),
  ];
}

/** One self-contained web page. */
export function* writingPage(doc: Node, options: PageOptions = {}): Work<string> {
  const blocks = yield* stage(0, 0.2, layingOut(doc, options));
  const htmlOf = ({ kind, html }: Block, index: number): string => {
    const end = kind !== 'prose' && blocks[index + 1]?.kind !== 'row' ? '</tbody></table>' : '';
    return (kind === 'columns' ? `<table class="container-list">${tag('thead', html())}<tbody>` : html()) + end;
  };
  const parts = yield* stage(0.2, 1, mapping(blocks, htmlOf));
  const print = '@page { margin: 20mm 18mm; @bottom-center { content: counter(page); font: 9pt sans-serif; } }';
  return htmlPage({
    title: shownTitle(doc),
    language: languageTag(languageOf(doc) ?? '') ?? 'en',
    style: `${style}${print}`,
    body: tag('main', parts.join('\n'), { class: 'reading' }),
  });
}
