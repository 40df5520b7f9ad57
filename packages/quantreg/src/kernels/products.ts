// The products of a dense design, and of a design whose columns are products along two axes.
import { type Doubles, type f64, flag, type Ints, type i32, type OutDoubles } from "./portable.js";
import { addFour, addScaled, copy, dot, multiplyRows } from "./vector.js";

function clear(out: OutDoubles, length: i32): void {
  for (let k = 0; k < length; k++) out[k] = 0;
}

/** out[k] = a[i + k] b[j + k]. */
export function multiplyEach(a: Doubles, i: i32, b: Doubles, j: i32, out: OutDoubles, length: i32): void {
  for (let k = 0; k < length; k++) out[k] = a[i + k] * b[j + k];
}

/** Adds each row i of `data`, times v[from + i], to the p numbers of `out` at `to`. */
export function addRows(
  data: Doubles,
  rows: i32,
  p: i32,
  v: Doubles,
  from: i32,
  out: OutDoubles,
  to: i32,
): void {
  let i = 0;
  for (; i + 4 <= rows; i += 4) {
    const at = (i * p) | 0;
    const k = from + i;
    addFour(data, at, at + p, at + 2 * p, at + 3 * p, v[k], v[k + 1], v[k + 2], v[k + 3], out, to, p);
  }
  for (; i < rows; i++) addScaled(v[from + i], data, i * p, out, to, p);
}

/** The first row from `from` on whose weight is not zero, or a position past the last. */
function nextWeighted(w: Doubles, from: i32, rows: i32): i32 {
  let i = from;
  while (i < rows && w[i] === 0) i++;
  return i;
}

/** Adds the lower triangle of X' diag(w) X to `out`. Past the last row, an earlier one is read with no weight. */
export function addLowerGram(data: Doubles, rows: i32, p: i32, w: Doubles, out: OutDoubles): void {
  for (let i0 = nextWeighted(w, 0, rows); i0 < rows;) {
    const i1 = nextWeighted(w, i0 + 1, rows);
    const i2 = nextWeighted(w, i1 + 1, rows);
    const i3 = nextWeighted(w, i2 + 1, rows);
    const w0 = w[i0];
    const w1: f64 = i1 < rows ? w[i1] : 0;
    const w2: f64 = i2 < rows ? w[i2] : 0;
    const w3: f64 = i3 < rows ? w[i3] : 0;
    const at0 = (i0 * p) | 0;
    const at1 = (i1 * p * flag(i1 < rows)) | 0;
    const at2 = (i2 * p * flag(i2 < rows)) | 0;
    const at3 = (i3 * p * flag(i3 < rows)) | 0;
    for (let j = 0; j < p; j++) {
      const x0 = w0 * data[at0 + j];
      const x1 = w1 * data[at1 + j];
      addFour(data, at0, at1, at2, at3, x0, x1, w2 * data[at2 + j], w3 * data[at3 + j], out, j * p, j + 1);
    }
    i0 = nextWeighted(w, i3 + 1, rows);
  }
}

/** out[t][k] = row t of `a` times row k of `b`. Both have rows of `length`. */
export function crossRows(
  a: Doubles,
  aRows: i32,
  b: Doubles,
  bRows: i32,
  length: i32,
  out: OutDoubles,
): void {
  for (let t = 0; t < aRows; t++) multiplyRows(b, bRows, length, a, t * length, out, t * bRows);
}

/** `crossRows` of a matrix with itself, of which only half is worked out. */
export function crossOwnRows(a: Doubles, rows: i32, length: i32, out: OutDoubles): void {
  for (let t = 0; t < rows; t++) {
    multiplyRows(a, t + 1, length, a, t * length, out, t * rows);
    for (let k = 0; k < t; k++) out[k * rows + t] = out[t * rows + k];
  }
}

/** Overwrites B, of p rows of `width`, with L^-1 B for the lower triangle L. `scratch` has p numbers. */
export function solveRows(factor: Doubles, p: i32, b: OutDoubles, width: i32, scratch: OutDoubles): void {
  for (let i = 0; i < p; i++) {
    for (let k = 0; k < i; k++) scratch[k] = -factor[i * p + k];
    addRows(b, i, width, scratch, 0, b, i * width);
    const scale: f64 = 1 / factor[i * p + i];
    for (let k = i * width; k < (i + 1) * width; k++) b[k] *= scale;
  }
}

/** The transpose of `crossRows`: adds to row k of `b` the sum of crossed[t][k] times row t of `a`. */
export function addCrossed(
  a: Doubles,
  aRows: i32,
  crossed: Doubles,
  bRows: i32,
  length: i32,
  b: OutDoubles,
): void {
  for (let t = 0; t < aRows; t++) {
    for (let k = 0; k < bRows; k++) addScaled(crossed[t * bRows + k], a, t * length, b, k * length, length);
  }
}

/** Row t of `out`, of `inner` numbers, becomes the profile plus the `count` rows of `mixed` times row t of `slopes`. */
export function expandGrid(
  profile: Doubles,
  mixed: Doubles,
  slopes: Doubles,
  count: i32,
  inner: i32,
  outer: i32,
  out: OutDoubles,
): void {
  for (let t = 0; t < outer; t++) {
    copy(profile, 0, out, t * inner, inner);
    addRows(mixed, count, inner, slopes, t * count, out, t * inner);
  }
}

/** The transpose of `expandGrid`. */
export function collectGrid(
  v: Doubles,
  mixed: Doubles,
  count: i32,
  inner: i32,
  outer: i32,
  profile: OutDoubles,
  slopes: OutDoubles,
): void {
  clear(profile, inner);
  for (let t = 0; t < outer; t++) {
    addScaled(1, v, t * inner, profile, 0, inner);
    multiplyRows(mixed, count, inner, v, t * inner, slopes, t * count);
  }
}

/**
 * X' diag(w) X, where column j is row innerOf[j] of `u` times row outerOf[j] of `v`. It sums over the outer axis
 * once for each pair of the `functions` rows of `v`, and then over the inner axis. `summed` and `scaled` are scratch.
 */
export function gridGram(
  u: Doubles,
  v: Doubles,
  functions: i32,
  innerOf: Ints,
  outerOf: Ints,
  p: i32,
  inner: i32,
  outer: i32,
  w: Doubles,
  summed: OutDoubles,
  scaled: OutDoubles,
  out: OutDoubles,
): void {
  for (let a = 0; a < functions; a++) {
    for (let b = 0; b <= a; b++) {
      multiplyEach(v, a * outer, v, b * outer, scaled, outer);
      clear(summed, inner);
      addRows(w, outer, inner, scaled, 0, summed, 0);
      for (let j = 0; j < p; j++) {
        if (outerOf[j] !== a) continue;
        multiplyEach(summed, 0, u, innerOf[j] * inner, scaled, inner);
        for (let k = 0; k < (a === b ? j + 1 : p); k++) {
          if (outerOf[k] !== b) continue;
          const entry = dot(scaled, 0, u, innerOf[k] * inner, inner);
          out[j * p + k] = entry;
          out[k * p + j] = entry;
        }
      }
    }
  }
}
