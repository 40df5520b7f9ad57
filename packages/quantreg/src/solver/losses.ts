import type { Cursor } from "./cursor.js";
import { checkLoss, type Problem } from "./problem.js";

/** With fewer values a row than this, summing a loss value by value is quickest. */
const MANY = 2;

/** Writes each row's middle value to `out`, and returns the most values that a row has. */
function findMiddles({ offsets, values }: Problem, out: Float64Array): number {
  let longest = 0;
  for (let row = 0; row < out.length; row++) {
    const size = offsets[row + 1] - offsets[row];
    if (size > 0) out[row] = values[offsets[row] + (size >> 1)];
    if (size > longest) longest = size;
  }
  return longest;
}

function workDone(force: Float64Array, fitted: Float64Array, middle: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < fitted.length; row++) sum += force[row] * (fitted[row] - middle[row]);
  return sum;
}

/**
 * The losses of several levels, from one pass over the values. Measured from a row's middle value m, its loss is
 *
 *     tau sum w (y - m)  -  sum over y below the fit of w (y - m)  -  force (fit - m).
 *
 * The last term is noted when a level is finished, and the others are read off the row's running sums.
 */
export class Losses {
  private readonly problem: Problem;
  private readonly middle: Float64Array | undefined;
  private readonly loss: Float64Array;
  private readonly taus: Float64Array;
  /** Each level's positions, one level after another. */
  private readonly positions: Int32Array;
  private readonly running: Float64Array;

  constructor(problem: Problem, taus: number[]) {
    const { design, offsets } = problem;
    const { rows } = design;
    const isGrouped = offsets[rows] >= MANY * rows;
    this.problem = problem;
    this.taus = Float64Array.from(taus);
    this.loss = new Float64Array(taus.length);
    this.positions = new Int32Array(isGrouped ? taus.length * rows : 0);
    this.middle = isGrouped ? new Float64Array(rows) : undefined;
    this.running = new Float64Array(this.middle ? findMiddles(problem, this.middle) + 1 : 0);
  }

  /** Notes level k, at whose fit the cursor stands. */
  note(k: number, { fitted, force, position }: Cursor): void {
    const { middle } = this;
    if (middle === undefined) {
      this.loss[k] = checkLoss(this.problem, fitted, this.taus[k]);
      return;
    }
    this.loss[k] = -workDone(force, fitted, middle);
    this.positions.set(position, k * fitted.length);
  }

  settle(): number[] {
    if (this.middle) this.addSums(this.middle);
    return Array.from(this.loss, (value) => Math.max(value, 0));
  }

  private addSums(middle: Float64Array): void {
    const { loss, taus, positions, running } = this;
    const { offsets, values, weights } = this.problem;
    for (let row = 0; row < middle.length; row++) {
      const start = offsets[row];
      const size = offsets[row + 1] - start;
      const centre = middle[row];
      let sum = 0;
      for (let i = 0; i < size; i++) {
        const offset = values[(start + i) | 0] - centre;
        sum += weights === undefined ? offset : weights[(start + i) | 0] * offset;
        running[(i + 1) | 0] = sum;
      }
      for (let k = 0, at = row; k < taus.length; k++, at += middle.length) {
        loss[k] += taus[k] * sum - running[positions[at] - start];
      }
    }
  }
}
