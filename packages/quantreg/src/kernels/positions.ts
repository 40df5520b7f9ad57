// Where a surface lies among each row's values. solver/cursor.ts says what the arrays hold.
import { GOLDEN } from "./groups.js";
import {
  type Doubles,
  type f64,
  flag,
  type Ints,
  type i32,
  type OutDoubles,
  type OutInts,
  whole,
} from "./portable.js";
import { firstNotBelow } from "./vector.js";

/** Finds the surface in the `count` listed rows. `beyond` is 0 and infinity: what an absent neighbour is moved by. */
export function locate(
  offsets: Ints,
  values: Doubles,
  running: Doubles,
  weighted: i32,
  total: i32,
  listed: Ints,
  count: i32,
  fitted: Doubles,
  tau: f64,
  beyond: Doubles,
  position: OutInts,
  lower: OutDoubles,
  upper: OutDoubles,
  force: OutDoubles,
): void {
  for (let k = 0; k < count; k++) {
    const row = listed[k];
    const start = offsets[row];
    const end = offsets[row + 1];
    const at = firstNotBelow(values, start, end, fitted[row]);
    position[row] = at;
    force[row] = weighted ? tau * running[end + row] - running[at + row] : tau * (end - start) - (at - start);
    lower[row] = values[at - flag(at > 0)] - beyond[flag(at === start)];
    upper[row] = values[at - flag(at === total)] + beyond[flag(at === end)];
  }
}

/** Lists the rows that have values, and returns how many. */
export function listFilled(offsets: Ints, rows: i32, out: OutInts): i32 {
  let count = 0;
  for (let row = 0; row < rows; row++) {
    out[count] = row;
    count = (count + flag(offsets[row + 1] > offsets[row])) | 0;
  }
  return count;
}

/** Lists the rows in which `surface` lies beyond `lower` or `upper`, and returns how many. */
export function listMoved(surface: Doubles, lower: Doubles, upper: Doubles, rows: i32, out: OutInts): i32 {
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const level = surface[row];
    out[count] = row;
    count = (count + (flag(level <= lower[row]) | flag(level > upper[row]))) | 0;
  }
  return count;
}

/** Lists the rows that have a value within `reach` of the surface, and returns how many. */
export function listNear(
  fitted: Doubles,
  lower: Doubles,
  upper: Doubles,
  rows: i32,
  reach: f64,
  out: OutInts,
): i32 {
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const level = fitted[row];
    if (lower[row] >= level - reach || upper[row] <= level + reach) out[count++] = row;
  }
  return count;
}

/** The number of values within `reach` of the surface in the listed rows. Equal values of a row count once. */
export function countWithin(
  offsets: Ints,
  values: Doubles,
  listed: Ints,
  count: i32,
  fitted: Doubles,
  position: Ints,
  reach: f64,
): i32 {
  let found = 0;
  for (let k = 0; k < count; k++) {
    const row = listed[k];
    const level = fitted[row];
    const at = position[row];
    for (let i = at - 1; i >= offsets[row] && values[i] >= level - reach; i--) {
      if (i === at - 1 || values[i] !== values[i + 1]) found++;
    }
    for (let i = at; i < offsets[row + 1] && values[i] <= level + reach; i++) {
      if (i === at || values[i] !== values[i - 1]) found++;
    }
  }
  return found;
}

/** Writes the weight within `reach` of the surface for one row in every `stride`. Returns the number of values. */
export function weighBox(
  offsets: Ints,
  values: Doubles,
  running: Doubles,
  weighted: i32,
  fitted: Doubles,
  rows: i32,
  reach: f64,
  stride: i32,
  out: OutDoubles,
): i32 {
  let found = 0;
  let phase: f64 = 0;
  for (let first = 0; first < rows; first += stride) {
    phase += GOLDEN;
    if (phase >= 1) phase -= 1;
    const row = first + whole(phase * stride);
    if (row >= rows) break;
    const from = firstNotBelow(values, offsets[row], offsets[row + 1], fitted[row] - reach);
    const to = firstNotBelow(values, offsets[row], offsets[row + 1], fitted[row] + reach);
    out[row] = weighted ? running[to + row] - running[from + row] : to - from;
    found += to - from;
  }
  return found;
}
