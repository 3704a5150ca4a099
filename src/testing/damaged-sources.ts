// Small files of every kind that Fondly imports, and seeded damage to them that reaches their inner formats.
import { existsSync, readFileSync } from 'node:fs';
import CFB from 'cfb';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { outcomesOf } from './any-source.ts';
import { asBinary, asMarcXml, VALE_PAPERS } from './catalog-records.ts';
import { drawEad3, ead3, hasEad3Grammar, pathsIn, readEad3Grammar } from './ead3.ts';
import { libxml2Fault, libxml2Text } from './libxml2.ts';
import { dice } from './random.ts';
import { hasShared, sharedPath } from './shared.ts';
import { workbook } from './sheets.ts';
import { openDocumentFile, pdfFile, shown, wordFile, zipOf } from './source-files.ts';

const ROWS = [
  ['Series', 'Box', 'Folder', 'Title', 'Date', 'Level', 'Link', 'Notes'],
  ['Series 1: Mill', '1', '1-3', 'Letters', '1901-1910', 'file', 'https://example.org/1', 'Torn'],
  ['', '1', '4', 'Deeds', '3/4/1931', 'item', '', ''],
  ['Series 2: Farm', '2-3', '1', 'Maps', 'circa 1920', '2', '', '2 items'],
];
const PROSE = [
  'Guide to the Ida Vale Papers',
  'Collection number: MS 608',
  'Dates: 1901-1950',
  'Extent: 3 linear feet (6 boxes)',
  'Scope and Content',
  'Letters and diaries of a teacher, 1901-1950.',
  'Subjects',
  'Teachers--Ohio',
  'Container List',
  'Series 1. Letters, 1901-1910',
  'Box 1',
  'Folder 1-3\tHome, 1901',
  'Folder 4\tSchool, undated',
];

const each = (list, make) => list.map(make).join('');
export const wordParagraph = (text, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr><w:r><w:t>${text}</w:t></w:r></w:p>`;

export const odsFile = (rows, styles = '') =>
  zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content>${styles}<table:table table:name="List">${rows}</table:table></office:document-content>`,
  });

export const openTable = (rows, onRow = '', onCell = '') =>
  each(
    rows,
    (row) =>
      `<table:table-row${onRow}>${each(row, (text) => `<table:table-cell${onCell}><text:p>${text}</text:p></table:table-cell>`)}</table:table-row>`,
  );

export const wordTable = (rows, properties = '') =>
  `<w:tbl><w:tblGrid><w:gridCol w:w="900"/></w:tblGrid>${each(rows, (row) => `<w:tr>${each(row, (text) => `<w:tc><w:tcPr>${properties}</w:tcPr>${wordParagraph(text)}</w:tc>`)}</w:tr>`)}</w:tbl>`;

export const htmlTable = (rows, onCell = '') =>
  `<table>${each(rows, (row) => `<tr>${each(row, (text) => `<td${onCell}>${text}</td>`)}</tr>`)}</table>`;

/** The records of an Excel 97 workbook with one sheet. */
export function xlsRecords(rows) {
  const words = (...numbers) => numbers.flatMap((number) => [number & 255, number >> 8]);
  const record = (id, bytes = []) => [...words(id, bytes.length), ...bytes];
  const start = (type) => record(0x809, words(0x600, type, 0, 0, 0, 0, 0, 0));
  const head = (size) => [
    ...start(5),
    ...record(0x31, words(200, 0, 0, 400, 0, 0, 0, 0)),
    ...record(0xe0, words(0, 14, 0, 0, 0, 0, 0, 0, 0, 0)),
    ...record(0x85, [...words(size, 0, 0), 1, 0, 65]),
    ...record(0x0a),
  ];
  const cells = rows.flatMap((row, at) =>
    row.flatMap((text, column) => record(0x204, [...words(at, column, 0, text.length), 0, ...strToU8(text)])),
  );
  const others = [record(0x27e, words(2, 4, 0, 4002, 0)), record(0xe5, words(1, 1, 2, 0, 0))].flat();
  return Uint8Array.from([...head(head(0).length), ...start(16), ...cells, ...others, ...record(0x0a)]);
}

export function xlsFile(records) {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, 'Workbook', [...records]);
  return Uint8Array.from(CFB.write(file, { type: 'array' }));
}

