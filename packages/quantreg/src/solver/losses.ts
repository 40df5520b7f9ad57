import { kernels } from "../kernels/kernels.js";
import { doubles, ints, resident } from "../kernels/workspace.js";
import type { Cursor } from "./cursor.js";
import { checkLoss, type Problem } from "./problem.js";

/** With fewer values a row than this, summing a loss value by value is quickest. */
const MANY = 2;

/**
 * The losses of several levels, from one pass over the values. Measured from a row's middle value m, its loss is
 *
 *     tau sum w (y - m)  -  sum over y below the fit of w (y - m)  -  force (fit - m).
 *
 * The last term is noted when a level is finished, and the others are read off the row's running sums.
 */
export class Losses {
  private readonly problem: Problem;
  private readonly taus: Float64Array;
  private readonly loss: Float64Array;
  private readonly middle: Float64Array | undefined;
  private readonly running: Float64Array;
  /** Each level's positions, one level after another. */
  private readonly positions: Int32Array;

  constructor(problem: Problem, taus: number[]) {
    const { design, offsets, values } = problem;
    const { rows } = design;
    const isGrouped = values.length >= MANY * rows;
    this.problem = problem;
    this.taus = resident(Float64Array.from(taus));
    this.loss = doubles(taus.length);
    this.positions = ints(isGrouped ? taus.length * rows : 0);
    this.middle = isGrouped ? doubles(rows) : undefined;
    this.running = doubles(this.middle ? kernels.findMiddles(offsets, values, rows, this.middle) + 1 : 0);
  }

  /** Notes level k, at whose fit the cursor stands. */
  note(k: number, { fitted, force, position }: Cursor): void {
    if (this.middle === undefined) {
      this.loss[k] = checkLoss(this.problem, fitted, this.taus[k]);
    } else {
      this.loss[k] = -kernels.sumWork(force, fitted, this.middle, fitted.length);
      this.positions.set(position, k * fitted.length);
    }
  }

  settle(): number[] {
    const { middle, taus, positions, running, loss } = this;
    const { offsets, values, weights, weighted } = this.problem;
    if (middle) {
      kernels.addSums(
        offsets,
        values,
        weights,
        weighted,
        middle,
        middle.length,
        taus,
        taus.length,
        positions,
        running,
        loss,
      );
    }
    return Array.from(loss, (value) => Math.max(value, 0));
  }
}
