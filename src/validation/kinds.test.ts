import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { withSafeFixes } from '../testing/at-once.ts';
import { findingAid, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { fixing } from './fixing.ts';
import { findingLeftovers } from './profile/leftovers.ts';
import { validate } from './validator.ts';

const inList = (did) => `<dsc><c01 level="file"><did>${did}</did></c01></dsc>`;
const terms = (content) => `<controlaccess>${content}</controlaccess>`;
const creator = (attributes, name) => `<origination ${attributes}>${name}</origination>`;

test.each([
  [
    'uma/date-outside-title',
    '',
    inList('<unittitle>Letters, <unitdate>1904</unitdate></unittitle>'),
    'fix: Move out of the title',
  ],
  [
    'uma/date-outside-title',
    '',
    inList('<unittitle>Election of <unitdate>1904</unitdate></unittitle>'),
    'proposal: Move out of the title',
  ],
  [
    'uma/date-outside-title',
    '',
    inList('<unittitle>Classe <unitdate>1868</unitdate></unittitle>'),
    'proposal: Move out of the title',
  ],
  ['buffalo/materialspec-analog', '<materialspec label="Scale">1:500</materialspec>', '', 'fix: Set “255”'],
  ['buffalo/materialspec-analog', '<materialspec>78 rpm</materialspec>', '', 'proposal: Set “255”'],
  ['uma/name-analog', '', terms('<persname>Orr</persname>'), 'fix: Set “subject”'],
  ['uma/name-analog', '', terms('<persname role="pht">Orr</persname>'), 'fix: Set “contributor”'],
  [
    'uma/subject-analog',
    '<unittitle encodinganalog="245$a">A</unittitle>',
    terms('<subject>Mills</subject>'),
    'fix: Set “650”',
  ],
  [
    'uma/no-headings',
    '',
    '<relatedmaterial><head>Related Materials</head><p>A</p></relatedmaterial>',
    'proposal: Delete it',
  ],
  ['uma/no-headings', '', '<relatedmaterial><head>See also</head><p>A</p></relatedmaterial>', 'question: Delete it'],
  ['uma/no-headings', '', '<processinfo><head>Processed by:</head><p>Al</p></processinfo>', 'question: Delete it'],
  ['uma/no-headings', '', '<scopecontent><head>Not received</head><p>Maps</p></scopecontent>', 'question: Delete it'],
  [
    'buffalo/added-group-heading-wording',
    '',
    '<descgrp type="add"><head>See also</head><p>A</p></descgrp>',
    'question: Write “Associated Material”',
  ],
  [
    'uma/language-code',
    '<langmaterial><language>English and Spanish</language></langmaterial>',
    '',
    'proposal: Tag each language',
  ],
  ['uma/era', '<unitdate>300 B.C.</unitdate>', '', 'fix: Set “bce”'],
  ['uma/era', '<unitdate>1320 A.H.</unitdate>', '', 'proposal: Set “ce”'],
  ['uma/date-normal', '<unitdate>circa 1850</unitdate>', '', 'proposal: Set “1845/1855”'],
  ['uma/identifier-country', '<unitid repositorycode="CA-OONL">MG 4</unitid>', '', 'proposal: Set “CA”'],
  ['uma/subject-source', '', terms('<subject>Mills</subject>'), 'question: Set “lcsh”'],
  ['uma/title-style', '', '<odd><p><title altrender="normal">Tides</title></p></odd>', 'none'],
  ['lc/identifier-country', '<unitid repositorycode="CA-OONL">MG 4</unitid>', '', 'proposal: Set “CA”'],
  ['lc/creator-label', creator('', '<persname role="collector">Orr</persname>'), '', 'fix: Set “Collector”'],
  ['lc/person-analog', creator('label="Donor"', '<persname>Orr</persname>'), '', 'fix: Set “700”'],
  ['buffalo/identifier-label', '<unitid type="accession">99-1</unitid>', '', 'fix: Set “Accession Number”'],
  [
    'buffalo/bioghist-heading',
    creator('', '<corpname>Mill</corpname>'),
    '<bioghist><p>A</p></bioghist>',
    'fix: Add “Historical Note”',
  ],
  ['buffalo/bioghist-heading', '', '<bioghist><p>A</p></bioghist>', 'proposal: Add “Biographical Note”'],
  [
    'buffalo/legal-status-last',
    '',
    '<accessrestrict><legalstatus>A</legalstatus><p>B</p></accessrestrict>',
    'proposal: Put in order',
  ],
  ['buffalo/date-in-title', '<unittitle audience="internal">A</unittitle><unitdate>1901</unitdate>', '', 'none'],
  ['dacs/repository', '', '', 'question: Add repository'],
])('%s at %s%s offers %s', (rule, did, body, offered) => {
  const doc = read(findingAid(body, did ? { did } : {}));
  const { fix } = validate(doc, builtInProfile(rule.split('/')[0])).find((finding) => finding.rule === rule);
  expect(fix ? `${fix.kind}: ${fix.label}` : 'none').toBe(offered);
});

test.each([
  ['Election of <unitdate>1904</unitdate>', '<unittitle>Election of 1904</unittitle><unitdate>1904</unitdate>'],
  [
    'Letters, <unitdate normal="1901">1901</unitdate>-<unitdate>1905</unitdate>',
    '<unittitle>Letters</unittitle><unitdate normal="1901/1905">1901-1905</unitdate>',
  ],
])('the proposal for “%s” cuts nothing', (title, result) => {
  const doc = read(findingAid(inList(`<unittitle>${title}</unittitle>`)));
  const findings = validate(doc, builtInProfile('uma')).filter(({ rule }) => rule === 'uma/date-outside-title');
  expect(writeText(complete(fixing(doc, findings)))).toContain(result);
});

test('the words of a date that stay in its title repeat no id', () => {
  const doc = read(findingAid(inList('<unittitle>Fire of <unitdate><emph id="a">1904</emph></unitdate></unittitle>')));
  const findings = validate(doc, builtInProfile('uma')).filter(({ rule }) => rule === 'uma/date-outside-title');
  expect(writeText(complete(fixing(doc, findings))).match(/1904|id="a"/g)).toEqual(['1904', 'id="a"', '1904']);
});

test('a route can be added to a group of digital objects inside a line', () => {
  const doc = read(findingAid('<odd><p><archref><daogrp><daoloc href="a.pdf"/></daogrp></archref></p></odd>'));
  const findings = validate(doc, builtInProfile('uma')).filter(({ rule }) => rule === 'uma/link-route');
  const fixed = complete(fixing(doc, findings));
  fixed.check();
  expect(writeText(fixed)).toContain('<arc');
});

test('a comma is not moved into a tag that holds no text', () => {
  const body = '<odd><p><linkgrp> <extrefloc href="a.pdf">A</extrefloc> </linkgrp>, and so on</p></odd>';
  expect(validate(withSafeFixes(read(findingAid(body)), builtInProfile('harvard')))).toEqual([]);
});

test('a period is not put between a measure and its unit', () => {
  const did = '<physdesc><dimensions unit="cm">12x40</dimensions>.</physdesc>';
  const fixed = withSafeFixes(read(findingAid('', { did })), builtInProfile('harvard'));
  expect(writeText(fixed)).toContain('>12x40</dimensions>');
});

test('a date that leaves a staff-only title is for staff only', () => {
  const doc = read(findingAid(inList('<unittitle audience="Internal">Wills, <unitdate>1901</unitdate></unittitle>')));
  expect(writeText(withSafeFixes(doc, builtInProfile('uma')))).toMatch(/<unitdate audience="internal"/);
});

test('a change of profile offers to replace only what the old one wrote', () => {
  const did =
    '<head>Collection Summary</head><unittitle label="Title" encodinganalog="245$a">A</unittitle><unitid label="Shelf">1</unitid>';
  const doc = read(findingAid('', { did }));
  const offered = (id) =>
    complete(findingLeftovers(doc, builtInProfile('lc'), builtInProfile(id))).map(({ fix }) => fix.label);
  expect(offered('buffalo')).toEqual(['Write “Collection Overview”']);
  expect(offered('uma')).toEqual(['Delete it', 'Remove it', 'Set “title”']);
});
