import { describe, expect, test } from 'vitest';
import { habitsOf } from '../../../boxlist/habits.ts';
import { builtInProfile } from '../../../profiles/built-in.ts';
import { newFindingAid } from '../../../profiles/templates.ts';
import { asBinary, asMarcXml, LEADER, VALE_PAPERS } from '../../../testing/catalog-records.ts';
import { findingAid } from '../../../testing/documents.ts';
import { dice, seeded } from '../../../testing/random.ts';
import { ImportError } from '../../import-error.ts';
import { kindOfSource } from '../../source-kind.ts';
import { readSource } from '../../source.ts';
import { importedRecord } from '../importing.ts';
import { canImport, captionOf } from '../kinds.ts';

const ROE = `${LEADER}\n=001  7\n=100  1\\$aRoe, Ann.\n=245  10$aŁódź & R<D papers,$f1901.\n`;
const MARC_8_LEADER = '=LDR  00000npca 2200000 i 4500';
const titled = (title, leader = LEADER) => `${leader}\n=245  10$a${title}\n`;
const ofType = (type) => titled('Papers', LEADER.replace('npc', `n${type} `));

const recordsIn = async (content, name = 'records.dat', reading = {}) =>
  (await readSource(Buffer.from(content), name, reading)).catalog.records;
const titleIn = async (content, reading) => (await recordsIn(content, 'a.mrc', reading))[0].fields.at(-1);
const inMarc8 = (title) => asBinary(titled(title, MARC_8_LEADER), 'latin1');

const NAMESPACE = 'http://www.loc.gov/MARC21/slim';
const escaped = (xml) => xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

test.each(
  Object.entries({
    '.mrk': ROE,
    '.mrk from Windows': `\uFEFF${ROE.replaceAll('\n', '\r\n')}\r\n`,
    '.mrk in UTF-16': Buffer.from(`\uFEFF${ROE}`, 'utf16le'),
    '.mrk with a wrapped line': ROE.replace(' papers', '\npapers'),
    '.mrc': asBinary(ROE),
    '.mrc whose leader says MARC-8': asBinary(ROE.replace(LEADER, MARC_8_LEADER)),
    '.mrc with lengths in characters': Buffer.from(asBinary(ROE.replace('Roe', 'R?')).toString().replace('R?', 'Roe')),
    'MARCXML without a namespace': asMarcXml(ROE),
    'MARCXML with a prefix': `<m:collection xmlns:m="${NAMESPACE}">${asMarcXml(ROE, 'm:')}</m:collection>`,
    'MARCXML with CDATA': asMarcXml(ROE).replace('&amp; R&lt;D', '<![CDATA[& R<D]]>').replace('ó', '&#xF3;'),
    'OAI-PMH': `<OAI-PMH><record><header status="deleted"/></record><record><metadata>${asMarcXml(ROE)}</metadata></record></OAI-PMH>`,
    'SRU with strings': `<zs:response><zs:record><zs:recordData>${escaped(asMarcXml(ROE))}</zs:recordData></zs:record></zs:response>`,
  }),
)('%s is read, whatever the file is called', async (_, content) => {
  const records = await recordsIn(content, 'export.txt');
  expect(records).toHaveLength(1);
  expect(records[0].fields.slice(1)).toEqual([
    { tag: '001', indicators: '  ', subfields: [['', '7']] },
    { tag: '100', indicators: '1 ', subfields: [['a', 'Roe, Ann.']] },
    {
      tag: '245',
      indicators: '10',
      subfields: [
        ['a', 'Łódź & R<D papers,'],
        ['f', '1901.'],
      ],
    },
  ]);
});

test('a finding aid that quotes a record is no catalog record', () => {
  expect(() => kindOfSource(Buffer.from(findingAid(`<!-- ${asMarcXml(ROE)} -->`)), 'a.xml')).toThrow(/EAD file/);
});

describe('MARC-8', () => {
  test.each([
    ['\xA1\xE2od\xE2z', 'Łódź'],
    ['Vi\xF2\xE3et', 'Việt'],
    ['Stra\xC7e \xC8', 'Straße €'],
    ['H\x1Bb2\x1BsO', 'H₂O'],
    ['\x1B(NmOSKWA\x1B(B 1901', 'Москва 1901'],
    ['\x1B)2\xF9\xEC\xE5\xED\x1B)!E \xE2e', 'שלום é'],
    ['\x1B$1!04!BX\x1B(B', '中文'],
    ['\x88The \x89mill &#x1E9E;', 'The mill ẞ'],
  ])('%j is %s', async (bytes, text) => {
    expect(await titleIn(inMarc8(bytes))).toEqual({ tag: '245', indicators: '10', subfields: [['a', text]] });
  });

  test.each([
    ['Mill \xAF', 'the MARC-8 code AF'],
    ['\x1B(Zabc', 'text in the unknown character set “Z”'],
    ['Mill\x1B', 'a broken escape sequence'],
    ['Caf\xE9', 'an accent without its letter'],
    ['Hel\xE9me', 'an accent on an unlikely character'],
    ['\x1B$1!0', 'the MARC-8 code 21 30'],
  ])('%j is named as %s', async (bytes, named) => {
    expect((await titleIn(inMarc8(bytes))).undecoded).toEqual([named]);
  });

  test('a record that is wrong about its encoding says so, and can be read in another', async () => {
    const [record] = await recordsIn(asBinary(titled('Caf\xE2e'), 'latin1'));
    expect(captionOf(record).title).toBe('Café');
    expect(record.notices.join()).toMatch(/read as MARC-8/);
    expect((await titleIn(asBinary(titled('Caf\xE9'), 'latin1'))).undecoded).toHaveLength(1);
    expect((await titleIn(inMarc8('Caf\xE9'), { encoding: 'windows-1252' })).subfields).toEqual([['a', 'Café']]);
  });
});

