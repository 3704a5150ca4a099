import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { withGrammarFixes } from '../testing/at-once.ts';
import { bodyOf, findingAid, read } from '../testing/documents.ts';
import { fixed, fixedAll } from '../testing/fixing.ts';
import { libxml2Fault } from '../testing/libxml2.ts';
import { corpusFiles, sharedPath } from '../testing/shared.ts';
import { validate } from '../validation/validator.ts';
import { writeText } from '../xml/write.ts';
import { repairingOnce } from './safe-fixes.ts';

const did = (title) => `<did><unittitle>${title}</unittitle></did>`;
function expectFixed(given, expected) {
  const result = fixed(findingAid(given));
  expect(bodyOf(result)).toBe(expected);
  expect(validate(read(result))).toEqual([]);
}

test.each([
  ['<odd>Open to <emph>all</emph>.</odd><controlaccess/>', '<odd><p>Open to <emph>all</emph>.</p></odd>'],
  [
    '<bibliography>See <title>Tides</title>.</bibliography>',
    '<bibliography><p>See <title>Tides</title>.</p></bibliography>',
  ],
  [
    '<controlaccess><subject>A</subject>; <subject>B</subject></controlaccess>',
    '<controlaccess><subject>A</subject><!-- ; --><subject>B</subject></controlaccess>',
  ],
  ['<note><head>H</head><p>a</p></note>', '<note><p altrender="head">H</p><p>a</p></note>'],
  ['<odd><p>a</p><head>H</head></odd>', '<odd><head>H</head><p>a</p></odd>'],
  ['<odd><head>H</head></odd>', '<odd><head>H</head><p></p></odd>'],
  ['<odd><p>a<p>b</p>c</p></odd>', '<odd><p>a</p><p>b</p><p>c</p></odd>'],
  [
    '<odd><list>a</list><address>b</address></odd>',
    '<odd><list><item>a</item></list><address><addressline>b</addressline></address></odd>',
  ],
  ['<odd><list><item><p>a</p><p>b</p></item></list></odd>', '<odd><list><item>a<lb/> b</item></list></odd>'],
  [
    '<odd><p><emph>by <persname>Ann</persname></emph></p></odd>',
    '<odd><p><emph>by </emph><persname><emph>Ann</emph></persname></p></odd>',
  ],
  [
    '<odd><p>a <i>b</i><br/><own n="1">c</own></p></odd>',
    '<odd><p>a <emph render="italic">b</emph><lb/><!-- Removed tag own; n: 1 -->c</p></odd>',
  ],
  ['<odd><p>a</p><head>H</head><p>b</p></odd>', '<odd><p>a</p><p altrender="head">H</p><p>b</p></odd>'],
  [
    '<odd><p><last>Roe</last><first>Ann</first>&#146;s</p></odd>',
    '<odd><p><!-- Removed tag last -->Roe <!-- Removed tag first -->Ann’s</p></odd>',
  ],
  [
    '<odd><list><label>A</label><item>a</item><label>B</label><item>b</item></list></odd>',
    '<odd><list><defitem><label>A</label><item>a</item></defitem><defitem><label>B</label><item>b</item></defitem></list></odd>',
  ],
  [
    '<index><name>A</name><ref>1</ref><name>B</name></index>',
    '<index><indexentry><name>A</name><ref>1</ref></indexentry><indexentry><name>B</name></indexentry></index>',
  ],
  [
    `<dsc><c01>${did('A')}</c01><odd><p>Of A</p></odd><head>H</head><c01>${did('B')}</c01></dsc>`,
    `<dsc><c01>${did('A')}<odd><p>Of A</p></odd></c01><c01><head>H</head>${did('B')}</c01></dsc>`,
  ],
  [
    `<dsc><c01 audience="internal">${did('A')}</c01><c02>${did('B')}</c02></dsc>`,
    `<dsc><c01 audience="internal">${did('A')}<c02>${did('B')}</c02></c01></dsc>`,
  ],
  ['<own>Loose words</own>', '<!-- Removed tag own --><odd><p>Loose words</p></odd>'],
  [
    '<odd audience="internal"><p>a</p><acqinfo><p>b</p></acqinfo></odd>',
    '<odd audience="internal"><p>a</p></odd><acqinfo audience="internal"><p>b</p></acqinfo>',
  ],
  [
    '<odd><chronlist><chronitem><date>1</date><event>a</event><event>b</event><date>2</date><event>c</event></chronitem></chronlist></odd>',
    '<odd><chronlist><chronitem><date>1</date><eventgrp><event>a</event><event>b</event></eventgrp></chronitem><chronitem><date>2</date><event>c</event></chronitem></chronlist></odd>',
  ],
  [
    `<dsc><c01>${did('A')}</c01></dsc><c01>${did('B')}</c01>`,
    `<dsc><c01>${did('A')}</c01><c01>${did('B')}</c01></dsc>`,
  ],
  [
    `<dsc><c01><c03>${did('B')}</c03><odd><p>a</p></odd><unittitle>A</unittitle></c01></dsc>`,
    `<dsc><c01>${did('A')}<odd><p>a</p></odd><c02>${did('B')}</c02></c01></dsc>`,
  ],
  [
    '<dsc><c><did><extent>1</extent><odd><p>a</p></odd></did></c></dsc>',
    '<dsc><c><did><physdesc><extent>1</extent></physdesc></did><odd><p>a</p></odd></c></dsc>',
  ],
  [
    `<dsc><c LEVEL="Sub-Series" own="x">${did('A')}</c><c level="box file">${did('B')}</c></dsc>`,
    `<dsc><!-- Removed own: x --><c level="subseries">${did('A')}</c><c level="otherlevel" otherlevel="box_file">${did('B')}</c></dsc>`,
  ],
  [
    '<odd id="A"><p id="A"><ref target="a">x</ref><ref target="z">y</ref></p></odd>',
    '<odd id="A"><p id="A-2"><ref target="A">x</ref><!-- Removed target: z --><ref>y</ref></p></odd>',
  ],
  [
    '<odd><list><item><p audience="internal">a</p></item></list></odd>',
    '<odd><list><item><note audience="internal"><p audience="internal">a</p></note></item></list></odd>',
  ],
  [
    '<odd><address><addressline>a</addressline><head02 audience="internal">b</head02></address></odd>',
    '<odd><address><addressline>a</addressline><!-- Removed tag head02 --><addressline audience="internal">b</addressline></address></odd>',
  ],
  ['<dao ns2:href="a" entityref="gone"/>', '<!-- Removed entityref: gone --><dao href="a"/>'],
  ['<odd><p><date normal="1931-1934">x</date></p></odd>', '<odd><p><date normal="1931/1934">x</date></p></odd>'],
])('%s', expectFixed);

