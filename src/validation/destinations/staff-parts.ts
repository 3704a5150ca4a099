// ArchivesSpace heeds the mark for staff only on a component and on a whole note, and publishes the rest.

import type { Node } from 'prosemirror-model';
import { isForStaff } from '../../description/audience.ts';
import { asRead } from '../../description/wording.ts';
import { childNamed, childrenOf, elementsIn, isBlank, kindName, plainText } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  isElement,
  mapElements,
  nameOf,
  type Placed,
  ruleOf,
  withAudience,
  withContent,
  withoutLayout,
} from '../../document/element.ts';
import { faultsIn } from '../../document/fit.ts';
import { idOf, idsIn } from '../../document/ids.ts';
import { condensed, ownParts } from '../../document/large/stretches.ts';
import { GROUPS } from '../../ead/element-table.ts';
import { quote } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import { hasStaffPart } from '../fixes/hidden.ts';
import { aimedAt, type Check } from '../profile/visit.ts';

const isNote = (node: Node): boolean =>
  GROUPS.notes.has(nameOf(node)) && !/^(descgrp|controlaccess)$/.test(nameOf(node));
/** The fields that become a record or a note of their own. */
const HEEDED_FIELDS = /^(abstract|physloc|materialspec|langmaterial|dao|daogrp|daoloc)$/;
const isMarked = (node: Node): boolean => attribute(node, 'audience') === 'internal';

/** The parts of a unit that are for staff and would be published. Those of its components are not among them. */
function publishedStaffParts(unit: Placed): Placed[] {
  const search = (part: Placed, isInNote: boolean, isHidden: boolean): Placed[] => {
    const { node } = part;
    if (node.isText) return [];
    if (nameOf(node) === 'dsc')
      return isForStaff(node) && condensed(node).some((child) => isComponent(child) && !isMarked(child)) ? [part] : [];
    if (isComponent(node)) return [];
    if (isHidden)
      return isNote(node) && !isMarked(node) ? [part] : childrenOf(part).flatMap((child) => search(child, true, true));
    if (!isForStaff(node))
      return hasStaffPart(node)
        ? childrenOf(part).flatMap((child) => search(child, isInNote || isNote(node), false))
        : [];
    const isHeeded = !isInNote && isMarked(node) && (isNote(node) || HEEDED_FIELDS.test(nameOf(node)));
    if (isHeeded) return childrenOf(part).flatMap((child) => search(child, true, true));
    const isSettledGroup =
      nameOf(node) === 'descgrp' &&
      elementsIn(node).every((child) => nameOf(child) === 'head' || (isNote(child) && isMarked(child)));
    return isSettledGroup || !node.textContent.trim() ? [] : [part];
  };
  return isMarked(unit.node) ? [] : ownParts(unit).flatMap((part) => search(part, false, false));
}

const holdsNote = (group: Node): boolean =>
  group.children.some((child) => (nameOf(child) === 'descgrp' ? holdsNote(child) : isNote(child)));

const hidden = (node: Node): Node => withAudience(node, true);
const withNotesMarked = (note: Node): Node =>
  mapElements(note, (inner) => (inner === note || isNote(inner) ? hidden(inner) : inner));

/** A unit with what is for staff marked where the importer heeds it, or else moved to a staff-only note. */
function withStaffPartsApart(unit: Node): Node {
  const moved: Node[] = [];
  const move = (node: Node): Node[] => {
    const attributes = idOf(node) ? { id: idOf(node) ?? '' } : undefined;
    const isParagraph = nameOf(node) === 'p' && node.isBlock;
    moved.push(
      isParagraph
        ? withAudience(withoutLayout(node), false)
        : createElement('p', `${kindName(node)}: ${asRead(node)}`, { attributes }),
    );
    return nameOf(node) === 'entry' ? [createElement('entry', [], { inline: node.isInline })] : [];
  };
  const apart = (node: Node, isInNote: boolean): Node[] => {
    if (node.isText || isComponent(node) || !hasStaffPart(node)) return [node];
    if (nameOf(node) === 'dsc')
      return [
        isForStaff(node)
          ? withContent(
              node,
              node.children.map((child) => (isComponent(child) ? hidden(child) : child)),
            )
          : node,
      ];
    if (isForStaff(node)) {
      if (!isInNote && (isNote(node) || HEEDED_FIELDS.test(nameOf(node)))) return [hidden(withNotesMarked(node))];
      // A group stays only if it has a note that stays in it.
      if (isInNote || nameOf(node) !== 'descgrp' || !holdsNote(node)) return move(node);
      return [
        withContent(
          node,
          node.children.flatMap((child) =>
            isElement(child) && nameOf(child) !== 'head' ? apart(hidden(child), isInNote) : child,
          ),
        ),
      ];
    }
    const count = moved.length;
    const children = node.children.flatMap((child) => apart(child, isInNote || isNote(node)));
    const isLeftWhole =
      children.some((child) => nameOf(child) !== 'head' && !isBlank(child)) &&
      faultsIn(ruleOf(node), children) <= faultsIn(ruleOf(node), node.children);
    if (isLeftWhole || !isElement(node)) return [withContent(node, children)];
    if (nameOf(node) === 'did') return [withContent(node, [...children, createElement('unittitle')])];
    // What is left would be empty or invalid, so the part goes as a whole.
    moved.length = count;
    return !isInNote && isNote(node) ? [hidden(withNotesMarked(node))] : move(node);
  };
  const did = childNamed(unit, 'did');
  if (did && isForStaff(did)) return hidden(unit);
  const rest = withContent(
    unit,
    unit.children.flatMap((child) => apart(child, false)),
  );
  return moved.length ? withNoteAdded(rest, hidden(createElement('odd', moved))) : rest;
}

/** A unit with one more note, before its components. */
export function withNoteAdded(unit: Node, note: Node): Node {
  const list = unit.children.findIndex((child) => isComponent(child) || /^(dsc|thead)$/.test(nameOf(child)));
  return withContent(unit, unit.children.toSpliced(list < 0 ? unit.childCount : list, 0, note));
}

export const STAFF_CHECKS = {
  // For a rule at a collection or component.
  'staff-marks-heeded': (visit) => {
    if (visit.around.isForStaff) return;
    const fix = proposal(
      'Keep it from readers',
      'The mark goes where it is heeded, or else the words move to a staff-only note.',
      withStaffPartsApart,
    );
    for (const { node, pos } of publishedStaffParts(visit)) {
      const hasInnerIds =
        idsIn(node).size > Number(!!idOf(node)) && !isNote(node) && !/^(dsc|descgrp|did|p)$/.test(nameOf(node));
      const detail =
        nameOf(node) === 'dsc'
          ? 'The container list is for staff only.'
          : `${quote(plainText(node))} is for staff only.`;
      visit.report({ pos, detail, fix: hasInnerIds ? undefined : aimedAt(visit.pos, fix) });
    }
  },

  // For a rule at `ead`.
  'nothing-for-staff': ({ node, report }) => {
    const collection = childNamed(node, 'archdesc');
    if (isForStaff(node) || (collection && hasStaffPart(collection))) report();
  },
} satisfies Record<string, Check>;
