/**
 * The B-splines of degree p on knots t that are not zero on the span [t[s], t[s + 1]), by the recurrences of
 * de Boor (A Practical Guide to Splines, 1978). With w(i, q) = t[i + q] - t[i]:
 *
 *     B(i, q)  = (x - t[i]) B(i, q - 1) / w(i, q) + (t[i + q + 1] - x) B(i + 1, q - 1) / w(i + 1, q)
 *     B'(i, q) = q B(i, q - 1) / w(i, q) - q B(i + 1, q - 1) / w(i + 1, q)
 *
 * The last `derivative` steps use the second line. `out[j]` receives function s - p + j. An x outside the
 * span continues the span's polynomials. The span must not be empty, which keeps every w positive.
 */
export function deBoor(
  t: Float64Array,
  degree: number,
  span: number,
  x: number,
  derivative: number,
  out: Float64Array,
): void {
  out.fill(0);
  if (derivative > degree) return;
  out[0] = 1;
  for (let q = 1; q <= degree; q++) {
    const differentiate = q > degree - derivative;
    let carried = 0;
    for (let j = 0; j < q; j++) {
      const left = t[span - q + 1 + j];
      const right = t[span + 1 + j];
      const share = out[j] / (right - left);
      out[j] = carried + share * (differentiate ? -q : right - x);
      carried = share * (differentiate ? q : x - left);
    }
    out[q] = carried;
  }
}

/** The span that holds x, or the nearest one when x is outside. `t` has `degree` extra knots at each end. */
export function findSpan(t: Float64Array, degree: number, x: number): number {
  let low = degree;
  let high = t.length - degree - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (t[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}
