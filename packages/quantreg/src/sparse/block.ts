import { dot } from "../kernels/vector.js";

/** The size of a block is a multiple of this. */
export const TILE = 4;

/** Takes from the four by two entries at row i and column j the products of their rows over the first `length` columns. */
function subtractTile(a: Float64Array, size: number, i: number, j: number, length: number): void {
  const row0 = i * size;
  const row1 = row0 + size;
  const row2 = row1 + size;
  const row3 = row2 + size;
  const left = j * size;
  const right = left + size;
  let left0 = 0;
  let left1 = 0;
  let left2 = 0;
  let left3 = 0;
  let right0 = 0;
  let right1 = 0;
  let right2 = 0;
  let right3 = 0;
  for (let k = 0; k < length; k++) {
    const l = a[(left + k) | 0];
    const r = a[(right + k) | 0];
    const x0 = a[(row0 + k) | 0];
    left0 += x0 * l;
    right0 += x0 * r;
    const x1 = a[(row1 + k) | 0];
    left1 += x1 * l;
    right1 += x1 * r;
    const x2 = a[(row2 + k) | 0];
    left2 += x2 * l;
    right2 += x2 * r;
    const x3 = a[(row3 + k) | 0];
    left3 += x3 * l;
    right3 += x3 * r;
  }
  a[row0 + j] -= left0;
  a[row1 + j] -= left1;
  a[row2 + j] -= left2;
  a[row3 + j] -= left3;
  a[row0 + j + 1] -= right0;
  a[row1 + j + 1] -= right1;
  a[row2 + j + 1] -= right2;
  a[row3 + j + 1] -= right3;
}

/**
 * Replaces the lower triangle of a large dense block by its Cholesky factor, a tile at a time so that each
 * number loaded serves several products. A column whose squared pivot is not above its `floor` gets an infinite
 * pivot, so that a solve leaves it at zero.
 */
export function factorBlock(a: Float64Array, size: number, floor: Float64Array): void {
  for (let i = 0; i < size; i += TILE) {
    for (let j = 0; j < i + TILE; j += 2) {
      const done = Math.min(i, j);
      subtractTile(a, size, i, j, done);
      for (let column = j; column < j + 2; column++) {
        for (let row = Math.max(i, column); row < i + TILE; row++) {
          const at = row * size + column;
          const rest = a[at] - dot(a, row * size + done, a, column * size + done, column - done);
          if (row > column) a[at] = rest / a[column * size + column];
          else a[at] = rest > floor[row] ? Math.sqrt(rest) : Infinity;
        }
      }
    }
  }
}
