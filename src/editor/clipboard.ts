import type { Node } from 'prosemirror-model';
import { NodeSelection, type EditorState, type Selection } from 'prosemirror-state';
import { linesIn } from '../document/caret.ts';
import type { Edit } from '../document/edit.ts';
import {
  isComponent,
  mapElements,
  mapTree,
  nameOf,
  ruleOf,
  withAttribute,
  withContent,
  withSpelling,
} from '../document/element.ts';
import { fieldText } from '../document/fields.ts';
import { fileOf, flavourOf, UTF8 } from '../document/file-facts.ts';
import { ownerAt } from '../document/fit.ts';
import { pasteNodes, pasteText } from '../document/pasting.ts';
import { countErrors, type Validator } from '../validation/validator.ts';
import { fixAttributes } from '../xml/attribute-fixes.ts';
import { expandEntitiesIn } from '../xml/expand-entities.ts';
import { readText } from '../xml/read.ts';
import { Refusal } from '../xml/refusal.ts';
import { writeNodes } from '../xml/write.ts';

/** Copied structure travels as XML, so that it can be pasted into another finding aid. */
const EAD_TYPE = 'application/x-fondly-ead';

/** The selected nodes inside a copy of the element that they share, without any components among them. */
function selectedPart(selection: Selection): Node {
  const { $from, from, to } = selection;
  const depth = selection instanceof NodeSelection ? $from.depth : $from.sharedDepth(to);
  const start = $from.start(depth);
  const part = $from.node(depth).cut(from - start, to - start);
  const children = part.children.flatMap((child) =>
    mapTree(child, (node) => (isComponent(node) || nameOf(node) === 'dsc' ? [] : expandEntitiesIn(node))),
  );
  return expandEntitiesIn(withContent(part, children));
}

export function writeClipboard({ selection, doc }: EditorState, data: Pick<DataTransfer, 'setData'>): void {
  if (!selection.$from.depth) return;
  const part = selectedPart(selection);
  const lines = linesIn({ node: part, pos: 0 }).map(({ node }) => fieldText(node));
  data.setData('text/plain', lines.join('\n'));
  const owner = part.inlineContent ? 'p' : nameOf(ownerAt(selection.$from, selection.$from.sharedDepth(selection.to)));
  const nodes = part.children.map((node) =>
    mapElements(node, (inner) => (ruleOf(inner) ? withSpelling(inner, { prefix: '' }) : inner)),
  );
  data.setData(EAD_TYPE, `<ead><${owner}>${writeNodes(nodes, { ...fileOf(doc), encoding: UTF8 })}</${owner}></ead>`);
}

/** The copied nodes, in the flavour of `doc`. */
function readNodes(xml: string, doc: Node): readonly Node[] | undefined {
  const copied = readText(xml);
  if (copied instanceof Refusal) return undefined;
  const target = { flavour: flavourOf(doc), leaving: null };
  const fit = (node: Node): Node => {
    const fixed = withAttribute(fixAttributes(node, target).node, 'xmlns:xlink', undefined);
    return withSpelling(fixed, { prefix: undefined });
  };
  return copied.firstChild!.firstChild?.children.map((node) => mapElements(node, fit));
}

/** Pastes structure if that leaves the finding aid no less valid, and otherwise the words alone. */
export function pasteFrom(data: Pick<DataTransfer, 'getData'>, state: EditorState, validator: Validator): Edit {
  const xml = data.getData(EAD_TYPE);
  const nodes = xml ? readNodes(xml, state.doc) : undefined;
  if (nodes?.length) {
    const { tr } = state;
    const faults = (doc: Node): number => countErrors(validator.check(doc).filter(({ source }) => !source));
    const before = faults(state.doc);
    if (!pasteNodes(nodes)(tr) && faults(tr.doc) <= before) return pasteNodes(nodes);
  }
  return pasteText(data.getData('text/plain'));
}
