import { after, before, inCollection, inDid, x } from './patches.ts';

export const EXAMPLE = {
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
};
