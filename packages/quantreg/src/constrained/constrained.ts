import { DenseDesign } from "../design/dense.js";
import { fromOrthonormal, orthonormalise } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import { dot } from "../kernels/vector.js";
import { toVector } from "../matrix.js";
import { rqPredict } from "../predict.js";
import { checkFinite } from "../response/check.js";
import { rq } from "../rq.js";
import { sampleQuantile } from "../solver/sample.js";
import type { MatrixInput } from "../types.js";
import { type StepLimit, solveJointly } from "./joint-program.js";
import { augment, penalisedFit, zeroRounding } from "./lasso.js";
import { countCrossings } from "./rearrange.js";
import type { ConstrainedOptions, LinearConstraint, PenalisedFit } from "./types.js";

interface Limits {
  readonly coefficients: Float64Array;
  readonly lower: number;
  readonly upper: number;
}

function checkConstraint(constraint: LinearConstraint, index: number, columns: number): Limits {
  const name = `constraints[${index}]`;
  const coefficients = checkFinite(toVector(constraint?.coefficients, `${name}.coefficients`), name);
  const { lower = -Infinity, upper = Infinity } = constraint;
  if (coefficients.length !== columns || coefficients.every((value) => value === 0)) {
    const message = `${name} needs ${columns} coefficients, not all zero; got [${coefficients}].`;
    throw new QuantregError("invalid-argument", message, { name });
  }
  if (
    typeof lower !== "number" ||
    typeof upper !== "number" ||
    !(lower < Infinity && upper > -Infinity) ||
    (lower === -Infinity && upper === Infinity)
  ) {
    throw new QuantregError(
      "invalid-argument",
      `${name} needs a finite lower or upper limit; got ${lower} and ${upper}.`,
      { name },
    );
  }
  if (lower > upper)
    throw new QuantregError("infeasible", `${name} has its lower limit ${lower} above its upper, ${upper}.`, {
      name,
    });
  return { coefficients, lower, upper };
}

/** c . b = g . (R b) for g = R'^-1 c. */
function inOrthonormal(r: Float64Array, c: Float64Array): Float64Array {
  const p = c.length;
  const g = c.slice();
  for (let j = 0; j < p; j++) {
    for (let k = 0; k < j; k++) g[j] -= r[k * p + j] * g[k];
    g[j] /= r[j * p + j];
  }
  return g;
}

/** A limit on one coefficient is met exactly, where the solver leaves it off by rounding. */
function clampToLimits(b: number[], limits: readonly Limits[]): number[] {
  for (const { coefficients, lower, upper } of limits) {
    const j = coefficients.findIndex((value) => value !== 0);
    if (coefficients.findLastIndex((value) => value !== 0) !== j) continue;
    const value = coefficients[j] * b[j];
    const rounding = 1e-13 * Math.abs(value);
    if (value < lower + rounding) b[j] = lower / coefficients[j] + 0;
    else if (value > upper - rounding) b[j] = upper / coefficients[j] + 0;
  }
  return b;
}

/**
 * Quantile regression under linear constraints on the coefficients, with levels that do not cross on the data
 * (Bondell, Reich and Wang, 2010), or both, and with the lasso if `lambda` is given. It minimises the sum of the
 * levels' losses. HiGHS is loaded on first use.
 *
 * @throws {@link QuantregError} with the code `infeasible` if the constraints contradict each other.
 */
export async function rqConstrained(
  x: MatrixInput,
  y: ArrayLike<number>,
  options: ConstrainedOptions = {},
): Promise<PenalisedFit> {
  const { tau, constraints = [], noncrossing = false, lambda = 0, columnNames } = options;
  const data = augment(x, y, options.weights, lambda);
  const { rows: n, columns: p } = data.x;
  const limits = constraints.map((constraint, index) => checkConstraint(constraint, index, p));
  const separate = rq(data.x, data.y, { tau, weights: data.weights, columnNames });

  // Separate fits that already obey are the answer, and heavily tied data would be slow to confirm it.
  const obeys = (b: number[]): boolean =>
    limits.every(({ coefficients, lower, upper }) => {
      const value = dot(coefficients, 0, Float64Array.from(b), 0, p);
      return value >= lower && value <= upper;
    });
  const rounded = { ...separate, coefficients: separate.coefficients.map((b) => zeroRounding(data, b)) };
  if (
    (noncrossing || limits.length > 0) &&
    !separate.optimal.includes(false) &&
    rounded.coefficients.every(obeys)
  ) {
    if (!noncrossing || countCrossings(rqPredict(rounded, x)) === 0) return penalisedFit(data, rounded);
  }

  // X = Q R, scaled so that the entries of Q are near one.
  const basis = orthonormalise(data.x, new Float64Array(n).fill(1));
  if (typeof basis === "number") {
    const message = `The design is nearly singular at column ${columnNames?.[basis] ?? basis}. Leave it out.`;
    throw new QuantregError("singular-design", message, { column: basis });
  }
  const q = new DenseDesign({ rows: n, columns: p, data: basis.q.data.map((value) => value * Math.sqrt(n)) });
  const r = basis.r.map((value) => value / Math.sqrt(n));
  const starts = separate.coefficients.map((b) => Float64Array.from(b));
  const residuals = starts.map((b) => {
    const fitted = new Float64Array(n);
    data.x.multiply(b, fitted);
    return data.y.map((value, i) => value - fitted[i]);
  });

  const stepLimits = limits.flatMap(({ coefficients, lower, upper }) => {
    const g = inOrthonormal(r, coefficients);
    const length = Math.hypot(...g);
    return starts.flatMap((b, level): StepLimit[] => {
      const value = dot(coefficients, 0, b, 0, p);
      const isEquation = lower === upper;
      return (isEquation ? [1] : [1, -1]).flatMap((sign) => {
        const least = (sign * ((sign > 0 ? lower : upper) - value)) / length;
        return least > -Infinity
          ? [{ level, normal: g.map((entry) => (sign * entry) / length), least, isEquation }]
          : [];
      });
    });
  });
  const scale =
    Math.max(
      ...residuals.map((e) => sampleQuantile(e.map(Math.abs), 0.75)),
      1e-5 * sampleQuantile(data.y.map(Math.abs), 0.99),
      stepLimits.reduce(
        (most, { least, isEquation }) => Math.max(most, 0.1 * (isEquation ? Math.abs(least) : least)),
        0,
      ),
    ) || 1;
  const meanWeight = data.weights.reduce((sum, weight) => sum + weight) / n;
  const steps = await solveJointly({
    q,
    weights: data.weights.map((weight) => weight / meanWeight),
    taus: separate.tau,
    residuals: residuals.map((e) => e.map((value) => value / scale)),
    limits: stepLimits.map((limit) => ({ ...limit, least: limit.least / scale })),
    orderedRows: noncrossing ? data.dataRows : 0,
  });

  const coefficients = steps.map((step, k) => {
    const b = Array.from(fromOrthonormal(r, step), (change, j) => starts[k][j] + scale * change);
    return clampToLimits(zeroRounding(data, b), limits);
  });
  return penalisedFit(data, {
    tau: separate.tau,
    coefficients,
    optimal: steps.map(() => true),
    method: "highs",
  });
}
