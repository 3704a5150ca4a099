import type { Node, ResolvedPos } from 'prosemirror-model';
import { NodeSelection, type Selection, type Transaction } from 'prosemirror-state';
import { elementHelp, plainName } from '../../ead/element-names.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { isComponentName, ruleNamed } from '../../ead/grammar.ts';
import { createFilled, type Making } from '../create.ts';
import { lineDepth, linesIn, putCursor, putCursorIn } from '../cursor.ts';
import { findPath, isBlank, kindName } from '../describe.ts';
import {
  createComment,
  createElement,
  isComponent,
  isRun,
  nameOf,
  nodeAt,
  promptOf,
  ruleOf,
  type Placed,
} from '../element.ts';
import { flavourOf } from '../file-facts.ts';
import { canReplace, childPos, ownerAt, placeFor, takesText } from '../fit.ts';
import { itemAt } from '../item-at.ts';
import { pathTo } from '../scope.ts';
import { addComponentAfter, addComponentInside } from './components.ts';
import { replace, replaceNode, type Edit } from './edit.ts';
import { asBlocks, withBlocks } from './mixed.ts';
import { halves } from './text/splitting.ts';
import { insertInline } from './text/typing.ts';

/** One thing that can be added. */
export interface Insertion {
  /** The tag, or '' for a comment. */
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** Where it goes, as a heading for a menu. */
  readonly place: string;
  /** Allowed, but seldom what is meant, as a note inside a note. */
  readonly unusual: boolean;
  readonly edit: Edit;
}

interface Variant {
  readonly label: string;
  readonly help: string;
  readonly make: (making: Making, parent: Node) => Node;
}

function variantsOf(name: string): Variant[] {
  const variant = (label: string, help: string, attributes?: Record<string, string>): Variant => ({
    label,
    help,
    make: (making, parent) => createFilled(name, { ...making, attributes }, parent),
  });
  if (name !== 'list') return [variant(plainName(name), elementHelp(name))];
  return [
    variant('Bulleted list', 'Items one below the other, each with a bullet.', { type: 'marked' }),
    variant('Numbered list', 'Items one below the other, each with a number.', { type: 'ordered' }),
    variant('Plain list', 'Items one below the other, with no bullets or numbers.', { type: 'simple' }),
    {
      label: 'Definition list',
      help: 'Terms on the left, and what they mean on the right.',
      make: (making) =>
        createElement(name, [createFilled('defitem', making)], { ...making, attributes: { type: 'deflist' } }),
    },
  ];
}

/** Puts `node` among the children of the element at `pos`, as near to index `near` as the grammar lets it. */
function insertChild(tr: Transaction, pos: number, node: Node, near?: number): number | undefined {
  const parent = nodeAt(tr.doc, pos);
  const index = placeFor(parent, nameOf(node), near);
  if (index === undefined) return undefined;
  const at = childPos(parent, pos, index);
  replace(tr, at, at, node);
  return at;
}

/** The paragraph of a note called `name` that a template has put in `parent`, while nothing is written in that note. */
function waitingPrompt(parent: Placed, name: string): Placed | undefined {
  if (!GROUPS.notes.has(name)) return undefined;
  const note = findPath(parent, [name]);
  const [line, ...others] = note ? linesIn(note).filter(({ node }) => nameOf(node) !== 'head') : [];
  return line && !others.length && promptOf(line.node) !== undefined && isBlank(line.node) ? line : undefined;
}

/** What can be added to an element that holds only elements, near its child `near`. */
export function insertionsIn({ node: parent, pos }: Placed, near: number = parent.childCount): Insertion[] {
  const rule = ruleOf(parent);
  if (rule?.holds !== 'elements') return [];
  const place = `In ${kindName(parent)}`;
  const names = [...rule.model.names].filter(
    (name) => !isComponentName(name) && placeFor(parent, name, near) !== undefined,
  );
  // A heading is seldom what is wanted first.
  names.sort((a, b) => Number(a === 'head') - Number(b === 'head'));
  const insertions = names.flatMap((name) =>
    variantsOf(name).map(({ label, help, make }): Insertion => {
      const unusual = GROUPS.notes.has(rule.name) && GROUPS.notes.has(name) && rule.name !== 'descgrp';
      const edit: Edit = (tr) => {
        const prompt = waitingPrompt({ node: parent, pos }, name);
        if (prompt) return putCursorIn(tr, prompt.pos);
        const node = make({ flavour: flavourOf(tr.doc), inline: parent.inlineContent }, parent);
        const at = insertChild(tr, pos, node, near);
        return at === undefined ? { reason: `${label} is not allowed here.` } : putCursorIn(tr, dropEmptyLine(tr, at));
      };
      return { name, label, help, place, unusual, edit };
    }),
  );
  if (parent.inlineContent || !(isComponent(parent) || /^(dsc|archdesc)$/.test(rule.name))) return insertions;
  const label = isComponent(parent) ? 'Component inside' : 'Component';
  return [
    ...insertions,
    { name: 'c', label, help: elementHelp('c'), place, unusual: false, edit: addComponentInside(pos) },
  ];
}