test('mnemonics are decoded, and an unknown one is named', async () => {
  const title = '{Lstrok}{acute}od{zacute} {dollar}5 {lcub}x{rcub} {C7}{U+0416} {esc}(NmIR{esc}(B {acute}ø {wool}';
  expect(await titleIn(titled(title))).toMatchObject({
    subfields: [['a', 'Łódź $5 {x} ßЖ Мир ǿ {wool}']],
    undecoded: ['the unknown mnemonic {wool}'],
  });
});

test.each(
  [
    [/This is an authority record/, ofType('z')],
    [/This is a holdings record/, asBinary(ofType('y'))],
    [/This is an authority record/, '=100  1\\$aRoe, Ann\n=670  \\\\$aHer diary'],
    [/This is a UNIMARC record/, `${LEADER}\n=200  1\\$aPapiers`],
    [/holds 2 authority records and 1 holdings record/, ofType('z') + ofType('z') + ofType('x')],
    [/no MARC records/, `<collection xmlns="${NAMESPACE}"/>`],
    [/does not start as MARC records do/, 'Ann Roe papers'],
    [/starts at byte 1, and has 2 whole fields where its directory lists 3/, asBinary(ROE).subarray(0, -9)],
    [/Line 3, “541 0\\\$aSecret”, does not start as a field/, `${titled('Papers')}541  0\\$aSecret`],
    [/<subfield> in line 4 is not closed/, asMarcXml(ROE).replace('Ann.</subfield>', 'Ann.')],
    [/line 5 is not closed. The file is cut short/, asMarcXml(ROE).slice(0, -36)],
  ].map(([message, content]) => ({ message, make: () => content })),
)('a file is refused with $message', async ({ message, make }) => {
  await expect(recordsIn(make(), 'a.mrc')).rejects.toThrow(message);
});

test('a damaged record does not take its neighbors with it', async () => {
  const broken = asBinary(ROE).fill('x', 28, 30);
  const records = await recordsIn(Buffer.concat([asBinary(ROE), Buffer.from('\r\n'), broken, asBinary(ROE)]));
  expect(records.map(canImport)).toEqual([true, false, true]);
  expect(records[1].fault).toBe(`It starts at byte ${broken.length + 3}, and has a broken directory, from entry 1 on.`);
});

test('any damage gives a result or a clear refusal', async () => {
  const profile = builtInProfile('ead2002');
  const style = { habits: habitsOf(newFindingAid(profile), profile), flavour: 'schema', isNew: true };
  const forms = [VALE_PAPERS, asBinary(VALE_PAPERS), inMarc8('\x1B$1!04\x1B(B \xE2e'), asMarcXml(VALE_PAPERS)];
  const signs = [...'\x1B\x1D\x1E\x1F\0\n$={}<>&"/ 09\xE2\xFF'].map((sign) => sign.charCodeAt(0));
  const { seed, numRuns } = seeded(400);
  const { below, pick } = dice(seed);
  const outcomes = new Set();
  for (let run = 0; run < numRuns; run++) {
    const bytes = [...Buffer.from(pick(forms))];
    for (let count = below(6); count >= 0; count--) {
      const added = pick([[], [pick(signs)], [below(256)], bytes.slice(below(bytes.length)).slice(0, 30)]);
      bytes.splice(below(bytes.length), pick([0, 1, 1, 1, 20, 5000]), ...added);
    }
    try {
      const source = await readSource(Uint8Array.from(bytes), 'a.mrc');
      for (const record of source.catalog?.records.filter(canImport) ?? []) {
        const { lines, overview, notes } = importedRecord(record, style, new Map());
        expect(lines).toHaveLength(record.fields.length);
        for (const node of [...overview, ...notes]) node.check();
        outcomes.add('result');
      }
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      expect(error.message).toMatch(/^[A-Z].{20,}\.$/s);
      outcomes.add('refusal');
    }
  }
  expect(outcomes.size).toBe(2);
});
