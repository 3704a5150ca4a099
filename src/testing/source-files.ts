// Small Word, OpenDocument and PDF files, made from their markup.
import { strToU8, zipSync } from 'fflate';

/** The files have a fixed date, so that seeded damage does the same on every run. */
export const zipOf = (files, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), {
    mtime: '2002-12-01',
    ...options,
  });

/** `parts` has the content of other files in `word/`, by name. */
export function wordFile(body, parts = {}) {
  const others = Object.entries(parts).map(([name, content]) => [`word/${name}`, `<root>${content}</root>`]);
  return zipOf({
    'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`,
    ...Object.fromEntries(others),
  });
}

export function openDocumentFile(body, styles = '', pages = '') {
  return zipOf({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:body><office:text>${body}</office:text></office:body></office:document-content>`,
    'styles.xml': `<office:document-styles><office:styles>${styles}</office:styles><office:master-styles>${pages}</office:master-styles></office:document-styles>`,
  });
}

/** The operations that show a text at a place, which is measured from the foot of the page. */
export const shown = (text, x, y, font = 'Plain') => `BT /${font} 10 Tf ${x} ${y} Td (${text}) Tj ET\n`;

export const PICTURE = 'q 612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n';

/** Each page is its operations, or those and more entries of its dictionary. The layer `/Off` is hidden. */
export function pdfFile(pages, trailer = '') {
  const font = (name) => `<< /Type /Font /Subtype /Type1 /BaseFont /${name} >>`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R /OCProperties << /OCGs [3 0 R] /D << /OFF [3 0 R] >> >> >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => `${4 + 2 * index} 0 R`).join(' ')}] >>`,
    '<< /Type /OCG /Name (Staff) >>',
    ...pages.flatMap((page, index) => {
      const [content, entries = ''] = [page].flat();
      const fonts = `/Plain ${font('Helvetica')} /Bold ${font('Helvetica-Bold')} /Italic ${font('Times-Italic')} /Typed ${font('Courier')}`;
      const resources = `/Resources << /Font << ${fonts} >> /Properties << /Off 3 0 R >> >>`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents ${5 + 2 * index} 0 R ${resources} ${entries} >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  return strToU8(`%PDF-1.5\n${body}trailer\n<< /Root 1 0 R ${trailer} >>\n%%EOF\n`);
}

function spanText({ text, isBold, isItalic, href }) {
  const mark = (isBold ? '*' : '') + (isItalic ? '_' : '');
  return `${mark}${text}${mark}${href ? `<${href}>` : ''}`;
}

/** Each line as "marker cell | cell", with *bold*, _italics_ and <links>. */
export const textsOf = ({ lines }) =>
  lines.map(
    ({ marker, cells }) =>
      (marker ? `${marker} ` : '') + cells.map(({ spans }) => spans.map(spanText).join('')).join(' | '),
  );
