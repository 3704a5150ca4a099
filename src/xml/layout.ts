// The white space that the writer makes up for what has none of its own.
import type { Node } from 'prosemirror-model';
import { isRun, ruleOf, spellingOf } from '../document/element.ts';
import type { FileFacts } from '../document/file-facts.ts';

/** The indentation that `space` ends in, or null if it starts no new line. */
function indentOf(space: string): string | null {
  const lineStart = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1;
  return lineStart ? space.slice(lineStart) : null;
}

/**
 * The white space before the end tag of `node`. `own` is the space before `node`, and `last` that
 * before its last child.
 */
export function tailOf(file: FileFacts, node: Node, own: string, last: string): string {
  const { tail } = spellingOf(node);
  if (tail !== undefined) return tail;
  const indent = indentOf(own);
  return indent === null || indentOf(last) === null ? '' : file.newline + indent;
}

/** The white space before each child of `parent`. `own` is the space before `parent` itself. */
export function spacesIn(file: FileFacts, parent: Node, own: string): string[] {
  let habit: string | undefined;
  return parent.children.map((child, index) => {
    const spelled = spellingOf(child).before;
    if (spelled !== undefined) {
      habit = undefined;
      return spelled;
    }
    // New children in a row all get the same space, so only the first searches its neighbors.
    habit ??= spaceLikeNeighbors(file, parent, index, own);
    return habit;
  });
}

/** The white space for a new child of `parent`. `own` is the space before `parent` itself. */
function spaceLikeNeighbors(file: FileFacts, parent: Node, index: number, own: string): string {
  // Among words, white space would be content.
  if (ruleOf(parent)?.holds === 'text') return '';
  const spaceAt = (at: number): string | undefined => {
    const child = parent.maybeChild(at);
    return child && !isRun(child) ? spellingOf(child).before : undefined;
  };
  let next = index + 1;
  while (next < parent.childCount && spaceAt(next) === undefined) next++;
  // A first child often shares its parent's line, so it is the last choice.
  const neighbor = (index > 1 ? spaceAt(index - 1) : undefined) ?? spaceAt(next) ?? spaceAt(index - 1);
  const indent = indentOf(neighbor ?? own);
  if (indent === null) return neighbor ?? '';
  return file.newline + indent + (neighbor === undefined ? (file.indent ?? '') : '');
}
