// The fit runs in the kernels' workspace, where a new array costs a fraction of an ordinary one, and products need no copies.
import { doubles } from "@tauline/quantreg/internal/matrix-products";

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function transpose(
  matrix: Float64Array,
  columns: number,
  out: Float64Array = doubles(matrix.length),
): Float64Array {
  const rows = matrix.length / columns;
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) out[j * rows + i] = matrix[i * columns + j];
  return out;
}

export function copyOf(values: Float64Array): Float64Array {
  const copy = doubles(values.length);
  copy.set(values);
  return copy;
}

/** a + factor b. */
export function plusScaled(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = doubles(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + factor * b[i];
  return sum;
}

/**
 * Replaces each x of some smooth curves, of `steps` steps each, by exp(sign x), to within rounding. Each is the last times the
 * exponential of a small step, whose series is several times quicker than `Math.exp`.
 */
export function exponentiateCurves(curves: Float64Array, steps: number, sign: number): Float64Array {
  for (let first = 0; first < curves.length; first += steps) {
    let last = Number.NaN;
    let value = 0;
    for (let i = first; i < first + steps; i++) {
      const x = sign * curves[i];
      const d = x - last;
      const square = d * d;
      if (square < 1 / 4096)
        value *=
          1 + d + square * (1 / 2 + d * (1 / 6) + square * (1 / 24 + d * (1 / 120) + square * (1 / 720)));
      else value = Math.exp(x);
      curves[i] = value;
      last = x;
    }
  }
  return curves;
}
