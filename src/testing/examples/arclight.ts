import { after, before, inCollection, inDid } from './patches.ts';

export const EXAMPLE = {
  additions: [
    before(
      '</archdesc>',
      '<dsc><c id="a.1"><did><unittitle>A</unittitle></did></c><c id="b"><did><unittitle>B</unittitle></did></c></dsc>',
    ),
  ],
  breaks: {
    'collection-title': [/<unittitle[^]*?<\/unitdate>/, '<unittitle/>'],
    'component-title': ['>B<', '><'],
    'date-range': ['1901/1950', '0001/1950'],
    'similar-ids': ['id="b"', 'id="a-1"'],
    'staff-only': ['id="b"', 'id="b" audience="internal"'],
    'eadid-spaces': after('<eadid>', 'a b'),
    'component-ids': [' id="b"', ''],
    'date-in-title': ['>B<', '>B <unitdate>1901</unitdate><'],
    'object-group': inDid('<daogrp><daoloc href="a"/></daogrp>'),
    'nested-list': [
      'B</unittitle></did>',
      'B</unittitle></did><dsc><c id="c"><did><unittitle>C</unittitle></did></c></dsc>',
    ],
    'grouped-notes': inCollection('<descgrp><odd><p>A</p></odd></descgrp>'),
  },
};
