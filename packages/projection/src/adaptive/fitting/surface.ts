import { doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { fourierSums, harmonicOf, profiles, surfaceIn } from "../harmonics.js";
import { logistic } from "../scale.js";
import { type Cells, total, withPseudoCounts } from "./cells.js";
import { type Gram, gramOf, solvePenalised } from "./gram.js";
import { chooseSmoothness, dispersionsOf } from "./smoothness.js";
import type { Trend } from "./trend.js";
import { copyOf, dot, transpose } from "./vectors.js";

/**
 * What a surface f describes, and so the loss of a cell with n values that sum to s:
 *
 *     mean      n f^2 / 2 - s f
 *     spread    n f + s exp(-f)            f is the log of the mean magnitude
 *     share     n log(1 + exp f) - s f     f is the log odds of a 1
 */
export type Family = "mean" | "spread" | "share";

/** A fitted surface: Fourier terms within trend columns. */
export interface Surface {
  readonly coefficients: Float64Array;
  readonly variances: Float64Array;
  readonly converged: boolean;
}

const MOST_STEPS = 60;
/** Newton's method ends after a step that moves the surface by less than this, in root mean square. */
const TOLERANCE = 1e-3;
const ROUGH_TOLERANCE = 0.3;
/** The pilot fit's penalty on the first harmonic, as a share of the data's information. */
const PILOT_PENALTY = 0.002;

/**
 * Minimises the summed loss of the cells plus a ridge penalty on each coefficient. The penalties are chosen
 * from a lightly smoothed pilot fit. The first coefficients are drawn toward `expected`, and the others toward zero.
 */
export function fitSurface(
  given: Cells,
  family: Family,
  trend: Trend,
  shape: { terms: number; columns: number; expected?: Float64Array },
  leastDispersion: number,
): Surface {
  const cells = withPseudoCounts(given);
  const { seasons } = cells;
  const { terms, expected } = shape;
  const columns = Math.min(shape.columns, trend.columns);
  const coefficients = doubles(terms * columns);
  const [count, sum] = [total(cells.counts), total(cells.sums)];
  if (family === "mean") coefficients[0] = sum / count;
  else coefficients[0] = Math.log(family === "spread" ? sum / count : (sum + 0.5) / (count - sum + 0.5));

  /** `coefficients` are departures from the expected ones. */
  const whole = (): Float64Array =>
    expected ? coefficients.map((value, i) => value + (expected[i] ?? 0)) : coefficients;
  const rows = trend.rows(columns);
  const byColumn = transpose(rows, columns);
  const weights = doubles(cells.counts.length);
  const scores = doubles(cells.counts.length);
  let gram: Gram | undefined;
  /** The loss's second derivatives, and minus its gradient, at the coefficients. A mean's weights never change. */
  const linearise = (): { gram: Gram; gradient: Float64Array } => {
    scoreCells(cells, family, surfaceIn(seasons, whole(), terms, rows, scores), weights);
    if (!gram || family !== "mean") gram = gramOf(seasons, terms, byColumn, weights);
    return { gram, gradient: fourierSums(seasons, product(byColumn, scores, trend.weights.length), terms) };
  };
  /** Newton's method, with no step that moves a bin by more than 1. A mean needs one step, of any length. */
  const minimise = (
    from: ReturnType<typeof linearise>,
    penalty: Float64Array,
    tolerance: number,
  ): boolean => {
    for (let steps = 0, here = from; steps < MOST_STEPS; steps++, here = linearise()) {
      const target = copyOf(here.gradient);
      for (let i = 0; i < target.length; i++) target[i] -= penalty[i] * coefficients[i];
      const step = solvePenalised(here.gram, penalty, target);
      const damping =
        family === "mean"
          ? 1
          : profiles(seasons, step, terms).reduce((most, value) => Math.max(most, Math.abs(value)), 1);
      for (let i = 0; i < step.length; i++) coefficients[i] += step[i] / damping;
      if (family === "mean" || dot(step, target) < tolerance * tolerance * here.gram.diagonal[0]) return true;
    }
    return false;
  };

  const flat = linearise();
  const pilot = doubles(coefficients.length);
  for (let i = 1; i < pilot.length; i++) {
    const harmonic = harmonicOf(i % terms);
    const roughness = harmonic * harmonic + (i < terms ? 0 : i < 2 * terms ? 1 : 20);
    pilot[i] = leastDispersion + PILOT_PENALTY * flat.gram.diagonal[0] * roughness;
  }
  minimise(flat, pilot, ROUGH_TOLERANCE);
  const first = linearise();
  const dispersions = dispersionsOf(first.gram, scores, byColumn, trend.weights, leastDispersion);
  const { penalty, variances, converged } = chooseSmoothness(
    first.gram,
    first.gradient,
    coefficients,
    dispersions,
  );
  const isMinimum = minimise(first, penalty, TOLERANCE);
  return { coefficients: whole(), variances, converged: isMinimum && converged };
}

/** Replaces each cell's fitted value by minus the derivative of its loss, and writes the second to `weights`. */
export function scoreCells(
  { counts, sums }: Cells,
  family: Family,
  fitted: Float64Array,
  weights: Float64Array,
): void {
  const isMean = family === "mean";
  const isSpread = family === "spread";
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i];
    if (count === 0) fitted[i] = 0;
    else if (isMean) {
      weights[i] = count;
      fitted[i] = sums[i] - count * fitted[i];
    } else if (isSpread) {
      weights[i] = sums[i] * Math.exp(-fitted[i]);
      fitted[i] = weights[i] - count;
    } else {
      const share = logistic(fitted[i]);
      weights[i] = count * share * (1 - share);
      fitted[i] = sums[i] - count * share;
    }
  }
}
