import { DenseDesign } from "../design/dense.js";
import { fromOrthonormal, orthonormalise } from "../design/orthonormal.js";
import { exactResiduals } from "../design/residuals.js";
import { dot } from "../kernels/vector.js";
import { keptDigits, typicalResidual } from "../solver/typical.js";
import { gapsOf, type Joint, type JointFit } from "./joint.js";
import { type StepLimit, solveJointly } from "./joint-program.js";
import { sidesOf } from "./limits.js";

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

/**
 * Moves the separate fits, `starts`, to the joint optimum with HiGHS. It sees only the steps, in units in which
 * the design and the residuals are near one. Gives `undefined` unless the answer passes our check.
 */
export async function jointByHighs(
  x: DenseDesign,
  { problem, taus, limits, noncrossing }: Joint,
  starts: readonly number[][],
): Promise<JointFit | undefined> {
  const { y, weights } = problem;
  const { rows: n, columns: p } = x;
  const basis = orthonormalise(x, new Float64Array(n).fill(1));
  if (typeof basis === "number") return undefined;
  const q = new DenseDesign({ rows: n, columns: p, data: basis.q.data.map((value) => value * Math.sqrt(n)) });
  const r = basis.r.map((value) => value / Math.sqrt(n));
  const separate = starts.map((b) => exactResiduals(x, y, b));
  const gaps = noncrossing ? gapsOf(problem, starts) : [];
  const stepLimits = sidesOf(limits).flatMap(({ normal, least, floor }) => {
    const g = inOrthonormal(r, normal);
    const length = Math.hypot(...g);
    return starts.map(
      (b, level): StepLimit => ({
        level,
        floor,
        normal: g.map((entry) => entry / length),
        least: (least - dot(normal, 0, Float64Array.from(b), 0, p)) / length,
      }),
    );
  });
  // The steps are about as large as the worst violation, whatever the residuals are.
  let violation = stepLimits.reduce(
    (most, { least, floor }) => Math.max(most, floor < 0 ? Math.abs(least) : least),
    0,
  );
  for (const gap of gaps) violation = gap.reduce((most, value) => Math.max(most, -value), violation);
  const typical = Math.max(...separate.map(typicalResidual));
  const scale = Math.min(Math.max(typical, 0.1 * violation), 100 * violation || Infinity) || 1;
  const scaled = (values: Float64Array): Float64Array => values.map((value) => value / scale);
  const meanWeight = weights.reduce((sum, weight) => sum + weight) / n;
  const steps = await solveJointly({
    q,
    weights: weights.map((weight) => weight / meanWeight),
    taus,
    residuals: separate.map(({ residuals }) => scaled(residuals)),
    gaps: gaps.map(scaled),
    limits: stepLimits.map((limit) => ({ ...limit, least: limit.least / scale })),
  });
  const coefficients = steps?.map((step, k) =>
    Array.from(fromOrthonormal(r, step), (change, j) => starts[k][j] + scale * change),
  );
  if (!coefficients?.every((b) => keptDigits(scale, exactResiduals(x, y, b), y))) return undefined;
  return { coefficients, optimal: true, method: "highs" };
}
