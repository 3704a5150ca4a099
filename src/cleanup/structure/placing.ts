import type { Node } from 'prosemirror-model';
import { isUndisplayed } from '../../description/audience.ts';
import {
  attributesOf,
  createComment,
  isAudience,
  isComponent,
  isElement,
  nameOf,
  ruleOf,
  withAttribute,
  withoutLayout,
} from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { type ElementRule, isComponentName, ruleNamed } from '../../ead/grammar.ts';
import { quote } from '../../ead/wording.ts';
import type { Site } from '../walk.ts';
import { hasPlaceAround, homeIn, isPart, isProse, proseHome } from './homes.ts';
import { filled, hasWords, isAside, isSpace, itemsOf, leaving, made, NEW_LINE, trimmed } from './items.ts';
import { called, keepsake, note } from './notes.ts';
import { asTwin, withoutTag } from './unwrapping.ts';

interface Placement {
  readonly kept: Node[];
  /** The items that must move out to an ancestor. */
  readonly moved: Node[];
  /** The new elements among `kept`, whose own content has yet to be fixed. */
  readonly raw: Set<Node>;
}

/** For each kind of entry that is being wrapped, the child that completes it and so joins the same wrapper. */
const PAIRED: Readonly<Record<string, RegExp>> = { defitem: /^item$/, indexentry: /^(ref|ptr|ptrgrp)$/ };

const isPhrase = (item: Node): boolean =>
  ruleOf(item)?.holds !== 'elements' && GROUPS.phrases.has(nameOf(item)) && ruleNamed('p').allows(nameOf(item));

/** The phrases that share a line with loose words, as the title does in `See <title>Tides</title>.` */
function phrasesInSentences(items: readonly Node[]): Set<Node> {
  const found = new Set<Node>();
  let line: Node[] = [];
  for (const item of [...items, NEW_LINE]) {
    if (item !== NEW_LINE && (!isElement(item) || isPhrase(item))) line.push(item);
    else if (line.some((other) => other.isText && hasWords(other))) line.splice(0).forEach((other) => found.add(other));
    else line = [];
  }
  return found;
}

