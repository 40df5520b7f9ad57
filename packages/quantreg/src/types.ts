/** A matrix in one flat array, row after row. */
export interface FlatMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** An array of rows, a flat row-major matrix, or an ml-matrix `Matrix`. */
export type MatrixInput =
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly columns: number; readonly data: ArrayLike<number> }
  | { readonly rows: number; readonly columns: number; to1DArray(): number[] };

/**
 * A matrix that stores only its entries that are not zero, row after row. Row i owns positions offsets[i] to
 * offsets[i + 1] - 1 of `indices` and `values`.
 */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly offsets: Int32Array;
  /** The column of each entry, strictly ascending within a row. */
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** A design matrix X as the solver sees it. Every method overwrites the whole of `out`. */
export interface Design {
  readonly rows: number;
  readonly columns: number;
  /** out = X b. */
  multiply(b: Float64Array, out: Float64Array): void;
  /** out = X' v. */
  transposeMultiply(v: Float64Array, out: Float64Array): void;
  /** out = X' diag(w) X, both triangles. */
  gram(w: Float64Array, out: Float64Array): void;
  /** out = row i of X. */
  row(i: number, out: Float64Array): void;
}

/** Any number of responses for each row of a design. Row i owns positions offsets[i] to offsets[i + 1] - 1. */
export interface GroupedResponse {
  readonly offsets: Int32Array;
  /** Finite, and ascending within each row. */
  readonly values: Float64Array;
  /** One for each value, at least 0. Default: all 1. */
  readonly weights?: Float64Array;
}

/**
 * How the optimum is found. Every method gives the same loss.
 *
 * - `fast`: Newton steps to come near, then the simplex method on the nearest points, checked on all.
 * - `interior`: the Frisch-Newton interior point method on all points.
 * - `simplex`: the simplex method on all points.
 * - `sparse`: the interior point method on sparse matrices, and a projection onto the optimum.
 * - `highs`: the HiGHS linear programming solver, loaded on first use.
 */
export type RqMethod = "fast" | "interior" | "simplex" | "sparse" | "highs";

export interface RqOptions {
  /** One level or increasing levels, each strictly between 0 and 1. Default: 0.5. */
  readonly tau?: number | readonly number[];
  /** One for each value of `y`, at least 0. Default: all 1. */
  readonly weights?: ArrayLike<number>;
  /**
   * Default: `auto`, which is `sparse` for a wide matrix that is mostly zeros, `fast` for large problems,
   * `interior` for other wide ones, and else `simplex`.
   */
  readonly method?: "auto" | RqMethod;
  /** Coefficients near the answer, one array for each level. They change the time taken, never the loss. */
  readonly start?: readonly ArrayLike<number>[];
  /** Names for the columns, used in error messages. */
  readonly columnNames?: readonly string[];
}

export interface RqFit {
  readonly tau: number[];
  /** Indexed [level][column]. */
  readonly coefficients: number[][];
  /** The weighted sum of check losses, for each level. */
  readonly loss: number[];
  /** For each level, whether the optimality conditions were verified. */
  readonly optimal: boolean[];
  /** The number of values with a positive weight. */
  readonly n: number;
  readonly method: RqMethod;
}
