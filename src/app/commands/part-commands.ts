import {
  ArrowDown,
  ArrowUp,
  BetweenHorizontalStart,
  BetweenVerticalStart,
  CalendarCheck,
  Columns2,
  Copy,
  CornerDownRight,
  FolderInput,
  IndentDecrease,
  IndentIncrease,
  ListPlus,
  Plus,
  RemoveFormatting,
  Replace,
  SlidersHorizontal,
  Trash2,
} from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { titleOf } from '../../description/captions.ts';
import { questionAbout } from '../../description/dates/unsettled-dates.ts';
import { putCursorIn } from '../../document/cursor.ts';
import { isBlank, kindName } from '../../document/describe.ts';
import { duplicateNode, moveNote, removeNode, shiftNode } from '../../document/edits/arranging.ts';
import {
  addComponentAfter,
  addComponentInside,
  indentComponent,
  moveComponentInto,
  outdentComponent,
} from '../../document/edits/components.ts';
import { alone, type Edit } from '../../document/edits/edit.ts';
import { insertionsIn } from '../../document/edits/inserting.ts';
import { changeKind, contentWithoutTag, kindsFor, removeTag } from '../../document/edits/kinds.ts';
import { addNotice } from '../../document/edits/notice.ts';
import { addRow, cellAt, changeColumns } from '../../document/edits/tables.ts';
import { isComponent, isElement, nameOf, type Placed, ruleOf } from '../../document/element.ts';
import { canReplaceNode } from '../../document/fit.ts';
import { scopeOfNode } from '../../document/scope.ts';
import { ruleNamed } from '../../ead/grammar.ts';
import type { Draft } from '../draft/draft.ts';
import type { Box } from '../draft/screen.ts';
import { elementChoices, insertionChoices, placeChoices } from './choices.ts';
import type { PartCommand } from './command.ts';
import { LOOK_UP_PART } from './look-up-commands.ts';
import { bringIntoView, performAndContinue, performAndFillIn, selectNode, showAttributes } from './navigation.ts';
import { isUnit, UNIT_COMMANDS } from './unit-commands.ts';

const making =
  (edit: (pos: number) => Edit) =>
  (draft: Draft, { pos }: Placed): void =>
    void draft.perform(alone(edit(pos)));

const component = (_: Draft, { node }: Placed): boolean => isComponent(node);
const isFixture = (node: Node): boolean => /^(ead|eadheader|archdesc)$/.test(nameOf(node));
const hasSiblings = ({ doc }: Draft, { node, pos }: Placed): boolean =>
  node.isBlock && !isFixture(node) && doc.resolve(pos).parent.childCount > 1;
const aroundCell = ({ state: { selection } }: Draft, { node, pos }: Placed): boolean =>
  /^(table|row|entry)$/.test(nameOf(node)) &&
  selection.from > pos &&
  selection.from < pos + node.nodeSize &&
  cellAt(selection.$from) !== undefined;

function remove(draft: Draft, { node, pos }: Placed): void {
  draft.perform(
    alone((tr) => {
      const title = titleOf(node);
      if (node.isBlock && !isBlank(node))
        addNotice(tr, `Deleted ${title === kindName(node) ? title.toLowerCase() : `“${title}”`}.`);
      return removeNode(pos)(tr);
    }),
  );
}

function askWhereTo(draft: Draft, { node, pos }: Placed, at?: Box): void {
  const { doc } = draft;
  const home = scopeOfNode(doc, doc.resolve(pos).before()).pos;
  const wanted = (target: Placed): boolean =>
    (isComponent(node) && nameOf(target.node) === 'dsc' ? true : isUnit(target) && target.pos !== home) &&
    (target.pos < pos || target.pos >= pos + node.nodeSize);
  const move = isComponent(node) ? moveComponentInto : moveNote;
  draft.ask(
    'Move to',
    placeChoices(doc, wanted, (target) => performAndContinue(draft, move(pos, target))),
    at,
  );
}

/** Puts the focus in the question that the text shows below a date at the cursor. */
function askAboutDate(draft: Draft, { pos }: Placed): void {
  draft.perform((tr) => putCursorIn(tr, pos, 1));
  bringIntoView(draft, true);
  draft.afterMenus(() => {
    draft.focusText();
    draft.elements('.date-bubble :is(input, button)')[0]?.focus();
  });
}

