import { Fragment, type Node } from 'prosemirror-model';
import { inheritStretches, stretchAt } from './stretches.ts';

interface Wrapped {
  findIndex: (this: Fragment, pos: number) => { index: number; offset: number };
  replaceChild: (this: Fragment, index: number, node: Node) => Fragment;
}

const WIDE = 500;

/**
 * ProseMirror finds the child at a position by counting from the first, which takes milliseconds at the end of a long
 * list, many times for each key. Nor does it tell which child an edit has replaced. It has no hook for either, so its
 * methods are wrapped. Only speed depends on that.
 */
export function speedUpPositions(): void {
  const prototype = Fragment.prototype as unknown as Wrapped;
  const counting = prototype.findIndex;
  prototype.findIndex = function (pos) {
    if (this.childCount < WIDE || pos <= 0 || pos >= this.size) return counting.call(this, pos);
    let { index, offset } = stretchAt(this, 'offset', pos);
    for (; offset + this.child(index).nodeSize <= pos; index++) offset += this.child(index).nodeSize;
    return { index, offset };
  };
  const replacing = prototype.replaceChild;
  prototype.replaceChild = function (index, node) {
    const changed = replacing.call(this, index, node);
    if (this.childCount >= WIDE) inheritStretches(this, changed, index);
    return changed;
  };
}
