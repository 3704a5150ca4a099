import { expect, test } from 'vitest';
import { restrictionOf } from '../description/restrictions.ts';
import { fileOf } from '../document/file-facts.ts';
import { nodeAt } from '../document/element.ts';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { writeNodes } from '../xml/write.ts';
import { faultInEnd, withRestriction } from './restricting.ts';

function restricted(notes, restriction) {
  const doc = read(findingAid(`<dsc><c><did><unittitle>A</unittitle></did>${notes}</c></dsc>`));
  const unit = withRestriction(nodeAt(doc, posOf(doc, 'c')), { reason: '', until: '', ...restriction });
  expect(restrictionOf(unit)).toBeDefined();
  return writeNodes(unit.children.slice(1), fileOf(doc)).replace(/>\s+</g, '><').trim();
}

test('a restriction is a new access note, with its end as a date', () => {
  expect(restricted('', { until: 'January 1, 2040', reason: 'It has student records' })).toBe(
    '<accessrestrict><p>Restricted until <date normal="2040-01-01">January 1, 2040</date>. It has student records.</p></accessrestrict>',
  );
});

test('what the note said before stays, unless it is to be replaced', () => {
  const note = '<accessrestrict><head>Access</head><p>Open.</p></accessrestrict>';
  expect(restricted(note, {})).toBe(note.replace('</p>', '</p><p>Restricted.</p>'));
  expect(restricted(note, { replaces: true })).toBe(note.replace('Open', 'Restricted'));
});

test('a restriction never goes into a note for staff, where readers would not see it', () => {
  const note = '<accessrestrict audience="internal"><p>Ask Ann.</p></accessrestrict>';
  expect(restricted(note, { replaces: true })).toBe(`${note}<accessrestrict><p>Restricted.</p></accessrestrict>`);
});

test.each(['3/4/2040', '2040-2045', 'soon'])('“%s” cannot be its end', (until) => {
  expect(faultInEnd(until)).toContain('not one certain date');
});
