import type { Node } from 'prosemirror-model';
import { NodeSelection, TextSelection, type Transaction } from 'prosemirror-state';
import { toXmlText } from '../../../ead/values.ts';
import { putCursor } from '../../cursor.ts';
import { deleteSelection } from './deleting.ts';
import { kindName } from '../../describe.ts';
import { replace, type Declined, type Edit } from '../edit.ts';
import { createElement, ruleOf, textNodes } from '../../element.ts';
import { faultsIn, ownerAt, takesText } from '../../fit.ts';

/** Makes the selection a cursor at which text can go: selected text is deleted, and a selected thing is kept. */
export function clearSelection(tr: Transaction): Declined | undefined {
  const { selection } = tr;
  if (!(selection instanceof NodeSelection)) return deleteSelection(tr);
  if (selection.node.isInline) return putCursor(tr, selection.to);
  return { reason: `${kindName(selection.node)} is selected as a whole. Click in some text to type, or use Insert.` };
}

/** Puts inline nodes in place of the selection. */
export function insertInline(nodes: readonly Node[]): Edit {
  return (tr) => {
    const declined = clearSelection(tr);
    if (declined || !nodes.length) return declined;
    const { $from } = tr.selection;
    const owner = ownerAt($from);
    if (!takesText($from)) return { reason: `${kindName(owner)} cannot hold text of its own.` };
    if (faultsIn(ruleOf(owner), nodes) && nodes.some((node) => !node.isText)) {
      return { reason: `${kindName(owner)} cannot hold that.` };
    }
    replace(tr, $from.pos, $from.pos, nodes);
    return putCursor(tr, $from.pos + nodes.reduce((size, node) => size + node.nodeSize, 0));
  };
}

/** `text` without line breaks, and without the characters that XML forbids. */
export function toLineText(text: string): string {
  return toXmlText(text).replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' ');
}

export function typeText(text: string): Edit {
  return insertInline(textNodes(toLineText(text)));
}

/** Puts `text` between two text positions. */
export function replaceText(from: number, to: number, text: string): Edit {
  return (tr) => typeText(text)(tr.setSelection(TextSelection.create(tr.doc, from, to)));
}

export const breakLine: Edit = (tr) => insertInline([createElement('lb', [], { inline: true })])(tr);
