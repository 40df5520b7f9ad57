// Confidence intervals by inverting the rank test (Koenker, 1994; 2005, section 3.5.5). To test b_j = beta, regress
// y - beta x_j on the other columns. With a the dual solution, and the errors alike at every x,
//
//     T(beta) = x_j' a / sqrt(tau (1 - tau) / [(X'X)^-1]_jj)
//
// is about t on n - p degrees of freedom. The numerator is the slope of the least loss in beta, so T is a step
// function, whose steps are the vertices that are optimal as a growing tilt c b_j is taken from the loss.

import type { DenseDesign } from "../design/dense.js";
import { fromOrthonormal, toOrthonormal } from "../design/orthonormal.js";
import { exactResiduals } from "../design/residuals.js";
import { QuantregError } from "../errors.js";
import { exchangeEdge } from "../kernels/edges.js";
import { addPull, boundTerms, fitVertex, nudge } from "../kernels/residuals.js";
import { choleskySolve } from "../kernels/triangles.js";
import { addScaled, dot, multiplyRows } from "../kernels/vector.js";
import type { Points } from "../solver/points.js";
import type { Problem } from "../solver/problem.js";
import { Simplex } from "../solver/simplex.js";
import { typicalResidual } from "../solver/typical.js";
import { allPoints } from "../solver/whole.js";

/** An interval takes about sqrt(n) steps of n p products. This much work in all takes about a minute. */
const MAX_WORK = 5e9;

/** An optimal vertex, from which each limit's walk sets out. */
interface Origin {
  readonly problem: Problem;
  readonly points: Points;
  readonly simplex: Simplex;
  readonly tau: number;
  /** Nudged apart, so that ties cannot make the walk circle. */
  readonly residual: Float64Array;
  /** A residual below this is a tie. */
  readonly tied: number;
}

export function checkRankSize(rows: number, columns: number, wanted: number): void {
  if ((rows * columns + columns ** 2) * Math.sqrt(rows) * wanted <= MAX_WORK) return;
  const message = `Rank intervals are for small samples, and ${rows} rows of ${columns} columns are too many. Use another kind of standard error.`;
  throw new QuantregError("too-large", message, { rows, columns });
}

/**
 * The upper limit for aim . b, where the tilt reaches `critical`. Each vertex is paired with the tilt at which it
 * stops being optimal, and as in quantreg the limit is interpolated between the last two.
 */
function walk(
  { problem, points, simplex, tau, residual: first, tied }: Origin,
  aim: Float64Array,
  critical: number,
): number {
  const { data, rows: n, columns: p } = problem.design as DenseDesign;
  const { at, value, weight } = points;
  const [b, edges, length, residual] = [simplex.coefficients, simplex.edges, simplex.length, first].map(
    (array) => array.slice(),
  );
  const [point, side] = [simplex.point, points.side].map((array) => array.slice());
  const [pull, ray, work, rise] = [p, p, 3 * p, n].map((size) => new Float64Array(size));
  addPull(data, at, weight, side, 0, n, p, tau, 1, pull);
  let before: { estimate: number; tilt: number } | undefined;
  for (let step = 0; step < 1000 + 50 * n; step++) {
    // The edge that the tilt turns downhill first.
    let edge = -1;
    let tilt = Infinity;
    for (let k = 0; k < p; k++) {
      const gain = dot(aim, 0, edges, k * p, p) / Math.sqrt(length[k]);
      if (Math.abs(gain) < 1e-10) continue;
      const slope = Number(gain > 0) - tau - dot(pull, 0, edges, k * p, p);
      const turn = slope / (gain * Math.sqrt(length[k]));
      if (turn < tilt - 1e-10) [edge, tilt] = [k, turn];
    }
    // The first point that the surface meets along it.
    const way = Math.sign(dot(aim, 0, edges, edge * p, p));
    for (let j = 0; j < p; j++) ray[j] = way * edges[edge * p + j];
    multiplyRows(data, n, p, ray, 0, rise, 0);
    let entering = -1;
    let distance = Infinity;
    for (let i = 0; i < n; i++) {
      if (!(rise[i] * side[i] > 0 && residual[i] / rise[i] < distance)) continue;
      if (Math.abs(rise[i]) <= 1e-11 * boundTerms(data, i * p, ray, simplex.columnSize, p)) continue;
      [entering, distance] = [i, residual[i] / rise[i]];
    }

    // Steps between tied points go nowhere, and count as one.
    if (distance * Math.abs(rise[entering] ?? 1) > tied) {
      fitVertex(data, at, value, p, point, edges, b, work);
      const estimate = dot(aim, 0, b, 0, p);
      if (tilt >= critical) {
        if (!before) return estimate;
        return (
          before.estimate + ((estimate - before.estimate) * (critical - before.tilt)) / (tilt - before.tilt)
        );
      }
      if (entering < 0) return Infinity;
      before = { estimate, tilt };
    }

    const leaving = point[edge];
    addScaled(-distance, rise, 0, residual, 0, n);
    addScaled(Number(side[entering] < 0) - tau, data, entering * p, pull, 0, p);
    addScaled(tau - Number(way > 0), data, leaving * p, pull, 0, p);
    [side[entering], residual[entering]] = [0, 0];
    [side[leaving], residual[leaving]] = [-way, -way * distance];
    exchangeEdge(edges, length, problem.gram, p, edge, data, entering * p, work);
    point[edge] = entering;
  }
  return Number.NaN;
}

/** The lower and upper limit of each listed coefficient at one level. `critical` is the quantile of t. */
export function rankLimits(
  problem: Problem,
  tau: number,
  estimates: Float64Array,
  columns: readonly number[],
  critical: number,
): [lower: number, upper: number][] {
  const { design, factor, r, values } = problem;
  const p = design.columns;
  const points = allPoints(problem);
  const simplex = new Simplex(problem, points, r ? toOrthonormal(r, estimates) : estimates);
  if (simplex.solve(points.writeRows(), tau) !== "optimal")
    return columns.map(() => [Number.NaN, Number.NaN]);
  const exact = exactResiduals(design as DenseDesign, values, simplex.coefficients);
  const residual = exact.residuals;
  const tied = 1e-8 * (typicalResidual(exact) || 1);
  nudge(points.side, points.count, 1e-3 * tied, residual);
  const origin = { problem, points, simplex, tau, residual, tied };

  const units = Array.from({ length: p }, (_, k) =>
    Float64Array.from({ length: p }, (_, j) => Number(j === k)),
  );
  const inverse = r ? units.map((unit) => fromOrthonormal(r, unit)) : units;
  return columns.map((j) => {
    // Scaled so that aim' (X'X)^-1 aim is one.
    const row = Float64Array.from(inverse, (column) => column[j]);
    const solved = new Float64Array(p);
    choleskySolve(factor, p, row, solved);
    const size = Math.sqrt(dot(row, 0, solved, 0, p));
    const reach = (way: number): number =>
      way *
      size *
      walk(
        origin,
        row.map((entry) => (way * entry) / size),
        critical * Math.sqrt(tau * (1 - tau)),
      );
    return [reach(-1), reach(1)];
  });
}
