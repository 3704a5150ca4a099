import { expect, test } from 'vitest';
import { createElement } from '../../document/element.ts';
import { WORDING_FIXES } from './wording.ts';

function outcome(fixName, element, text) {
  const node = createElement(element, text);
  const fix = WORDING_FIXES[fixName]({ node, pos: 0 }, 0);
  return fix ? `${fix.kind}: ${fix.change(node).textContent}` : 'none';
}

test.each([
  ['ca. 1901-Sept. 1902', 'proposal: circa 1901-September 1902'],
  ['Ca.1901, n.d.', 'proposal: Circa 1901, undated'],
  ['prob. Jan.3, 1901', 'proposal: probably January 3, 1901'],
  ['c. 1901 and s.d.', 'proposal: circa 1901 and undated'],
  ['19th c.', 'proposal: 19th century'],
  ['c1901', 'question: circa 1901'],
  ['March 2nd, 1901', 'none'],
  ['300 B.C. 200', 'none'],
  ['3 sept. 1901', 'none'],
])('the date %s is spelled out as %s', (text, expected) => {
  expect(outcome('spell-out-dates', 'unitdate', text)).toBe(expected);
});

test.each([
  ['Mills -- Utah-- History', 'fix: Mills--Utah--History'],
  ['Mills - Utah—History', 'proposal: Mills--Utah--History'],
  ['Hale, Ben, 1950- -- Archives', 'fix: Hale, Ben, 1950- --Archives'],
  ['Hale, Ben, 1950- --Archives', 'none'],
  ['World War, 1939 - 1945', 'none'],
  ['Wilkes-Barre (Pa.)', 'none'],
])('the subdivisions of %s are joined as %s', (text, expected) => {
  expect(outcome('subdivision-dashes', 'subject', text)).toBe(expected);
});
