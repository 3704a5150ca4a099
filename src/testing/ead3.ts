// Invented EAD3, and finding aids that are drawn at random from its official grammar.

import { existsSync, readFileSync } from 'node:fs';
import { parseXmlDocument } from 'slimdom';
import { complete } from '../document/large/work.ts';
import { convertingEad3 } from '../importing/ead3/convert.ts';
import { openBytes } from '../xml/open.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeText } from '../xml/write.ts';
import { sharedPath } from './shared.ts';

export const EAD3_NAMESPACE = 'http://ead3.archivists.org/schema/';

export function ead3({ control = '', did = '', body = '', titles = '' } = {}) {
  return (
    `<ead xmlns="${EAD3_NAMESPACE}">\n<control><recordid>m1</recordid><filedesc><titlestmt><titleproper>Guide</titleproper>${titles}</titlestmt></filedesc>${control}</control>\n` +
    `<archdesc level="collection">\n<did><unittitle>Mill papers</unittitle>${did}</did>\n${body}</archdesc></ead>`
  );
}

/** The finding aids of a file, converted, each with its XML. */
export function convertedAll(xml) {
  const { findingAids } = openBytes(typeof xml === 'string' ? new TextEncoder().encode(xml) : xml);
  if (findingAids instanceof Refusal) throw findingAids;
  return complete(convertingEad3(findingAids)).map((aid) => {
    if (aid.doc instanceof Refusal) throw aid.doc;
    return { ...aid, xml: writeText(aid.doc) };
  });
}

export const converted = (xml) => convertedAll(xml)[0];

const GRAMMAR_FILE = sharedPath('schemas/ead3/ead3.rng');

export const hasEad3Grammar = existsSync(GRAMMAR_FILE);

const patternsIn = (pattern) =>
  pattern.children.filter(({ namespaceURI }) => namespaceURI.includes('relaxng.org/ns/structure'));

/** The official grammar: its elements, and every attribute as `element@attribute`. */
export function readEad3Grammar() {
  const root = parseXmlDocument(readFileSync(GRAMMAR_FILE, 'utf8')).documentElement;
  const definitions = new Map(root.getElementsByTagNameNS('*', 'define').map((one) => [one.getAttribute('name'), one]));
  const inside = (pattern) =>
    patternsIn(pattern.localName === 'ref' ? definitions.get(pattern.getAttribute('name').trim()) : pattern);
  const own = (pattern, kind) =>
    inside(pattern).flatMap((one) =>
      one.localName === kind ? one : /^(element|attribute)$/.test(one.localName) ? [] : own(one, kind),
    );
  const named = root.getElementsByTagNameNS('*', 'element').filter((one) => one.hasAttribute('name'));
  const elements = new Map(named.map((one) => [one.getAttribute('name'), one]));
  const attributes = [...elements].flatMap(([name, one]) =>
    own(one, 'attribute').map((it) => `${name}@${it.getAttribute('name')}`),
  );
  return { elements, attributes, inside, own };
}

const DATES = /^(standarddate|standarddatetime|notbefore|notafter)$/;
const NUMBERS = /^(cols|colnum|morerows|charoff)$/;

/** The shortest way from the root to each element, as the names of the elements on it. */
export function pathsIn({ elements, own }) {
  const paths = new Map([['ead', ['ead']]]);
  for (const [name, path] of paths)
    for (const child of own(elements.get(name), 'element').map((one) => one.getAttribute('name')))
      if (child && !paths.has(child)) paths.set(child, [...path, child]);
  return paths;
}

/**
 * A finding aid that has the elements of `path`, the last with all its attributes, and others by chance. Every text
 * and every free value is a word of its own, so that it can be found again.
 */
