import type { AttributeRule } from './attribute-table.ts';
import type { Flavour } from './flavour.ts';

const NAME_START =
  'A-Za-z_:\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME_PART = `\\u0300-\\u036F${NAME_START}0-9.\\xB7\\u203F\\u2040\\-`;

/** An XML name, as the source of a regular expression with the `u` flag. */
export const NAME_PATTERN = `[${NAME_START}][${NAME_PART}]*`;

const NAME = new RegExp(`^${NAME_PATTERN}$`, 'u');
const TOKEN = new RegExp(`^[${NAME_PART}]+$`, 'u');
// Nearly all values are such, and these patterns are much the faster to compile and to run.
const ASCII_TOKEN = /^[\w.:-]+$/;
const ASCII_IDENTIFIER = /^[A-Za-z_][\w.-]*$/;
// XML Schema keeps an older idea of a name: letters, marks and digits of the basic plane, and no symbols.
const NOT_IN_SCHEMA_NAMES = /[^\p{L}\p{M}\p{Nd}._:\xB7-]|[\uF900-\u{10FFFF}]/u;

const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:0[1-9]|[12][0-9]|3[01])';
const DATE = `-?[0-2][0-9]{3}(?:${MONTH}${DAY}|-${MONTH}(?:-${DAY})?)?`;
const NORMAL_DATE = new RegExp(`^${DATE}(?:/${DATE})?$`);

// RFC 3986 as libxml2 reads it: characters that only need escaping pass, and brackets may stand in a fragment.
const uriText = (excluded: string): string => `(?:[^%#\\[\\]${excluded}]|%[0-9A-Fa-f]{2})*`;
const AUTHORITY = `//(?:${uriText('/?@')}@)?(?:\\[[^\\]]*\\]|${uriText('/?@:')})(?::0*[0-9]{1,9})?`;
const ROOTED = `(?:/${uriText('?')})?`;
const URI = new RegExp(
  `^(?:[A-Za-z][A-Za-z0-9+.-]*:(?:${AUTHORITY}${ROOTED}|(?!//)${uriText('?')})|${AUTHORITY}${ROOTED}|(?!//)${uriText('/?:')}${ROOTED})` +
    `(?:\\?${uriText('')})?(?:#(?:[^%#]|%[0-9A-Fa-f]{2})*)?$`,
);

/** A value as a validator sees it, without the spaces around it and with single spaces inside. */
export function collapse(value: string, flavour: Flavour): string {
  if (!/[ \t\r\n]/.test(value)) return value;
  return value.replace(flavour === 'dtd' ? / +/g : /[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

function isToken(value: string, flavour: Flavour): boolean {
  if (ASCII_TOKEN.test(value)) return true;
  return TOKEN.test(value) && (flavour === 'dtd' || !NOT_IN_SCHEMA_NAMES.test(value));
}

export function isIdentifier(value: string, flavour: Flavour): boolean {
  if (ASCII_IDENTIFIER.test(value)) return true;
  return NAME.test(value) && (flavour === 'dtd' || (/^[\p{L}_][^:]*$/u.test(value) && isToken(value, flavour)));
}

/** Whether the schema accepts `value` as the `normal` of a date. */
export function isNormalDate(value: string): boolean {
  return NORMAL_DATE.test(value);
}

export function isUri(value: string): boolean {
  return URI.test(value);
}

/** Whether `value` has the form that `rule` asks for. Whether an id or entity exists is not decided here. */
export function isValidValue(name: string, rule: AttributeRule, value: string, flavour: Flavour): boolean {
  if (rule.type === 'text') return true;
  const trimmed = collapse(value, flavour);
  switch (rule.type) {
    case 'choice':
      // XLink's choices are plain strings, so a space around one counts.
      return rule.values!.includes(name.startsWith('xlink:') ? value : trimmed);
    case 'token':
      return isToken(trimmed, flavour);
    case 'id':
    case 'idref':
    case 'entity':
      return isIdentifier(trimmed, flavour);
    case 'idrefs':
      return (!trimmed && flavour === 'schema') || trimmed.split(' ').every((id) => isIdentifier(id, flavour));
    case 'date':
      return isNormalDate(trimmed);
    case 'uri':
      return isUri(trimmed);
  }
}

/** `value` with an underscore for each run of characters that a name token cannot hold. */
export function toToken(value: string, flavour: Flavour): string {
  const kept = [...value.trim()].map((character) => (isToken(character, flavour) ? character : ' '));
  return kept.join('').replace(/ +/g, '_');
}

/** The closest valid id to `value`. */
export function toIdentifier(value: string, flavour: Flavour): string {
  const token = toToken(flavour === 'schema' ? value.replaceAll(':', '_') : value, flavour);
  return isIdentifier(token, flavour) ? token : `_${token}`;
}

/** `address` with percent escapes wherever they are needed to make it a URI. */
export function toUri(address: string): string {
  const escape = (text: string, pattern: RegExp): string =>
    text.replace(pattern, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
  if (isUri(address.trim())) return address.trim();
  const [path = '', ...fragments] = escape(address.trim(), /%(?![0-9A-Fa-f]{2})|[[\]]/g).split('#');
  const escaped = fragments.length ? `${path}#${fragments.join('%23')}` : path;
  if (isUri(escaped)) return escaped;
  const scheme = /^[A-Za-z][A-Za-z0-9+.-]*:\/\//.exec(escaped)?.[0] ?? '';
  return scheme + escaped.slice(scheme.length).replace(/^\/*[^/?#]*/, (host) => escape(host, /[:@]/g));
}

/** Text that XML can carry: each control character or broken surrogate becomes a space. */
export function toXmlText(text: string): string {
  return text.replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, ' ');
}
