import { escapeUTF8 } from 'entities/escape';
import { toXmlText } from '../ead/values.ts';

export const escaped = (text: string): string => escapeUTF8(toXmlText(text)).replaceAll('&apos;', '&#39;');

const BLOCKS: ReadonlySet<string> = new Set('p li dt dd th td caption h1 h2 h3 h4 h5 h6'.split(' '));
const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/;

export type HtmlAttributes = Readonly<Record<string, string | number | undefined>>;

/** An HTML element around markup. Attributes without a value are left out. */
export function tag(name: string, content: string, attributes: HtmlAttributes = {}): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === '' ? '' : ` ${key}="${escaped(String(value))}"`,
  );
  // A letter of a right-to-left script lets a block take its direction from its own text.
  if (BLOCKS.has(name) && !attributes.dir && RIGHT_TO_LEFT.test(content)) pairs.push(' dir="auto"');
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

/** An address that may be followed: http, https, mailto or relative. Browsers skip spaces and controls in a scheme. */
export function liveAddress(address: string | undefined): string | undefined {
  const scheme = /^([^/?#]*):/.exec(address?.replace(/[^!-~]/g, '') ?? '')?.[1];
  return address?.trim() && (scheme === undefined || /^(https?|mailto)$/i.test(scheme)) && !address.includes('\\')
    ? address.trim()
    : undefined;
}

/** A whole page that loads nothing and runs nothing. */
export function htmlPage({
  title,
  language,
  style,
  body,
}: {
  title: string;
  language: string;
  style: string;
  body: string;
}): string {
  return [
    '<!doctype html>',
    `<html lang="${escaped(language)}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    tag('title', escaped(title)),
    tag('style', style),
    '</head>',
    tag('body', `\n${body}\n`),
    '</html>\n',
  ].join('\n');
}
