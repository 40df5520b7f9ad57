import { kernels } from "../kernels/kernels.js";
import { doubles, ints } from "../kernels/workspace.js";
import { invertLower } from "./cholesky.js";
import type { Points } from "./points.js";
import type { Problem } from "./problem.js";

/** Each problem's free edges, which serve all its levels. */
const freeEdges: WeakMap<Problem, Float64Array> = new WeakMap();

/**
 * The p conditions that fix a surface, and the edges that leave it. Condition j is that the surface passes
 * through a point, or is free until a point takes its place. Edge j is the change of coefficients that raises
 * condition j by one and keeps the others: a column of the inverse of their rows.
 */
export class Vertex {
  /** The point of each condition, or -1 for a free one. */
  readonly point: Int32Array;
  /** One edge after another. */
  readonly edges: Float64Array;
  /** Each edge's squared length d' X' W X d. */
  readonly length: Float64Array;
  private readonly p: number;
  private readonly gram: Float64Array;
  /** Edges that span everything, of length one and at right angles. */
  private readonly free: Float64Array;
  private readonly work: Float64Array;

  constructor(problem: Problem) {
    const p = problem.design.columns;
    this.p = p;
    this.gram = problem.gram;
    this.free = freeEdges.get(problem) ?? invertLower(problem.factor, p);
    freeEdges.set(problem, this.free);
    this.point = ints(p).fill(-1);
    this.edges = doubles(p * p);
    this.edges.set(this.free);
    this.length = doubles(p).fill(1);
    this.work = doubles(3 * p);
  }

  /** The edge along which the loss falls fastest, by more than `slack` times its length; else a free one; else -1. */
  steepest(pull: Float64Array, weight: Float64Array, tau: number, slack: number): number {
    return kernels.steepestEdge(
      this.edges,
      this.length,
      this.point,
      this.p,
      pull,
      weight,
      tau,
      slack,
      this.work,
    );
  }

  /** Puts point i, whose row is `x`, in the place of condition k. */
  exchange(k: number, i: number, x: Float64Array): void {
    kernels.exchangeEdge(this.edges, this.length, this.gram, this.p, k, x, this.work);
    this.point[k] = i;
  }

  /** Builds the edges again from the points, which clears the rounding error of many exchanges. `line` is scratch. */
  rebuild(points: Points, line: Float64Array): void {
    const { p, edges, point, work } = this;
    const through = Array.from(point).filter((i) => i >= 0);
    point.fill(-1);
    edges.set(this.free);
    for (const i of through) {
      points.rowOf(i, line);
      const k = kernels.placeRow(edges, point, p, line, work);
      if (k >= 0) point[k] = i;
      else points.side[i] = 1;
    }
    kernels.measureEdges(edges, this.gram, p, work, this.length);
  }
}