const LISTED = '<w:pStyle w:val="1"/><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr><w:ind w:left="720"/>';
const WORD = wordFile(
  each(PROSE, (text, at) => wordParagraph(text, at % 5 === 4 ? LISTED : '')) +
    '<w:p><w:r><w:t>Wills</w:t><w:sym w:char="41"/><w:footnoteReference w:id="1"/></w:r><w:fldSimple w:instr="HYPERLINK https://example.org/"><w:r><w:rPr><w:sz w:val="20"/><w:i/></w:rPr><w:t>Site</w:t></w:r></w:fldSimple></w:p>' +
    wordTable(ROWS, '<w:gridSpan w:val="1"/>'),
  {
    'styles.xml':
      '<w:style w:styleId="1"><w:basedOn w:val="2"/><w:pPr><w:outlineLvl w:val="1"/></w:pPr></w:style><w:style w:styleId="2"><w:basedOn w:val="1"/></w:style>',
    'numbering.xml':
      '<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>',
    'footnotes.xml': `<w:footnote w:id="1">${wordParagraph('A copy.')}</w:footnote>`,
  },
);
const SPANS = ' table:number-columns-repeated="1" table:number-rows-spanned="1" table:style-name="1"';
const OPEN_STYLES =
  '<style:style style:family="paragraph" style:name="1" style:parent-style-name="2"><style:paragraph-properties fo:margin-left="1cm"/><style:text-properties fo:font-size="120%"/></style:style><style:style style:family="paragraph" style:name="2" style:parent-style-name="1"/>';
const ODT = openDocumentFile(
  each(PROSE, (text, at) =>
    at % 4 ? `<text:p text:style-name="1">${text}</text:p>` : `<text:h text:outline-level="1">${text}</text:h>`,
  ) +
    '<text:list><text:list-item text:start-value="2"><text:p>Wills<text:s text:c="3"/>1920</text:p></text:list-item></text:list>' +
    `<table:table>${openTable(ROWS, '', SPANS)}</table:table>`,
  OPEN_STYLES,
);
const HTML = `<html><style>.a { margin-left: 20px; font-size: 120% }</style><body>${each(PROSE, (text, at) => (at % 4 ? `<p class="a">${text}</p>` : `<h2>${text}</h2>`))}<ol start="2" type="I"><li><a href="https://example.org/a">Wills</a></li></ol>${htmlTable(ROWS, ' colspan="1" rowspan="1"')}</body></html>`;
const PDF = pdfFile([
  each(PROSE, (text, at) => shown(text, 72, 700 - 14 * at, at % 4 ? 'Plain' : 'Bold')),
  `${each(ROWS, (row, at) => each(row.slice(1, 5), (text, column) => shown(text, 72 + 90 * column, 700 - 14 * at)))}1 0 0 1 0 0 cm 70 696 m 500 696 l S`,
]);

/** The sample, or now and then one of the real files that are at hand. */
function orReal({ chance, pick }, sample, ...paths) {
  const path = sharedPath(pick(paths));
  return chance(0.1) && existsSync(path) ? readFileSync(path) : sample;
}

let ead3Grammar;
function someEad3(random) {
  if (!hasEad3Grammar) return ead3({ body: '<dsc><c><did><unitdate normal="1901">1901</unitdate></did></c></dsc>' });
  ead3Grammar ??= readEad3Grammar();
  ead3Grammar.paths ??= [...pathsIn(ead3Grammar).values()];
  return drawEad3(ead3Grammar, random.pick(ead3Grammar.paths), random, { depth: 2, internalShare: 0.05 }).xml;
}

const SAMPLES = {
  csv: () => each(ROWS, (row) => `${row.join(',')}\n`),
  txt: () => PROSE.join('\n'),
  xlsx: () =>
    workbook({
      rows: [...ROWS, ['', 4, 1.5, 'Wills', new Date(0)]],
      merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }],
      columns: [{ width: 20 }],
      cells: { '1,3': { style: { font: { italic: true }, alignment: { indent: 1 }, numFmt: '000' } } },
    }),
  xls: (random) => xlsFile(random.chance(0.7) ? damagedBytes(xlsRecords(ROWS), random) : xlsRecords(ROWS)),
  ods: () =>
    odsFile(
      `<table:table-column table:number-columns-repeated="8"/>${openTable(ROWS, ' table:number-rows-repeated="1"', SPANS)}`,
      OPEN_STYLES,
    ),
  docx: (random) => orReal(random, WORD, 'documents/northpark-sample-table.docx'),
  odt: () => ODT,
  html: () => HTML,
  pdf: (random) => orReal(random, PDF, 'documents/siue-kamp.pdf', 'documents/vanderbilt-burnsnellie.pdf'),
  xml: () => `<collection xmlns="http://www.loc.gov/MARC21/slim">${asMarcXml(VALE_PAPERS)}</collection>`,
  mrc: (random) =>
    asBinary(
      random.chance(0.7)
        ? `${VALE_PAPERS.slice(0, 31)}${damagedText(VALE_PAPERS.slice(31), random).replace(/\n(?!=\d{3})/g, ' ')}`
        : VALE_PAPERS,
    ),
  mrk: () => VALE_PAPERS,
  ead3: someEad3,
};

export const KINDS = Object.keys(SAMPLES);