/** A block that is asked for in an empty paragraph takes that paragraph's place. Returns where it then is. */
function dropEmptyLine(tr: Transaction, pos: number): number {
  const $pos = tr.doc.resolve(pos);
  const line = $pos.nodeBefore;
  const replaced =
    line &&
    nameOf(line) === 'p' &&
    !line.childCount &&
    tr.selection.from === pos - 1 &&
    nameOf(nodeAt(tr.doc, pos)) !== 'p';
  if (!replaced || !canReplace($pos, $pos.depth, $pos.index() - 1, $pos.index(), [])) return pos;
  replace(tr, pos - line.nodeSize, pos, []);
  return pos - line.nodeSize;
}

/** Puts a block in the middle of a text element, as a list inside a list item. */
function insertBlockInText(tr: Transaction, block: Node): undefined {
  putCursor(tr, tr.selection.to);
  const { $from } = tr.selection;
  const depth = lineDepth($from);
  const line = $from.node(depth);
  const ownerDepth = isRun(line) ? depth - 1 : depth;
  const owner = $from.node(ownerDepth);
  const index = isRun(line) ? $from.index(ownerDepth) : 0;
  const [before = [], after = []] = halves($from, depth).map((half) =>
    !half.childCount ? [] : isRun(half) ? [half] : asBlocks(half),
  );
  const rebuilt = withBlocks(owner, asBlocks(owner).toSpliced(index, 1, ...before, block, ...after));
  replaceNode(tr, $from.before(ownerDepth), rebuilt);
  return putCursorIn(tr, childPos(rebuilt, $from.before(ownerDepth), rebuilt.children.indexOf(block)));
}

function insertPhrase(node: Node): Edit {
  return (tr) => {
    const pos = tr.selection.to;
    putCursor(tr, pos);
    const declined = insertInline([node])(tr);
    return declined ?? (nameOf(node) === 'lb' ? undefined : putCursorIn(tr, pos));
  };
}

function insertionsInText($pos: ResolvedPos): Insertion[] {
  const owner = ownerAt($pos);
  const rule = ruleOf(owner);
  if (rule?.holds !== 'text') return [];
  return [...rule.model.names].flatMap((name) =>
    variantsOf(name).map(({ label, help, make }): Insertion => {
      const block = ruleNamed(name).holds === 'elements' && name !== 'linkgrp' && !owner.isInline;
      const edit: Edit = (tr) => {
        const node = make({ flavour: flavourOf(tr.doc), inline: !block }, owner);
        return block ? insertBlockInText(tr, node) : insertPhrase(node)(tr);
      };
      return { name, label, help, place: 'In the text', unusual: block && rule.name === 'p', edit };
    }),
  );
}

/** Everything that the grammar allows at the selection: in the text, and in each element around it, nearest first. */
export function insertionsAt(selection: Selection): Insertion[] {
  const { $to } = selection;
  const path = pathTo(selection);
  const levels = path
    .map((placed): Insertion[] => {
      if (placed.node.isAtom) return [];
      // In a node that is selected as a whole, new things go last.
      const depth = $to.doc.resolve(placed.pos).depth + 1;
      if (depth > $to.depth) return insertionsIn(placed);
      return insertionsIn(placed, $to.index(depth) + (depth < $to.depth ? 1 : 0));
    })
    .toReversed()
    .filter((level) => level.length);
  const inText =
    takesText($to) && !(selection instanceof NodeSelection && selection.node.isBlock) ? insertionsInText($to) : [];
  const [nearest = [], ...outer] = levels;
  // In a paragraph, a list goes after it. Inside it is only offered where after it is not possible.
  const phrases = inText.filter(({ name, unusual }) => !unusual || !nearest.some((other) => other.name === name));
  if (takesText($to)) {
    const help = 'A remark for colleagues, kept in the file and not shown to readers.';
    phrases.push({
      name: '',
      label: 'Comment',
      help,
      place: 'In the text',
      unusual: false,
      edit: insertPhrase(createComment('', true)),
    });
  }
  const scope = itemAt(path, 0);
  const sibling: Insertion[] = isComponent(scope.node)
    ? [
        {
          name: 'c',
          label: 'Component',
          help: elementHelp('c'),
          place: `After this ${kindName(scope.node).toLowerCase()}`,
          unusual: false,
          edit: addComponentAfter(scope.pos),
        },
      ]
    : [];
  return [...nearest, ...phrases, ...outer.flat(), ...sibling];
}
