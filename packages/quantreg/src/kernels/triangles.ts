// The Cholesky factor of a small symmetric matrix, and what follows from it.
import type { Doubles, f64, i32, OutDoubles } from "./portable.js";
import { addScaled, dot } from "./vector.js";

/**
 * Writes the lower triangle L of A = L L' to `out`, and returns the first column whose squared pivot is
 * not above `tolerance` times its diagonal entry, or -1 if none is. Such a column gets an infinite
 * pivot, so that a solve leaves it at zero.
 */
export function cholesky(a: Doubles, p: i32, out: OutDoubles, tolerance: f64): i32 {
  let weak = -1;
  for (let j = 0; j < p; j++) {
    for (let k = 0; k < j; k++)
      out[j * p + k] = (a[j * p + k] - dot(out, j * p, out, k * p, k)) / out[k * p + k];
    const pivot = a[j * p + j] - dot(out, j * p, out, j * p, j);
    if (pivot > tolerance * a[j * p + j]) {
      out[j * p + j] = Math.sqrt(pivot);
    } else {
      out[j * p + j] = Infinity;
      if (weak < 0) weak = j;
    }
  }
  return weak;
}

/** out = (L L')^-1 b. `out` may be `b`. */
export function choleskySolve(factor: Doubles, p: i32, b: Doubles, out: OutDoubles): void {
  for (let j = 0; j < p; j++) out[j] = (b[j] - dot(factor, j * p, out, 0, j)) / factor[j * p + j];
  for (let j = p - 1; j >= 0; j--) {
    out[j] /= factor[j * p + j];
    addScaled(-out[j], factor, j * p, out, 0, j);
  }
}

/** Writes the inverse of a lower triangle to `out`, which is zero on entry. */
export function invertLower(factor: Doubles, p: i32, out: OutDoubles): void {
  for (let j = 0; j < p; j++) {
    const pivot = factor[j * p + j];
    out[j * p + j] = 1 / pivot;
    for (let k = 0; k < j; k++) addScaled(-factor[j * p + k] / pivot, out, k * p, out, j * p, k + 1);
  }
}
