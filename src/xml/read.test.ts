import { expect, test } from 'vitest';
import { findingAid, read } from '../testing/documents.ts';
import { libxml2Text } from '../testing/libxml2.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { readBytes, readText } from './read.ts';
import { Refusal } from './refusal.ts';
import { writeText } from './write.ts';

const refusalOf = (content) => readBytes(typeof content === 'string' ? new TextEncoder().encode(content) : content);

test.each([
  ['', 'empty', /empty/],
  [' \n', 'empty', /empty/],
  ['%PDF-1.7\n', 'not-ead', /PDF/],
  ['PK\x03\x04', 'not-ead', /Word or Excel/],
  ['Box,Folder\n1,2', 'not-ead', /plain text/],
  ['<!doctype html><html><br></html>', 'not-ead', /web page/],
  ['<mods/>', 'not-ead', /MODS record that starts with <mods>/],
  ['<list><ead/></list>', 'wrapped', /has EAD inside/],
  ['<ead xmlns="http://ead3.archivists.org/schema/"/>', 'ead3', /EAD3/],
  ['<ead><control/></ead>', 'ead3', /EAD3/],
  ['<?xml version="1.0" encoding="klingon"?><ead/>', 'malformed', /klingon/],
  [`<ead>${'<a>'.repeat(300)}${'</a>'.repeat(300)}</ead>`, 'limit', /256 levels/],
  ['<!DOCTYPE ead [<!ENTITY a "&b;"><!ENTITY b "&a;">]><ead>&a;</ead>', 'entity', /contains itself/],
])('%j is refused as %s', (content, kind, message) => {
  expect(refusalOf(content)).toMatchObject({ kind, message: expect.stringMatching(message) });
});

test.each([
  ['<ead>\n  <p>Hale & Co</p></ead>', 2, 11, /“&” stands here by itself/],
  ['<ead>\r\n<p>\r\n</ead>', 3, 1, /<\/ead> stands here, but <p> from line 2/],
  ['<ead>\n<p a=b/></ead>', 2, 6, /quotation marks/],
  ['<ead><p>&eacute;</p></ead>', 1, 9, /&eacute;/],
  ['<ead>a\x0Bb</ead>', 1, 7, /control character/],
  ['\n<?xml version="1.0"?><ead/>', 2, 1, /very first thing/],
  ['<ead/>\nmore', 2, 1, /goes on/],
  [Buffer.from('<ead>\nCaf\xE9 noir</ead>', 'latin1'), 2, 4, /not valid UTF-8/],
])('the syntax error in %j is at line %i, column %i', (content, line, column, message) => {
  expect(refusalOf(content)).toMatchObject({
    kind: 'malformed',
    place: { line, column },
    message: expect.stringMatching(message),
  });
});

test('entities that multiply are stopped at the limit', () => {
  const levels = Array.from({ length: 30 }, (_, level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`);
  expect(refusalOf(`<!DOCTYPE ead [<!ENTITY e0 "">${levels.join('')}]><ead a="&e30;"/>`).message).toMatch(
    /entities expand past the limit/,
  );
});

test('entities are read with their markup, and written as references', () => {
  const xml = findingAid('&rights;<odd><p>At &home;</p></odd>', {
    prolog:
      '<!DOCTYPE ead [<!ENTITY % more "<!ENTITY home \'<emph>Mill</emph>\'>">%more;<!ENTITY rights SYSTEM "r.xml">]>',
  });
  const doc = readText(xml, undefined, (file) => file === 'r.xml' && '<userestrict><p>Ask.</p></userestrict>');
  expect(doc.textContent).toContain('Ask.At Mill');
  expect(writeText(doc)).toBe(xml);
});

test('a hard-wrapped paragraph reads as one line', () => {
  expect(read(findingAid('<odd><p>\n  one\n  two  three\n</p></odd>')).textContent).toMatch(/Papersone two {2}three$/);
});

test('randomly damaged text is well-formed exactly when libxml2 says so, and then is kept', () => {
  const junk = [
    '<',
    '>',
    '&',
    '"',
    "'",
    '/',
    ']]>',
    '--',
    '=',
    ' ',
    '?',
    '!',
    '\x01',
    '&#0;',
    '<p>',
    '</p>',
    '',
    '',
    '',
  ];
  forRandom(1500, (dice) => {
    const characters = [
      ...randomFindingAid(dice, { size: 8, flavour: 'dtd' })
        .replace(/^<\?xml.*?\?>/, '')
        .replace(' SYSTEM "ead.dtd"', ''),
    ];
    characters.splice(dice.below(characters.length), dice.below(3), dice.pick(junk));
    const xml = characters.join('');
    const doc = readText(xml);
    // libxml2 complains of a “#” in a file name, though it is no fault of syntax.
    if ((doc instanceof Refusal && doc.kind === 'not-ead') || /SYSTEM '[^']*#/.test(xml)) return;
    // Its versions differ on a DOCTYPE without a space before its name. Fondly takes that, as version 2.9 does.
    if (/<!DOCTYPE\S/.test(xml)) return;
    expect(doc instanceof Refusal, xml).toBe(libxml2Text(xml) === undefined);
    if (!(doc instanceof Refusal)) expect(writeText(doc)).toBe(xml);
  });
});
