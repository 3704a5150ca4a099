import { expect, test } from 'vitest';
import { applyEdits, edited, findingAid, stateOf } from '../../testing/documents.ts';
import { writeText } from '../../xml/write.ts';
import { withoutTemplate } from '../prompts.ts';
import { pressTab } from './next-field.ts';
import { pressEnter } from './text/splitting.ts';
import { typeText } from './text/typing.ts';

const component = (fields) => `<dsc><c><did>${fields}</did></c></dsc>`;
const odd = (inner) => `<odd>${inner}</odd>`;
const table = (...rows) =>
  odd(
    `<table><tgroup cols="1"><tbody>${rows.map((text) => `<row><entry>${text}</entry></row>`).join('')}</tbody></tgroup></table>`,
  );

test.each([
  ['the next field', component('<unittitle>a1</unittitle><unitid>b2</unitid>')],
  ['the date in a title', component('<unittitle>a1, <unitdate>b2</unitdate></unittitle>')],
  ['the next measure', component('<physdesc><extent>a1</extent> <dimensions>b2</dimensions></physdesc>')],
  ['the text below a heading', odd('<p>a1</p>') + odd('<head>Top</head><p>b2</p>')],
  ['the next item, from the end of one', odd('<list><item>z</item><item>a1</item><item>b2</item></list>')],
])('Tab goes to %s, and Shift+Tab back', (_, body) => {
  const [first, second] = ['a1', 'b2'].map((text) => body.replace(text, `${text}|`));
  expect(edited(first, pressTab(1))).toBe(second);
  expect(edited(second, pressTab(-1))).toBe(first);
});

test('Tab at the start of an item nests it', () => {
  expect(edited(odd('<list><item>a</item><item>|b</item></list>'), pressTab(1))).toBe(
    odd('<list><item>a<list><item>|b</item></list></item></list>'),
  );
});

test('Tab in the last cell adds one row, and no more', () => {
  expect(edited(table('a|'), pressTab(1))).toBe(table('a', '|'));
  expect(edited(table('a', '|'), pressTab(1))).toContain('last field');
});

test('the ends of a page tell the way out', () => {
  const body = component('<unitid>a|</unitid>');
  expect(edited(body, pressTab(1))).toContain('Escape and then Tab');
  expect(edited(body, pressTab(-1))).toContain('Escape and then Shift+Tab');
});

test('a lone title leads to its dates, which are not in the file until they are typed', () => {
  const body = component('<unittitle>Maps|</unittitle>');
  expect(edited(body, pressTab(1), typeText('1901'))).toContain('Maps</unittitle><unitdate>1901|</unitdate>');
  const { doc } = applyEdits(stateOf(findingAid(body)), pressEnter);
  expect(writeText(withoutTemplate(doc))).toBe(findingAid(body.replace('|', '')));
});
