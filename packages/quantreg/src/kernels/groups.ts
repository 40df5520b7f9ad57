// Passes over a grouped response: row i owns the ascending values from offsets[i] to offsets[i + 1] - 1.
// `weights` is read only where `weighted` is 1.
import { type Doubles, type f64, flag, type Ints, type i32, type OutDoubles, whole } from "./portable.js";

/** The fractional part of the golden ratio. Its multiples fill an interval evenly, and fall in with no period. */
export const GOLDEN: f64 = 0.6180339887498949;

/** The position of the first NaN or infinity, or -1. */
export function firstNotFinite(values: Doubles, length: i32): i32 {
  // Four at a time, up to the first sum that is not finite.
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const sum = values[i] + values[(i + 1) | 0] + (values[(i + 2) | 0] + values[(i + 3) | 0]);
    if (sum - sum !== 0) break;
  }
  for (; i < length; i++) if (values[i] - values[i] !== 0) return i;
  return -1;
}

/** The first row whose values are not finite and ascending, or lie beyond `length`; or -1. */
export function firstDisordered(offsets: Ints, values: Doubles, rows: i32, length: i32): i32 {
  for (let row = 0; row < rows; row++) {
    const start = offsets[row];
    const end = offsets[row + 1];
    if (end < start || end > length) return row;
    if (end === start) continue;
    let previous = values[start];
    if (previous - previous !== 0) return row;
    for (let i = start + 1; i < end; i++) {
      const value = values[i];
      if (!(value >= previous)) return row;
      previous = value;
    }
    if (previous - previous !== 0) return row;
  }
  return -1;
}

/** The number of positive weights, or -1 less the position of the first that is negative or not finite. */
export function countPositive(weights: Doubles, length: i32): i32 {
  let count = 0;
  for (let i = 0; i < length; i++) {
    const weight = weights[i];
    if (!(weight >= 0 && weight < Infinity)) return -1 - i;
    count += flag(weight > 0);
  }
  return count;
}

/** Writes each row's weight to `out`, and returns the sum. */
export function weighRows(offsets: Ints, weights: Doubles, weighted: i32, rows: i32, out: OutDoubles): f64 {
  let total: f64 = 0;
  for (let row = 0; row < rows; row++) {
    const end = offsets[row + 1];
    let weight: f64 = weighted ? 0 : end - offsets[row];
    if (weighted) for (let i = offsets[row]; i < end; i++) weight += weights[i];
    out[row] = weight;
    total += weight;
  }
  return total;
}

/** Writes, at i + row, the weight of the row's values before position i. */
export function runWeights(offsets: Ints, weights: Doubles, rows: i32, out: OutDoubles): void {
  for (let row = 0; row < rows; row++) {
    const end = offsets[row + 1];
    let total: f64 = 0;
    for (let i = offsets[row]; i < end; i++) {
      total += weights[i];
      out[i + row + 1] = total;
    }
  }
}

/** Writes each row's own quantile, held between `bottom` and `top`. A row without values gets one of another. */
export function rowQuantiles(
  offsets: Ints,
  values: Doubles,
  rows: i32,
  tau: f64,
  bottom: f64,
  top: f64,
  out: OutDoubles,
): void {
  const total = offsets[rows];
  for (let row = 0; row < rows; row++) {
    const size = offsets[row + 1] - offsets[row];
    // On average, the share (k + 1) / (size + 1) lies below the value of rank k.
    const rank = tau * (size + 1) - 1;
    const below = whole(rank);
    const at = offsets[row] + below - flag(offsets[row] === total);
    const gap = values[at + flag(below + 1 < size)] - values[at];
    let quantile = values[at] + (rank - below) * flag(rank > 0) * gap;
    if (quantile < bottom) quantile = bottom;
    if (quantile > top) quantile = top;
    out[row] = quantile;
  }
}

/** Writes the residuals of `size` values, one from each of as many equal stretches of them all. */
export function sampleResiduals(
  offsets: Ints,
  values: Doubles,
  fitted: Doubles,
  rows: i32,
  size: i32,
  out: OutDoubles,
): void {
  const total: f64 = offsets[rows];
  for (let k = 0; k < size; k++) {
    const phase = GOLDEN * k;
    const i = whole(Math.min(total - 1, ((k + phase - whole(phase)) * total) / size));
    let row = 0;
    for (let span = rows; span > 1; span -= span >> 1)
      row += (span >> 1) * flag(offsets[row + (span >> 1)] <= i);
    out[k] = values[i] - fitted[row];
  }
}
