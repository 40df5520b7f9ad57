import { bRows, type RowAt } from "./families.js";
import type { SplineBasis } from "./types.js";

/**
 * Natural cubic splines are the combinations of cubic B-splines whose second derivative is zero at both
 * boundary knots. With C the two columns of those second derivatives and C = QR, they are the entries of
 * Q' B(x) after the first two. Taking Q from Householder reflections gives the very columns of R's `ns`, so
 * coefficients can be compared with R's.
 */
export function naturalRows(basis: SplineBasis): RowAt {
  const [low, high] = basis.boundaryKnots;
  const first = basis.intercept ? 0 : 1;
  const b = bRows(basis);

  const atLow = b(low, 2).slice();
  const atHigh = b(high, 2).slice();
  toReflector(atLow, first);
  reflect(atLow, first, atHigh);
  toReflector(atHigh, first + 1);

  const slope = new Float64Array(atLow.length);
  const linearBeyond: RowAt = (x, derivative) => {
    if (x >= low && x <= high) return b(x, derivative);
    const edge = x < low ? low : high;
    if (derivative > 0) return derivative === 1 ? b(edge, 1) : slope.fill(0);
    slope.set(b(edge, 1));
    const row = b(edge, 0);
    for (let i = 0; i < row.length; i++) row[i] += (x - edge) * slope[i];
    return row;
  };

  return (x, derivative) => {
    const row = linearBeyond(x, derivative);
    reflect(atLow, first, row);
    reflect(atHigh, first + 1, row);
    return row;
  };
}

/** Turns v, from `start` on, into the u for which I - u u' / u[start] maps v onto its first axis. */
function toReflector(v: Float64Array, start: number): void {
  const norm = Math.hypot(...v.subarray(start)) * (v[start] < 0 ? -1 : 1);
  for (let i = start; i < v.length; i++) v[i] /= norm;
  v[start] += 1;
}

function reflect(u: Float64Array, start: number, v: Float64Array): void {
  let dot = 0;
  for (let i = start; i < u.length; i++) dot += u[i] * v[i];
  for (let i = start; i < u.length; i++) v[i] -= (dot / u[start]) * u[i];
}
