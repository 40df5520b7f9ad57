// Products of a sparse matrix M, whose row i owns the entries from offsets[i] to offsets[i + 1] - 1.
// sparse/cholesky.ts says what the other arrays hold.
import type { Doubles, f64, Ints, i32, OutDoubles } from "./portable.js";

/** out = M b. */
export function multiplySparse(
  offsets: Ints,
  indices: Ints,
  values: Doubles,
  rows: i32,
  b: Doubles,
  out: OutDoubles,
): void {
  let k = 0;
  for (let i = 0; i < rows; i++) {
    const end = offsets[i + 1];
    let sum: f64 = 0;
    for (; k < end; k++) sum += values[k] * b[indices[k]];
    out[i] = sum;
  }
}

/** Adds M' v to `out`. */
export function addSparseRows(
  offsets: Ints,
  indices: Ints,
  values: Doubles,
  rows: i32,
  v: Doubles,
  out: OutDoubles,
): void {
  let k = 0;
  for (let i = 0; i < rows; i++) {
    const end = offsets[i + 1];
    const factor = v[i];
    for (; k < end; k++) out[indices[k]] += factor * values[k];
  }
}

/** Adds `sign` times a column of M' diag(w) M, from the diagonal down. Its entries are those from `first` to `last` - 1. */
function addSparseColumn(
  offsets: Ints,
  indices: Ints,
  values: Doubles,
  row: Ints,
  place: Ints,
  first: i32,
  last: i32,
  w: Doubles,
  sign: f64,
  out: OutDoubles,
): void {
  for (let at = first; at < last; at++) {
    const factor = sign * w[row[at]] * values[place[at]];
    if (factor === 0) continue;
    const end = offsets[row[at] + 1];
    for (let k = place[at]; k < end; k++) out[indices[k]] += factor * values[k];
  }
}

/** Eliminates the leading columns. The first six arrays are the design's, and the next six the factor's. */
export function eliminateLeading(
  offsets: Ints,
  indices: Ints,
  values: Doubles,
  starts: Ints,
  row: Ints,
  place: Ints,
  lowerOffsets: Ints,
  lowerIndices: Ints,
  lowerValues: OutDoubles,
  lowerStarts: Ints,
  lowerRow: Ints,
  lowerPlace: Ints,
  leading: i32,
  w: Doubles,
  lost: f64,
  diagonal: OutDoubles,
  inverse: OutDoubles,
  work: OutDoubles,
): void {
  for (let j = 0; j < leading; j++) {
    addSparseColumn(offsets, indices, values, row, place, starts[j], starts[j + 1], w, 1, work);
    diagonal[j] = work[j];
    const first = lowerStarts[j];
    addSparseColumn(
      lowerOffsets,
      lowerIndices,
      lowerValues,
      lowerRow,
      lowerPlace,
      first,
      lowerStarts[j + 1],
      inverse,
      -1,
      work,
    );
    inverse[j] = work[j] > lost * diagonal[j] ? 1 / work[j] : 0;
    work[j] = 0;
    for (let k = lowerOffsets[j]; k < lowerOffsets[j + 1]; k++) {
      lowerValues[k] = work[lowerIndices[k]];
      work[lowerIndices[k]] = 0;
    }
  }
}

/** Adds `sign` times the lower triangle of M' diag(w) M, from column `leading` on. In row i, those begin at split[i]. */
export function addSparseBlock(
  offsets: Ints,
  indices: Ints,
  values: Doubles,
  split: Ints,
  rows: i32,
  leading: i32,
  w: Doubles,
  sign: f64,
  size: i32,
  out: OutDoubles,
): void {
  for (let i = 0; i < rows; i++) {
    const weight = sign * w[i];
    if (weight === 0) continue;
    const first = split[i];
    const end = offsets[i + 1];
    // Two lines of the block at a time, to share the loads.
    let k = first;
    for (; k + 1 < end; k += 2) {
      const factor = weight * values[k];
      const nextFactor = weight * values[k + 1];
      const line = ((indices[k] - leading) * size - leading) | 0;
      const nextLine = ((indices[k + 1] - leading) * size - leading) | 0;
      for (let l = first; l <= k; l++) {
        const column = indices[l];
        const value = values[l];
        out[(line + column) | 0] += factor * value;
        out[(nextLine + column) | 0] += nextFactor * value;
      }
      out[(nextLine + indices[k + 1]) | 0] += nextFactor * values[k + 1];
    }
    if (k === end) continue;
    const lastFactor = weight * values[k];
    const lastLine = ((indices[k] - leading) * size - leading) | 0;
    for (let l = first; l <= k; l++) out[(lastLine + indices[l]) | 0] += lastFactor * values[l];
  }
}
