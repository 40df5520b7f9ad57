import { toResponse } from "../arguments.js";
import type { DenseDesign } from "../design/dense.js";
import { SparseDesign } from "../design/sparse.js";
import { pickRows, type StoredDesign } from "../design/stored.js";
import { toVector } from "../matrix.js";
import { checkWeights } from "../response/check.js";
import { checkCount, type Problem, setUpProblem } from "../solver/problem.js";
import { type SparseBasis, sparseBasis } from "../sparse/basis.js";

/** The data as inference sees them: each row multiplied by its weight, and rows of no weight left out. */
export type WeightedSample = {
  readonly x: StoredDesign;
  readonly y: Float64Array;
  /** The caller's row of each row here, if any weights were given. */
  readonly rows?: Int32Array;
  /** The design to refit with: x, or the Q of a dense x = Q R that is ill conditioned. */
  readonly design: StoredDesign;
  readonly r?: Float64Array;
} & (
  | { readonly problem: Problem; readonly basis?: undefined }
  | { readonly basis: SparseBasis; readonly problem?: undefined }
);

export function weightedSample(
  design: StoredDesign,
  response: ArrayLike<number>,
  weights?: ArrayLike<number>,
): WeightedSample {
  const values = toResponse(toVector(response, "y"), design, undefined).values;
  const w = weights === undefined ? undefined : checkWeights(weights, design.rows);
  const rows = w && Int32Array.from(w.keys()).filter((i) => w[i] > 0);
  const x = rows ? pickRows(design, rows, w) : design;
  const y = w && rows ? Float64Array.from(rows, (i) => w[i] * values[i]) : values;
  checkCount(x.rows, x.columns);
  if (x instanceof SparseDesign) return { x, y, rows, design: x, basis: sparseBasis(x) };
  const problem = setUpProblem(x, toResponse(y, x, undefined));
  return { x, y, rows, design: problem.design as DenseDesign, r: problem.r, problem };
}