const NUMBERS = [
  '-1',
  '0',
  '0.5',
  '',
  '64',
  '999',
  '65536',
  '1048576',
  '999999999',
  '4294967296',
  '1e308',
  '-1e308',
  '9'.repeat(400),
];
const STRAYS = [
  '',
  '<',
  '>',
  '"',
  '&',
  '(',
  '\\',
  '$',
  '%',
  '[',
  '\0',
  '\x01',
  '\x0B',
  '\n',
  '\t',
  '--',
  ']]>',
  '&#0;',
  '&#1;',
  '&#xD800;',
  '&#xFFFE;',
  '\xEF\xBF\xBF',
  '\xFF',
];
const NAMES = ['constructor', '__proto__', 'toString', 'length'];

/** Changes one of the matches of `pattern`. */
function atOne(text, pattern, { pick }, change) {
  const match = pick([...text.matchAll(pattern)]);
  return match ? text.slice(0, match.index) + change(...match) + text.slice(match.index + match[0].length) : text;
}

const ELEMENT = /(<([\w:]+)(?: [^<>]*)?(?<!\/)>)[^<]*(?:<(?!\/?\2[ >])[^<]*){0,12}?(<\/\2>)/g;

/** A text, in which each character stands for a byte, with a few faults. */
export function damagedText(whole, random) {
  const { below, pick, chance } = random;
  const words = whole.match(/[A-Za-z]+/g) ?? [''];
  const changes = [
    (text) => atOne(text, /\d+/g, random, () => pick(NUMBERS)),
    (text) => atOne(text, /(?<=="[A-Z]?)\d+/g, random, () => pick(NUMBERS)),
    (text) => text.replace(/\d+/g, (digits) => (chance(0.05) ? pick(NUMBERS) : digits)),
    (text) => atOne(text, /[A-Za-z]+/g, random, () => pick(chance(0.5) ? NAMES : words)),
    (text) => atOne(text, /(?<==")[^"]*(?=")|(?<=>)[^<]+/g, random, () => pick(pick([NAMES, STRAYS, NUMBERS]))),
    (text) => atOne(text, /\W/g, random, (sign) => pick([sign, '']) + pick(STRAYS).repeat(pick([1, 1, 300]))),
    (text) => atOne(text, ELEMENT, random, (all) => all.repeat(pick([0, 2, 40]))),
    (text) => atOne(text, ELEMENT, random, (all) => all + (pick(text.match(ELEMENT)) ?? '')),
    (text) =>
      atOne(text, ELEMENT, random, (all, start, _, end) => {
        const depth = pick([1, 20, 200, 6000]);
        return start.repeat(depth) + all + end.repeat(depth);
      }),
    (text) => atOne(text, /[^\n]{1,200}\n/g, random, (line) => line.repeat(pick([0, 2, 40]))),
    (text) => {
      const at = below(text.length);
      return text.slice(0, at) + (chance(0.2) ? '' : text.slice(at + below(40)));
    },
  ];
  let text = whole;
  for (let count = 1 + below(3); count > 0 && text.length < 100_000; count--) text = pick(changes)(text);
  return text;
}

function damagedBytes(bytes, { below, pick }) {
  const copy = Uint8Array.from(bytes);
  for (let count = 1 + below(4); count > 0; count--) {
    const at = pick([below(copy.length), below(copy.length), below(80), copy.length - below(200)]);
    copy.fill(pick([0, 1, 2, 0x7f, 0xff, below(256)]), at, at + pick([1, 1, 2, 4]));
  }
  return copy;
}

const damagedAsText = (bytes, random) => strToU8(damagedText(strFromU8(bytes, true), random), true);

function damagedInside(zip, random) {
  const parts = unzipSync(zip);
  const names = Object.keys(parts);
  const main = names.find((name) => /(document|content|sheet1)\.xml$/.test(name));
  const name = random.chance(0.6) ? main : random.pick(names);
  if (random.chance(0.03)) delete parts[name];
  else parts[name] = damagedAsText(parts[name], random);
  return zipSync(parts, { mtime: '2002-12-01', level: 1 });
}

/** The damaged file that a seed stands for. */
export async function damagedSource(kind, seed) {
  const random = dice(seed);
  const sample = await SAMPLES[kind](random);
  const bytes = typeof sample === 'string' ? strToU8(sample) : sample;
  if (kind === 'xls' || kind === 'mrc') return random.chance(0.4) ? damagedBytes(bytes, random) : bytes;
  if (random.chance(0.1)) return damagedBytes(bytes, random);
  return /^(xlsx|ods|docx|odt)$/.test(kind) ? damagedInside(bytes, random) : damagedAsText(bytes, random);
}

/** What is wrong with the outcomes of a file: a finding aid that is not valid, or a refusal that is not clear. */
export async function faultsOf(kind, content, profileId = undefined) {
  return (await outcomesOf(kind, content, profileId)).flatMap(({ xml, refusal }) => {
    if (xml === undefined)
      return /undefined|NaN|\[object|is not a function|Cannot read prop|call stack|^$/.test(refusal) ? refusal : [];
    if (hasShared) return libxml2Fault(xml) ?? [];
    return libxml2Text(xml) === undefined ? 'The result is not well-formed.' : [];
  });
}
