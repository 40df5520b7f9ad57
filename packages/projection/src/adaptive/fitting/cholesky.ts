/** Overwrites a positive definite matrix of n rows with its lower Cholesky factor, and gives its log determinant. */
export function factorise(a: Float64Array, n: number): number {
  let logDeterminant = 0;
  for (let i = 0; i < n; i++) {
    const row = i * n;
    for (let j = 0; j <= i; j++) {
      let rest = a[row + j];
      for (let k = 0; k < j; k++) rest -= a[row + k] * a[j * n + k];
      // Rounding can take the last pivots of a nearly singular matrix below zero.
      a[row + j] = j < i ? rest / a[j * n + j] : Math.sqrt(Math.max(rest, 1e-14 * a[row + i], 1e-300));
    }
    a.fill(0, row + i + 1, row + n);
    logDeterminant += 2 * Math.log(a[row + i]);
  }
  return logDeterminant;
}

/** Overwrites x with the solution of L x' = x. */
export function solveLower(factor: Float64Array, x: Float64Array): Float64Array {
  const n = x.length;
  let first = 0;
  while (first < n && x[first] === 0) first++;
  for (let i = first; i < n; i++) {
    let rest = x[i];
    for (let k = first; k < i; k++) rest -= factor[i * n + k] * x[k];
    x[i] = rest / factor[i * n + i];
  }
  return x;
}

/** Overwrites x with the solution of L L' x' = x. */
export function solve(factor: Float64Array, x: Float64Array): Float64Array {
  const n = x.length;
  solveLower(factor, x);
  for (let i = n - 1; i >= 0; i--) {
    const value = x[i] / factor[i * n + i];
    x[i] = value;
    for (let k = 0; k < i; k++) x[k] -= factor[i * n + k] * value;
  }
  return x;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function transpose(matrix: Float64Array, columns: number): Float64Array {
  const rows = matrix.length / columns;
  const out = new Float64Array(matrix.length);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) out[j * rows + i] = matrix[i * columns + j];
  return out;
}
