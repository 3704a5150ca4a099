import { hasWordsIn } from '../../../document/describe.ts';
import { plainOf, SEPARATORS, sliced, trimmed, type RichText } from '../texts.ts';

// Boxes and folders as they are written in a line of text.

export interface Container {
  readonly type: string;
  /** Empty where the source has a dash for "none". */
  readonly text: string;
}

/** The types of container, with the ways in which they are spelled. */
const TYPES: Readonly<Record<string, string>> = {
  box: 'box(?:es)?|bx\\.?|b\\.|bo[iî]tes?|cajas?',
  folder: 'folders?|folder\\(s\\)|fldr?s?\\.?|fol\\.|ff?\\.|chemises?|carpetas?',
  carton: 'cartons?',
  reel: 'reels?',
  drawer: 'drawers?',
  'map-case': 'map[ -]?case',
  volume: 'volumes?',
  item: 'items?',
};
const TYPE_PATTERNS = Object.entries(TYPES).map(([type, names]) => [type, new RegExp(`^(?:${names})$`, 'i')] as const);

export const typeNamed = (word: string): string | undefined => TYPE_PATTERNS.find(([, names]) => names.test(word))?.[0];

/** "12", "5b", "OS 3" or "A-2". It is never as long as a year. */
const NUMBER = '(?:(?:OS|OV) ?|[A-Z]{1,2}-?)?\\d{1,3}[a-z]?(?![\\p{L}\\d])';
const FURTHER_NUMBER = `(?: ?[-–&] ?|, ?| and )${NUMBER}(?![^\\s,:;.)\\]–-])`;
/** A number, a range or a list of them. Before a word, as in "Box 1, 3 letters", only a closed range goes on. */
const NUMBERS = `${NUMBER}(?:[-–]${NUMBER}(?= )|${FURTHER_NUMBER}(?! \\p{Ll})){0,20}`;
const NAMED = `(?:(oversized?) )?(${Object.values(TYPES).join('|')})\\s{0,2}(?:#|no\\.|:)? ?(${NUMBERS})`;

const NEXT_NAMED = new RegExp(`[\\s,;:/]{0,4}${NAMED}`, 'iuy');
/** The last number after a plural, as in "Folders 1 and 2 Bills". */
const LAST_NUMBER = new RegExp(`^${FURTHER_NUMBER}`, 'u');
const LAST_NAMED = new RegExp(`(?:\\s\\s|[,;.:–—-]\\s|\\s?[([])(?:${NAMED}[\\s,;:/]{0,4}){1,4}[)\\]]?\\.?$`, 'iu');
const ONLY_NUMBERS = new RegExp(`^${NUMBERS}\\.?$`, 'u');
/** "1/2" or "1:2-4", for a box and its folders. */
const BOX_AND_FOLDER = new RegExp(`^(${NUMBER}) ?[/:] ?(${NUMBERS})(?=\\s|$)`, 'u');

export const isNumbers = (text: string): boolean => ONLY_NUMBERS.test(text);

export const isDash = (text: string): boolean => /^[-–—]+$/.test(text);

/** Whether things are put in a container of this type, as folders are in a box, and it holds for the rows below. */
export const isOuter = ({ type }: Container): boolean => type !== 'folder' && type !== 'item' && type !== 'volume';

export interface Found {
  readonly containers: readonly Container[];
  /** The text without them. */
  readonly rest: RichText;
}

function namedFrom(plain: string, from: number): { containers: Container[]; end: number } {
  const containers: Container[] = [];
  let end = from;
  for (;;) {
    NEXT_NAMED.lastIndex = end;
    const [all, size, word = '', numbers = ''] = NEXT_NAMED.exec(plain) ?? [];
    if (all === undefined) return { containers, end };
    end += all.length;
    const lacksNumber = /s$/i.test(word) && /^\w+$/.test(numbers);
    const more = (lacksNumber ? LAST_NUMBER.exec(plain.slice(end))?.[0] : undefined) ?? '';
    containers.push({ type: typeNamed(word) ?? 'box', text: (size ? `${size} ${numbers}` : numbers) + more });
    end += more.length;
  }
}

/** A volume or an item by itself is more often part of a title. */
const isPlace = (containers: readonly Container[]): boolean =>
  containers.some((container) => isOuter(container) || container.type === 'folder');

const withoutLead = (text: RichText, length: number): RichText =>
  sliced(text, length + (/^[\s,;:.)–—-]*/.exec(plainOf(text).slice(length))?.[0].length ?? 0));

/** The containers that are named at the start of `text`, as in "Box 1, Folder 2: Letters" and "b. 1 f. 2". */
export function leadingContainers(text: RichText): Found | undefined {
  const plain = plainOf(text);
  const { containers, end } = namedFrom(plain, 0);
  // "Boxes 3-5 hold the letters" is a sentence.
  const isSentence = /^ (?!cont(?:inued|['’]?d|\.))\p{Ll}/u.test(plain.slice(end));
  if (!isPlace(containers) || isSentence) return undefined;
  const [, mark, folder] = /^([/.:])(\d{1,3}(?:-\d{1,3})?)(?!\S)/.exec(plain.slice(end)) ?? [];
  if (mark && folder && containers.length === 1)
    return {
      containers: [...containers, { type: 'folder', text: folder }],
      rest: withoutLead(text, end + 1 + folder.length),
    };
  return { containers, rest: withoutLead(text, end) };
}

/** An open "see also", after which a box is that of something else. */
const REFERS_ELSEWHERE =
  /(?:\b[Ss]ee also|(?:^|[.,;([]\s?)[Ss]ee (?:the|[Bb]ox|[Ss]eries)|\b(?:[Mm]oved|[Rr]emoved) from)\b(?:(?!\s\s|\.\.)[^)\]])*$/;

/** The length of `text` without a row of dots that leads the eye from it to the next column. */
function lengthWithoutLeader(text: string): number {
  return text.length - (/(?: ?\.){4,}\s*$/.exec(text.slice(-200))?.[0].length ?? 0);
}

/** The containers that are named at the end of `text`, as in "Letters (Box 1, Folder 2)". */
export function trailingContainers(text: RichText): Found | undefined {
  const plain = plainOf(text);
  const from = Math.max(plain.length - 80, 0);
  const found = LAST_NAMED.exec(plain.slice(from));
  if (!found) return undefined;
  const start = from + found.index;
  const { containers, end } = namedFrom(plain, start + found[0].search(/\p{L}/u));
  if (!isPlace(containers) || hasWordsIn(plain.slice(end))) return undefined;
  const before = plain.slice(0, found[0].startsWith('.') ? start + 1 : start);
  if (REFERS_ELSEWHERE.test(before.slice(-80))) return undefined;
  return { containers, rest: trimmed(sliced(text, 0, lengthWithoutLeader(before)), SEPARATORS) };
}

/** A box and a folder that start `text` as "1/2" does. */
export function leadingPair(text: RichText): Found | undefined {
  const [all, box = '', folder = ''] = BOX_AND_FOLDER.exec(plainOf(text)) ?? [];
  return all === undefined ? undefined : { containers: pairOf(box, folder), rest: withoutLead(text, all.length) };
}

export const pairOf = (box: string, folder: string): Container[] => [
  { type: 'box', text: box },
  { type: 'folder', text: folder },
];

export const hasFolder = (containers: readonly Container[]): boolean => containers.some((own) => !isOuter(own));
