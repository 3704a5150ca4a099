import { describe, expect, test } from 'vitest';
import { habitsOf } from '../../boxlist/habits.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { complete } from '../../document/large/work.ts';
import { withoutTemplate } from '../../document/prompts.ts';
import { builtInProfile } from '../../profiles/built-in.ts';
import { newFindingAid } from '../../profiles/templates.ts';
import { publicCopy } from '../../publish/public-copy.ts';
import { LEADER, VALE_PAPERS, VALE_SECRETS } from '../../testing/catalog-records.ts';
import { read } from '../../testing/documents.ts';
import { writeText } from '../../xml/write.ts';
import { findingAidFrom } from '../new-finding-aid.ts';
import { placing } from '../placing.ts';
import { importedRecord } from './importing.ts';
import { readMrk } from './read/mrk.ts';

/** Fields are written as `245 10$aPapers`, with `_` for a blank indicator. */
const recordOf = (fields) =>
  readMrk(fields.startsWith('=') ? fields : `${LEADER}\n${fields.replace(/^(\d{3}) /gm, '=$1  ')}`)[0];
const oneLine = (doc) => writeText(doc).replace(/\n */g, '');

function importing(fields, { id = 'ead2002', repository, omitted = [] } = {}) {
  const profile = builtInProfile(id);
  const template = newFindingAid(profile, repository);
  const style = { habits: habitsOf(template, profile), flavour: flavourOf(template), isNew: true };
  const corrections = new Map(omitted.map((index) => [String(index), 'omitted']));
  const imported = importedRecord(recordOf(fields), style, corrections);
  const doc = withoutTemplate(complete(findingAidFrom(template, imported, profile)));
  return { ...imported, doc, xml: oneLine(doc) };
}

const fixed = (dates, language = '   ') => `008 990304${dates}xx ${' '.repeat(17)}${language} d`;

