import { plainText } from '../../document/describe.ts';
import { select } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import type { Check, NamedFix } from '../profile/visit.ts';
import { PLACEMENT_CHECKS, PLACEMENT_FIXES } from './container-changes.ts';
import { INDEXING_CHECKS, INDEXING_FIXES } from './indexing.ts';
import { REFUSAL_CHECKS } from './refusals.ts';
import { RESHAPING_FIXES, unrepeatedFrontMatter } from './reshaping.ts';
import { STAFF_CHECKS } from './staff-parts.ts';
import { SUPPLYING_FIXES } from './supplying.ts';

export const DESTINATION_CHECKS = {
  ...INDEXING_CHECKS,
  ...PLACEMENT_CHECKS,
  ...REFUSAL_CHECKS,
  ...STAFF_CHECKS,
  // For a rule at `ead`.
  'front-matter-repeated': (visit) => {
    const [line] = unrepeatedFrontMatter(visit);
    const [front] = line ? select(visit, 'frontmatter') : [];
    if (line && front)
      visit.report({ pos: front.pos, detail: `${quote(plainText(line))} is only in the front matter.` });
  },
} satisfies Record<string, Check>;

export const DESTINATION_FIXES: Readonly<Record<string, NamedFix>> = {
  ...INDEXING_FIXES,
  ...PLACEMENT_FIXES,
  ...RESHAPING_FIXES,
  ...SUPPLYING_FIXES,
};
