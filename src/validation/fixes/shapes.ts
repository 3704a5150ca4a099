import type { NamedFix } from '../profile/visit.ts';

/** Changes that give parts another shape or place. */
export const SHAPE_FIXES: Readonly<Record<string, NamedFix>> = {};
