import { GROUPS } from './element-table.ts';
import { GRAMMAR, isComponentName, ruleNamed } from './grammar.ts';

const BLOCKS = 'head p list chronlist table address note blockquote';

/** The elements that only EAD 1.0 has, each with the children that it takes. */
export const VERSION_1_ELEMENTS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    admininfo: `${BLOCKS} admininfo accessrestrict accruals acqinfo altformavail appraisal custodhist prefercite processinfo userestrict`,
    add: `${BLOCKS} add bibliography fileplan index otherfindaid relatedmaterial separatedmaterial`,
    organization: `${BLOCKS} organization`,
    drow: 'dentry',
    dentry: [...ruleNamed('did').model.names, ...GROUPS.notes, 'admininfo add organization'].join(' '),
    tspec: 'colspec spanspec',
    spanspec: '',
    tfoot: 'colspec row',
  }).map(([name, children]) => [name, new Set(children.split(' '))]),
);

/** Maps an element of EAD 1.0 to an element of EAD 2002 that is allowed in the same places. */
const STANDS_WITH: Readonly<Record<string, string>> = {
  admininfo: 'dsc',
  add: 'dsc',
  organization: 'arrangement',
  drow: 'did',
  tspec: 'c',
  spanspec: 'colspec',
  tfoot: 'tbody',
};

/** Whether either version of EAD has this element. */
export function isEadName(name: string): boolean {
  return GRAMMAR.has(name) || VERSION_1_ELEMENTS.has(name);
}

export function isEmptyName(name: string): boolean {
  return name === 'spanspec' || GRAMMAR.get(name)?.holds === 'empty';
}

export function holdsWords(name: string): boolean {
  return !isEadName(name) || GRAMMAR.get(name)?.holds === 'text';
}

/** Whether either version lets `child` stand in `parent`. An unknown element is given the benefit of the doubt. */
export function mayHold(parent: string, child: string): boolean {
  if (!isEadName(child)) return true;
  const rule = GRAMMAR.get(parent);
  if (!rule) return VERSION_1_ELEMENTS.get(parent)?.has(child) ?? true;
  if (child === 'tspec' && isComponentName(parent)) return true;
  return rule.allows(STANDS_WITH[child] ?? child);
}

export function namesVersion1(publicId: string | undefined): boolean {
  return /\b(Version\s+1\.0|Beta)\b/i.test(publicId ?? '');
}
