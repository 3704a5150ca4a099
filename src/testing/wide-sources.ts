// Sources that repeat one thing `count` times, by their kind and what they repeat.
import { asMarcXml, LEADER } from './catalog-records.ts';
import { htmlTable, odsFile, openTable, wordParagraph, wordTable, xlsFile, xlsRecords } from './damaged-sources.ts';
import { ead3 } from './ead3.ts';
import { workbook } from './sheets.ts';
import { openDocumentFile, pdfFile, shown, wordFile } from './source-files.ts';

const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const times = (count, make) => list(count, make).join('');
const year = (at) => 1000 + (at % 1000);
const long = (count) => [
  ['Box', 'Title', 'Date'],
  ...list(count, (at) => [`${1 + (at >> 4)}`, `Letters ${at}`, `${year(at)}`]),
];
const wide = (count) => [
  ['Title', ...list(count, (at) => `Note ${at}`)],
  ['Letters', ...list(count, (at) => `Torn ${at}`)],
];
const csv = (rows) => rows.map((row) => row.join(',')).join('\n');
const record = (count, field) => `${LEADER}\n=245  10$aPapers\n${times(count, field)}\n`;
const inDid =
  (make, around = (xml) => xml) =>
  (count) =>
    ead3({ did: around(times(count, make)) });
const inBody =
  (make, around = (xml) => xml) =>
  (count) =>
    ead3({ body: around(times(count, make)) });
const single = (at) => `<datesingle standarddate="${year(at)}">${year(at)}</datesingle>`;
const range = (at) => `<daterange><fromdate>${year(at)}</fromdate><todate>2001</todate></daterange>`;
const extent = (at) =>
  `<physdescstructured coverage="whole" physdescstructuredtype="carrier"><quantity>1</quantity><unittype>box ${at}</unittype></physdescstructured>`;

