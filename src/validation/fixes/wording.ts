import type { NamedFix } from '../profile/visit.ts';

/** Changes that reword a line. */
export const WORDING_FIXES: Readonly<Record<string, NamedFix>> = {};
