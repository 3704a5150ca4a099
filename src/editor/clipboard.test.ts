import { expect, test } from 'vitest';
import { runEdit } from '../document/edits/edit.ts';
import { noticeOf } from '../document/edits/notice.ts';
import { NOW_PUBLIC, WOULD_BE_PUBLIC } from '../document/edits/text/pasting.ts';
import { edited, findingAid, stateOf } from '../testing/documents.ts';
import { Validator } from '../validation/validator.ts';
import { pasteFrom, writeClipboard } from './clipboard.ts';

/** Copies the selection in `body`, and gives the function that makes its paste from a state. */
function pasteOf(body) {
  const clipboard = new Map();
  writeClipboard(stateOf(findingAid(body)), { setData: (type, data) => clipboard.set(type, data) });
  return (state) => pasteFrom({ getData: (type) => clipboard.get(type) ?? '' }, state, new Validator());
}

const NAME = '<persname audience="internal">Roe</persname>';
const HEADING = '<odd><head>|</head><p>x</p></odd>';
const DECLINED = `declined: ${WOULD_BE_PUBLIC.reason}`;

test.each([
  ['a tag is declined where it is not allowed', `<odd><p>|a ${NAME} b|</p></odd>`, HEADING, DECLINED],
  ['a tag on a middle line is declined too', `<odd><p>|a</p><p>${NAME}</p><p>b|</p></odd>`, HEADING, DECLINED],
  [
    'a tag may come off in a part for staff',
    `<odd><p>|a ${NAME} b|</p></odd>`,
    '<odd audience="internal"><head>|</head><p>x</p></odd>',
    '<odd audience="internal"><head>a Roe b|</head><p>x</p></odd>',
  ],
  [
    'words take their tag along',
    '<odd><p><persname audience="internal">Ann |Roe|</persname></p></odd>',
    '<odd><p>|</p></odd>',
    `<odd><p>${NAME}|</p></odd>`,
  ],
  [
    'paragraphs take the mark of their note along',
    '<odd audience="internal"><p>|a</p><p>b|</p></odd>',
    '<odd><p>x|</p></odd>',
    '<odd><p>x</p><p audience="internal">a</p><p audience="internal">b|</p></odd>',
  ],
])('pasting what is for staff: %s', (_, source, before, after) =>
  expect(edited(before, { at: pasteOf(source) })).toBe(after),
);

test('a paragraph for staff is not pasted as the words of a public field', () => {
  const state = stateOf(findingAid().replace('Guide', 'Guide|'));
  const paste = pasteOf('<odd><p>|a</p><p audience="internal">b|</p></odd>');
  expect(runEdit(state, paste(state))).toEqual(WOULD_BE_PUBLIC);
});

test('loose words out of a part for staff are pasted with a notice', () => {
  const state = stateOf(findingAid('<odd><p>|</p></odd>'));
  const paste = pasteOf('<odd audience="internal"><p>|a|b</p></odd>');
  expect(noticeOf(runEdit(state, paste(state)))).toBe(NOW_PUBLIC);
});
