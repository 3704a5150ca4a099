import { undo } from 'prosemirror-history';
import { NodeSelection, TextSelection } from 'prosemirror-state';
import { expect, test } from 'vitest';
import { isPrivate, without } from '../../description/audience.ts';
import { GRAMMAR } from '../../ead/grammar.ts';
import { pasteFrom, writeClipboard } from '../../editor/clipboard.ts';
import { Projection } from '../../editor/projection.ts';
import { findingAid, read } from '../../testing/documents.ts';
import { libxml2Fault } from '../../testing/libxml2.ts';
import { forRandom, randomFindingAid } from '../../testing/random.ts';
import { hasShared } from '../../testing/shared.ts';
import { validate, Validator } from '../../validation/validator.ts';
import { writeText } from '../../xml/write.ts';
import { duplicateNode, moveNote, removeNode, shiftNode } from './arranging.ts';
import {
  addComponentAfter,
  addComponentInside,
  indentComponent,
  moveComponentInto,
  outdentComponent,
} from './components.ts';
import { deleteSelection, deleteStep } from './text/deleting.ts';
import { isDeclined, runEdit } from './edit.ts';
import { createElement, isComponent, isElement, nameOf, ruleOf, withAttribute, withContent } from '../element.ts';
import { fieldText, setFieldText } from './fields.ts';
import { insertionsAt } from './inserting.ts';
import { changeKind, kindsFor, removeTag } from './kinds.ts';
import { liftItem, makeList, sinkItem } from './lists.ts';
import { noticeOf } from './notice.ts';
import { NOW_PUBLIC, pasteText } from './text/pasting.ts';
import { pathTo, scopeOf, scopeOfNode } from '../scope.ts';
import { pressEnter } from './text/splitting.ts';
import { createState } from '../state.ts';
import { dragSelection } from './dragging.ts';
import { pressTab } from './next-field.ts';
import { pasteSections } from './text/pasting-sections.ts';
import { addRow, changeColumns } from './tables.ts';
import { tagSelection, tagsFor, toggleEmphasis } from './text/tagging.ts';
import { breakLine, typeText } from './text/typing.ts';

function nodesOf(doc) {
  const nodes = [];
  doc.descendants((node, pos) => {
    if (!node.isText) nodes.push({ node, pos });
    return !node.isAtom;
  });
  return nodes;
}

/** A selection such as the view can make: within one scope. */
function randomSelection(doc, { pick, below, chance }) {
  const nodes = nodesOf(doc);
  const lines = nodes.filter(({ node }) => node.inlineContent && !node.isAtom);
  if (chance(0.1) || !lines.length) return NodeSelection.create(doc, pick(nodes).pos);
  const spot = ({ node, pos }) => {
    const at = pos + 1 + pick([0, node.content.size, below(node.content.size + 1)]);
    const $at = doc.resolve(at);
    const editable =
      !pathTo(new TextSelection($at)).some((outer) => outer.node.isAtom) &&
      !/^[\uDC00-\uDFFF]/.test($at.nodeAfter?.text ?? '');
    return editable ? at : pos + 1;
  };
  const line = pick(lines);
  const anchor = spot(line);
  const near = lines.filter(({ pos }) => scopeOfNode(doc, pos).pos === scopeOfNode(doc, line.pos).pos);
  return TextSelection.create(doc, anchor, chance(0.55) ? anchor : spot(chance(0.5) ? line : pick(near)));
}

