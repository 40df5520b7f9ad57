// Cholesky factors for the sampler's inner loop: in place and without allocation. A matrix of
// order n is the first n * n entries of its array, row after row; only the lower triangle is read.

/** Overwrites `a` with L, where A = L L'. Returns -1, or the first column that the earlier ones explain. */
export function factor(a: Float64Array, n: number, tolerance = 1e-14): number {
  for (let i = 0; i < n; i++) {
    const row = i * n;
    for (let j = 0; j <= i; j++) {
      const other = j * n;
      let sum = a[row + j];
      for (let k = 0; k < j; k++) sum -= a[row + k] * a[other + k];
      if (j < i) a[row + j] = sum / a[other + j];
      else if (sum > tolerance * a[row + i]) a[row + i] = Math.sqrt(sum);
      else return i;
    }
  }
  return -1;
}

/** Overwrites `b` with L^-1 b. */
export function solveLower(l: Float64Array, n: number, b: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const row = i * n;
    let sum = b[i];
    for (let k = 0; k < i; k++) sum -= l[row + k] * b[k];
    b[i] = sum / l[row + i];
  }
}

/** Overwrites `b` with L'^-1 b. It turns standard normals into a draw of precision A. */
export function solveUpper(l: Float64Array, n: number, b: Float64Array): void {
  for (let i = n - 1; i >= 0; i--) {
    const row = i * n;
    const value = b[i] / l[row + i];
    b[i] = value;
    for (let k = 0; k < i; k++) b[k] -= l[row + k] * value;
  }
}

/** Overwrites `b` with A^-1 b. */
export function solve(l: Float64Array, n: number, b: Float64Array): void {
  solveLower(l, n, b);
  solveUpper(l, n, b);
}

/** v' A v. */
export function quadraticForm(l: Float64Array, n: number, v: Float64Array): number {
  let total = 0;
  for (let k = 0; k < n; k++) {
    let sum = 0;
    for (let i = k; i < n; i++) sum += l[i * n + k] * v[i];
    total += sum * sum;
  }
  return total;
}
