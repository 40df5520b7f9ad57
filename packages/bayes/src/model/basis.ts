import { evaluateBasis, iSpline } from "@tauline/splines";
import type { Settings } from "../options.js";

/**
 * The constant and the I-splines, cut into pieces in power form.
 *
 * Piece 0 is the lower tail and the last piece is the upper tail. Between them, piece s covers the levels
 * from start[s] to start[s] + width[s], and with u running over it from 0 to 1,
 *
 *     Q = c0 + c1 u + c2 u^2 + c3 u^3,    c_k = sum_m table[(4 s + k) M + m] theta[m].
 *
 * In a tail, c0 is Q at the threshold and c1 is the Pareto scale: the tail's probability times Q' there.
 */
export interface Basis {
  /** M: the number of basis functions, the constant included. */
  readonly size: number;
  readonly pieces: number;
  readonly start: Float64Array;
  readonly width: Float64Array;
  readonly table: Float64Array;
}

export function createBasis(settings: Pick<Settings, "knotsInter" | "qLow" | "qHigh">): Basis {
  const { knotsInter, qLow, qHigh } = settings;
  const breaks = [qLow, ...knotsInter.filter((knot) => knot > qLow + 1e-9 && knot < qHigh - 1e-9), qHigh];
  const splines = iSpline([0, 1], { knots: knotsInter, boundaryKnots: [0, 1] });
  const values = evaluateBasis(splines, breaks).data;
  const slopes = evaluateBasis(splines, breaks, { derivative: 1 }).data;
  const size = splines.df + 1;
  const pieces = breaks.length + 1;
  const start = Float64Array.from([0, ...breaks]);
  const width = start.map((from, s) => (breaks[s] ?? 1) - from);

  const table = new Float64Array(4 * pieces * size);
  for (let s = 0; s < pieces; s++) {
    table[4 * s * size] = 1;
    for (let m = 1; m < size; m++) {
      const left = Math.max(s - 1, 0) * splines.df + m - 1;
      const slope = slopes[left] * width[s];
      const coefficients = [values[left], slope];
      if (s > 0 && s < pieces - 1) {
        // A cubic is fixed by its values and slopes at both ends.
        const rise = values[left + splines.df] - values[left];
        const endSlope = slopes[left + splines.df] * width[s];
        coefficients.push(3 * rise - 2 * slope - endSlope, slope + endSlope - 2 * rise);
      }
      coefficients.forEach((value, k) => {
        table[(4 * s + k) * size + m] = value;
      });
    }
  }
  return { size, pieces, start, width, table };
}

/** The w for which beta_p(tau) = sum_m w[m] theta[m, p]. A shape of 0 is an exponential tail. */
export function levelWeights(
  basis: Basis,
  tau: number,
  xiLow: number,
  xiHigh: number,
  out: Float64Array,
): void {
  const { size, pieces, start, width, table } = basis;
  let s = pieces - 1;
  while (s > 0 && tau < start[s]) s--;
  let u = (tau - start[s]) / width[s];
  if (s === 0) u = -tailQuantile(tau / width[s], xiLow);
  else if (s === pieces - 1) u = tailQuantile((1 - tau) / width[s], xiHigh);
  const tail = s === 0 || s === pieces - 1;
  for (let m = 0, at = 4 * s * size; m < size; m++, at++) {
    const slope = tail
      ? table[at + size]
      : table[at + size] + u * (table[at + 2 * size] + u * table[at + 3 * size]);
    out[m] = table[at] + u * slope;
  }
}

/** The generalised Pareto value, in units of the scale, that is exceeded with probability `beyond`. */
function tailQuantile(beyond: number, xi: number): number {
  return xi > 0 ? Math.expm1(-xi * Math.log(beyond)) / xi : -Math.log(beyond);
}

/** The logarithm of the probability that a generalised Pareto value of scale 1 exceeds z. */
export function tailLogSurvival(z: number, xi: number): number {
  return xi > 0 ? -Math.log1p(xi * z) / xi : -z;
}

/** The u in [0, 1] where an increasing cubic, 0 at u = 0, reaches `target`: Newton steps inside a bracket. */
export function invertCubic(c1: number, c2: number, c3: number, target: number, guess: number): number {
  let low = 0;
  let high = 1;
  let u = guess > 0 && guess < 1 ? guess : 0.5;
  for (let step = 0; step < 200; step++) {
    const excess = u * (c1 + u * (c2 + u * c3)) - target;
    if (excess > 0) high = u;
    else low = u;
    const change = excess / (c1 + u * (2 * c2 + 3 * u * c3));
    if (Math.abs(change) < 1e-13) return Math.min(high, Math.max(low, u - change));
    u -= change;
    if (!(u > low && u < high)) u = (low + high) / 2;
    if (high - low < 1e-15) break;
  }
  return u;
}
