import type { Node } from 'prosemirror-model';
import { nameOf } from '../../document/element.ts';
import { GROUPS, NUMBERED_COMPONENTS } from '../../ead/element-table.ts';
import { isComponentName, ruleNamed, type ElementRule } from '../../ead/grammar.ts';
import { isEadName, mayHold } from '../../ead/version-1.ts';
import type { Site } from '../walk.ts';

const listOf = (names: Iterable<string>): string => [...names].join(' ');

/** For each element, the children whose natural home it is: a misplaced child is wrapped in its home. */
const RESIDENTS: Readonly<Record<string, string>> = {
  did: 'unittitle unitdate unitid origination physdesc container abstract langmaterial repository physloc materialspec',
  physdesc: 'extent physfacet dimensions',
  langmaterial: 'language',
  langusage: 'language',
  accessrestrict: 'legalstatus',
  controlaccess: listOf(GROUPS.terms),
  bibliography: 'bibref',
  dsc: `c ${listOf(NUMBERED_COMPONENTS)}`,
  list: 'item defitem',
  defitem: 'label',
  listhead: 'head01 head02',
  chronlist: 'chronitem',
  chronitem: 'event eventgrp',
  address: 'addressline',
  table: 'tgroup',
  tgroup: 'colspec thead tbody',
  tbody: 'row',
  row: 'entry',
  index: 'indexentry',
  daogrp: 'daoloc',
  linkgrp: 'extrefloc refloc extptrloc ptrloc',
  titlestmt: 'titleproper subtitle author sponsor',
  publicationstmt: 'publisher',
  editionstmt: 'edition',
  filedesc: 'titlestmt editionstmt publicationstmt seriesstmt notestmt',
  profiledesc: 'creation langusage descrules',
  revisiondesc: 'change',
  eadheader: 'eadid filedesc profiledesc revisiondesc',
  frontmatter: 'titlepage div',
  archdesc: `did dsc runner dao daogrp ${listOf(GROUPS.notes)}`,
};

const HOMES = new Map<string, string[]>();
for (const [home, residents] of Object.entries(RESIDENTS))
  for (const name of residents.split(' ')) HOMES.set(name, [...(HOMES.get(name) ?? []), home]);

/** `name`'s home, that home's home, and so on. */
export function homesOf(name: string): string[] {
  return (HOMES.get(name) ?? []).flatMap((home) => [home, ...homesOf(home)]);
}

/** The child of an element that leads to the natural place of `name`. */
export function homeIn(rule: ElementRule, name: string): string | undefined {
  return homesOf(name).find((home) => rule.allows(home));
}

const PROSE_HOMES: Readonly<Record<string, string>> = {
  ead: 'archdesc',
  archdesc: 'odd',
  did: 'note',
  list: 'item',
  defitem: 'item',
  listhead: 'head01',
  chronlist: 'chronitem',
  chronitem: 'event',
  eventgrp: 'event',
  address: 'addressline',
  table: 'tgroup',
  tgroup: 'tbody',
  thead: 'row',
  tbody: 'row',
  row: 'entry',
  dao: 'daodesc',
  daoloc: 'daodesc',
  daogrp: 'daodesc',
  linkgrp: 'resource',
  indexentry: 'name',
  namegrp: 'name',
  ptrgrp: 'ref',
  eadheader: 'filedesc',
  filedesc: 'notestmt',
  notestmt: 'note',
  titlestmt: 'subtitle',
  profiledesc: 'creation',
  revisiondesc: 'change',
  change: 'item',
  frontmatter: 'div',
};

/** Elements in which loose words are taken for a required child, if that child is missing. */
const WANTED_WORDS: Readonly<Record<string, string>> = { did: 'unittitle', titlestmt: 'titleproper' };

/** The name of the child that takes loose words or blocks, in an element with this `rule` and these `items`. */
export function proseHome(rule: ElementRule, items: readonly Node[], isBlock: boolean): string {
  const unit = isComponentName(rule.name);
  const wanted = isBlock ? undefined : unit ? 'did' : WANTED_WORDS[rule.name];
  if (wanted && !items.some((item) => nameOf(item) === wanted)) return wanted;
  return rule.allows('p') ? 'p' : unit ? 'odd' : PROSE_HOMES[rule.name]!;
}

/** Whether `name` can be part of running text, or of a block in it. */
export function isProse(name: string): boolean {
  return name === 'p' || [name, ...homesOf(name)].some((own) => ruleNamed('p').allows(own));
}

/** Whether `name` is a part that stands by itself, and so keeps its meaning when it moves out to an ancestor. */
export function isPart(name: string): boolean {
  return (
    !GROUPS.terms.has(name) &&
    !/^(list|chronlist)$/.test(name) &&
    /^(did|filedesc|profiledesc|eadheader|archdesc|frontmatter|tgroup|list|chronlist|index)$/.test(
      [name, ...homesOf(name)].findLast((own) => own !== 'table') ?? '',
    )
  );
}

/** The names of the elements around a site, innermost first, as far as EAD knows them. */
export function* namesAround(site: Site): Generator<string> {
  for (let outer = site.parent; outer; outer = outer.parent) {
    const name = nameOf(outer.original);
    if (isEadName(name)) yield name;
  }
}

/** Whether something around a site has a place for `name`. Nothing moves between the header and the description. */
export function hasPlaceAround(site: Site, name: string): boolean {
  if (site.made) return false;
  const own = [name, ...homesOf(name)];
  for (const outer of namesAround(site)) {
    const far =
      outer === 'ead' && site.parent?.parent !== undefined && !/^(eadheader|archdesc|frontmatter)$/.test(name);
    if (!far && own.some((candidate) => mayHold(outer, candidate))) return true;
  }
  return false;
}
