import type { Node } from 'prosemirror-model';
import { isComponent, isInternal, nameOf, withoutLayout } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { GROUPS } from '../../ead/element-table.ts';
import type { Site } from '../walk.ts';
import { filled, hasWords, itemsOf } from './items.ts';
import type { FixNew } from './lines.ts';
import { called, note } from './notes.ts';

/**
 * The items of a container list with what stands between its components moved into them. A note goes to the
 * component before it, and a heading or prose to the component after it. Anywhere else, they would seem to describe
 * the whole collection.
 */
export function withStraysInComponents(items: readonly Node[], site: Site, fix: FixNew): Node[] {
  const kept: Node[] = [];
  const last = items.findLastIndex(isComponent);
  let previous = -1;
  let waiting: Node[] = [];
  const say = (item: Node, where: string): void =>
    note(
      site,
      'fix/placement',
      `${item.isText ? 'Text' : called(item)} stood between components, and is put in the one ${where} it.`,
      true,
    );
  items.forEach((item, index) => {
    const name = nameOf(item);
    const before = kept[previous];
    const deeper = before && isComponent(item) && isInternal(before) && name > nameOf(before);
    if (before && (GROUPS.notes.has(name) || deeper)) {
      say(item, 'before');
      const nodes = fix(filled(before, [...itemsOf(before), withoutLayout(item)]), site);
      kept[previous] = itemAt(nodes, 0);
      kept.push(...nodes.slice(1));
    } else if (isComponent(item)) {
      previous = kept.length;
      kept.push(...(waiting.length ? fix(filled(item, [...waiting, ...itemsOf(item)]), site) : [item]));
      waiting = [];
    } else if (before && index < last && hasWords(item) && (item.isText || /^(head|p|note|list|table)$/.test(name))) {
      say(item, 'after');
      waiting.push(withoutLayout(item));
    } else {
      kept.push(item);
    }
  });
  return kept;
}
