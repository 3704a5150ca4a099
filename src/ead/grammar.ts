import type { AttributeRule } from './attribute-table.ts';
import { ContentModel } from './content-model.ts';
import { ELEMENT_TABLE, NUMBERED_COMPONENTS, type ElementRow } from './element-table.ts';
import { XLINK_NAMES, XLINK_VALUES, type Flavour } from './flavour.ts';

export { GROUPS, NUMBERED_COMPONENTS } from './element-table.ts';
export type { AttributeRule } from './attribute-table.ts';

type ByFlavour<T> = Readonly<Record<Flavour, T>>;

const requiredAmong = (rules: ReadonlyMap<string, AttributeRule>): string[] =>
  [...rules].filter(([, rule]) => rule.required).map(([name]) => name);

/** What EAD 2002 says about one element. The DTD and the schema differ in attributes only. */
export class ElementRule {
  readonly holds: ElementRow['holds'];
  /** The XLink type of a linking element, such as `simple`. */
  readonly linkType: string | undefined;
  // A file has few of the elements, so these are worked out when they are first needed.
  private compiled: ContentModel | undefined;
  private all: ByFlavour<ReadonlyMap<string, AttributeRule>> | undefined;
  private required: ByFlavour<readonly string[]> | undefined;

  constructor(
    readonly name: string,
    private readonly row: ElementRow,
  ) {
    this.holds = row.holds;
    this.linkType = row.attributes.linktype?.default;
  }

  get attributes(): ByFlavour<ReadonlyMap<string, AttributeRule>> {
    this.all ??= {
      dtd: new Map(Object.entries(this.row.attributes)),
      schema: new Map(Object.entries(this.row.attributes).map(([key, rule]) => this.inSchema(key, rule))),
    };
    return this.all;
  }

  get requiredAttributes(): ByFlavour<readonly string[]> {
    this.required ??= { dtd: requiredAmong(this.attributes.dtd), schema: requiredAmong(this.attributes.schema) };
    return this.required;
  }

  get model(): ContentModel {
    this.compiled ??= new ContentModel(this.row.model);
    return this.compiled;
  }

  /** Whether `child` may stand anywhere in this element. */
  allows(child: string): boolean {
    return this.model.names.has(child);
  }

  private inSchema(name: string, rule: AttributeRule): [string, AttributeRule] {
    if (name === 'normal' && (this.name === 'date' || this.name === 'unitdate')) return [name, { type: 'date' }];
    const linkName = this.linkType && XLINK_NAMES.get(name);
    if (!linkName) return [name, rule];
    if (name === 'href') return [linkName, { type: 'uri', required: this.linkType === 'locator' }];
    if (!rule.values) return [linkName, { type: 'text' }];
    return [linkName, { ...rule, values: rule.values.map((value) => XLINK_VALUES.get(value) ?? value) }];
  }
}

export const GRAMMAR: ReadonlyMap<string, ElementRule> = new Map(
  Object.entries(ELEMENT_TABLE).map(([name, row]) => [name, new ElementRule(name, row)]),
);

const COMPONENT_NAMES: ReadonlySet<string> = new Set(['c', ...NUMBERED_COMPONENTS]);

export function isComponentName(name: string): boolean {
  return COMPONENT_NAMES.has(name);
}

/**
 * The name that a component takes inside `parent`, or undefined below `c12`. `numbered` decides directly in a `dsc`.
 */
export function componentNameIn(parent: string, numbered: boolean): string | undefined {
  if (parent === 'c') return 'c';
  const depth = NUMBERED_COMPONENTS.indexOf(parent);
  return depth >= 0 || numbered ? NUMBERED_COMPONENTS[depth + 1] : 'c';
}

/**
 * The rule of an element that the caller knows to be in EAD 2002. Any other name is a fault in the code, and throws.
 */
export function ruleNamed(name: string): ElementRule {
  const rule = GRAMMAR.get(name);
  if (!rule) throw new RangeError(`EAD 2002 has no element “${name}”.`);
  return rule;
}
