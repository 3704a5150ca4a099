import type { Node } from 'prosemirror-model';
import { createElement, withAudience } from '../../../document/element.ts';
import { plainName } from '../../../ead/element-names.ts';
import { squeezed } from '../../../ead/wording.ts';
import { append } from '../../long-lists.ts';
import type { Style } from '../../sheets/describing.ts';
import { hasStaffMark } from '../../staff-marks.ts';
import { Outcomes } from '../outcomes.ts';
import { startsProse, type Row } from '../rows.ts';
import { inlineNodes, plainOf, splitAt } from '../texts.ts';
import { footnoteNodes, paragraphNodes, paragraphsOf } from './blocks.ts';
/** "Roe, Ann, 1850-1920", with any subdivisions. */
const PERSON =
  /^\p{Lu}[\p{L}'’-]+, \p{Lu}[^,\d–—]*(?:, [^,\d]+)?, (?:\d{4}\??-(?:\d{4})?|[bd]\. \d{4})\.?(?:$|\s*(?:--|—))/u;
const FAMILY = /^\p{Lu}[\p{L}'’-]+ family\.?(?:$|\s*(?:--|—))/u;
/** "Battle of Shiloh, Tenn., 1862-1863" has the shape of a person's name, and wars have too. */
const EVENT = /\b(?:war|battle|revolution|siege|strike|expedition)\b/i;

/** The element for a term under a heading for `listed`. Undefined where neither says what kind it is. */
function kindOf(term: string, listed: string): string | undefined {
  if (listed !== 'controlaccess' && listed !== 'subject') return listed;
  if (FAMILY.test(term)) return 'famname';
  if (PERSON.test(term) && !EVENT.test(term)) return 'persname';
  // Many lists of "subjects" have names among them.
  return listed === 'subject' && !/^\p{Lu}[\p{L}'’-]+, \p{Lu}/u.test(term) ? 'subject' : undefined;
}

/** The content of a list of access points. Terms whose kind is not plain are items of an ordinary list. */
export function accessPointsOf(rows: readonly Row[], listed: string, { flavour }: Style, outcomes: Outcomes): Node[] {
  const nodes: Node[] = [];
  let items: Node[] = [];
  const endList = (): void => {
    if (items.length) nodes.push(createElement('list', items, { attributes: { type: 'simple' } }));
    items = [];
  };
  for (const { rows: own, text } of paragraphsOf(rows)) {
    const isMarked = hasStaffMark(plainOf(text));
    if (isMarked) outcomes.notices.add('Index terms in a line with a remark for staff are kept for staff only.');
    if (isMarked) outcomes.keepForStaff(own);
    const marked = (node: Node): Node => (isMarked ? withAudience(node, true) : node);
    if (startsProse(own, 0)) {
      endList();
      append(nodes, paragraphNodes(text, flavour).map(marked));
      continue;
    }
    for (const term of splitAt(text, /\n|;\s/g)) {
      const kind = kindOf(plainOf(term), listed);
      if (kind) nodes.push(marked(createElement(kind, squeezed(plainOf(term)))));
      else items.push(marked(createElement('item', inlineNodes(term, flavour))));
      const doubt = kind
        ? undefined
        : 'The source does not say what kind of term this is, so it is kept in a plain list.';
      outcomes.record(own, { became: kind ? plainName(kind) : 'Term', doubt });
    }
  }
  endList();
  return [...nodes, ...footnoteNodes(outcomes.takeFootnotes(rows))];
}
