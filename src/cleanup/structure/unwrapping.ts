import type { Node } from 'prosemirror-model';
import { isForStaff, isUndisplayed } from '../../description/audience.ts';
import {
  attribute,
  attributesOf,
  isAudience,
  nameOf,
  ruleOf,
  withAttribute,
  withAttributes,
} from '../../document/element.ts';
import type { ElementRule } from '../../ead/grammar.ts';
import { lowerName, withArticle } from '../../ead/wording.ts';
import type { Site } from '../walk.ts';
import { filled, isAside, isSpace, itemsOf, leaving, SPACE } from './items.ts';
import { called, isSaidBy, keepsake, note } from './notes.ts';

/** Elements that mean the same, of which a parent takes only one. */
const TWINS: ReadonlyMap<string, string> = new Map(Object.entries({ date: 'unitdate', unitdate: 'date' }));

/** `item` renamed to its twin, if `parent` allows the twin. */
export function asTwin(item: Node, parent: ElementRule, site: Site): Node | undefined {
  const twin = TWINS.get(nameOf(item));
  if (!twin || !parent.allows(twin)) return undefined;
  note(site, 'fix/element', `The date here becomes the kind that ${withArticle(lowerName(parent.name))} takes.`);
  const renamed = filled(item, itemsOf(item), twin);
  // A plain date has no `datechar`, and says by its type what it is of.
  const event = twin === 'date' && !attribute(item, 'type') ? attribute(item, 'datechar') : undefined;
  return event ? withAttribute(withAttribute(renamed, 'datechar', undefined), 'type', event) : renamed;
}

/** What is left of `item` without its tag. Undefined if readers would then see words that were hidden from them. */
export function withoutTag(item: Node, site: Site): Node[] | undefined {
  const items = itemsOf(item);
  const allTake = (mark: string): boolean =>
    items.every((inner) => isSpace(inner) || isAside(inner) || ruleOf(inner)?.attributes.dtd.has(mark));
  if ((isForStaff(item) && !allTake('audience')) || (isUndisplayed(item) && !allTake('altrender'))) return undefined;
  const known = ruleOf(item) !== undefined;
  const why = known ? 'cannot stand here' : 'is not part of EAD 2002';
  note(site, 'fix/element', `${called(item)} ${why}. Its tag goes, and its content stays.`, !known && items.length > 0);
  const words = withAttributes(item, []);
  const telling = attributesOf(item).filter((own) => !isAudience(own) && !isSaidBy(words, own.value));
  const kept = keepsake(telling, known && !telling.length ? undefined : nameOf(item).replace('{}', ''));
  const separatesWords =
    !item.isInline ||
    nameOf(item) === 'lb' ||
    ruleOf(item)?.holds === 'elements' ||
    /^(p|head|item|addressline|entry|event|label)$/.test(nameOf(item));
  const gap = separatesWords ? [SPACE] : [];
  return [...gap, ...kept, ...items.map((inner) => leaving(item, inner)), ...gap];
}
