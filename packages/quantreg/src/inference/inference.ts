import { Matrix } from "ml-matrix";
import { fromOrthonormal, toOrthonormal } from "../design/orthonormal.js";
import { ROUNDING } from "../design/residuals.js";
import { storedFor, toStored } from "../design/stored.js";
import { checkLevels } from "../levels.js";
import type { Problem } from "../solver/problem.js";
import type { MatrixInput, RqFit, SparseMatrix } from "../types.js";
import { criticalValue, fTail } from "./distributions.js";
import { estimateSpread } from "./estimate.js";
import { checkOptions } from "./options.js";
import { rankLimits } from "./rank.js";
import { testSlopes } from "./slope-test.js";
import { covarianceOf, mapColumns } from "./spread.js";
import type { InferenceOptions, RqInference } from "./types.js";
import { type WeightedSample, weightedSample } from "./weighted-sample.js";

type Fit = Pick<RqFit, "tau" | "coefficients">;

/** One entry for each of p coefficients: those of `values` at the listed columns, and NaN elsewhere. */
function scatter(values: readonly number[], columns: readonly number[] | undefined, p: number): number[] {
  const all: number[] = Array(p).fill(Number.NaN);
  for (const [at, value] of values.entries()) all[columns?.[at] ?? at] = value;
  return all;
}

function byRanks(sample: WeightedSample, { tau, coefficients }: Fit, options: InferenceOptions): RqInference {
  const { rows: n, columns: p } = sample.x;
  const { confidence = 0.95, columns = Array.from({ length: p }, (_, j) => j) } = options;
  const critical = criticalValue(confidence, n - p);
  const limits = tau.map((level, k) =>
    n > p
      ? rankLimits(sample.problem as Problem, level, Float64Array.from(coefficients[k]), columns, critical)
      : [],
  );
  const side = (end: number): number[][] =>
    limits.map((level) =>
      scatter(
        level.map((pair) => pair[end]),
        columns,
        p,
      ),
    );
  const blank = (): number[][] => tau.map(() => scatter([], columns, p));
  const blankSquares = (): number[][][] => tau.map(() => columns.map(() => columns.map(() => Number.NaN)));
  const warnings = limits.flatMap((level, k) => {
    const ends = level.flat();
    if (n === p || ends.includes(Number.NaN))
      return `At level ${tau[k]}, rank intervals cannot be found, as the rows are too few or too many are tied.`;
    return ends.every(Number.isFinite)
      ? []
      : `At level ${tau[k]}, some intervals are unbounded, as too few rows bear on their coefficients.`;
  });
  return {
    tau,
    coefficients,
    se: blank(),
    lower: side(0),
    upper: side(1),
    pValue: blank(),
    ...(columns.length < p && { columns: [...columns] }),
    covariance: blankSquares(),
    covarianceRoot: blankSquares(),
    df: n - p,
    confidence,
    method: "rank",
    warnings,
  };
}

function byCovariance(sample: WeightedSample, fit: Fit, options: InferenceOptions): RqInference {
  const { tau, coefficients } = fit;
  const { cluster, confidence = 0.95 } = options;
  const { rows: n, columns: p } = sample.x;
  const { method, spread, bootstrap, warnings } = estimateSpread(sample, fit, options);
  const { columns } = spread;
  const size = columns?.length ?? p;
  const r = columns ? undefined : sample.r;

  const clusters = cluster && bootstrap?.clusters;
  const df = clusters ? clusters - 1 : n - p;
  const inSpread = coefficients.map((b) => {
    const listed = Float64Array.from(columns ? columns.map((j) => b[j]) : b);
    return r ? toOrthonormal(r, listed) : listed;
  });
  const denominatorDf = clusters ? df : n * tau.length - (tau.length - 1) * (p - 1);
  const slopeTest = options.slopeTest ? testSlopes(inSpread, spread, denominatorDf) : undefined;
  if (Number.isNaN(slopeTest?.statistic)) {
    warnings.push(
      "The slope test cannot be made: the covariance of the slopes is missing or singular. Use fewer levels, or more resamples.",
    );
  }

  const roots = spread.roots.map((root) => {
    if (!root) return new Matrix(size, size).fill(Number.NaN);
    return r ? mapColumns(root, (column) => fromOrthonormal(r, column)) : root;
  });
  const se = roots.map((root) =>
    scatter(
      root.to2DArray().map((row) => Math.hypot(...row)),
      columns,
      p,
    ),
  );
  const frozen = tau.filter((_, k) =>
    se[k].some((error, j) => error <= 4 * ROUNDING * Math.abs(coefficients[k][j])),
  );
  if (bootstrap && frozen.length > 0) {
    warnings.push(
      `At level ${frozen.join(", ")}, every resample gave the same estimate, as tied or too few rows do. A standard error of 0 understates the doubt.`,
    );
  }
  const table = (cell: (estimate: number, error: number) => number): number[][] =>
    se.map((errors, k) => errors.map((error, j) => cell(coefficients[k][j], error)));
  const critical = criticalValue(confidence, df);
  return {
    tau,
    coefficients,
    se,
    lower: table((estimate, error) => estimate - critical * error),
    upper: table((estimate, error) => estimate + critical * error),
    pValue: table((estimate, error) => fTail((estimate / error) ** 2, 1, df)),
    ...(columns && size < p && { columns: [...columns] }),
    covariance: roots.map(covarianceOf),
    covarianceRoot: roots.map((root) => root.to2DArray()),
    df,
    confidence,
    method,
    ...(bootstrap && { bootstrap }),
    ...(slopeTest && { slopeTest }),
    warnings,
  };
}

/**
 * Standard errors, intervals and covariances for a fit of `y` on `x`, and on request the test of equal slopes.
 * As in quantreg, a weight multiplies its row, so the scale of the weights does not matter and they are not
 * counts of repeated rows. Memory is linear in the rows.
 */
export function rqInference(
  x: MatrixInput | SparseMatrix,
  y: ArrayLike<number>,
  fit: Pick<RqFit, "tau" | "coefficients">,
  options: InferenceOptions = {},
): RqInference {
  const given = toStored(x);
  const tau = checkLevels(fit.tau);
  checkOptions(given, fit, tau.length, options);
  const isRank = options.se === "rank";
  const sample = weightedSample(storedFor(given, isRank ? "simplex" : "auto"), y, options.weights);
  const own = { tau, coefficients: fit.coefficients.map((level) => Array.from(level)) };
  return isRank ? byRanks(sample, own, options) : byCovariance(sample, own, options);
}
