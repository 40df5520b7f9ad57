import { kernels } from "../kernels/kernels.js";
import { addScaled, dot } from "../kernels/vector.js";
import { doubles } from "../kernels/workspace.js";
import type { Cursor } from "./cursor.js";
import { boxHessian } from "./hessian.js";

const MAX_STEPS = 40;

/** Where Newton's method stopped. The cursor stands there. */
export interface Approach {
  readonly coefficients: Float64Array;
  /** About how many values lie between this surface and the optimum. */
  readonly misplaced: number;
  readonly hessian: Float64Array;
}

/**
 * Newton steps towards the optimum, until the simplex method would deal with the misplaced values sooner than
 * another step, or the steps stop paying. `guess` is a Hessian to try before one is computed. Nothing here
 * decides the answer.
 */
export function approach(
  cursor: Cursor,
  tau: number,
  start: Float64Array,
  guess: Float64Array | undefined,
  scratch: Float64Array,
): Approach {
  const { descent, problem } = cursor;
  const { design, count, factor, totalWeight } = problem;
  const p = design.columns;
  const coefficients = start.slice();
  const step = doubles(p);
  const work = doubles(p);
  const curvature = doubles(p * p);
  const enough = 1.1 * p + (0.5 * design.rows) / ((p + 3) * (p + 20));

  /** Moves the cursor. The descent's length gives the typical error in the share of values below the surface. */
  const misplacedAt = (): number => {
    cursor.moveTo(coefficients, tau);
    kernels.choleskySolve(factor, p, descent, work);
    return count * Math.sqrt(Math.abs(dot(descent, 0, work, 0, p)) / totalWeight);
  };

  let misplaced = misplacedAt();
  let hessian = guess ?? boxHessian(cursor, tau, scratch);
  let stiffness = 1;
  let isFresh = guess === undefined;
  let failures = 0;
  kernels.cholesky(hessian, p, curvature, 1e-14);
  for (let steps = 0; steps < MAX_STEPS && misplaced > enough; steps++) {
    kernels.choleskySolve(curvature, p, descent, step);
    const fall = dot(descent, 0, step, 0, p);
    if (!(fall > 0 && fall < Number.POSITIVE_INFINITY)) break;
    // The values are few and scattered at last, and part of the descent is their noise: go only part of the way.
    const before = misplaced;
    let length = before / (before + 1.2 * p) / stiffness;
    addScaled(length, step, 0, coefficients, 0, p);
    misplaced = misplacedAt();

    // The safeguard: while the loss rises steeply at the end of the step, shorten it by the secant rule.
    let rest = dot(descent, 0, step, 0, p) / fall;
    for (let cuts = 0; cuts < 8 && rest < -0.5; cuts++) {
      const shorter = length * Math.max(0.1, 1 / (1 - rest));
      addScaled(shorter - length, step, 0, coefficients, 0, p);
      length = shorter;
      misplaced = misplacedAt();
      rest = dot(descent, 0, step, 0, p) / fall;
    }
    if (before > 20 * p) stiffness = Math.min(2, Math.max(0.5, (1 - rest) / length));

    // Noise alone leaves about sqrt(k p) of k misplaced values. Much more means a poor Hessian.
    const isGood = misplaced < 0.3 * before + Math.sqrt(before * p);
    if (isGood) isFresh = false;
    if (isGood && misplaced < 0.8 * before) continue;
    if (misplaced < enough + 4 * p || (isFresh && misplaced > 0.8 * before && ++failures > 2)) break;
    hessian = boxHessian(cursor, tau, scratch);
    kernels.cholesky(hessian, p, curvature, 1e-14);
    stiffness = 1;
    isFresh = true;
  }
  const scaled = new Float64Array(p * p);
  kernels.addScaled(stiffness, hessian, 0, scaled, 0, p * p);
  return { coefficients, misplaced, hessian: scaled };
}
