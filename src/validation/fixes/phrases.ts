// Changes that give the words of a line another tag, or the form that a guideline prescribes.

import type { Node } from 'prosemirror-model';
import { isForStaff } from '../../description/audience.ts';
import { plainText, valueIn } from '../../document/describe.ts';
import { createElement, reshape, textNodes, withAttribute, withContent } from '../../document/element.ts';
import { lowerName, quote, withArticle } from '../../ead/wording.ts';
import { answer, proposal } from '../finding.ts';
import { type NamedFix } from '../profile/visit.ts';
import { withEdgeSpacesOf, withLooseText } from './lines.ts';
import { kindOfName } from './tagging.ts';

const onlyText = (line: Node): string | undefined => (line.childCount === 1 ? line.child(0).text : undefined);

const OTHER_OPENING = /^\s*(?:an? |the )?(?:preliminary )?(?:guide|inventory|register|finding aid)\s+(?:to|of|for)\s+/i;
const SHORT_UNIVERSITY_NAME = /(the )?University at Buffalo(?! Foundation)/g;
/** A catalog puts a period between a body and its unit. */
const BODY_AND_UNIT = /^(.*?\p{L}{4}\.\s+)(\p{Lu}.*)$/su;
/** "3 linear feet (6 boxes)" or "3 linear feet; 400 items". */
const TWO_MEASURES = /^([^(;]*\d[^\d(;]*\p{L}\.?)(\s*[,;]\s+(?=\d)|\s+(?=\(\d))(\(?\d[\d,.]* [\p{L} .]+\)?\.?)$/u;

export const PHRASE_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `titleproper`.
  'open-with-finding-aid': ({ node }) => {
    const first = node.firstChild?.text;
    if (!first) return undefined;
    const words = first.replace(OTHER_OPENING, '').trimStart();
    const label = 'Start it with “Finding Aid for”';
    const change = (title: Node): Node =>
      withContent(title, [...textNodes(`Finding Aid for ${words}`), ...title.children.slice(1)]);
    if (OTHER_OPENING.test(first)) return answer(label, 'The present opening words are not kept.', change);
    if (/\b(guide|inventory|register|finding aid)\b/i.test(node.textContent)) return undefined;
    return proposal(label, 'The title names only the collection.', change);
  },

  // For a rule at any line.
  'full-university-name': ({ node }) => {
    const change = (line: Node): Node =>
      withLooseText(line, (text) =>
        textNodes(text.replace(SHORT_UNIVERSITY_NAME, '$1State University of New York at Buffalo')),
      );
    if (/State University/i.test(node.textContent) || change(node).eq(node)) return undefined;
    return proposal('Write the full name', 'It is the Library of Congress’s heading for the university.', change);
  },

  // For a rule at `corpname`.
  'tag-subarea': ({ node }) => {
    const [, body, unit] = BODY_AND_UNIT.exec(onlyText(node) ?? '') ?? [];
    if (!body || !unit) return undefined;
    return proposal(`Tag ${quote(unit)} as the unit`, 'It follows the name of the body and a period.', (name) =>
      withContent(name, [...textNodes(body), createElement('subarea', unit, { inline: true })]),
    );
  },

  // For a rule at `extent`.
  'split-measures': ({ node }) => {
    const [, first, between, second] = TWO_MEASURES.exec(onlyText(node)?.trim() ?? '') ?? [];
    if (!first || !between || !second || !node.isInline || valueIn(node, 'unit')) return undefined;
    return proposal('Split the extent', 'Each part has a number and a unit of its own.', (extent) =>
      withEdgeSpacesOf(extent, [
        withContent(extent, textNodes(first)),
        ...textNodes(between),
        withContent(withAttribute(extent, 'id', undefined), textNodes(second)),
      ]),
    );
  },

  // For a rule at a `date` in a title.
  'date-to-unitdate': ({ node }) => {
    const type = valueIn(node, 'type');
    if (isForStaff(node) || (type && !/^(inclusive|bulk)$/.test(type))) return undefined;
    return proposal('Make it a date of the material', 'A date in a title most often dates the material.', (date) =>
      reshape(date, date.content, 'unitdate'),
    );
  },

  // For a rule at `name`.
  'kind-of-name': ({ node }) => {
    const kind = kindOfName(plainText(node));
    if (!kind) return undefined;
    const noun = withArticle(lowerName(kind));
    return proposal(`Tag it as ${noun}`, `It reads like the name of ${noun}.`, (name) =>
      reshape(name, name.content, kind),
    );
  },
};
