// The numbers of list items and headings, from the rules of their list style.
import type { Paragraph } from '../blocks.ts';
import { childOf, numberIn, pointsIn, tagsIn, type Tag } from '../markup.ts';
import { numeral } from '../numerals.ts';

export type ListItem = Pick<Paragraph, 'marker' | 'indent' | 'firstIndent'>;

const LEVELS = 10;
const INDENT_PER_LEVEL = 18;

/** One list, with the lists inside it and those that continue it. */
export class Numbering {
  private counts: number[] = [];

  constructor(readonly style: Tag | undefined) {}

  private rulesAt(level: number): Tag | undefined {
    return tagsIn(this.style).find(({ attributes }) => numberIn(attributes.level) === level);
  }

  private startAt(level: number): number {
    return numberIn(this.rulesAt(level)?.attributes['start-value']) ?? 1;
  }

  private numeralAt(level: number): string {
    const format = this.rulesAt(level)?.attributes['num-format'];
    return format ? numeral(this.counts[level - 1] ?? this.startAt(level), format) : '';
  }

  /** Counts an item at a level from 1. `restart` is a number that the item states for itself. */
  next(depth: number, restart?: number): ListItem {
    const level = Math.max(1, Math.min(LEVELS, Math.floor(depth)));
    const count = restart ?? (this.counts[level - 1] ?? this.startAt(level) - 1) + 1;
    this.counts = Array.from({ length: level - 1 }, (_, at) => this.counts[at] ?? this.startAt(at + 1));
    this.counts.push(count);
    const rules = this.rulesAt(level);
    const place = childOf(childOf(rules, 'list-level-properties'), 'list-level-label-alignment')?.attributes ?? {};
    const indents = {
      indent: pointsIn(place['margin-left']) ?? level * INDENT_PER_LEVEL,
      firstIndent: pointsIn(place['text-indent']),
    };
    if (!rules || /bullet|image/.test(rules.name)) return { ...indents, marker: '•' };
    const { 'num-prefix': prefix = '', 'num-suffix': suffix = '', 'display-levels': shown } = rules.attributes;
    const numerals = this.counts.map((_, at) => this.numeralAt(at + 1)).slice(-(numberIn(shown) ?? 1));
    return { ...indents, marker: prefix + numerals.filter(Boolean).join('.') + suffix };
  }
}
