import { readFileSync } from 'node:fs';
import { decodeHTML } from 'entities/decode';
import { describe, expect, test } from 'vitest';
import { identifierKindOf } from '../description/identifiers.ts';
import { attribute, nameOf } from '../document/element.ts';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { bodyOf, findingAid, read } from '../testing/documents.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { corpusFiles, sharedPath } from '../testing/shared.ts';
import { countErrors, validate } from '../validation/validator.ts';
import { readBytes } from '../xml/read.ts';
import { writeText } from '../xml/write.ts';
import { FORMATS } from './formats.ts';
import { liveAddress } from './html.ts';
import { listingLabels } from './label-texts.ts';
import { marcXml } from './marc/record.ts';
import { writingPage } from './page/page.ts';
import { publicCopy } from './public-copy.ts';

const webPage = (doc) => complete(writingPage(doc));
const labelsOf = (doc, kind) => complete(listingLabels(doc, kind));
const STAFF = 'audience="internal"';
const shownOn = (page) => decodeHTML(page.slice(page.indexOf('<body')).replace(/<[^>]*>/g, ''));

test.each([
  '<odd><!-- c --><head>Staff only</head><p>Vault</p></odd>',
  '<odd><?pagebreak?><head>Staff only</head><p>Vault</p></odd>',
  '<odd><p>Vault</p><head>Staff only</head></odd>',
  '<odd><head>Staff&#160;only</head><p>Vault</p></odd>',
  '<note label="Staff\n  only"><p>Vault</p></note>',
])('%s is for staff', (body) => {
  expect(publicCopy(read(findingAid(body))).textContent).not.toContain('Vault');
});

describe('a public copy', () => {
  test.each([
    [`<odd><head ${STAFF}>Staff only</head><p>x</p></odd><odd><p>a</p></odd>`, '<odd><p>a</p></odd>'],
    [
      `<descgrp><head>H</head><acqinfo><head>A</head><p ${STAFF}>x</p></acqinfo></descgrp><odd><!--x--><p>a</p></odd>`,
      '<odd><p>a</p></odd>',
    ],
    [
      `<odd id="s" ${STAFF}><p>x</p></odd><odd><p>See <ref target="s">this</ref><ptr target="s"/>.</p></odd>`,
      '<odd><p>See this.</p></odd>',
    ],
    [
      `<odd><table><tgroup cols="2"><tbody><row><entry ${STAFF}>x</entry><entry>a</entry></row></tbody></tgroup></table></odd>`,
      '<odd><table><tgroup cols="2"><tbody><row><entry></entry><entry>a</entry></row></tbody></tgroup></table></odd>',
    ],
    [
      `<dsc><c><did ${STAFF}><unittitle>x</unittitle></did><odd><p>a</p></odd></c></dsc>`,
      '<dsc><c><did><unittitle></unittitle></did><odd><p>a</p></odd></c></dsc>',
    ],
    [
      `<dsc><p>a</p><thead><row><entry>Box</entry></row></thead><c ${STAFF}><did><unittitle>x</unittitle></did></c></dsc>`,
      '<dsc><p>a</p></dsc>',
    ],
    [
      `<daogrp><daoloc label="a" href="a" ${STAFF}/><daoloc label="b" href="b"/><arc from="b" to="a"/></daogrp>`,
      '<daogrp><daoloc label="b" href="b"/></daogrp>',
    ],
  ])('%s', (given, expected) => {
    expect(bodyOf(writeText(publicCopy(read(findingAid(given)))))).toBe(expected);
  });

  test('keeps a staff-only header, and no secret in the DOCTYPE', () => {
    const xml = findingAid(`<odd ${STAFF}><p>&a;<extptr entityref="b"/></p></odd><dao entityref="c"/>`, {
      prolog:
        '<!--secret--><?oxy_comment_start secret?><!DOCTYPE ead [<!ENTITY a "secret"><!ENTITY b SYSTEM "secret.gif" NDATA gif><!ENTITY c SYSTEM "c.gif" NDATA gif>]>',
    }).replace('<eadheader', `$& ${STAFF}`);
    const copy = writeText(publicCopy(read(xml)));
    expect(copy).toContain(`<eadheader ${STAFF}><eadid>t`);
    expect(copy).toContain('[<!ENTITY c SYSTEM "c.gif" NDATA gif>]');
    expect(copy).not.toContain('secret');
  });

  test('of any valid finding aid is valid, and no public format has a staff-only word', () => {
    forRandom(300, (random) => {
      const xml = randomFindingAid(random, { size: 120 }).replace(
        /<(?:\w+:)?(?:p|item|unittitle|persname|head|date|entry)\s+audience ?= ?.internal.\s*>/g,
        '$&secret',
      );
      const doc = read(xml);
      const copy = writeText(publicCopy(doc));
      expect(countErrors(validate(read(copy))), `${xml}\n${copy}`).toBeLessThanOrEqual(countErrors(validate(doc)));
      for (const text of [copy, ...['html', 'marcxml', 'dc'].map((id) => complete(FORMATS[id].write(doc, {})))])
        expect(text.includes('secret'), `${xml}\n${text}`).toBe(false);
    });
  });
});

