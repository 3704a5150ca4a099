import { append } from '../../long-lists.ts';
import type { Row } from '../rows.ts';
import { UnitTree, type Unit } from './units.ts';

/**
 * Follows a reference code that stands on a line of its own, above the description and the dates of what it names.
 * Headings may come between its entries, and then it is a unit under each of them.
 */
export class References {
  #current: { readonly code: string; readonly row: Row; readonly units: Unit[] } | undefined;

  constructor(private readonly tree: UnitTree) {}

  announce(code: string, row: Row): void {
    this.close();
    this.#current = { code, row, units: [] };
  }

  /** The unit of the current code, if nothing has been listed under it yet. */
  waiting(): Unit | undefined {
    return this.#current?.units.length === 0 ? this.holder() : undefined;
  }

  /** The unit that takes the next entry under the current code. */
  holder(): Unit | undefined {
    if (!this.#current) return undefined;
    const { code, row, units } = this.#current;
    const open = this.tree.open();
    const last = units.at(-1);
    if (last && open.includes(last)) return last;
    const parent = open.find(({ heading, identifier }) => heading ?? isPartOf(code, identifier));
    const unit = this.tree.add(parent, { rows: last ? [] : [row], left: Infinity, identifier: code });
    units.push(unit);
    return unit;
  }

  /** Takes a date on a line of its own as that of the current code. False if there is none. */
  takeDate(date: string, rows: readonly Row[]): boolean {
    const unit = this.#current?.units.at(-1) ?? this.holder();
    if (!unit || !this.#current) return false;
    const { code, units } = this.#current;
    // The dates of the whole are not those of its last part.
    if (units.length > 1) unit.details.push({ role: 'odd', head: '', text: [{ text: `${code}: ${date}` }] });
    else unit.dates.push(date);
    append(unit.rows, rows);
    return true;
  }

  /** Ends the current code. A unit with one entry takes that entry's title, since they are the same thing. */
  close(): void {
    this.waiting();
    for (const unit of this.#current?.units ?? []) {
      const [only, second] = unit.children;
      if (!only || second || only.children.length || only.identifier || unit.title.length) continue;
      unit.children.pop();
      unit.title = only.title;
      unit.containers = only.containers;
      unit.dates = [...new Set([...only.dates, ...unit.dates])];
      append(unit.rows, only.rows);
      append(unit.details, only.details);
      append(unit.sections, only.sections);
      if (this.tree.last === only) this.tree.last = unit;
    }
    this.#current = undefined;
  }
}

/** Whether `code` is that of a part of the unit with the code `whole`, as "D/1/2" is of "D/1". */
export function isPartOf(code: string, whole: string | undefined): boolean {
  return whole !== undefined && code.startsWith(whole) && /^[/.]./.test(code.slice(whole.length));
}
