// Small files in which one part is used `count` times, by their kind and that part.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { odsFile, openTable, wordParagraph } from './damaged-sources.ts';
import { workbook } from './sheets.ts';
import { openDocumentFile, pdfFile, shown, wordFile } from './source-files.ts';

const LONG = 'Letters of the mill. '.repeat(5000);
const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const times = (count, make) => list(count, make).join('');

/** A page that draws the first of `forms`. In each, `/Next Do` draws the one after it. */
function pdfWithForms(page, forms) {
  const next = (index) => `/XObject << /Next ${100 + index} 0 R >>`;
  const font = '/Font << /Plain << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';
  const objects = forms.map(
    (content, index) =>
      `${100 + index} 0 obj\n<< /Subtype /Form /BBox [0 0 612 792] /Resources << ${font} ${next(index + 1)} >> /Length ${content.length} >>\nstream\n${content}\nendstream\nendobj\n`,
  );
  const plain = strFromU8(pdfFile([page]));
  return strToU8(plain.replace('/Resources <<', `$& ${next(0)}`).replace('trailer', `${objects.join('')}$&`));
}

/** A workbook of `sheets`, with each part in `changes` rewritten or added. */
async function changedWorkbook(sheets, changes) {
  const parts = unzipSync(await workbook(...sheets));
  for (const [name, change] of Object.entries(changes))
    parts[name] = strToU8(change(parts[name] && strFromU8(parts[name])));
  return zipSync(parts);
}

const relationship = (type, target) => () =>
  `<Relationships><Relationship Id="rId1" Type="${RELATIONSHIP}/${type}" Target="${target}"/></Relationships>`;
const wordRow = (merge, text) =>
  `<w:tr><w:tc><w:tcPr><w:vMerge ${merge}/></w:tcPr>${wordParagraph(text)}</w:tc><w:tc>${wordParagraph('Mill')}</w:tc></w:tr>`;
const openCell = (text, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const openRow = (cell) => `<table:table-row>${cell}${openCell('Mill')}</table:table-row>`;
const mergedOpenRows = (count) =>
  openRow(openCell(LONG, `table:number-rows-spanned="${count}"`)) +
  openRow('<table:covered-table-cell/>').repeat(count - 1);
const titled = (count, note) => [['Title', 'Note'], ...list(count, (at) => [`Mill ${at}`, note(at)])];

export const MULTIPLYING_SOURCES = {
  'pdf nested forms': (count) =>
    pdfWithForms(`${shown('Letters', 72, 700)}/Next Do`, [...list(3, () => '/Next Do '.repeat(count)), 'q Q']),
  'pdf form with text': (count) => pdfWithForms('/Next Do '.repeat(count), [shown(LONG.slice(0, 1000), 72, 700)]),
  'docx footnote': (count) =>
    wordFile('<w:p><w:r><w:t>Mill</w:t><w:footnoteReference w:id="1"/></w:r></w:p>'.repeat(count), {
      'footnotes.xml': `<w:footnote w:id="1">${wordParagraph(LONG)}</w:footnote>`,
    }),
  'docx empty footnote': (count) =>
    wordFile('<w:p><w:r><w:t>Mill</w:t><w:footnoteReference w:id="1"/></w:r></w:p>'.repeat(count), {
      'footnotes.xml': `<w:footnote w:id="1">${'<w:p/>'.repeat(20_000)}</w:footnote>`,
    }),
  'docx merged cell': (count) =>
    wordFile(`<w:tbl>${wordRow('w:val="restart"', LONG)}${wordRow('', '').repeat(count - 1)}</w:tbl>`),
  'odt merged cell': (count) => openDocumentFile(`<table:table>${mergedOpenRows(count)}</table:table>`),
  'odt footnote in a repeated cell': (count) => {
    const note = `Mill<text:note><text:note-body><text:p>${LONG}</text:p></text:note-body></text:note>`;
    const row = openRow(openCell(note, `table:number-columns-repeated="${Math.min(count, 64)}"`));
    return openDocumentFile(`<table:table>${row.repeat(Math.ceil(count / 64))}</table:table>`);
  },
  'html merged cell': (count) =>
    strToU8(`<html><table><tr><td rowspan="${count}">${LONG}<td>Mill${'<tr><td>Mill'.repeat(count - 1)}</table>`),
  'ods merged cell': (count) => odsFile(openTable([['Note', 'Title']]) + mergedOpenRows(count)),
  'xlsx merged cell': (count) =>
    workbook({
      rows: titled(count, (at) => (at ? null : LONG)),
      merges: [{ startRow: 1, startCol: 1, endRow: count, endCol: 1 }],
    }),
  'xlsx shared string': (count) =>
    changedWorkbook([{ rows: titled(count, () => '@') }], { 'xl/sharedStrings.xml': (xml) => xml.replace('@', LONG) }),
  'xlsx sheet': (count) =>
    changedWorkbook([{ rows: titled(5000, () => 'Torn') }], {
      'xl/workbook.xml': (xml) =>
        xml.replace(/<sheet [^>]*>/, (sheet) => times(count, (at) => sheet.replace('List', `List ${at}`))),
    }),
  'xlsx picture': (count) =>
    changedWorkbook([{ rows: titled(2, () => 'Torn') }], {
      'xl/worksheets/_rels/sheet1.xml.rels': relationship('drawing', '../drawings/drawing1.xml'),
      'xl/drawings/_rels/drawing1.xml.rels': relationship('image', '../media/image1.png'),
      'xl/drawings/drawing1.xml': () =>
        `<xdr:wsDr>${'<xdr:twoCellAnchor><xdr:pic><xdr:blipFill><a:blip r:embed="rId1"/></xdr:blipFill></xdr:pic></xdr:twoCellAnchor>'.repeat(count)}</xdr:wsDr>`,
      'xl/media/image1.png': () => LONG.repeat(20),
    }),
};