test.each([
  ['245 10$aPapers$h[manuscript] :$ba family story /$cAnn Roe.', '<unittitle>Papers: a family story</unittitle>'],
  ['245 10$aMinutes$nPart 2$pBoard', '<unittitle>Minutes. Part 2. Board</unittitle>'],
  ['245 10$aLetters =$bLettres.', '<unittitle>Letters</unittitle><unittitle type="parallel">Lettres</unittitle>'],
  ['245 10$aRecords of Hale & Co.,$f1901.', '<unittitle>Records of Hale &amp; Co.</unittitle>'],
  [
    '245 10$kPapers,$f1901-1950.',
    '<unittitle>Papers</unittitle><unitdate type="inclusive" normal="1901/1950">1901-1950</unitdate>',
  ],
  ['245 10$aPapers, 1901-1950.', '<unittitle>Papers</unittitle><unitdate type="inclusive" normal="1901/1950">'],
  ['245 10$aElection of 1904.', '<unittitle>Election of 1904</unittitle></did>'],
  ['245 10$aA$f1901-1950 (bulk 1920-1930).', '<unitdate type="bulk" normal="1920/1930">bulk 1920-1930</unitdate>'],
  ['245 10$aA\n880 10$6245-01$aБумаги', '<unittitle type="parallel">Бумаги</unittitle>'],
  ['245 10$aA\n260 __$c1901-1950.', '<unitdate type="inclusive" normal="1901/1950">1901-1950</unitdate></did>'],
  ['245 10$aA\n264 _4$c1955', '<unitdate datechar="copyright" normal="1955">'],
  [`${fixed('i19011950')}\n245 10$aA`, '<unitdate type="inclusive" normal="1901/1950">1901-1950</unitdate>'],
  [`${fixed('i19019999')}\n245 10$aA`, '<unitdate type="inclusive">1901-</unitdate>'],
  [`${fixed('i190119uu')}\n245 10$aA`, '<unittitle>A</unittitle></did>'],
  [`${fixed('i19121926')}\n245 10$aA$fTaishō era`, '<unitdate normal="1912/1926">Taishō era</unitdate>'],
  [`${fixed('nuuuuuuuu', 'ger')}\n041 0_$agerfre$heng`, '"ger">German</language>, <language langcode="fre">French<'],
  ['100 1_$aRoe, Ann B.', '<origination><persname>Roe, Ann B.</persname></origination>'],
  ['100 1_$aRoe, A. B.$qAnn Beth$d1880-1961$eCollector (col)', '"collector">Roe, A. B. (Ann Beth), 1880-1961<'],
  ['100 1_$aLi, Bo.', '<persname>Li, Bo</persname>'],
  ['245 10$aA$f1901\n260 __$c1950.', '1901</unitdate></did><odd><p>Publication: 1950.</p>'],
  ['245 10$aA$f1901 - 1950\n264 _0$c1901-1950.', '1901 - 1950</unitdate></did></archdesc>'],
  ['245 10$aA\n260 __$cc1863.', '</unittitle><unitdate datechar="copyright" normal="1863">1863</unitdate></did>'],
  ['245 10$aA\n260 __$c1970, c1969.', '"1970">1970</unitdate><unitdate datechar="copyright" normal="1969">1969<'],
  ['245 10$aA\n264 _4$c©1955', '<unitdate datechar="copyright" normal="1955">1955<'],
  ['245 10$aA\n260 __$cca. 1863.', 'certainty="approximate">ca. 1863<'],
  [
    '041 __$aeng$aang\n546 __$aIn Old English, with notes in English.',
    'In <language langcode="ang">Old English</language>, with notes in <language langcode="eng">English<',
  ],
  ['041 __$afre\n546 __$aSome in Old French.', 'French</language></langmaterial><langmaterial>Some in Old French.<'],
  ['700 1_$aRoe, Ann,$eed. and tr.', '<persname role="editor, translator"'],
  ['700 1_$aRoe, Ann,$ecomp.', '<persname role="compiler"'],
  ['650 _0$aWool$0(DLC)sh1$xHistory.', '<subject source="lcsh">Wool--History<'],
  ['650 _0$aWool$xHistory.$0(DLC)sh1$0(DLC)sh2', '<subject source="lcsh">Wool--History<'],
  ['650 _0$aWool$xHistory.$0(DLC)sh3', 'authfilenumber="(DLC)sh3">Wool--History<'],
  ['506 1_$aClosed;$bDonor;$eDeed of gift.', '<p>Closed; Imposed by: Donor; Authorization: Deed of gift.</p>'],
  ['100 3_$aRoe family.', '<famname>Roe family</famname>'],
  ['110 1_$aOhio$bMill Board', '<corpname>Ohio. Mill Board</corpname>'],
  ['111 2_$aWool Fair$d(1921 :$cAkron),$jcreator.', 'role="creator" encodinganalog="111">Wool Fair (1921 : Akron)<'],
  ['700 1_$aRoe, Ann,$edonor,$eauthor.$4dnr', '<persname role="donor, author" encodinganalog="700">Roe, Ann<'],
  ['650 _0$aMills |z Ohio.', '<subject source="lcsh">Mills--Ohio</subject>'],
  ['650 _7$aMills.$2fast$0(OCoLC)fst1', '<subject source="fast" authfilenumber="(OCoLC)fst1">Mills<'],
  ['650 _4$aMentally ill.', '<subject>Mentally ill</subject>'],
  ['655 _7$aNotebooks, etc.$2My Own List', '<genreform source="My_Own_List">Notebooks, etc.<'],
  ['653 __$awool$aweirs', '>wool</subject><subject encodinganalog="653">weirs<'],
  ['752 __$aUnited States$bOhio$dAkron.', '<geogname>United States--Ohio--Akron</geogname>'],
  ['300 __$a2$fboxes :$bill. ;$c28 cm.', '<extent>2 boxes</extent> <physfacet>ill.</physfacet> <dimensions>28 cm<'],
  ['300 __$3Maps$a2 linear feet$f4 boxes', '"Maps"><extent>2 linear feet</extent> <extent>(4 boxes)</extent>'],
  ['541 __$e1987-12.', '<unitid type="accession">1987-12</unitid>'],
  ['541 1_$cGift of$aAnn Roe;$e87-1.', '<acqinfo><p>Gift of Ann Roe; Accession number: 87-1.</p></acqinfo>'],
  ['506 1_$aStaff use only.', '<accessrestrict><p>Staff use only.</p>'],
  ['544 0_$nMaps were moved.', '<separatedmaterial><p>Maps were moved.</p>'],
  ['586 __$aWool Prize.', '<odd><p>Awards: Wool Prize.</p></odd>'],
  ['555 __$aList online:$uhttps://example.org/a', 'List online: <extref xlink:type="simple" xlink:href="https://ex'],
  ['500 __$a<b>Bold</b> &amp; plain', '<p>&lt;b&gt;Bold&lt;/b&gt; &amp;amp; plain</p>'],
  ['852 __$aXxU$bVault$hMS$i12', '<unitid>MS 12</unitid><physloc>Vault</physloc></did>'],
  ['856 41$uhttps://example.org/a', '<dao xlink:type="simple" xlink:href="https://example.org/a"'],
])('%j gives %s', (fields, xml) => {
  expect(importing(fields).xml).toContain(xml);
});

