// The formatting of a Word file, through its defaults and styles.
import { overlay, type Layout, type Look } from '../blocks.ts';
import { childOf, numberIn, pointsIn, tagsIn, type Tag } from '../markup.ts';

export interface RunFormat extends Look {
  readonly isHidden?: boolean;
  /** Word turns the single and the double line on and off apart. */
  readonly isDoublyStruck?: boolean;
}

export interface ParagraphFormat extends Layout {
  readonly listId?: string;
  readonly listLevel?: number;
}

export interface Style {
  readonly run: RunFormat;
  readonly paragraph: ParagraphFormat;
}

const NO_STYLE: Style = { run: {}, paragraph: {} };
const MAX_INHERITANCE = 50;
/** The outline level that means body text. */
const BODY_LEVEL = 9;

/** The `val` of a child, which is how Word states nearly everything. */
export const valueOf = (parent: Tag | undefined, name: string): string | undefined =>
  childOf(parent, name)?.attributes.val;

export function isOn(parent: Tag | undefined, name: string): boolean | undefined {
  const tag = childOf(parent, name);
  return tag && !/^(0|false|off|none)$/.test(tag.attributes.val ?? '');
}

/** A length in points. Word gives twentieths of a point, unless it names a unit. */
export function lengthIn(value: string | undefined): number | undefined {
  const number = numberIn(value);
  return number === undefined ? undefined : (pointsIn(value) ?? number / 20);
}

function runFormatIn(properties: Tag | undefined): RunFormat {
  const halfPoints = numberIn(valueOf(properties, 'sz'));
  return {
    isBold: isOn(properties, 'b'),
    isItalic: isOn(properties, 'i'),
    isUnderlined: isOn(properties, 'u'),
    isStruck: isOn(properties, 'strike'),
    isDoublyStruck: isOn(properties, 'dstrike'),
    isHidden: isOn(properties, 'vanish'),
    size: halfPoints ? halfPoints / 2 : undefined,
  };
}

export function paragraphFormatIn(properties: Tag | undefined): ParagraphFormat {
  const indents = childOf(properties, 'ind')?.attributes ?? {};
  const spacing = childOf(properties, 'spacing')?.attributes ?? {};
  const hanging = lengthIn(indents.hanging);
  const alignment = valueOf(properties, 'jc');
  const outlineLevel = numberIn(valueOf(properties, 'outlineLvl'));
  const stops = tagsIn(childOf(properties, 'tabs')).filter(({ attributes }) => attributes.val !== 'clear');
  const list = childOf(properties, 'numPr');
  return {
    indent: lengthIn(indents.left ?? indents.start),
    firstIndent: hanging ? -hanging : lengthIn(indents.firstLine ?? indents.hanging),
    tabStops: stops.length ? stops.map(({ attributes }) => lengthIn(attributes.pos) ?? 0) : undefined,
    spaceBefore: lengthIn(spacing.before),
    spaceAfter: lengthIn(spacing.after),
    startsPage: isOn(properties, 'pageBreakBefore'),
    isCentered: alignment === undefined ? undefined : alignment === 'center',
    heading: outlineLevel === undefined ? undefined : (outlineLevel + 1) % (BODY_LEVEL + 1),
    listId: valueOf(list, 'numId'),
    listLevel: numberIn(valueOf(list, 'ilvl')),
  };
}

export class Styles {
  private readonly tags: ReadonlyMap<string | undefined, Tag>;
  private readonly resolved = new Map<string | undefined, Style>();
  private readonly defaults: Style;
  private readonly defaultId: string | undefined;

  constructor(root: Tag | undefined) {
    const styles = tagsIn(root, 'style').filter(({ attributes }) => attributes.styleId);
    const defaults = childOf(root, 'docDefaults');
    this.tags = new Map(styles.map((tag) => [tag.attributes.styleId, tag]));
    this.defaultId = styles.find(
      ({ attributes }) => attributes.type === 'paragraph' && /1|true|on/.test(attributes.default ?? ''),
    )?.attributes.styleId;
    this.defaults = {
      run: runFormatIn(childOf(childOf(defaults, 'rPrDefault'), 'rPr')),
      paragraph: paragraphFormatIn(childOf(childOf(defaults, 'pPrDefault'), 'pPr')),
    };
  }

  /** What a style states, itself or through those that it is based on. */
  named(id: string | undefined, depth: number = 0): Style {
    const known = this.resolved.get(id);
    const tag = this.tags.get(id);
    if (known || !tag || depth > MAX_INHERITANCE) return known ?? NO_STYLE;
    const base = this.named(valueOf(tag, 'basedOn'), depth + 1);
    const name = valueOf(tag, 'name') ?? id ?? '';
    const byName: ParagraphFormat = {
      style: name,
      heading: numberIn(/^heading (\d)$/i.exec(name)?.[1]),
    };
    const style = {
      run: overlay(base.run, runFormatIn(childOf(tag, 'rPr'))),
      paragraph: overlay(overlay(base.paragraph, byName), paragraphFormatIn(childOf(tag, 'pPr'))),
    };
    this.resolved.set(id, style);
    return style;
  }

  /** A paragraph's style, over the defaults of the document. */
  ofParagraph(id: string | undefined): Style {
    const { run, paragraph } = this.named(this.tags.has(id) ? id : this.defaultId);
    return { run: overlay(this.defaults.run, run), paragraph: overlay(this.defaults.paragraph, paragraph) };
  }

  /** The format of a run with these properties, in a paragraph whose text has the format `around`. */
  ofRun(properties: Tag | undefined, around: RunFormat): RunFormat {
    const { run } = this.named(valueOf(properties, 'rStyle'));
    // An italic character style in an italic paragraph style is upright.
    const toggled = {
      ...run,
      isBold: run.isBold ? !around.isBold : undefined,
      isItalic: run.isItalic ? !around.isItalic : undefined,
      isStruck: run.isStruck || undefined,
      isDoublyStruck: run.isDoublyStruck || undefined,
      isHidden: run.isHidden || undefined,
    };
    const format = overlay(overlay(around, toggled), runFormatIn(properties));
    return format.isDoublyStruck ? { ...format, isStruck: true } : format;
  }
}
