// The Cholesky factor of a large dense matrix, in place.
import { type Doubles, type f64, flag, type i32, type OutDoubles } from "./portable.js";
import { dot, subtractTile } from "./vector.js";

/**
 * Replaces the lower triangle of a matrix whose size is a multiple of 4 by its Cholesky factor, a tile at a time so that each
 * number loaded serves several products. A column whose squared pivot is not above `lost` times its `diagonal` entry gets an infinite
 * pivot, so that a solve leaves it at zero.
 */
export function factorBlock(a: OutDoubles, size: i32, diagonal: Doubles, lost: f64): void {
  for (let i = 0; i < size; i += 4) {
    for (let j = 0; j < i + 4; j += 2) {
      const done = j - 2 * flag(j > i);
      subtractTile(a, size, i, j, done);
      for (let column = j; column < j + 2; column++) {
        for (let row = i; row < i + 4; row++) {
          if (row < column) continue;
          const at = row * size + column;
          const rest = a[at] - dot(a, row * size + done, a, column * size + done, column - done);
          if (row > column) a[at] = rest / a[column * size + column];
          else a[at] = rest > lost * diagonal[row] ? Math.sqrt(rest) : Infinity;
        }
      }
    }
  }
}
