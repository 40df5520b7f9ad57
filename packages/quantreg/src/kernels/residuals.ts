// A vertex's coefficients and residuals, from scratch. solver/simplex.ts says what the arrays hold.
import {
  type Doubles,
  type f64,
  flag,
  type Ints,
  type i32,
  type OutDoubles,
  type OutInts,
} from "./portable.js";
import { addScaled, dot } from "./vector.js";

/** The rounding error allowed in a residual, as a share of the terms that make it: 16 units in the last place. */
const ROUNDING: f64 = 3.552713678800501e-15;

/** A bound on the terms of b times the row of `data` at `from`, which the scale of no column changes. */
export function boundTerms(data: Doubles, from: i32, b: Doubles, columnSize: Doubles, p: i32): f64 {
  let rowSize: f64 = 0;
  let fitSize: f64 = 0;
  for (let j = 0; j < p; j++) {
    rowSize += Math.abs(data[from + j]) / columnSize[j];
    fitSize += Math.abs(b[j]) * columnSize[j];
  }
  return rowSize * fitSize;
}

function sumTerms(data: Doubles, from: i32, b: Doubles, p: i32): f64 {
  let sum: f64 = 0;
  for (let j = 0; j < p; j++) sum += Math.abs(data[from + j] * b[j]);
  return sum;
}

/** Whether rounding, in a point's own fit or carried to it from the vertex's points, explains `distance`. */
function isTied(
  distance: f64,
  data: Doubles,
  from: i32,
  at: Ints,
  p: i32,
  point: Ints,
  edges: Doubles,
  columnSize: Doubles,
  b: Doubles,
): i32 {
  let error = sumTerms(data, from, b, p) + 1e-3 * boundTerms(data, from, b, columnSize, p);
  if (distance <= ROUNDING * error) return 1;
  if (distance > 1e6 * ROUNDING * error) return 0;
  for (let j = 0; j < p; j++) {
    if (point[j] >= 0)
      error += Math.abs(dot(edges, j * p, data, from, p)) * sumTerms(data, at[point[j]] * p, b, p);
  }
  return flag(distance <= ROUNDING * error);
}

/** Passes the surface b through the vertex's points, twice, as iterative refinement. */
export function fitVertex(
  data: Doubles,
  at: Ints,
  value: Doubles,
  p: i32,
  point: Ints,
  edges: Doubles,
  b: OutDoubles,
  work: OutDoubles,
): void {
  // From zero where no condition is free, so that a fit which is zero comes out exact.
  let free = 0;
  for (let j = 0; j < p; j++) free += flag(point[j] < 0);
  if (free === 0) for (let j = 0; j < p; j++) b[j] = 0;
  for (let pass = 0; pass < 2; pass++) {
    for (let j = 0; j < p; j++) work[j] = 0;
    for (let j = 0; j < p; j++) {
      const i = point[j];
      if (i >= 0) addScaled(value[i] - dot(data, at[i] * p, b, 0, p), edges, j * p, work, 0, p);
    }
    addScaled(1, work, 0, b, 0, p);
  }
}

/** Points on the wrong side by more than rounding change sides. Returns the least such distance, or 0. */
export function measureResiduals(
  data: Doubles,
  at: Ints,
  value: Doubles,
  count: i32,
  p: i32,
  point: Ints,
  edges: Doubles,
  columnSize: Doubles,
  b: Doubles,
  side: OutInts,
  residual: OutDoubles,
): f64 {
  let least: f64 = 0;
  for (let i = 0; i < count; i++) {
    residual[i] = side[i] === 0 ? 0 : value[i] - dot(data, at[i] * p, b, 0, p);
    const wrong = -residual[i] * side[i];
    if (wrong > 0 && !isTied(wrong, data, at[i] * p, at, p, point, edges, columnSize, b)) {
      side[i] = -side[i];
      if (least === 0 || wrong < least) least = wrong;
    }
  }
  return least;
}

/** Adds `sign` times w x (tau - [it is below]) to `pull`, for the points off the surface from `first` to `count` - 1. */
export function addPull(
  data: Doubles,
  at: Ints,
  weight: Doubles,
  side: Ints,
  first: i32,
  count: i32,
  p: i32,
  tau: f64,
  sign: f64,
  pull: OutDoubles,
): void {
  for (let i = first; i < count; i++) {
    if (side[i] !== 0) addScaled(sign * weight[i] * (tau - flag(side[i] < 0)), data, at[i] * p, pull, 0, p);
  }
}

/** Moves every point off the surface further to its own side, each by another amount near `size`. */
export function nudge(side: Ints, count: i32, size: f64, residual: OutDoubles): void {
  // Lehmer's generator, which is exact in doubles.
  let state: f64 = 1234567;
  for (let i = 0; i < count; i++) {
    state = state * 48271 - Math.floor((state * 48271) / 2147483647) * 2147483647;
    const share = 0.5 + state / 2147483647;
    residual[i] = (Math.abs(residual[i]) * (1 + 1e-12 * share) + size * share) * side[i];
  }
}
