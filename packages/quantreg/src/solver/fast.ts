import { kernels } from "../kernels/kernels.js";
import { doubles, inWorkspace } from "../kernels/workspace.js";
import { Cursor } from "./cursor.js";
import { Finisher } from "./finish.js";
import { approach } from "./newton.js";
import type { Problem, Solution } from "./problem.js";
import { coldStart } from "./start.js";

/** Tukey's lambda approximation to the normal quantile: a scale on which coefficients are nearly linear. */
function score(tau: number): number {
  return tau ** 0.14 - (1 - tau) ** 0.14;
}

/** The density that goes with `score`. */
function density(tau: number): number {
  return 1 / (tau ** -0.86 + (1 - tau) ** -0.86);
}

/** The polynomial through the given levels' coefficients, at `tau`. */
function interpolate(tau: number, levels: number[], coefficients: Float64Array[]): Float64Array {
  const out = new Float64Array(coefficients[0].length);
  levels.forEach((level, k) => {
    let weight = 1;
    for (const other of levels) {
      if (other !== level) weight *= (score(tau) - score(other)) / (score(level) - score(other));
    }
    kernels.addScaled(weight, coefficients[k], 0, out, 0, out.length);
  });
  return out;
}

/**
 * Fits every level by Newton steps and an exact finish. The outer levels come first, and then each middle one,
 * so that most start between two neighbours and inherit their Hessians.
 */
export function solveFast(problem: Problem, taus: number[], starts: Float64Array[] | undefined): Solution[] {
  const p = problem.design.columns;
  const cursor = new Cursor(problem);
  const finisher = new Finisher(cursor, taus);
  const scratch = doubles(problem.design.rows);
  const coefficients: Float64Array[] = [];
  const hessians: Float64Array[] = [];

  const fit = (k: number, start: Float64Array | undefined, hessian?: Float64Array): void => {
    const tau = taus[k];
    const near = inWorkspace(() =>
      approach(cursor, tau, start ?? coldStart(problem, tau, scratch), hessian, scratch),
    );
    // Where Newton's method stalls on ties, the many misplaced values make about one point a row.
    const size = Math.min(2 * p + 6 * near.misplaced + 20, 1.2 * problem.design.rows + 50 * p);
    // The Hessian is X' W X times the density at the surface, which says how far apart the values lie.
    const spacing = problem.gram[0] / (2 * problem.count * near.hessian[0]);
    coefficients[k] = finisher.finish(k, near.coefficients, size, spacing);
    hessians[k] = near.hessian;
  };

  const fitBetween = (low: number, high: number, outer: number | undefined): void => {
    if (high - low < 2) return;
    const k = (low + high) >> 1;
    const known = outer === undefined ? [low, high] : [low, high, outer];
    const share = (score(taus[k]) - score(taus[low])) / (score(taus[high]) - score(taus[low]));
    const isWide = taus[high] - taus[low] > 0.5;
    const hessian = new Float64Array(p * p);
    kernels.addScaled(
      ((1 - share) * density(taus[k])) / density(taus[low]),
      hessians[low],
      0,
      hessian,
      0,
      p * p,
    );
    kernels.addScaled((share * density(taus[k])) / density(taus[high]), hessians[high], 0, hessian, 0, p * p);
    const between = (fits: Float64Array[]): Float64Array =>
      interpolate(
        taus[k],
        known.map((j) => taus[j]),
        known.map((j) => fits[j]),
      );
    const guess = between(coefficients);
    if (starts) {
      // The caller's start is likely to be off by about as much as those of its neighbours were.
      kernels.addScaled(1, starts[k], 0, guess, 0, p);
      kernels.addScaled(-1, between(starts), 0, guess, 0, p);
    }
    // Across a wide gap, rows with many values tell more by their own quantiles.
    const isCold = isWide && !starts && problem.count > 8 * problem.design.rows;
    fit(k, isCold || !guess.every(Number.isFinite) ? undefined : guess, isWide ? undefined : hessian);
    fitBetween(low, k, high);
    fitBetween(k, high, low);
  };

  const last = taus.length - 1;
  fit(0, starts?.[0]);
  if (last > 0) fit(last, starts?.[last]);
  fitBetween(0, last, undefined);
  return finisher.solutions();
}
