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
// What HiGHS then calls the optimum is checked on every row, by a certificate of our own.
import type { DenseDesign } from "../design/dense.js";
import { loadHighs, toCost } from "../highs.js";
import { addScaled, dot } from "../kernels/vector.js";
import { Certificate } from "../solver/certificate.js";
import { GrowingProgram } from "./growing-program.js";
import type { Side } from "./limits.js";

/** A limit on the step of one level. */
export interface StepLimit extends Side {
  readonly level: number;
}

/** Entries of `q`, weights and residuals should all be near one in size: HiGHS's tolerances are absolute. */
export interface JointProblem {
  readonly q: DenseDesign;
  readonly weights: Float64Array;
  readonly taus: readonly number[];
  readonly residuals: readonly Float64Array[];
  /** For levels in order: how far level k + 1 lies above level k, at each of the leading rows. Else empty. */
  readonly gaps: readonly Float64Array[];
  readonly limits: readonly StepLimit[];
}

/** The dual variables of every point, pair and limit. */
interface Duals {
  readonly points: Float64Array[];
  readonly pairs: Float64Array[];
  readonly limits: Float64Array;
}

const TOLERANCE = 1e-10;

/** The `count` candidates of least key, and any that tie with the last. */
function least(candidates: number[], key: (i: number) => number, count: number, floor = -Infinity): number[] {
  if (candidates.length <= count) return candidates;
  const limit = Math.max(floor, Float64Array.from(candidates, key).sort()[count - 1]);
  return candidates.filter((i) => key(i) <= limit);
}

/** Whether the duals prove the steps optimal. `rises` are the steps at each row. */
function isOptimal(
  problem: JointProblem,
  steps: Float64Array[],
  rises: Float64Array[],
  duals: Duals,
): boolean {
  const { q, weights, taus, residuals, gaps, limits } = problem;
  const { rows: n, columns: p } = q;
  const certificate = new Certificate();
  const size = steps.reduce(
    (most, step) =>
      Math.max(
        most,
        step.reduce((sum, value) => sum + Math.abs(value), 1),
      ),
    0,
  );
  const addRow = (start: number, rise: number, dual: number, lower: number, upper: number): number => {
    const within = Math.min(upper, Math.max(lower, dual));
    certificate.addRow(start - rise, Math.abs(rise) + size, within, lower, upper);
    return within;
  };
  const pairs = gaps.map((gap, k) =>
    gap.map((value, i) => addRow(-value, rises[k + 1][i] - rises[k][i], duals.pairs[k][i], 0, Infinity)),
  );
  const sums = new Float64Array(p);
  taus.forEach((tau, k) => {
    const forces = weights.map(
      (w, i) =>
        addRow(residuals[k][i], rises[k][i], duals.points[k][i], w * (tau - 1), w * tau) +
        (pairs[k - 1]?.[i] ?? 0) -
        (pairs[k]?.[i] ?? 0),
    );
    q.transposeMultiply(forces, sums);
    limits.forEach(({ level, normal, least: h, floor }, c) => {
      if (level === k)
        addScaled(
          addRow(h, dot(normal, 0, steps[k], 0, p), duals.limits[c], floor, Infinity),
          normal,
          0,
          sums,
          0,
          p,
        );
    });
    for (const sum of sums) certificate.addColumn(sum, n);
  });
  return certificate.holds;
}

/** The optimal steps, one for each level; or `undefined` if HiGHS finds none that pass the check. */
export async function solveJointly(problem: JointProblem): Promise<Float64Array[] | undefined> {
  const { q, weights, taus, residuals, gaps, limits } = problem;
  const { rows: n, columns: p } = q;
  const rowOf = (i: number): Float64Array => q.data.subarray(i * p, (i + 1) * p);
  const duals: Duals = {
    points: residuals.map((e, k) => e.map((value, i) => weights[i] * (taus[k] - Number(value < 0)))),
    pairs: gaps.map((gap) => new Float64Array(gap.length)),
    limits: new Float64Array(limits.length),
  };
  const rhs = new Float64Array(taus.length * p);
  for (const [k, dual] of duals.points.entries()) q.transposeMultiply(dual, rhs.subarray(k * p, (k + 1) * p));
  const hasPoint = taus.map(() => new Uint8Array(n));
  const hasPair = gaps.map((gap) => new Uint8Array(gap.length));
  const rises = taus.map(() => new Float64Array(n));
  /** The dual that each column of the program adds to. */
  const owners: [duals: Float64Array, at: number][] = [];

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
        owners.push([duals.points[k], i]);
        program.add(toCost(-e[i]), e[i] < 0 ? 0 : -weights[i], e[i] < 0 ? weights[i] : 0, rowOf(i), [
          [k * p, 1],
        ]);
      }
    };
    const addPairs = (k: number): void => {
      const gap = (i: number): number => gaps[k][i] + rises[k + 1][i] - rises[k][i];
      const crossed: number[] = [];
      for (let i = 0; i < gaps[k].length; i++) if (!hasPair[k][i] && gap(i) < -TOLERANCE) crossed.push(i);
      for (const i of least(crossed, gap, 5 * p).slice(0, 5 * p)) {
        hasPair[k][i] = 1;
        owners.push([duals.pairs[k], i]);
        program.add(gaps[k][i], 0, Infinity, rowOf(i), [
          [k * p, -1],
          [(k + 1) * p, 1],
        ]);
      }
    };

    let batch = 10 * p + Math.ceil(Math.sqrt(n * p));
    limits.forEach(({ level, normal, least: h, floor }, c) => {
      owners.push([duals.limits, c]);
      program.add(toCost(-h), floor, Infinity, normal, [[level * p, 1]]);
    });
    for (const k of taus.keys()) addPoints(k, () => true, batch);
    for (const k of gaps.keys()) addPairs(k);
    for (; ; batch = Math.ceil(1.5 * batch)) {
      const solution = program.solve();
      if (typeof solution === "string") return undefined;
      const steps = taus.map((_, k) => solution.multipliers.slice(k * p, (k + 1) * p).map((value) => -value));
      for (const [k, e] of residuals.entries()) {
        const rise = rises[k];
        q.multiply(steps[k], rise);
        addPoints(k, (i) => (e[i] < 0 ? e[i] - rise[i] > TOLERANCE : e[i] - rise[i] < -TOLERANCE), batch);
      }
      for (const k of gaps.keys()) addPairs(k);
      if (program.hasNewColumns) continue;
      for (const [column, [owner, at]] of owners.entries()) owner[at] += solution.values[column];
      return isOptimal(problem, steps, rises, duals) ? steps : undefined;
    }
  });
}
