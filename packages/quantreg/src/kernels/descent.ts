// The steps of the simplex method. solver/simplex.ts says what the arrays hold.
import { exchangeEdge, steepestEdge } from "./edges.js";
import {
  type Doubles,
  type f64,
  flag,
  type Ints,
  type i32,
  type OutDoubles,
  type OutInts,
} from "./portable.js";
import { boundTerms } from "./residuals.js";
import { addScaled, copy, dot, multiplyRows } from "./vector.js";

/** Restores the order of a binary heap of points, earliest first, below position `from`. */
function sink(heap: OutInts, time: OutDoubles, size: i32, from: i32): void {
  const moved = heap[from];
  const when = time[from];
  time[size] = Infinity;
  let parent = from;
  for (let child = 2 * parent + 1; child < size; child = 2 * parent + 1) {
    child += flag(time[child + 1] < time[child]);
    if (!(time[child] < when)) break;
    heap[parent] = heap[child];
    time[parent] = time[child];
    parent = child;
  }
  heap[parent] = moved;
  time[parent] = when;
}

/** Makes a heap of the points that the surface approaches as each row rises by `rise`. Returns their number. */
function heapApproached(
  at: Ints,
  side: Ints,
  residual: Doubles,
  count: i32,
  rise: Doubles,
  heap: OutInts,
  time: OutDoubles,
): i32 {
  let size = 0;
  for (let i = 0; i < count; i++) {
    heap[size] = i;
    size += flag(rise[at[i]] * side[i] > 0);
  }
  for (let k = 0; k < size; k++) time[k] = residual[heap[k]] / rise[at[heap[k]]];
  for (let k = (size >> 1) - 1; k >= 0; k--) sink(heap, time, size, k);
  return size;
}

/**
 * Takes up to `steps` steps, each to the lowest vertex along the steepest edge. Returns 0 if the loss falls for
 * ever along one, which is left in `ray`, and else 1.
 */
export function descend(
  data: Doubles,
  rows: i32,
  p: i32,
  at: Ints,
  weight: Doubles,
  count: i32,
  gram: Doubles,
  columnSize: Doubles,
  tau: f64,
  slack: f64,
  steps: i32,
  point: OutInts,
  edges: OutDoubles,
  length: OutDoubles,
  b: OutDoubles,
  pull: OutDoubles,
  side: OutInts,
  residual: OutDoubles,
  ray: OutDoubles,
  rise: OutDoubles,
  heap: OutInts,
  time: OutDoubles,
  work: OutDoubles,
): i32 {
  for (let step = 0; step < steps; step++) {
    // The edge, turned the way that the loss falls, and the slope along it.
    const edge = steepestEdge(edges, length, point, p, pull, weight, tau, slack, work);
    if (edge < 0) break;
    const leaving = point[edge];
    const w: f64 = leaving < 0 ? 0 : weight[leaving];
    const rises = dot(pull, 0, edges, edge * p, p) >= w * (0.5 - tau);
    copy(edges, edge * p, ray, 0, p);
    if (!rises) for (let c = 0; c < p; c++) ray[c] = -ray[c];
    let slope = w * (rises ? 1 - tau : tau) - dot(pull, 0, ray, 0, p);
    const flat = -slack * Math.sqrt(length[edge]);
    multiplyRows(data, rows, p, ray, 0, rise, 0);

    // Pass points, which change sides, until one makes the loss rise. A rise that is only rounding fixes no vertex.
    let entering = -1;
    for (let size = heapApproached(at, side, residual, count, rise, heap, time); size > 0;) {
      const i = heap[0];
      const speed = Math.abs(rise[at[i]]);
      slope += weight[i] * speed;
      if (slope >= flat && speed > 1e-12 * boundTerms(data, at[i] * p, ray, columnSize, p)) {
        entering = i;
        break;
      }
      addScaled(-weight[i] * side[i], data, at[i] * p, pull, 0, p);
      side[i] = -side[i];
      size--;
      heap[0] = heap[size];
      time[0] = time[size];
      sink(heap, time, size, 0);
    }
    if (entering < 0) return 0;

    // Move there, and exchange the two points.
    const distance = residual[entering] / rise[at[entering]];
    for (let i = 0; i < count; i++) residual[i] -= distance * rise[at[i]];
    addScaled(distance, ray, 0, b, 0, p);
    addScaled(-weight[entering] * (tau - flag(side[entering] < 0)), data, at[entering] * p, pull, 0, p);
    side[entering] = 0;
    residual[entering] = 0;
    exchangeEdge(edges, length, gram, p, edge, data, at[entering] * p, work);
    point[edge] = entering;
    if (leaving >= 0) {
      addScaled(w * (tau - flag(rises)), data, at[leaving] * p, pull, 0, p);
      side[leaving] = rises ? -1 : 1;
      residual[leaving] = rises ? -distance : distance;
    }
  }
  return 1;
}
