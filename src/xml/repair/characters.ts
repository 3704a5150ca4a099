import { decodeHTMLStrict } from 'entities/decode';
import { NAME_PATTERN, toXmlText } from '../../ead/values.ts';
import { characterFor } from '../references.ts';
import type { RepairLog } from './log.ts';

/** ISO 8879's names for α to ω, which EAD 1.0 has and HTML lacks. Each ends in `gr`. */
const GREEK = 'a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh'.split(' ');

/** The character that SGML and HTML call `name`, such as `eacute`. */
export function namedCharacter(name: string): string | undefined {
  const known = decodeHTMLStrict(`&${name};`);
  if (known !== `&${name};`) return known;
  const index = name.endsWith('gr') ? GREEK.indexOf(name.slice(0, -2).toLowerCase()) : -1;
  if (index < 0) return undefined;
  const letter = String.fromCharCode(0x3b1 + index);
  return /^[A-Z]/.test(name) ? letter.toUpperCase() : letter;
}

/** What repairing a piece of syntax needs to know about the file. */
export interface RepairContext {
  readonly log: RepairLog;
  readonly sgml: boolean;
  /** Whether the file declares this entity. Undefined if it may do so in a file that is not at hand. */
  readonly declares: (name: string) => boolean | undefined;
}

/** The text of a group in a pattern, if that group took part in the match. */
type Group = string | undefined;

const SIGNS = new RegExp(
  `&#([0-9]{5}|x[dD][0-9A-Fa-f]{3});&#([0-9]{5}|x[dD][0-9A-Fa-f]{3});|&(?:(#[0-9]+|#[xX][0-9A-Fa-f]+|${NAME_PATTERN})(;?))?|<|\\]\\]>`,
  'gu',
);

/** `raw`, which stood at `start`, as well-formed character data that says the same. */
export function repairCharacters(raw: string, start: number, context: RepairContext): string {
  if (!/[&<\]]/.test(raw)) return raw;
  const { log, sgml, declares } = context;
  return raw.replace(SIGNS, (whole, high: Group, low: Group, name: Group, end: Group, offset: number) => {
    const at = start + offset;
    const asText = (sign: string, escaped: string): string => {
      log.add('repair/bare-sign', at, `“${sign}” stood here by itself, and was kept as text.`);
      return escaped;
    };
    if (high && low) {
      const pair = String.fromCharCode(Number(high.replace('x', '0x')), Number(low.replace('x', '0x')));
      if ([...pair].length > 1) return [high, low].map((code) => repairCharacters(`&#${code};`, at, context)).join('');
      log.add('repair/named-character', at, `“${whole}” became “${pair}”.`);
      return `&#${pair.codePointAt(0)};`;
    }
    if (whole[0] !== '&') return asText(whole, whole === '<' ? '&lt;' : ']]&gt;');
    if (name && !end && !sgml && raw[offset + whole.length] !== '=' && (characterFor(name) ?? namedCharacter(name))) {
      log.add(
        'repair/bare-sign',
        at,
        `“${whole}” lacks its “;”, and was kept as text. A character may have been meant.`,
        true,
      );
      return `&amp;${name}`;
    }
    if (!name || !(end || sgml)) return asText('&', `&amp;${whole.slice(1)}`);
    const reference = name.replace(/^#X/, '#x');
    if (characterFor(reference) || (name[0] !== '#' && (declares(name) ?? end))) {
      if (`&${reference};` !== whole) log.add('repair/sgml', at, `“${whole}” became “&${reference};”.`);
      return `&${reference};`;
    }
    if (name[0] === '#') {
      log.add('repair/control-character', at, `“${whole}”, a character that XML does not allow, became a space.`);
      return ' ';
    }
    // In an address, SGML's `&copy=2` is a parameter and no character.
    const character = end || raw[offset + whole.length] !== '=' ? namedCharacter(name) : undefined;
    if (!character && !end) return asText('&', `&amp;${name}`);
    if (!character) {
      log.add('repair/bare-sign', at, `Nothing says what “${whole}” stands for, so it was kept as text.`, true);
      return `&amp;${name};`;
    }
    log.add('repair/named-character', at, `“${whole}” became “${character}”.`);
    return character.replace(/[<>&"'\s]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  });
}

/** `text` with a space for each character that XML forbids, so that no offset moves. */
export function withoutControls(text: string, log: RepairLog): string {
  const clean = toXmlText(text);
  if (clean === text) return text;
  for (const { 0: run, index } of text.matchAll(/[^\t\n\r\x20-\uFFFD]+/g)) {
    const message = `An invisible control character (code ${run.charCodeAt(0)}) became a space.`;
    log.add('repair/control-character', index, message);
  }
  return clean;
}
