// The steps of the simplex method. solver/vertex.ts and solver/simplex.ts say what the arrays hold.
import {
  type Doubles,
  type f64,
  flag,
  type Ints,
  type i32,
  type OutDoubles,
  type OutInts,
} from "./portable.js";
import { addScaled, dot, multiplyRows } from "./vector.js";

/** Makes edge k raise by one the row that the edges raise by `rise`, and every other edge leave it alone. */
function eliminate(edges: OutDoubles, p: i32, k: i32, rise: Doubles): void {
  const pivot = rise[k];
  for (let c = 0; c < p; c++) edges[k * p + c] /= pivot;
  for (let j = 0; j < p; j++) if (j !== k) addScaled(-rise[j], edges, k * p, edges, j * p, p);
}

/** Puts the row x in the place of condition k, and brings the edges' lengths along. `work` is 3 p of scratch. */
export function exchangeEdge(
  edges: OutDoubles,
  length: OutDoubles,
  gram: Doubles,
  p: i32,
  k: i32,
  x: Doubles,
  work: OutDoubles,
): void {
  multiplyRows(edges, p, p, x, 0, work, 0);
  multiplyRows(gram, p, p, edges, k * p, work, p);
  multiplyRows(edges, p, p, work, p, work, 2 * p);
  const own = work[2 * p + k];
  for (let j = 0; j < p; j++) {
    const share = work[j] / work[k];
    // The update cancels badly when an edge shrinks a lot; a floor keeps the length positive.
    length[j] = Math.max(length[j] + share * (share * own - 2 * work[2 * p + j]), 1e-12 * length[j]);
  }
  length[k] = Math.abs(own) / (work[k] * work[k]);
  eliminate(edges, p, k, work);
}

/** Puts the row x in the place of the free condition whose edge raises it most. Returns that, or -1 if none does. */
export function placeRow(edges: OutDoubles, point: Ints, p: i32, x: Doubles, work: OutDoubles): i32 {
  multiplyRows(edges, p, p, x, 0, work, 0);
  let k = -1;
  let most: f64 = 0;
  for (let j = 0; j < p; j++) {
    if (point[j] >= 0 || !(Math.abs(work[j]) > most)) continue;
    k = j;
    most = Math.abs(work[j]);
  }
  if (k >= 0) eliminate(edges, p, k, work);
  return k;
}

export function measureEdges(
  edges: Doubles,
  gram: Doubles,
  p: i32,
  work: OutDoubles,
  length: OutDoubles,
): void {
  for (let j = 0; j < p; j++) {
    multiplyRows(gram, p, p, edges, j * p, work, 0);
    length[j] = Math.max(dot(edges, j * p, work, 0, p), 1e-300);
  }
}

/** The edge along which the loss falls fastest, by more than `slack` times its length; else a free one; else -1. */
export function steepestEdge(
  edges: Doubles,
  length: Doubles,
  point: Ints,
  p: i32,
  pull: Doubles,
  weight: Doubles,
  tau: f64,
  slack: f64,
  work: OutDoubles,
): i32 {
  multiplyRows(edges, p, p, pull, 0, work, 0);
  let steepest = -1;
  let best: f64 = -1;
  for (let j = 0; j < p; j++) {
    const w: f64 = point[j] < 0 ? 0 : weight[point[j]];
    const fall = Math.abs(work[j] - w * (0.5 - tau)) - 0.5 * w;
    const size = Math.sqrt(length[j]);
    if ((point[j] < 0 || fall > 1e-11 * w + slack * size) && fall > best * size) {
      best = fall / size;
      steepest = j;
    }
  }
  return steepest;
}

/** Writes each point's w (tau - [it is below]), and 0 for one on the surface. */
export function pointForces(side: Ints, weight: Doubles, count: i32, tau: f64, out: OutDoubles): void {
  for (let i = 0; i < count; i++) out[i] = weight[i] * (side[i] * side[i]) * (tau - flag(side[i] < 0));
}

/** Sets to zero the values whose size is at most `limit`. */
export function dropSmall(values: OutDoubles, count: i32, limit: f64): void {
  for (let i = 0; i < count; i++) if (Math.abs(values[i]) <= limit) values[i] = 0;
}

/** Restores the order of a binary heap of points, earliest first, below position `from`. */
function sink(point: OutInts, time: OutDoubles, size: i32, from: i32): void {
  const moved = point[from];
  const when = time[from];
  time[size] = Infinity;
  let at = from;
  for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
    child += flag(time[child + 1] < time[child]);
    if (!(time[child] < when)) break;
    point[at] = point[child];
    time[at] = time[child];
    at = child;
  }
  point[at] = moved;
  time[at] = when;
}

/**
 * The surface rises by `sign` times `rise`, and the loss by `slope` at first. Each point that it meets makes the
 * slope steeper. Lists in `passed` the points met until the slope reaches `flat`, and then -1 if it never does.
 * `point` and `time` are scratch. All three are one longer than `count`. Returns the length of the list.
 */
export function passPoints(
  side: Ints,
  weight: Doubles,
  residual: Doubles,
  rise: Doubles,
  count: i32,
  sign: i32,
  slope: f64,
  flat: f64,
  point: OutInts,
  time: OutDoubles,
  passed: OutInts,
): i32 {
  let size = 0;
  for (let i = 0; i < count; i++) {
    point[size] = i;
    size += flag(rise[i] * (side[i] * sign) > 0);
  }
  for (let k = 0; k < size; k++) time[k] = (residual[point[k]] * sign) / rise[point[k]];
  for (let k = (size >> 1) - 1; k >= 0; k--) sink(point, time, size, k);

  let listed = 0;
  for (let reached = slope; size > 0; ) {
    const i = point[0];
    passed[listed++] = i;
    reached += weight[i] * Math.abs(rise[i]);
    if (reached >= flat) return listed;
    size--;
    point[0] = point[size];
    time[0] = time[size];
    sink(point, time, size, 0);
  }
  passed[listed] = -1;
  return listed + 1;
}
