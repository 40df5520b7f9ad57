// The edges that leave a vertex. solver/simplex.ts says what the arrays hold.
import type { Doubles, f64, Ints, i32, OutDoubles, OutInts } from "./portable.js";
import { addScaled, copy, dot, multiplyRows } from "./vector.js";

/** Makes edge k raise by one the row that the edges raise by `rise`, and every other edge leave it alone. */
function eliminate(edges: OutDoubles, p: i32, k: i32, rise: Doubles): void {
  const pivot = rise[k];
  for (let c = 0; c < p; c++) edges[k * p + c] /= pivot;
  for (let j = 0; j < p; j++) if (j !== k) addScaled(-rise[j], edges, k * p, edges, j * p, p);
}

/** Puts the row of `data` that starts at `from` in the place of condition k. `work` is 3 p of scratch. */
export function exchangeEdge(
  edges: OutDoubles,
  length: OutDoubles,
  gram: Doubles,
  p: i32,
  k: i32,
  data: Doubles,
  from: i32,
  work: OutDoubles,
): void {
  multiplyRows(edges, p, p, data, from, work, 0);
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

/**
 * Builds the edges again from the `free` ones, which clears the rounding error of many exchanges. Each point of
 * `through` takes the free condition whose edge raises it most.
 */
export function rebuildEdges(
  free: Doubles,
  gram: Doubles,
  p: i32,
  data: Doubles,
  at: Ints,
  through: Ints,
  point: OutInts,
  side: OutInts,
  edges: OutDoubles,
  length: OutDoubles,
  work: OutDoubles,
): void {
  copy(free, 0, edges, 0, p * p);
  for (let j = 0; j < p; j++) point[j] = -1;
  for (let n = 0; n < p; n++) {
    const i = through[n];
    if (i < 0) continue;
    multiplyRows(edges, p, p, data, at[i] * p, work, 0);
    let k = -1;
    let most: f64 = 0;
    for (let j = 0; j < p; j++) {
      if (point[j] >= 0 || !(Math.abs(work[j]) > most)) continue;
      k = j;
      most = Math.abs(work[j]);
    }
    if (k < 0) {
      side[i] = 1;
    } else {
      eliminate(edges, p, k, work);
      point[k] = i;
    }
  }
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
