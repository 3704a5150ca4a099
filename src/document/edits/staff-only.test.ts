import { expect, test } from 'vitest';
import { edited, on } from '../../testing/documents.ts';
import { scopeOf } from '../scope.ts';
import { outdentComponent } from './components.ts';
import { changeKind, removeTag } from './kinds.ts';
import { makeList } from './lists.ts';
import { deleteStep } from './text/deleting.ts';
import { pressEnter } from './text/splitting.ts';
import { toggleEmphasis } from './text/tagging.ts';

const STAFF = 'audience="internal"';
const OTHER_MARKS = ['xmlns:x="urn:x" x:audience="internal"', 'AUDIENCE="internal"'];

test('the rest of a heading for staff becomes a paragraph for staff', () => {
  expect(edited(`<odd><head ${STAFF}>a|b</head><p>c</p></odd>`, pressEnter)).toContain(`<p ${STAFF}>|b</p>`);
});

test.each(OTHER_MARKS)('both halves of a paragraph with %s are for staff', (mark) => {
  expect(edited(`<odd><p ${mark}>a|b</p></odd>`, pressEnter)).toContain(`<p ${STAFF}>|b</p>`);
});

test.each(OTHER_MARKS)('a paragraph with %s does not join a public one', (mark) => {
  expect(edited(`<odd><p>a</p><p ${mark}>|b</p></odd>`, deleteStep(-1))).toBe('declined: ');
});

test.each([...OTHER_MARKS, 'audience="staff"'])('a note with %s is for staff after a change of kind', (mark) => {
  const change = on('odd', (pos) => changeKind(pos, 'scopecontent'));
  expect(edited(`<odd ${mark}><p>a|</p></odd>`, change)).toContain(`<scopecontent ${STAFF}>`);
});

test('an emphasis for staff is not taken off', () => {
  const body = `<odd><p><emph render="italic" ${STAFF}>|a|</emph></p></odd>`;
  expect(edited(body, toggleEmphasis('italic'))).toMatch(/^declined: .*staff only/);
});

test('a component that leaves a staff-only one stays for staff, and one that stays inside is not marked', () => {
  const c = (name, marks, inner = '') => `<c${marks}><did><unittitle>${name}</unittitle></did>${inner}</c>`;
  const outdent = { at: ({ selection }) => outdentComponent(scopeOf(selection).pos) };
  expect(edited(`<dsc>${c('A', ` ${STAFF}`, c('B|', ''))}</dsc>`, outdent).match(/audience/g)).toHaveLength(2);
  const deeper = c('A', ` ${STAFF}`, c('B', '', c('C|', '')));
  expect(edited(`<dsc>${deeper}</dsc>`, outdent).match(/audience/g)).toHaveLength(1);
});

test.each(['altrender="internal"', 'altrender="nodisplay"'])('a paragraph with %s joins no public one', (mark) => {
  expect(edited(`<odd><p>a</p><p ${mark}>|b</p></odd>`, deleteStep(-1))).toBe('declined: ');
  expect(edited(`<odd><p>a|</p><p ${mark}>b</p></odd>`, deleteStep(1))).toBe('declined: ');
});

test('a paragraph that is for staff by its rendering stays so as an item', () => {
  expect(edited('<odd><p altrender="internal">a|</p></odd>', makeList('marked'))).toMatch(`${STAFF}>a|</item>`);
});

test('a note that is for staff by its type keeps its tag', () => {
  const body = '<odd><note type="internal"><p>a|</p></note></odd>';
  expect(edited(body, on('note', removeTag))).toMatch(/^declined: .*staff only/);
});

test('a paragraph for staff does not join one that is only not displayed, which a public copy keeps', () => {
  const body = '<odd><p altrender="nodisplay">a</p><p altrender="internal">|b</p></odd>';
  expect(edited(body, deleteStep(-1))).toBe('declined: ');
});
