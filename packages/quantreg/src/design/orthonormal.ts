import { addScaled, dot } from "../kernels/vector.js";
import { DenseDesign } from "./dense.js";

/** A column is redundant when this share of its length, or less, lies outside the span of earlier ones. */
const RANK_TOLERANCE = 1e-10;

/** X = Q R, with the columns of Q orthonormal over the rows that count. R is upper triangular. */
export interface Orthonormal {
  readonly q: DenseDesign;
  readonly r: Float64Array;
}

/**
 * Gram-Schmidt, twice over each column, on the rows of positive weight; other rows become zero. It never
 * forms X' X, and so serves designs such as raw years and their powers. Returns the position of the first
 * redundant column if there is one.
 */
export function orthonormalise(design: DenseDesign, weight: Float64Array): Orthonormal | number {
  const { rows, columns: p, data } = design;
  const columns = new Float64Array(rows * p);
  const r = new Float64Array(p * p);
  for (let j = 0; j < p; j++) {
    const at = j * rows;
    let size = 0;
    for (let i = 0; i < rows; i++) if (weight[i] > 0) size = Math.max(size, Math.abs(data[i * p + j]));
    if (size === 0) return j;
    for (let i = 0; i < rows; i++) if (weight[i] > 0) columns[at + i] = data[i * p + j] / size;
    const length = Math.sqrt(dot(columns, at, columns, at, rows));
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < j; k++) {
        const overlap = dot(columns, k * rows, columns, at, rows);
        addScaled(-overlap, columns, k * rows, columns, at, rows);
        r[k * p + j] += overlap * size;
      }
    }
    const rest = Math.sqrt(dot(columns, at, columns, at, rows));
    if (!(rest > RANK_TOLERANCE * length)) return j;
    for (let i = 0; i < rows; i++) columns[at + i] /= rest;
    r[j * p + j] = rest * size;
  }

  // Q is formed again as X R^-1, row by row, so that equal rows stay equal and Q R is X to rounding.
  const q = columns;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < p; j++) {
      let rest = weight[i] > 0 ? data[i * p + j] : 0;
      for (let k = 0; k < j; k++) rest -= q[i * p + k] * r[k * p + j];
      q[i * p + j] = rest / r[j * p + j];
    }
  }
  return { q: new DenseDesign({ rows, columns: p, data: q }), r };
}

/** Coefficients of X from those of Q: R^-1 c. */
export function fromOrthonormal(r: Float64Array, c: Float64Array): Float64Array {
  const p = c.length;
  const b = new Float64Array(p);
  for (let j = p - 1; j >= 0; j--) b[j] = (c[j] - dot(r, j * p + j + 1, b, j + 1, p - j - 1)) / r[j * p + j];
  return b;
}

/** Coefficients of Q from those of X: R b. */
export function toOrthonormal(r: Float64Array, b: Float64Array): Float64Array {
  return b.map((_, j) => dot(r, j * b.length, b, 0, b.length));
}
