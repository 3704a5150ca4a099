// The formatting of an OpenDocument text, through its defaults and styles.
import { DEFAULT_SIZE, overlay, type Layout, type Look } from '../blocks.ts';
import { childOf, findTags, numberIn, pointsIn, tagsIn, type Tag } from '../markup.ts';

export interface TextFormat extends Look {
  readonly isHidden?: boolean;
}

export interface Style {
  readonly text: TextFormat;
  readonly layout: Layout;
  readonly listStyle?: string;
  readonly columnWidth?: number;
}

const NO_STYLE: Style = { text: {}, layout: {} };
const MAX_INHERITANCE = 50;

const matches = (value: string | undefined, pattern: RegExp): boolean | undefined =>
  value === undefined ? undefined : pattern.test(value);

function textFormatIn(style: Tag, base: TextFormat): TextFormat {
  const stated = childOf(style, 'text-properties')?.attributes ?? {};
  const size = stated['font-size'];
  return overlay(base, {
    isBold: matches(stated['font-weight'], /bold|[6-9]00/),
    isItalic: matches(stated['font-style'], /italic|oblique/),
    isUnderlined: matches(stated['text-underline-style'], /^(?!none)/),
    isStruck: matches(stated['text-line-through-style'] ?? stated['text-line-through-type'], /^(?!none)/),
    isHidden: matches(stated.display, /none|condition/),
    size: size?.endsWith('%') ? ((base.size ?? DEFAULT_SIZE) * (numberIn(size) ?? 100)) / 100 : pointsIn(size),
  });
}

function layoutIn(style: Tag, base: Layout, isAutomatic: boolean): Layout {
  const properties = childOf(style, 'paragraph-properties');
  const stated = properties?.attributes ?? {};
  const indent = pointsIn(stated['margin-left']);
  const stops = findTags(properties, 'tab-stop').map(({ attributes }) => pointsIn(attributes.position) ?? 0);
  const name = style.attributes['display-name'] ?? style.attributes.name?.replaceAll('_20_', ' ');
  return overlay(base, {
    indent,
    firstIndent: pointsIn(stated['text-indent']),
    // They are measured from the indent.
    tabStops: stops.length ? stops.map((stop) => stop + (indent ?? base.indent ?? 0)) : undefined,
    spaceBefore: pointsIn(stated['margin-top']),
    spaceAfter: pointsIn(stated['margin-bottom']),
    startsPage: matches(stated['break-before'], /page/),
    isCentered: matches(stated['text-align'], /center/),
    heading: numberIn(style.attributes['default-outline-level']),
    style: isAutomatic ? undefined : name,
  });
}

export class Styles {
  private readonly tags = new Map<string, Tag>();
  private readonly automatic = new Set<Tag>();
  private readonly lists = new Map<string | undefined, Tag>();
  private readonly resolved = new Map<Tag, Style>();
  /** The numbering of headings. */
  readonly outline: Tag | undefined;

  /** `common` has the styles that users name, and `automatic` the direct formatting of one file in the zip. */
  constructor(common: Tag | undefined, automatic: Tag | undefined) {
    for (const tag of [...tagsIn(common), ...tagsIn(automatic)]) {
      const { family, name = '' } = tag.attributes;
      if (tag.name === 'list-style') this.lists.set(name, tag);
      if (tag.name === 'style' || tag.name === 'default-style') this.tags.set(`${family} ${name}`, tag);
    }
    for (const tag of tagsIn(automatic)) this.automatic.add(tag);
    this.outline = childOf(common, 'outline-style');
  }

  list(name: string | undefined): Tag | undefined {
    return this.lists.get(name);
  }

  /** What a style states, itself or through its parents. Without a name, it is the default of its family. */
  named(family: string, name: string = '', depth: number = 0): Style {
    const tag = this.tags.get(`${family} ${name}`) ?? this.tags.get(`${family} `);
    if (!tag || depth > MAX_INHERITANCE) return NO_STYLE;
    const known = this.resolved.get(tag);
    if (known) return known;
    const base = tag.attributes.name ? this.named(family, tag.attributes['parent-style-name'], depth + 1) : NO_STYLE;
    const style = {
      text: textFormatIn(tag, base.text),
      layout: layoutIn(tag, base.layout, this.automatic.has(tag)),
      listStyle: tag.attributes['list-style-name'] ?? base.listStyle,
      columnWidth: pointsIn(childOf(tag, 'table-column-properties')?.attributes['column-width']),
    };
    this.resolved.set(tag, style);
    return style;
  }
}
