import { expect, test } from 'vitest';
import { BOX } from '../../boxlist/columns.ts';
import { rowListOf } from '../../boxlist/rows.ts';
import { addField, setFieldText } from '../../document/edits/fields.ts';
import { parseSelector, selectFirst } from '../../document/selector.ts';
import { draftOf } from '../../testing/drafts.ts';
import { goTo } from './navigation.ts';
import { performTyping } from './typing.ts';

const row = (title, box = '') =>
  `<c01 level="file"><did>${box && `<container type="box">${box}</container>`}<unittitle>${title}</unittitle></did></c01>`;

test('a box that is typed in the form of an implied list moves no other row, and moving them is an offer', () => {
  const draft = draftOf(`<dsc>${row('A', '1')}${['B', 'C', 'D', 'E'].map((title) => row(title)).join('')}</dsc>`);
  const rows = () => rowListOf(draft.doc).slice(0, 5);
  const boxes = () => rows().map(({ node }) => BOX.read(node));
  goTo(draft, rows()[2].pos);
  performTyping(draft, addField(rows()[2].pos, parseSelector('did/container[@type=box]')[0], '2'));
  performTyping(draft, setFieldText(selectFirst(rows()[2], 'did/container').pos, '27'));
  expect(boxes()).toEqual(['1', '', '27', '1', '']);
  draft.screen.getState().notice.action.run();
  expect(boxes()).toEqual(['1', '', '27', '', '']);
});
