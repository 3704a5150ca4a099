import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { transform } from '../../cleanup/pipeline.ts';
import { complete } from '../../document/large/work.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { publicCopy } from '../../publish/public-copy.ts';
import { withGrammarFixes } from '../../testing/at-once.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { randomDescription } from '../../testing/random-description.ts';
import { forRandom, randomFindingAid } from '../../testing/random.ts';
import { hasShared, sharedPath } from '../../testing/shared.ts';
import { readBytes } from '../../xml/read.ts';
import { writeText } from '../../xml/write.ts';
import { fixing } from '../fixing.ts';
import { withDestination } from '../profile/pairing.ts';
import { questionOf } from '../questions.ts';
import { countErrors, validate } from '../validator.ts';
import { amountIn } from './amounts.ts';

const SPACE = builtInProfile('archivesspace');
const READY =
  '<unittitle>Papers</unittitle><unitid>MS 1</unitid><unitdate>1901</unitdate><physdesc><extent>3 feet</extent></physdesc>';
const accepted = (doc, profile = SPACE) =>
  transform(doc, { profile, acceptProposals: true, apply: [] }, () => undefined);
const compact = (doc) => writeText(doc).replace(/>\s*\n\s*</g, '><');
const rulesOf = (doc, profile = SPACE) => validate(read(writeText(doc)), profile).map(({ rule }) => rule);

test.each([
  ['1,200 items', '1200 items'],
  ['ca. 3 feet', '3 feet'],
  ['7,7 Meter', '7.7 Meter'],
  ['Approximately 113,000 photographs and 96 volumes', '113000 photographs'],
  ['Total Boxes: 7 (incl. 3 oversize boxes)', '7 boxes'],
  ['1938-1985 4.87 cubic feet', '4.87 cubic feet'],
  ['several boxes', undefined],
])('the amount in “%s” is %s', (text, amount) => {
  expect(amountIn(text)).toBe(amount);
});

test('a tag that a guideline and a destination both ask for is given once', () => {
  const doc = read(findingAid('', { did: `${READY}<origination>Hale Mill Company</origination>` }));
  const tagged = accepted(doc, withDestination(builtInProfile('uma'), SPACE));
  expect(writeText(tagged)).toMatch(/<origination[^>]*><corpname[^>]*>Hale Mill Company<\/corpname><\/origination>/);
});

const file = (did, rest = '') => `<c level="file"><did><unittitle>A</unittitle>${did}</did>${rest}</c>`;

test.each([
  [
    '<dsc><c><did><unittitle>A</unittitle></did><c><did><unittitle>B</unittitle></did><c><did><unittitle>C</unittitle></did></c></c></c></dsc>',
    /"series".*"subseries".*"file"/,
  ],
  ['<dsc><c level="file"><did><physdesc>3 maps</physdesc></did></c></dsc>', /<unittitle>3 maps/],
  [`<dsc>${file('<dao href="a.jpg"/>')}</dsc>`, /<dao href="a.jpg" title="A"/],
  ['<odd><head>Closed until 2040</head><p/></odd>', /<odd><p>Closed until 2040/],
  ['<odd><list><defitem><label>A</label><item>B</item></defitem></list></odd>', /<item>A: B/],
  ['<odd><list><item>A<list><item>B</item></list></item></list></odd>', /<item>A<\/item><item>– B/],
  [
    '<index><indexentry><namegrp><name>A</name><name>B</name></namegrp><ref>1</ref></indexentry></index>',
    /A<\/name><ref>1.*B<\/name><ref>1/,
  ],
  [
    '<acqinfo><p>Gift.</p><p audience="internal">Paid.</p></acqinfo>',
    /Gift.<\/p><\/acqinfo><odd audience="internal"><p>Paid/,
  ],
  ['<acqinfo><p audience="internal">Paid.</p></acqinfo>', /<acqinfo audience="internal">/],
  ['<odd audience="internal"><odd><p>Paid.</p></odd></odd>', /<odd audience="internal"><odd audience="internal">/],
  [
    `<dsc>${file('<container id="b" type="box">1</container>')}${file('<container parent="b" type="folder">2</container>')}</dsc>`,
    /"box">1<\/container><container type="folder">2/,
  ],
])('the proposals for %s leave nothing for ArchivesSpace to refuse, drop or publish', (body, result) => {
  const doc = accepted(read(findingAid(body, { did: READY })));
  expect(compact(doc)).toMatch(result);
  expect(rulesOf(doc)).toEqual([]);
});

