import { addScaled, dot } from "../kernels/vector.js";

/**
 * Writes the lower triangle L of A = L L' to `out`, and returns the first column whose squared pivot is
 * not above `tolerance` times its diagonal entry, or -1 if none is. Such a column gets an infinite
 * pivot, so that a solve leaves it at zero.
 */
export function cholesky(a: Float64Array, p: number, out: Float64Array, tolerance: number): number {
  let weak = -1;
  for (let j = 0; j < p; j++) {
    for (let k = 0; k < j; k++) {
      out[j * p + k] = (a[j * p + k] - dot(out, j * p, out, k * p, k)) / out[k * p + k];
    }
    const pivot = a[j * p + j] - dot(out, j * p, out, j * p, j);
    if (pivot > tolerance * a[j * p + j]) {
      out[j * p + j] = Math.sqrt(pivot);
    } else {
      out[j * p + j] = Number.POSITIVE_INFINITY;
      if (weak < 0) weak = j;
    }
  }
  return weak;
}

/** out = (L L')^-1 b. `out` may be `b`. */
export function choleskySolve(factor: Float64Array, p: number, b: Float64Array, out: Float64Array): void {
  for (let j = 0; j < p; j++) out[j] = (b[j] - dot(factor, j * p, out, 0, j)) / factor[j * p + j];
  for (let j = p - 1; j >= 0; j--) {
    const value = out[j] / factor[j * p + j];
    out[j] = value;
    for (let k = 0; k < j; k++) out[k] -= factor[j * p + k] * value;
  }
}

/** The inverse of a lower triangle. */
export function invertLower(factor: Float64Array, p: number): Float64Array {
  const inverse = new Float64Array(p * p);
  for (let j = 0; j < p; j++) {
    const pivot = factor[j * p + j];
    inverse[j * p + j] = 1 / pivot;
    for (let k = 0; k < j; k++) addScaled(-factor[j * p + k] / pivot, inverse, k * p, inverse, j * p, k + 1);
  }
  return inverse;
}
