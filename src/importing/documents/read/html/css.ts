// As much of CSS as word processors put on the clipboard: rules for a tag, a class or an id, and `style` attributes.
import { findTags, textIn, type Tag } from '../markup.ts';

export type Declarations = Readonly<Record<string, string | undefined>>;

function declarationsIn(text: string): Declarations {
  const declarations: Record<string, string> = {};
  for (const declaration of text.toLowerCase().split(';')) {
    const [property = '', value] = declaration.split(':');
    if (value) declarations[property.trim()] = value.replace('!important', '').trim();
  }
  return declarations;
}

export class StyleSheet {
  private readonly rules = new Map<string, Declarations>();

  constructor(page: Tag) {
    const css = findTags(page, 'style')
      .map(textIn)
      .join('\n')
      .replace(/\/\*[^]*?(\*\/|$)|<!--|-->/g, '');
    let depth = 0;
    let selectors = '';
    // Rules inside others, as for print or small screens, are passed over.
    for (const [, text = '', brace] of css.matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{' && depth === 0) selectors = text;
      if (brace === '}' && depth === 1) this.add(selectors, declarationsIn(text));
      depth = Math.max(0, depth + (brace === '{' ? 1 : -1));
    }
  }

  private add(selectors: string, declarations: Declarations): void {
    for (const selector of selectors.toLowerCase().split(',')) {
      const key = selector.trim();
      this.rules.set(key, { ...this.rules.get(key), ...declarations });
    }
  }

  declarationsOf({ name, attributes }: Tag): Declarations {
    const classes = attributes.class?.toLowerCase().split(/\s+/) ?? [];
    const selectors = [
      name,
      ...classes.flatMap((one) => [`.${one}`, `${name}.${one}`]),
      `#${attributes.id?.toLowerCase()}`,
    ];
    const stated = [...selectors.map((selector) => this.rules.get(selector)), declarationsIn(attributes.style ?? '')];
    return stated.reduce<Declarations>((all, declarations) => (declarations ? { ...all, ...declarations } : all), {});
  }
}
