// Invented files to import: a finding aid as a PDF, and a box list as a workbook.
import writeExcelFile from 'write-excel-file/node';

const KINDS = ['Correspondence', 'Minutes', 'Photographs', 'Reports', 'Clippings', 'Ledgers', 'Speeches'];
const SUBJECTS = [
  'harbor dues',
  'the lighthouse',
  'ferry routes',
  'the strike',
  'dredging',
  'pilots',
  'the fair',
  'tolls',
];
const FOLDERS_IN_BOX = 20;
const ROWS_ON_PAGE = 44;
const PAGES_IN_SERIES = 10;
const ROWS_IN_SERIES = 500;

const folderAt = (index) => ({
  box: String(1 + Math.floor(index / FOLDERS_IN_BOX)),
  folder: String(1 + (index % FOLDERS_IN_BOX)),
  title: `${KINDS[index % KINDS.length]} about ${SUBJECTS[index % SUBJECTS.length]}, part ${index + 1}`,
  date: `${1880 + (index % 90)}-${1885 + (index % 90)}`,
});

const shown = (text, x, y, font = 'Plain') => `BT /${font} 11 Tf ${x} ${y} Td (${text}) Tj ET`;

const FIRST_PAGE = [
  shown('Harbor Commission Records', 230, 700, 'Bold'),
  shown('Scope and Content', 72, 640, 'Bold'),
  shown('The records document the work of an invented harbor commission.', 72, 620),
  shown('Container List', 72, 580, 'Bold'),
];

function listPage(index) {
  const rows = Array.from({ length: ROWS_ON_PAGE }, (_, row) => Object.values(folderAt(index * ROWS_ON_PAGE + row)));
  const rowShown = (cells, y, font) => cells.map((cell, column) => shown(cell, [72, 110, 160, 470][column], y, font));
  return [
    shown('Harbor Commission Records', 72, 756),
    index % PAGES_IN_SERIES ? '' : shown(`Series ${1 + index / PAGES_IN_SERIES}: Office files`, 72, 716, 'Bold'),
    ...rowShown(['Box', 'Folder', 'Title', 'Dates'], 696, 'Bold'),
    ...rows.flatMap((cells, row) => rowShown(cells, 680 - row * 14)),
    shown(`Page ${index + 2}`, 290, 30),
  ];
}

export function generatePdf(pageCount) {
  const pages = [FIRST_PAGE, ...Array.from({ length: pageCount - 1 }, (_, index) => listPage(index))];
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pageCount} /Kids [${pages.map((_, index) => `${5 + 2 * index} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >>',
    ...pages.flatMap((operations, index) => {
      const content = operations.join('\n');
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents ${6 + 2 * index} 0 R /Resources << /Font << /Plain 3 0 R /Bold 4 0 R >> >> >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let pdf = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return `${pdf}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF\n`;
}

export function generateWorkbook(rowCount) {
  const rows = Array.from({ length: rowCount }, (_, index) => [
    `Office files ${1 + Math.floor(index / ROWS_IN_SERIES)}`,
    ...Object.values(folderAt(index)),
  ]);
  return writeExcelFile([['Series', 'Box', 'Folder', 'Title', 'Dates'], ...rows]).toBuffer();
}
