import { before } from './patches.ts';

export const EXAMPLE = {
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
};
