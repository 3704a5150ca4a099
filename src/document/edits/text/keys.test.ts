import { describe, expect, test } from 'vitest';
import { edited } from '../../../testing/documents.ts';
import { deleteSelection, deleteStep } from './deleting.ts';
import { liftItem, makeList, sinkItem } from '../lists.ts';
import { pasteText } from './pasting.ts';
import { pressEnter } from './splitting.ts';
import { changeColumns, moveToCell } from '../tables.ts';
import { breakLine, typeText } from './typing.ts';

const odd = (inner) => `<odd>${inner}</odd>`;
const table = (...rows) =>
  `<table><tgroup cols="${rows[0].length}"><tbody>${rows.map((cells) => `<row>${cells.map((cell) => `<entry>${cell}</entry>`).join('')}</row>`).join('')}</tbody></tgroup></table>`;
const cases = (edit, rows) =>
  test.each(rows)('%s', (_, before, after) => expect(edited(odd(before), edit)).toBe(odd(after)));

describe('Enter', () =>
  cases(pressEnter, [
    [
      'splits a paragraph, whose id stays with the first half',
      '<p id="a" audience="internal">a|b</p>',
      '<p id="a" audience="internal">a</p><p audience="internal">|b</p>',
    ],
    ['makes room above at the start', '<p id="a">|b</p>', '<p></p><p id="a">|b</p>'],
    [
      'splits a tag along with its paragraph',
      '<p><emph id="e">a|b</emph></p>',
      '<p><emph id="e">a</emph></p><p>|<emph>b</emph></p>',
    ],
    ['leaves no empty tag behind', '<p><name>a|</name>b</p>', '<p><name>a</name></p><p>|b</p>'],
    ['starts a paragraph after a heading', '<head>a|</head><p>b</p>', '<head>a</head><p>|</p><p>b</p>'],
    ['adds an item', '<list><item>a|</item></list>', '<list><item>a</item><item>|</item></list>'],
    [
      'leaves a list from an empty item',
      '<list><item>a</item><item>|</item></list>',
      '<list><item>a</item></list><p>|</p>',
    ],
    [
      'goes from a date to its event',
      '<chronlist><chronitem><date>1|9</date><event>a</event></chronitem></chronlist>',
      '<chronlist><chronitem><date>19</date><event>a|</event></chronitem></chronlist>',
    ],
    [
      'adds a chronology entry after an event',
      '<chronlist><chronitem><date/><event>a|</event></chronitem></chronlist>',
      '<chronlist><chronitem><date/><event>a</event></chronitem><chronitem><date>|</date><event></event></chronitem></chronlist>',
    ],
    ['leaves a table from an empty row', table(['a'], ['|']), `${table(['a'])}<p>|</p>`],
    ['adds a row at the end of a table', table(['a|', 'b']), table(['a', 'b'], ['|', ''])],
    ['splits the prose around a list', '<p>a<list><item/></list>b|c</p>', '<p>a<list><item/></list>b</p><p>|c</p>'],
  ]));

test('Enter in an overview goes to the next field', () => {
  expect(edited('<dsc><c><did><unittitle>a|b</unittitle><unitid>1</unitid></did></c></dsc>', pressEnter)).toContain(
    'ab</unittitle><unitid>1|</unitid>',
  );
});

test('Enter after a term starts another from the same vocabulary', () => {
  expect(
    edited('<controlaccess><subject source="lcsh" authfilenumber="1">a|</subject></controlaccess>', pressEnter),
  ).toContain('a</subject><subject source="lcsh">|</subject>');
});

describe('Backspace', () =>
  cases(deleteStep(-1), [
    ['deletes a whole emoji', '<p>a👩‍🔬|</p>', '<p>a|</p>'],
    ['reaches into a tag', '<p><name>ab</name>|c</p>', '<p><name>a|</name>c</p>'],
    ['reaches out of a tag', '<p>ab<name>|c</name></p>', '<p>a|<name>c</name></p>'],
    ['removes an empty tag', '<p>a<name>|</name>b</p>', '<p>a|b</p>'],
    ['joins paragraphs', '<p>a</p><p>|b</p>', '<p>a|b</p>'],
    ['keeps the only paragraph', '<head>a</head><p>|</p>', '<head>a|</head><p></p>'],
    [
      'turns a first item into a paragraph',
      '<list><item>|a</item><item>b</item></list>',
      '<p>|a</p><list><item>b</item></list>',
    ],
    ['never removes one cell', table(['a', '|']), table(['a|', ''])],
    ['removes an empty row', table(['a', 'b'], ['|', '']), table(['a', 'b|'])],
  ]));