test('box numbers that start again are made distinct', () => {
  const series = (...boxes) =>
    `<c level="series"><did><unittitle>S</unittitle></did>${boxes.map((box) => file(`<container type="box">${box}</container>`)).join('')}</c>`;
  const doc = accepted(read(findingAid(`<dsc>${series(1, 2)}${series(1)}</dsc>`, { did: READY })));
  expect(compact(doc).match(/(?<="box">)[^<]*/g)).toEqual(['1', '2', 'S2 1']);
});

describe('a guideline with a destination', () => {
  const both = withDestination(builtInProfile('buffalo'), SPACE);

  test('has the rules of both, and says where the destination wins', () => {
    const rules = rulesOf(read(findingAid('', { did: '<unittitle>A</unittitle><unitdate>1901</unitdate>' })), both);
    expect(rules).toEqual(expect.arrayContaining(['buffalo/abstract', 'archivesspace/extent']));
    expect(rules).not.toEqual(expect.arrayContaining(['buffalo/doctype']));
    expect(rules).not.toContain('buffalo/date-in-title');
    expect(both.export.flavour).toBe('schema');
    expect(both.pair.conflicts).toEqual(
      ['DOCTYPE', 'dates', 'box and folder'].map((words) => expect.stringContaining(words)),
    );
  });

  test('is the destination alone if the guideline is only EAD', () => {
    expect(withDestination(builtInProfile('ead2002'), SPACE)).toBe(SPACE);
  });
});

test('a group for staff that has only paragraphs is not left behind empty', () => {
  const result = accepted(read(findingAid('<descgrp audience="internal"><p>Vault</p></descgrp>', { did: READY })));
  expect(countErrors(validate(result))).toBe(0);
  expect([result, publicCopy(result)].map((doc) => doc.textContent.includes('Vault'))).toEqual([true, false]);
});

test('each question can be answered with one value', () => {
  const body = '<dsc><c id="é"><did><unittitle>A</unittitle></did></c></dsc>';
  const doc = read(findingAid(body, { did: '<unittitle/><physdesc><extent>some</extent></physdesc>' }));
  const answers = {
    title: 'Papers',
    identifier: 'MS 1',
    date: '1901',
    'extent-form': '3 feet',
    'component-id': 'e',
    'component-level': 'file',
  };
  const given = validate(doc, SPACE).map((finding) =>
    questionOf(doc, finding, SPACE).answered(answers[finding.rule.split('/')[1]]),
  );
  expect(rulesOf(complete(fixing(doc, given)))).toEqual([]);
});

const wordsOf = (doc) => new Set(writeText(doc).match(/[\p{L}\p{N}]+/gu));

describe.each(['archivesspace', 'arclight'])('the proposals of %s', (id) => {
  const expectNothingLostOrShown = (start) => {
    const doc = withGrammarFixes(start);
    const result = read(writeText(accepted(doc, builtInProfile(id))));
    expect(countErrors(validate(result))).toBeLessThanOrEqual(countErrors(validate(doc)));
    const kept = wordsOf(result);
    const own = doc.textBetween(0, doc.content.size, ' ', ' ').match(/\b(?:Name|Words|Tides|Sealed|MS) \d+/g) ?? [];
    expect(own.flatMap((words) => words.split(' ')).filter((word) => !kept.has(word))).toEqual([]);
    const shown = (one) => new Set(writeText(publicCopy(one)).match(/(?:Name|Words|Tides|Sealed|MS) \d+/g));
    expect([...shown(result)].filter((words) => !shown(doc).has(words) && own.includes(words))).toEqual([]);
  };

  test('keep a generated finding aid valid and whole, and show readers nothing new', () => {
    forRandom(60, (random) => expectNothingLostOrShown(read(randomDescription(random))));
    forRandom(40, (random) => expectNothingLostOrShown(read(randomFindingAid(random))));
  });
});

test.skipIf(!hasShared)('an error is what the importer refused, and nothing else is', () => {
  const rows = readFileSync(sharedPath('archivesspace/verdicts.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  const wrong = rows.filter(([name, verdict]) => {
    if (!name.startsWith('probes/')) return false;
    const findings = validate(readBytes(readFileSync(sharedPath('archivesspace', name))), SPACE).filter(
      ({ rule }) => rule.startsWith('archivesspace/') || verdict === 'refused',
    );
    return (verdict === 'refused') !== countErrors(findings) > 0 || (verdict !== 'accepted' && !findings.length);
  });
  expect(wrong.map(([name]) => name)).toEqual([]);
});

