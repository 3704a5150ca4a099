import { isContainerRole, TERM_ROLES } from '../roles.ts';
import type { Layout } from '../sheet.ts';

/** Roles that make one statement together. A family has each of them once, and starts anew where one repeats. */
const FAMILIES: readonly RegExp[] = [
  /^(unitdate|begin|end|(end-)?(month|day)|date-.*)$/,
  /^bulk(-.*)?$/,
  /^(physdesc|unit|physfacet|dimensions|extent-note)$/,
  /^(container|container-type|instance)$/,
  /^(link|link-.*|publish-link)$/,
];
/** Roles that say more about a column to their left, each with the roles that such a column can have. */
const FOLLOWERS: readonly (readonly [follower: RegExp, leads: (role: string) => boolean])[] = [
  [/^container-end$/, (role) => isContainerRole(role)],
  [/^(source|term-type|agent-role|relator)$/, (role) => TERM_ROLES.includes(role) || role === 'origination'],
  [/^(publish-note|note-.*)$/, (role) => !/^(publish-note|note-.*|skip)$/.test(role)],
];

/** For each column, a name that it shares with the columns that belong with it, as a start date does with its end. */
export function groupsOf({ roles, groups: given }: Layout): string[] {
  const groups: string[] = [];
  const open = new Map<RegExp, { readonly group: string; readonly roles: Set<string> }>();
  roles.forEach((role, column) => {
    const own = `column ${column}`;
    const family = FAMILIES.find((pattern) => pattern.test(role));
    const leads = FOLLOWERS.find(([pattern]) => pattern.test(role))?.[1];
    let group = leads ? (groups[roles.slice(0, column).findLastIndex(leads)] ?? own) : own;
    if (family) {
      const last = open.get(family);
      const current = last && !last.roles.has(role) ? last : { group: own, roles: new Set<string>() };
      current.roles.add(role);
      open.set(family, current);
      group = current.group;
    }
    groups.push(given?.[column] ?? group);
  });
  return groups;
}
