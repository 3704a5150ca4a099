import { after, before, CREATOR_AS_TEXT, inDid, TITLE, x } from './patches.ts';

export const EXAMPLE = {
  additions: [
    ['<persname>', '<persname role="collector">'],
    ['<p>Mills', '<p><title render="doublequote">Tides</title> Mills'],
    after(
      '<unittitle>Mills</unittitle>\n        </did>',
      '<c><did><unittitle><unitdate>1901-1902</unitdate></unittitle></did></c><c level="otherlevel"><did><container>Box 10</container></did></c>',
    ),
    before(
      '</dsc>',
      '<c level="series" altrender="normal" id="maps"><did><unittitle>Series 2. Maps</unittitle></did>' +
        '<c level="subseries" altrender="BlankLineAbove"><did><unittitle>Weirs</unittitle></did>' +
        `<c><did><unittitle>Plan</unittitle><physdesc><extent>1 map</extent></physdesc><dao ${x('href="a.jpg"')}/></did></c></c></c>`,
    ),
    before(
      '</scopecontent>',
      '<p><ref target="maps">Maps</ref> by <persname role="ctg">Orr</persname> in <title altrender="normal">Weirs</title></p>',
    ),
    after(
      '</profiledesc>',
      '<revisiondesc><change><date>06/01/2004</date><item>Maps added.</item></change></revisiondesc>',
    ),
    after('</creation>', '<langusage><language langcode="fre">French</language></langusage>'),
    inDid('<langmaterial><language langcode="fre">French</language></langmaterial>'),
  ],
  breaks: {
    'revision-list': [/<change>.*<\/change>/, '<list><item>Maps added.</item></list>'],
    'title-page-creator': [/Roe, Ann\. Papers/g, 'Papers of Ann Roe'],
    'title-page-author': ['<author>Mill Library', '<author>Josiah Hale'],
    'title-words': [TITLE, '<unitdate>1901</unitdate>'],
    'abstract-length': before('</abstract>', ' Mills.'.repeat(300)),
    'component-title': ['<unittitle>Plan</unittitle>', ''],
    'numbered-title': ['<unittitle>Plan</unittitle>', '<unitid>12</unitid>'],
    'component-extent': ['<extent>1 map</extent>', '1 map'],
    'container-kind': ['Box 10', '10'],
    'access-point-kind': before('<dsc', '<controlaccess><function>Milling</function></controlaccess>'),
    'index-entry-kind': before('<dsc', '<index><indexentry><function>Milling</function></indexentry></index>'),
    'punctuation-in-text': after('Orr</persname>', ','),
    brackets: ['<persname role="ctg">Orr</persname>', '(<persname>Orr</persname>)'],
    'no-title-style': ['<titleproper>', '<titleproper render="bold">'],
    'title-quotes': ['Tides', '“Tides”'],
    'role-code': ['role="ctg"', 'role="xyz"'],
    'creator-name': CREATOR_AS_TEXT,
    'eadid-form': ['hou00001', 'hou1'],
    'titles-match': ['Papers: A Guide', 'Letters: A Guide'],
    'header-date-form': ['05/14/2003', 'May 2003'],
    'title-page-title-form': [/: A Guide/g, ''],
    'publisher-wording': ['<publisher>Harvard University', '<publisher>Mill Press'],
    'copyright-form': ['© ', ''],
    'repository-wording': [', Harvard University</repository>', '</repository>'],
    'component-heading': after('<c>', '<head>A</head>'),
    unnumbered: [/<c level="series">[^]*<\/c>/, '<c01><did><unittitle>A</unittitle></did></c01>'],
    'lone-date': ['<unittitle><unitdate>1901-1902</unitdate></unittitle>', '<unitdate>1901</unitdate>'],
    punctuation: after('1901-1902</unitdate>', '.'),
    'no-rendition': ['Tides', 'Ti<lb/>des'],
    'internal-links': after('</title>', '<ptr/>'),
    'external-links': after('</title>', '<extref>A</extref>'),
    'four-digit-years': ['1901-1902', '1901-02'],
  },
};
