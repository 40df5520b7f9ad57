// Taking values into a band. solver/band.ts says what the arrays hold.
import type { Doubles, f64, Ints, i32, OutDoubles, OutInts } from "./portable.js";

/** Keeps, of the `count` listed rows, those in which `surface` lies beyond a folded value. Returns how many. */
export function listBreached(
  offsets: Ints,
  values: Doubles,
  from: Ints,
  to: Ints,
  surface: Doubles,
  listed: OutInts,
  count: i32,
): i32 {
  let breached = 0;
  for (let k = 0; k < count; k++) {
    const row = listed[k];
    const sank = from[row] > offsets[row] && surface[row] < values[from[row] - 1];
    if (sank || (to[row] < offsets[row + 1] && surface[row] > values[to[row]])) listed[breached++] = row;
  }
  return breached;
}

/**
 * Makes points of the values that lie within `reach` of the stretch from `fitted` to `surface` in the listed rows.
 * Equal values of a row become one. Stops at `capacity` points, and returns their number; another call goes on.
 */
export function keepValues(
  offsets: Ints,
  values: Doubles,
  weights: Doubles,
  weighted: i32,
  listed: Ints,
  count: i32,
  fitted: Doubles,
  surface: Doubles,
  reach: f64,
  from: OutInts,
  to: OutInts,
  row: OutInts,
  value: OutDoubles,
  weight: OutDoubles,
  side: OutInts,
  points: i32,
  capacity: i32,
): i32 {
  let size = points;
  for (let k = 0; k < count; k++) {
    const r = listed[k];
    const bottom = Math.min(fitted[r], surface[r]) - reach;
    const top = Math.max(fitted[r], surface[r]) + reach;
    while (size < capacity) {
      let first = from[r];
      let last = to[r];
      if (first > offsets[r] && values[first - 1] >= bottom) {
        last = first;
        while (first > offsets[r] && values[first - 1] === values[last - 1]) first--;
        from[r] = first;
        side[size] = -1;
      } else if (last < offsets[r + 1] && values[last] <= top) {
        first = last;
        while (last < offsets[r + 1] && values[last] === values[first]) last++;
        to[r] = last;
        side[size] = 1;
      } else {
        break;
      }
      let sum: f64 = weighted ? 0 : last - first;
      if (weighted) for (let i = first; i < last; i++) sum += weights[i];
      row[size] = r;
      value[size] = values[first];
      weight[size] = sum;
      if (sum > 0) size++;
    }
  }
  return size;
}
