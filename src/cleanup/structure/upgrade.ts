import type { Node } from 'prosemirror-model';
import { isKeptFromReaders } from '../../description/audience.ts';
import { nameOfLanguage } from '../../description/languages.ts';
import { rootOf } from '../../document/describe.ts';
import {
  attribute,
  attributesOf,
  isComponent,
  nameOf,
  textNodes,
  withAttribute,
  withAttributes,
  withoutLayout,
} from '../../document/element.ts';
import { fileOf } from '../../document/file-facts.ts';
import { containing } from '../../document/large/containing.ts';
import { languageCodeFor } from '../../ead/codes.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { namesVersion1, VERSION_1_ELEMENTS } from '../../ead/version-1.ts';
import type { Site } from '../walk.ts';
import { filled, isAside, isSpace, itemsOf, leaving, made, SPACE } from './items.ts';
import { called, keepsake, note } from './notes.ts';

const UNIT_ATTRIBUTES = ['langmaterial', 'legalstatus', 'otherlegalstatus'];
/** Attributes for display and layout that EAD 2002 dropped. Those that can hold words are kept in a comment instead. */
const DROPPED =
  /^(behavior|inline|pubstatus|extent|numbered|tabstyle|tgroupstyle|tocentry|shortentry|orient|rotate|spanname|xlink:form|xml:link)$/;
/** What EAD 2002 has for an attribute's value in EAD 1.0, by `attribute=value`. */
const NEW_VALUES: ReadonlyMap<string, string> = new Map([
  ['render=quoted', 'doublequote'],
  ['render=boldquoted', 'bolddoublequote'],
  ['actuate=auto', 'onload'],
  ['actuate=user', 'onrequest'],
]);

const isUnit = (node: Node): boolean => isComponent(node) || nameOf(node) === 'archdesc';
const word = (node: Node, name: string): string | undefined => attribute(node, name)?.trim().toLowerCase();
/** Within a sentence, `add` is TEI's word for an insertion. */
const isOldAddition = (node: Node): boolean => nameOf(node) === 'add' && !node.isInline;
const hasOldParts = containing(
  (node) =>
    (VERSION_1_ELEMENTS.has(nameOf(node)) && (nameOf(node) !== 'add' || isOldAddition(node))) ||
    (isUnit(node) && UNIT_ATTRIBUTES.some((name) => attribute(node, name) !== undefined)),
);

/** Whether a finding aid is in EAD 1.0, by its own word or by its elements. */
export function isVersion1(doc: Node): boolean {
  return namesVersion1(fileOf(doc).doctype?.publicId) || hasOldParts(rootOf(doc).node);
}

function withNewAttributes(start: Node, site: Site): Node {
  let node = start;
  const name = nameOf(node);
  const set = (key: string, value: string | undefined): void => {
    node = withAttribute(node, key, value);
  };
  const say = (message: string): void => note(site, 'fix/upgrade', `${called(node)}: ${message}.`);
  for (const { name: key, value } of attributesOf(start)) {
    const lower = value.trim().toLowerCase();
    const newValue = NEW_VALUES.get(`${key}=${lower}`);
    const main =
      key === 'othersource'
        ? 'source'
        : key === 'othertype' && /^(container|archdesc)$/.test(name)
          ? 'type'
          : undefined;
    if (newValue) {
      set(key, newValue);
      say(`“${value}” becomes “${newValue}”`);
    } else if (main && [undefined, '', key].includes(word(node, main))) {
      set(key, undefined);
      set(main, value.trim().replace(/\s+/g, '_') || undefined);
      say(`“${value}” moves from ${key} to ${main}`);
    } else if (
      name === 'unitdate' &&
      key === 'type' &&
      lower === 'single' &&
      attribute(node, 'datechar') === undefined
    ) {
      set('type', undefined);
      set('datechar', 'single');
      say('“single” moves from type to datechar');
    } else if (
      DROPPED.test(key) ||
      (name === 'eadid' && key === 'type') ||
      (name === 'tgroup' && /^char(off)?$/.test(key))
    ) {
      // A value of several words is somebody's own text, so it is left for the fix that keeps it in a comment.
      if (value.trim().includes(' ') && name !== 'eadid') continue;
      set(key, undefined);
      say(`${key} “${value}” is removed`);
      const entry = name === 'eadid' ? /^\s*(?:PUBLIC\s+)?"?([-+]\/\/[^"]*\/\/\w\w)\b/i.exec(node.textContent) : null;
      if (entry && attribute(node, 'publicid') === undefined) set('publicid', entry[1]);
    }
  }
  return node;
}

function languageStatement(value: string): Node {
  const codes = value.split(/[\s,;/]+/).filter(Boolean);
  const known = codes.map((code) => (code.length === 3 || codes.length === 1 ? languageCodeFor(code) : undefined));
  if (!known.some(Boolean) || codes.some((code) => code.length > 3)) return made('langmaterial', textNodes(value));
  const languages = codes.map((written, index) => {
    const code = known[index];
    return made('language', textNodes(nameOfLanguage(code) ?? written), { langcode: code ?? written });
  });
  return made(
    'langmaterial',
    languages.flatMap((language, index) => (index ? [...textNodes(', '), language] : language)),
  );
}

