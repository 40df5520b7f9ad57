import { Matrix } from "ml-matrix";
import { fromOrthonormal, toOrthonormal } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import { checkLevels } from "../levels.js";
import { toFlatMatrix } from "../matrix.js";
import { checkCoefficients } from "../predict.js";
import type { MatrixInput, RqFit } from "../types.js";
import { type BootstrapSpread, bootstrapSpread } from "./bootstrap.js";
import { commonDensity, kernelDensity, type Level, localDensity } from "./density.js";
import { criticalValue, fTail } from "./distributions.js";
import { sandwichSpread } from "./sandwich.js";
import { checkSlopeTest, testSlopes } from "./slope-test.js";
import type { InferenceOptions, RqInference, StandardErrorMethod } from "./types.js";
import { weightedSample } from "./weighted-sample.js";

const DENSITIES: Record<Exclude<StandardErrorMethod, "boot">, (level: Level) => Float64Array | undefined> = {
  iid: commonDensity,
  nid: localDensity,
  ker: kernelDensity,
};
/** Below this, the cluster bootstrap tends to understate errors. */
const FEW_CLUSTERS = 20;

function refuse(name: string, expected: string, value: unknown): never {
  throw new QuantregError("invalid-argument", `${name} must be ${expected}; got ${value}.`, { name });
}

export function checkConfidence(confidence: number): void {
  if (!(confidence > 0 && confidence < 1)) refuse("confidence", "strictly between 0 and 1", confidence);
}

function bootstrapWarnings({ settings, unverified }: BootstrapSpread, isClustered: boolean): string[] {
  const { clusters, redrawn } = settings;
  const warnings: string[] = [];
  if (isClustered && clusters < FEW_CLUSTERS)
    warnings.push(`With only ${clusters} clusters, the standard errors may be too small.`);
  if (redrawn > 0) warnings.push(`${redrawn} resamples left the design singular, and were drawn again.`);
  if (unverified > 0) warnings.push(`${unverified} resamples have a fit that was not verified as optimal.`);
  return warnings;
}

/** A covariance root in the caller's coefficients, or a matrix of NaN. */
function restoreRoot(root: Matrix | undefined, r: Float64Array | undefined, p: number): Matrix {
  if (!root) return new Matrix(p, p).fill(Number.NaN);
  if (!r) return root;
  return new Matrix(
    root
      .transpose()
      .to2DArray()
      .map((column) => fromOrthonormal(r, Float64Array.from(column))),
  ).transpose();
}

/**
 * Standard errors, intervals and covariances for a fit of `y` on `x`, and on request the test of equal slopes.
 * As in quantreg, a weight multiplies its row, so the scale of the weights does not matter and they are not
 * counts of repeated rows. Memory is linear in the rows.
 */
export function rqInference(
  x: MatrixInput,
  y: ArrayLike<number>,
  fit: Pick<RqFit, "tau" | "coefficients">,
  options: InferenceOptions = {},
): RqInference {
  const {
    cluster,
    se: method = cluster ? "boot" : "nid",
    confidence = 0.95,
    bandwidth: rule = "hall-sheather",
  } = options;
  const matrix = toFlatMatrix(x);
  const tau = checkLevels(fit.tau);
  if (fit.coefficients.length !== tau.length)
    refuse("fit.coefficients", `${tau.length} arrays, one a level`, fit.coefficients.length);
  if (method !== "boot" && !Object.hasOwn(DENSITIES, method)) refuse("se", "iid, nid, ker or boot", method);
  if (rule !== "hall-sheather" && rule !== "bofinger") refuse("bandwidth", "hall-sheather or bofinger", rule);
  if (cluster && method !== "boot") refuse("se", "boot when there are clusters", method);
  if (cluster && cluster.length !== matrix.rows)
    refuse("cluster", `${matrix.rows} labels, one a row`, cluster.length);
  checkConfidence(confidence);
  checkCoefficients(fit, matrix.columns);
  if (options.slopeTest) checkSlopeTest(matrix, tau.length);

  const sample = weightedSample(matrix, y, options.weights);
  const { count: n, r } = sample.problem;
  const p = matrix.columns;
  const estimates = fit.coefficients.map((level) => Float64Array.from(level));
  const remarks: string[][] = tau.map(() => []);
  const densityAt = (k: number): Float64Array | undefined => {
    const warn = (message: string): void => void remarks[k].push(message);
    return n > p && method !== "boot"
      ? DENSITIES[method]({ sample, tau: tau[k], coefficients: estimates[k], rule, warn })
      : undefined;
  };
  const resampled = method === "boot" ? bootstrapSpread(sample, fit, options) : undefined;
  const spread = resampled ?? sandwichSpread(sample.problem, tau, densityAt);

  const warnings = resampled ? bootstrapWarnings(resampled, cluster !== undefined) : [];
  for (const [k, root] of spread.roots.entries()) {
    const failure = `${method} standard errors cannot be estimated, as the rows are too few or too many are tied. Try the bootstrap.`;
    warnings.push(...(root ? remarks[k] : [failure]).map((remark) => `At level ${tau[k]}, ${remark}`));
  }
  const clusters = cluster && resampled?.settings.clusters;
  const df = clusters ? clusters - 1 : n - p;
  const inDesign = estimates.map((b) => (r ? toOrthonormal(r, b) : b));
  const denominatorDf = clusters ? df : n * tau.length - (tau.length - 1) * (p - 1);
  const slopeTest = options.slopeTest ? testSlopes(inDesign, spread, denominatorDf) : undefined;
  if (Number.isNaN(slopeTest?.statistic)) {
    warnings.push(
      "The slope test cannot be made: the covariance of the slopes is missing or singular. Use fewer levels, or more resamples.",
    );
  }

  const roots = spread.roots.map((root) => restoreRoot(root, r, p));
  const se = roots.map((root) => root.to2DArray().map((row) => Math.hypot(...row)));
  const frozen = tau.filter((_, k) => se[k].some((error, j) => error <= 1e-12 * Math.abs(estimates[k][j])));
  if (resampled && frozen.length > 0) {
    warnings.push(
      `At level ${frozen.join(", ")}, every resample gave the same estimate, as tied or too few rows do. A standard error of 0 understates the doubt.`,
    );
  }
  const table = (cell: (estimate: number, error: number) => number): number[][] =>
    se.map((errors, k) => errors.map((error, j) => cell(estimates[k][j], error)));
  const critical = criticalValue(confidence, df);
  return {
    tau,
    coefficients: table((estimate) => estimate),
    se,
    lower: table((estimate, error) => estimate - critical * error),
    upper: table((estimate, error) => estimate + critical * error),
    pValue: table((estimate, error) => fTail((estimate / error) ** 2, 1, df)),
    covariance: roots.map((root) => root.mmul(root.transpose()).to2DArray()),
    covarianceRoot: roots.map((root) => root.to2DArray()),
    df,
    confidence,
    method,
    ...(resampled && { bootstrap: resampled.settings }),
    ...(slopeTest && { slopeTest }),
    warnings,
  };
}
