import { addScaled, dot } from "../design/vector.js";
import { cholesky, choleskySolve } from "./cholesky.js";
import type { Cursor } from "./cursor.js";
import { residualSample, sampleQuantile } from "./sample.js";

const MAX_STEPS = 40;

/** Where Newton's method stopped. The cursor stands there. */
export interface Approach {
  readonly coefficients: Float64Array;
  /** The direction in which the loss falls there. */
  readonly descent: Float64Array;
  /** About how many values lie between this surface and the optimum. */
  readonly misplaced: number;
  readonly hessian: Float64Array;
}

/**
 * The Hessian of the check loss smoothed by a box kernel: X' W X over the values near the surface, divided by
 * the box's width. The box holds enough values to estimate it, and is wider while the surface is still far off.
 */
function boxHessian(cursor: Cursor, tau: number, error: number, scratch: Float64Array): Float64Array {
  const { design, count, gram } = cursor.problem;
  const p = design.columns;
  const share = Math.min(0.3, tau, 1 - tau, Math.max((2000 * p) / count, 2 * error));
  const distances = residualSample(cursor.problem, cursor.fitted, 512).map(Math.abs);
  const quantile = Math.max(share, 0.02);
  const reach = (sampleQuantile(distances, quantile) * share) / quantile || distances.find((d) => d > 0) || 1;
  const found = cursor.weightWithin(reach, scratch);
  const hessian = new Float64Array(p * p);
  design.gram(scratch, hessian);
  // A few values' worth of the whole design covers directions in which the box is empty.
  const ridge = Math.max(0.003 * found, p) / count;
  for (let k = 0; k < p * p; k++) hessian[k] = (hessian[k] + ridge * gram[k]) / (2 * reach);
  return hessian;
}

/**
 * Newton steps towards the optimum, until only a few values for each column lie on the wrong side or the steps
 * stop paying. `guess` is a Hessian to try before one is computed. Nothing here decides the answer.
 */
export function approach(
  cursor: Cursor,
  tau: number,
  start: Float64Array,
  guess: Float64Array | undefined,
  scratch: Float64Array,
): Approach {
  const { design, count, factor, totalWeight } = cursor.problem;
  const p = design.columns;
  const coefficients = start.slice();
  const descent = new Float64Array(p);
  const step = new Float64Array(p);
  const work = new Float64Array(p);
  const curvature = new Float64Array(p * p);

  /** Moves the cursor, and returns the root mean square error in the share of values below the surface. */
  const measure = (): number => {
    cursor.moveTo(coefficients);
    cursor.descent(tau, scratch, descent);
    choleskySolve(factor, p, descent, work);
    const error = Math.sqrt(Math.abs(dot(descent, 0, work, 0, p)) / totalWeight);
    return error;
  };

  let error = measure();
  let hessian = guess ?? boxHessian(cursor, tau, error, scratch);
  let isFresh = guess === undefined;
  let failures = 0;
  cholesky(hessian, p, curvature, 1e-14);
  for (let steps = 0; steps < MAX_STEPS && error * count > 2 * p; steps++) {
    choleskySolve(curvature, p, descent, step);
    const fall = dot(descent, 0, step, 0, p);
    if (!(fall > 0 && fall < Number.POSITIVE_INFINITY)) break;
    const before = error;
    let length = 1;
    addScaled(1, step, 0, coefficients, 0, p);
    error = measure();

    // The safeguard: while the loss rises steeply at the end of the step, shorten it by the secant rule.
    for (let cuts = 0; cuts < 8; cuts++) {
      const rest = dot(descent, 0, step, 0, p);
      if (rest > -0.5 * fall) break;
      const shorter = length * Math.max(0.1, fall / (fall - rest));
      addScaled(shorter - length, step, 0, coefficients, 0, p);
      length = shorter;
      error = measure();
    }

    // Sampling noise alone leaves about sqrt(k p) of k misplaced values. Much more means a poor Hessian.
    const noise = Math.sqrt((before * p) / count);
    if (error < 0.3 * before + noise) {
      isFresh = false;
      if (error < 0.8 * before) continue;
    }
    if (error * count < 6 * p || (isFresh && error > 0.8 * before && ++failures > 2)) break;
    hessian = boxHessian(cursor, tau, error, scratch);
    cholesky(hessian, p, curvature, 1e-14);
    isFresh = true;
  }
  return { coefficients, descent, misplaced: error * count, hessian };
}
