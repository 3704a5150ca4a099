import CFB from 'cfb';
import * as fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../testing/random.ts';
import { imported, workbook } from '../../../testing/sheets.ts';
import { countErrors, validate } from '../../../validation/validator.ts';
import { decodeAs } from '../../../xml/encoding.ts';
import { ImportError } from '../../import-error.ts';
import { readSheets } from '../read-sheets.ts';

function encoded(text, encoding) {
  const page = decodeAs(
    encoding,
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    false,
  );
  return Uint8Array.from(text, (character) => page.indexOf(character));
}

describe('encodings', () => {
  test.each([
    ['windows-1252', 'Pièces de théâtre'],
    ['windows-1252', 'Søren Müller – José Muñoz’s £5'],
    ['windows-1252', 'São João, 1º'],
    ['windows-1252', 'Città, Niccolò'],
    ['windows-1250', 'Łódź, księgi'],
    ['windows-1250', 'Dvořák'],
    ['windows-1250', 'Győr'],
    ['windows-1250', 'Čeština, město'],
    ['windows-1250', 'Bucureşti'],
    ['windows-1250', 'Petrović'],
    ['macintosh', 'Résumé'],
    ['macintosh', 'Köln'],
    ['macintosh', 'Ann’s letters'],
    ['macintosh', 'Muñoz'],
    ['macintosh', 'Bücher'],
    ['windows-1251', 'Письма из деревни и другие бумаги семьи'],
  ])('%s: %s', async (encoding, title) => {
    const { sheets, encoding: found } = await readSheets(encoded(`Box,Title\n1,"${title}"`, encoding));
    expect([sheets[0].rows[1][1], found]).toEqual([title, encoding]);
  });

  test('a guess is told, and a choice overrules it', async () => {
    const bytes = encoded('Title\nKoča', 'iso-8859-2');
    expect((await imported(bytes)).notices.join()).toContain('choose another encoding');
    expect(await imported(bytes, { encoding: 'iso-8859-2' })).toMatchObject({ sketch: 'Koča', notices: [] });
  });
});

const cell = (text, attributes = '') => `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells.join('')}</table:table-row>`;
const ODS = zipSync({
  mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
  'content.xml': strToU8(`<office:document-content><office:automatic-styles>
    <style:style style:name="gone"><style:table-properties table:display="false"/></style:style>
    <style:style style:name="b"><style:text-properties fo:font-weight="bold"/></style:style>
    <style:style style:name="i"><style:text-properties fo:font-style="italic"/></style:style>
    </office:automatic-styles><office:body><office:spreadsheet>
    <table:table table:name="Old" table:style-name="gone">${row([cell('Box'), cell('Title')])}${row([cell('9'), cell('secret')])}</table:table>
    <table:table table:name="List"><table:table-column table:number-columns-repeated="3"/><table:table-column table:visibility="collapse"/>
    <table:table-header-rows>${row(['Box', 'Title', 'Date', 'Notes'].map((text) => cell(text)))}</table:table-header-rows>
    ${row(['<table:table-cell/>', cell('Maps', 'table:style-name="b"')])}
    ${row([cell('007', 'office:value="7" table:number-rows-spanned="2"'), cell('On<text:s/><text:span text:style-name="i">Tides</text:span>'), cell('Mar 31', 'office:date-value="1931-03-01"'), cell('secret')])}
    ${row(['<table:covered-table-cell/>', '<table:table-cell><office:annotation><text:p>secret</text:p></office:annotation><text:p>Port</text:p></table:table-cell>'])}
    ${row([cell('8'), cell('Mill')], 'table:visibility="filter"')}
    ${row(['<table:table-cell table:number-columns-repeated="16384"/>'], 'table:number-rows-repeated="1048000"')}
    </table:table></office:spreadsheet></office:body></office:document-content>`),
});

test('an OpenDocument spreadsheet is read as it is shown', async () => {
  const { sketch, publicText, xml } = await imported(ODS);
  expect(sketch).toBe('series Maps (On Tides @007 #1931-03, Port @007, file* Mill @8)');
  expect([publicText.includes('secret'), xml.includes('<emph render="italic">Tides')]).toEqual([false, true]);
});

/** A workbook of Excel 97 with a hidden sheet, and a sheet with a hidden row, a hidden column and the format 000. */
function oldWorkbook() {
  const words = (...numbers) => numbers.flatMap((number) => [number & 255, number >> 8]);
  const record = (id, bytes) => [...words(id, bytes.length), ...bytes];
  const text = (value) => [...words(value.length), 0, ...strToU8(value)];
  const label = (at, column, value) => record(0x204, [...words(at, column, 0), ...text(value)]);
  const part = (...records) => [...record(0x809, words(0x600, 0)), ...records.flat(), ...record(0x0a, [])];
  const header = ['Box', 'Title', 'Notes'].map((value, column) => label(0, column, value));
  const hidden = part(...header, label(1, 1, 'secret'));
  const list = part(
    record(0x7d, words(2, 2, 2000, 0, 1, 0)),
    record(0x208, words(2, 0, 2, 255, 0, 0, 0x20, 0)),
    ...header,
    record(0x27e, words(1, 0, 1, (7 << 2) | 2, 0)),
    label(1, 1, 'Town'),
    label(1, 2, 'secret'),
    label(2, 1, 'Mill'),
  );
  const head = (size) =>
    part(
      record(0x41e, [...words(164), ...text('000')]),
      record(0xe0, words(0, 0, 0, 0, 0)),
      record(0xe0, words(0, 164, 0, 0, 0)),
      record(0x85, [...words(size, 0, 1), 1, 0, 65]),
      record(0x85, [...words(size + hidden.length, 0, 0), 1, 0, 66]),
    );
  return container('Workbook', [...head(head(0).length), ...hidden, ...list]);
}