/** Each makes an edit for the state, or undefined. Those that `keep` never lose or add a letter. */
function commands(dice, clipboard) {
  const { pick } = dice;
  const part = ({ selection }) => pick(pathTo(selection)).pos;
  const withComponent =
    (make) =>
    ({ selection }) =>
      isComponent(scopeOf(selection).node) && make(scopeOf(selection).pos);
  const unit = ({ doc }) =>
    pick(nodesOf(doc).filter(({ node }) => isComponent(node) || nameOf(node) === 'archdesc')).pos;
  const drag =
    (copies) =>
    ({ doc, selection }) => {
      const spots = Array.from({ length: 8 }, () => randomSelection(doc, dice));
      const spot = spots.find((other) => other.empty && scopeOf(other).pos === scopeOf(selection).pos);
      return spot && dragSelection({ target: spot.from, copies });
    };
  const section = createElement('odd', [createElement('head', 'Life'), createElement('p', 'Born')]);
  const keep = {
    drag: drag(false),
    tab: () => pressTab(pick([-1, 1])),
    tag: ({ selection }) => tagsFor(selection).length && tagSelection(pick(tagsFor(selection))),
    emphasis: () => toggleEmphasis(pick(['italic', 'bold'])),
    untag: (state) => removeTag(part(state)),
    kind: (state, pos = part(state)) =>
      kindsFor(state.doc, pos).length && changeKind(pos, pick(kindsFor(state.doc, pos))),
    shift: (state) => shiftNode(part(state), pick([-1, 1])),
    moveNote: (state, pos = part(state)) => !isComponent(state.doc.nodeAt(pos)) && moveNote(pos, unit(state)),
    moveComponent: (state) => withComponent((pos) => moveComponentInto(pos, unit(state)))(state),
    indent: withComponent(indentComponent),
    outdent: withComponent(outdentComponent),
    addAfter: withComponent(addComponentAfter),
    addInside: (state) => addComponentInside(unit(state)),
    lift: () => liftItem,
    sink: () => sinkItem,
    list: () => makeList('marked'),
    table: () => pick([addRow, changeColumns(1)]),
    insert: ({ selection }) => pick(insertionsAt(selection))?.edit,
    enter: ({ selection }) => selection.empty && pressEnter,
  };
  const change = {
    dragCopy: drag(true),
    pasteSections: () => pasteSections(pick([[section], [createElement('p', 'First'), section, section]])),
    type: () => typeText(pick(['a', ' ', '<&', ']]>', '\x07'])),
    enterOver: () => pressEnter,
    lineBreak: () => breakLine,
    backspace: () => deleteStep(-1, pick([false, false, true])),
    delete: () => deleteStep(1),
    deleteSelection: () => deleteSelection,
    remove: (state) => removeNode(part(state)),
    duplicate: (state) => duplicateNode(part(state)),
    deleteColumn: () => pick([changeColumns(-1), (tr) => changeColumns(1)(tr) ?? changeColumns(-1)(tr)]),
    pasteText: () => pasteText('one\ntwo\n\nthree'),
    copy: (state) => {
      if (!state.selection.empty) writeClipboard(state, { setData: (type, text) => clipboard.set(type, text) });
    },
    paste: (state) => pasteFrom({ getData: (type) => clipboard.get(type) ?? '' }, state, new Validator()),
    field: ({ selection: { $from } }) =>
      $from.parent.inlineContent &&
      ruleOf($from.parent)?.holds === 'text' &&
      setFieldText(
        $from.before(),
        pick(['', 'x']) +
          fieldText($from.parent)
            .slice(pick([0, 2, 99]))
            .toWellFormed(),
      ),
  };
  return [...Object.entries(keep).map((entry) => [...entry, true]), ...Object.entries(change)];
}

const letters = (doc) => [...doc.textContent.replace(/\s/g, '')].sort().join('');

test('random commands keep a valid document valid, and undo to the same bytes', () => {
  const made = new Set();
  let names;
  forRandom(150, (dice) => {
    const xml = randomFindingAid(dice, { size: 70 });
    const all = commands(dice, new Map());
    names = all.map(([name]) => name);
    const validator = new Validator();
    let state = createState(read(xml));
    for (let round = 0; round < 50; round++) {
      if (dice.chance(0.6)) state = state.apply(state.tr.setSelection(randomSelection(state.doc, dice)));
      const [name, make, keepsLetters] = dice.pick(all);
      const before = state;
      const context = () =>
        `${name} at ${before.selection.from}-${before.selection.to} in ${pathTo(before.selection)
          .map(({ node }) => nameOf(node) || node.type.name)
          .join('/')}`;
      try {
        const edit = make(state);
        const result = edit ? runEdit(state, edit) : { reason: '' };
        if (isDeclined(result)) continue;
        state = state.apply(result);
        made.add(name);
        state.doc.check();
        expect(validator.check(state.doc)).toEqual([]);
        if (keepsLetters) expect(letters(state.doc)).toBe(letters(before.doc));
        const { selection } = state;
        const projection = new Projection(scopeOf(selection));
        expect(selection instanceof NodeSelection || selection.$head.parent.inlineContent).toBe(true);
        expect(projection.toWhole(projection.toView(selection.to))).toBe(selection.to);
      } catch (error) {
        error.message = `${context()}: ${error.message}`;
        throw error;
      }
    }
    const written = writeText(state.doc);
    expect(validate(read(written))).toEqual([]);
    expect(letters(read(written))).toBe(letters(state.doc));
    while (
      undo(state, (tr) => {
        state = state.apply(tr);
      })
    );
    expect(writeText(state.doc)).toBe(xml);
  });
  expect(names.filter((name) => !made.has(name))).toEqual(['copy']);
});

