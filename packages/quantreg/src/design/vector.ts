/** The sum of a[i + k] b[j + k] for k below `length`. */
export function dot(a: Float64Array, i: number, b: Float64Array, j: number, length: number): number {
  let sum0 = 0;
  let sum1 = 0;
  let k = 0;
  for (; k + 2 <= length; k += 2) {
    sum0 += a[(i + k) | 0] * b[(j + k) | 0];
    sum1 += a[(i + k + 1) | 0] * b[(j + k + 1) | 0];
  }
  if (k < length) sum0 += a[i + k] * b[j + k];
  return sum0 + sum1;
}

/** Adds factor x[i + k] to out[j + k] for k below `length`. */
export function addScaled(
  factor: number,
  x: Float64Array,
  i: number,
  out: Float64Array,
  j: number,
  length: number,
): void {
  for (let k = 0; k < length; k++) out[(j + k) | 0] += factor * x[(i + k) | 0];
}

/** out[k] = a[k] b[k]. */
export function multiplyEach(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = a[k] * b[k];
}
