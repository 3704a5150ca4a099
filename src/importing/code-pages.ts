import { itemAt } from '../document/item-at.ts';
import { decodeAs, latin1 } from '../xml/encoding.ts';

// Tells the code pages of the Latin script apart. Statistics need pages of prose, and a box list has a few accented
// words, so each word is held against the alphabets of real languages.

const CANDIDATES = ['windows-1252', 'windows-1250', 'macintosh', 'iso-8859-2'];

/** The letters beyond ASCII of each language. */
const ALPHABETS: readonly string[] = Object.values({
  french: 'àâæçéèêëîïôœùûü',
  german: 'äöüßé',
  spanish: 'áéíñóúü',
  portuguese: 'áâãàçéêíóôõú',
  italian: 'àèéìòóù',
  dutch: 'éèëïöü',
  danish: 'æøåé',
  swedish: 'åäöé',
  icelandic: 'áðéíóúýþæö',
  czech: 'áčďéěíňóřšťúůýž',
  slovak: 'áäčďéíĺľňóôŕšťúýž',
  polish: 'ąćęłńóśźż',
  hungarian: 'áéíóöőúüű',
  croatian: 'čćđšž',
  romanian: 'ăâîşţ',
});

/** Spellings that those languages hardly have, though they have the letters. */
const UNLIKELY =
  /[ìòù]\p{L}|õ(?!e)|ã(?![oes]|$)|è[aiouyk]|^è\p{L}|[^aeou]ï|[iæ]æ|iæ$|^[ðÿ]|(^|[^aeiouyąęó])ź[bcfghlmnst]|\p{L}þ|[bcdfghklmnprt]š[bdfghlmnrs]|ń[aeiou]|[ĺŕ][aeiou]|č[cmrsv]e|[^aeiouáéíýěůtpbdkhv]ř[^aeiíáé]/u;
const PUNCTUATION = /[–—‘’“”„…•«»£€§°©®½¼¾×·¿¡ºª\xA0]/;
const MOST_WORDS = 2000;

/** How much like writing a word is: positive if it could be, and negative if it could not. */
function scoreOf(word: string): number {
  let score = 0;
  for (const { 0: mark, index } of word.matchAll(/[^\p{L}\0-\x7F]|[ºªµƒˆˇ]/gu)) {
    const isInside = /\p{L}/u.test(word.charAt(index - 1)) && /\p{L}/u.test(word.charAt(index + 1));
    const isBeforeLetter = /[£€§°©®½¼¾º]/.test(mark) && /\p{L}/u.test(word.charAt(index + 1));
    if (!PUNCTUATION.test(mark) || isBeforeLetter) score -= 2;
    else score += isInside && !/[’\xA0]/.test(mark) ? 0 : 1;
  }
  for (const letters of word.split(/[^\p{L}]|[ºªµƒˆˇ]/u)) {
    const accented = [...letters.toLowerCase().replace(/[a-z]/g, '')];
    if (!accented.length) continue;
    const fits = ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
    const isAlone = letters.length === 1 && !/[àáéèåíóÀÉÈ]/.test(letters);
    const isOdd =
      isAlone || UNLIKELY.test(letters.toLowerCase()) || /\p{Ll}\p{Lu}/u.test(letters.replace(/^(Ma?c|De|Le|La)/, ''));
    score += fits && !isOdd ? accented.length : -1;
  }
  return score;
}

/** The code page in which `bytes` look most like a language in the Latin script. */
export function guessLatinCodePage(bytes: Uint8Array): string {
  const binary = latin1(bytes);
  const words = [...new Set(binary.match(/[A-Za-z\x80-\xFF]+/g))].filter((word) => /[\x80-\xFF]/.test(word));
  const sample = Uint8Array.from(words.slice(0, MOST_WORDS).join(' '), (character) => character.charCodeAt(0));
  const hasMacLines = binary.includes('\r') && !binary.includes('\r\n');
  const scores = CANDIDATES.map((name) => {
    const start = name === 'macintosh' && hasMacLines ? 0.5 : 0;
    return decodeAs(name, sample, false)
      .split(' ')
      .reduce((sum, word) => sum + scoreOf(word), start);
  });
  return itemAt(CANDIDATES, scores.indexOf(Math.max(...scores)));
}
