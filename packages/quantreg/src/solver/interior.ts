import { kernels } from "../kernels/kernels.js";
import { addScaled } from "../kernels/vector.js";
import { doubles, inWorkspace } from "../kernels/workspace.js";
import { Cursor } from "./cursor.js";
import { Finisher } from "./finish.js";
import type { Points } from "./points.js";
import type { Problem, Solution } from "./problem.js";
import { roughFit } from "./start.js";
import { allPoints } from "./whole.js";

const MAX_STEPS = 100;
/** The duality gap, as a share of the first one, at which the simplex method takes over. */
const GAP = 1e-11;
/** The share of the way to the boundary that a step goes. */
const DAMPING = 0.9995;

/**
 * The Frisch-Newton method (Portnoy and Koenker, 1997) with Mehrotra's predictor and corrector, on the dual
 *
 *     maximise y' a   subject to   X' a = (1 - tau) X' w,   0 <= a <= w.
 *
 * With s = w - a and the residual split as y - X b = u - v, the optimum has a v = 0 and s u = 0. Each step is
 * Newton's for those products, and needs one system in X' Q X, where 1 / q = u / s + v / a.
 */
export function interiorPoint(
  problem: Problem,
  points: Points,
  tau: number,
  start: Float64Array,
): Float64Array {
  const { design, totalWeight } = problem;
  const { count: n, value, weight, row } = points;
  const p = design.columns;
  const b = start.slice();
  const [a, s, u, v, q, da, du, dv, target] = Array.from({ length: 9 }, () => doubles(n));
  const perRow = doubles(design.rows);
  const normal = doubles(p * p);
  const factor = doubles(p * p);
  const db = doubles(p);

  // A start that meets both sets of equations, well inside the bounds.
  design.multiply(b, perRow);
  let margin = 0;
  for (let i = 0; i < n; i++) margin += (weight[i] * Math.abs(value[i] - perRow[row[i]])) / totalWeight;
  for (let i = 0; i < n; i++) {
    const residual = value[i] - perRow[row[i]];
    a[i] = (1 - tau) * weight[i];
    s[i] = tau * weight[i];
    u[i] = Math.max(residual, 0) + (0.25 * margin * totalWeight) / (n * weight[i]);
    v[i] = u[i] - residual;
  }

  /** On entry du and dv hold the wanted changes in s u and a v. Returns the longest primal and dual steps. */
  const direction = (): [number, number] => {
    perRow.fill(0);
    for (let i = 0; i < n; i++) {
      target[i] = q[i] * (dv[i] / a[i] - du[i] / s[i]);
      perRow[row[i]] += target[i];
    }
    design.transposeMultiply(perRow, db);
    kernels.choleskySolve(factor, p, db, db);
    design.multiply(db, perRow);
    let primal = 1;
    let dual = 1;
    for (let i = 0; i < n; i++) {
      da[i] = target[i] - q[i] * perRow[row[i]];
      du[i] = (du[i] + u[i] * da[i]) / s[i];
      dv[i] = (dv[i] - v[i] * da[i]) / a[i];
      if (primal * da[i] < -DAMPING * a[i]) primal = (-DAMPING * a[i]) / da[i];
      if (primal * da[i] > DAMPING * s[i]) primal = (DAMPING * s[i]) / da[i];
      if (dual * du[i] < -DAMPING * u[i]) dual = (-DAMPING * u[i]) / du[i];
      if (dual * dv[i] < -DAMPING * v[i]) dual = (-DAMPING * v[i]) / dv[i];
    }
    return [primal, dual];
  };

  for (let step = 0; step < MAX_STEPS; step++) {
    let gap = 0;
    perRow.fill(0);
    for (let i = 0; i < n; i++) {
      du[i] = -s[i] * u[i];
      dv[i] = -a[i] * v[i];
      gap -= du[i] + dv[i];
      q[i] = 1 / (u[i] / s[i] + v[i] / a[i]);
      perRow[row[i]] += q[i];
    }
    if (!(gap > GAP * margin * totalWeight)) break;
    design.gram(perRow, normal);
    kernels.cholesky(normal, p, factor, 1e-14);

    // The predictor shows how far the gap could fall, and so how much to centre.
    let [primal, dual] = direction();
    let reached = 0;
    for (let i = 0; i < n; i++) {
      const moved = primal * da[i];
      reached += (a[i] + moved) * (v[i] + dual * dv[i]) + (s[i] - moved) * (u[i] + dual * du[i]);
    }
    const centre = ((reached / gap) ** 3 * gap) / (2 * n);
    for (let i = 0; i < n; i++) {
      du[i] = centre - s[i] * u[i] + primal * dual * da[i] * du[i];
      dv[i] = centre - a[i] * v[i] - primal * dual * da[i] * dv[i];
    }
    [primal, dual] = direction();
    if (!db.every(Number.isFinite)) break;
    addScaled(primal, da, 0, a, 0, n);
    addScaled(-primal, da, 0, s, 0, n);
    addScaled(dual, du, 0, u, 0, n);
    addScaled(dual, dv, 0, v, 0, n);
    addScaled(dual, db, 0, b, 0, p);
  }
  return b;
}

/** Fits every level by the interior point method, and then moves to the nearest optimal vertex. */
export function solveInterior(
  problem: Problem,
  taus: number[],
  starts: Float64Array[] | undefined,
): Solution[] {
  const { rows, columns } = problem.design;
  const points = allPoints(problem);
  const cursor = new Cursor(problem);
  const finisher = new Finisher(cursor, taus);
  const scratch = doubles(rows);
  taus.forEach((tau, k) => {
    const start = starts?.[k] ?? roughFit(problem, tau, scratch);
    const near = inWorkspace(() => interiorPoint(problem, points, tau, start));
    cursor.moveTo(near, tau);
    finisher.finish(k, near, 2 * columns + 20);
  });
  return finisher.solutions();
}
