import type { Node } from 'prosemirror-model';
import { TextSelection, type Selection, type Transaction } from 'prosemirror-state';
import { GRAMMAR, ruleNamed } from '../../../ead/grammar.ts';
import { startingAttributes } from '../../create.ts';
import { putCursor } from '../../cursor.ts';
import { attribute, createElement, nameOf, ruleOf, withAttribute, type Placed } from '../../element.ts';
import { flavourOf } from '../../file-facts.ts';
import { faultsIn, ownerAt } from '../../fit.ts';
import { itemAt } from '../../item-at.ts';
import { isElided, pathTo } from '../../scope.ts';
import { replace, replaceNode, type Edit } from '../edit.ts';
import { isForStaff } from '../../staff-marks.ts';

interface Span {
  readonly from: number;
  readonly to: number;
  readonly owner: Node;
  readonly nodes: readonly Node[];
}

/**
 * The ways to take a text selection as children of one element, innermost first. A tag that is partly selected is
 * taken whole, and one whose text is all selected can be wrapped from outside as well.
 */
function spansOf(selection: Selection): Span[] {
  const { doc } = selection.$from;
  let { $from, $to } = selection;
  while ($from.parent.isInline && $from.pos === $from.end() && $from.pos < $to.pos) $from = doc.resolve($from.pos + 1);
  while ($to.parent.isInline && $to.pos === $to.start() && $from.pos < $to.pos) $to = doc.resolve($to.pos - 1);
  const spans: Span[] = [];
  for (let depth = $from.sharedDepth($to.pos); $from.pos < $to.pos && $from.node(depth).inlineContent; depth--) {
    const from = depth < $from.depth ? $from.before(depth + 1) : $from.pos;
    const to = depth < $to.depth ? $to.after(depth + 1) : $to.pos;
    const start = $from.start(depth);
    spans.push({
      from,
      to,
      owner: ownerAt($from, depth),
      nodes: $from.node(depth).cut(from - start, to - start).children,
    });
    if (from > start || to < $from.end(depth)) break;
  }
  return spans;
}

function spanFor(selection: Selection, name: string): Span | undefined {
  return spansOf(selection).find(({ owner, nodes }) => {
    const rule = ruleOf(owner);
    return rule?.holds === 'text' && rule.allows(name) && !faultsIn(GRAMMAR.get(name), nodes);
  });
}

/** The tags that the selected text can be given. */
export function tagsFor(selection: Selection): string[] {
  const names = new Set(spansOf(selection).flatMap(({ owner }) => [...(ruleOf(owner)?.model.names ?? [])]));
  return [...names].filter((name) => ruleNamed(name).holds === 'text' && spanFor(selection, name));
}

function wrap(tr: Transaction, span: Span, name: string, extra: Record<string, string>): void {
  const attributes = { ...startingAttributes(name, flavourOf(tr.doc)), ...extra };
  replace(tr, span.from, span.to, createElement(name, span.nodes, { inline: true, attributes }));
}

/** Spaces at the edges of a selection stay outside the tag. */
function withoutOuterSpaces(selection: Selection): Selection {
  if (!(selection instanceof TextSelection)) return selection;
  const { $from, $to } = selection;
  const from = $from.pos + (/^\s*/.exec($from.nodeAfter?.text ?? '')?.[0].length ?? 0);
  const to = $to.pos - (/\s*$/.exec($to.nodeBefore?.text ?? '')?.[0].length ?? 0);
  return from < to ? TextSelection.create($from.doc, from, to) : selection;
}

/** Puts the selected text in a new `name`, and keeps it selected. */
export function tagSelection(name: string, attributes: Record<string, string> = {}): Edit {
  return (tr) => {
    const span = spanFor(withoutOuterSpaces(tr.selection), name);
    if (!span)
      return {
        reason: tr.selection.empty ? 'Select some text first.' : 'The selected text cannot take that tag here.',
      };
    wrap(tr, span, name, attributes);
    tr.setSelection(TextSelection.create(tr.doc, span.from + 1, span.to + 1));
    return undefined;
  };
}

/** The emphasis in `style` that the selection lies in. */
export function emphasisAround(selection: Selection, style: string): Placed | undefined {
  const isEmphasis = (node: Node): boolean =>
    nameOf(node) === 'emph' && node.isInline && attribute(node, 'render') === style;
  const [span] = spansOf(selection);
  const only = span?.nodes.length === 1 ? span.nodes[0] : undefined;
  if (span && only && isEmphasis(only)) return { node: only, pos: span.from };
  return pathTo(selection).findLast(({ node }) => isEmphasis(node));
}

function removeEmphasis(tr: Transaction, { node, pos }: Placed): ReturnType<Edit> {
  const { selection } = tr;
  const end = pos + node.nodeSize - 1;
  if (selection.empty && selection.from === end && node.childCount) return putCursor(tr, end + 1);
  if (isForStaff(node)) return { reason: 'This emphasis is for staff only. Without it, readers would see its words.' };
  const partial = !selection.empty && selection.$from.parent === node && selection.$to.parent === node;
  const [from, to] = partial ? [selection.from - pos - 1, selection.to - pos - 1] : [0, node.content.size];
  const freed = node.content.cut(from, to);
  if (faultsIn(ruleOf(ownerAt(tr.doc.resolve(pos))), freed.content))
    return { reason: 'What is inside this emphasis cannot stand without it.' };
  const before = from > 0 ? [node.cut(0, from)] : [];
  const after =
    to < node.content.size ? [withAttribute(node.cut(to), 'id', from > 0 ? undefined : attribute(node, 'id'))] : [];
  replaceNode(tr, pos, [...before, ...freed.content, ...after]);
  const start = pos + (before[0]?.nodeSize ?? 0);
  if (selection.empty) return putCursor(tr, selection.from - 1);
  tr.setSelection(TextSelection.create(tr.doc, start, start + freed.size));
  return undefined;
}

/** Italic, bold or underline, on or off, as the usual shortcuts do it: across paragraphs, and for text yet to come. */
export function toggleEmphasis(style: string): Edit {
  return (tr) => {
    const { selection, doc } = tr;
    const around = emphasisAround(selection, style);
    if (around) return removeEmphasis(tr, around);
    const attributes = { render: style };
    if (!tagSelection('emph', attributes)(tr)) return undefined;

    const spans: Span[] = [];
    const add = (from: number, to: number): void => {
      const owner = ownerAt(doc.resolve(from));
      if (ruleOf(owner)?.allows('emph')) spans.push({ from, to, owner, nodes: doc.slice(from, to).content.content });
    };
    if (selection.empty) add(selection.from, selection.to);
    else {
      doc.nodesBetween(selection.from, selection.to, (node, pos, parent, index) => {
        if (node.isText && node.textContent.trim())
          add(Math.max(pos, selection.from), Math.min(pos + node.nodeSize, selection.to));
        return !node.isAtom && !(pos > selection.from && parent && isElided(parent, index));
      });
    }
    if (!spans.length || !(selection instanceof TextSelection)) return { reason: 'Emphasis is not allowed here.' };
    for (const span of spans.toReversed()) wrap(tr, span, 'emph', attributes);
    tr.setSelection(
      TextSelection.create(tr.doc, itemAt(spans, 0).from + 1, itemAt(spans, -1).to + 2 * spans.length - 1),
    );
    return undefined;
  };
}
