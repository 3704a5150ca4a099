import type { Node } from 'prosemirror-model';
import { attribute, withAttribute, withContent } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { oneOf, stage, taking, type Work } from '../../document/large/work.ts';
import { countOf, quote } from '../../ead/wording.ts';
import { MAX_DEPTH } from '../../xml/limits.ts';
import { described, type Fact, type Style } from './describing.ts';
import { withoutBlankTitle } from '../../boxlist/fields.ts';
import type { Layout } from './layout.ts';
import { rankOf } from '../../boxlist/levels.ts';
import { newComponent } from '../../boxlist/reshaping.ts';
import type { Corrections, Imported } from '../imported.ts';
import { GROUP_ROLES } from './roles.ts';
import { Shorthand } from './shorthand.ts';
import type { Sheet } from './sheet.ts';

export type { Style };

interface Result {
  /** The components at the top. There are none if a row cannot be read. */
  readonly components: readonly Node[];
  readonly count: number;
  /** Why rows cannot be read. Each message names its row. */
  readonly faults: readonly string[];
  readonly notices: readonly string[];
}

interface Entry {
  readonly level: string | undefined;
  readonly facts: Fact[];
  readonly children: Entry[];
  /** How deep the entry belongs: an entry goes inside the nearest one before it with a lower rank. */
  readonly rank: number;
  /** For a series made from a column: what the rows call it. */
  readonly name?: string;
}

const IDENTIFYING = /^(unittitle|unitdate|unitid|begin|container.*|box-folder)$/;
const DEEPEST = MAX_DEPTH - 16;

/** Builds the hierarchy of one sheet, a row at a time. */
class Tree {
  readonly top: Entry = { level: undefined, facts: [], children: [], rank: -Infinity };
  count = 0;
  private readonly open: Entry[] = [this.top];
  private readonly keyed = new Map<string, Entry>();
  private shallowest: number | undefined;

  constructor(private readonly roles: readonly string[]) {}

  /** Returns what is wrong with the row, if anything is. */
  add(all: readonly Fact[]): string | undefined {
    const text = (role: string): string => all.find((fact) => fact.role === role)?.text ?? '';
    const group = this.enterGroups(all);
    const facts = all.filter(({ role }) => !GROUP_ROLES.includes(itemAt(role.split(':'), 0)));
    if (!facts.length) return undefined;
    const level = text('level');
    const depth = text('depth');
    const parent = text('parent');
    const isGroup =
      group &&
      (level
        ? rankOf(level) === group.rank && [group.name, ''].includes(text('unittitle'))
        : !facts.some(({ role }) => /^(unittitle|container.*|box-folder)$/.test(role)) &&
          !group.facts.some(({ role }) => role !== 'unittitle') &&
          !group.children.length);
    if (isGroup) {
      group.facts.push(...facts.filter(({ role }) => role !== 'unittitle'));
      return undefined;
    }

    let rank = rankOf(level);
    if (this.roles.includes('depth') && !group) {
      const path = /^\(?\d+([.,/]\s*\d*)+\)?$/.test(depth) ? depth.match(/\d+/g)?.length : undefined;
      const number = path ?? (depth ? Number(/^c?(\d+)$/i.exec(depth)?.[1]) : (this.shallowest ?? 1));
      if (Number.isNaN(number)) return `its depth, ${quote(depth)}, is not a number.`;
      this.shallowest = Math.min(this.shallowest ?? number, number);
      const above = itemAt(this.open, -1);
      if (!path && above !== this.top && number > above.rank + 1)
        return `its depth, ${depth}, is more than one below the row above.`;
      rank = number;
    }
    if (parent && !this.keyed.has(parent)) return `no row above it has the key ${quote(parent)}.`;
    const leveled = level || (this.roles.includes('level') && this.roles.includes('depth'));
    const entry = this.put(
      { level: leveled ? undefined : 'file', facts, children: [], rank },
      this.roles.includes('parent') ? (this.keyed.get(parent) ?? this.top) : undefined,
    );
    if (text('key')) this.keyed.set(text('key'), entry);
    return this.open.length > DEEPEST ? `it is nested past the limit of ${MAX_DEPTH} levels.` : undefined;
  }

  private put(entry: Entry, parent?: Entry): Entry {
    while (itemAt(this.open, -1).rank >= entry.rank) this.open.pop();
    (parent ?? itemAt(this.open, -1)).children.push(entry);
    this.open.push(entry);
    this.count++;
    return entry;
  }

  /** Opens the series that a row names, and returns the innermost. An empty cell goes on with the series above it. */
  private enterGroups(facts: readonly Fact[]): Entry | undefined {
    let outerNamed = false;
    for (const level of GROUP_ROLES) {
      const own = facts
        .filter(({ role }) => role.split(':')[0] === level)
        .map((fact) => ({ ...fact, role: fact.role.split(':')[1] ?? 'unittitle' }));
      const name = (own.find(({ role }) => role === 'unittitle') ?? own.find(({ role }) => role === 'unitid'))?.text;
      const rank = rankOf(level);
      const current = this.open.find((entry) => entry.rank === rank && entry.name !== undefined);
      const numberOf = (all: readonly Fact[]): string | undefined => all.find(({ role }) => role === 'unitid')?.text;
      const same = (entry: Entry): boolean =>
        entry.name === name && (!numberOf(own) || numberOf(own) === numberOf(entry.facts));
      if (name !== undefined && !(current && same(current))) {
        while (itemAt(this.open, -1).rank >= rank) this.open.pop();
        // A list in box order can return to an earlier series, which is then reopened.
        const earlier = itemAt(this.open, -1).children.findLast(same);
        if (earlier) this.open.push(earlier);
        else this.put({ level: level === 'series' ? level : 'subseries', facts: [], children: [], rank, name });
      } else if (name === undefined && outerNamed && current) {
        this.open.length = this.open.indexOf(current);
      }
      const group = this.open.find((entry) => entry.rank === rank);
      group?.facts.push(
        ...own.filter(({ role, text }) => !group.facts.some((fact) => fact.role === role && fact.text === text)),
      );
      outerNamed ||= name !== undefined;
    }
    return this.open.findLast((entry) => entry.name !== undefined);
  }
}

