import { DESTINATION_CHECKS } from '../destinations/index.ts';
import type { Check } from '../profile/visit.ts';
import { AGREEMENT_CHECKS } from './agreement.ts';
import { CONTAINER_CHECKS } from './containers.ts';
import { FILE_CHECKS } from './file.ts';
import { HIERARCHY_CHECKS } from './hierarchy.ts';
import { LINK_CHECKS } from './links.ts';
import { MARKUP_CHECKS } from './markup.ts';
import { OVERVIEW_CHECKS } from './overview.ts';
import { PROSE_CHECKS } from './prose.ts';
import { PUNCTUATION_CHECKS } from './punctuation.ts';
import { STRUCTURE_CHECKS } from './structure.ts';
import { TERM_CHECKS } from './terms.ts';
import { TITLE_PAGE_CHECKS } from './title-page.ts';
import { TITLE_CHECKS } from './titles.ts';
import { YEAR_CHECKS } from './years.ts';

/** The checks that the base profile has no use for. */
export const FURTHER_CHECKS: ReadonlyMap<string, Check> = new Map(
  Object.entries({
    ...AGREEMENT_CHECKS,
    ...CONTAINER_CHECKS,
    ...DESTINATION_CHECKS,
    ...FILE_CHECKS,
    ...HIERARCHY_CHECKS,
    ...LINK_CHECKS,
    ...MARKUP_CHECKS,
    ...OVERVIEW_CHECKS,
    ...PROSE_CHECKS,
    ...PUNCTUATION_CHECKS,
    ...STRUCTURE_CHECKS,
    ...TERM_CHECKS,
    ...TITLE_CHECKS,
    ...TITLE_PAGE_CHECKS,
    ...YEAR_CHECKS,
  }),
);
