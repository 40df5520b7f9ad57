import { kernels } from "../kernels/kernels.js";
import { addScaled } from "../kernels/vector.js";
import type { Problem } from "./problem.js";
import { residualSample, sampleQuantile } from "./sample.js";

/** The weighted least-squares fit to `target`, which has one entry a row and is overwritten. */
function leastSquares({ design, rowWeight, factor }: Problem, target: Float64Array): Float64Array {
  const coefficients = new Float64Array(design.columns);
  kernels.multiplyEach(target, 0, rowWeight, 0, target, design.rows);
  design.transposeMultiply(target, coefficients);
  kernels.choleskySolve(factor, design.columns, coefficients, coefficients);
  return coefficients;
}

/** The least-squares fit to each row's own quantile, held between `bottom` and `top`. */
export function roughFit(
  problem: Problem,
  tau: number,
  scratch: Float64Array,
  bottom: number = -Infinity,
  top: number = Infinity,
): Float64Array {
  kernels.rowQuantiles(problem.offsets, problem.values, scratch.length, tau, bottom, top, scratch);
  return leastSquares(problem, scratch);
}

/**
 * A first surface from nothing: the rough fit with wild values pulled in. Where the rows have too few values to
 * reach the level, it is shifted until the share `tau` of a sample lies below it.
 */
export function coldStart(problem: Problem, tau: number, scratch: Float64Array): Float64Array {
  const { design, count } = problem;
  const sample = residualSample(problem, scratch.fill(0), 256);
  const low = sampleQuantile(sample, 0.1);
  const high = sampleQuantile(sample, 0.9);
  const coefficients = roughFit(problem, tau, scratch, low - 2 * (high - low), high + 2 * (high - low));
  if (count * Math.min(tau, 1 - tau) < 2 * design.rows) {
    design.multiply(coefficients, scratch);
    const shift = sampleQuantile(residualSample(problem, scratch, 1024), tau);
    addScaled(shift, leastSquares(problem, scratch.fill(1)), 0, coefficients, 0, design.columns);
  }
  return coefficients;
}