function componentOf(
  { level, facts, children, depth }: Entry & { depth: number },
  inner: readonly Node[],
  style: Style,
): Node {
  const guessed =
    level === 'file' && children.length && !facts.some(({ role }) => role === 'container:folder')
      ? depth
        ? 'subseries'
        : 'series'
      : level;
  let unit = withoutBlankTitle(described(newComponent(undefined), facts, style));
  unit = withAttribute(unit, 'level', attribute(unit, 'level') ?? guessed);
  return inner.length ? withContent(unit, [...unit.children, ...inner]) : unit;
}

/** The components of the entries in `top`. Each is made after those in it. */
function* making(top: Entry, style: Style): Work<Node[]> {
  const all: (Entry & { depth: number })[] = [];
  (function list({ children }: Entry, depth: number): void {
    for (const child of children) {
      list(child, depth + 1);
      all.push({ ...child, depth });
    }
  })(top, 0);
  const made: Node[] = [];
  yield* taking(all, (entry) => made.push(componentOf(entry, made.splice(made.length - entry.children.length), style)));
  return made;
}

/** The components that a sheet describes. */
function* importing({ name, rows }: Sheet, { start, headers, roles, headerWidth }: Layout, style: Style): Work<Result> {
  const tree = new Tree(roles);
  const shorthand = new Shorthand(roles);
  const faults: string[] = [];
  const notices: string[] = [];
  const overflows = (row: readonly string[]): boolean => row.slice(headerWidth ?? Infinity).some((cell) => cell.trim());
  // A few rows that are wider than the header have a separator in their text. Many have a column without a name.
  const ragged = !name && rows.some((row) => row.length !== rows[start - 1]?.length && overflows(row));
  const read = (row: readonly string[], index: number): void => {
    const facts = row.flatMap((cell, column) => {
      const text = cell.replaceAll('\xA0', ' ').trim();
      const role = roles[column] ?? 'note';
      return text && text !== '[]' && role !== 'skip' ? { role, header: headers[column] ?? '', text, column } : [];
    });
    const place = `${name && `${name}, `}${name ? 'row' : 'Row'} ${index + 1}`;
    if (index < start || !facts.length || (facts.length > 1 && facts.every(({ text, header }) => text === header)))
      return;
    const only = facts.length === 1 ? facts[0] : undefined;
    if (only && /^totals?\b/i.test(only.text) && only.role !== 'unittitle') {
      notices.push(`${place} is a total, and is left out.`);
      return;
    }
    const unplaced = roles.includes('depth') && !facts.some(({ role }) => role === 'depth' || IDENTIFYING.test(role));
    if (unplaced) {
      notices.push(
        `${place} has no depth, title, date or container, and is left out: ${quote(facts.map(({ text }) => text).join(' '))}.`,
      );
      return;
    }
    const fault =
      ragged && overflows(row)
        ? 'it has more cells than the header. A text with a separator in it needs quotation marks.'
        : tree.add(roles.includes('depth') ? facts : shorthand.expand(facts));
    if (fault) faults.push(`${place} cannot be read: ${fault}`);
  };
  yield* stage(0, 0.3, taking(rows, read));
  if (shorthand.carried)
    notices.push(`${countOf(shorthand.carried, 'cell')} with a ditto mark, or without a box, took the value above.`);
  return {
    components: faults.length ? [] : yield* stage(0.3, 1, making(tree.top, style)),
    count: tree.count,
    faults,
    notices,
  };
}

/** What the chosen sheets describe. `all` are the sheets of the workbook. */
export function* importingSheets(
  chosen: readonly { readonly sheet: Sheet; readonly layout: Layout }[],
  all: readonly Sheet[],
  style: Style,
  corrections: Corrections,
): Work<Imported> {
  const results: Result[] = [];
  for (const [index, { sheet, layout }] of chosen.entries())
    results.push(yield* oneOf(index, chosen.length, importing(sheet, layout, style)));
  const unused = all.filter((sheet) => sheet.name && !chosen.some((one) => one.sheet === sheet));
  const lines = chosen.flatMap(({ sheet }) =>
    sheet.rows.map((cells, index) => {
      const id = `${sheet.name}/${index}`;
      return {
        id,
        place: `Row ${index + 1}`,
        cells,
        indent: 0,
        isBold: false,
        became: corrections.get(id) ?? 'File',
        look: '',
      };
    }),
  );
  return {
    lines,
    header: {},
    overview: [],
    notes: [],
    components: results.flatMap(({ components }) => components),
    notices: [
      ...unused.map(({ name }) => `The sheet “${name}” is left out.`),
      ...results.flatMap(({ notices }) => notices),
    ],
    faults: results.flatMap(({ faults }) => faults),
  };
}
