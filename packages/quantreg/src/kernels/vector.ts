// assembly/vector.ts has these functions in SIMD. Both add in the same order, and so agree to the last bit.
import { type Doubles, type f64, flag, type i32, type OutDoubles } from "./portable.js";

/** The sum of a[i + k] b[j + k] for k below `length`. */
export function dot(a: Doubles, i: i32, b: Doubles, j: i32, length: i32): f64 {
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    sum0 += a[(i + k) | 0] * b[(j + k) | 0];
    sum1 += a[(i + k + 1) | 0] * b[(j + k + 1) | 0];
    sum2 += a[(i + k + 2) | 0] * b[(j + k + 2) | 0];
    sum3 += a[(i + k + 3) | 0] * b[(j + k + 3) | 0];
  }
  let sum = sum0 + sum2 + (sum1 + sum3);
  for (; k < length; k++) sum += a[i + k] * b[j + k];
  return sum;
}

/** Adds factor x[i + k] to out[j + k] for k below `length`. */
export function addScaled(factor: f64, x: Doubles, i: i32, out: OutDoubles, j: i32, length: i32): void {
  for (let k = 0; k < length; k++) out[(j + k) | 0] += factor * x[(i + k) | 0];
}

/** Copies x[i + k] to out[j + k] for k below `length`. */
export function copy(x: Doubles, i: i32, out: OutDoubles, j: i32, length: i32): void {
  for (let k = 0; k < length; k++) out[(j + k) | 0] = x[(i + k) | 0];
}

/**
 * out[to + i] = row i of `data` times the p numbers of b at `from`. Rows are taken four at a time, to share
 * loads between them; past the last row, it is read again.
 */
export function multiplyRows(
  data: Doubles,
  rows: i32,
  p: i32,
  b: Doubles,
  from: i32,
  out: OutDoubles,
  to: i32,
): void {
  for (let i0 = 0; i0 < rows; i0 += 4) {
    const i1 = i0 + flag(i0 + 1 < rows);
    const i2 = i1 + flag(i1 + 1 < rows);
    const i3 = i2 + flag(i2 + 1 < rows);
    const at0 = (i0 * p) | 0;
    const at1 = (i1 * p) | 0;
    const at2 = (i2 * p) | 0;
    const at3 = (i3 * p) | 0;
    let even0 = 0;
    let even1 = 0;
    let even2 = 0;
    let even3 = 0;
    let odd0 = 0;
    let odd1 = 0;
    let odd2 = 0;
    let odd3 = 0;
    for (let j = 0; j < p; j += 2) {
      const even = b[(from + j) | 0];
      even0 += data[(at0 + j) | 0] * even;
      even1 += data[(at1 + j) | 0] * even;
      even2 += data[(at2 + j) | 0] * even;
      even3 += data[(at3 + j) | 0] * even;
      if (j + 1 === p) break;
      const odd = b[(from + j + 1) | 0];
      odd0 += data[(at0 + j + 1) | 0] * odd;
      odd1 += data[(at1 + j + 1) | 0] * odd;
      odd2 += data[(at2 + j + 1) | 0] * odd;
      odd3 += data[(at3 + j + 1) | 0] * odd;
    }
    out[to + i0] = even0 + odd0;
    out[to + i1] = even1 + odd1;
    out[to + i2] = even2 + odd2;
    out[to + i3] = even3 + odd3;
  }
}

/** Adds to the `length` numbers of `out` at `to` four stretches of `data`, each times its own factor. */
export function addFour(
  data: Doubles,
  at0: i32,
  at1: i32,
  at2: i32,
  at3: i32,
  factor0: f64,
  factor1: f64,
  factor2: f64,
  factor3: f64,
  out: OutDoubles,
  to: i32,
  length: i32,
): void {
  for (let k = 0; k < length; k++) {
    out[(to + k) | 0] +=
      factor0 * data[(at0 + k) | 0] +
      factor1 * data[(at1 + k) | 0] +
      (factor2 * data[(at2 + k) | 0] + factor3 * data[(at3 + k) | 0]);
  }
}

/**
 * The position of the first of the ascending values from `start` to `end` - 1 that is not below `level`.
 * It narrows by quarters and adds comparisons up, which leaves the processor no branch to guess wrongly.
 */
export function firstNotBelow(values: Doubles, start: i32, end: i32, level: f64): i32 {
  let at = start;
  let size = end - start;
  while (size > 3) {
    const quarter = size >> 2;
    const passed =
      flag(values[(at + quarter - 1) | 0] < level) +
      flag(values[(at + 2 * quarter - 1) | 0] < level) +
      flag(values[(at + 3 * quarter - 1) | 0] < level);
    at = (at + passed * quarter) | 0;
    size = (size - 3 * quarter) | 0;
  }
  let rest = 0;
  for (let i = 0; i < size; i++) rest += flag(values[(at + i) | 0] < level);
  return (at + rest) | 0;
}

/**
 * In a square matrix, takes from the four by two entries at row i and column j the products of their rows over
 * the first `length` columns, which is even.
 */
export function subtractTile(a: OutDoubles, size: i32, i: i32, j: i32, length: i32): void {
  const left = j * size;
  const right = left + size;
  for (let upper = i * size; upper < (i + 4) * size; upper += 2 * size) {
    const lower = upper + size;
    let evenUpperLeft = 0;
    let evenUpperRight = 0;
    let evenLowerLeft = 0;
    let evenLowerRight = 0;
    let oddUpperLeft = 0;
    let oddUpperRight = 0;
    let oddLowerLeft = 0;
    let oddLowerRight = 0;
    for (let k = 0; k < length; k += 2) {
      evenUpperLeft += a[(upper + k) | 0] * a[(left + k) | 0];
      evenUpperRight += a[(upper + k) | 0] * a[(right + k) | 0];
      evenLowerLeft += a[(lower + k) | 0] * a[(left + k) | 0];
      evenLowerRight += a[(lower + k) | 0] * a[(right + k) | 0];
      oddUpperLeft += a[(upper + k + 1) | 0] * a[(left + k + 1) | 0];
      oddUpperRight += a[(upper + k + 1) | 0] * a[(right + k + 1) | 0];
      oddLowerLeft += a[(lower + k + 1) | 0] * a[(left + k + 1) | 0];
      oddLowerRight += a[(lower + k + 1) | 0] * a[(right + k + 1) | 0];
    }
    a[upper + j] -= evenUpperLeft + oddUpperLeft;
    a[upper + j + 1] -= evenUpperRight + oddUpperRight;
    a[lower + j] -= evenLowerLeft + oddLowerLeft;
    a[lower + j + 1] -= evenLowerRight + oddLowerRight;
  }
}
