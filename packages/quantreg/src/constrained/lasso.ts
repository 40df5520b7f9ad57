import { toDesign, toResponse } from "../arguments.js";
import { DenseDesign } from "../design/dense.js";
import { QuantregError } from "../errors.js";
import { toFlatMatrix, toVector } from "../matrix.js";
import { checkWeights } from "../response/check.js";
import { rq } from "../rq.js";
import type { FlatMatrix, MatrixInput, RqFit } from "../types.js";
import type { Lambda, LassoOptions, PenalisedFit } from "./types.js";

/**
 * A regression whose last rows carry the penalty. Since rho(u) + rho(-u) = |u| at every level, the rows
 * +-lambda_j / 2 in column j, with y = 0, add lambda_j |b_j| / 2 to the loss.
 */
export interface Augmented {
  readonly x: DenseDesign;
  readonly y: Float64Array;
  readonly weights: Float64Array;
  /** The number of rows that are data. */
  readonly dataRows: number;
  readonly lambdas: Float64Array;
}

function lambdasFor({ rows, columns, data }: FlatMatrix, lambda: Lambda): Float64Array {
  const isIntercept = (j: number): boolean => {
    for (let i = 0; i < rows; i++) if (data[i * columns + j] !== 1) return false;
    return true;
  };
  const given =
    typeof lambda === "number" ? new Float64Array(columns).fill(lambda) : toVector(lambda, "lambda");
  if (given.length !== columns || !given.every((value) => value >= 0 && value < Infinity)) {
    const message = `lambda must be a number from 0, or ${columns} of them; got ${lambda}.`;
    throw new QuantregError("invalid-argument", message, { name: "lambda" });
  }
  const intercept = typeof lambda === "number" ? given.findIndex((_, j) => isIntercept(j)) : -1;
  return given.map((value, j) => (j === intercept ? 0 : value));
}

export function augment(
  input: MatrixInput,
  response: ArrayLike<number>,
  given: ArrayLike<number> | undefined,
  lambda: Lambda,
): Augmented {
  const design = toDesign(new DenseDesign(toFlatMatrix(input))) as DenseDesign;
  const { rows: dataRows, columns } = design;
  const lambdas = lambdasFor(design, lambda);
  const rows = dataRows + 2 * lambdas.filter((value) => value > 0).length;
  const data = new Float64Array(rows * columns);
  const y = new Float64Array(rows);
  const weights = new Float64Array(rows).fill(1);
  data.set(design.data);
  y.set(toResponse(toVector(response, "y"), design, undefined).values);
  if (given !== undefined) weights.set(checkWeights(given, dataRows));
  for (let j = 0, row = dataRows; j < columns; j++) {
    if (lambdas[j] === 0) continue;
    data[row++ * columns + j] = lambdas[j] / 2;
    data[row++ * columns + j] = -lambdas[j] / 2;
  }
  return { x: new DenseDesign({ rows, columns, data }), y, weights, dataRows, lambdas };
}

/** Sets to zero the coefficients that add only rounding error to the fitted values. */
export function zeroRounding({ x, y, dataRows }: Augmented, coefficients: readonly number[]): number[] {
  const sizes = new Float64Array(x.columns);
  let total = 0;
  for (let i = 0; i < dataRows; i++) {
    total += Math.abs(y[i]);
    for (let j = 0; j < x.columns; j++) sizes[j] += Math.abs(x.data[i * x.columns + j] * coefficients[j]);
  }
  return coefficients.map((value, j) => (sizes[j] <= 1e-13 * total ? 0 : value));
}

/** The loss and the penalty of coefficients, on the data alone. */
export function penalisedFit(problem: Augmented, fit: Omit<RqFit, "loss" | "n">): PenalisedFit {
  const { x, y, weights, dataRows, lambdas } = problem;
  const { tau, coefficients, optimal, method } = fit;
  const fitted = new Float64Array(x.rows);
  const loss = coefficients.map((b, k) => {
    x.multiply(Float64Array.from(b), fitted);
    let sum = 0;
    for (let i = 0; i < dataRows; i++)
      sum += weights[i] * (y[i] - fitted[i]) * (tau[k] - Number(y[i] < fitted[i]));
    return sum;
  });
  const penalty = coefficients.map((b) =>
    b.reduce((sum, value, j) => sum + (lambdas[j] * Math.abs(value)) / 2, 0),
  );
  const n = weights.subarray(0, dataRows).filter((weight) => weight > 0).length;
  return { tau, coefficients, loss, penalty, optimal, n, method };
}

/**
 * Quantile regression with the lasso penalty, solved exactly. Dropped coefficients are exactly zero, and there
 * may be more columns than rows.
 */
export function rqLasso(x: MatrixInput, y: ArrayLike<number>, options: LassoOptions): PenalisedFit {
  if ((options?.method as string) === "highs") {
    throw new QuantregError("invalid-argument", "For the lasso with HiGHS, give lambda to rqConstrained.", {
      name: "method",
    });
  }
  const problem = augment(x, y, options?.weights, options?.lambda);
  const fit = rq(problem.x, problem.y, { ...options, weights: problem.weights });
  return penalisedFit(problem, {
    ...fit,
    coefficients: fit.coefficients.map((b) => zeroRounding(problem, b)),
  });
}