test('words for staff only are never made public to gain validity', () => {
  const xml = findingAid('<odd><p><own audience="internal">secret</own></p></odd>');
  expect(fixed(xml)).toBe(xml);
});

test('past twelve levels, components become unnumbered', () => {
  const names = Array.from({ length: 13 }, (_, index) => `c${String(Math.min(index + 1, 12)).padStart(2, '0')}`);
  const nest = (tags) => `<dsc>${tags.reduceRight((inner, tag) => `<${tag}>${did('A')}${inner}</${tag}>`, '')}</dsc>`;
  expectFixed(nest(names), nest(names.map(() => 'c')));
});

test('only the chosen places are fixed, and other lines stay as they were', () => {
  const doc = read(findingAid("\n <odd>a</odd>\n <odd>b</odd>\n <odd id='x'><p>&#233;</p></odd>"));
  const { pos } = complete(repairingOnce(doc)).changes[1];
  expect(bodyOf(writeText(complete(repairingOnce(doc, new Set([pos]))).doc))).toBe(
    "\n <odd>a</odd>\n <odd>\n  <p>b</p>\n </odd>\n <odd id='x'><p>&#233;</p></odd>",
  );
});

describe('EAD 1.0', () => {
  test.each([
    [
      '<admininfo><acqinfo><p>a</p></acqinfo></admininfo>',
      '<descgrp type="admininfo"><acqinfo><p>a</p></acqinfo></descgrp>',
    ],
    [
      `<dsc><c langmaterial="eng fra" legalstatus="otherlegalstatus" otherlegalstatus="On loan">${did('A')}</c></dsc>`,
      '<dsc><c><did><unittitle>A</unittitle><langmaterial><language langcode="eng">English</language>, <language langcode="fre">French</language></langmaterial></did><accessrestrict><legalstatus>On loan</legalstatus></accessrestrict></c></dsc>',
    ],
    [
      '<dsc><tspec><colspec/></tspec><c01><drow><dentry><container type="othertype" othertype="map drawer">1</container></dentry><dentry><odd><p>a</p></odd></dentry></drow><drow><dentry><unittitle>A</unittitle></dentry></drow></c01></dsc>',
      '<dsc><c01><did><container type="map_drawer">1</container><unittitle>A</unittitle></did><odd><p>a</p></odd></c01></dsc>',
    ],
    [
      '<odd><table orient="land"><tgroup cols="2"><spanspec spanname="s" namest="a" nameend="b"/><tfoot><row><entry spanname="s">F</entry></row></tfoot><tbody><row><entry>B</entry></row></tbody></tgroup></table></odd>',
      '<odd><table><tgroup cols="2"><tbody><row><entry>B</entry></row><row altrender="tfoot"><entry namest="a" nameend="b">F</entry></row></tbody></tgroup></table></odd>',
    ],
    [
      '<odd><p><extref actuate="user" inline="true"><title render="boldquoted">T</title></extref></p></odd>',
      '<odd><p><extref actuate="onrequest"><title render="bolddoublequote">T</title></extref></p></odd>',
    ],
  ])('%s', expectFixed);

  test('the DOCTYPE, the identifier and the revision history follow', () => {
    const prolog =
      '<!DOCTYPE ead PUBLIC "-//SAA//DTD ead.dtd (EAD Version 1.0)//EN" "ead.dtd" [<!ENTITY % tabular "INCLUDE"><!ENTITY a SYSTEM "a.png" NDATA png>]>';
    const result = fixed(
      findingAid('', { prolog }).replace(
        '<eadid>t',
        '<eadid type="SGML catalog">PUBLIC "-//Mill//TEXT (A)//EN" "a.sgm"',
      ),
    );
    expect(result).toContain('Version 2002)//EN" "ead.dtd" [<!-- ENTITY % tabular');
    expect(result).toContain('<eadid publicid="-//Mill//TEXT (A)//EN">PUBLIC');
    expect(result.match(/<change>/g)).toHaveLength(1);
    expect(validate(read(result))).toEqual([]);
  });
});

