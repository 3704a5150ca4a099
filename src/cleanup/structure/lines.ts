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
import { GRAMMAR, ruleNamed, type ElementRule } from '../../ead/grammar.ts';
import { lastOf } from '../../validation/list-items.ts';
import type { Site } from '../walk.ts';
import { hasPlaceAround, homesOf, isPart, namesAround } from './homes.ts';
import { filled, hasWords, isAside, isSpace, itemsOf, leaving, made, SPACE, trimmed } from './items.ts';
import { called, note } from './notes.ts';
import { asTwin, withoutTag } from './unwrapping.ts';

export type Mend = (node: Node, site: Site) => readonly Node[];

/** Whether `item` should part its parent in two, as a paragraph in a paragraph does. */
function parts(rule: ElementRule, item: Node, site: Site): boolean {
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

/** An element that holds words, with only what it may hold. What has its place further out comes after it. */
export function mendLine(node: Node, rule: ElementRule, site: Site, mend: Mend): Node[] {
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
      while (queue.length && (isSpace(lastOf(queue)) || homesOf(nameOf(lastOf(queue))).includes(home)))
        group.push(...queue.splice(-1));
      note(site, 'fix/placement', `${called(item)} is put in ${called(made(home, []))}.`);
      kept.push(...mend(made(home, group.map(withoutLayout)), site), ...group.slice(-1).filter(isSpace));
    } else if (own && parts(rule, item, site)) {
      note(site, 'fix/placement', `${called(item)} cannot stand in ${called(node)}, which is parted around it.`);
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
      if (!content) kept.push(item);
      else if (breaks) kept.push(createElement('lb', [], { inline: true }), ...textNodes(' '));
      // Two tags that touch are all that parts their words, as in a surname and a forename.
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

/** A whole section always moves. A field does if no words follow it, since it may be part of the sentence. */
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
