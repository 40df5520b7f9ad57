import { fromOrthonormal } from "../design/orthonormal.js";
import { columnSizes, eachEntry } from "../design/stored.js";
import { QuantregError } from "../errors.js";
import { choleskySolve } from "../kernels/triangles.js";
import { addScaled } from "../kernels/vector.js";
import { leastSquares } from "../sparse/solve.js";
import type { InferenceOptions } from "./types.js";
import type { WeightedSample } from "./weighted-sample.js";

/** What a bootstrap takes to be independent: clusters, or else rows. */
export interface Units {
  readonly count: number;
  /** Each row's unit, numbered in order of appearance. */
  readonly of: Int32Array;
}

export function numberUnits({ y, rows }: WeightedSample, cluster: InferenceOptions["cluster"]): Units {
  if (cluster === undefined) return { count: y.length, of: Int32Array.from(y.keys()) };
  const numbers = new Map<string | number, number>();
  const of = Int32Array.from(rows ?? y.keys(), (row) => {
    const label = cluster[row];
    if (label === null || label === undefined || Number.isNaN(label)) {
      throw new QuantregError("invalid-argument", `cluster has no label for row ${row}.`, {
        name: "cluster",
        row,
      });
    }
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label) as number;
  });
  return { count: numbers.size, of };
}

/** Least squares on the sample, refined once. Gives the caller's coefficients, and leaves the residuals in `target`. */
function regress({ design, r, problem, basis }: WeightedSample, target: Float64Array): Float64Array {
  const p = design.columns;
  const fitSparse = basis && leastSquares(basis, new Float64Array(design.rows).fill(1));
  const [sum, step] = [new Float64Array(p), new Float64Array(p)];
  const fitted = new Float64Array(design.rows);
  for (let pass = 0; pass < 2; pass++) {
    if (problem) {
      design.transposeMultiply(target, step);
      choleskySolve(problem.factor, p, step, step);
    } else if (fitSparse) {
      basis.t.multiply(fitSparse(target), step);
    }
    design.multiply(step, fitted);
    addScaled(-1, fitted, 0, target, 0, target.length);
    addScaled(1, step, 0, sum, 0, p);
  }
  return r ? fromOrthonormal(r, sum) : sum;
}

/**
 * The units that the design cannot do without, and the coefficients that rest on them. No resampling of units can
 * say how those would vary. A unit is such if it alone has some column, or if the fit follows exactly when all its
 * values shift together; the coefficients that then move rest on it, as a reference group's intercept does.
 */
export function findIndispensable(
  sample: WeightedSample,
  units: Units,
  weights: ArrayLike<number> | undefined,
): { units: number; columns: Set<number> } {
  const { x, rows } = sample;
  const weightOf = (i: number): number => (weights && rows ? weights[rows[i]] : 1);
  const shifts = (isShifted: (unit: number) => boolean): Float64Array =>
    Float64Array.from(units.of, (unit, i) =>
      isShifted(unit) ? weightOf(i) * (2 + Math.sin((unit + 1) ** 2)) : 0,
    );
  const residuals = shifts(() => true);
  regress(sample, residuals);
  const isNeeded = new Uint8Array(units.count).fill(1);
  residuals.forEach((residual, i) => {
    if (Math.abs(residual) > 1e-9 * weightOf(i)) isNeeded[units.of[i]] = 0;
  });
  const columns = new Set<number>();
  if (isNeeded.includes(1)) {
    const target = shifts((unit) => isNeeded[unit] === 1);
    const largest = target.reduce((a, b) => Math.max(a, b));
    const sizes = columnSizes(x);
    regress(sample, target).forEach((value, j) => {
      if (Math.abs(value) * sizes[j] > 1e-7 * largest) columns.add(j);
    });
  }

  const [NONE, SEVERAL] = [-1, -2];
  const owner = new Int32Array(x.columns).fill(NONE);
  eachEntry(x, (i, j) => {
    owner[j] = owner[j] === NONE || owner[j] === units.of[i] ? units.of[i] : SEVERAL;
  });
  owner.forEach((unit, j) => {
    if (unit < 0) return;
    isNeeded[unit] = 1;
    columns.add(j);
  });
  return { units: isNeeded.reduce((a, b) => a + b, 0), columns };
}
