import { addScaled, dot } from "../design/vector.js";
import { Crossings } from "./crossings.js";
import type { Points } from "./points.js";
import type { Problem } from "./problem.js";
import { Vertex } from "./vertex.js";

/** `unbounded`: the loss of these points falls for ever along `ray`, so others must stop it. */
export type Outcome = "optimal" | "unbounded" | "stalled";

/** The rounding error allowed in a residual, as a share of the terms that make it. */
const ROUNDING = 16 * Number.EPSILON;
const MAX_ROUNDS = 60;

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
  private readonly problem: Problem;
  private readonly points: Points;
  private readonly vertex: Vertex;
  private readonly pull: Float64Array;
  private readonly line: Float64Array;
  private readonly columnSize: Float64Array;
  private residual: Float64Array;
  private rise: Float64Array;
  private crossings: Crossings;
  private tau: number = 0.5;
  /** The rounding error allowed in a slope, as a share of the greatest slope that its edge could have. */
  private slack: number = 0.5;

  constructor(problem: Problem, points: Points, start: Float64Array, folded: Float64Array) {
    const { design, gram } = problem;
    const p = design.columns;
    this.problem = problem;
    this.points = points;
    this.vertex = new Vertex(problem);
    this.coefficients = start.slice();
    this.folded = folded;
    this.ray = new Float64Array(p);
    this.pull = new Float64Array(p);
    this.line = new Float64Array(p);
    this.columnSize = start.map((_, j) => Math.sqrt(gram[j * p + j]));
    this.residual = new Float64Array(points.count);
    this.rise = new Float64Array(points.count);
    this.crossings = new Crossings(points.count);
  }

  /** Goes on from the last vertex. Points may have been added, and `tau` may have changed. */
  solve(tau: number): Outcome {
    const { points, vertex } = this;
    const p = this.line.length;
    if (this.residual.length < points.count) {
      this.residual = new Float64Array(points.count);
      this.rise = new Float64Array(points.count);
      this.crossings = new Crossings(points.count);
    }
    this.tau = tau;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.slack = 1e-15 * 2 ** Math.max(0, round / 2 - 15);
      const misplaced = this.measure();
      if (misplaced === 0 && this.steepestEdge() < 0) return "optimal";
      this.nudge(round === 0 || misplaced === 0 ? 1e-7 * this.typicalResidual() : 1e-3 * misplaced);
      for (let step = 0; step < 100 + 20 * p; step++) {
        const edge = this.steepestEdge();
        if (edge < 0) break;
        if (!this.follow(edge)) return "unbounded";
      }
      vertex.rebuild(points);
    }
    return "stalled";
  }

  /**
   * Computes the coefficients, residuals and pull of the vertex from scratch. Points on the wrong side by more
   * than rounding change sides; returns the least distance by which one was wrong, or 0.
   */
  private measure(): number {
    const { points, coefficients, residual, rise, line, pull } = this;
    const { count, value, side } = points;
    const { point, edges } = this.vertex;
    const p = line.length;

    // Through the vertex's points, twice, as iterative refinement. From zero, so that a zero fit is exact.
    if (!point.includes(-1)) coefficients.fill(0);
    for (let pass = 0; pass < 2; pass++) {
      pull.fill(0);
      for (let j = 0; j < p; j++) {
        if (point[j] < 0) continue;
        points.rowOf(point[j], line);
        addScaled(value[point[j]] - dot(line, 0, coefficients, 0, p), edges, j * p, pull, 0, p);
      }
      addScaled(1, pull, 0, coefficients, 0, p);
    }

    points.multiply(coefficients, rise);
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < count; i++) {
      residual[i] = side[i] === 0 ? 0 : value[i] - rise[i];
      const wrong = -side[i] * residual[i];
      if (wrong > 0 && !this.isTied(i, wrong)) {
        side[i] = -side[i];
        least = Math.min(least, wrong);
      }
    }
    this.computePull();
    return least < Number.POSITIVE_INFINITY ? least : 0;
  }

  /** The size of the terms of point i's fitted value. Leaves its row in `line`. */
  private magnitude(i: number): number {
    const { line, coefficients } = this;
    this.points.rowOf(i, line);
    let sum = 0;
    for (let j = 0; j < line.length; j++) sum += Math.abs(line[j] * coefficients[j]);
    return sum;
  }

  /** Whether rounding, in point i's own fit or carried to it from the vertex's points, explains `distance`. */
  private isTied(i: number, distance: number): boolean {
    const { line, pull, columnSize, coefficients } = this;
    const { point, edges } = this.vertex;
    const p = line.length;
    let error = this.magnitude(i);
    let rowSize = 0;
    let fitSize = 0;
    for (let j = 0; j < p; j++) {
      rowSize += Math.abs(line[j]) / columnSize[j];
      fitSize = Math.max(fitSize, Math.abs(coefficients[j]) * columnSize[j]);
    }
    error += 1e-3 * rowSize * fitSize;
    if (distance <= ROUNDING * error) return true;
    if (distance > 1e6 * ROUNDING * error) return false;
    for (let j = 0; j < p; j++) pull[j] = Math.abs(dot(edges, j * p, line, 0, p));
    for (let j = 0; j < p; j++) if (point[j] >= 0) error += pull[j] * this.magnitude(point[j]);
    return distance <= ROUNDING * error;
  }

  private computePull(): void {
    const { points, rise, pull, tau } = this;
    const { count, side, weight } = points;
    for (let i = 0; i < count; i++) rise[i] = side[i] * side[i] * weight[i] * (tau - +(side[i] < 0));
    points.transposeMultiply(rise, pull);
    addScaled(1, this.folded, 0, pull, 0, pull.length);
  }

  /** The geometric mean of a few residuals that are not zero: a scale that outliers hardly move. */
  private typicalResidual(): number {
    const { residual } = this;
    const { count } = this.points;
    const stride = Math.ceil(count / 16);
    let sum = 0;
    let terms = 0;
    for (let i = 0; i < count; i += stride) {
      if (residual[i] === 0) continue;
      sum += Math.log(Math.abs(residual[i]));
      terms++;
    }
    return terms > 0 ? Math.exp(sum / terms) : 1e-100;
  }

  /** Moves every point off the surface further to its own side, each by another amount near `size`. */
  private nudge(size: number): void {
    const { residual } = this;
    const { count, side } = this.points;
    for (let i = 0; i < count; i++) {
      let hash = Math.imul(i + 1, 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      const share = 1 + (hash ^ (hash >>> 13)) / 2 ** 32;
      residual[i] = side[i] * (Math.abs(residual[i]) * (1 + 1e-12 * share) + size * share);
    }
  }

  private tolerance(edge: number): number {
    return this.slack * Math.sqrt(this.problem.totalWeight) * Math.sqrt(this.vertex.length[edge]);
  }

  /** The edge along which the loss falls fastest; else one that holds a coefficient; else -1. */
  private steepestEdge(): number {
    const { pull, tau } = this;
    const { point, edges, length } = this.vertex;
    const { weight } = this.points;
    const p = pull.length;
    let steepest = -1;
    let best = -1;
    for (let j = 0; j < p; j++) {
      const force = dot(pull, 0, edges, j * p, p);
      const held = point[j] < 0;
      const w = held ? 0 : weight[point[j]];
      const fall = Math.max(force - w * (1 - tau), -force - w * tau);
      if (!held && fall <= 1e-11 * w + this.tolerance(j)) continue;
      const steepness = fall / Math.sqrt(length[j]);
      if (steepness > best) {
        best = steepness;
        steepest = j;
      }
    }
    return steepest;
  }

  /** Moves to the lowest vertex along an edge. Returns false, with `ray` set, if there is none. */
  private follow(edge: number): boolean {
    const { points, vertex, residual, rise, ray, pull, line, crossings, tau } = this;
    const { count, side, weight } = points;
    const p = ray.length;
    for (let c = 0; c < p; c++) ray[c] = vertex.edges[edge * p + c];
    points.multiply(ray, rise);
    const force = dot(pull, 0, ray, 0, p);
    const sign = force >= 0 ? 1 : -1;
    const leaving = vertex.point[edge];
    let slope = -sign * force + (leaving < 0 ? 0 : weight[leaving] * (sign > 0 ? 1 - tau : tau));
    const flat = -this.tolerance(edge);

    // Pass points, which change sides, until one makes the loss rise.
    crossings.find(points, residual, rise, sign);
    let entering = crossings.next();
    for (; entering >= 0; entering = crossings.next()) {
      points.rowOf(entering, line);
      if (this.isParallel(rise[entering])) continue;
      slope += weight[entering] * Math.abs(rise[entering]);
      if (slope >= flat) break;
      addScaled(-side[entering] * weight[entering], line, 0, pull, 0, p);
      side[entering] = -side[entering];
    }
    if (entering < 0) {
      for (let c = 0; c < p; c++) ray[c] *= sign;
      return false;
    }

    const distance = residual[entering] / rise[entering];
    addScaled(-distance, rise, 0, residual, 0, count);
    addScaled(distance, ray, 0, this.coefficients, 0, p);
    addScaled(-weight[entering] * (side[entering] > 0 ? tau : tau - 1), line, 0, pull, 0, p);
    side[entering] = 0;
    residual[entering] = 0;
    vertex.exchange(edge, entering, line);
    if (leaving >= 0) {
      points.rowOf(leaving, line);
      addScaled(weight[leaving] * (sign > 0 ? tau - 1 : tau), line, 0, pull, 0, p);
      side[leaving] = -sign;
      residual[leaving] = -distance;
    }
    return true;
  }

  /** Whether the rise of the row in `line` along `ray` is only rounding, so that it cannot fix a vertex. */
  private isParallel(rise: number): boolean {
    const { line, ray, columnSize } = this;
    let rowSize = 0;
    let raySize = 0;
    for (let j = 0; j < line.length; j++) {
      rowSize += Math.abs(line[j]) / columnSize[j];
      raySize += Math.abs(ray[j]) * columnSize[j];
    }
    return Math.abs(rise) <= 1e-12 * rowSize * raySize;
  }
}
