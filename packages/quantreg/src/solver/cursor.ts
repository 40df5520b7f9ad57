import { kernels } from "../kernels/kernels.js";
import { doubles, ints, resident } from "../kernels/workspace.js";
import type { Problem } from "./problem.js";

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
  /** Each row's sum of w (tau - [y < fitted]). */
  readonly force: Float64Array;
  /** X' force, plus any tilt: the direction in which the loss falls. */
  readonly descent: Float64Array;
  /** The rows that `listMoved` or `listNear` found. */
  readonly listed: Int32Array;
  /** The values on either side, or an infinity: lower < fitted <= upper. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  /** With weights: at i + row, the weight of the row's values before position i. */
  private readonly running: Float64Array;
  private readonly beyond: Float64Array = resident(Float64Array.of(0, Infinity));
  private tau: number = Number.NaN;

  constructor(problem: Problem) {
    const { design, offsets, values, weights, weighted } = problem;
    const { rows, columns } = design;
    this.problem = problem;
    this.fitted = doubles(rows);
    this.position = ints(rows);
    this.position.set(offsets.subarray(0, rows));
    this.force = doubles(rows);
    this.descent = doubles(columns);
    this.listed = ints(rows + 1);
    this.lower = doubles(rows).fill(-Infinity);
    this.upper = doubles(rows).fill(Infinity);
    this.running = doubles(weighted ? values.length + rows : 0);
    if (weighted) kernels.runWeights(offsets, weights, rows, this.running);
  }

  /** Moves to the surface of `coefficients`, as a fit of the level `tau`. */
  moveTo(coefficients: Float64Array, tau: number): void {
    const { design, tilt } = this.problem;
    design.multiply(coefficients, this.fitted);
    this.locate(tau);
    design.transposeMultiply(this.force, this.descent);
    if (tilt) kernels.addScaled(1, tilt, 0, this.descent, 0, design.columns);
  }

  /** Brings all but `descent` up to date with `fitted`. */
  locate(tau: number): void {
    const { fitted, listed, running, beyond, position, lower, upper, force } = this;
    const { offsets, values, weighted } = this.problem;
    const count =
      tau === this.tau ? this.listMoved(fitted) : kernels.listFilled(offsets, fitted.length, listed);
    this.tau = tau;
    kernels.locate(
      offsets,
      values,
      running,
      weighted,
      values.length,
      listed,
      count,
      fitted,
      tau,
      beyond,
      position,
      lower,
      upper,
      force,
    );
  }

  /** Lists the rows in which `surface` lies beyond a value that the cursor's does not, and returns how many. */
  listMoved(surface: Float64Array): number {
    return kernels.listMoved(surface, this.lower, this.upper, surface.length, this.listed);
  }

  /** Lists the rows that have a value within `reach` of the surface, and returns how many. */
  listNear(reach: number): number {
    return kernels.listNear(this.fitted, this.lower, this.upper, this.fitted.length, reach, this.listed);
  }

  /** The number of values within `reach` of the surface. Equal values of a row count once. */
  countWithin(reach: number): number {
    const { offsets, values } = this.problem;
    return kernels.countWithin(
      offsets,
      values,
      this.listed,
      this.listNear(reach),
      this.fitted,
      this.position,
      reach,
    );
  }

  /** Writes the weight within `reach` of the surface for one row in every `stride`. Returns the number of values. */
  weighBox(reach: number, stride: number, out: Float64Array): number {
    const { offsets, values, weighted } = this.problem;
    const { fitted, running } = this;
    return kernels.weighBox(
      offsets,
      values,
      running,
      weighted,
      fitted,
      fitted.length,
      reach,
      stride,
      out.fill(0),
    );
  }
}
