// Passes over every value of a long series, whose years are cut into bins at `starts`. A cell is one bin of one year, in all the
// runs that lie end to end. A missing value is NaN.
import {
  type Doubles,
  type f64,
  type Ints,
  type i32,
  isMissing,
  type OutDoubles,
  whole,
} from "./portable.js";

/** Adds each cell's number of values to `counts`, and their sum, or with `magnitudes` that of their sizes, to `sums`. */
export function sumInCells(
  values: Doubles,
  length: i32,
  starts: Ints,
  bins: i32,
  cells: i32,
  magnitudes: i32,
  counts: OutDoubles,
  sums: OutDoubles,
): void {
  for (let first = 0, cell = 0; first < length; first += starts[bins]) {
    for (let bin = 0; bin < bins; bin++, cell++) {
      let count = 0;
      let sum: f64 = 0;
      for (let i = first + starts[bin], end = first + starts[bin + 1]; i < end; i++) {
        const value = values[i];
        if (isMissing(value)) continue;
        count++;
        sum += magnitudes === 1 ? Math.abs(value) : value;
      }
      counts[cell] += count;
      sums[cell] += sum;
    }
    if (cell === cells) cell = 0;
  }
}

/** Splits each value's mass between the two beside it of `points` even points, which start at `least`. */
export function depositValues(
  values: Doubles,
  length: i32,
  least: f64,
  pointsAUnit: f64,
  points: i32,
  masses: OutDoubles,
): void {
  for (let i = 0; i < length; i++) {
    if (isMissing(values[i])) continue;
    const position = positionAmong((values[i] - least) * pointsAUnit, points);
    const point = whole(position);
    masses[point] += point + 1 - position;
    masses[point + 1] += position - point;
  }
}

function positionAmong(position: f64, points: i32): f64 {
  return position < 0 ? 0 : position < points - 1 ? position : points - 1.000001;
}

/** Sums six functions of the values in each cell. `table` has a row of the six for each point, and `sums` all the cells of each in turn. */
export function sumSixInCells(
  values: Doubles,
  length: i32,
  starts: Ints,
  bins: i32,
  cells: i32,
  least: f64,
  pointsAUnit: f64,
  points: i32,
  table: Doubles,
  counts: OutDoubles,
  sums: OutDoubles,
): void {
  for (let first = 0, cell = 0; first < length; first += starts[bins]) {
    for (let bin = 0; bin < bins; bin++, cell++) {
      let count = 0;
      let s0: f64 = 0;
      let s1: f64 = 0;
      let s2: f64 = 0;
      let s3: f64 = 0;
      let s4: f64 = 0;
      let s5: f64 = 0;
      for (let i = first + starts[bin], end = first + starts[bin + 1]; i < end; i++) {
        if (isMissing(values[i])) continue;
        const position = positionAmong((values[i] - least) * pointsAUnit, points);
        const point = whole(position);
        const fraction = position - point;
        const at = point * 6;
        count++;
        s0 += table[at] + fraction * (table[at + 6] - table[at]);
        s1 += table[at + 1] + fraction * (table[at + 7] - table[at + 1]);
        s2 += table[at + 2] + fraction * (table[at + 8] - table[at + 2]);
        s3 += table[at + 3] + fraction * (table[at + 9] - table[at + 3]);
        s4 += table[at + 4] + fraction * (table[at + 10] - table[at + 4]);
        s5 += table[at + 5] + fraction * (table[at + 11] - table[at + 5]);
      }
      counts[cell] += count;
      sums[cell] += s0;
      sums[cells + cell] += s1;
      sums[2 * cells + cell] += s2;
      sums[3 * cells + cell] += s3;
      sums[4 * cells + cell] += s4;
      sums[5 * cells + cell] += s5;
    }
    if (cell === cells) cell = 0;
  }
}
