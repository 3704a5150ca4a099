// Word stores no numbers of list items, only the rules that make them.
import { childOf, numberIn, tagsIn, type Tag } from '../markup.ts';
import { numeral } from '../numerals.ts';
import { isOn, paragraphFormatIn, valueOf, type ParagraphFormat, type Styles } from './styles.ts';

const NUMERAL_STYLES = new Map([
  ['decimalZero', '01'],
  ['lowerLetter', 'a'],
  ['upperLetter', 'A'],
  ['lowerRoman', 'i'],
  ['upperRoman', 'I'],
]);
const LAST_LEVEL = 8;

export interface ListItem {
  readonly marker: string;
  /** The indents of its level. */
  readonly format: ParagraphFormat;
}

const atLevel = (tags: readonly Tag[], level: number): Tag | undefined =>
  tags.find(({ attributes }) => numberIn(attributes.ilvl) === level);

export class Numbering {
  private readonly lists: ReadonlyMap<string | undefined, Tag>;
  private readonly definitions: ReadonlyMap<string | undefined, Tag>;
  /** The last number at each level. Lists with one definition count on together. */
  private readonly counts = new Map<Tag, (number | undefined)[]>();
  /** The levels of lists, as "list level", that have had an item. */
  private readonly begun = new Set<string>();

  constructor(
    root: Tag | undefined,
    private readonly styles: Styles,
  ) {
    this.lists = new Map(tagsIn(root, 'num').map((tag) => [tag.attributes.numId, tag]));
    this.definitions = new Map(tagsIn(root, 'abstractNum').map((tag) => [tag.attributes.abstractNumId, tag]));
  }

  private definitionOf(listId: string | undefined): Tag | undefined {
    return this.definitions.get(valueOf(this.lists.get(listId), 'abstractNumId'));
  }

  /** Counts a paragraph, if it is in a list. */
  next({ listId, listLevel }: ParagraphFormat, styleId: string | undefined): ListItem | undefined {
    const own = this.definitionOf(listId);
    const listStyle = valueOf(own, 'numStyleLink');
    const definition = listStyle ? this.definitionOf(this.styles.named(listStyle).paragraph.listId) : own;
    if (!listId || !definition) return undefined;
    const levels = tagsIn(definition, 'lvl');
    const overrides = tagsIn(this.lists.get(listId), 'lvlOverride');
    const rulesAt = (at: number): Tag | undefined => childOf(atLevel(overrides, at), 'lvl') ?? atLevel(levels, at);
    const startAt = (at: number): number => numberIn(valueOf(rulesAt(at), 'start')) ?? 1;
    const ofStyle = levels.find((tag) => styleId && valueOf(tag, 'pStyle') === styleId);
    const level = listLevel ?? numberIn(ofStyle?.attributes.ilvl) ?? 0;
    const rules = rulesAt(level);
    if (!rules || level < 0 || level > LAST_LEVEL) return undefined;

    const before = this.counts.get(definition) ?? [];
    const counts = Array.from({ length: LAST_LEVEL + 1 }, (_, at) => {
      if (at < level) return before[at] ?? startAt(at);
      return at === level || valueOf(rulesAt(at), 'lvlRestart') === '0' ? before[at] : undefined;
    });
    const key = `${listId} ${level}`;
    const restart = this.begun.has(key) ? undefined : numberIn(valueOf(atLevel(overrides, level), 'startOverride'));
    counts[level] = restart ?? (counts[level] ?? startAt(level) - 1) + 1;
    this.begun.add(key);
    this.counts.set(definition, counts);

    const pattern = valueOf(rules, 'numFmt') === 'bullet' ? '•' : (valueOf(rules, 'lvlText') ?? '');
    const marker = pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const at = Number(digit) - 1;
      const format = valueOf(rulesAt(at), 'numFmt') ?? '';
      if (format === 'none') return '';
      return numeral(counts[at] ?? startAt(at), isOn(rules, 'isLgl') ? '1' : NUMERAL_STYLES.get(format));
    });
    return { marker, format: paragraphFormatIn(childOf(rules, 'pPr')) };
  }
}
