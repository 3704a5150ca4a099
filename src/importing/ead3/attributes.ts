// What becomes of EAD3's attributes, where that does not depend on their element's content.

import { canHave } from './made.ts';

/** The names in the EAD 2002 DTD that an attribute may take. The first that the element allows is used. */
const NEW_NAMES: Readonly<Record<string, readonly string[]>> = {
  localtype: ['type'],
  unitdatetype: ['type'],
  dsctype: ['type'],
  otherdsctype: ['othertype'],
  relator: ['role'],
  identifier: ['identifier', 'authfilenumber'],
  linkrole: ['role'],
  linktitle: ['title'],
  lang: ['langcode'],
};

/** Attributes that EAD 2002 has too, but that mean something else or nothing on these elements. */
const FALSE_FRIENDS: Readonly<Record<string, RegExp>> = {
  localtype: /^(unitdate|dsc|list)$/,
  relator: /^title$/,
  label: /^(daoloc|daogrp)$/,
  lang: /^language$/,
  entityref: /./,
};

const TRUTH: Readonly<Record<string, string>> = { true: '1', false: '0' };

/** The values that EAD 2002 spells differently. Undefined where it has no such value. */
const NEW_VALUES: Readonly<Record<string, Readonly<Record<string, string | undefined>>>> = {
  colsep: TRUTH,
  rowsep: TRUTH,
  pgwide: TRUTH,
  dsctype: { otherdsctype: 'othertype' },
  show: { other: 'showother', none: 'shownone' },
  actuate: { other: 'actuateother', none: 'actuatenone' },
  numeration: {
    decimal: 'arabic',
    'lower-roman': 'lowerroman',
    'upper-roman': 'upperroman',
    'lower-alpha': 'loweralpha',
    'lower-latin': 'loweralpha',
    'upper-alpha': 'upperalpha',
    'upper-latin': 'upperalpha',
  },
};

/** Values that say only what goes without saying. */
export function saysNothing(name: string, value: string): boolean {
  return /^(audience=external|daotype=unknown|approximate=false)$/.test(`${name}=${value.trim()}`);
}

/** An attribute as `element` of EAD 2002 has it. Undefined if it has no place there. */
export function carried(element: string, name: string, value: string): [name: string, value: string] | undefined {
  if (Object.hasOwn(FALSE_FRIENDS, name) && FALSE_FRIENDS[name]?.test(element)) return undefined;
  const names = Object.hasOwn(NEW_NAMES, name) ? NEW_NAMES[name] : [name];
  const newName = names?.find((candidate) => canHave(element, candidate));
  if (!newName) return undefined;
  // A vocabulary is a short name in EAD 2002. An address would have to be mangled to pass for one.
  if (/^(source|rules)$/.test(name) && value.includes('/')) return undefined;
  const values = Object.hasOwn(NEW_VALUES, name) ? NEW_VALUES[name] : undefined;
  const respelled = values && Object.hasOwn(values, value.trim()) ? values[value.trim()] : undefined;
  if (name === 'numeration' && !respelled) return undefined;
  if (element === 'note' && /^(other|none|replace)$/.test(value) && values) return undefined;
  return [newName, respelled ?? value];
}
