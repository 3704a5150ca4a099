import type { Node } from 'prosemirror-model';
import { eventIn, isDateElement, isPlaceholder } from '../../description/dates/dates.ts';
import {
  attribute,
  type Attribute,
  attributesOf,
  isAudience,
  isInternal,
  nameOf,
  ruleOf,
  withAttribute,
  withAttributes,
  withAudience,
} from '../../document/element.ts';
import { type FileFacts, fileOf } from '../../document/file-facts.ts';
import { idOf, idsIn } from '../../document/ids.ts';
import { select } from '../../document/selector.ts';
import { attributeName } from '../../ead/attribute-names.ts';
import type { AttributeRule } from '../../ead/attribute-table.ts';
import { FLAVOUR_NAMES, linkAttribute } from '../../ead/flavour.ts';
import type { ElementRule } from '../../ead/grammar.ts';
import { respellNormalDate } from '../../ead/normal-date.ts';
import { isIdentifier, isUri, isValidValue, toIdentifier, toToken } from '../../ead/values.ts';
import { quote } from '../../ead/wording.ts';
import { isBuiltIn } from '../../validation/check-attributes.ts';
import { fixAttributes } from '../../xml/attribute-fixes.ts';
import { withoutNamespaces } from '../../xml/convert.ts';
import type { Site } from '../walk.ts';
import { called, isSaidBy, note } from './notes.ts';

/**
 * For each attribute, the choice that means "other". The attribute named like that choice then holds the real value.
 */
const OTHERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ level: 'otherlevel', type: 'othertype', render: 'altrender' }),
);
const NO_PREFIXES: ReadonlySet<string> = new Set();

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    recordgroup: 'recordgrp',
    subgroup: 'subgrp',
    italics: 'italic',
    superscript: 'super',
    subscript: 'sub',
    smallcaps: 'smcaps',
    public: 'external',
  }),
);