test.each([
  '<odd><p>a</p><p audience="internal">|b</p></odd>',
  '<odd><head>a</head><p>|b</p></odd>',
  '<odd><p>|b</p></odd>',
])('Backspace neither joins nor enters what is of another kind: %s', (body) =>
  expect(edited(body, deleteStep(-1))).toBe('declined: '),
);

test('Backspace removes a note that has nothing in it', () => {
  expect(edited('<odd><p>a</p></odd><bioghist><p>|</p></bioghist>', deleteStep(-1))).toBe('<odd><p>a|</p></odd>');
});

describe('deleting a selection', () => {
  cases(deleteSelection, [
    ['joins its ends', '<p>a|b</p><list><item>x</item></list><p>c|d</p>', '<p>a|d</p>'],
    ['takes a tag whose text is all gone', '<p>a|b<name>c|</name>d</p>', '<p>a|d</p>'],
    ['empties cells and keeps them', table(['a|', 'b', 'c|d']), table(['a|', '', 'd'])],
    [
      'drops references to what is gone',
      '<p>|<name id="n">a</name>b|<ref target="n">c</ref></p>',
      '<p>|<ref>c</ref></p>',
    ],
  ]);

  test('spares the components that lie within it', () => {
    const list = '<dsc><c><did><unittitle>Kept</unittitle></did></c></dsc>';
    expect(edited(`<odd><p>a|b</p></odd>${list}<odd><p>c|d</p></odd>`, deleteSelection)).toBe(
      `<odd><p>a|</p></odd>${list}<odd><p>d</p></odd>`,
    );
  });
});

describe('other keys and commands', () => {
  cases(deleteStep(1), [['Delete joins the next paragraph', '<p>a|</p><p>b</p>', '<p>a|b</p>']]);
  cases(deleteStep(-1, true), [['a word is deleted', '<p>one twö |</p>', '<p>one |</p>']]);
  cases(breakLine, [['a line break', '<p>a|b</p>', '<p>a<lb/>|b</p>']]);
  cases(typeText('\x07'), [['a control character becomes a space', '<p>a|b</p>', '<p>a |b</p>']]);
  cases(sinkItem, [
    [
      'an item is nested',
      '<list><item>a</item><item>b|</item></list>',
      '<list><item>a<list><item>b|</item></list></item></list>',
    ],
  ]);
  cases(liftItem, [
    [
      'and lifted',
      '<list><item>a<list><item>b|</item></list></item></list>',
      '<list><item>a</item><item>b|</item></list>',
    ],
  ]);
  cases(makeList('marked'), [
    ['paragraphs become a list', '<p>|a</p><p>b|</p>', '<list type="marked"><item>a</item><item>b|</item></list>'],
  ]);
  cases(moveToCell(1), [['Tab goes to the next row', table(['a|'], ['b']), table(['a'], ['b|'])]]);
  cases(moveToCell(1), [
    [
      'and to the event of a date',
      '<chronlist><chronitem><date>1|</date><event/></chronitem></chronlist>',
      '<chronlist><chronitem><date>1</date><event>|</event></chronitem></chronlist>',
    ],
  ]);
  cases(changeColumns(1), [['a column is added', table(['a|'], ['b']), table(['a', '|'], ['b', ''])]]);
  cases(pasteText('1\r\n\r\n2\n3'), [
    ['pasted lines become paragraphs', '<p>a|b</p>', '<p>a1</p><p>2</p><p>3|b</p>'],
    ['or cells, in a table', table(['|', 'x']), table(['1', 'x'], ['2', ''], ['3|', ''])],
    ['or one line, in a heading', '<head>|</head><p/>', '<head>1 2 3|</head><p/>'],
  ]);
});
