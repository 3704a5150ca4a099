// A template makes claims of its own: a level, a language, rules, a first series. For a catalog record they give way to
// what the record states, and go where it states nothing.

import type { Node } from 'prosemirror-model';
import { schemeNamed, schemeOf } from '../description/analogs.ts';
import { nameOfLanguage } from '../description/languages.ts';
import { lettersOf, rootOf } from '../document/describe.ts';
import { withPath, withText } from '../document/edits/adding.ts';
import { rewritten } from '../document/edits/rewriting.ts';
import { attribute, mapTree, withAttribute, withContent } from '../document/element.ts';
import { flavourOf } from '../document/file-facts.ts';
import { itemAt } from '../document/item-at.ts';
import { parseSelector, select, textAt, valueAt } from '../document/selector.ts';
import { ruleNamed } from '../ead/grammar.ts';
import { isValidValue, toToken } from '../ead/values.ts';
import { newFindingAid } from '../profiles/templates.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Statements } from './imported.ts';

const RULES = 'eadheader/profiledesc/descrules';
const LANGUAGES = 'eadheader/profiledesc/langusage';
/** A sample series, the creator again as a person, and "Collection material in" before a prompt. */
const SAMPLES = 'archdesc/dsc, archdesc//controlaccess[persname[@role=creator]], archdesc/did/langmaterial[~.]';

function changed(doc: Node, selector: string, change: (node: Node) => Node): Node {
  const rewrites = select(rootOf(doc), selector).map(({ pos }) => ({ pos, change }));
  return withContent(doc, rewritten(rootOf(doc).node, rewrites));
}

function without(doc: Node, selector: string): Node {
  const places = new Set(select(rootOf(doc), selector).map(({ pos }) => pos));
  return withContent(
    doc,
    mapTree(rootOf(doc).node, (node, pos) => (places.has(pos) ? [] : node)),
  );
}

function withAdded(doc: Node, selector: string, text: string): Node {
  return withContent(doc, withPath(rootOf(doc).node, itemAt(parseSelector(selector), 0), text, flavourOf(doc)));
}

function withLevel(doc: Node, level: string): Node {
  const flavour = flavourOf(doc);
  const rule = ruleNamed('archdesc').attributes[flavour].get('level');
  const isListed = rule && isValidValue('level', rule, level, flavour);
  return changed(doc, 'archdesc', (unit) =>
    isListed
      ? withAttribute(unit, 'level', level)
      : withAttribute(withAttribute(unit, 'level', 'otherlevel'), 'otherlevel', toToken(level, flavour)),
  );
}

/** `isOwn` says that the text came from My repository, where the user has stated it for every finding aid. */
function withRules(doc: Node, rules: readonly string[], isOwn: boolean): Node {
  const said = lettersOf(textAt(rootOf(doc), RULES));
  if (rules.length ? rules.every((name) => said.includes(lettersOf(name))) : isOwn || !said) return doc;
  return rules.length ? withAdded(without(doc, RULES), RULES, rules.join('; ')) : without(doc, RULES);
}

function withLanguage(doc: Node, code: string | undefined, isOwn: boolean): Node {
  const said = valueAt(rootOf(doc), `${LANGUAGES}/language`, 'langcode');
  if (code ? code === said : isOwn || !said) return doc;
  if (!code) return without(doc, LANGUAGES);
  return changed(withAdded(without(doc, LANGUAGES), `${LANGUAGES}/language`, ''), `${LANGUAGES}/language`, (language) =>
    withAttribute(withText(language, nameOfLanguage(code) ?? code), 'langcode', code),
  );
}

/** The profile's `template`, saying what a record states and nothing else that only a record could. */
export function withStatements(template: Node, statements: Statements, profile: Profile): Node {
  const { level, rules, language, agency, address } = statements;
  const plain = rootOf(newFindingAid(profile));
  const isOwn = (selector: string): boolean => textAt(rootOf(template), selector) !== textAt(plain, selector);
  let doc = without(template, SAMPLES);
  if (level) doc = withLevel(doc, level);
  doc = withRules(doc, rules, isOwn(RULES));
  doc = withLanguage(doc, language, isOwn(LANGUAGES));
  doc = without(doc, 'eadheader/profiledesc[!*]');
  return changed(doc, 'eadheader/eadid', (eadid) =>
    withAttribute(withAttribute(eadid, 'url', address), 'mainagencycode', attribute(eadid, 'mainagencycode') ?? agency),
  );
}

/** `doc` naming MARC as the standard of its analogs, if those of a record's headings have made it so. */
export function withSchemeNamed(doc: Node): Node {
  return changed(doc, 'archdesc', (unit) =>
    schemeNamed(attribute(unit, 'relatedencoding')) === 'dc' && schemeOf(unit) === 'marc'
      ? withAttribute(unit, 'relatedencoding', 'marc21')
      : unit,
  );
}