describe('what is for staff', () => {
  test.each(['ead2002', 'uma', 'buffalo', 'harvard', 'lc', 'archivesspace'])('is kept from readers under %s', (id) => {
    const { doc, xml } = importing(VALE_PAPERS, { id });
    for (const secret of VALE_SECRETS.source.split('|')) expect(xml).toContain(secret);
    expect(oneLine(publicCopy(doc))).not.toMatch(VALE_SECRETS);
    expect(oneLine(publicCopy(doc))).toMatch(/Gift of Ann Roe.*Processed|Processed.*Gift of Ann Roe/);
  });

  test.each([
    '541 0_$eSecret',
    '542 0_$dSecret',
    '361 0_$aSecret',
    '583 0_$aAppraised$zSecret',
    '546 __$aStaff note: Secret',
    '500 __$aConfidential: Secret',
    '520 3_$aSecret (staff only)',
    '561 0_$6880-01$aHeld\n880 __$6561-01$aSecret',
    '852 __$cSecret$zStaff only',
    '506 __$aOpen. Staff note: Secret',
    '246 3_$aSecret [internal]',
    '300 __$a2 boxes$eSecret (staff only)',
    '856 41$uhttps://example.org/Secret$zFor staff only',
    '856 42$3Finding aid$uhttps://example.org/a$xSecret',
    '100 1_$aSecret, Ann (staff only)',
  ])('includes %j', (fields) => {
    const { doc, xml } = importing(`245 10$aPapers\n${fields}`);
    expect(xml).toContain('Secret');
    expect(oneLine(publicCopy(doc))).not.toContain('Secret');
  });
});

test('what is left out is listed, down to the subfield', () => {
  const { notices, lines } = importing('035 __$a1\n245 10$aPapers$h[text]\n700 1_$aRoe$4zzz\n856 41$ujavascript:go()');
  expect(notices).toEqual([
    'These fields were left out: 035 (System control number), 856 (Web address).',
    'These subfields were left out: 245 $h “[text]”, 700 $4 “zzz”.',
  ]);
  expect(lines.map(({ became }) => became)).toEqual(['Level', 'Left out', 'Title', 'Person', 'Left out']);
});

test('a field that the user leaves out is not imported', () => {
  expect(importing('245 10$aPapers\n500 __$aWool\n500 __$aFlax', { omitted: [2] }).xml).toContain(
    '<odd><p>Flax</p></odd>',
  );
});

test('coded years that disagree with the written ones are a doubt, and no date', () => {
  const { lines, xml } = importing(`${fixed('i19011984')}\n245 10$aPapers$f1901-1950`);
  expect(lines[1].doubt).toMatch(/1901-1984, but “1901-1950”/);
  expect(xml).not.toContain('1984');
});