/** Words in the root or the header that are a slip of the keyboard or of an exporter, and no description. */
function isDebris(rule: ElementRule, text: string): boolean {
  return /^ead(header)?$/.test(rule.name) && (/\w=["']/.test(text) || text.trim().split(/\s+/).length < 3);
}

/** Gives each item of an element that holds no words a place: as it is, in a new element, or further out. */
export function placeItems(node: Node, rule: ElementRule, items: readonly Node[], site: Site): Placement {
  const kept: Node[] = [];
  const moved: Node[] = [];
  const raw = new Set<Node>();
  const inSentence = rule.allows('p') && rule.name !== 'controlaccess' ? phrasesInSentences(items) : undefined;
  let group: { home: string; items: Node[] } | undefined;
  const endGroup = (): void => {
    if (!group) return;
    const { home } = group;
    const content = trimmed(group.items);
    const text = content.map((item) => item.text ?? '').join('');
    group = undefined;
    if (
      content.every((item) => !isElement(item) || nameOf(item) === 'lb') &&
      (!content.some(hasWords) || isDebris(rule, text))
    ) {
      note(
        site,
        'fix/placement',
        text.trim() ? `The stray ${quote(text)} is kept in a comment.` : 'A stray space or line break goes.',
      );
      kept.push(...(text.trim() ? [createComment(` ${text} `, false)] : []), ...content.filter(isAside));
      return;
    }
    const wrapper = made(home, content.map(withoutLayout));
    const first = content.find((item) => !isAside(item))!;
    const what = first.isText ? `The text ${quote(wrapper.textContent)}` : called(first);
    note(
      site,
      'fix/placement',
      `${what} is put in ${called(wrapper)}.`,
      /^(unittitle|titleproper|subtitle|name|creation)$/.test(home),
    );
    kept.push(wrapper);
    raw.add(wrapper);
  };
  const put = (item: Node, home: string, alone: boolean = false): void => {
    if (alone || group?.home !== home) endGroup();
    group ??= { home, items: [] };
    group.items.push(item);
    if (alone) endGroup();
  };
  const keep = (item: Node): void => {
    endGroup();
    kept.push(item);
  };
  const putProse = (item: Node): void => {
    const isBlock = isElement(item) && !isPhrase(item);
    const home = proseHome(rule, items, isBlock);
    put(item, home, isBlock && ruleNamed(home).holds === 'text');
  };
  /** Hidden words cannot do without a tag, so that of the line which would take them replaces their own. */
  const keepHidden = (item: Node): void => {
    const home = proseHome(rule, items, false);
    const { holds, attributes } = ruleNamed(home);
    if (ruleOf(item)?.holds !== 'text' || holds !== 'text' || !attributes.dtd.has('audience')) return keep(item);
    const line = leaving(item, made(home, itemsOf(item)));
    const telling = attributesOf(item).filter((own) => !isAudience(own));
    note(
      site,
      'fix/element',
      `${called(item)} cannot stand here, and becomes ${called(line)}, still hidden from readers.`,
    );
    endGroup();
    kept.push(...keepsake(telling, nameOf(item)), line);
    raw.add(line);
  };

  let headed = false;
  const queue: (Node | undefined)[] = items.toReversed();
  /** A table heading in a container list is for the components after it. */
  const headsComponents = (): boolean => {
    const next = queue.findLast((other) => other && isElement(other));
    return next ? isComponent(next) : rule.name === 'dsc' && isComponent(kept.findLast(isElement) ?? node);
  };
  /** A heading with content on both sides is for what follows it, and not for the whole. */
  const isSubheading = (): boolean =>
    rule.allows('p') && (!!group || kept.some(isElement)) && queue.some((other) => other && hasWords(other));
  /** The index in `kept` of the index entry that came last, or -1 if something else has come since. */
  const entryAt = (): number => {
    const index = kept.findLastIndex((other) => isElement(other) || hasWords(other));
    return nameOf(kept[index] ?? node) === 'indexentry' ? index : -1;
  };
  const holdsComponents = rule.name === 'dsc' || isComponentName(rule.name);
  while (queue.length) {
    const item = queue.pop();
    // A gap in the queue marks the edge of a block whose tag has gone.
    if (!item) {
      if (group && ruleNamed(group.home).holds === 'text') endGroup();
      continue;
    }
    const name = nameOf(item);
    const own = ruleOf(item);
    const fits =
      name === 'head'
        ? !headed && rule.allows(name) && !isSubheading()
        : name === 'thead' && holdsComponents
          ? headsComponents()
          : rule.allows(name) || (holdsComponents && isComponent(item));
    const twin = own && !fits && !rule.allows('p') ? asTwin(item, rule, site) : undefined;
    const home = homeIn(rule, name);
    if (isSpace(item) || isAside(item)) (group?.items ?? kept).push(item);
    else if (rule.name === 'index' && GROUPS.terms.has(name)) {
      endGroup();
      put(item, 'indexentry');
    } else if (!group && rule.name === 'index' && PAIRED.indexentry?.test(name) && entryAt() >= 0) {
      const entry = itemAt(kept, entryAt());
      const longer = filled(entry, [...itemsOf(entry), withoutLayout(item)]);
      note(site, 'fix/placement', `${called(item)} follows an index entry, and is put in it.`);
      kept[entryAt()] = longer;
      raw.add(longer);
    } else if (group && PAIRED[group.home]?.test(name) && nameOf(group.items.findLast(isElement) ?? item) !== name)
      group.items.push(item);
    else if (item.isText || (!fits && isPhrase(item) && rule.allows('p')) || inSentence?.has(item)) putProse(item);
    else if (fits || twin) {
      keep(twin ?? item);
      headed ||= name === 'head';
    } else if (name === 'head') {
      note(site, 'fix/element', `The heading ${quote(item.textContent)} cannot stand here, and becomes a paragraph.`);
      const paragraph = filled(item, itemsOf(item), 'p');
      queue.push(isUndisplayed(item) ? paragraph : withAttribute(paragraph, 'altrender', 'head'));
    } else if (home) put(item, home);
    else if (own && isPart(name) && hasPlaceAround(site, name)) {
      note(site, 'fix/placement', `${called(item)} cannot stand in ${called(node)}, and moves out of it.`);
      moved.push(leaving(node, withoutLayout(item)));
    } else if (own && isProse(name)) putProse(item);
    else if (/^(archdesc|eadheader|ead)$/.test(name)) keep(item);
    else {
      const content = withoutTag(item, site);
      const edge = item.isInline ? [] : [undefined];
      if (content) for (const inner of [...edge, ...content, ...edge].reverse()) queue.push(inner);
      else keepHidden(item);
    }
  }
  endGroup();
  return { kept: kept.filter((item) => !isSpace(item)), moved, raw };
}
