import { addScaled, multiplyEach } from "../design/vector.js";
import { choleskySolve } from "./cholesky.js";
import type { Problem } from "./problem.js";
import { residualSample, sampleQuantile } from "./sample.js";

/** The weighted least-squares fit to `target`, which has one entry a row and is overwritten. */
export function leastSquares({ design, rowWeight, factor }: Problem, target: Float64Array): Float64Array {
  const coefficients = new Float64Array(design.columns);
  multiplyEach(target, rowWeight, target);
  design.transposeMultiply(target, coefficients);
  choleskySolve(factor, design.columns, coefficients, coefficients);
  return coefficients;
}

/** Writes each row's own quantile to `out`. A row without values gets a value of another. */
export function rowQuantiles({ offsets, values }: Problem, tau: number, out: Float64Array): void {
  const last = values.length - 1;
  for (let row = 0; row < out.length; row++) {
    const size = offsets[row + 1] - offsets[row];
    // On average, the share (k + 1) / (size + 1) lies below the value of rank k.
    const rank = tau * (size + 1) - 1;
    const below = rank | 0;
    const at = Math.min(offsets[row] + below, last);
    const gap = values[at + +(below + 1 < size)] - values[at];
    out[row] = values[at] + (rank - below) * +(rank > 0) * gap;
  }
}

function clamp(values: Float64Array, bottom: number, top: number): void {
  for (let i = 0; i < values.length; i++) {
    if (values[i] < bottom) values[i] = bottom;
    if (values[i] > top) values[i] = top;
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
  rowQuantiles(problem, tau, scratch);
  clamp(scratch, low - 2 * (high - low), high + 2 * (high - low));
  const coefficients = leastSquares(problem, scratch);
  if (count * Math.min(tau, 1 - tau) < 2 * design.rows) {
    design.multiply(coefficients, scratch);
    const shift = sampleQuantile(residualSample(problem, scratch, 1024), tau);
    addScaled(shift, leastSquares(problem, scratch.fill(1)), 0, coefficients, 0, design.columns);
  }
  return coefficients;
}
