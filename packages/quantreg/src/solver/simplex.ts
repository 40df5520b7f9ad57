import { kernels } from "../kernels/kernels.js";
import { addScaled, dot } from "../kernels/vector.js";
import { doubles, ints } from "../kernels/workspace.js";
import { nudge, typicalResidual } from "./nudge.js";
import type { Points } from "./points.js";
import type { Problem } from "./problem.js";
import { Rounding } from "./rounding.js";
import { Vertex } from "./vertex.js";

/** `unbounded`: the loss of these points falls for ever along `ray`, so others must stop it. */
export type Outcome = "optimal" | "unbounded" | "stalled";

const MAX_ROUNDS = 60;

/** Arrays with an entry for each point, and one more. */
interface PerPoint {
  readonly residual: Float64Array;
  readonly rise: Float64Array;
  readonly heap: Int32Array;
  readonly time: Float64Array;
  readonly passed: Int32Array;
}

function perPoint({ count }: Points): PerPoint {
  const size = count + 1;
  return {
    residual: doubles(size),
    rise: doubles(size),
    heap: ints(size),
    time: doubles(size),
    passed: ints(size),
  };
}

/**
 * Minimises  sum_i w_i rho(y_i - x_i b) - folded' b  by moving from vertex to vertex, as Barrodale and
 * Roberts (1973) do: leave by the steepest edge, and pass points for as long as the loss falls.
 *
 * With g = folded + the sum of w_i x_i (tau - [i is below]) over the points off the surface, a vertex is
 * optimal when  -w_j tau <= g' d_j <= w_j (1 - tau)  for the edge d_j of each point j on it. That is checked
 * on freshly computed edges and residuals before `optimal` is returned.
 *
 * Ties could make the method circle. Each round therefore nudges the residuals apart, and the next one starts
 * from the true residuals with a smaller nudge. A tied point may count as on either side.
 */
export class Simplex {
  readonly coefficients: Float64Array;
  readonly ray: Float64Array;
  private readonly folded: Float64Array;
  private readonly points: Points;
  private readonly vertex: Vertex;
  private readonly rounding: Rounding;
  /** g. */
  private readonly pull: Float64Array;
  private readonly line: Float64Array;
  private readonly totalWeight: number;
  private space: PerPoint;

  constructor(problem: Problem, points: Points, start: Float64Array, folded: Float64Array) {
    const p = problem.design.columns;
    this.points = points;
    this.folded = folded;
    this.totalWeight = problem.totalWeight;
    this.vertex = new Vertex(problem);
    this.rounding = new Rounding(problem, points);
    this.coefficients = doubles(p);
    this.coefficients.set(start);
    this.ray = doubles(p);
    this.pull = doubles(p);
    this.line = doubles(p);
    this.space = perPoint(points);
  }