describe('the page', () => {
  test('punctuates the overview', () => {
    const did =
      '<unittitle label="Title">Papers <unitdate>1932-1970</unitdate> <unitdate type="bulk">1944</unitdate></unittitle><physdesc label="Extent:"><extent>3 boxes</extent> <extent>1 reel</extent></physdesc>';
    expect(shownOn(webPage(read(findingAid('', { did }))))).toContain(
      'Title:Papers, 1932-1970 (bulk 1944)\nExtent:3 boxes; 1 reel',
    );
  });

  test('never pairs the term of one entry with the text of another', () => {
    const body = `<odd><list><defitem><label>A</label><item ${STAFF}>x</item></defitem><defitem><label ${STAFF}>y</label><item>B</item></defitem></list></odd>`;
    expect(shownOn(webPage(read(findingAid(body))))).toContain('A—\n—B');
  });

  test('parts words from the dates and pointers that touch them', () => {
    const body = '<odd><p><extptr href="seal.jpg"/>Slides<date>1900</date>s</p></odd>';
    expect(shownOn(webPage(read(findingAid(body))))).toContain('seal.jpg Slides 1900s');
  });

  test.each([' JaVa\tscript:x()', 'data:text/html,x', 'file:///etc', '\\\\host\\a'])(
    'does not link to %j',
    (address) => {
      expect([liveAddress(address), liveAddress('a/b.pdf?x=1:2')]).toEqual([undefined, 'a/b.pdf?x=1:2']);
    },
  );

  test.skipIf(!corpusFiles().length)('has every public word of each collection in the corpus', () => {
    for (const name of corpusFiles()) {
      const doc = readBytes(readFileSync(sharedPath('corpus', name)));
      const collection = doc.firstChild?.children.find((child) => nameOf(child) === 'archdesc');
      if (!collection) continue;
      const shown = shownOn(webPage(doc));
      const words = new Set(shown.match(/[\p{L}\p{N}]+/gu));
      const missing = [];
      collection.descendants((node) => {
        for (const word of node.text?.match(/[\p{L}\p{N}]+/gu) ?? [])
          if (!words.has(word) && !shown.includes(word)) missing.push(word);
        const hidden =
          attribute(node, 'audience') === 'internal' ||
          (nameOf(node) === 'unitid' && identifierKindOf(node) === 'address');
        const onlyHeading =
          nameOf(node.firstChild ?? node) === 'head' &&
          node.childCount > 1 &&
          node.children.slice(1).every((child) => attribute(child, 'audience') === 'internal');
        return !hidden && !onlyHeading && attribute(node, 'altrender') !== 'nodisplay';
      });
      expect(missing, name).toEqual([]);
    }
  });
});

test.each([
  [
    '<persname source="lcnaf" encodinganalog="600">Roe, A. B. (Ann Beth), 1852-1931--Correspondence</persname>',
    '600 10 $aRoe, A. B.$q(Ann Beth),$d1852-1931$vCorrespondence.',
  ],
  [
    '<subject source="lcsh">Mills--Utah--Provo--History--19th century</subject>',
    '650  0 $aMills$zUtah$zProvo$xHistory$y19th century.',
  ],
  ['<genreform source="aat">Diaries</genreform>', '655  7 $aDiaries.$2aat'],
  [
    '<corpname>United States. Army. Corps of Engineers</corpname>',
    '610 14 $aUnited States.$bArmy.$bCorps of Engineers.',
  ],
  ['<corpname>Hale Co. Dept. of Dyes</corpname>', '610 24 $aHale Co. Dept. of Dyes.'],
  ['<famname>Hale family</famname>', '600 34 $aHale family.'],
  [
    '<corpname role="collector" encodinganalog="710">Hale Mill <subarea>Dye Works</subarea></corpname>',
    '710 2  $aHale Mill.$bDye Works,$ecollector.$4col',
  ],
])('in MARC, %s', (term, expected) => {
  const fields = [
    ...marcXml(read(findingAid(`<controlaccess>${term}</controlaccess>`))).matchAll(
      /<datafield tag="(\d+)" ind1="(.)" ind2="(.)">([^]*?)\s*<\/datafield>/g,
    ),
  ];
  const [, tag, first, second, subfields] = fields.at(-1);
  expect(`${tag} ${first}${second} ${subfields.replace(/\s*<subfield code="(.)">(.*)<\/subfield>/g, '$$$1$2')}`).toBe(
    expected,
  );
});

