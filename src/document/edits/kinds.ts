import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { attributeName } from '../../ead/attribute-names.ts';
import { plainName } from '../../ead/element-names.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { GRAMMAR, isComponentName, ruleNamed } from '../../ead/grammar.ts';
import { isValidValue } from '../../ead/values.ts';
import { createFilled, startingAttributes } from '../create.ts';
import { putCursorIn, putCursorNear } from '../cursor.ts';
import { isBlank, kindName, plainText } from '../describe.ts';
import {
  attributesOf,
  createComment,
  createElement,
  createRun,
  isElement,
  isRun,
  nameOf,
  nodeAt,
  reshape,
  ruleOf,
  spellingOf,
  textNodes,
  withAttributes,
  withAudience,
  withContent,
  withoutLayout,
  withSpelling,
  type Attribute,
} from '../element.ts';
import { flavourOf } from '../file-facts.ts';
import { canReplaceNode, faultsIn, ownerAt } from '../fit.ts';
import { followSelection } from './arranging.ts';
import { replaceNode, type Edit } from './edit.ts';
import { asBlocks } from './mixed.ts';
import { addNotice } from './notice.ts';
import { isForStaff } from '../staff-marks.ts';

/** Elements that a change of kind may put around a node, where it cannot take the node's own content. */
const WRAPPERS = /^(eventgrp|namegrp|ptrgrp|blockquote|note|descgrp|p)$/;

/** An element called `name` with the content of `node`, or undefined if it cannot hold that content. */
function recast(node: Node, name: string, flavour: Flavour): Node | undefined {
  const rule = ruleNamed(name);
  if (isRun(node)) {
    const fits = rule.holds === 'text' && !faultsIn(rule, node.children);
    return fits ? withSpelling(createElement(name, node.content), { texts: spellingOf(node).texts }) : undefined;
  }
  const holds = ruleOf(node)?.holds ?? (node.inlineContent || node.children.some(isRun) ? 'text' : 'elements');
  if (holds === rule.holds && !faultsIn(rule, node.children)) return reshape(node, renameHeading(node, name), name);
  if (WRAPPERS.test(name) && ruleOf(node)) {
    const inner =
      rule.holds === 'text' && !node.isInline
        ? node.inlineContent
          ? reshape(node, node.content, nameOf(node), true)
          : undefined
        : withoutLayout(node);
    if (inner && !faultsIn(rule, [inner])) return createElement(name, [inner], { inline: node.isInline });
  }
  if (
    !ruleOf(node) &&
    node.isTextblock &&
    !faultsIn(rule, [createElement('p')]) &&
    !faultsIn(GRAMMAR.get('p'), node.children)
  ) {
    return reshape(
      withSpelling(node, { lead: '', texts: undefined, tail: undefined }),
      [createElement('p', node.content)],
      name,
    );
  }
  return isBlank(node) && !attributesOf(node).length
    ? createFilled(name, { flavour, inline: node.isInline })
    : undefined;
}

/** A heading that only repeats the old kind's name gets the new one's. */
function renameHeading(node: Node, name: string): readonly Node[] {
  const repeats = (child: Node): boolean =>
    nameOf(child) === 'head' && plainText(child).toLowerCase() === kindName(node).toLowerCase();
  return node.children.map((child) => (repeats(child) ? withContent(child, textNodes(plainName(name))) : child));
}

/** The kinds that the node at `pos` can become without losing a word. */
export function kindsFor(doc: Node, pos: number): string[] {
  const $pos = doc.resolve(pos);
  const node = nodeAt(doc, pos);
  if (!$pos.depth || !(isElement(node) || isRun(node)) || isComponentName(nameOf(node))) return [];
  const parentRule = ruleOf(ownerAt($pos));
  if (isRun(node) && parentRule?.holds === 'text') return [];
  return [...(parentRule?.model.names ?? GRAMMAR.keys())].filter((name) => {
    if (name === nameOf(node) || isComponentName(name)) return false;
    const changed = recast(node, name, flavourOf(doc));
    return changed !== undefined && canReplaceNode(doc, pos, [changed]);
  });
}

