import { analyse } from 'chardet';
import { UTF8 } from '../../document/file-facts.ts';
import { asWindowsText, decode, decodeAs, encodingNamed, latin1, unicodeMarkOf, type Decoded } from '../encoding.ts';
import { orRefusal, Refusal } from '../refusal.ts';
import type { RepairLog } from './log.ts';

interface Recovered extends Decoded {
  /** The encoding that the bytes were read in, if that is not the one that the file names. */
  readonly readAs?: string;
}

const UTF8_SEQUENCE =
  '[\\xC2-\\xDF][\\x80-\\xBF]|\\xE0[\\xA0-\\xBF][\\x80-\\xBF]|[\\xE1-\\xEC\\xEE\\xEF][\\x80-\\xBF]{2}|' +
  '\\xED[\\x80-\\x9F][\\x80-\\xBF]|\\xF0[\\x90-\\xBF][\\x80-\\xBF]{2}|[\\xF1-\\xF3][\\x80-\\xBF]{3}';
const UTF8_OR_STRAY = new RegExp(`(${UTF8_SEQUENCE})|[\\x80-\\xFF]`, 'g');
const LONGEST_CHARACTER = 4;
const SAMPLE_SIZE = 100_000;

const bytesOf = (binary: string): Uint8Array => Uint8Array.from(binary, (character) => character.charCodeAt(0));

function decodedOrNot(name: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(name, bytes, true);
  } catch {
    return undefined;
  }
}

/** The text of `binary`, which has a character for each byte. A byte that `name` refuses is read as Windows does. */
function withStrayBytes(binary: string, name: string, log: RepairLog): string {
  let text = '';
  for (const line of binary.split(/(?<=[\n>])/)) {
    const whole = /[\x80-\xFF]/.test(line) ? decodedOrNot(name, bytesOf(line)) : line;
    text += whole ?? '';
    for (let at = whole === undefined ? 0 : line.length; at < line.length;) {
      const byte = line.charAt(at);
      let size = 1;
      let character = byte < '\x80' ? byte : undefined;
      for (let tried = 1; !character && tried <= LONGEST_CHARACTER; tried++) {
        size = tried;
        character = decodedOrNot(name, bytesOf(line.slice(at, at + tried)));
      }
      if (!character) {
        size = 1;
        character = asWindowsText(byte);
        const message = `A byte that ${name.toUpperCase()} does not have was read as “${character}”.`;
        log.add('repair/encoding', text.length, message, name !== 'utf-8');
      }
      text += character;
      at += size;
    }
  }
  return text;
}

/** The code page of a file that names none. In Latin script accents stand alone; other scripts come in whole words. */
function guessCodePage(binary: string): string {
  const sample = binary.replace(/<[^<>\x80-\xFF]*>|[^\x80-\xFF<]{20,}/g, ' ').slice(0, SAMPLE_SIZE);
  const count = (pattern: RegExp): number => (sample.match(pattern) ?? []).join('').length;
  if (count(/(?:[\x81-\xFF][@-~\x80-\xFF]){2,}/g) < count(/[\x80-\xFF]/g) / 2 || !count(/[\x80-\xFF]{3}/g))
    return 'windows-1252';
  const bytes = bytesOf(sample.replace(/[ \t\r\n]+/g, ' '));
  // Kana give Japanese away in a sample too short for statistics.
  const hasKana = (text: string = ''): boolean => (text.match(/[ぁ-ゖ]/g)?.length ?? 0) * 8 > count(/[\x80-\xFF]/g);
  const japanese = ['shift_jis', 'euc-jp'].find((name) => hasKana(decodedOrNot(name, bytes)));
  if (japanese) return japanese;
  const names = analyse(bytes).map(({ name }) => encodingNamed(name) ?? '');
  const isOtherScript = (name: string): boolean =>
    !/^(utf-|iso-2022|$)/.test(name) && /[^\p{Script=Latin}\P{L}]{2}/u.test(decodedOrNot(name, bytes) ?? '');
  return names.find(isOtherScript) ?? 'windows-1252';
}

/** The text of a file, whatever is wrong with its bytes or its declaration. `chosen` overrules the file. */
export function recoverText(bytes: Uint8Array, log: RepairLog, chosen?: string): Recovered {
  const plain = chosen ? undefined : orRefusal(() => decode(bytes));
  if (plain && !(plain instanceof Refusal)) return plain;
  const as = (readAs: string, text: string): Recovered => ({ text, encoding: UTF8, readAs });
  const marked = unicodeMarkOf(bytes);
  if (marked && marked.name !== 'utf-8') {
    log.add('repair/encoding', 0, 'Some characters of this UTF-16 file are damaged, and show as “\uFFFD”.', true);
    return as(marked.name, new TextDecoder(marked.name).decode(bytes));
  }
  if (marked) bytes = bytes.subarray(3);
  const binary = latin1(bytes);
  const label = /<\?xml\s[^>]*?encoding\s*=\s*["']?([\w.:-]+)/i.exec(binary.slice(0, 2000))?.[1];
  const named = encodingNamed(label ?? '');
  let name = chosen ?? (named && !/^(utf-|us-ascii)/.test(named) ? named : undefined);
  const sequences = chosen
    ? []
    : Array.from(binary.slice(0, 50 * SAMPLE_SIZE).matchAll(UTF8_OR_STRAY), (found) => !!found[1]);
  const good = sequences.filter(Boolean).length;
  const guessed = name ?? (good === sequences.length ? 'utf-8' : guessCodePage(binary));
  // By chance, a fifth of the characters of an Asian code page can pass for UTF-8.
  const isUtf8 = !chosen && (good > sequences.length * 0.6 || (!name && good > 0 && guessed === 'windows-1252'));
  const doubtful = !name && !isUtf8 && guessed !== 'utf-8';
  name = isUtf8 ? 'utf-8' : guessed;
  if (name === 'iso-8859-1') name = 'windows-1252';
  if (name !== (named ?? 'utf-8') || (label && !named)) {
    const claim = label ? `says that its encoding is “${label}”` : 'names no encoding';
    const advice = doubtful ? ' If its letters look wrong, choose another encoding.' : '';
    log.add('repair/encoding', 0, `The file ${claim}, and was read as ${name.toUpperCase()}.${advice}`, doubtful);
  }
  return as(name, decodedOrNot(name, bytes) ?? withStrayBytes(binary, name, log));
}
