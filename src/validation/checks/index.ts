import type { Check } from '../profile/visit.ts';
import { CODE_CHECKS } from './codes.ts';
import { CONTAINER_CHECKS } from './containers.ts';
import { DATE_CHECKS } from './dates.ts';
import { FILE_CHECKS } from './file.ts';
import { STRUCTURE_CHECKS } from './structure.ts';
import { TERM_CHECKS } from './terms.ts';
import { TITLE_CHECKS } from './titles.ts';

/** What a rule can name as its `check`. House profiles rely on these names. */
export const CHECKS: Readonly<Record<string, Check>> = {
  ...CODE_CHECKS,
  ...CONTAINER_CHECKS,
  ...DATE_CHECKS,
  ...FILE_CHECKS,
  ...STRUCTURE_CHECKS,
  ...TERM_CHECKS,
  ...TITLE_CHECKS,
};
