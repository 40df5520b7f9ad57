import { Matrix } from "ml-matrix";
import { fromOrthonormal } from "../design/orthonormal.js";
import { cholesky } from "../kernels/triangles.js";
import { dot } from "../kernels/vector.js";
import type { WeightedSample } from "./weighted-sample.js";

/** The estimates' joint distribution. */
export interface Spread {
  /** The caller's coefficients that it is about. If absent, it is about all those of the sample's `design`. */
  readonly columns?: readonly number[];
  /** For each level, a square S with S S' its covariance; undefined where that cannot be estimated. */
  readonly roots: readonly (Matrix | undefined)[];
  /** The covariance of two levels that both have roots. */
  between(k: number, l: number): Matrix;
}

/** From coefficients of the sample's `design` to those that a spread with these columns is about. */
export function inSpread({ r }: WeightedSample, columns: Spread["columns"], b: Float64Array): Float64Array {
  if (!columns) return b;
  const own = r ? fromOrthonormal(r, b) : b;
  return Float64Array.from(columns, (j) => own[j]);
}

export function mapColumns(matrix: Matrix, change: (column: Float64Array) => Float64Array): Matrix {
  return new Matrix(
    matrix
      .transpose()
      .to2DArray()
      .map((column) => change(Float64Array.from(column))),
  ).transpose();
}

/** A lower triangular root. Directions without variance get a zero column. */
export function rootOf(covariance: Matrix): Matrix {
  const p = covariance.rows;
  const root = new Float64Array(p * p);
  cholesky(Float64Array.from(covariance.to1DArray()), p, root, 1e-14);
  return Matrix.from1DArray(
    p,
    p,
    root.map((value) => (Number.isFinite(value) ? value : 0)),
  );
}

/** S S', of which only one triangle is computed. */
export function covarianceOf(root: Matrix): number[][] {
  const { rows, columns } = root;
  const data = Float64Array.from(root.to1DArray());
  const covariance = Array.from({ length: rows }, (): number[] => Array(rows).fill(0));
  for (let i = 0; i < rows; i++) {
    // A triangular root has nothing beyond its diagonal.
    const length = data.subarray(i * columns, (i + 1) * columns).findLastIndex((value) => value !== 0) + 1;
    for (let j = i; j < rows; j++)
      covariance[i][j] = covariance[j][i] = dot(data, i * columns, data, j * columns, length);
  }
  return covariance;
}
