import { deBoor, findSpan } from "./de-boor.js";
import type { SplineBasis } from "./types.js";

/** Gives a derivative of every function of a basis at x, in a buffer that the next call overwrites. */
export type RowAt = (x: number, derivative: number) => Float64Array;

function clampedKnots({ degree, knots, boundaryKnots: [low, high] }: SplineBasis): Float64Array {
  return Float64Array.from([...Array(degree + 1).fill(low), ...knots, ...Array(degree + 1).fill(high)]);
}

/** All B-splines, the first included. */
export function bRows(basis: SplineBasis): RowAt {
  const { degree } = basis;
  const t = clampedKnots(basis);
  const local = new Float64Array(degree + 1);
  const row = new Float64Array(t.length - degree - 1);
  return (x, derivative) => {
    const span = findSpan(t, degree, x);
    deBoor(t, degree, span, x, derivative, local);
    row.fill(0).set(local, span - degree);
    return row;
  };
}

/** M(i) = (p + 1) B(i) / (t[i + p + 1] - t[i]). */
export function mRows(basis: SplineBasis): RowAt {
  const order = basis.degree + 1;
  const [low, high] = basis.boundaryKnots;
  const t = clampedKnots(basis);
  const b = bRows(basis);
  return (x, derivative) => {
    const row = b(x, derivative);
    if (x < low || x > high) return row.fill(0);
    for (let i = 0; i < row.length; i++) row[i] *= order / (t[i + order] - t[i]);
    return row;
  };
}

/** I(i) = B(i) + B(i + 1) + ...; the first such sum is the constant one, and is not part of the basis. */
export function iRows(basis: SplineBasis): RowAt {
  const [low, high] = basis.boundaryKnots;
  const b = bRows(basis);
  return (x, derivative) => {
    const row = b(x, derivative);
    if (x < low || x > high) return row.fill(x > high && derivative === 0 ? 1 : 0);
    for (let i = row.length - 2; i > 0; i--) row[i] += row[i + 1];
    return row;
  };
}

/** B-splines on the knots repeated every period, with those a whole period apart added together. */
export function periodicRows({ degree, knots, boundaryKnots: [low, high] }: SplineBasis): RowAt {
  const period = high - low;
  const cycle = [low, ...knots];
  const count = cycle.length;
  const t = Float64Array.from({ length: count + 2 * degree + 1 }, (_, i) => {
    const turns = Math.floor((i - degree) / count);
    return cycle[i - degree - turns * count] + turns * period;
  });
  const local = new Float64Array(degree + 1);
  const row = new Float64Array(count);
  return (x, derivative) => {
    const wrapped = x - period * Math.floor((x - low) / period);
    const span = findSpan(t, degree, wrapped);
    deBoor(t, degree, span, wrapped, derivative, local);
    row.fill(0);
    for (let j = 0; j <= degree; j++) row[(span - degree + j) % count] += local[j];
    return row;
  };
}