test('the fixed fields of MARC have their lengths and dates', () => {
  const record = marcXml(
    read(
      findingAid('', {
        did: '<unittitle>The R&amp;D; papers</unittitle><unitdate>1901-1950</unitdate><langmaterial><language langcode="fre"/></langmaterial>',
      }),
    ),
    '2003-05-14',
  );
  expect(record).toContain('<leader>00000npcaa2200000ui 4500</leader>');
  expect(record).toContain(`>030514i19011950xx ${' '.repeat(17)}fre d<`);
  expect(record).toMatch(/tag="245" ind1="0" ind2="4">\s*<subfield code="a">The R&amp;D; papers,/);
});

test('MARC names the creator once, leaves an address bare, and has a title whatever is there', () => {
  const record = marcXml(
    read(
      findingAid(
        '<otherfindaid><p>See https://example.org/a</p></otherfindaid><controlaccess><persname role="donor">Roe, Ann</persname></controlaccess>',
        { did: '<unittitle>:</unittitle><origination><persname>Roe, Ann.</persname></origination>' },
      ).replace(/(?<=<titleproper>)[^<]*/, ';'),
    ),
  );
  expect(record.match(/(?<=code="a">).*(?=<)/g)).toEqual(['Roe, Ann,', 'Untitled.', 'See https://example.org/a']);
});

test('MARC gives a date inside the title once, and the repository without stray commas', () => {
  const did =
    '<unittitle>Papers, <unitdate>1965</unitdate> (inclusive).</unittitle><repository><corpname><subarea>Library</subarea>, Mill Town</corpname></repository>';
  expect(marcXml(read(findingAid('', { did }))).match(/(?<=code=".">).*(?=<)/g)).toEqual([
    'Papers,',
    '1965 (inclusive).',
    'Mill Town',
    'Library',
  ]);
});

test('there is a label for each folder of a range, and one for their box', () => {
  const doc = read(
    findingAid(
      '<dsc><c><did><container type="box">1</container><unittitle>Letters</unittitle></did><c><did><container type="folder">1-2</container><unittitle>Aunt</unittitle></did></c></c></dsc>',
    ),
  );
  expect(
    [...labelsOf(doc, 'box'), ...labelsOf(doc, 'folder')].map(({ place, lines }) => [place, ...lines].join('|')),
  ).toEqual(['Box 1|Letters|Folders 1–2', 'Box 1, Folder 1|Aunt', 'Box 1, Folder 2|Aunt']);
});

test.each([
  ['uma', '<scopecontent><head>Our words</head><p>A</p></scopecontent>', /Scope and content\s*A/i, 'Our words'],
  [
    'harvard',
    '<dsc><c level="series"><did><unittitle>Maps</unittitle></did></c></dsc>',
    /Series: Maps/,
    'Series Series',
  ],
  ['lc', '', /Dates:\s*1901/, 'Papers, 1901Dates'],
])('the page follows what %s says about display', (id, body, wanted, unwanted) => {
  const doc = read(findingAid(body, { did: '<unittitle>Papers</unittitle><unitdate>1901</unitdate>' }));
  const shown = shownOn(complete(writingPage(doc, { display: builtInProfile(id).display })));
  expect(shown).toMatch(wanted);
  expect(shown).not.toContain(unwanted);
});

test.each([
  ['<unitdate>1987-</unitdate>', 'i19879999'],
  ['<unitdate>300 B.C.</unitdate>', 'b        '],
  ['<unitdate>1910-1920 (bulk)</unitdate>', 'k19101920'],
  ['<unitdate normal="1931"/><unitdate datechar="digitized">2019</unitdate>', 'i19311931'],
])('the dates %s are coded “%s”', (did, coded) => {
  expect(/tag="008">.{6}(.{9})/.exec(marcXml(read(findingAid('', { did }))))[1]).toBe(coded);
});

test('a box label lists the folders that it has, and a series that starts again at Box 1 gets its own', () => {
  const file = (folder) =>
    `<c><did><container type="box">1</container><container type="folder">${folder}</container></did></c>`;
  const series = (title, ...folders) =>
    `<c level="series"><did><unittitle>${title}</unittitle></did>${folders.map(file).join('')}</c>`;
  const doc = read(findingAid(`<dsc>${series('Letters', 1, 2, 7)}${series('Deeds', 8)}${series('Maps', 1)}</dsc>`));
  expect(labelsOf(doc, 'box').map(({ lines }) => lines)).toEqual([
    ['Letters; Deeds', 'Folders 1–2, 7–8'],
    ['Maps', 'Folder 1'],
  ]);
});
