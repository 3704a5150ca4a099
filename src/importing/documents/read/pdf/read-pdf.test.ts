import { expect, test } from 'vitest';
import { pdfFile, PICTURE, shown, textsOf } from '../../../../testing/source-files.ts';
import { readPdf } from './read-pdf.ts';

const read = (...pages) => readPdf(pdfFile(pages));
const column = (texts, x, top = 700) => texts.map((text, index) => shown(text, x, top - 12 * index)).join('');

test('words are joined, and fonts, links and gaps are read', async () => {
  const source = await read([
    shown('Box 1', 72, 700, 'Bold') +
      'BT /Plain 10 Tf 72 688 Td [(Of) 20 (\\256ce) -280 (copy)] TJ ET\n' +
      shown('Tides', 300, 688, 'Italic') +
      shown('Site', 72, 676) +
      shown('Typed text.  More text   1904', 72, 664, 'Typed'),
    '/Annots [<< /Subtype /Link /Rect [70 674 100 686] /A << /S /URI /URI (https://a.example/) >> >>]',
  ]);
  expect(textsOf(source)).toEqual([
    '*Box 1*',
    'Office copy | _Tides_',
    'Site<https://a.example/>',
    'Typed text. More text | 1904',
  ]);
});

test('columns of text are read in turn, and a table row by row', async () => {
  const names = ['Adams', 'Baker', 'Clark', 'Davis'];
  const topics = ['Ships', 'Tides', 'Tolls', 'Wharves'];
  const title = shown('A title that is long enough to reach across the gap between both of the columns', 72, 720);
  expect(textsOf(await read(title + column(names, 72) + column(topics, 320))).slice(1)).toEqual([...names, ...topics]);
  const twice = column(names, 72) + column(topics, 320) + column(topics, 72, 600) + column(names, 320, 600);
  expect(textsOf(await read(title + twice)).slice(1)).toEqual([...names, ...topics, ...topics, ...names]);
  const table = names.map((name, row) => shown(name, 72, 700 - 12 * row) + shown(topics[row], 320, 700 - 12 * row));
  expect(textsOf(await read(title + table.join('')))[1]).toBe('Adams | Ships');
});

test('the wrapped cells of a ruled table make one row', async () => {
  const rules = '70 686 m 400 686 l S 70 712 m 400 712 l S 100 686 m 100 712 l S\n';
  expect(textsOf(await read(rules + shown('7', 72, 695) + column(['Letters from', 'home'], 104, 701)))).toEqual([
    '7 | Letters from home',
  ]);
});

test('a page is read upright however it is turned', async () => {
  const sideways = `0 1 -1 0 612 0 cm\n${column(['First', 'Second'], 72, 500)}`;
  expect(
    textsOf(await read([sideways, '/Rotate 90'], sideways.replace('First', 'Third').replace('Second', 'Last'))),
  ).toEqual(['First', 'Second', 'Third', 'Last']);
});

test('running headers and page numbers are taken out, and repeated entries are not', async () => {
  const page = (number) =>
    shown('Reed Papers', 72, 760) +
    shown('Box 3', 72, 720) +
    shown('Letters', 72, 696) +
    shown(`- ${number} -`, 300, 30);
  const source = await read(page(1), page(2), page(3));
  expect(textsOf(source)).toEqual(['Box 3', 'Letters', 'Box 3', 'Letters', 'Box 3', 'Letters']);
  expect(source.runningTexts).toEqual(['Reed Papers']);
});

test('what readers do not see is left out with notices', async () => {
  const source = await read([
    `${shown('Kept', 72, 700)}${shown('secret', 72, 600)}70 596 60 14 re f /OC /Off BDC ${shown('secret', 72, 500)} EMC 3 Tr ${shown('secret', 72, 400)}`,
    '/Annots [<< /Subtype /Text /Rect [0 0 9 9] /Contents (secret) >>]',
  ]);
  expect(textsOf(source)).toEqual(['Kept']);
  expect(source.notices.join(' ')).toMatch(/Comments.*Hidden.*blacked out/);
});

test('a scan is refused unless it has been through OCR, and scanned pages are named', async () => {
  await expect(read(PICTURE, PICTURE)).rejects.toThrow(/is a scan/);
  const recognized = `${PICTURE}3 Tr ${shown('The records of the harbor commission fill nine boxes.', 72, 700)}`;
  expect((await read(recognized, PICTURE, PICTURE, '', PICTURE)).notices).toEqual([
    expect.stringMatching(/^Pages 2–3 and 5 are scanned/),
  ]);
});

test('a password is named', async () => {
  const key = `(${'x'.repeat(32)})`;
  const locked = pdfFile([''], `/ID [(a) (a)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`);
  await expect(readPdf(locked)).rejects.toThrow(/password/);
});

test('text that a damaged operation moves by no number is still read as words', async () => {
  const source = await read(`${shown('Box 1', 72, 700)}BT /Bold 100 Td (Letters) Tj ET`);
  expect(textsOf(source)).toEqual(['Box 1', 'Letters']);
});
