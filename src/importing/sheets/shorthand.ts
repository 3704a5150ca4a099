import type { Fact } from './describing.ts';

const DITTO = /^(["”“〃]|''|ditto|do\.)$/i;
const HEADING = /^(sub-?\s?)?series\s+[\dIVXA-Z]+\b/i;
const BOX = 'container:box';

/** Spells out what people leave to the reader of a list: ditto marks, a box given only once, a series as a heading. */
export class Shorthand {
  /** How many cells were taken from the row above. */
  carried = 0;
  private readonly above = new Map<number, Fact>();

  constructor(private readonly roles: readonly string[]) {}

  expand(given: readonly Fact[]): readonly Fact[] {
    const { roles, above } = this;
    const [first, ...rest] = given as [Fact, ...Fact[]];
    const level = roles.some((role) => /^(level|series)/.test(role)) ? null : HEADING.exec(first.text);
    if (level && !rest.some(({ role }) => /^(unittitle|container)/.test(role)))
      return [
        { ...first, role: 'level', text: level[1] ? 'subseries' : 'series' },
        { ...first, role: 'unittitle' },
        ...rest,
      ];

    const facts = given.map((fact) => (DITTO.test(fact.text) && above.get(fact.column)) || fact);
    const has = (wanted: string): boolean => facts.some(({ role }) => role === wanted);
    const box = has('container:folder') && !has(BOX) ? above.get(roles.indexOf(BOX)) : undefined;
    this.carried += facts.filter((fact, index) => fact !== given[index]).length + (box ? 1 : 0);
    for (const fact of facts) above.set(fact.column, fact);
    return box ? [box, ...facts] : facts;
  }
}
