export type Matrix = readonly [number, number, number, number, number, number];

/** In points, from the top left corner of the page as it is shown. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** The codes of moveTo, lineTo and closePath in a path of PDF.js. The others are curves. */
const PATH = { move: 0, line: 1, close: 4 };

export function matrixOf(values: unknown): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from((values ?? []) as ArrayLike<number>);
  return [a, b, c, d, e, f];
}

/** The matrix that applies `inner`, and then `outer`. */
export function compose([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** The box around points, which are given as x, y, x, y and so on, once the matrix has moved them. */
export function boxAround(points: readonly number[], matrix: readonly number[]): Box {
  const [a, b, c, d, e, f] = matrixOf(matrix);
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = 0; at < points.length; at += 2) {
    const [x = 0, y = 0] = points.slice(at, at + 2);
    box.left = Math.min(box.left, a * x + c * y + e);
    box.right = Math.max(box.right, a * x + c * y + e);
    box.top = Math.min(box.top, b * x + d * y + f);
    box.bottom = Math.max(box.bottom, b * x + d * y + f);
  }
  return box;
}

/** The corners of each straight-sided part of a path. A path with curves has none. */
export function polygonsIn(path: ArrayLike<number>): number[][] {
  const polygons: number[][] = [];
  for (let at = 0; at < path.length; at += path[at] === PATH.close ? 1 : 3) {
    if (path[at] === PATH.close) continue;
    if (path[at] === PATH.move) polygons.push([]);
    else if (path[at] !== PATH.line) return [];
    polygons.at(-1)?.push(path[at + 1] ?? 0, path[at + 2] ?? 0);
  }
  return polygons;
}