test('a digital object with no address and no words leaves no note behind', () => {
  const doc = read(findingAid(`<dsc>${file('<dao/>')}</dsc>`, { did: READY }));
  expect(compact(accepted(doc))).toContain(file(''));
});

test('loose details beside extents are tagged, but not the word that joins two extents', () => {
  const physdesc = '<physdesc><extent>2 boxes</extent> and <extent>1 map</extent>, torn</physdesc>';
  expect(compact(accepted(read(findingAid(`<dsc>${file(physdesc)}</dsc>`, { did: READY }))))).toContain(
    '<extent>2 boxes</extent> and <extent>1 map</extent>, <physfacet>torn</physfacet>',
  );
});

/** `body` after the change that `rule` offers, if it offers one, and no other. */
function changedBy(rule, body, options) {
  const doc = read(findingAid(body, { did: READY, ...options }));
  const findings = validate(doc, builtInProfile(rule.split('/')[0])).filter((finding) => finding.rule === rule);
  expect(findings).not.toEqual([]);
  const offers = findings.filter(({ fix }) => fix);
  return offers.length ? complete(fixing(doc, offers)) : doc;
}

const STAFF = 'audience="internal"';
const caption = (words, mark = '') => `<daodesc ${mark}><p>${words}</p></daodesc>`;
const group = (shared, own) => `<daogrp>${shared}<daoloc href="a.jpg">${own}</daoloc></daogrp>`;
const listed = (did) => `<dsc>${file(did)}</dsc>`;
const fourContainers = (box) =>
  `${box}<container type="folder">2</container><container type="item">3</container><container type="page">4</container>`;

test.each([
  ['arclight/object-group', group(caption('Sealed', STAFF), '')],
  ['arclight/object-group', group('', caption('Sealed', STAFF))],
  ['arclight/object-group', group(caption('Sealed', STAFF), caption('Open'))],
  ['arclight/object-group', group(caption('Open'), caption('Sealed', STAFF))],
  ['archivesspace/heading-only', `<odd><head ${STAFF}>Sealed until 2040</head><p/></odd>`],
  [
    'archivesspace/nested-list',
    `<odd><list><item>A<note ${STAFF}><p>Sealed</p></note><list><item>B</item></list></item></list></odd>`,
  ],
  ['archivesspace/fourth-container', listed(fourContainers(`<container type="box" ${STAFF}>Sealed</container>`))],
  [
    'archivesspace/identifier-length',
    '',
    { did: `<unitid>MS 1; <ref ${STAFF}>Sealed</ref>, ${'and more '.repeat(9)}</unitid>` },
  ],
  [
    'archivesspace/extent-form',
    '',
    { did: `<physdesc><extent>some <ref ${STAFF}>3 Sealed boxes</ref></extent></physdesc>` },
  ],
])('the proposal of %s shows readers nothing of %s', (rule, body, options = undefined) => {
  const doc = changedBy(rule, body, options);
  expect(writeText(doc)).toContain('Sealed');
  expect(writeText(publicCopy(doc))).not.toContain('Sealed');
});

test('a link to a group of digital files still leads somewhere once they are single objects', () => {
  const link = '<odd><p><ref target="scans">Scans</ref></p></odd>';
  const doc = changedBy('arclight/object-group', `<daogrp id="scans"><daoloc href="a.jpg"/></daogrp>${link}`);
  expect(compact(doc)).toContain('<dao href="a.jpg" id="scans"/>');
  const both = '<daogrp id="scans"><daoloc id="first" href="a.jpg"/></daogrp>';
  expect(validate(changedBy('arclight/object-group', both + link))).toEqual([]);
});

test('a file that an entity names stays when one without an address is removed', () => {
  const prolog = '<!DOCTYPE ead [<!NOTATION jpeg SYSTEM "jpeg"><!ENTITY scan SYSTEM "a.jpg" NDATA jpeg>]>';
  const body = '<daogrp><daoloc entityref="scan"/><daoloc/></daogrp>';
  const doc = changedBy('archivesspace/digital-object-address', body, { prolog });
  expect(compact(doc)).toContain('<daogrp><daoloc entityref="scan"/></daogrp>');
});
