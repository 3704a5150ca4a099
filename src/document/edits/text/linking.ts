import { startingAttributes } from '../../create.ts';
import { createElement, nameOf, nodeAt, ruleOf } from '../../element.ts';
import { flavourOf } from '../../file-facts.ts';
import { ownerAt } from '../../fit.ts';
import { idOf, idsIn } from '../../ids.ts';
import { linkId, setAttribute } from '../attributes.ts';
import type { Edit } from '../edit.ts';
import { tagSelection } from './tagging.ts';
import { insertInline } from './typing.ts';

/** Makes the selected words a link to the part at `target`. With none selected, `title` becomes the link. */
export function linkSelection(target: number, title: string): Edit {
  return (tr) => {
    const { empty, from } = tr.selection;
    const flavour = flavourOf(tr.doc);
    const part = nodeAt(tr.doc, target);
    const id = idOf(part) || linkId(part, idsIn(tr.doc), flavour);
    const link = createElement('ref', title, {
      inline: true,
      attributes: { ...startingAttributes('ref', flavour), target: id },
    });
    if (!tr.selection.$from.parent.inlineContent || !ruleOf(ownerAt(tr.selection.$from))?.allows('ref'))
      return { reason: 'A link cannot stand here. Put the cursor in a paragraph or a title.' };
    const declined = setAttribute(target, 'id', id)(tr) ?? (empty ? insertInline([link]) : tagSelection('ref'))(tr);
    let made: number | undefined;
    tr.doc.nodesBetween(from, tr.selection.to, (node, pos) => {
      if (nameOf(node) === 'ref') made = pos;
    });
    return declined ?? (made === undefined ? undefined : setAttribute(made, 'target', id)(tr));
  };
}
