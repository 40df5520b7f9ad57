// Levels k = 1..m move from their separate fits by steps d_k, to minimise
//
//     sum_k sum_i w_i rho_k(e_ki - q_i d_k)   subject to   g . d >= h for each constraint,
//
// with e the separate residuals. HiGHS solves the dual, which has only m p rows:
//
//     max sum e_ki a_ki + sum h u   subject to   Q' a_k + sum g_k u = 0,   (tau_k - 1) w <= a_k <= tau_k w,   u >= 0.
//
// Most a_ki stay at the limit that the sign of e_ki picks, and most u stay zero. So the program starts with the
// points near each fit, and gains the points that change sign and the pairs that cross until there are none.
// That last check covers every row, so the result is the optimum of the whole problem.
import type { DenseDesign } from "../design/dense.js";
import { QuantregError } from "../errors.js";
import { loadHighs } from "../highs.js";
import { GrowingProgram } from "./growing-program.js";

/** normal . d >= least, or = least, for one level. */
export interface StepLimit {
  readonly level: number;
  readonly normal: Float64Array;
  readonly least: number;
  readonly isEquation: boolean;
}

/** Entries of `q`, weights and residuals should all be near one in size: HiGHS's tolerances are absolute. */
export interface JointProblem {
  readonly q: DenseDesign;
  readonly weights: Float64Array;
  readonly taus: readonly number[];
  readonly residuals: readonly Float64Array[];
  readonly limits: readonly StepLimit[];
  /** The levels must be in order at this many leading rows. */
  readonly orderedRows: number;
}

const TOLERANCE = 1e-10;

/** The `count` candidates of least key, and any that tie with the last. */
function least(candidates: number[], key: (i: number) => number, count: number, floor = -Infinity): number[] {
  if (candidates.length <= count) return candidates;
  const limit = Math.max(floor, Float64Array.from(candidates, key).sort()[count - 1]);
  return candidates.filter((i) => key(i) <= limit);
}

/** The optimal steps, one for each level. */
export async function solveJointly(problem: JointProblem): Promise<Float64Array[]> {
  const { q, weights, taus, residuals, limits, orderedRows } = problem;
  const { rows: n, columns: p } = q;
  const rowOf = (i: number): Float64Array => q.data.subarray(i * p, (i + 1) * p);
  const signs = residuals.map((e, k) => e.map((value, i) => weights[i] * (taus[k] - Number(value < 0))));
  const rhs = new Float64Array(taus.length * p);
  for (const [k, sign] of signs.entries()) q.transposeMultiply(sign, rhs.subarray(k * p, (k + 1) * p));
  const hasPoint = taus.map(() => new Uint8Array(n));
  const hasPair = taus.map(() => new Uint8Array(orderedRows));
  const moved = residuals.map((e) => e.slice());

  const highs = await loadHighs();
  return highs.withModel((model) => {
    const program = new GrowingProgram(
      highs,
      model,
      rhs.map((value) => -value),
    );

    // A point's variable is its a less the limit that it starts at.
    const addPoints = (k: number, isWanted: (i: number) => boolean, count: number): void => {
      const e = residuals[k];
      const candidates: number[] = [];
      for (let i = 0; i < n; i++) if (weights[i] > 0 && !hasPoint[k][i] && isWanted(i)) candidates.push(i);
      for (const i of least(candidates, (row) => Math.abs(e[row]), count, 1e-7)) {
        hasPoint[k][i] = 1;
        program.add(-e[i], e[i] < 0 ? 0 : -weights[i], e[i] < 0 ? weights[i] : 0, rowOf(i), [[k * p, 1]]);
      }
    };
    const addPairs = (k: number, count: number): void => {
      const gap = (i: number): number => moved[k - 1][i] - moved[k][i];
      const crossed: number[] = [];
      for (let i = 0; i < orderedRows; i++) if (!hasPair[k][i] && gap(i) < -TOLERANCE) crossed.push(i);
      for (const i of least(crossed, gap, count).slice(0, count)) {
        hasPair[k][i] = 1;
        program.add(residuals[k - 1][i] - residuals[k][i], 0, Infinity, rowOf(i), [
          [(k - 1) * p, -1],
          [k * p, 1],
        ]);
      }
    };

    let batch = 10 * p + Math.ceil(Math.sqrt(n * p));
    for (const { level, normal, least: h, isEquation } of limits) {
      program.add(-h, isEquation ? -Infinity : 0, Infinity, normal, [[level * p, 1]]);
    }
    for (let k = 0; k < taus.length; k++) {
      addPoints(k, () => true, batch);
      if (k > 0) addPairs(k, 5 * p);
    }
    for (; ; batch = Math.ceil(1.5 * batch)) {
      const multipliers = program.solve();
      if (!multipliers)
        throw new QuantregError(
          "infeasible",
          "The constraints contradict each other: no coefficients meet them all.",
        );
      const steps = taus.map((_, k) => multipliers.slice(k * p, (k + 1) * p).map((value) => -value));
      for (const [k, e] of residuals.entries()) {
        const now = moved[k];
        q.multiply(steps[k], now);
        for (let i = 0; i < n; i++) now[i] = e[i] - now[i];
        addPoints(k, (i) => (e[i] < 0 ? now[i] > TOLERANCE : now[i] < -TOLERANCE), batch);
        if (k > 0) addPairs(k, 5 * p);
      }
      if (!program.hasNewColumns) return steps;
    }
  });
}
