import { expect, test } from 'vitest';
import { textsOf, wordFile } from '../../../../testing/source-files.ts';
import { readWord } from './read-word.ts';

const run = (text, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;
const paragraph = (content, format = '') => `<w:p><w:pPr>${format}</w:pPr>${content}</w:p>`;
const plain = (text, format) => paragraph(run(text), format);
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (code, text) =>
  `${mark('begin')}<w:r><w:instrText>${code}</w:instrText></w:r>${mark('separate')}${run(text)}${mark('end')}`;
const read = (body, parts) => readWord(wordFile(body, parts));

test('styles are inherited, and tabs and runs of spaces make cells', () => {
  const source = read(
    plain('Series', '<w:pStyle w:val="B"/>') + paragraph(`${run('1')}<w:r><w:tab/></w:r>${run('Letters     1904')}`),
    {
      'styles.xml': `<w:style w:styleId="A"><w:name w:val="heading 2"/><w:rPr><w:b/><w:sz w:val="28"/></w:rPr></w:style>
      <w:style w:styleId="B"><w:name w:val="Own"/><w:basedOn w:val="A"/></w:style>`,
    },
  );
  expect(textsOf(source)).toEqual(['*Series*', '1 | Letters | 1904']);
  expect(source.lines[0]).toMatchObject({ heading: 2, size: 14, style: 'Own' });
});

test('list items are numbered as Word shows them', () => {
  const item = (list, level) => plain('x', `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`);
  const source = read(item(1, 0) + item(1, 1) + item(1, 1) + item(1, 0) + item(1, 1) + item(2, 0) + item(0, 0), {
    'numbering.xml': `<w:abstractNum w:abstractNumId="0">
      <w:lvl w:ilvl="0"><w:numFmt w:val="upperRoman"/><w:lvlText w:val="Series %1."/></w:lvl>
      <w:lvl w:ilvl="1"><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%1.%2"/></w:lvl></w:abstractNum>
      <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
      <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="9"/></w:lvlOverride></w:num>`,
  });
  expect(source.lines.map(({ marker }) => marker)).toEqual([
    'Series I.',
    'I.a',
    'I.b',
    'Series II.',
    'II.a',
    'Series IX.',
    undefined,
  ]);
});

test('merged cells keep the columns in place', () => {
  const cell = (text, format = '') => `<w:tc><w:tcPr>${format}</w:tcPr>${plain(text)}</w:tc>`;
  const rows = [
    cell('Letters', '<w:gridSpan w:val="2"/>'),
    cell('1', '<w:vMerge w:val="restart"/>') + cell('A'),
    cell('', '<w:vMerge/>') + cell('B'),
  ];
  expect(textsOf(read(`<w:tbl>${rows.map((row) => `<w:tr>${row}</w:tr>`).join('')}</w:tbl>`))).toEqual([
    'Letters | ',
    '1 | A',
    '1 | B',
  ]);
});

test('links, footnotes, text boxes, content controls and headers are read', () => {
  const box = `<w:drawing><w:txbxContent>${plain('Boxed')}</w:txbxContent></w:drawing>`;
  const source = read(
    paragraph(`<w:hyperlink r:id="link">${run('Site')}</w:hyperlink><w:r><w:footnoteReference w:id="1"/></w:r>`) +
      `<w:sdt><w:sdtContent>${paragraph(field('HYPERLINK "https://b.example"', 'Other'))}</w:sdtContent></w:sdt>` +
      paragraph(
        `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`,
      ) +
      '<w:sectPr><w:headerReference w:type="default" r:id="top"/></w:sectPr>',
    {
      '_rels/document.xml.rels':
        '<Relationship Id="link" Target="https://a.example"/><Relationship Id="top" Target="header1.xml"/>',
      'footnotes.xml': `<w:footnote w:id="1">${plain('A note.')}</w:footnote>`,
      'header1.xml': paragraph(run('Reed Papers, page ') + field('PAGE', '7')),
    },
  );
  expect(textsOf(source)).toEqual(['Site<https://a.example>', 'Other<https://b.example>', 'Boxed']);
  expect([source.lines[0].footnotes, source.runningTexts]).toEqual([['A note.'], ['Reed Papers']]);
});

test('deletions, comments and hidden text are left out with notices', () => {
  const source = read(
    paragraph(`<w:ins>${run('Kept')}</w:ins><w:del>${run('secret')}</w:del><w:moveFrom>${run('secret')}</w:moveFrom>`) +
      paragraph(
        run('secret', '<w:vanish/>') + run('secret', '<w:rStyle w:val="Staff"/>') + '<w:r><w:commentReference/></w:r>',
      ) +
      plain('secret', '<w:pStyle w:val="Staff"/>') +
      `<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>${plain('secret')}</w:tc></w:tr></w:tbl>`,
    { 'styles.xml': '<w:style w:styleId="Staff"><w:rPr><w:vanish/></w:rPr></w:style>' },
  );
  expect(textsOf(source)).toEqual(['Kept']);
  expect(source.notices.join(' ')).toMatch(/deleted.*Comments.*Hidden/);
});
