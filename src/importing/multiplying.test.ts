import { expect, test } from 'vitest';
import { MULTIPLYING_SOURCES } from '../testing/multiplying-sources.ts';
import { readSource } from './source.ts';

const read = async (name, count) => readSource(await MULTIPLYING_SOURCES[name](count), `list.${name.split(' ')[0]}`);

const REPEATED_TEXT = /footnotes or merged cells past the limit/;
const LONG_CELLS = /cells of this workbook hold more than/;

test.each([
  ['pdf nested forms', /repeats its drawings too often/],
  ['pdf form with text', /page of this PDF has more than the limit/],
  ['docx footnote', REPEATED_TEXT],
  ['docx merged cell', REPEATED_TEXT],
  ['odt merged cell', REPEATED_TEXT],
  ['odt footnote in a repeated cell', REPEATED_TEXT],
  ['html merged cell', REPEATED_TEXT],
  ['ods merged cell', LONG_CELLS],
  ['xlsx merged cell', LONG_CELLS],
  ['xlsx shared string', LONG_CELLS],
  ['xlsx picture', /uses its pictures, charts or comments so often/],
])('a part is read when used twice, and refused when used thousands of times: %s', async (name, refusal) => {
  await expect(read(name, 5000)).rejects.toThrow(refusal);
  await expect(read(name, 2)).resolves.toBeDefined();
});

test('a footnote of many empty paragraphs is read once, however often it is used', async () => {
  expect((await read('docx empty footnote', 5000)).document.lines).toHaveLength(5000);
});

test('a workbook in which several sheets are one part is refused', async () => {
  await expect(read('xlsx sheet', 5000)).rejects.toThrow(/damaged/);
  expect((await read('xlsx sheet', 1)).workbook.sheets).toHaveLength(1);
});