function container(name, content) {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, name, content);
  return Uint8Array.from(CFB.write(file, { type: 'array' }));
}

test('an older Excel file keeps its formats, and what it hides stays hidden', async () => {
  const { sketch, publicText } = await imported(oldWorkbook());
  expect([sketch, publicText.includes('secret')]).toEqual(['Town @007, file* Mill @007', false]);
});

test.each([
  [container('EncryptedPackage', [1]), /password/],
  [container('WordDocument', [1]), /not a workbook/],
  [zipSync({ 'word/document.xml': strToU8('<a/>') }), /not a workbook/],
  [zipSync({ 'xl/workbook.xml': strToU8('<a') }), /damaged/],
  [strToU8('<html><table>'), /web page/],
])('a file that cannot be read says why: %#', async (bytes, message) => {
  await expect(readSheets(bytes)).rejects.toThrow(message);
});

describe('whatever comes, the result is valid or is an ImportError', () => {
  const survives = async (content, options) => {
    const result = await imported(content, options).catch((error) => {
      if (!(error instanceof ImportError)) throw error;
    });
    if (result) expect(countErrors(validate(result.doc)), result.xml).toBe(0);
  };

  test('tables', async () => {
    const headers =
      'Box,Folder,Folder to,Box/Folder,Title,Item title,Folder title,Date,Start,End,Month,Level,Depth,Series,Subseries,Level 1,Level 2,ID,Parent,Publish,Link,Extent,Notes,Language,Subjects,legacyId,eventDates,ArchivesSpace field code,n_odd,p_odd,type_1,indicator_1,people_agent_header_1,subject_1_term,n_physdesc,rep_file_uri,';
    const texts = [
      '',
      '',
      '1',
      '2',
      '3-Jan',
      'Series 1: A',
      'I. B',
      '  C',
      'Box 2',
      'Total',
      'ditto',
      'no',
      'fonds',
      '3/4/1931',
      '1905-04-14',
      'a|NULL|b',
      'A/1',
      'http://a b',
      '<title>a</title><lb/>',
      '<extref href="%">a',
      '<p></p>',
      '(cont.)',
      '\u0001',
    ];
    const cells = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...texts) }, fc.string()), {
      minLength: 2,
      maxLength: 6,
    });
    const corrections = fc.dictionary(
      fc.constantFrom('1', '2', '3', '4'),
      fc.constantFrom('series', 'subseries', 'component', 'note', 'continuation', 'omitted'),
    );
    const header = fc.array(fc.constantFrom(...headers.split(',')), { minLength: 6, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(
        header,
        fc.array(cells, { maxLength: 8 }),
        corrections,
        fc.boolean(),
        (first, rows, corrections, isNew) =>
          survives([first, ...rows].map((one) => one.join('\t')).join('\n'), { corrections, isNew }),
      ),
      seeded(300),
    );
  });

  test('damaged files', async () => {
    const xlsx = await workbook({
      rows: [
        ['Box', 'Title', 'Date'],
        [1, 'Town', new Date(0)],
      ],
      merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }],
    });
    const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 }))), {
      minLength: 1,
      maxLength: 4,
    });
    const damaged = (bytes, all) => all.reduce((copy, [at, byte]) => copy.with(at % copy.length, byte), bytes);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(xlsx, ODS, oldWorkbook()), changes, fc.boolean(), (file, all, isInside) => {
        if (!isInside || file[0] !== 0x50) return survives(damaged(file, all));
        const parts = Object.entries(unzipSync(file)).map(([name, bytes]) => [
          name,
          /content\.xml|sheet1\.xml/.test(name) ? damaged(bytes, all) : bytes,
        ]);
        return survives(zipSync(Object.fromEntries(parts)));
      }),
      seeded(150),
    );
  });
});

test('a cell whose text is missing from the file gives a notice', async () => {
  const parts = unzipSync(
    await workbook({
      rows: [
        ['Box', 'Title'],
        [1, 'Town'],
        [2, 'Mill'],
      ],
    }),
  );
  const strings = new TextDecoder().decode(parts['xl/sharedStrings.xml']);
  parts['xl/sharedStrings.xml'] = strToU8(strings.replace('<si><t>Mill</t></si>', ''));
  const { sketch, notices } = await imported(zipSync(parts));
  expect(sketch).toBe('Town @1');
  expect(notices).toEqual([expect.stringContaining('“List” are damaged')]);
});
