import { expect, test } from 'vitest';
import { edited } from '../../../testing/documents.ts';
import { createElement } from '../../element.ts';
import { pasteSections } from './pasting-sections.ts';

const section = (head) => createElement('odd', [createElement('head', head), createElement('p', 'text')]);
const written = (name, head, end = '', start = '') =>
  `<${name}${start}><head>${head}</head><p>text${end}</p></${name}>`;

test.each([
  ['heads a note that is still blank', '<bioghist><p>|</p></bioghist>', written('bioghist', 'Life', '|')],
  ['is not said twice', '<bioghist><head>Life</head><p>|</p></bioghist>', written('bioghist', 'Life', '|')],
  [
    'starts a section of the same kind, at the cursor',
    '<bioghist><p>a|b</p></bioghist>',
    `<bioghist><p>a</p>${written('bioghist', 'Life', '|')}<p>b</p></bioghist>`,
  ],
  [
    'is for staff in a paragraph that is',
    '<odd><p audience="internal">a|</p></odd>',
    `<odd><p audience="internal">a</p>${written('odd', 'Life', '|', ' audience="internal"')}</odd>`,
  ],
  [
    'is bold where there are no sections',
    '<note><p>|</p></note>',
    '<note><p><emph render="bold">Life</emph></p><p>text|</p></note>',
  ],
  [
    'starts a general note from a field',
    '<dsc><c><did><unittitle>a|</unittitle></did></c></dsc>',
    `<dsc><c><did><unittitle>a</unittitle></did>${written('odd', 'Life', '|')}</c></dsc>`,
  ],
])('a pasted heading %s', (_, before, after) => expect(edited(before, pasteSections([section('Life')]))).toBe(after));
