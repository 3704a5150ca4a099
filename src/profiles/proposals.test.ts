import { expect, test } from 'vitest';
import { findingAid, read } from '../testing/documents.ts';
import { complete } from '../document/large/work.ts';
import { fixing } from '../validation/fixing.ts';
import { validate } from '../validation/validator.ts';
import { writeText } from '../xml/write.ts';
import { builtInProfile } from './built-in.ts';

const findingsOf = (rule, doc) =>
  validate(doc, builtInProfile(rule.split('/')[0])).filter((finding) => finding.rule === rule);
const inOverview = (did) => read(findingAid('', { did }));
const title = (content) => `<unittitle>${content}</unittitle>`;
const date = (text) => `<unitdate>${text}</unitdate>`;
const abstract = (content) => `<abstract>${content}</abstract>`;

test.each([
  [
    'lc/bulk-separate',
    title('Maps <unitdate id="a" audience="internal" encodinganalog="245$f">1900-1950 (bulk 1920-1930)</unitdate>'),
    '>1900-1950</unitdate> <unitdate audience="internal" encodinganalog="245$g" normal="1920/1930" type="bulk">(bulk 1920-1930)<',
  ],
  [
    'lc/bulk-separate',
    date('May 3, 1901, 1905-1920 (bulk 1910)'),
    /"1901-05-03" type="inclusive">May 3, 1901<.*"1905\/1920".*"bulk">bulk 1910</s,
  ],
  [
    'lc/language-once',
    '<langmaterial>In <language>English</language>.</langmaterial><langmaterial>Some <language>French</language></langmaterial>',
    '</language>. Some <language>French</language></langmaterial>',
  ],
  [
    'lc/language-each',
    '<langmaterial><language>English</language> and French.</langmaterial>',
    'and <language>French</language>.',
  ],
  ['lc/date', title('Roe Papers, May 3, 1901.'), 'Roe Papers, <unitdate>May 3, 1901</unitdate>.'],
  ['lc/title-date-punctuation', title(`Roe Papers. ${date('1901')}`), 'Roe Papers <unitdate>'],
  ['lc/title-date-punctuation', title(`Roe Papers -- ${date('1901')}`), 'Roe Papers <unitdate>'],
  ['lc/title-date-punctuation', title(`Roe ${date('1901-1950')}, ${date('bulk 1920')}`), '</unitdate> <unitdate>bulk'],
  [
    'lc/repository-commas',
    '<repository><corpname><subarea>Maps, Plans,</subarea> Mill, Inc., </corpname><address><addressline>Hale</addressline></address></repository>',
    /<subarea>Maps, Plans<\/subarea> Mill, Inc\. ?<\/corpname>/,
  ],
  [
    'lc/extent-punctuation',
    '<physdesc><extent>1 box</extent>; <extent>2 maps</extent></physdesc>',
    'box</extent> <extent>2',
  ],
  [
    'lc/creator-each',
    '<origination audience="internal"><persname>Roe</persname>; <persname>Orr</persname></origination>',
    /Roe<\/persname><\/origination>\s*<origination audience="internal"><persname>Orr/,
  ],
  ['harvard/four-digit-years', date('1860-65 and undated'), '1860-1865 and undated'],
  ['harvard/four-digit-years', date('1930s-50s'), '1930s-1950s'],
  ['harvard/brackets', title('Maps (<persname>Orr</persname>) of Hale'), 'Maps <persname>(Orr)</persname> of Hale'],
  ['harvard/title-quotes', title('<title>“Tides”</title>'), '<title render="doublequote">Tides</title>'],
  [
    'harvard/external-links',
    abstract('<archref href="http://a.example/">Orr</archref>'),
    '<archref>Orr (http://a.example/)<',
  ],
  [
    'harvard/external-links',
    '<daogrp audience="internal"><daoloc href="a.jpg"/><daoloc href="b.jpg"/></daogrp>',
    /<dao href="a.jpg" audience="internal".*<dao href="b.jpg" audience="internal"/s,
  ],
  ['harvard/repository-wording', '<repository>Radcliffe Archives.</repository>', 'Archives, Harvard University<'],
  ['harvard/title-page-repository', '<repository>Mill Library</repository>', '<author>Mill Library</author>'],
])('%s changes %s', (rule, did, expected) => {
  const doc = inOverview(did);
  const fixed = complete(fixing(doc, findingsOf(rule, doc)));
  expect(writeText(fixed)).toMatch(expected);
  expect(findingsOf(rule, fixed)).toEqual([]);
  expect(validate(read(writeText(fixed)))).toEqual([]);
});

test.each([
  ['lc/language-once', '<langmaterial>English</langmaterial><langmaterial audience="internal">French</langmaterial>'],
  ['harvard/title-page-repository', '<repository audience="internal">Mill Library</repository>'],
  ['harvard/four-digit-years', date('5/14/65')],
  ['harvard/four-digit-years', date('May 14, 65')],
  ['harvard/four-digit-years', date('1860, 65')],
  ['harvard/four-digit-years', date('1904-08')],
])('%s leaves %s to a person', (rule, did) => {
  const findings = findingsOf(rule, inOverview(did));
  expect(findings).toHaveLength(1);
  expect(findings[0].fix?.kind ?? 'question').toBe('question');
});

test.each([
  ['lc/title-date-punctuation', title(`Hale &amp; Co. ${date('1901')}`)],
  ['lc/title-order', title('Hale, Roe &amp; Company Papers')],
  ['lc/date-normal', abstract(`<archref>Orr papers, ${date('1920')}</archref>`)],
  ['lc/library-code', '<unitid repositorycode="CA-OONL"/><repository>Mill Library</repository>'],
  ...['1950-06', '1950-06-07', '3 May 1950-12 June 1951', '1950 June 3-19', '[18--]', '19th century', '44 B.C.'].map(
    (text) => ['harvard/four-digit-years', date(text)],
  ),
])('%s accepts %s', (rule, did) => {
  expect(findingsOf(rule, inOverview(did))).toEqual([]);
});
