import type { NamedFix } from '../profile/visit.ts';

/** Changes that split, join or tag dates. */
export const DATE_FIXES: Readonly<Record<string, NamedFix>> = {};
