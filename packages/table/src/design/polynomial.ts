import { MAX_COLUMNS } from "../formula/terms.js";
import { ValueError } from "../formula/values.js";
import type { PolynomialStep } from "../types.js";

/**
 * The three-term recurrence of polynomials that are orthonormal over `x` and orthogonal to a constant
 * (Stieltjes's procedure). They equal R's `poly`.
 */
export function orthogonalRecurrence(x: Float64Array, degree: number): PolynomialStep[] {
  const steps: PolynomialStep[] = [];
  let before = new Float64Array(x.length);
  let last = new Float64Array(x.length).fill(1);
  for (let k = 0; k < degree; k++) {
    const dot = (a: Float64Array, b: Float64Array, weight?: Float64Array): number =>
      a.reduce((sum, value, i) => sum + value * b[i] * (weight ? weight[i] : 1), 0);
    const shift = dot(last, last, x) / dot(last, last);
    const back =
      k === 0
        ? 0
        : dot(
            last,
            before,
            x.map((value) => value - shift),
          ) / dot(before, before);
    const next = x.map((value, i) => (value - shift) * last[i] - back * before[i]);
    const scale = Math.sqrt(dot(next, next));
    if (!(scale > 0 && scale < Infinity))
      throw new ValueError("its values are too large or too small. Rescale them.");
    steps.push({ shift, back, scale });
    before = last;
    last = next.map((value) => value / scale);
  }
  return steps;
}

/** One row for each point and one column for each step. */
export function evaluatePolynomials(steps: readonly PolynomialStep[], x: Float64Array): Float64Array {
  const data = new Float64Array(x.length * steps.length);
  for (let i = 0, at = 0; i < x.length; i++) {
    let before = 0;
    let last = 1;
    for (const { shift, back, scale } of steps) {
      [before, last] = [last, ((x[i] - shift) * last - back * before) / scale];
      data[at++] = last;
    }
  }
  return data;
}

/** The power of each variable in each product of total degree 1 to `degree`. The first variable varies fastest. */
export function powersUpTo(degree: number, variables: number): number[][] {
  let products: number[][] = [[]];
  for (let k = 0; k < variables && products.length <= MAX_COLUMNS; k++) {
    products = products.flatMap((later) => {
      const left = degree - later.reduce((a, b) => a + b, 0);
      return Array.from({ length: left + 1 }, (_, power) => [power, ...later]);
    });
  }
  if (products.length > MAX_COLUMNS)
    throw new ValueError(`it gives over ${MAX_COLUMNS} columns. Lower the degree.`);
  return products.slice(1);
}
