// XPath's regular expressions as JavaScript's. The engine's own take no flags.

import { XPathFault } from './fault.ts';

const NAME_START = '\\p{L}_:';

const CLASSES: Readonly<Record<string, string>> = {
  s: '[ \\t\\r\\n]',
  d: '[\\p{Nd}]',
  w: '[[^\\p{P}\\p{Z}\\p{C}]]',
  i: `[${NAME_START}]`,
  c: `[${NAME_START}\\p{Nd}\\p{M}.\\-\\u{B7}]`,
};

/** The blocks of Unicode that can be named, as in `\p{IsBasicLatin}`. */
const BLOCKS: Readonly<Record<string, string>> = {
  IsBasicLatin: '\\u{0}-\\u{7F}',
  'IsLatin-1Supplement': '\\u{80}-\\u{FF}',
  'IsLatinExtended-A': '\\u{100}-\\u{17F}',
  'IsLatinExtended-B': '\\u{180}-\\u{24F}',
  IsCombiningDiacriticalMarks: '\\u{300}-\\u{36F}',
  IsGreek: '\\u{370}-\\u{3FF}',
  IsCyrillic: '\\u{400}-\\u{4FF}',
  IsHebrew: '\\u{590}-\\u{5FF}',
  IsArabic: '\\u{600}-\\u{6FF}',
  IsGeneralPunctuation: '\\u{2000}-\\u{206F}',
  IsCJKUnifiedIdeographs: '\\u{4E00}-\\u{9FFF}',
  IsPrivateUse: '\\u{E000}-\\u{F8FF}',
};

const TOKEN = /\\[pP]\{[^}]*\}|\\[^]|\{\d+(?:,\d*)?\}|[^]/gu;

const literal = (text: string): string =>
  Array.from(text, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');

/** What an escape stands for. One that XPath does not have is left for JavaScript to read or refuse. */
function escaped(token: string): string {
  const letter = token.charAt(1);
  const block = BLOCKS[token.slice(3, -1)];
  const members = block ? `[${block}]` : CLASSES[letter.toLowerCase()];
  if (members) return letter === letter.toLowerCase() ? members : `[^${members}]`;
  return /[a-z\d]/i.test(letter) ? token : literal(token.slice(1));
}

/** Takes the tokens of a class, after its opening bracket. */
function classFrom(tokens: string[]): string {
  const negation = tokens[0] === '^' ? tokens.shift() : '';
  let members = '';
  for (let token = tokens.shift(); token !== ']'; token = tokens.shift()) {
    if (token === undefined) throw new SyntaxError('A class is not closed.');
    if (token === '-' && tokens[0] === '[') {
      tokens.shift();
      const taken = classFrom(tokens);
      if (tokens.shift() !== ']') throw new SyntaxError('A class goes on after a subtraction.');
      return `[[${negation}${members}]--${taken}]`;
    }
    const isRange =
      token === '-' && /(\\u\{\w+\}|\\[nrt])$/.test(members) && !/-\\u\{\w+\}$/.test(members) && tokens[0] !== ']';
    if (isRange) members += '-';
    else members += token.startsWith('\\') ? escaped(token) : literal(token);
  }
  return `[${negation}${members}]`;
}

function translated(pattern: string, flags: string): string {
  if (flags.includes('q')) return literal(pattern);
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  let source = '';
  for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
    if (token === '[') source += classFrom(tokens);
    else if (token.startsWith('\\')) source += escaped(token);
    else if (token === '.') source += flags.includes('s') ? '[\\s\\S]' : '[^\\r\\n]';
    else if (!(flags.includes('x') && /^[ \t\r\n]$/.test(token))) source += token;
  }
  return source;
}

const MOST_REMEMBERED = 1000;
const known = new Map<string, RegExp>();

/** A global expression, so that `search`, `replace` and `matchAll` can all use it. Throws an `XPathFault`. */
export function regexOf(pattern: string, flags: string = ''): RegExp {
  const key = `${flags}/${pattern}`;
  let regex = known.get(key);
  if (regex) return regex;
  if (/[^smixq]/.test(flags)) throw new XPathFault(`“${flags}” are not flags of a regular expression`);
  try {
    regex = new RegExp(translated(pattern, flags), `gv${[...'im'].filter((flag) => flags.includes(flag)).join('')}`);
  } catch {
    throw new XPathFault(`Fondly cannot read the regular expression “${pattern}”`);
  }
  if (known.size < MOST_REMEMBERED) known.set(key, regex);
  return regex;
}

/** The matches of an expression by which a text is split or changed. XPath forbids one that matches nothing. */
function matchesIn(text: string, pattern: string, flags: string): RegExpExecArray[] {
  const regex = regexOf(pattern, flags);
  if (''.search(regex) === 0) throw new XPathFault(`the regular expression “${pattern}” matches an empty text`);
  return [...text.matchAll(regex)];
}

/** The parts of `text` before, between and after `matches`. */
function between(text: string, matches: readonly RegExpExecArray[]): string[] {
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  return starts.map((start, index) => text.slice(start, matches[index]?.index));
}

export function tokenize(text: string, pattern: string, flags: string = ''): string[] {
  return text ? between(text, matchesIn(text, pattern, flags)) : [];
}

export function replace(text: string, pattern: string, replacement: string, flags: string = ''): string {
  const matches = matchesIn(text, pattern, flags);
  const filled = (match: RegExpExecArray): string =>
    replacement.replace(/\\([\\$])|\$(\d)(\d?)/g, (_, sign: string | undefined, first: string, second: string) => {
      if (sign) return sign;
      const isOneNumber = Number(first + second) < match.length;
      return isOneNumber ? (match[Number(first + second)] ?? '') : (match[Number(first)] ?? '') + second;
    });
  const insertions = matches.map((match) => (flags.includes('q') ? replacement : filled(match)));
  return between(text, matches)
    .map((part, index) => part + (insertions[index] ?? ''))
    .join('');
}