export function drawEad3(grammar, path, { chance, pick }, { depth = 3, internalShare = 0 } = {}) {
  const { elements, inside, own } = grammar;
  const drawn = { words: [], staffWords: [], values: [], elements: new Set() };
  let count = 0;
  const word = () => `w${String(++count).replace(/\d/g, (digit) => 'bcdfghjklm'[digit])}z`;
  const leadsTo = (pattern, name) =>
    pattern.localName === 'element'
      ? pattern.getAttribute('name') === name
      : pattern.localName !== 'attribute' && own(pattern, 'element').some((one) => one.getAttribute('name') === name);
  const isSimple = (pattern) => pattern.localName === 'text' || leadsTo(pattern, 'p') || leadsTo(pattern, 'datesingle');

  function valueFor(element, attribute) {
    const name = attribute.getAttribute('name');
    const choices = own(attribute, 'value').map((value) => value.textContent);
    if (name === 'audience') return 'external';
    if (choices.length) return pick(choices);
    if (DATES.test(name) || (name === 'normal' && /date$/.test(element)))
      return String((/^to|after/.test(element + name) ? 2000 : 1000) + (++count % 900));
    if (NUMBERS.test(name)) return '1';
    return name === 'target' || name === 'parent' ? 'root' : word();
  }

  function element(name, way, budget, isForStaff) {
    drawn.elements.add(name);
    const definition = elements.get(name);
    const attributes = own(definition, 'attribute');
    const isInternal =
      !/^(ead|archdesc|control|filedesc|titlestmt|recordid|did)$/.test(name) &&
      attributes.some((one) => one.getAttribute('name') === 'audience') &&
      chance(internalShare);
    const hidden = isForStaff || isInternal;
    const values = new Map();
    for (const attribute of attributes) {
      const isRequired = attribute.parentNode.localName !== 'optional';
      if (isRequired || (way?.length === 0 && !internalShare) || chance(0.08))
        values.set(attribute.getAttribute('name'), valueFor(name, attribute));
    }
    if (name === 'ead') values.set('id', 'root');
    if (isInternal) values.set('audience', 'internal');
    for (const [attribute, value] of values) drawn.values.push({ element: name, attribute, value });
    let wanted = way?.[0];
    const text = () => {
      const one = word();
      drawn.words.push(one);
      if (hidden) drawn.staffWords.push(one);
      return one;
    };
    const draw = (pattern) => {
      const kind = pattern.localName;
      const isWanted = wanted && leadsTo(pattern, wanted);
      if (kind === 'attribute') return '';
      if (kind === 'text') return ` ${text()} `;
      if (kind === 'element' && !pattern.hasAttribute('name')) return `<x:other xmlns:x="urn:x">${text()}</x:other>`;
      if (kind === 'element') {
        if (isWanted) wanted = undefined;
        return element(
          pattern.getAttribute('name'),
          isWanted ? way.slice(1) : undefined,
          isWanted ? budget : budget - 1,
          hidden,
        );
      }
      const parts = inside(pattern);
      const all = () => parts.map(draw).join('');
      const isLucky = () => budget > 0 && chance(0.45);
      if (kind === 'choice') {
        const simple = budget > 0 ? [] : parts.filter(isSimple);
        return draw(
          isWanted
            ? parts.find((one) => leadsTo(one, wanted))
            : (simple.at(-1) ?? (budget > 0 ? pick(parts) : parts[0])),
        );
      }
      if (kind === 'optional') return isWanted || isLucky() ? all() : '';
      if (kind === 'zeroOrMore')
        return (isWanted || isLucky() || own(pattern, 'text').length ? all() : '') + (isLucky() ? all() : '');
      return kind === 'oneOrMore' ? all() + (isLucky() ? all() : '') : all();
    };
    const content = inside(definition).map(draw).join('');
    const written = [...values].map(([key, value]) => ` ${key}="${value}"`).join('');
    return `<${name}${name === 'ead' ? ` xmlns="${EAD3_NAMESPACE}"` : ''}${written}>${content}</${name}>`;
  }

  return { xml: element('ead', path.slice(1), depth, false), ...drawn };
}
