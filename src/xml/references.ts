import { NAME_PATTERN, toXmlText } from '../ead/values.ts';

export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

/** Each ampersand, with what it refers to in group 1 if it starts a well-formed reference. */
export const REFERENCE = new RegExp(`&(?:(#[0-9]+|#x[0-9A-Fa-f]+|${NAME_PATTERN});)?`, 'gu');

export const BARE_AMPERSAND = 'An “&” stands here by itself. In XML it must be written “&amp;”.';

/** The character for `#233`, `#xE9` or `amp`. Undefined for other names, and for codes that XML forbids. */
export function characterFor(reference: string): string | undefined {
  if (reference[0] !== '#') return PREDEFINED.get(reference);
  const code = Number(reference[1] === 'x' ? `0${reference.slice(1)}` : reference.slice(1));
  if (code > 0x10ffff) return undefined;
  const character = String.fromCodePoint(code);
  return toXmlText(character) === character ? character : undefined;
}

export function forbiddenCharacter(reference: string): string {
  return `“&${reference};” stands for a character that XML does not allow.`;
}

/** The start of the processing instruction that holds a template's prompt. */
export const PROMPT = 'fondly-prompt ';
