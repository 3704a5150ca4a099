// For each built-in profile: what turns its filled template into an example that uses every rule, and, for each rule
// that is not a plain requirement, a change that breaks it. Both are pairs of a text and its replacement.

const EC = 'era="ce" calendar="gregorian"';
const x = (attributes) => attributes.replace(/(\w+)=/g, 'xlink:$1=');
const note = (name, heading, analog) =>
  `<${name}${analog ? ` encodinganalog="${analog}"` : ''}>${heading ? `<head>${heading}</head>` : ''}<p>Text.</p></${name}>`;
const after = (text, added) => [text, text + added];
const before = (text, added) => [text, added + text];
const inDid = (added) => before('</did>', added);
const inCollection = (added) => after('</did>', added);
const CREATOR_AS_TEXT = [/<persname[^>]*>[^<]*<\/persname>/, 'Roe'];
const DATES = '1901-1950</unitdate>';
const TITLE = 'Ann Roe papers';

export const EXAMPLES = {
  ead2002: {
    additions: [
      inDid('<langmaterial><language langcode="eng" scriptcode="Latn">English</language></langmaterial>'),
      ['<eadid>', '<eadid countrycode="US">'],
    ],
    breaks: {
      'date-impossible': ['1901/1950', '1901-02-31/1950'],
      'date-mismatch': ['1901/1950', '1959'],
      'unknown-language': ['"eng"', '"en"'],
      'unknown-script': ['"Latn"', '"Roman"'],
      'unknown-country': ['"US"', '"USA"'],
      'strict-code': ['"US"', '"us"'],
    },
  },

  dacs: {
    additions: [
      before(
        '</archdesc>',
        '<dsc><c><did><unittitle>A</unittitle></did><c><did><unitdate>1902</unitdate></did></c></c></dsc>',
      ),
    ],
    breaks: {
      'open-date': ['>1902<', '>1902-<'],
      'dates-within-parent': ['>1902<', '>1899<'],
      'bulk-with-inclusive': ['<unitdate>1902', '<unitdate type="bulk">1902'],
      undated: ['>1902<', '>n.d.<'],
    },
  },

  archivesspace: {
    additions: [
      before(
        '</eadheader>',
        '<revisiondesc><change><date normal="2003">2003</date><item>Made.</item></change></revisiondesc>',
      ),
      inDid('<origination><persname>Roe</persname></origination>'),
      before(
        '</archdesc>',
        `<dsc><c id="a" level="otherlevel" otherlevel="part"><did><unittitle>A</unittitle><dao ${x('href="a" title="A"')}/></did>` +
          '<c level="file"><did><unittitle>B</unittitle><container type="box">1</container><container type="folder">1</container></did></c><c level="file"><did><unittitle>C</unittitle><container type="box">2</container></did></c></c>' +
          '<c level="series"><did><unittitle>D</unittitle></did><c level="file"><did><unittitle>E</unittitle><container type="box">3</container></did></c></c></dsc>',
      ),
    ],
    breaks: {
      'extent-form': ['3 linear feet', '1,200 items'],
      'date-impossible': ['1901/1950', '1950/1901'],
      'empty-date': inDid('<unitdate/>'),
      'component-id': ['id="a"', 'id="é"'],
      'empty-container': ['>3</container>', '></container>'],
      'container-type': [' type="folder"', ''],
      'short-text': ['MS 7', 'x'.repeat(256)],
      'title-length': ['>E<', `>${'x'.repeat(8193)}<`],
      'note-length': ['<p>Mills', `<p>${'x'.repeat(65_001)}`],
      xlink: [/xlink(?=[:=])/g, 'ns2'],
      namespace: [/ xmlns[^>]*|xlink:/g, ''],
      'heading-only': inCollection('<odd><head>A</head><odd><p/></odd></odd>'),
      encoding: ['UTF-8', 'ISO-8859-1'],
      'internal-ignored': ['<p>', '<p audience="internal">'],
      'creator-text': ['<persname>Roe</persname>', 'Roe'],
      'description-text': after('</extent>', ' of maps'),
      'compact-date': ['1901/1950', '19010304/1950'],
      'fourth-container': before(
        '<container type="folder">',
        '<container type="a">1</container><container type="b">1</container>',
      ),
      'date-in-title': ['>E<', '>E <unitdate>1901</unitdate><'],
      'box-numbers': ['>3</container>', '>1</container>'],
    },
  },

  lc: {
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
  },

  harvard: {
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
  },

  uma: {
    terms: { umabroad: ['Mills', 'Farms'], umanarrow: ['Mills', 'Barns'] },
    fileName: 'UU_MS7.xml',
    additions: [
      ['<eadid ', '<eadid url="https://example.org/a" '],
      before(
        '</eadheader>',
        `<revisiondesc><change><date ${EC} normal="2004">2004</date><item>Added to.</item></change></revisiondesc>`,
      ),
      after('</extent>', '<physfacet>colour</physfacet><dimensions>20 cm</dimensions>'),
      after('</physdesc>', '<materialspec>1:100</materialspec>'),
      inCollection(note('phystech') + note('originalsloc')),
      after(
        '</scopecontent>',
        `<odd encodinganalog="description"><p><title render="italic">Tides</title> <ref target="s">Letters</ref> <extref ${x('href="https://example.org" role="text/html" show="new" actuate="onRequest"')}>site</extref></p></odd>`,
      ),
      after('</arrangement>', note('fileplan')),
      before('</accessrestrict>', '<legalstatus>Private</legalstatus>'),
      after('</acqinfo>', note('accruals')),
      after('</separatedmaterial>', note('bibliography')),
      after('</relatedmaterial>', note('appraisal')),
      after(
        '<controlaccess>',
        '<controlaccess><persname source="lcnaf" encodinganalog="subject">Hale, Josiah B.</persname></controlaccess><controlaccess><famname rules="dacs" encodinganalog="subject">Hale family--Archives</famname></controlaccess>' +
          '<controlaccess><geogname source="lcsh" role="subject" encodinganalog="coverage">Utah</geogname></controlaccess>',
      ),
      before(
        '</archdesc>',
        '<dsc type="combined"><c01 id="s" level="series"><did><unitid encodinganalog="identifier">1</unitid><unittitle encodinganalog="title">Letters</unittitle><unitdate certainty="circa" normal="1900/1910">circa 1905</unitdate>' +
          `<physdesc><extent>1 box</extent></physdesc><langmaterial>Welsh</langmaterial><note><p>A</p></note></did>${['bioghist', 'scopecontent', 'accessrestrict', 'userestrict'].map((name) => note(name)).join('')}` +
          '<c02 level="file"><did><container type="box">1</container><unitdate>undated</unitdate></did><c03 level="item"><did><container type="box-folder">1/2</container><unittitle encodinganalog="title">Card</unittitle><unitdate>1905</unitdate>' +
          `<daogrp><resource ${x('label="start"')}/><daoloc ${x('label="image" href="https://example.org/a.jpg" role="image/jpeg" title="Card"')}/><arc ${x('from="start" to="image" show="new" actuate="onRequest"')}/></daogrp></did></c03></c02>` +
          '<c02 level="otherlevel" otherlevel="sub-file"><did><unitdate>1906</unitdate></did></c02></c01>' +
          '<c01 level="file"><did><container type="box">2</container><unittitle encodinganalog="title">Maps</unittitle><unitdate>1907</unitdate></did></c01></dsc>',
      ),
    ],
    breaks: {
      'file-name': 'roe-papers.xml',
      'creator-name': CREATOR_AS_TEXT,
      'creator-authority': [/(?<=<persname[^>]*) rules="dacs"/, ''],
      declaration: [/<\?xml.*\n/, ''],
      stylesheet: before('<ead ', '<?xml-stylesheet href="a.xsl"?>'),
      namespace: [/ xmlns[^>]*|xlink:/g, ''],
      xlink: [/xlink(?=[:=])/g, 'ns2'],
      'schema-location': ['http://www.loc.gov/ead/ead.xsd', 'C:/ead.xsd'],
      'eadid-unique': [/ (url|publicid)="[^"]*"/g, ''],
      'public-id-form': ['//TEXT', ''],
      'filing-title-form': ['Roe (Ann) papers', TITLE],
      'revision-list': [/<change>.*<\/change>/, '<list><item>A</item></list>'],
      'date-iso': [/ xmlns[^>]*|xlink:|(?<=1901)\//g, ''],
      'date-spelled-out': ['circa 1905', 'ca. 1905'],
      undated: ['undated', 'n.d.'],
      'open-date': ['>1906<', '>1906-<'],
      'date-ranges-apart': ['>1906<', '>1906, 1908-1909<'],
      certainty: [DATES, `circa ${DATES}`],
      'circa-range': ['1900/1910', '1905'],
      'date-outside-title': ['>Maps<', '>Maps <unitdate>1907</unitdate><'],
      'identifier-repository': ['repositorycode="US-UU"', 'repositorycode="US-UPB"'],
      'bulk-with-inclusive': ['type="inclusive"', 'type="bulk"'],
      'extent-unit': ['1 box', '1'],
      'browsing-term-plain': ['"nodisplay">Mills</subject>', '"nodisplay">Mills--Utah</subject>'],
      'terms-grouped': after('<controlaccess>', '<subject>Wool</subject>'),
      'term-order': after('Utah</geogname>', '<persname>A</persname>'),
      'term-full-stop': ['>Utah<', '>Utah.<'],
      'term-subheadings': ['family--Archives', 'family -- Archives'],
      'creator-not-a-term': ['Hale, Josiah B.', 'Roe, Ann, 1852-1931'],
      'rules-with-source': ['<famname ', '<famname source="lcsh" '],
      'family-wording': ['Hale family', 'Hales'],
      numbered: [/(?<=<\/?)c0\d/g, 'c'],
      'item-undivided': ['<c02 level="file"', '<c02 level="item"'],
      'level-nesting': ['<c03 level="item"', '<c03 level="series"'],
      'component-title': ['<unitdate>1906</unitdate>', '<unitid>9</unitid>'],
      'component-abstract': before('<unitdate>1906', '<abstract>A</abstract>'),
      'container-types-differ': before('<container type="box">2', '<container type="Box">3</container>'),
      'digital-object-group': inDid('<dao/>'),
      'route-labels': ['xlink:to="image"', 'xlink:to="text"'],
      'no-entities': ['<extref ', '<extref entityref="a" '],
      'no-headings': after('<fileplan>', '<head>Plan</head>'),
      'no-labels': ['<physloc>', '<physloc label="Shelf">'],
      'no-empty': before('</fileplan>', '<p> </p>'),
      'no-punctuation-between': ['>Maps<', '>Maps,<'],
      'no-capitals': ['>Maps<', '>MAPS OF THE VALLEY<'],
      'lower-case-values': ['"lcnaf"', '"LCNAF"'],
      'no-staff-only': ['<physloc>', '<physloc audience="internal">'],
    },
  },

  buffalo: {
    fileName: 'ubmu7.xml',
    additions: [
      [/NBuU-Mu/g, 'NBuU-AR'],
      ['<langusage>', '<langusage altrender="nodisplay">'],
      after('</author>', '<sponsor encodinganalog="contributor">A fund</sponsor>'),
      after('</titlestmt>', '<editionstmt><edition>Second</edition></editionstmt>'),
      before('</publicationstmt>', '<p>© <date encodinganalog="date">2003</date> Mills</p>'),
      before(
        '</eadheader>',
        '<revisiondesc><change><date>2005 May</date><item>B</item></change><change><date>2004 June</date><item>A</item></change></revisiondesc>',
      ),
      after('1901-1950</date>', ` <date ${EC} type="bulk" normal="1920">bulk 1920</date>`),
      after(
        DATES,
        ` <unitdate type="bulk" ${EC} datechar="creation" encodinganalog="245$g" normal="1920">bulk 1920</unitdate>`,
      ),
      after(
        '</origination>',
        '<origination label="Collector"><corpname encodinganalog="710" source="lcnaf" role="collector">Hale Mill</corpname></origination>',
      ),
      after('</extent>', '<extent unit="items" encodinganalog="300">400</extent>'),
      after(
        '</physdesc>',
        '<materialspec label="Scale" encodinganalog="255">1:100</materialspec><physloc label="Location" encodinganalog="852$z">Off site.</physloc>',
      ),
      inDid('<note label="Note" encodinganalog="500"><p>Part II only.</p></note>'),
      before('</accessrestrict>', '<legalstatus>Private</legalstatus>'),
      after(
        '</acqinfo>',
        note('custodhist', 'Custodial History', 561) +
          note('accruals', 'Accruals and Additions', 584) +
          note('altformavail', 'Alternate Forms', 530) +
          note('originalsloc', 'Location of Originals'),
      ),
      after(
        '</processinfo>',
        note('appraisal', 'Appraisal Information') +
          note('phystech', 'Physical Characteristics and Technical Requirements'),
      ),
      before(
        '</bioghist>',
        '<chronlist><listhead><head01>Year</head01></listhead><chronitem><date>1852</date><event>Born.</event></chronitem></chronlist>',
      ),
      [
        /<unittitle>Mills<\/unittitle>\s*<\/did>/,
        '<unittitle>Letters <unitdate type="inclusive" normal="1905">1905</unitdate></unittitle></did><c02 level="file"><did><container type="box-folder">1.1</container><unittitle>Aunt</unittitle><physdesc><extent>2 folders</extent></physdesc></did></c02>',
      ],
      after(
        '<head>Subjects</head>',
        '<corpname source="lcnaf" encodinganalog="610" role="subject">Hale Mill</corpname><geogname source="lcsh" encodinganalog="651">Utah</geogname><title source="lcnaf" encodinganalog="630">Tides</title>',
      ),
      before(
        '</archdesc>',
        `<descgrp type="add"><head>Associated Material</head>${note('separatedmaterial', 'Separated Material', 544)}${note('relatedmaterial', 'Related Resources', '544 1')}${note('otherfindaid', 'Indexes', 555)}` +
          '<bibliography><head>Bibliography</head><bibref><title>Tides</title><imprint><date>1931</date></imprint></bibref></bibliography><index><head>Names</head><indexentry><persname source="lcnaf" encodinganalog="600">Roe</persname></indexentry></index></descgrp>',
      ),
    ],
    breaks: {
      declaration: [' standalone="no"', ''],
      stylesheet: before('<ead>', '<?xml-stylesheet href="a.xsl"?>'),
      doctype: [/<!DOCTYPE.*\n/, ''],
      'file-name': 'Roe papers.xml',
      'creator-name': CREATOR_AS_TEXT,
      'repository-name': [/(?<=<repository[^>]*>\s*)<corpname[^]*?<\/corpname>/, 'Mills'],
      'header-status': ['<eadheader ', '<eadheader findaidstatus="draft" '],
      'public-id': [/ publicid="[^"]*"/, ''],
      'public-id-only': ['<eadid ', '<eadid url="a" '],
      'public-id-form': ['-//Mills', '-//Mills &amp; Co'],
      'public-id-title': [`${TITLE})`, 'Other papers)'],
      'public-id-dates': [`${TITLE})`, `${TITLE}, 1901-1950)`],
      'formal-title-wording': ['Finding Aid for', 'Guide to'],
      'filing-title-form': ['Roe (Ann) papers', 'The Roe papers'],
      'date-spelled-out': [DATES, `ca. ${DATES}`],
      'bulk-separate': [DATES, '1901-1950 (bulk 1920)</unitdate>'],
      'date-iso': ['1901/1950', '1901-1950'],
      'edition-analog': ['<edition>', '<edition encodinganalog="250">'],
      'header-note': before('</filedesc>', '<notestmt><note><p>A</p></note></notestmt>'),
      'publication-year': ['>2003<', '>May 2003<'],
      'copyright-date-plain': ['© <date', '© <date normal="2003"'],
      'university-name': ['</date> Mills', '</date> University at Buffalo'],
      'creation-date': before('</creation>', '<date>2003</date>'),
      'latin-script': ['langcode="eng"', 'langcode="eng" scriptcode="Latn"'],
      'revisions-newest-first': ['2005 May', '2004 May'],
      'revision-month': ['2005 May', '2005'],
      'front-matter': after('</eadheader>', '<frontmatter/>'),
      'titles-match': [`for the ${TITLE}`, 'for the Roe collection'],
      'title-date-punctuation': [`${TITLE} <unitdate`, `${TITLE}, <unitdate`],
      'date-in-title': after('Aunt</unittitle>', '<unitdate>1905</unitdate>'),
      'date-placement-mixed': after('Aunt</unittitle>', '<unitdate>1905</unitdate>'),
      'bulk-with-span': ['"Dates" type="inclusive"', '"Dates" type="bulk"'],
      'empty-identifier-label': ['>MS 7<', '><'],
      'identifier-repository': ['repositorycode="NBuU-AR"', 'repositorycode="NBuAK"'],
      'collection-facets': after('400</extent>', '<dimensions>20 cm</dimensions>'),
      'genre-place': ['>Aunt<', '><genreform>Cards</genreform><'],
      'outside-link': ['Off site.', '<extref>Map</extref>'],
      'digital-object-group': inDid('<dao/>'),
      'notes-grouped': inCollection(note('accruals')),
      'admin-dates': before('</acqinfo>', '<p><date>1987</date></p>'),
      'donor-address': before('</acqinfo>', '<address><addressline>A</addressline></address>'),
      'chronology-dates': ['<date>1852', '<date normal="1852">1852'],
      'prose-dates': before('</scopecontent>', '<p><date>1912</date></p>'),
      'imprint-dates': ['<date>1931', '<date normal="1931">1931'],
      'arrangement-analog-plain': ['"351"', '"351$a"'],
      'arrangement-apart': before('</scopecontent>', note('arrangement')),
      numbered: [/(?<=<\/?)c0\d/g, 'c'],
      'component-analog': ['<unittitle>Aunt', '<unittitle encodinganalog="245$a">Aunt'],
      'date-ranges-apart': ['>1905<', '>1905, 1908-1909<'],
      undated: ['>1905<', '>n.d.<'],
      'component-abstract': after('Aunt</unittitle>', '<abstract>A</abstract>'),
      'component-note-place': before('</c02>', '<note><p>A</p></note>'),
      'component-extent': ['<extent>2 folders</extent>', '2 folders'],
      'container-number': ['type="box-folder">1.1', 'type="folder">Folder 1'],
      'terms-grouped': after('Search Terms</head>', '<subject>Wool</subject>'),
      'contributors-alphabetical': after('Contributors</head>', '<persname>Zed</persname>'),
      'rules-with-source': ['<geogname ', '<geogname rules="dacs" '],
      'term-other-analog': after('Subjects</head>', '<occupation>Weavers</occupation>'),
      'plain-name': after('Subjects</head>', '<name>Tarn</name>'),
      'no-occupations': after('Subjects</head>', '<occupation>Weavers</occupation>'),
      'component-terms': before('</c02>', '<controlaccess><subject>Wool</subject></controlaccess>'),
      'creator-in-terms': ['1852-1931', '1852-1932'],
      'added-group-text': [/<separatedmaterial[^]*<\/index>/, '<p>A</p>'],
      'component-added': before('</c02>', note('relatedmaterial')),
    },
  },
};
