import { Fragment } from 'prosemirror-model';
import { stretchesOf } from './stretches.ts';

type FindIndex = (this: Fragment, pos: number) => { index: number; offset: number };

const WIDE = 500;

/**
 * ProseMirror finds the child at a position by counting from the first, which takes milliseconds at the end of a long
 * list, many times for each key. It has no hook for this, so its method is wrapped. Only speed depends on that.
 */
export function speedUpPositions(): void {
  const prototype = Fragment.prototype as Fragment & { findIndex: FindIndex };
  const counting = prototype.findIndex;
  prototype.findIndex = function (pos) {
    if (this.childCount < WIDE || pos <= 0 || pos >= this.size) return counting.call(this, pos);
    let { index, offset } = stretchesOf(this).findLast((stretch) => stretch.offset <= pos)!;
    for (; offset + this.child(index).nodeSize <= pos; index++) offset += this.child(index).nodeSize;
    return { index, offset };
  };
}
