import { addScaled } from "../design/vector.js";
import { firstNotBelow } from "../response/search.js";
import type { Problem } from "./problem.js";

/** The descent is corrected row by row while fewer than this share of the rows change. */
const FEW = 1 / 16;
/** Added to a neighbour, where a branch would often be guessed wrongly, to make an infinity of one that is absent. */
const BEYOND: Float64Array = Float64Array.of(0, Number.POSITIVE_INFINITY);

function runningWeights({ design, offsets }: Problem, weights: Float64Array): Float64Array {
  const running = new Float64Array(offsets[design.rows] + design.rows);
  for (let row = 0; row < design.rows; row++) {
    const end = offsets[row + 1];
    let total = 0;
    for (let i = offsets[row]; i < end; i++) {
      total += weights[i];
      running[i + row + 1] = total;
    }
  }
  return running;
}

/**
 * Where a surface lies among each row's sorted values. Moving the surface reads the values of a row only when
 * it passes one of them, and the slope of the loss follows from the rows alone.
 */
export class Cursor {
  readonly problem: Problem;
  /** The surface. */
  readonly fitted: Float64Array;
  /** The position of each row's first value that is not below the surface. */
  readonly position: Int32Array;
  /** The values on either side, or an infinity: lower < fitted <= upper. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Each row's sum of w (tau - [y < fitted]). */
  readonly force: Float64Array;
  /** X' force: the direction in which the loss falls. */
  readonly descent: Float64Array;
  /** With weights: at i + row, the weight of the row's values before position i. */
  private readonly running: Float64Array | undefined;
  private readonly moved: Int32Array;
  private readonly line: Float64Array;
  private tau: number = Number.NaN;

  constructor(problem: Problem) {
    const { rows, columns } = problem.design;
    this.problem = problem;
    this.fitted = new Float64Array(rows);
    this.position = new Int32Array(rows);
    this.lower = new Float64Array(rows);
    this.upper = new Float64Array(rows);
    this.force = new Float64Array(rows);
    this.descent = new Float64Array(columns);
    this.running = problem.weights && runningWeights(problem, problem.weights);
    this.moved = new Int32Array(rows + 1);
    this.line = new Float64Array(columns);
  }

  /** Moves to the surface of `coefficients`, as a fit of the level `tau`. */
  moveTo(coefficients: Float64Array, tau: number): void {
    this.problem.design.multiply(coefficients, this.fitted);
    this.follow(tau);
  }

  /** Brings the rest up to date with `fitted`. */
  follow(tau: number): void {
    const { fitted, force, descent, moved } = this;
    const { design } = this.problem;
    const count = tau === this.tau ? this.listMoved(fitted, moved) : this.listAll();
    this.tau = tau;
    if (count >= FEW * fitted.length) {
      this.locate(0, count);
      design.transposeMultiply(force, descent);
      return;
    }
    for (let k = 0; k < count; k++) this.correct(k);
  }

  private correct(k: number): void {
    const { force, line } = this;
    const row = this.moved[k];
    const before = force[row];
    this.locate(k, k + 1);
    this.problem.design.row(row, line);
    addScaled(force[row] - before, line, 0, this.descent, 0, line.length);
  }

  private listAll(): number {
    const { moved, fitted } = this;
    const { length } = fitted;
    for (let row = 0; row < length; row++) moved[row] = row;
    return length;
  }

  /** Lists the rows in which `surface` lies beyond a value that the cursor's does not, and returns how many. */
  listMoved(surface: Float64Array, out: Int32Array): number {
    const { lower, upper } = this;
    let count = 0;
    for (let row = 0; row < surface.length; row++) {
      const level = surface[row];
      out[count] = row;
      count = (count + +(level <= lower[row]) + +(level > upper[row])) | 0;
    }
    return count;
  }

  /** Lists the rows that have a value within `reach` of the surface, and returns how many. */
  listNear(reach: number, out: Int32Array): number {
    const { fitted, lower, upper } = this;
    let count = 0;
    for (let row = 0; row < fitted.length; row++) {
      const level = fitted[row];
      if (lower[row] >= level - reach || upper[row] <= level + reach) out[count++] = row;
    }
    return count;
  }

  private locate(first: number, last: number): void {
    const { fitted, position, lower, upper, force, running, moved, tau } = this;
    const { offsets, values } = this.problem;
    const final = values.length - 1;
    for (let k = first; k < last; k++) {
      const row = moved[k];
      const start = offsets[row];
      const end = offsets[row + 1];
      const at = firstNotBelow(values, start, end, fitted[row]);
      position[row] = at;
      force[row] = running
        ? tau * running[end + row] - running[at + row]
        : tau * (end - start) - (at - start);
      lower[row] = values[at - +(at > 0)] - BEYOND[+(at === start)];
      upper[row] = values[at - +(at > final)] + BEYOND[+(at === end)];
    }
  }

  /** The weight of the row's values from position `from` to `to` - 1. */
  weightBetween(row: number, from: number, to: number): number {
    const { running } = this;
    return running ? running[to + row] - running[from + row] : to - from;
  }
}
