import { expect, test } from 'vitest';
import { isKeptFromReaders, without } from '../../description/audience.ts';
import { nodeAt, withContent } from '../../document/element.ts';
import { findingAid, posOf, read } from '../../testing/documents.ts';
import { datesIntoTitle, datesOutOfTitles } from './date-placement.ts';
import { MOVE_FIXES } from './moves.ts';

const FIXES = {
  ...MOVE_FIXES,
  'dates-into-title': ({ node }) => datesIntoTitle(node),
  'dates-out-of-title': ({ node }) => datesOutOfTitles(node),
};
const MARKS = ['audience="internal"', 'altrender="nodisplay"', 'type="internal"', 'label="Staff only"'];

/** Each `@` is a place for a mark. */
test.each([
  ['abstract-to-scope', 'did', '<did@><unittitle>A</unittitle><abstract@>Vault</abstract></did>'],
  ['notes-into-overview', 'c', '<did><unittitle>A</unittitle></did><note@><p@>Vault</p></note>'],
  ['arrangement-out', 'scopecontent', '<scopecontent@><p>A</p><arrangement@><p>Vault</p></arrangement></scopecontent>'],
  ['count-to-extent', 'unittitle', '<did><unittitle@>A (1901 folders)</unittitle></did>'],
  ['dates-out-of-title', 'did', '<did><unittitle@>A, <unitdate@>1901</unitdate></unittitle></did>'],
  ['dates-out-of-title', 'did', '<did><unittitle@>Fire of <unitdate@>1901</unitdate></unittitle></did>'],
  [
    'dates-out-of-title',
    'did',
    '<did><unittitle@>A, <unitdate>1890</unitdate>-<unitdate@>1901</unitdate></unittitle></did>',
  ],
  ['dates-into-title', 'did', '<did><unittitle>A</unittitle><unitdate@>1901</unitdate></did>'],
])('%s at %s shows nothing that is hidden in %s', (name, at, shape) => {
  const [start, ...rest] = shape.split('@');
  const fixIn = (body) => {
    const doc = read(findingAid(`<dsc><c>${body}</c></dsc>`));
    const node = nodeAt(doc, posOf(doc, at, -1));
    return { doc, node, fix: FIXES[name]({ node }) };
  };
  expect(fixIn(shape.replaceAll('@', '')).fix).toBeDefined();
  for (const mark of MARKS) {
    for (const place of rest.keys()) {
      const body = start + rest.map((part, index) => (index === place ? ` ${mark}${part}` : part)).join('');
      const { doc, node, fix } = fixIn(body);
      const shows = (nodes) => /Vault|1901/.test(without(isKeptFromReaders, withContent(doc, nodes)).textContent);
      if (fix && !shows([node])) expect(shows([fix.change(node)].flat()), body).toBe(false);
    }
  }
});
