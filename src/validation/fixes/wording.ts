import type { Node } from 'prosemirror-model';
import { isDateElement } from '../../description/dates/dates.ts';
import { suppliedUnitOf } from '../../description/extents.ts';
import { plainText } from '../../document/describe.ts';
import { isElement, nameOf, textNodes, withContent } from '../../document/element.ts';
import { onFirstUse } from '../../ead/on-first-use.ts';
import { quote } from '../../ead/wording.ts';
import { answer, type Fix, fixUnless, proposal } from '../finding.ts';
import type { NamedFix } from '../profile/visit.ts';
import { withoutEnding } from './lines.ts';

type Rewording = (text: string) => string;

/** `line` with each piece of its text reworded. Shared texts stay as they are, since other places use them too. */
function reworded(line: Node, reword: Rewording): Node {
  const children = line.children.flatMap((child) => {
    if (!child.isText) return isElement(child) ? reworded(child, reword) : child;
    const text = reword(child.textContent);
    return text === child.textContent ? child : textNodes(text);
  });
  const isSame = children.length === line.childCount && children.every((child, index) => child === line.child(index));
  return isSame ? line : withContent(line, children);
}

/** A pattern for `source` as a word by itself, with its period if it has one. */
const abbreviation = (source: string): RegExp =>
  new RegExp(`(?<!\\p{L}\\.?(?<!\\p{L}{2}\\.))(?:${source})(?:\\.|(?!\\p{L}))`, 'giu');

const MONTHS = 'January February March April June July August September October November December'.split(' ');
const BEFORE_DATE = String.raw`(?=\.?\s*[[(]?(?:\d|\p{L}{3,9}\.? \d))`;

const abbreviations = onFirstUse((): (readonly [RegExp, string])[] => [
  [abbreviation(String.raw`(?<!\d)(?:n\.? ?d|s\. ?d|undat)`), 'undated'],
  [abbreviation(String.raw`(?<=\d(?:st|nd|rd|th)[ -])(?:c|cent)`), 'century'],
  [abbreviation(String.raw`(?<!\bB\. ?)(?:ca|circ?|c(?=[. ]))${BEFORE_DATE}`), 'circa'],
  [abbreviation('approx|appr'), 'approximately'],
  [abbreviation('abt'), 'about'],
  [abbreviation('prob'), 'probably'],
  [abbreviation('poss'), 'possibly'],
  ...MONTHS.map((month) => [abbreviation(`${month.slice(0, 3)}${month === 'September' ? 't?' : ''}`), month] as const),
]);

function spelledOut(text: string): string {
  return abbreviations().reduce(
    (sofar, [pattern, word]) =>
      sofar.replace(pattern, (found: string, at: number) => {
        const isCapitalized = /^\p{Lu}\P{Lu}*$/u.test(found) && !at;
        const written = isCapitalized ? word.charAt(0).toUpperCase() + word.slice(1) : word;
        return /[\p{L}\d[(]/u.test(sofar.charAt(at + found.length)) ? `${written} ` : written;
      }),
    text,
  );
}

/** A month in lowercase after its day, as in "3 sept. 1901", is French or Spanish. */
const FOREIGN_MONTH = /(?<!\d)\d{1,2}(?:er| de)? (?:jan|feb|mar|jun|jul|sept?|oct|nov|dec)\b/;
const BARE_C = /(?<!\p{L})c(?=\d{4})/giu;

function spellingOut(date: Node): Fix | undefined {
  if (!isDateElement(date) || FOREIGN_MONTH.test(date.textContent)) return undefined;
  const change = (old: Node): Node => reworded(old, spelledOut);
  if (change(date) !== date)
    return proposal('Spell it out', 'The full words mean the same as their abbreviations.', change);
  const asCirca = (old: Node): Node => reworded(old, (text) => text.replace(BARE_C, 'circa '));
  if (asCirca(date) === date) return undefined;
  return answer('Write “circa”', 'A “c” before a year can mean either “circa” or “copyright”.', asCirca);
}

/** The space in "1950- --Archives" stays, because it keeps an open date apart from the hyphens that follow. */
const withoutSpaces: Rewording = (text) =>
  text.replace(/(?<![\s-])\s*--\s*(?![\s-])/g, '--').replace(/(?<=\d- )--\s+/g, '--');

/** A dash between two numbers is a range, and one without spaces between two words may join a name. */
const withDoubleHyphens: Rewording = (text) =>
  text
    .replace(/(?<=\d)---(?!-)/g, '- --')
    .replace(/(?<![\s-])(?:\s*—\s*|\s+–\s*|–\s+|\s+-\s+)(?=[^\s-])/g, (dash: string, at: number, whole: string) => {
      const isRange = /\d/.test(whole.charAt(at - 1)) && /\d/.test(whole.charAt(at + dash.length));
      return isRange ? dash : '--';
    });

function joiningSubdivisions(term: Node): Fix | undefined {
  const isName = nameOf(term).endsWith('name') || nameOf(term) === 'title';
  const spaced: Rewording = (text) => (isName ? text : text.replace(/(?<=\p{L})–(?=\p{L})/gu, ' – '));
  const change = (old: Node): Node => reworded(old, (text) => withDoubleHyphens(spaced(withoutSpaces(text))));
  const changed = change(term);
  if (changed === term) return undefined;
  const onlySpacesGo = plainText(changed) === plainText(reworded(term, withoutSpaces));
  return fixUnless(
    !onlySpacesGo && 'The dash seems to separate the subdivisions of a heading.',
    'Join them with two hyphens',
    change,
  );
}

const FINAL_MARK = /\s*[,;:]\s*$/;

function writingUnit(extent: Node): Fix | undefined {
  const unit = suppliedUnitOf(extent);
  if (!unit) return undefined;
  return proposal(`Add ${quote(unit)}`, 'An attribute of the extent names this unit.', (old) =>
    withContent(old, [...old.children, ...textNodes(/\s$/.test(old.textContent) ? unit : ` ${unit}`)]),
  );
}

/** Changes that reword a line. */
export const WORDING_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at a line that ends in a comma, a semicolon or a colon.
  'remove-final-mark': ({ node }) =>
    FINAL_MARK.test(node.lastChild?.text ?? '')
      ? proposal('Remove the punctuation', 'It only leads on to the next field.', (line) =>
          withoutEnding(line, FINAL_MARK),
        )
      : undefined,
  // For a rule at `extent`.
  'unit-into-text': ({ node }) => writingUnit(node),
  // For a rule at a date.
  'spell-out-dates': ({ node }) => spellingOut(node),
  // For a rule at a term.
  'subdivision-dashes': ({ node }) => joiningSubdivisions(node),
};
