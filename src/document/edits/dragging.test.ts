import { expect, test } from 'vitest';
import { edited, findingAid, stateOf } from '../../testing/documents.ts';
import { dragSelection } from './dragging.ts';
import { runEdit } from './edit.ts';
import { noticeOf } from './notice.ts';

/** The drag of the selection to just after the `^` in the text. */
function dragIn(doc, copies = false) {
  let target;
  doc.descendants((node, pos) => {
    if (node.text?.includes('^')) target = pos + node.text.indexOf('^') + 1;
  });
  return dragSelection({ target, copies });
}
const dragged = (inner, copies = false) => edited(`<odd>${inner}</odd>`, { at: ({ doc }) => dragIn(doc, copies) });

test.each([
  ['forward', '<p>a|b|c^d</p>', '<p>ac^|b|d</p>'],
  ['back', '<p>a^b|c|d</p>', '<p>a^|c|bd</p>'],
  ['with its tag and id', '<p>a<name id="n">|b|</name></p><p>^</p>', '<p>a</p><p>^|<name id="n">b</name>|</p>'],
  ['out of italics', '<p><emph>a|b|</emph>^</p>', '<p><emph>a</emph>^|<emph>b</emph>|</p>'],
  ['across paragraphs, forward', '<p>a|b</p><p>c|d^e</p>', '<p>ad^|b</p><p>c|e</p>'],
  ['across paragraphs, back', '<p>a^b|c</p><p>d|e</p>', '<p>a^|c</p><p>d|be</p>'],
  [
    'with a list',
    '<p>a|b</p><list><item>c|</item></list><p>d^e</p>',
    '<p>a</p><list><item></item></list><p>d^|</p><p>b</p><list><item>c|</item></list><p>e</p>',
  ],
])('text is moved %s', (_, before, after) => expect(dragged(before)).toBe(`<odd>${after}</odd>`));

test('a copy leaves the id with the original', () => {
  expect(dragged('<p><name id="n">|b|</name>^</p>', true)).toBe(
    '<odd><p><name id="n">b</name>^|<name>b</name>|</p></odd>',
  );
});

test('text dropped on itself stays, and whole notes are not dragged', () => {
  expect(dragged('<p>|a^b|</p>')).toBe('declined: ');
  expect(dragged('<p>^a|b</p></odd><odd><p>c|</p>')).toContain('one note at a time');
});

test('staff are told when their text becomes public', () => {
  const state = stateOf(findingAid('<odd><p audience="internal">|a|b</p><p>^</p></odd>'));
  expect(noticeOf(runEdit(state, dragIn(state.doc)))).toContain('readers will see it');
});