/** A collection or component with its language and legal status as elements. */
function withUnitElements(unit: Node, site: Site): Node {
  const [languages, status, other] = UNIT_ATTRIBUTES.map((name) => attribute(unit, name)?.trim());
  if (languages === undefined && status === undefined && other === undefined) return unit;
  const statuses = [/^otherlegalstatus$/i.test(status ?? '') ? '' : status, other].filter(Boolean) as string[];
  const added = statuses.length
    ? [
        made(
          'accessrestrict',
          statuses.map((text) => made('legalstatus', textNodes(text))),
        ),
      ]
    : [];
  const items = itemsOf(unit);
  const at = items.findIndex((item) => nameOf(item) === 'did');
  const statement = languages ? [languageStatement(languages)] : [];
  const did = items[at];
  if (did) items.splice(at, 1, filled(did, [...itemsOf(did), ...statement]), ...added);
  else items.push(...statement, ...added);
  note(
    site,
    'fix/upgrade',
    `${called(unit)}: the attributes for language and legal status become parts of the description.`,
  );
  return filled(
    withAttributes(
      unit,
      attributesOf(unit).filter(({ name }) => !UNIT_ATTRIBUTES.includes(name)),
    ),
    items,
  );
}

/** A table's columns and rows without `spanspec` and `tfoot`. */
function withNewTable(group: Node, site: Site): Node {
  const items = itemsOf(group);
  const feet = items.filter((item) => nameOf(item) === 'tfoot');
  if (!feet.length) return group;
  const rows = feet.flatMap((foot) =>
    itemsOf(foot)
      .filter((item) => nameOf(item) !== 'colspec')
      .map((row) =>
        nameOf(row) === 'row' ? withAttribute(leaving(foot, withoutLayout(row)), 'altrender', 'tfoot') : row,
      ),
  );
  const body = items.findLast((item) => nameOf(item) === 'tbody');
  note(site, 'fix/upgrade', 'The foot of the table becomes its last rows.');
  const rest = items.filter((item) => !feet.includes(item));
  return filled(
    group,
    body
      ? rest.map((item) => (item === body ? filled(body, [...itemsOf(body), ...rows]) : item))
      : [...rest, made('tbody', rows)],
  );
}

/** A cell that names a span gets the span's own columns. */
function withSpan(cell: Node, site: Site): Node {
  const name = attribute(cell, 'spanname');
  let group = name === undefined ? undefined : site.parent;
  while (group && nameOf(group.original) !== 'tgroup') group = group.parent;
  const span =
    group &&
    itemsOf(group.original).find((item) => nameOf(item) === 'spanspec' && attribute(item, 'spanname') === name);
  return span
    ? ['namest', 'nameend'].reduce(
        (node, key) => withAttribute(node, key, attribute(node, key) ?? attribute(span, key)),
        cell,
      )
    : cell;
}

/** What an element of EAD 1.0, whose children are upgraded, is in EAD 2002. */
export function upgraded(start: Node, site: Site): Node | readonly Node[] {
  const name = nameOf(start);
  const say = (message: string): void => note(site, 'fix/upgrade', `“${name}” ${message}.`);
  if (name === 'admininfo' || isOldAddition(start)) {
    say('becomes a Group of notes');
    const type = attribute(start, 'type');
    const kept = type && type !== name ? keepsake([{ name: 'type', value: type }]) : [];
    return withAttribute(filled(start, [...kept, ...itemsOf(start)], 'descgrp'), 'type', name);
  }
  if (name === 'organization') {
    say('becomes Arrangement');
    return filled(start, itemsOf(start), 'arrangement');
  }
  if (name === 'tspec' || name === 'spanspec') {
    say('only laid out a table, and is removed');
    return itemsOf(start).filter((item) => nameOf(item) !== 'colspec' && !isSpace(item));
  }
  if (name === 'drow') {
    say('becomes an Overview, with its notes after it');
    const contentOf = (cell: Node): Node[] =>
      itemsOf(cell).map((item) =>
        item.isText && isKeptFromReaders(cell) && !isSpace(item)
          ? leaving(cell, made('note', [made('p', [item])]))
          : leaving(cell, withoutLayout(item)),
      );
    const items = itemsOf(start).flatMap((item) => (nameOf(item) === 'dentry' ? [...contentOf(item), SPACE] : item));
    const notes = items.filter((item) => GROUPS.notes.has(nameOf(item)));
    const fields = items.filter((item) => !notes.includes(item));
    const row = withAttributes(
      start,
      attributesOf(start).filter(({ name: key }) => !/^(rowsep|valign)$/.test(key)),
    );
    const overview = fields.every((item) => isSpace(item) || isAside(item)) ? fields : [filled(row, fields, 'did')];
    return [...overview, ...notes.map((item) => leaving(start, item))];
  }
  const node = attributesOf(start).length ? withNewAttributes(withSpan(start, site), site) : start;
  return name === 'tgroup' ? withNewTable(node, site) : isUnit(node) ? withUnitElements(node, site) : node;
}
