type ValueType = 'text' | 'token' | 'choice' | 'id' | 'idref' | 'idrefs' | 'entity' | 'uri' | 'date';

export interface AttributeRule {
  readonly type: ValueType;
  /** The allowed values of a `choice`. */
  readonly values?: readonly string[];
  readonly required?: boolean;
  /** What a reader assumes when the attribute is absent. */
  readonly default?: string;
}

export type AttributeRules = Readonly<Record<string, AttributeRule>>;

function each(names: string, rule: AttributeRule): AttributeRules {
  return Object.fromEntries(names.split(' ').map((name) => [name, rule]));
}

export const texts = (names: string): AttributeRules => each(names, { type: 'text' });
export const tokens = (names: string): AttributeRules => each(names, { type: 'token' });
export const choice = (name: string, values: string): AttributeRules =>
  each(name, { type: 'choice', values: values.split(' ') });
export const assumed = (name: string, value: string): AttributeRules => each(name, { type: 'token', default: value });
export const required = (rules: AttributeRules): AttributeRules =>
  Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, { ...rule, required: true }]));

// The groups below are in the DTD's terms. `grammar.ts` derives the schema's from them.

export const identity: AttributeRules = { id: { type: 'id' }, ...texts('altrender') };
export const common: AttributeRules = { ...choice('audience', 'external internal'), ...identity };
export const analog: AttributeRules = { ...common, ...texts('encodinganalog') };
export const typed: AttributeRules = { ...texts('type'), ...analog };
export const labeled: AttributeRules = { ...texts('label'), ...analog };
export const vocabulary: AttributeRules = tokens('source rules');
export const authority: AttributeRules = { ...vocabulary, ...texts('authfilenumber normal'), ...analog };
export const agent: AttributeRules = { ...texts('role'), ...authority };
export const held: AttributeRules = { parent: { type: 'idrefs' }, ...labeled };
export const dated: AttributeRules = {
  ...texts('normal certainty'),
  ...assumed('era', 'ce'),
  ...assumed('calendar', 'gregorian'),
};

export const level: AttributeRules = choice(
  'level',
  'collection fonds recordgrp subfonds subgrp class series subseries file item otherlevel',
);
export const render: AttributeRules = choice(
  'render',
  'italic bold underline bolditalic boldunderline doublequote singlequote bolddoublequote boldsinglequote ' +
    'smcaps boldsmcaps sub super nonproport altrender',
);

export const rulings: AttributeRules = tokens('colsep rowsep');
export const align: AttributeRules = choice('align', 'left center right justify char');
export const valign: AttributeRules = choice('valign', 'top middle bottom');
export const cell: AttributeRules = { ...align, ...tokens('colname charoff'), ...texts('char'), ...rulings };

const link = (type: string): AttributeRules => ({ linktype: { type: 'choice', values: [type], default: type } });
const behavior: AttributeRules = {
  ...choice('show', 'new replace embed showother shownone'),
  ...choice('actuate', 'onload onrequest actuateother actuatenone'),
};

export const internal: AttributeRules = { target: { type: 'idref' } };
export const external: AttributeRules = { entityref: { type: 'entity' } };
export const simpleLink: AttributeRules = {
  ...texts('href title role arcrole xpointer'),
  ...behavior,
  ...link('simple'),
  ...common,
};
export const locatorLink: AttributeRules = {
  ...texts('href title role xpointer'),
  ...tokens('label'),
  ...link('locator'),
  ...common,
};
export const extendedLink: AttributeRules = { ...texts('title role'), ...link('extended'), ...common };
export const resourceLink: AttributeRules = {
  ...tokens('label'),
  ...texts('title role'),
  ...link('resource'),
  ...common,
};
export const arcLink: AttributeRules = {
  ...tokens('from to'),
  ...texts('title arcrole'),
  ...behavior,
  ...link('arc'),
  ...common,
};
