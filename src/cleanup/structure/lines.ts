import type { Node } from 'prosemirror-model';
import {
  createElement,
  isElement,
  nameOf,
  ruleOf,
  textNodes,
  withAttribute,
  withoutLayout,
  withSpelling,
} from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { GRAMMAR, ruleNamed, type ElementRule } from '../../ead/grammar.ts';
import type { Site } from '../walk.ts';
import { hasPlaceAround, homesOf, isPart, namesAround } from './homes.ts';
import { filled, hasWords, isAside, isSpace, itemsOf, leaving, made, SPACE, trimmed } from './items.ts';
import { called, note } from './notes.ts';
import { asTwin, withoutTag } from './unwrapping.ts';

export type FixNew = (node: Node, site: Site) => readonly Node[];

/** Whether `item` should split its parent in two, as a paragraph in a paragraph does. */
function splitsParent(rule: ElementRule, item: Node, site: Site): boolean {
  const name = nameOf(item);
  const [around = ''] = namesAround(site);
  if (rule.name === 'p')
    return /^(p|head)$/.test(name) || (ruleOf(item)?.holds === 'elements' && hasPlaceAround(site, name));
  return rule.name === 'emph' && GRAMMAR.get(around)?.holds === 'text' && ruleNamed(around).allows(name);
}

function withoutDoubleSpaces(items: readonly Node[]): Node[] {
  const isOpen = (item: Node | undefined, edge: RegExp): boolean =>
    !item || nameOf(item) === 'lb' || edge.test(item.text ?? '');
  const kept: Node[] = [];
  items.forEach((item, index) => {
    if (item !== SPACE || !(isOpen(kept.at(-1), /\s$/) || isOpen(items[index + 1], /^\s/))) kept.push(item);
  });
  return kept;
}

/** `item`, which must keep its tag to stay hidden: in a note if that gives it a place, or else as it is. */
function stillHidden(item: Node, parent: ElementRule, site: Site): Node {
  if (nameOf(item) !== 'p' || !parent.allows('note')) return item;
  const wrapper = leaving(item, made('note', [withoutLayout(item)]));
  note(site, 'fix/placement', `${called(item)} is hidden from readers, and is put in ${called(wrapper)}.`);
  return wrapper;
}

/** A text element with only the children that it allows, followed by any that had to move out of it. */
export function fixLine(node: Node, rule: ElementRule, site: Site, fix: FixNew): Node[] {
  const done: Node[] = [];
  const moved: Node[] = [];
  let kept: Node[] = [];
  let pieces = 0;
  const endPiece = (last: boolean): void => {
    const items = withoutDoubleSpaces(kept);
    const whole = last && !done.length;
    if (!whole && items.every((item) => isSpace(item) || isAside(item))) done.push(...items);
    else {
      const shell = pieces++
        ? withSpelling(withAttribute(node, 'id', undefined), { before: undefined, lead: '' })
        : node;
      done.push(filled(shell, whole || node.isInline ? items : trimmed(items)));
    }
    kept = [];
  };

  const queue = itemsOf(node).reverse();
  for (let item = queue.pop(); item; item = queue.pop()) {
    const name = nameOf(item);
    const own = ruleOf(item);
    const home = homesOf(name).find((candidate) => rule.allows(candidate) && ruleNamed(candidate).holds === 'elements');
    const twin = own && !rule.allows(name) ? asTwin(item, rule, site) : undefined;
    if (!isElement(item) || rule.allows(name) || twin) {
      kept.push(twin ?? item);
    } else if (home) {
      const group = [item];
      while (queue.length && (isSpace(itemAt(queue, -1)) || homesOf(nameOf(itemAt(queue, -1))).includes(home)))
        group.push(...queue.splice(-1));
      note(site, 'fix/placement', `${called(item)} is put in ${called(made(home, []))}.`);
      kept.push(...fix(made(home, group.map(withoutLayout)), site), ...group.slice(-1).filter(isSpace));
    } else if (own && splitsParent(rule, item, site)) {
      note(site, 'fix/placement', `${called(item)} cannot stand in ${called(node)}, which is split around it.`);
      const stressed = rule.name === 'emph' && own.allows('emph') && itemsOf(item).every((inner) => inner.isText);
      endPiece(false);
      done.push(
        stressed
          ? filled(item, [filled(withAttribute(node, 'id', undefined), itemsOf(item), 'emph', true)])
          : leaving(node, withoutLayout(item)),
      );
    } else if (own && movesOut(item, queue, site)) {
      note(site, 'fix/placement', `${called(item)} cannot stand in ${called(node)}, and moves out of it.`);
      moved.push(leaving(node, withoutLayout(item)));
      kept.push(SPACE);
    } else {
      const content = withoutTag(item, site);
      const breaks = /^(p|addressline|item)$/.test(name) && rule.allows('lb') && hasWords(item) && kept.some(hasWords);
      if (!content) kept.push(stillHidden(item, rule, site));
      else if (breaks) kept.push(createElement('lb', [], { inline: true }), ...textNodes(' '));
      // Where only tags separate two words, as with a surname and a forename, a space must take their place.
      const touches = (other: Node | undefined): boolean =>
        !!content && !own && !!other && isElement(other) && hasWords(other);
      if (touches(kept.at(-1))) kept.push(SPACE);
      if (touches(queue.at(-1))) queue.push(SPACE);
      for (const inner of content?.toReversed() ?? []) queue.push(inner);
    }
  }
  endPiece(true);
  return [...done, ...moved];
}

/**
 * Whether `item` moves out of its line. A whole section does. A field does only if no words follow it, since otherwise
 * it may be part of the sentence.
 */
function movesOut(item: Node, rest: readonly Node[], site: Site): boolean {
  const name = nameOf(item);
  const isBlock = /^(list|chronlist|table|note|blockquote)$/.test(name);
  if (!isBlock && !isPart(name)) return false;
  const whole = ruleNamed(name).holds === 'elements';
  const isLast = (): boolean => !rest.some((other) => other.isText && hasWords(other));
  const [around = ''] = namesAround(site);
  return whole
    ? hasPlaceAround(site, isBlock ? 'note' : name)
    : GRAMMAR.get(around)?.holds === 'elements' && isLast() && hasPlaceAround(site, name);
}
