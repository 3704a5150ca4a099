import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { helpPageOf } from '../../../../scripts/help-pages.js';
import { searchHelp } from './help-search.ts';
import { HELP_PAGES, placeOfLink, PROFILES, taskOf } from './pages.ts';

test('Help has every page of the docs but the one for developers, with the first steps first', () => {
  const files = readdirSync('docs', { recursive: true }).filter(
    (name) => name.endsWith('.md') && name !== 'architecture.md',
  );
  expect(HELP_PAGES.map(({ id }) => `${id}.md`).sort()).toEqual(files.map((name) => name.replaceAll('\\', '/')).sort());
  expect(HELP_PAGES[0].id).toBe(files.includes('tutorial.md') ? 'tutorial' : 'user-guide');
});

test('the contents go by task, and end with the reference', () => {
  expect([...new Set(HELP_PAGES.map(taskOf))].join(', ')).toBe(
    'Draft, Bring in, Clean up, Upload and publish, Keep your work, Your own rules, Set it up for others, Reference',
  );
});

test('every link in Help leads to a page and a heading that Help has', () => {
  const links = HELP_PAGES.flatMap(({ sections }) => sections.flatMap(({ html }) => html.match(/#help\/[^"]*/g) ?? []));
  const leadsSomewhere = ({ page, anchor }) =>
    page ? !anchor || page.sections.some((section) => section.anchor === anchor) : anchor === PROFILES;
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((href) => !leadsSomewhere(placeOfLink(href)))).toEqual([]);
});

test('a page loads nothing, and shows tags as text', () => {
  const { title, sections } = helpPageOf(
    'profiles/a',
    '# The `a`\n\n![x](x.png) <img src=x> [up](../saving.md#versions)',
  );
  expect(title).toBe('The a');
  expect(sections[0].html).toBe('<p> &lt;img src=x&gt; <a href="#help/saving#versions">up</a></p>\n');
});

test('a search puts headings first, and quotes the passage that it found', () => {
  const page = helpPageOf('a', '# A\n\nFirst.\n\nNumber the boxes & reels.\n\n## Boxes\n\nText.\n\n## Other\n\nNone.');
  expect(searchHelp([page], 'BOXES').map(({ section, excerpt }) => [section.anchor, excerpt])).toEqual([
    ['boxes', 'Text.'],
    ['a', 'Number the boxes & reels.'],
  ]);
});
