// Check losses of a grouped response. solver/losses.ts has the formula behind the last three functions.
import { type Doubles, type f64, flag, type Ints, type i32, type OutDoubles } from "./portable.js";

/** The weighted check loss of a fit, value by value. */
export function sumLoss(
  offsets: Ints,
  values: Doubles,
  weights: Doubles,
  weighted: i32,
  fitted: Doubles,
  rows: i32,
  tau: f64,
): f64 {
  let loss: f64 = 0;
  for (let row = 0; row < rows; row++) {
    const end = offsets[row + 1];
    for (let i = offsets[row]; i < end; i++) {
      const residual = values[i] - fitted[row];
      const term = residual * (tau - flag(residual < 0));
      loss += weighted ? weights[i] * term : term;
    }
  }
  return loss;
}

/** Writes each row's middle value to `out`, and returns the most values that a row has. */
export function findMiddles(offsets: Ints, values: Doubles, rows: i32, out: OutDoubles): i32 {
  let longest = 0;
  for (let row = 0; row < rows; row++) {
    const size = offsets[row + 1] - offsets[row];
    if (size > 0) out[row] = values[offsets[row] + (size >> 1)];
    if (size > longest) longest = size;
  }
  return longest;
}

export function sumWork(force: Doubles, fitted: Doubles, middle: Doubles, rows: i32): f64 {
  let sum: f64 = 0;
  for (let row = 0; row < rows; row++) sum += force[row] * (fitted[row] - middle[row]);
  return sum;
}

/** Adds each level's sums to its loss. `running` is scratch, one longer than the longest row and starting at 0. */
export function addSums(
  offsets: Ints,
  values: Doubles,
  weights: Doubles,
  weighted: i32,
  middle: Doubles,
  rows: i32,
  taus: Doubles,
  levels: i32,
  positions: Ints,
  running: OutDoubles,
  loss: OutDoubles,
): void {
  for (let row = 0; row < rows; row++) {
    const start = offsets[row];
    const size = offsets[row + 1] - start;
    if (size === 0) continue;
    const centre = middle[row];
    let sum: f64 = 0;
    for (let i = 0; i < size; i++) {
      const offset = values[(start + i) | 0] - centre;
      sum += weighted ? weights[(start + i) | 0] * offset : offset;
      running[(i + 1) | 0] = sum;
    }
    for (let k = 0; k < levels; k++) loss[k] += taus[k] * sum - running[positions[k * rows + row] - start];
  }
}