/** What can be done to one part, in the groups and the order of its menu. */
export const PART_COMMANDS: readonly Readonly<Record<string, PartCommand>>[] = [
  {
    settleDate: {
      label: 'Say what the date means…',
      icon: CalendarCheck,
      available: (_, { node }) => questionAbout(node) !== undefined,
      run: askAboutDate,
    },
    lookUp: LOOK_UP_PART,
  },
  {
    addAfter: {
      label: 'Add a component after',
      icon: ListPlus,
      keys: ['Mod-Enter'],
      available: component,
      run: (draft, { pos }) => performAndContinue(draft, addComponentAfter(pos)),
    },
    addInside: {
      label: 'Add a component inside',
      icon: CornerDownRight,
      keys: ['Mod-Shift-Enter'],
      available: (_, target) => isUnit(target) || nameOf(target.node) === 'dsc',
      run: (draft, { pos }) => performAndContinue(draft, addComponentInside(pos)),
    },
    add: {
      label: 'Add to this…',
      icon: Plus,
      available: (_, target) => !target.node.isAtom && insertionsIn(target).length > 0,
      run: (draft, target, at) =>
        draft.ask(
          'Add',
          insertionChoices(insertionsIn(target), (edit) => performAndContinue(draft, edit)),
          at,
        ),
    },
    addAnother: {
      label: 'Add another',
      icon: Plus,
      available: ({ doc }, { node, pos }) => node.isTextblock && nameOf(doc.resolve(pos).parent) === 'did',
      run: (draft, { node, pos }) => {
        const $pos = draft.doc.resolve(pos);
        const fields = insertionsIn({ node: $pos.parent, pos: $pos.before() }, $pos.index() + 1);
        const another = fields.find(({ name }) => name === nameOf(node));
        if (another) performAndFillIn(draft, another.edit);
      },
    },
    addRow: {
      label: 'Add a row below',
      icon: BetweenHorizontalStart,
      available: aroundCell,
      run: (draft) => performAndContinue(draft, addRow),
    },
    addColumn: {
      label: 'Add a column after',
      icon: BetweenVerticalStart,
      available: aroundCell,
      run: (draft) => performAndContinue(draft, changeColumns(1)),
    },
    deleteColumn: {
      label: 'Delete this column',
      icon: Columns2,
      available: aroundCell,
      run: (draft) => performAndContinue(draft, changeColumns(-1)),
    },
  },
  {
    up: {
      label: 'Move up',
      icon: ArrowUp,
      keys: ['Alt-Shift-ArrowUp'],
      available: hasSiblings,
      run: making((pos) => shiftNode(pos, -1)),
    },
    down: {
      label: 'Move down',
      icon: ArrowDown,
      keys: ['Alt-Shift-ArrowDown'],
      available: hasSiblings,
      run: making((pos) => shiftNode(pos, 1)),
    },
    indent: {
      label: 'Indent',
      icon: IndentIncrease,
      keys: ['Mod-]'],
      available: component,
      run: making(indentComponent),
    },
    outdent: {
      label: 'Outdent',
      icon: IndentDecrease,
      keys: ['Mod-['],
      available: component,
      run: making(outdentComponent),
    },
    moveTo: {
      label: 'Move to…',
      icon: FolderInput,
      available: ({ doc }, { node, pos }) =>
        isComponent(node) ||
        (node.isBlock &&
          nameOf(node) !== 'did' &&
          nameOf(node) !== 'head' &&
          (ruleNamed('c').allows(nameOf(node)) || nameOf(doc.resolve(pos).parent) === 'did')),
      run: askWhereTo,
    },
  },
  {
    changeKind: {
      label: 'Change into…',
      icon: Replace,
      available: ({ doc }, { pos }) => kindsFor(doc, pos).length > 0,
      run: (draft, { pos }, at) =>
        draft.ask(
          'Change into',
          elementChoices(kindsFor(draft.doc, pos), (name) => performAndContinue(draft, changeKind(pos, name))),
          at,
        ),
    },
    removeTag: {
      label: 'Remove the tag, keep the text',
      icon: RemoveFormatting,
      available: ({ doc }, { node, pos }) =>
        (node.isInline || !ruleOf(node) || !node.inlineContent) && contentWithoutTag(doc, pos) !== undefined,
      run: making(removeTag),
    },
    attributes: {
      label: 'Attributes',
      icon: SlidersHorizontal,
      available: (_, { node }) => isElement(node) || node.isLeaf,
      run: (draft, { pos }) => {
        selectNode(draft, pos);
        showAttributes(draft);
      },
    },
  },
  UNIT_COMMANDS,
  {
    duplicate: {
      label: 'Duplicate',
      icon: Copy,
      available: ({ doc }, { node, pos }) => isElement(node) && node.isBlock && canReplaceNode(doc, pos, [node, node]),
      run: making(duplicateNode),
    },
    delete: {
      label: 'Delete',
      icon: Trash2,
      available: ({ doc }, { node, pos }) => !isFixture(node) || canReplaceNode(doc, pos, []),
      run: remove,
    },
  },
];

/** One of `PART_COMMANDS`, by its key. */
export function partCommand(key: string): PartCommand {
  const command = PART_COMMANDS.find((group) => key in group)?.[key];
  if (!command) throw new RangeError(`There is no command “${key}”.`);
  return command;
}
