import type { Node } from 'prosemirror-model';
import { withPath } from '../../../document/edits/adding.ts';
import { createElement, isComponent, isElement, nameOf, nodeAt } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { matchesStep, parseSelector, select, type Path } from '../../../document/selector.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import type { Rule } from '../../../validation/profile/rule.ts';
import { thingOf } from '../../../validation/profile/statement.ts';

/** A field that a form knows by name. Whatever else the element holds is shown after these. */
export interface FieldSpec {
  /** The ways to it from the form's own element. Everything below them belongs to it, unless another spec is closer. */
  readonly paths: readonly Path[];
  readonly label?: string;
  /** If given, the field is shown even when the finding aid lacks it, and typing makes this. */
  readonly create?: Path;
  /** The rule of the profile that asks for it. */
  readonly rule?: Rule;
}

const optional = (selector: string, label?: string): FieldSpec => ({ paths: parseSelector(selector), label });
const usual = (selector: string, label?: string, create: string = selector): FieldSpec => ({
  ...optional(selector, label),
  create: parseSelector(create)[0],
});

/** The tag that a path starts with. */
const firstNameOf = (path: Path | undefined): string | undefined => path?.[0]?.names[0];

const TITLE = 'filedesc/titlestmt/titleproper';
const DATES = usual('unitdate, unittitle/unitdate');
const EXTENT = usual('physdesc', 'Extent', 'physdesc/extent');

const BASE: Readonly<Record<string, readonly FieldSpec[]>> = {
  header: [
    usual(`${TITLE}[!@type=filing]`),
    optional(`${TITLE}/date`, 'Dates in the title'),
    optional(`${TITLE}[@type=filing]`, 'Filing title'),
    optional('filedesc/titlestmt/subtitle'),
    usual('eadid'),
    usual('filedesc/titlestmt/author'),
    optional('filedesc/titlestmt/sponsor'),
    usual('filedesc/publicationstmt/publisher'),
    optional('filedesc/publicationstmt/address', 'Address line'),
    usual('filedesc/publicationstmt/date', 'Publication date'),
    usual('profiledesc/creation'),
    optional('profiledesc/creation/date', 'Date of encoding'),
    usual('profiledesc/langusage', undefined, 'profiledesc/langusage/language'),
    usual('profiledesc/descrules'),
    optional('revisiondesc', 'Revision'),
  ],
  collection: [
    usual('unittitle'),
    DATES,
    usual('unitid'),
    usual('origination', 'Creator: person', 'origination/persname'),
    EXTENT,
    usual('repository', undefined, 'repository/corpname'),
    usual('langmaterial', undefined, 'langmaterial/language'),
    usual('abstract'),
  ],
  component: [usual('unittitle'), DATES, usual('container'), usual('unitid'), EXTENT],
};

/** The spec with the longest path that `trail`, the elements down to a field, starts with. */
export function specOf(specs: readonly FieldSpec[], trail: readonly Node[]): FieldSpec | undefined {
  const reach = ({ paths }: FieldSpec): number =>
    Math.max(
      0,
      ...paths.map((path) =>
        path.every((step, depth) => trail[depth] && matchesStep(trail[depth], step)) ? path.length : 0,
      ),
    );
  return specs.reduce<FieldSpec | undefined>(
    (best, spec) => (reach(spec) > (best ? reach(best) : 0) ? spec : best),
    undefined,
  );
}

/** The elements that `path` would make in an empty `holder`. */
function trailOf(holder: string, path: Path): Node[] {
  const made = withPath(createElement(holder), path, 'x', 'dtd');
  return path
    .flatMap((_, depth) => select({ node: made, pos: 0 }, [path.slice(0, depth + 1)]).at(-1)?.node ?? [])
    .filter(isElement);
}

/**
 * The fields of a form, as a profile orders, requires and explains them. `outer` has the rules of the scope, and
 * `own` those of its header or overview.
 */
function specsUnder(kind: string, holder: string, outer: readonly Rule[], own: readonly Rule[]): FieldSpec[] {
  const specs = [...BASE[kind]!];
  for (const rule of [...outer, ...own]) {
    const [whole] = rule.needs ? parseSelector(rule.needs) : [];
    const path = own.includes(rule) ? whole : firstNameOf(whole) === holder ? whole?.slice(1) : undefined;
    if (!path?.length || firstNameOf(path) === 'head') continue;
    const known = specOf(specs, trailOf(holder, path));
    const label = thingOf(rule).replace(/^./, (first) => first.toUpperCase());
    if (!known) specs.push({ paths: [path], create: path, rule, label: rule.label && label });
    else if (known.rule?.severity !== 'error') {
      // A creator still starts as a person where the profile only asks for a creator.
      const create = known.create && known.create.length > path.length ? known.create : path;
      specs[specs.indexOf(known)] = { ...known, create, rule };
    }
  }
  const dates = specs.findIndex(({ paths }) => paths === DATES.paths);
  const inTitle = own.concat(outer).some(({ fix }) => fix === 'dates-into-title');
  if (inTitle && dates >= 0) specs[dates] = { ...itemAt(specs, dates), create: DATES.paths[1] };

  const order = own.find((rule) => rule.order)?.order?.map((source) => firstNameOf(parseSelector(source)[0]));
  const rank = ({ paths }: FieldSpec): number =>
    order?.includes(firstNameOf(paths[0])) ? order.indexOf(firstNameOf(paths[0])) : Infinity;
  return order ? specs.sort((a, b) => rank(a) - rank(b) || 0) : specs;
}

const known = new WeakMap<Profile, Map<string, FieldSpec[]>>();

/** The fields of the form of the scope at `pos`, whose header or overview is at `holderPos`. */
export function specsFor(doc: Node, pos: number, holderPos: number, profile: Profile): readonly FieldSpec[] {
  const scope = nodeAt(doc, pos);
  const kind = nameOf(scope) === 'ead' ? 'header' : isComponent(scope) ? 'component' : 'collection';
  const [outer, own] = [pos, holderPos].map((at) => profile.matcher.placeAt(doc, at).rules) as [Rule[], Rule[]];
  // A rule that only applies once dates stand beside a title still says where new ones go.
  const placing = [...profile.rules.values()].filter(
    ({ fix, at }) =>
      fix === 'dates-into-title' && (at.startsWith('did') || (kind === 'collection' && at.startsWith('archdesc'))),
  );
  const key = [kind, ...outer.concat(own).map(({ id }) => id)].join();
  if (!known.has(profile)) known.set(profile, new Map());
  const cache = known.get(profile)!;
  if (!cache.has(key))
    cache.set(key, specsUnder(kind, kind === 'header' ? 'eadheader' : 'did', [...outer, ...placing], own));
  return cache.get(key)!;
}
