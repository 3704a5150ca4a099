import { after, CREATOR_AS_TEXT, DATES, inDid, TITLE, x } from './patches.ts';

export const EXAMPLE = {
  additions: [
    after(
      DATES,
      ' <unitdate label="Bulk Dates" type="bulk" encodinganalog="245$g" normal="1920/1930" datechar="creation">(bulk 1920-1930)</unitdate>',
    ),
    after(
      '</origination>',
      '<origination label="Collector"><corpname encodinganalog="710" source="lcnaf" role="collector">Hale Mill</corpname></origination>',
    ),
    inDid(
      '<note label="Note" encodinganalog="500$a"><p>Part II only.</p></note><physloc label="Location" encodinganalog="852$z">Off site.</physloc>' +
        `<daogrp><daodesc><head>Image Sampler</head><p>Views.</p></daodesc><daoloc ${x('href="a.jpg"')}/></daogrp>`,
    ),
  ],
  breaks: {
    'creator-name': CREATOR_AS_TEXT,
    extent: [/<extent[^>]*>[^<]*<\/extent>/, '3 boxes'],
    'title-date-punctuation': [`${TITLE} `, `${TITLE}, `],
    'date-in-title': inDid('<unitdate>1901</unitdate>'),
    'date-iso': [/ xmlns[^>]*|xlink:|(?<=1901)\//g, ''],
    'date-hyphens': ['1901/1950', '19010304/1950'],
    'bulk-separate': [DATES, '1901-1950 (bulk 1920)</unitdate>'],
    'bulk-with-span': ['type="inclusive"', 'type="bulk"'],
    'empty-identifier-label': ['MS 7', ''],
    'latin-script': ['langcode="eng"', 'langcode="eng" scriptcode="Latn"'],
    'repository-commas': ['</subarea>', '</subarea>,'],
    'digital-object-group': inDid('<dao/>'),
    'outside-link': ['Off site.', '<extref>Map</extref>'],
  },
};