export const WIDE_SOURCES = {
  'csv rows': (count) => csv(long(count)),
  'csv columns': (count) => csv(wide(count)),
  'csv series': (count) => csv([['Series', 'Title'], ...list(count, (at) => [`Series ${at}`, 'Letters'])]),
  'csv parents': (count) =>
    csv([['ID', 'Parent', 'Title'], ...list(count, (at) => [`a${at}`, at ? `a${at - 1}` : '', 'Letters'])]),
  'csv terms': (count) => `Title,Subjects\nLetters,${times(count, (at) => `Mills ${at}|`)}`,
  'csv words': (count) =>
    `Title,Date,Box\n${times(count, () => 'Letters of ')},${times(count, (at) => `${year(at)}; `)},${times(count, (at) => `${at}; `)}`,
  'xlsx rows': (count) => workbook({ rows: long(count) }),
  'xlsx sheets': (count) => workbook(...list(count / 10, (at) => ({ name: `Box ${at}`, rows: long(3) }))),
  'xls rows': (count) => xlsFile(xlsRecords(long(count))),
  'ods rows': (count) => odsFile(openTable(long(count))),
  'ods columns': (count) => odsFile(openTable(wide(count))),
  'txt entries': (count) =>
    `Papers\n\nContainer List\n${times(count, (at) => `Box ${at + 1}\tLetters, ${year(at)}\n`)}`,
  'txt series': (count) =>
    `Papers\n\nContainer List\n${times(count / 2, (at) => `Series ${at + 1}. Mill\nBox 1\tLetters\n`)}`,
  'txt paragraphs': (count) =>
    `Papers\n\nScope and Content\n\n${times(count, (at) => `These are the letters of mill ${at}.\n\n`)}`,
  'txt lines': (count) =>
    `Papers\n\nScope and Content\n\n${times(count, (at) => `and these are the letters that were written at the mill ${at} by the\n`)}`,
  'txt sections': (count) => `Papers\n\n${times(count / 2, (at) => `Scope and Content\n\nLetters of mill ${at}.\n\n`)}`,
  'txt fields': (count) => `Papers\n\n${times(count, (at) => `Creator: Roe, Ann ${at}\n`)}`,
  'txt terms': (count) => `Papers\n\nSubjects\n${times(count, (at) => `Mills ${at}--Ohio\n`)}`,
  'txt words': (count) =>
    `Papers\n\nContainer List\nBox 1\t${times(count, (at) => `Letters, ${year(at)}, `)}\nBox 2\tDeeds`,
  'txt dots': (count) =>
    `Papers\n\nContainer List\nBox 1\tA${'.'.repeat(count * 3)}b${' '.repeat(count * 3)}c${'-'.repeat(count * 3)}d ${'1'.repeat(count * 3)}e`,
  'docx paragraphs': (count) => wordFile(times(count, (at) => wordParagraph(`Box ${at + 1} Letters`))),
  'docx runs': (count) =>
    wordFile(
      `<w:p>${times(count, (at) => `<w:r><w:rPr><w:i w:val="${at % 2}"/></w:rPr><w:t>mill </w:t></w:r>`)}</w:p>`,
    ),
  'docx rows': (count) => wordFile(wordTable(long(count))),
  'docx columns': (count) =>
    wordFile(wordTable(wide(count)).replace('<w:gridCol', `${'<w:gridCol w:w="9"/>'.repeat(count)}$&`)),
  'odt items': (count) =>
    openDocumentFile(
      `<text:list>${times(count, (at) => `<text:list-item><text:p>Mill ${at}</text:p></text:list-item>`)}</text:list>`,
    ),
  'html tables': (count) => `<html>${times(count / 4, () => htmlTable(long(2)))}`,
  'html styles': (count) =>
    `<html><style>${times(count, (at) => `.a${at} { font-weight: bold }`)}</style>${times(count, (at) => `<p class="a${at}">Mill ${at}</p>`)}`,
  'pdf pages': (count) =>
    pdfFile(list(count / 20, (page) => times(20, (at) => shown(`Box ${page + 1} Letters ${at}`, 72, 700 - 14 * at)))),
  'pdf words': (count) =>
    pdfFile([times(count, (at) => shown('mill', 20 + ((at * 37) % 550), 20 + ((at * 0.37) % 750)))]),
  'mrk terms': (count) => record(count, (at) => `=650  \\0$aMills ${at}\n`),
  'mrk notes': (count) => record(count, (at) => `=520  2\\$aLetters ${at}.\n`),
  'mrk extents': (count) => record(count, (at) => `=300  \\\\$a${at}$fboxes\n`),
  'mrk links': (count) => record(count, (at) => `=856  41$uhttps://example.org/${at}\n`),
  'mrk subfields': (count) => record(count, (at) => `${at ? '' : '=650  \\0$aMills'}$xOhio ${at}`),
  'xml names': (count) => asMarcXml(record(count, (at) => `=700  1\\$aRoe, Ann ${at}\n`)),
  'ead3 dates': inDid((at) => `<unitdate>${year(at)}</unitdate>`),
  'ead3 twins': inDid((at) => `<unitdatestructured>${single(at)}</unitdatestructured><unitdate>${year(at)}</unitdate>`),
  'ead3 strangers': inDid(
    (at) => `<unitdatestructured>${range(at)}</unitdatestructured><unitdate>${year(at)}</unitdate>`,
  ),
  'ead3 set': inDid(
    single,
    (xml) => `<unitdate>1901</unitdate><unitdatestructured><dateset>${xml}</dateset></unitdatestructured>`,
  ),
  'ead3 extents': inDid(extent, (xml) => `<physdescset>${xml}</physdescset>`),
  'ead3 languages': inDid(
    () => '<language langcode="eng">English</language>',
    (xml) => `<langmaterial>${xml}</langmaterial>`,
  ),
  'ead3 creators': inDid(
    (at) => `<name><part>Roe ${at}</part></name>`,
    (xml) => `<origination>${xml}</origination>`,
  ),
  'ead3 parts': inBody(
    (at) => `<part>Roe ${at}</part>`,
    (xml) => `<controlaccess><name>${xml}</name></controlaccess>`,
  ),
  'ead3 relations': inBody(
    (at) => `<relation relationtype="cpfrelation"><relationentry>Roe ${at}</relationentry></relation>`,
    (xml) => `<relations>${xml}</relations>`,
  ),
  'ead3 chronology': inBody(
    (at) => `<chronitem>${single(at)}<event>Born</event></chronitem>`,
    (xml) => `<odd><chronlist>${xml}</chronlist></odd>`,
  ),
  'ead3 footnotes': inBody(
    () => 'Mill <footnote><p>Sold</p></footnote>',
    (xml) => `<odd><p>${xml}</p></odd>`,
  ),
  'ead3 strays': inBody((at) => `<p id="a">Mill ${at}</p>`),
  'ead3 components': inBody(
    (at) => `<c><did><unittitle>Mill ${at}</unittitle></did></c>`,
    (xml) => `<dsc>${xml}</dsc>`,
  ),
  'ead3 events': (count) =>
    ead3({
      control: `<maintenancehistory>${times(count, (at) => `<maintenanceevent><eventtype value="revised"/><eventdatetime>${year(at)}</eventdatetime><agenttype value="human"/><agent>Roe</agent></maintenanceevent>`)}</maintenancehistory>`,
    }),
};
