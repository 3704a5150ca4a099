import { isGroupRole } from '../roles.ts';
import type { Layout } from '../sheet.ts';

/** What the columns of a sheet say about its hierarchy. */
export interface Scheme {
  readonly has: (role: string) => boolean;
  /** Depths or keys place each row, so nothing is guessed from its look. */
  readonly isExplicit: boolean;
  /** Columns such as "Series" and "Subseries" name what holds each row. */
  readonly hasGroups: boolean;
}

export function schemeOf({ roles, template }: Layout): Scheme {
  const all = new Set(roles);
  return {
    has: (role) => all.has(role),
    isExplicit: all.has('depth') || all.has('parent') || template !== undefined,
    hasGroups: roles.some((role) => isGroupRole(role) && role !== 'file'),
  };
}
