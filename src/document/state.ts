import { history } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { EditorState } from 'prosemirror-state';
import { selectionIn } from './cursor.ts';
import { findPath, rootOf } from './describe.ts';
import { speedUpPositions } from './large/wide-positions.ts';

speedUpPositions();

const UNDO_DEPTH = 500;

/** The one state that holds a finding aid and its undo history, with the cursor in the collection's title. */
export function createState(doc: Node): EditorState {
  const root = rootOf(doc);
  const start = findPath(root, ['archdesc', 'did', 'unittitle']) ?? findPath(root, ['archdesc']) ?? root;
  return EditorState.create({ doc, selection: selectionIn(doc, start.pos), plugins: [history({ depth: UNDO_DEPTH })] });
}
