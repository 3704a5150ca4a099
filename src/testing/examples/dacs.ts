import { before, DATES } from './patches.ts';

export const EXAMPLE = {
  additions: [
    before(
      '</archdesc>',
      '<dsc><c><did><unittitle>A</unittitle></did><c><did><unitdate>1902</unitdate></did></c></c></dsc>',
    ),
  ],
  breaks: {
    'repository-code': [/ (repository|mainagency)code="[^"]*"/g, ''],
    'repository-code-form': [/<unitid[^>]*>/, '<unitid repositorycode="UU">'],
    'country-code': [/ countrycode="[^"]*"/g, ''],
    'countries-agree': [/<unitid[^>]*>/, '<unitid countrycode="CA" repositorycode="US-XxMl">'],
    'title-brackets': ['>A<', '>[Letters]<'],
    'extent-number': ['3 linear feet', 'A few boxes'],
    'extent-unit': ['3 linear feet', '3'],
    'seen-by-readers': [/<accessrestrict>\s*<p>/, '<accessrestrict><p audience="internal">'],
    'bulk-within-inclusive': [DATES, `${DATES}<unitdate type="bulk">1890-1920</unitdate>`],
    'date-type-agrees': ['<unitdate>1902', '<unitdate type="inclusive">bulk 1902'],
    'date-spelled-out': ['>1902<', '>ca. 1902<'],
    'undated-wording': ['>1902<', '>no date<'],
    'open-date': ['>1902<', '>1902-<'],
    'dates-within-parent': ['>1902<', '>1899<'],
    'bulk-with-inclusive': ['<unitdate>1902', '<unitdate type="bulk">1902'],
    undated: ['>1902<', '>n.d.<'],
  },
};
