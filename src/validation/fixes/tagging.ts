import type { Node } from 'prosemirror-model';
import { languagesInText } from '../../description/languages.ts';
import { plainText } from '../../document/describe.ts';
import { createElement, isElement, nameOf, withContent } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { lowerName, withArticle } from '../../ead/wording.ts';
import { answer, type Fix, type NodeChange, proposal } from '../finding.ts';
import { taggingLanguages, withLanguagesTagged } from './lines.ts';

const BODY_WORDS =
  /\b(academy|administration|agency|archives?|assembly|association|bank|board|bureau|cent(er|re)|church|club|co|college|commission|committee|company|congress|corp|corporation|council|court|department|dept|division|federation|foundation|fund|group|hospital|inc|institute|institution|laboratory|league|library|ltd|ministry|museum|office|organization|party|press|program|project|railroad|railway|school|service|society|trust|union|university)\b/i;

/** The kind of name that `text` has the shape of, if it has one. */
export function kindOfName(text: string): 'persname' | 'famname' | 'corpname' | undefined {
  if (/\bfamil(y|ies|le|ie)\b/i.test(text)) return 'famname';
  if (BODY_WORDS.test(text)) return 'corpname';
  return /^\p{Lu}[\p{L}'’ -]+, \p{Lu}[^;]*$/u.test(text) && !/ and /.test(text) ? 'persname' : undefined;
}

const isTagged = (line: Node): boolean => line.children.some(isElement);

const wrapping =
  (name: string): NodeChange =>
  (line) =>
    withContent(line, createElement(name, line.content, { inline: true }));

const CAPITALIZED_WORD = /(\p{Lu}\p{Ll}+)/u;

/** The change that tags the plain text of `line` as one of `names`, as far as its words tell which. */
export function tagging(line: Node, names: readonly string[]): Fix {
  const text = plainText(line);
  // A guideline and a destination may both ask for the tag, and the second must not put another around the first.
  const once =
    (change: NodeChange): NodeChange =>
    (now) =>
      isTagged(now) && !isTagged(line) ? now : change(now);
  const first = itemAt(names, 0);
  if (first === 'language' && languagesInText(text).length)
    return taggingLanguages(once((now) => withLanguagesTagged(now, CAPITALIZED_WORD)));
  const shape = nameOf(line) === 'repository' ? 'corpname' : kindOfName(text);
  if (shape && names.includes(shape) && text.length < 120)
    return proposal(
      `Tag it as ${lowerName(shape)}`,
      `It reads like the name of ${withArticle(lowerName(shape))}.`,
      once(wrapping(shape)),
    );
  if (first === 'extent' && /\d/.test(text))
    return proposal('Tag it as extent', 'It has a number, as an amount does.', once(wrapping(first)));
  return answer(
    `Tag it as ${lowerName(first)}`,
    'Only you can tell whether that is what these words are.',
    once(wrapping(first)),
  );
}
