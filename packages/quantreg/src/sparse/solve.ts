import { exactResiduals, ROUNDING } from "../design/residuals.js";
import { addScaled } from "../kernels/vector.js";
import { CentralPath, type Equations, type Program, usualWidth } from "../solver/path.js";
import { keptDigits, typicalResidual, typicalSize, typicalSpread } from "../solver/typical.js";
import type { SparseBasis } from "./basis.js";
import { type Answer, isOptimal, projectOntoFace } from "./face.js";

const MAX_STEPS = 200;
const MAX_ROUNDS = 6;
/** The projection is tried once no side is in doubt and the gap is below the first share, or below the second anyway. */
const NEAR = 1e-4;
const VERY_NEAR = 1e-10;
/** Below this gap the steps are rounding error. */
const SPENT = 1e-17;
/** Values are drawn in to this many typical distances. */
const REACH = 1e4;
/** Weights are at first held to this many typical ones. */
const HEAVY = 1e5;

export interface SparseSolution extends Answer {
  readonly residuals: Float64Array;
  readonly optimal: boolean;
}

/** The weighted least-squares coefficients of Q, for each response that the returned function is given. */
export function leastSquares(
  { q, cholesky }: SparseBasis,
  w: Float64Array,
): (y: Float64Array) => Float64Array {
  cholesky.factor(w);
  return (y) => {
    const coefficients = new Float64Array(q.columns);
    q.transposeMultiply(
      y.map((value, i) => w[i] * value),
      coefficients,
    );
    cholesky.solve(coefficients);
    return coefficients;
  };
}

/** Follows the central path until its projection passes the check. The coefficients are those of Q. */
function followPath(basis: SparseBasis, program: Program, start: Float64Array): Answer {
  const { q, cholesky } = basis;
  const equations: Equations = {
    columns: q.columns,
    multiply: (b, out) => q.multiply(b, out),
    transposeMultiply: (v, out) => q.transposeMultiply(v, out),
    factor: (w) => cholesky.factor(w),
    solve: (v) => cholesky.solve(v),
  };
  const path = new CentralPath(equations, program, start);
  for (let step = 0; step < MAX_STEPS && path.gap > SPENT && path.gap < 1 / SPENT && path.step(); step++) {
    if (path.gap > (path.doubtful === 0 ? NEAR : VERY_NEAR)) continue;
    const answer = projectOntoFace(basis, program, path);
    if (isOptimal(q, program, answer)) return answer;
  }
  return path;
}

/** The values of the data, drawn in to within `reach` of `centre`. Limits stay where they are. */
function drawIn({ y, upper }: Program, centre: number, reach: number): Float64Array {
  return y.map((value, i) =>
    upper[i] < Infinity ? Math.min(centre + reach, Math.max(centre - reach, value)) : value,
  );
}

/** The program with its heaviest rows made lighter. That changes nothing if the surface still passes through them. */
function lighten(program: Program): Program {
  const { y, lower, upper } = program;
  const most = HEAVY * usualWidth(program);
  const share = (i: number): number => (upper[i] < Infinity ? Math.min(1, most / (upper[i] - lower[i])) : 1);
  if (y.every((_, i) => share(i) === 1)) return program;
  return {
    y,
    lower: lower.map((bound, i) => bound * share(i)),
    upper: upper.map((bound, i) => bound * share(i)),
  };
}

/**
 * Solves a program on a sparse design, and checks the answer.
 *
 * A value counts only through its side of the surface, so far ones are drawn in, where they cost no precision. Each
 * round solves for a step from the last fit, on exact residuals, so that an offset costs none either. One round is
 * the rule. If the surface reaches a value that was drawn in, the next round leaves all where they are.
 */
export function solveSparse(basis: SparseBasis, program: Program, start?: Float64Array): SparseSolution {
  const { x, q, t } = basis;
  const p = x.columns;
  const coefficients = start?.slice() ?? new Float64Array(p);
  const change = new Float64Array(p);
  const advance = (step: Float64Array): void => {
    t.multiply(step, change);
    addScaled(1, change, 0, coefficients, 0, p);
  };
  const values = program.y.filter((_, i) => program.upper[i] < Infinity);
  let drawn: Float64Array | undefined;
  let first: Float64Array = new Float64Array(p);
  if (!start) {
    const { middle, distance } = typicalSpread(values);
    const near = drawIn(program, middle, REACH * distance);
    const fit = leastSquares(
      basis,
      program.upper.map((bound) => Number(bound < Infinity)),
    );
    advance(fit(near));
    drawn = exactResiduals(x, near, coefficients).residuals;
    first = fit(drawn);
  }

  let exact = exactResiduals(x, program.y, coefficients);
  let isReached = false;
  const noise = (Number.EPSILON / 8) * typicalSize(values);
  for (let round = 0; ; round++) {
    const { residuals, terms } = exact;
    // The noise of the last round would pass for the scale of this one, and a fit through a huge value can come no
    // nearer to it than its own rounding.
    const y = residuals.map((value, i) =>
      round > 0 && Math.abs(value) <= noise + (round > 1 ? (ROUNDING / 8) * terms[i] : 0) ? 0 : value,
    );
    const rest = { ...program, y };
    const near: Float64Array =
      drawn ?? drawIn(rest, 0, isReached ? Infinity : REACH * typicalResidual(exact) || Infinity);
    const answer = followPath(basis, { ...(round % 2 === 0 ? lighten(program) : program), y: near }, first);
    advance(answer.coefficients);
    exact = exactResiduals(x, program.y, coefficients);
    const optimal = isOptimal(q, rest, answer) && keptDigits(typicalSize(y), exact, values);
    if (optimal || round + 1 === MAX_ROUNDS)
      return { coefficients, dual: answer.dual, residuals: exact.residuals, optimal };
    const fitted = new Float64Array(x.rows);
    q.multiply(answer.coefficients, fitted);
    isReached = near.some(
      (value, i) => value !== y[i] && (value - fitted[i]) * Math.sign(y[i] - value) < 1e-6 * Math.abs(value),
    );
    drawn = undefined;
    first = new Float64Array(p);
  }
}