const SECRET = 'Ж';
const MARKS = { p: ['altrender'], note: ['type', 'label'], physloc: ['type'], odd: ['type'], processinfo: ['type'] };

/** `node` with some of its parts marked for staff, by their audience or otherwise. Those have only secret letters. */
function withSecrets(node, dice, isSecret = false) {
  if (node.isText) return isSecret ? node.type.schema.text(node.text.replace(/\S/g, SECRET)) : node;
  if (node.isAtom) return node;
  const name = nameOf(node);
  const canMark = !isSecret && ruleOf(node)?.attributes.dtd.has('audience') && !/^(ead|eadheader|archdesc)$/.test(name);
  const mark = canMark && dice.chance(MARKS[name] ? 0.4 : 0.05) && dice.pick(MARKS[name] ?? ['audience']);
  const children = node.children.map((child) => withSecrets(child, dice, isSecret || !!mark));
  return withContent(mark ? withAttribute(node, mark, 'internal') : node, children);
}

test('no command shows readers what was for staff, unless it says so', () => {
  const secretsShown = (doc) => without(isPrivate, doc).textContent.includes(SECRET);
  forRandom(150, (dice) => {
    let state = createState(withSecrets(read(randomFindingAid(dice, { size: 70 })), dice));
    // That command types a field's words again, secret ones too.
    const all = commands(dice, new Map()).filter(([name]) => name !== 'field');
    for (let round = 0; round < 50; round++) {
      if (dice.chance(0.6)) state = state.apply(state.tr.setSelection(randomSelection(state.doc, dice)));
      const [name, make] = dice.pick(all);
      const edit = make(state);
      const result = edit && runEdit(state, edit);
      if (!result || isDeclined(result) || noticeOf(result)?.includes(NOW_PUBLIC)) continue;
      const path = pathTo(state.selection).map(({ node }) => nameOf(node));
      expect(secretsShown(result.doc), `${name} in ${path.join('/')}`).toBe(false);
      state = state.apply(result);
    }
  });
});

test.skipIf(!hasShared)('random commands leave a document that libxml2 accepts', () => {
  forRandom(150, (dice) => {
    let state = createState(read(randomFindingAid(dice, { size: 70 })));
    const all = commands(dice, new Map());
    for (let round = 0; round < 50; round++) {
      if (dice.chance(0.6)) state = state.apply(state.tr.setSelection(randomSelection(state.doc, dice)));
      const [, make] = dice.pick(all);
      const edit = make(state);
      const result = edit && runEdit(state, edit);
      if (result && !isDeclined(result)) state = state.apply(result);
    }
    expect(libxml2Fault(writeText(state.doc))).toBeUndefined();
  });
});

test.each(['dtd', 'schema'])(
  'every element can be reached from a minimal finding aid, and is valid at once (%s)',
  (flavour) => {
    const start = createState(read(findingAid('', { namespaced: flavour === 'schema' })));
    const reached = new Map();
    const learn = (state) => {
      for (const { node, pos } of nodesOf(state.doc)) {
        // A term can become a group of names only in an index.
        const key = nameOf(node) + (nameOf(node) === 'subject' ? `/${nameOf(state.doc.resolve(pos).parent)}` : '');
        if (isElement(node) && !reached.has(key)) reached.set(key, { state, pos });
      }
    };
    learn(start);
    for (const { state, pos } of reached.values()) {
      const node = state.doc.nodeAt(pos);
      const selection = node.inlineContent
        ? TextSelection.create(state.doc, pos + 1)
        : NodeSelection.create(state.doc, pos);
      const selected = state.apply(state.tr.setSelection(selection));
      const edits = [
        ...insertionsAt(selection).map(({ edit }) => edit),
        ...kindsFor(state.doc, pos).map((name) => changeKind(pos, name)),
      ];
      for (const edit of edits) {
        const result = runEdit(selected, edit);
        // Only a thirteenth level of numbered components is declined, with a way out.
        const next = selected.apply(isDeclined(result) ? runEdit(selected, result.offer.edit) : result);
        expect(validate(next.doc)).toEqual([]);
        learn(next);
      }
    }
    const names = new Set([...reached.keys()].map((key) => key.split('/')[0]));
    expect([...GRAMMAR.keys()].filter((name) => !names.has(name))).toEqual([]);
  },
);
