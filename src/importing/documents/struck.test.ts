import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { outline, recognized, sketch } from '../../testing/recognized.ts';
import { openDocumentFile, pdfFile, shown, textsOf, wordFile } from '../../testing/source-files.ts';
import { readDocument, readPasted } from './read/read-document.ts';

const run = (text, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;
const wordLine = (format) => wordFile(`<w:p>${run('He was ')}${run('not ever', format)}${run(' a pilot.')}</w:p>`);
const page = (struck) => strToU8(`<!DOCTYPE html><html><body><p>He was ${struck} a pilot.</p></body></html>`);
/** Each typed letter is 6 points wide, so "not ever" reaches from 114 to 162. */
const PRINTED = shown('He was not ever a pilot.', 72, 700, 'Typed');
const strikeMark = (corners) => `/Annots [<< /Subtype /StrikeOut /Rect [70 680 300 712] /QuadPoints [${corners}] >>]`;
const imported = async (html) => recognized(await readPasted({ text: '', html: `<h1>Roe Papers</h1>${html}` }));

test.each([
  ['Word', wordLine('<w:strike/>')],
  ['Word, with two lines', wordLine('<w:strike w:val="0"/><w:dstrike/>')],
  [
    'OpenDocument',
    openDocumentFile(
      '<text:p>He was <text:span text:style-name="T">not ever</text:span> a pilot.</text:p>',
      '<style:style style:name="T" style:family="text"><style:text-properties style:text-line-through-style="solid"/></style:style>',
    ),
  ],
  ['HTML', page('<s>not</s> <strike>ever</strike>')],
  ['CSS', page('<span style="text-decoration: line-through">not <i style="text-decoration: none">ever</i></span>')],
  ['a PDF, by a line', pdfFile([`${PRINTED} 114 703 m 162 703 l S`])],
  ['a PDF, by two bars', pdfFile([`${PRINTED} 114 702 48 0.5 re f 114 703.5 48 0.5 re f`])],
  ['a PDF that lies on its side', pdfFile([`0 1 -1 0 792 0 cm ${PRINTED} 114 703 m 162 703 l S`])],
  ['a PDF, by a reviewer', pdfFile([[PRINTED, strikeMark('114 709 162 709 114 697 162 697')]])],
  ['typed HTML', strToU8('<!DOCTYPE html><html><body><pre>He was <s>not ever</s> a pilot.</pre></body></html>')],
])('words that are struck out in %s are set apart', async (_, bytes) => {
  const source = await readDocument(bytes);
  expect(textsOf(source)).toEqual(['He was a pilot.']);
  expect(source.lines[0].struck).toEqual(['not ever']);
});

test('they follow their paragraph in a note for staff, and the line is doubtful', async () => {
  const { notes, lines, notices } = await imported('<h2>Biography</h2><p>He flew in <s>1916</s> 1917.</p>');
  expect(notes.map(sketch)).toEqual([
    'bioghist(head(Biography) p(He flew in 1917.) note.internal(p(Struck out: 1916)))',
  ]);
  expect(lines.map(({ doubt }) => !!doubt)).toEqual([false, false, true]);
  expect(notices.join()).toContain('struck out');
});

test('an entry that is all struck out is no component', async () => {
  const { notes, components, lines } = await imported(
    `<h2>Container List</h2><table><tr><td>Box<td>Folder<td>Title<tr><td>1<td>1<td>Deeds <s>and wills</s>
    <tr style="text-decoration: line-through"><td>1<td>2<td>Maps<tr><td>1<td>3<td>Bills</table>`,
  );
  expect(outline(components)).toEqual([
    'file box:1 folder:1 Deeds note.internal(p(Struck out: and wills))',
    'file box:1 folder:3 Bills',
  ]);
  expect(notes.map(sketch)).toEqual(['odd.internal(note.internal(p(Struck out: 1 2 Maps)))']);
  expect(lines.at(-2)).toMatchObject({ cells: ['[Struck out: 1 2 Maps]'], became: 'Text for staff only' });
});

test('a footnote goes with its own typed line, and is struck out in part or with its reference', async () => {
  const reference = (id, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:footnoteReference w:id="${id}"/></w:r>`;
  const footnote = (id, runs) => `<w:footnote w:id="${id}"><w:p>${runs}</w:p></w:footnote>`;
  const { lines } = await readDocument(
    wordFile(`<w:p>${run('One')}${reference(1, '<w:strike/>')}<w:r><w:br/></w:r>${run('Two')}${reference(2)}</w:p>`, {
      'footnotes.xml': footnote(1, run('Gone.')) + footnote(2, run('Ask ') + run('Jim', '<w:strike/>') + run(' Ann.')),
    }),
  );
  expect(lines.map(({ footnotes, struck }) => [footnotes, struck])).toEqual([
    [undefined, ['Gone.']],
    [['Ask Ann.'], ['Jim']],
  ]);
});

test('words that are struck out in a footer are for staff', async () => {
  const source = await readDocument(
    openDocumentFile(
      '<text:p>Roe Papers</text:p>',
      '<style:style style:name="T" style:family="text"><style:text-properties style:text-line-through-style="solid"/></style:style>',
      '<text:p>Acc. <text:span text:style-name="T">11</text:span> 12</text:p>',
    ),
  );
  const { header, notes } = recognized(source);
  expect(header.notes).toEqual(['Acc. 12']);
  expect(notes.map(sketch)).toEqual(['odd.internal(note.internal(p(Struck out: 11)))']);
});

test.each([
  ['an underline', '114 699 m 162 699 l S'],
  ['a line above them', '114 708 m 162 708 l S'],
  ['a border that runs on', '72 703 m 540 703 l S'],
  ['a highlight', '1 1 0 rg 114 697 48 12 re f 0 g'],
])('%s does not strike out words in a PDF', async (_, drawn) => {
  const source = await readDocument(pdfFile([`${drawn} ${PRINTED}`]));
  expect(textsOf(source)).toEqual(['He was not ever a pilot.']);
  expect(source.lines[0].struck).toBeUndefined();
});

test('a printed line that is all struck out is no component, and joins no others', async () => {
  const long = 'Folder 1  Deeds to the mill, the dam, the race and the meadows on the far bank';
  const texts = ['Roe Papers', '', 'Container List', '', 'Box 1', long, 'Folder 2  Maps', 'Folder 3  Bills'];
  const typed = texts.map((text, index) => shown(text, 72, 700 - 12 * index, 'Typed')).join('');
  const source = await readDocument(pdfFile([`${typed} 72 631 m 156 631 l S`]));
  expect(source.lines.at(-3).isFull).toBe(false);
  const { components, notes } = recognized(source);
  expect(outline(components)).toEqual([`file box:1 folder:1 ${long.slice(10)}`, 'file box:1 folder:3 Bills']);
  expect(notes.map(sketch)).toEqual(['odd.internal(note.internal(p(Struck out: Folder 2 Maps)))']);
});

test('words that are struck out in the footer of a PDF are set apart', async () => {
  const footer = `${shown('Acc. 11 12', 72, 30, 'Typed')} 102 33 m 114 33 l S`;
  const source = await readDocument(pdfFile([shown('One', 72, 500) + footer, shown('Two', 72, 500) + footer]));
  expect(source).toMatchObject({ runningTexts: ['Acc. 12'], struckRunningTexts: ['11'] });
});