  /** Goes on from the last vertex. Points may have been added, and `tau` may have changed. */
  solve(tau: number): Outcome {
    const { points, vertex, pull, line } = this;
    if (this.space.residual.length <= points.count) this.space = perPoint(points);
    const { residual } = this.space;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      // The rounding error allowed in a slope: a share of the greatest that an edge of length one could have.
      const slack = 1e-15 * 2 ** Math.max(0, round / 2 - 15) * Math.sqrt(this.totalWeight);
      this.fitVertex();
      const misplaced = this.measureResiduals();
      this.measurePull(tau);
      let edge = vertex.steepest(pull, points.weight, tau, slack);
      if (misplaced === 0 && edge < 0) return "optimal";
      nudge(
        points,
        residual,
        round === 0 || misplaced === 0 ? 1e-7 * typicalResidual(points, residual) : 1e-3 * misplaced,
      );
      for (let step = 0; edge >= 0 && step < 100 + 20 * line.length; step++) {
        if (!this.follow(edge, tau, slack)) return "unbounded";
        edge = vertex.steepest(pull, points.weight, tau, slack);
      }
      vertex.rebuild(points, line);
    }
    return "stalled";
  }

  /** Passes the surface through the vertex's points, twice, as iterative refinement. */
  private fitVertex(): void {
    const { points, coefficients, line, ray: missed } = this;
    const { point, edges } = this.vertex;
    const p = line.length;
    // From zero, so that a fit which is zero comes out exact.
    if (!point.includes(-1)) coefficients.fill(0);
    for (let pass = 0; pass < 2; pass++) {
      missed.fill(0);
      for (let j = 0; j < p; j++) {
        if (point[j] < 0) continue;
        points.rowOf(point[j], line);
        missed[j] = points.value[point[j]] - dot(line, 0, coefficients, 0, p);
      }
      kernels.addRows(edges, p, p, missed, 0, line.fill(0), 0);
      addScaled(1, line, 0, coefficients, 0, p);
    }
  }

  /** Points on the wrong side by more than rounding change sides. Returns the least such distance, or 0. */
  private measureResiduals(): number {
    const { points, coefficients, rounding, vertex } = this;
    const { count, value, side } = points;
    const { residual, rise } = this.space;
    points.multiply(coefficients, rise);
    let least = 0;
    for (let i = 0; i < count; i++) {
      residual[i] = side[i] === 0 ? 0 : value[i] - rise[i];
      const wrong = -side[i] * residual[i];
      if (wrong > 0 && !rounding.isTied(i, wrong, coefficients, vertex)) {
        side[i] = -side[i];
        if (least === 0 || wrong < least) least = wrong;
      }
    }
    return least;
  }

  private measurePull(tau: number): void {
    const { points, pull } = this;
    const { rise: force } = this.space;
    kernels.pointForces(points.side, points.weight, points.count, tau, force);
    points.transposeMultiply(force, pull);
    addScaled(1, this.folded, 0, pull, 0, pull.length);
  }

  /** Moves point i to a side, or onto the surface, and its share of the pull with it. */
  private turn(i: number, to: number, tau: number): void {
    const { points, line } = this;
    const force = (side: number): number => (side === 0 ? 0 : side > 0 ? tau : tau - 1);
    points.rowOf(i, line);
    addScaled(points.weight[i] * (force(to) - force(points.side[i])), line, 0, this.pull, 0, line.length);
    points.side[i] = to;
  }

  /** Moves to the lowest vertex along an edge. Returns false, with `ray` set, if there is none. */
  private follow(edge: number, tau: number, slack: number): boolean {
    const { points, vertex, ray, line } = this;
    const { residual, rise, heap, time, passed } = this.space;
    const { count, side, weight } = points;
    const p = ray.length;
    for (let c = 0; c < p; c++) ray[c] = vertex.edges[edge * p + c];
    points.multiply(ray, rise);
    const force = dot(this.pull, 0, ray, 0, p);
    const leaving = vertex.point[edge];
    const w = leaving < 0 ? 0 : weight[leaving];
    const sign = force >= w * (0.5 - tau) ? 1 : -1;
    const slope = -sign * force + w * (sign > 0 ? 1 - tau : tau);
    const flat = -slack * Math.sqrt(vertex.length[edge]);

    // The last point met stops the move. If it only seems to rise, so do all that rise less: go again without them.
    let met = 0;
    let entering = -1;
    do {
      if (entering >= 0) kernels.dropSmall(rise, count, Math.abs(rise[entering]));
      met = kernels.passPoints(side, weight, residual, rise, count, sign, slope, flat, heap, time, passed);
      entering = passed[met - 1];
      if (entering < 0) {
        for (let c = 0; c < p; c++) ray[c] *= sign;
        return false;
      }
      points.rowOf(entering, line);
    } while (this.rounding.isParallel(line, ray, rise[entering]));

    const distance = residual[entering] / rise[entering];
    kernels.addScaled(-distance, rise, 0, residual, 0, count);
    addScaled(distance, ray, 0, this.coefficients, 0, p);
    vertex.exchange(edge, entering, line);
    for (let k = 0; k < met - 1; k++) this.turn(passed[k], -side[passed[k]], tau);
    this.turn(entering, 0, tau);
    residual[entering] = 0;
    if (leaving >= 0) {
      this.turn(leaving, -sign, tau);
      residual[leaving] = -distance;
    }
    return true;
  }
}
