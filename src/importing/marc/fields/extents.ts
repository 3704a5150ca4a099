import type { Node } from 'prosemirror-model';
import { hasNumber, unitInText } from '../../../description/extents.ts';
import { createElement, textNodes } from '../../../document/element.ts';
import { audienceOf } from '../../staff-marks.ts';
import { given, partOf, tagged, type Entry, type Part } from './entry.ts';
import { isPrivate } from './privacy.ts';
import { bare } from './punctuation.ts';

const ELEMENTS: Readonly<Record<string, string | undefined>> = { b: 'physfacet', c: 'dimensions' };

/** A statement up to the period of an abbreviation that only this field has, such as "ill." for illustrations. */
const SHORTENED = /^.*\b(?:ill|col|ports?|facsims?|diagrs?|sd|si|min|sec|hrs?)\.(?=[ ,:;+]*$)/;

const isOpen = (text: string): boolean => text.lastIndexOf('(') > text.lastIndexOf(')');

/** The statements in field 300, each with its element. A number and its unit are one. */
function statementsIn(entry: Entry): { name: string; text: string }[] {
  const statements: { name: string; text: string }[] = [];
  for (const [code, text] of entry.take('abcefg')) {
    const last = statements.at(-1);
    // Some programs put a second measure of the same papers where the unit belongs.
    const isSecondMeasure = code === 'f' && !!last && !!unitInText(last.text) && hasNumber(text.split('(')[0] ?? '');
    if (last && (isOpen(last.text) || (/[fg]/.test(code) && !isSecondMeasure))) last.text += ` ${text}`;
    else statements.push({ name: ELEMENTS[code] ?? 'extent', text: isSecondMeasure ? `(${bare(text)})` : text });
  }
  return statements;
}

/** A physical description for each field 300. */
export function extentsIn(entries: readonly Entry[]): Part[] {
  return tagged(entries, /^300$/).flatMap((entry) => {
    const content = statementsIn(entry).flatMap(({ name, text }, index): Node[] => [
      ...textNodes(index ? ' ' : ''),
      createElement(name, SHORTENED.exec(text)?.[0] ?? bare(text), { inline: true }),
    ]);
    if (!content.length) return [];
    const label = entry.texts('3').map(bare).join(', ');
    const attributes = { ...given({ label }), ...audienceOf(isPrivate(entry, entries)) };
    return partOf(createElement('physdesc', content, { attributes }), entry);
  });
}
