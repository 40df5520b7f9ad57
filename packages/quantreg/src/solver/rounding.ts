import { dot } from "../kernels/vector.js";
import { doubles } from "../kernels/workspace.js";
import type { Points } from "./points.js";
import type { Problem } from "./problem.js";
import type { Vertex } from "./vertex.js";

/** The rounding error allowed in a residual, as a share of the terms that make it. */
const ROUNDING = 16 * Number.EPSILON;

/** Tells what is only rounding error, in a way that the scale of no column changes. */
export class Rounding {
  private readonly points: Points;
  private readonly columnSize: Float64Array;
  private readonly line: Float64Array;
  private readonly other: Float64Array;

  constructor({ design: { columns: p }, gram }: Problem, points: Points) {
    this.points = points;
    this.columnSize = doubles(p);
    this.line = doubles(p);
    this.other = doubles(p);
    for (let j = 0; j < p; j++) this.columnSize[j] = Math.sqrt(gram[j * p + j]);
  }

  /** A bound on the size of the terms of x b. */
  private bound(x: Float64Array, b: Float64Array): number {
    const { columnSize } = this;
    let rowSize = 0;
    let fitSize = 0;
    for (let j = 0; j < x.length; j++) {
      rowSize += Math.abs(x[j]) / columnSize[j];
      fitSize += Math.abs(b[j]) * columnSize[j];
    }
    return rowSize * fitSize;
  }

  /** The size of the terms of point i's fitted value. Leaves its row in `line`. */
  private magnitude(i: number, coefficients: Float64Array, line: Float64Array): number {
    this.points.rowOf(i, line);
    let sum = 0;
    for (let j = 0; j < line.length; j++) sum += Math.abs(line[j] * coefficients[j]);
    return sum;
  }

  /** Whether rounding, in point i's own fit or carried to it from the vertex's points, explains `distance`. */
  isTied(i: number, distance: number, coefficients: Float64Array, { point, edges }: Vertex): boolean {
    const { line, other } = this;
    const p = line.length;
    let error = this.magnitude(i, coefficients, line) + 1e-3 * this.bound(line, coefficients);
    if (distance <= ROUNDING * error) return true;
    if (distance > 1e6 * ROUNDING * error) return false;
    for (let j = 0; j < p; j++) {
      if (point[j] >= 0)
        error += Math.abs(dot(edges, j * p, line, 0, p)) * this.magnitude(point[j], coefficients, other);
    }
    return distance <= ROUNDING * error;
  }

  /** Whether the rise of the row x along `ray` is only rounding, so that it cannot fix a vertex. */
  isParallel(x: Float64Array, ray: Float64Array, rise: number): boolean {
    return Math.abs(rise) <= 1e-12 * this.bound(x, ray);
  }
}
