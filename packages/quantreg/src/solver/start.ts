import { addScaled } from "../design/vector.js";
import { choleskySolve } from "./cholesky.js";
import type { Problem } from "./problem.js";
import { residualSample, sampleQuantile } from "./sample.js";

/** The weighted least-squares fit to `target`, which has one entry a row and is overwritten. */
export function leastSquares({ design, rowWeight, factor }: Problem, target: Float64Array): Float64Array {
  const coefficients = new Float64Array(design.columns);
  for (let row = 0; row < target.length; row++) target[row] *= rowWeight[row];
  design.transposeMultiply(target, coefficients);
  choleskySolve(factor, design.columns, coefficients, coefficients);
  return coefficients;
}

/** Writes each row's own quantile to `out`, and 0 for a row without values. */
export function rowQuantiles({ offsets, values }: Problem, tau: number, out: Float64Array): void {
  for (let row = 0; row < out.length; row++) {
    const size = offsets[row + 1] - offsets[row];
    if (size === 0) {
      out[row] = 0;
      continue;
    }
    // On average, the share (k + 1) / (size + 1) lies below the value of rank k.
    const rank = Math.max(0, tau * (size + 1) - 1);
    const below = Math.min(rank | 0, size - 1);
    const at = offsets[row] + below;
    out[row] = values[at] + (rank - below) * (values[at + +(below + 1 < size)] - values[at]);
  }
}

/**
 * A first surface from nothing: least squares on the rows' own quantiles, with wild ones pulled in, then
 * shifted until the share `tau` of a sample lies below it.
 */
export function coldStart(problem: Problem, tau: number, scratch: Float64Array): Float64Array {
  const { design, count } = problem;
  const sample = residualSample(problem, scratch.fill(0), 256);
  const low = sampleQuantile(sample, 0.1);
  const high = sampleQuantile(sample, 0.9);
  const bottom = low - 2 * (high - low);
  const top = high + 2 * (high - low);
  rowQuantiles(problem, tau, scratch);
  for (let row = 0; row < scratch.length; row++) {
    if (scratch[row] < bottom) scratch[row] = bottom;
    else if (scratch[row] > top) scratch[row] = top;
  }
  const coefficients = leastSquares(problem, scratch);
  if (count * Math.min(tau, 1 - tau) < 2 * design.rows) {
    design.multiply(coefficients, scratch);
    const shift = sampleQuantile(residualSample(problem, scratch, 1024), tau);
    addScaled(shift, leastSquares(problem, scratch.fill(1)), 0, coefficients, 0, design.columns);
  }
  return coefficients;
}
