import { expect, test } from 'vitest';
import { insertionsAt } from '../../document/edits/inserting.ts';
import { edited, findingAid, stateOf } from '../../testing/documents.ts';
import { matching } from '../ui/search.ts';
import { insertionChoices } from './choices.ts';

const { selection } = stateOf(findingAid('<custodhist><p>|</p></custodhist>'));
const choices = insertionChoices(insertionsAt(selection), () => undefined);

test.each([
  ['restrictions', 'accessrestrict'],
  ['restr', 'accessrestrict'],
  ['use restrictions', 'userestrict'],
  ['copyright', 'userestrict'],
  ['donor', 'acqinfo'],
  ['provenance', 'custodhist'],
  ['prov', 'custodhist'],
  ['biography', 'bioghist'],
  ['history', 'bioghist'],
  ['arrangement', 'arrangement'],
  ['microfilm', 'altformavail'],
  ['fragile', 'phystech'],
  ['table', 'table'],
])('“%s” finds <%s> first, beside the note at the cursor', (words, tag) => {
  expect(matching(choices, words)[0]).toMatchObject({ tag, unusual: false });
});

test('a note that a template has waiting is not added twice', () => {
  const body = '<odd><p>a|</p></odd><acqinfo><p><?fondly-prompt From whom?></p></acqinfo>';
  const addSource = { at: (state) => insertionsAt(state.selection).find(({ name }) => name === 'acqinfo').edit };
  expect(edited(body, addSource)).toBe('<odd><p>a</p></odd><acqinfo><p>|</p></acqinfo>');
});
