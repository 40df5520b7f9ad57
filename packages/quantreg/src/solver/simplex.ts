import type { DenseDesign } from "../design/dense.js";
import { kernels } from "../kernels/kernels.js";
import { doubles, ints, resident } from "../kernels/workspace.js";
import type { Points } from "./points.js";
import type { Problem } from "./problem.js";

/** `unbounded`: the loss of these points falls for ever along `ray`, so others must stop it. */
export type Outcome = "optimal" | "unbounded" | "stalled";

const MAX_ROUNDS = 60;

/** The geometric mean of a few residuals that are not zero: a scale that outliers hardly move. */
function typicalResidual(residual: Float64Array): number {
  const stride = Math.ceil(residual.length / 16);
  let sum = 0;
  let terms = 0;
  for (let i = 0; i < residual.length; i += stride) {
    if (residual[i] === 0) continue;
    sum += Math.log(Math.abs(residual[i]));
    terms++;
  }
  return terms > 0 ? Math.exp(sum / terms) : 1e-100;
}

/**
 * Minimises  sum_i w_i rho(y_i - x_i b) - folded' b  by moving from vertex to vertex, as Barrodale and
 * Roberts (1973) do: leave by the steepest edge, and pass points for as long as the loss falls.
 *
 * A vertex is p conditions that fix the surface. Condition j is that it passes through a point, or is free until a
 * point takes its place. Edge d_j is the change of b that raises condition j by one and keeps the others.
 *
 * With the pull g = folded + the sum of w_i x_i (tau - [i is below]) over the points off the surface, a vertex is
 * optimal when  -w_j tau <= g' d_j <= w_j (1 - tau)  for every j. That is checked on freshly computed edges and
 * residuals before `optimal` is returned.
 *
 * Ties could make the method circle. Each round therefore nudges the residuals apart, and the next one starts
 * from the true residuals with a smaller nudge. A tied point may count as on either side.
 */
export class Simplex {
  readonly coefficients: Float64Array;
  readonly ray: Float64Array;
  private readonly problem: Problem;
  private readonly points: Points;
  /** The point of each condition, or -1 for a free one. */
  readonly point: Int32Array;
  /** One edge after another, and each one's squared length d' X' W X d. */
  readonly edges: Float64Array;
  readonly length: Float64Array;
  /** Edges that span everything, of length one and at right angles. */
  private readonly free: Float64Array;
  readonly columnSize: Float64Array;

  constructor(problem: Problem, points: Points, start: Float64Array) {
    const p = problem.design.columns;
    this.problem = problem;
    this.points = points;
    this.coefficients = doubles(p);
    this.coefficients.set(start);
    this.ray = doubles(p);
    this.point = ints(p).fill(-1);
    this.free = doubles(p * p);
    kernels.invertLower(problem.factor, p, this.free);
    this.edges = doubles(p * p);
    this.edges.set(this.free);
    this.length = doubles(p).fill(1);
    this.columnSize = resident(start.map((_, j) => Math.sqrt(problem.gram[j * p + j])));
  }

  /**
   * Goes on from the last vertex. Points may have been added, and `tau` may have changed. `matrix` is what
   * `writeRows` returned for them.
   */
  solve({ data, rows, columns: p }: DenseDesign, tau: number, folded?: Float64Array): Outcome {
    const { coefficients: b, ray, point, edges, length, free, columnSize } = this;
    const { gram, totalWeight } = this.problem;
    const { at, value, weight, side, count } = this.points;
    const [residual, time, rise, pull, work] = [count, count + 1, rows, p, 3 * p].map(doubles);
    const [heap, through] = [count + 1, p].map(ints);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      // The rounding error allowed in a slope: a share of the greatest that an edge of length one could have.
      const slack = 1e-15 * 2 ** Math.max(0, round / 2 - 15) * Math.sqrt(totalWeight);
      kernels.fitVertex(data, at, value, p, point, edges, b, work);
      const misplaced = kernels.measureResiduals(
        data,
        at,
        value,
        count,
        p,
        point,
        edges,
        columnSize,
        b,
        side,
        residual,
      );
      pull.fill(0).set(folded ?? []);
      kernels.addPull(data, at, weight, side, 0, count, p, tau, 1, pull);
      if (
        misplaced === 0 &&
        kernels.steepestEdge(edges, length, point, p, pull, weight, tau, slack, work) < 0
      ) {
        return "optimal";
      }

      const size = round === 0 || misplaced === 0 ? 1e-7 * typicalResidual(residual) : 1e-3 * misplaced;
      kernels.nudge(side, count, size, residual);
      // biome-ignore format: the problem, the settings, the state and the scratch each have a line
      const isBounded = kernels.descend(
        data, rows, p, at, weight, count, gram, columnSize,
        tau, slack, 100 + 20 * p,
        point, edges, length, b, pull, side, residual, ray,
        rise, heap, time, work,
      );
      through.set(point);
      kernels.rebuildEdges(free, gram, p, data, at, through, point, side, edges, length, work);
      if (!isBounded) return "unbounded";
    }
    return "stalled";
  }
}
