import { after, CREATOR_AS_TEXT } from './patches.ts';

export const EXAMPLE = {
  additions: [
    ['<persname>', '<persname role="collector">'],
    ['<p>Mills', '<p><title render="doublequote">Tides</title> Mills'],
    after(
      '<unittitle>Mills</unittitle>\n        </did>',
      '<c><did><unittitle><unitdate>1901-1902</unitdate></unittitle></did></c><c level="otherlevel"><did><container>Box 10</container></did></c>',
    ),
  ],
  breaks: {
    'creator-name': CREATOR_AS_TEXT,
    'eadid-form': ['hou00001', 'hou1'],
    'titles-match': ['Papers: A Guide', 'Letters: A Guide'],
    'header-date-form': ['05/14/2003', 'May 2003'],
    'title-page-title-form': [/: A Guide/g, ''],
    'publisher-wording': ['<publisher>Harvard University', '<publisher>Mill Press'],
    'copyright-form': ['© ', ''],
    'repository-wording': [', Harvard University', ''],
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
