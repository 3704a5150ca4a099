import { strFromU8, strToU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dice } from '../../../testing/random.ts';
import { openDocumentFile, pdfFile, shown, textsOf, wordFile, zipOf } from '../../../testing/source-files.ts';
import { ImportError } from '../../import-error.ts';
import { readDocument, readPasted } from './read-document.ts';

const HTML = `<style>.staff { display: none } p.Title { font-weight: bold }</style>
  <p class=Title>Reed Papers</p><p class=staff>secret</p>
  <p><span style="mso-list:Ignore">1.</span>Letters<span style="mso-tab-count:1"> </span>1904<del>secret</del></p>
  <ol start=3><li><a href="javascript:x()">A</a> <i>Tides</i></ol>
  <table><tr><td rowspan=2>1<td>A<tr><td>B<tr hidden><td>secret</table>`;

test('pasted HTML keeps its form and loses what is hidden', async () => {
  const source = await readPasted({ text: 'secret', html: HTML });
  expect(textsOf(source)).toEqual(['*Reed Papers*', '1. Letters | 1904', '3. A _Tides_', '1 | A', '1 | B']);
  await expect(readPasted({ text: 'secret', html: '<p hidden>secret</p>' })).rejects.toThrow(/no text/);
});

test('typed text has columns and wrapped lines', async () => {
  const text =
    'The papers were given to the library by the family, who kept them in\nan attic.\n\n  1\tLetters    1904\n';
  const source = await readDocument(strToU8(text));
  expect(textsOf(source)[2]).toBe('1 | Letters | 1904');
  expect(source).toMatchObject({ isWrapped: true, lines: [{ isFull: true }, {}, { followsGap: true }] });
});

test('text is read in the encoding that is chosen', async () => {
  expect(textsOf(await readDocument(Uint8Array.of(0xa3, 0xf3, 0x64, 0x9f), { encoding: 'windows-1250' }))).toEqual([
    'Łódź',
  ]);
});

const SAMPLES = [
  wordFile(
    '<w:p><w:pPr><w:pStyle w:val="A"/><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr></w:pPr><w:r><w:t>a</w:t><w:tab/><w:sym w:char="F0B7"/></w:r></w:p>' +
      '<w:tbl><w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/><w:vMerge/></w:tcPr><w:p><w:r><w:t>b</w:t></w:r></w:p></w:tc></w:tr></w:tbl>',
    {
      'styles.xml': '<w:style w:styleId="A"><w:basedOn w:val="A"/></w:style>',
      'numbering.xml':
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
    },
  ),
  openDocumentFile(
    '<text:list><text:list-item text:start-value="2"><text:h text:outline-level="1">a<text:s text:c="3"/></text:h></text:list-item></text:list>' +
      '<table:table><table:table-row><table:table-cell table:number-columns-repeated="2"><text:p>b</text:p></table:table-cell></table:table-row></table:table>',
  ),
  pdfFile([`${shown('Box 1', 72, 700)}${shown('Letters', 200, 700, 'Bold')}1 0 0 1 5 5 cm 70 596 60 14 re f`]),
  strToU8(HTML),
];

test('a damaged file gives lines or an ImportError', async () => {
  const { pick, below } = dice(Number(process.env.FONDLY_SEED ?? 2002));
  const damage = (text) => {
    const at = below(text.length);
    const renumbered = text.replace(/\d+/g, (digits) =>
      below(12) ? digits : pick(['-1', '0', '0.5', '999999999', '']),
    );
    return pick([
      renumbered,
      text.slice(0, at),
      text.slice(0, at) + pick(['', '<', '"', '(', '\0']) + text.slice(at + below(30)),
    ]);
  };
  for (let run = 0; run < 400 * Number(process.env.FONDLY_RUNS ?? 1); run++) {
    const sample = pick(SAMPLES);
    const parts = sample[1] === 0x4b && below(4) ? Object.entries(unzipSync(sample)) : undefined;
    const bytes = parts
      ? zipOf(
          Object.fromEntries(
            parts.map(([name, part]) => [name, name === 'mimetype' ? strFromU8(part) : damage(strFromU8(part))]),
          ),
        )
      : strToU8(damage(strFromU8(sample, true)), true);
    const result = await readDocument(bytes).catch((error) => error);
    if (result instanceof ImportError) continue;
    if (result instanceof Error) throw result;
    expect(result.lines.every(({ cells }) => cells.length && cells.every(({ left }) => Number.isFinite(left)))).toBe(
      true,
    );
  }
});
