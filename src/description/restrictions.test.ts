import { expect, test } from 'vitest';
import { nodeAt } from '../document/element.ts';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { restrictionOf } from './restrictions.ts';

function restriction(words) {
  const doc = read(findingAid(`<accessrestrict><head>Restricted?</head><p>${words}</p></accessrestrict>`));
  return restrictionOf(nodeAt(doc, posOf(doc, 'archdesc')))?.words;
}

test.each([
  'Restricted until 2040.',
  'Closed for 75 years.',
  'Not open to researchers.',
  'Use requires the written permission of the donor.',
])('“%s” is a restriction', (words) => expect(restriction(`The rest is open. ${words}`)).toBe(words));

test.each([
  'Open for research.',
  'Access is unrestricted.',
  'No restrictions apply.',
  'Not restricted.',
  'Formerly closed, and now open.',
  'Kept in closed stacks.',
  'No permission is required.',
])('“%s” is none', (words) => expect(restriction(words)).toBeUndefined());
