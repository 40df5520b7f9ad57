import { SparseDesign } from "./sparse.js";
import type { StoredDesign } from "./stored.js";

/** The rounding error allowed in a sum, as a share of its terms: 16 units in the last place. */
export const ROUNDING: number = 16 * Number.EPSILON;

/** Multiplying by this splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

export interface Residuals {
  /** y - X b. */
  readonly residuals: Float64Array;
  /** Each row's sum of |x_j b_j|, which the rounding of b is a share of. */
  readonly terms: Float64Array;
}

/**
 * Residuals that keep their digits however much of y the fit cancels. The rounding error of each product
 * (Dekker's method) and each sum (Knuth's) is found exactly, and added at the end.
 */
export function exactResiduals(x: StoredDesign, y: Float64Array, b: ArrayLike<number>): Residuals {
  const { rows, columns } = x;
  const sparse = x instanceof SparseDesign ? x : undefined;
  const values = x instanceof SparseDesign ? x.values : x.data;
  const coefficients = Float64Array.from(b);
  const highs = coefficients.map((value) => SPLITTER * value - (SPLITTER * value - value));
  const residuals = new Float64Array(rows);
  const terms = new Float64Array(rows);
  for (let i = 0, k = 0; i < rows; i++) {
    let sum = y[i];
    let error = 0;
    let size = 0;
    for (const end = sparse ? sparse.offsets[i + 1] : k + columns; k < end; k++) {
      const j = sparse ? sparse.indices[k] : k - i * columns;
      const value = values[k];
      const high = SPLITTER * value - (SPLITTER * value - value);
      const low = value - high;
      const rest = coefficients[j] - highs[j];
      const product = value * coefficients[j];
      const next = sum - product;
      const taken = sum - next;
      error += sum - (next + taken) + (taken - product);
      error -= high * highs[j] - product + high * rest + low * highs[j] + low * rest;
      sum = next;
      size += Math.abs(product);
    }
    // The split overflows beyond 1e300.
    residuals[i] = Number.isFinite(error) ? sum + error : sum;
    terms[i] = size;
  }
  return { residuals, terms };
}

/** The weighted sum of check losses. */
export function lossOf(residuals: Float64Array, tau: number, weights?: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < residuals.length; i++) {
    sum += (weights ? weights[i] : 1) * residuals[i] * (residuals[i] < 0 ? tau - 1 : tau);
  }
  return sum;
}
