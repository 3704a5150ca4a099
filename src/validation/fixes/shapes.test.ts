import { expect, test } from 'vitest';
import { rootOf } from '../../document/describe.ts';
import { rewritten } from '../../document/edits/rewriting.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { writeText } from '../../xml/write.ts';
import { validate } from '../validator.ts';

const row = (did, rest = '') => ({ body: `<dsc><c01><did>${did}</did>${rest}</c01></dsc>` });
const title = (text) => row(`<unittitle>${text}</unittitle>`);
const pair = (box, folder, more = '') =>
  row(`<container type="box">${box}</container><container type="folder"${more}>${folder}</container>`);
const creator = (mark) => ({
  did: `<origination${mark}><persname id="a" source="lcnaf">Roe, Ann</persname></origination>`,
});

/** The kind of change that a rule offers, and the XML after it. */
function offered(rule, { body = '', ...options }) {
  const doc = read(findingAid(body, options));
  const finding = validate(doc, builtInProfile('buffalo')).find((one) => one.rule === `buffalo/${rule}`);
  if (!finding?.fix) return [finding ? 'none' : 'passes'];
  const { kind, target = 0, change } = finding.fix;
  const root = rewritten(rootOf(doc).node, [{ pos: finding.pos + target, change }]);
  const xml = writeText(doc.type.create(doc.attrs, root));
  expect(validate(read(xml))).toEqual([]);
  return [kind, xml];
}

test.each([
  [
    'digital-object-group',
    row('<dao href="a" title="T" audience="internal" show="new"><daodesc><p>D</p></daodesc></dao>'),
    'fix',
    '<daogrp audience="internal"><daodesc><p>D</p></daodesc><resource label="start"></resource><daoloc href="a" title="T" label="image"/><arc show="new" from="start" to="image"/></daogrp>',
  ],
  [
    'digital-object-group',
    { ...row('<dao xlink:type="simple" xlink:href="a"/>'), namespaced: true },
    'fix',
    '<daogrp xlink:type="extended"><daoloc xlink:type="locator" xlink:href="a"/>',
  ],
  ['box-folder-joined', pair('1', '2-3'), 'proposal', '<did><container type="box-folder">1.2-3</container></did>'],
  ['container-number', row('<container type="box-folder">Box 1, Folder 2</container>'), 'proposal', '>1.2<'],
  ['container-number', row('<container type="box">Boxes 1-2</container>'), 'proposal', '>1-2<'],
  [
    'contributors-alphabetical',
    { body: '<controlaccess><head>Contributors</head><name>Zed</name><name>Abe</name></controlaccess>' },
    'fix',
    '</head><name>Abe</name><name>Zed</name>',
  ],
  [
    'creator-in-terms',
    creator(''),
    'proposal',
    '<head>Contributors</head><persname encodinganalog="700" role="creator" source="lcnaf">Roe, Ann</persname>',
  ],
  ['date-tagged', title('Family, May 3, 1910.'), 'proposal', 'Family, <unitdate>May 3, 1910</unitdate>.'],
  ['date-tagged', title('Deeds (circa 1910)'), 'proposal', 'Deeds (<unitdate>circa 1910</unitdate>)'],
  ['date-tagged', title('Vision 2000'), 'question', 'Vision <unitdate>2000</unitdate>'],
  ['count-in-title', title('Deeds (2 folders)'), 'proposal', 'Deeds</unittitle><physdesc><extent>(2 folders)<'],
  ['title-plain-date', title('Deeds <date>1910</date>'), 'proposal', 'Deeds <unitdate>1910</unitdate>'],
  [
    'component-abstract',
    row('<unitid>1</unitid><abstract audience="internal">A</abstract>'),
    'proposal',
    '</did><scopecontent audience="internal"><p>A</p></scopecontent>',
  ],
  ['component-note-place', row('<unitid>1</unitid>', '<note><p>A</p></note>'), 'fix', '</note></did>'],
  [
    'arrangement-apart',
    { body: '<scopecontent><p>A</p><arrangement><p>B</p></arrangement></scopecontent>' },
    'fix',
    '</scopecontent><arrangement>',
  ],
  [
    'chronology-headings',
    { body: '<bioghist><p><chronlist><chronitem><date/><event/></chronitem></chronlist></p></bioghist>' },
    'proposal',
    '<listhead><head01>Date</head01><head02>Event</head02></listhead>',
  ],
  [
    'extent-each',
    { did: '<physdesc><extent>3 linear feet (6 boxes)</extent></physdesc>' },
    'proposal',
    '<extent>3 linear feet</extent> <extent>(6 boxes)</extent>',
  ],
  [
    'languages-tagged',
    { did: '<langmaterial>In <language>English</language> and German.</langmaterial>' },
    'proposal',
    'and <language>German</language>.',
  ],
  [
    'repository-unit',
    { did: '<repository><corpname>Mill College. Archives</corpname></repository>' },
    'proposal',
    'Mill College. <subarea>Archives</subarea>',
  ],
])('%s changes %j by a %s', (rule, parts, kind, markup) => {
  expect(offered(rule, parts)).toEqual([kind, expect.stringContaining(markup)]);
});

test.each([
  ['box-folder-joined', pair('1.5', '2'), 'none'],
  ['box-folder-joined', pair('1', '2', ' audience="internal"'), 'none'],
  ['box-folder-joined', pair('1', '2', ' id="f2"'), 'none'],
  ['creator-in-terms', creator(' audience="internal"'), expect.stringMatching(/none|passes/)],
  ['component-note-place', { body: '<dsc><c><did audience="internal"/><note><p>A</p></note></c></dsc>' }, 'none'],
  [
    'arrangement-apart',
    { body: '<scopecontent audience="internal"><p>A</p><arrangement><p>B</p></arrangement></scopecontent>' },
    'none',
  ],
  ['date-tagged', title('Election of 1904'), 'passes'],
  ['date-tagged', title('Roe, Ann, 1852-1931'), 'passes'],
  ['container-number', row('<container type="box">OV 1</container>'), 'passes'],
])('%s leaves %j alone', (rule, parts, outcome) => {
  expect(offered(rule, parts)).toEqual([outcome]);
});
