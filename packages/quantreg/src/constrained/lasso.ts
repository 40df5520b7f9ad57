import { toResponse } from "../arguments.js";
import { DenseDesign } from "../design/dense.js";
import { exactResiduals, lossOf } from "../design/residuals.js";
import { SparseBuilder, SparseDesign } from "../design/sparse.js";
import { columnSizes, eachEntry, type StoredDesign, storedFor } from "../design/stored.js";
import { QuantregError } from "../errors.js";
import { toVector } from "../matrix.js";
import { checkWeights } from "../response/check.js";
import { rq } from "../rq.js";
import { typicalResidual, typicalSize, typicalSpread } from "../solver/typical.js";
import type { MatrixInput, RqFit, SparseMatrix } from "../types.js";
import type { Lambda, LassoOptions, PenalisedFit } from "./types.js";

interface Rows {
  readonly x: StoredDesign;
  readonly y: Float64Array;
  readonly weights: Float64Array;
}

/**
 * A regression whose last rows carry the penalty. Since rho(u) + rho(-u) = |u| at every level, the rows
 * +-lambda_j / 2 in column j, with y = 0, add lambda_j |b_j| / 2 to the loss.
 */
export interface Augmented extends Rows {
  /** The first rows alone. */
  readonly data: Rows;
  readonly lambdas: Float64Array;
}

function lambdasFor(x: StoredDesign, lambda: Lambda): Float64Array {
  const { rows, columns } = x;
  const given =
    typeof lambda === "number" ? new Float64Array(columns).fill(lambda) : toVector(lambda, "lambda");
  if (given.length !== columns || !given.every((value) => value >= 0 && value < Infinity)) {
    const message = `lambda must be a number from 0, or ${columns} of them; got ${lambda}.`;
    throw new QuantregError("invalid-argument", message, { name: "lambda" });
  }
  if (typeof lambda !== "number" || lambda === 0) return given;
  const ones = new Int32Array(columns);
  eachEntry(x, (_, j, value) => {
    if (value === 1) ones[j]++;
  });
  const intercept = ones.indexOf(rows);
  return given.map((value, j) => (j === intercept ? 0 : value));
}

function withPenaltyRows(x: StoredDesign, lambdas: Float64Array): StoredDesign {
  const { columns } = x;
  const entries = Array.from(lambdas).flatMap((lambda, j) =>
    lambda > 0
      ? [
          [j, lambda / 2],
          [j, -lambda / 2],
        ]
      : [],
  );
  if (entries.length === 0) return x;
  if (x instanceof SparseDesign) {
    const builder = new SparseBuilder(x.values.length + entries.length);
    for (let i = 0; i < x.rows; i++) builder.addRowOf(x, i).endRow();
    for (const [j, value] of entries) builder.add(j, value).endRow();
    return builder.build(columns);
  }
  const rows = x.rows + entries.length;
  const data = new Float64Array(rows * columns);
  data.set(x.data);
  for (const [k, [j, value]] of entries.entries()) data[(x.rows + k) * columns + j] = value;
  return new DenseDesign({ rows, columns, data });
}

export function augment(
  design: StoredDesign,
  response: ArrayLike<number>,
  given: ArrayLike<number> | undefined,
  lambda: Lambda,
): Augmented {
  const { rows } = design;
  const lambdas = lambdasFor(design, lambda);
  const x = withPenaltyRows(design, lambdas);
  const y = new Float64Array(x.rows);
  const weights = new Float64Array(x.rows).fill(1);
  y.set(toResponse(toVector(response, "y"), design, undefined).values);
  if (given !== undefined) weights.set(checkWeights(given, rows));
  return {
    x,
    y,
    weights,
    data: { x: design, y: y.subarray(0, rows), weights: weights.subarray(0, rows) },
    lambdas,
  };
}

/** Sets to zero the coefficients that add only rounding error: to the typical value, and to what varies about it. */
export function zeroRounding({ data: { x, y } }: Augmented, levels: readonly number[][]): number[][] {
  const sizes = columnSizes(x);
  const ofValues = 1e-13 * typicalSize(y);
  return levels.map((b) => {
    const isBelow = (j: number, limit: number): boolean => Math.abs(b[j]) * (sizes[j] || 1) <= limit;
    if (!b.some((value, j) => value !== 0 && isBelow(j, ofValues))) return b.map((value) => value + 0);
    const ofNoise = Math.max(
      1e-10 * typicalResidual(exactResiduals(x, y, b)),
      1e-13 * typicalSpread(y).distance,
    );
    const limit = Math.min(ofValues, ofNoise || Infinity);
    return b.map((value, j) => (isBelow(j, limit) ? 0 : value));
  });
}

/** The loss and the penalty of coefficients, on the data alone. */
export function penalisedFit({ data, lambdas }: Augmented, fit: Omit<RqFit, "loss" | "n">): PenalisedFit {
  const { x, y, weights } = data;
  const { tau, coefficients, optimal, method } = fit;
  const loss = coefficients.map((b, k) => lossOf(exactResiduals(x, y, b).residuals, tau[k], weights));
  const penalty = coefficients.map((b) =>
    b.reduce((sum, value, j) => sum + (lambdas[j] * Math.abs(value)) / 2, 0),
  );
  const n = weights.filter((weight) => weight > 0).length;
  return { tau, coefficients, loss, penalty, optimal, n, method };
}

/**
 * Quantile regression with the lasso penalty, solved exactly. Dropped coefficients are exactly zero, and there
 * may be more columns than rows.
 */
export function rqLasso(
  x: MatrixInput | SparseMatrix,
  y: ArrayLike<number>,
  options: LassoOptions,
): PenalisedFit {
  if ((options?.method as string) === "highs") {
    throw new QuantregError("invalid-argument", "For the lasso with HiGHS, give lambda to rqConstrained.", {
      name: "method",
    });
  }
  const problem = augment(storedFor(x, options?.method), y, options?.weights, options?.lambda);
  const fit = rq(problem.x, problem.y, { ...options, weights: problem.weights });
  return penalisedFit(problem, { ...fit, coefficients: zeroRounding(problem, fit.coefficients) });
}