describe('a template says nothing that the record does not', () => {
  test.each(['dacs', 'uma', 'buffalo', 'harvard', 'lc'])('under %s', (id) => {
    const { xml } = importing('110 2_$aHale Mill.\n245 10$aRecords\n545 __$aA mill.', { id });
    expect(xml).not.toMatch(/Describing Archives|English|material in|<persname|<c(01)? |rules=|source=|Biograph/);
  });

  test('but takes its level, language and rules', () => {
    const { xml } = importing('=LDR  00000ntmaa2200000 i 4500\n=040  \\\\$aDLC$bfre$erad\n=245  10$aLettre', {
      id: 'uma',
    });
    expect(xml).toMatch(/langcode="fre"[^>]*>French<.*<descrules>Rules for Archival Description<.*level="item"/);
    expect(xml).not.toMatch(/English|DLC/);
  });

  test('and names the standard of the analogs that it ends up with', () => {
    expect(importing(VALE_PAPERS, { id: 'uma' }).xml).toMatch(/<archdesc[^>]*"marc21".*encodinganalog="650"/);
  });

  test('while My repository fills what the record leaves open', () => {
    const repository = {
      format: 1,
      descriptionRules: 'House rules',
      access: 'Open.',
      use: 'Ask us.',
      agencyCode: 'US-XxU',
    };
    const { xml } = importing('099 __$aMS 1\n245 10$aPapers\n506 1_$aClosed.', { repository });
    expect(xml).toMatch(/House rules.*repositorycode="US-XxU">MS 1<.*Closed\..*Ask us\./);
    expect(xml).not.toContain('Open.');
  });
});

describe('in an existing finding aid', () => {
  function filled(start, id = 'ead2002') {
    const profile = builtInProfile(id);
    const style = { habits: habitsOf(start, profile), flavour: flavourOf(start) };
    const imported = importedRecord(recordOf(VALE_PAPERS), style, new Map(), start);
    const doc = complete(placing(start, imported, { profile }));
    return { ...imported, doc, xml: oneLine(doc) };
  }
  const aid = (did, body = '') =>
    read(`<ead><eadheader><eadid/></eadheader><archdesc level="fonds"><did>${did}</did>${body}</archdesc></ead>`);

  test('only what is empty is filled', () => {
    const { xml, notices, warning } = filled(
      aid(
        '<unittitle>Ours, <unitdate>1900</unitdate></unittitle><unitid/>',
        '<descgrp><scopecontent><p>Our scope</p></scopecontent></descgrp><bioghist><p/></bioghist>' +
          '<controlaccess><genreform>Diaries.</genreform></controlaccess>',
      ),
    );
    expect(xml).toMatch(/"fonds".*Ours, .*<unitid>MS 608<.*Our scope.*<bioghist><p>Ida/);
    expect(xml).toContain('bulk 1920-1930');
    expect(xml).toMatch(/<controlaccess><genreform>Diaries\.<.genreform><persname.*Teachers--Ohio/);
    expect(warning).toMatch(/“Ida Valé papers”.*“Ours”/);
    expect(xml).not.toMatch(/Valé papers|1901-1950|lesson plans|>Diaries<|to-review/);
    expect(notices.join()).toMatch(/keeps its own: Date.*Title.*Scope and content/);
  });

  test('a restriction that is not taken is pointed out', () => {
    const { xml, lines } = filled(aid('<unittitle>Ours</unittitle>', '<accessrestrict><p>Open.</p></accessrestrict>'));
    expect(xml).not.toContain('Closed');
    expect(lines.find(({ look }) => look === '506').doubt).toMatch(/restriction/);
  });

  test('what it keeps for staff is not given to readers', () => {
    const { doc } = filled(
      aid(
        '<unittitle>Ours</unittitle>',
        '<acqinfo audience="internal"><p>From Roe</p></acqinfo>' +
          '<controlaccess audience="internal"><persname>Valé, Ida M. (Ida Mae), 1880-1961</persname></controlaccess>',
      ),
    );
    expect(oneLine(publicCopy(doc))).not.toMatch(/Gift of|Ida Mae/);
  });

  test.each(['ead2002', 'uma', 'buffalo', 'lc'])(
    'the prompts of %s are filled, and a second time adds nothing',
    (id) => {
      const once = filled(newFindingAid(builtInProfile(id)), id);
      expect(once.xml).toMatch(/Ida Valé papers/);
      expect(once.xml).toMatch(/Mostly in/);
      expect(once.xml).not.toMatch(/Title of the collection|Such as English/);
      expect(filled(once.doc, id)).toMatchObject({ overview: [], notes: [], warning: undefined });
    },
  );
});