const isSoundDeclaration = ({ name, value }: Attribute): boolean =>
  isIdentifier(name.slice('xmlns:'.length), 'schema') && /^[\w:/.#?=&~+-]+$/.test(value) && isUri(value);

/** Makes the attributes of a finding aid's elements valid, one element at a time. */
export class AttributeFixer {
  private readonly file: FileFacts;
  /** The new id for each element whose id is taken or not valid, by the element's position. */
  private readonly newIds = new Map<number, string>();
  /** The id that a reference must now use, by the old id and by its lowercase spelling. */
  private readonly targets = new Map<string, string>();

  constructor(doc: Node) {
    this.file = fileOf(doc);
    const { flavour } = this.file;
    const taken = idsIn(doc);
    const counts = new Map<string, number>();
    doc.descendants((node, pos) => {
      const id = idOf(node);
      if (!id) return;
      let fresh = id;
      if (this.targets.has(id) || !isIdentifier(id, flavour)) {
        const stem = toIdentifier(id, flavour);
        for (fresh = stem; taken.has(fresh); fresh = `${stem}-${counts.get(stem)}`)
          counts.set(stem, (counts.get(stem) ?? 1) + 1);
        taken.add(fresh);
        this.newIds.set(pos, fresh);
      }
      if (!this.targets.has(id)) this.targets.set(id, fresh);
    });
    // SGML does not tell capitals from small letters in an id.
    for (const [id, fresh] of [...this.targets])
      if (!this.targets.has(id.toLowerCase())) this.targets.set(id.toLowerCase(), fresh);
  }

  /** `start` with valid attributes, and the attributes that had to be removed. */
  fix(start: Node, site: Site): { node: Node; removed: readonly Attribute[] } {
    const rule = ruleOf(start);
    const { flavour } = this.file;
    if (!rule) return { node: start, removed: [] };
    const removed: Attribute[] = [];
    let node = this.withLiveIds(start, rule, site, removed);
    const bare = flavour === 'dtd' ? withoutNamespaces(node, NO_PREFIXES, flavour) : node;
    if (bare !== node)
      note(
        site,
        'fix/attribute',
        `${called(node)} loses namespace attributes that ${FLAVOUR_NAMES[flavour]} cannot have.`,
      );
    node = bare;
    if (this.isFaulty(node, rule)) {
      const fixes = fixAttributes(node, { flavour, leaving: null });
      for (const message of fixes.notes) note(site, 'fix/attribute', message);
      if (fixes.node !== node && !fixes.notes.length)
        note(
          site,
          'fix/attribute',
          `${called(node)}: link attributes are spelled as ${FLAVOUR_NAMES[flavour]} spells them.`,
        );
      removed.push(...fixes.removed);
      node = attributesOf(fixes.node).reduce(
        (current, old) => this.settled(current, rule, old, site, removed),
        fixes.node,
      );
    }
    return { node: this.completed(node, rule, site), removed };
  }

  private isFaulty(node: Node, rule: ElementRule): boolean {
    const { flavour } = this.file;
    return (
      rule.requiredAttributes[flavour].some((name) => attribute(node, name) === undefined) ||
      attributesOf(node).some((old) => !this.isSound(old, rule))
    );
  }

  private isSound(old: Attribute, rule: ElementRule): boolean {
    const { flavour, doctype } = this.file;
    const own = old.unbound ? undefined : rule.attributes[flavour].get(old.name);
    if (!own) return isBuiltIn(old, rule, flavour) && (!old.name.startsWith('xmlns:') || isSoundDeclaration(old));
    if (own.type === 'entity') return !!doctype?.entities.get(old.value.trim())?.notation || !!doctype?.unread.length;
    return isValidValue(old.name, own, old.value, flavour);
  }

  private withLiveIds(start: Node, rule: ElementRule, site: Site, removed: Attribute[]): Node {
    let node = start;
    const fresh = idOf(node) && idOf(node) === idOf(site.original) ? this.newIds.get(site.pos) : undefined;
    if (fresh) {
      note(site, 'fix/id', `The ID “${idOf(node)}” is taken or not allowed, and becomes “${fresh}”.`);
      node = withAttribute(node, 'id', fresh);
    }
    for (const { name, value } of attributesOf(start)) {
      const type = rule.attributes.dtd.get(name)?.type;
      if (!type?.startsWith('idref') || !value.trim()) continue;
      const find = (id: string): string | undefined =>
        this.targets.get(id) ?? this.targets.get(id.replace(/^#/, '').toLowerCase());
      const ids = type === 'idref' || find(value.trim()) ? [value.trim()] : value.trim().split(/\s+/);
      const dead = ids.filter((id) => !find(id));
      if (ids.every((id) => find(id) === id)) continue;
      if (dead.length) removed.push({ name, value: dead.join(' ') });
      note(
        site,
        'fix/id',
        dead.length
          ? `The link to “${dead.join(' ')}” points nowhere, and is kept in a comment.`
          : `The link to “${value}” follows its target’s ID.`,
        dead.length > 0,
      );
      node = withAttribute(node, name, ids.flatMap((id) => find(id) ?? []).join(' ') || undefined);
    }
    return node;
  }

  /** Decides what becomes of one attribute that no respelling has fixed. */
  private settled(node: Node, rule: ElementRule, old: Attribute, site: Site, removed: Attribute[]): Node {
    if (this.isSound(old, rule)) return node;
    const { flavour, doctype } = this.file;
    const { name, value } = old;
    const own: AttributeRule | undefined = old.unbound ? undefined : rule.attributes[flavour].get(name);
    const subject = `${called(node)}: ${own ? attributeName(rule.name, name).toLowerCase() : `the attribute “${old.written ?? name}”,`} ${quote(value)}`;
    const choices =
      own?.type === 'entity'
        ? [...(doctype?.entities ?? [])].flatMap(([key, { notation }]) => (notation ? key : []))
        : own?.values;
    const meant =
      own?.type === 'entity'
        ? choices?.find((key) => key.toLowerCase() === value.trim().toLowerCase())
        : choices?.find((choice) => letters(choice) === (SPELLINGS.get(letters(value)) ?? letters(value)));
    const other = OTHERS.get(name);
    const address = own?.type === 'entity' ? doctype?.entities.get(value.trim())?.systemId : undefined;
    const href = linkAttribute('href', flavour);
    if (isAudience(old) && isInternal(withAttributes(node, [old]))) return this.keptForStaff(node, rule, old, site);
    if (meant) {
      note(site, 'fix/attribute', `${subject} becomes “${meant}”.`);
      return withAttribute(node, name, meant);
    }
    if (other && own?.values?.includes(other) && value.trim() && !attribute(node, other)?.trim()) {
      note(site, 'fix/attribute', `${subject} is not one of EAD’s choices, and moves to ${other}.`);
      return withAttribute(withAttribute(node, name, other), other, toToken(value, flavour));
    }
    if (address && attribute(node, href) === undefined) {
      note(site, 'fix/attribute', `${subject} becomes the address “${address}”.`);
      return withAttribute(withAttribute(node, name, undefined), href, address);
    }
    const rest = withAttributes(
      node,
      attributesOf(node).filter((candidate) => candidate.name !== name),
    );
    if (rule.name === 'unitdate' && name === 'type' && eventIn(value) && !attribute(node, 'datechar')) {
      note(site, 'fix/attribute', `${subject} says what the date is of, and moves to the attribute for that.`);
      return withAttribute(rest, 'datechar', value.trim());
    }
    const isKept = value.trim() !== '' && (own?.type === 'entity' || !isSaidBy(rest, value));
    if (isKept) removed.push(old);
    const why = own?.type === 'entity' ? 'names a file that nothing declares' : 'has no place in EAD 2002';
    note(
      site,
      'fix/attribute',
      `${subject} ${why}, and is ${isKept ? 'kept in a comment' : value.trim() ? 'removed, since the element says the same' : 'removed'}.`,
      own?.type === 'entity',
    );
    return rest;
  }

  /** Respells a mark for staff only. Where EAD has no room for one, it stays an error: removing it would publish the words. */
  private keptForStaff(node: Node, rule: ElementRule, old: Attribute, site: Site): Node {
    if (!rule.attributes.dtd.has('audience')) return node;
    const isPlain = /^(internal|private|staff)$/.test(letters(old.value));
    const message = `${called(node)}: the audience ${quote(old.value)} ${isPlain ? 'is' : 'may mean “staff only”, and is'} written as EAD’s mark for staff only.`;
    note(site, 'fix/attribute', message, !isPlain);
    return withAudience(node, true);
  }

  private completed(node: Node, rule: ElementRule, site: Site): Node {
    const set = (name: string, value: string, message: string, doubtful?: boolean): Node => {
      note(site, 'fix/attribute', message, doubtful);
      return withAttribute(node, name, value);
    };
    if (rule.name === 'archdesc' && attribute(node, 'level') === undefined)
      return set(
        'level',
        'otherlevel',
        'The collection has no level, and gets “other level”. Choose the right one.',
        true,
      );
    if (rule.name === 'tgroup' && attribute(node, 'cols') === undefined) {
      const widths = select({ node, pos: 0 }, 'thead/row, tbody/row').map(
        (row) => row.node.children.filter((cell) => nameOf(cell) === 'entry').length,
      );
      return set('cols', String(widths.reduce((a, b) => Math.max(a, b), 1)), 'The table gets its number of columns.');
    }
    // The DTD allows any text as a normalized date, but the systems that read the date do not.
    const normal = isDateElement(node) ? attribute(node, 'normal') : undefined;
    if (normal && isPlaceholder(normal)) {
      note(site, 'fix/attribute', `${called(node)}: the normalized date “${normal}” is no date, and is removed.`);
      return withAttribute(node, 'normal', undefined);
    }
    const better = normal && respellNormalDate(normal);
    return better && better !== normal.trim()
      ? set('normal', better, `${called(node)}: normalized date “${normal}” becomes “${better}”.`)
      : node;
  }
}