/** A comment that keeps the attributes which the new kind of element cannot have. The user gets a notice of it. */
function keepInComment(tr: Transaction, node: Node, lost: readonly Attribute[]): Node[] {
  const worthKeeping = lost.filter(({ name, value }) => value && !/^(xlink:type|linktype|render|xmlns)$/.test(name));
  if (!worthKeeping.length) return [];
  const names = worthKeeping.map(({ name }) => attributeName(nameOf(node), name));
  addNotice(tr, `There is no place any more for: ${names.join(', ')}. The values are kept in a comment.`);
  const values = worthKeeping.map(({ name, value }) => `${name}: ${value}`).join('; ');
  return [createComment(` Removed ${values} `, node.isInline)];
}

export function changeKind(pos: number, name: string): Edit {
  return (tr) => {
    const { selection } = tr;
    const node = nodeAt(tr.doc, pos);
    const flavour = flavourOf(tr.doc);
    let changed = recast(node, name, flavour);
    if (!changed || !canReplaceNode(tr.doc, pos, [changed]))
      return { reason: `${kindName(node)} cannot become ${plainName(name)} here.` };
    const rules = ruleNamed(name).attributes[flavour];
    if (isForStaff(node)) {
      if (!rules.has('audience'))
        return { reason: `This is for staff only, and ${plainName(name)} cannot be marked so.` };
      // Any other mark may be dropped with the attributes that do not fit, or mean nothing on the new kind.
      changed = withAudience(changed, true);
    }
    const fits = ({ name: key, value }: Attribute): boolean => {
      const rule = rules.get(key);
      return rule !== undefined && isValidValue(key, rule, value, flavour);
    };
    const kept = attributesOf(changed).filter(fits);
    const comments = keepInComment(
      tr,
      node,
      attributesOf(changed).filter((old) => !fits(old)),
    );
    const added = Object.entries(startingAttributes(name, flavour)).filter(
      ([key]) => !kept.some((old) => old.name === key),
    );
    changed = withAttributes(changed, [...kept, ...added.map(([key, value]) => ({ name: key, value }))]);
    if (!ruleOf(node)) changed = withSpelling(changed, { prefix: undefined });
    replaceNode(tr, pos, [changed, ...comments]);
    const sameInside = changed.inlineContent === node.inlineContent && changed.content.eq(node.content);
    return sameInside ? followSelection(tr, selection, pos, pos) : putCursorIn(tr, pos);
  };
}

/** What is left of the node at `pos` without its tag, if its parent can take that. */
export function contentWithoutTag(doc: Node, pos: number): readonly Node[] | undefined {
  const node = nodeAt(doc, pos);
  if (!isElement(node) || !node.childCount || isComponentName(nameOf(node))) return undefined;
  const content = node.isInline
    ? node.children
    : node.inlineContent
      ? [createRun(node.content, { before: ' ' })]
      : asBlocks(node);
  if (!canReplaceNode(doc, pos, content)) return undefined;
  return node.inlineContent ? content : content.map(withoutLayout);
}

/** Removes a tag and keeps what is in it. */
export function removeTag(pos: number): Edit {
  return (tr) => {
    const node = nodeAt(tr.doc, pos);
    const content =
      node.isInline && !node.childCount && canReplaceNode(tr.doc, pos, []) ? [] : contentWithoutTag(tr.doc, pos);
    if (!content) return { reason: `What is in ${kindName(node)} cannot stand without it.` };
    if (isForStaff(node)) {
      return { reason: 'This is for staff only. Change its audience first, or it would become public unnoticed.' };
    }
    replaceNode(tr, pos, content);
    return node.isInline ? putCursorNear(tr, pos + node.content.size) : putCursorNear(tr, pos, 1);
  };
}