describe('entities', () => {
  const using = (subset, body) => findingAid(body, { prolog: `<!DOCTYPE ead SYSTEM "ead.dtd" [${subset}]>` });

  test('a sound one stays a reference, and one with faults inside is written out', () => {
    const subset = '<!ENTITY a "Mill"><!ENTITY b "<organization><p>B</p></organization>">';
    expect(bodyOf(fixed(using(subset, '<odd><p>&a; &eacute;</p></odd>&b;')))).toBe(
      '<odd><p>&a; é</p></odd><arrangement><p>B</p></arrangement>',
    );
  });

  test('what a missing file may hold is waited for', () => {
    const xml = using(
      '<!ENTITY a SYSTEM "a.xml"><!ENTITY % more SYSTEM "more.ent">%more;',
      '<odd>&a;</odd><odd><p>&b;</p></odd>',
    );
    expect(fixed(xml)).toBe(xml);
    expect(fixedAll(xml, { to: 'schema' })[0].message).toContain('a.xml');
  });
});

test('UTF-8 under a Latin-1 declaration is read as it was saved', () => {
  const xml = (label) => findingAid('<odd><p>café</p></odd>', { prolog: `<?xml version="1.0" encoding="${label}"?>` });
  expect(fixed(xml('ISO-8859-1'))).toBe(xml('UTF-8'));
});

const CORPUS = corpusFiles().filter((file) => !file.startsWith('ead3'));

test.skipIf(!CORPUS.length)('every finding aid of the corpus becomes valid, and is then left alone', () => {
  for (const name of CORPUS) {
    const bytes = readFileSync(sharedPath('corpus', name));
    if (bytes.length > 300_000) continue;
    for (const result of fixedAll(bytes, { to: 'dtd' })) {
      expect(libxml2Fault(result), name).toBeUndefined();
      const doc = read(result);
      expect(withGrammarFixes(doc) === doc, name).toBe(true);
    }
  }
});
