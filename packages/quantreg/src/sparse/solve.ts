import { exactResiduals, ROUNDING } from "../design/residuals.js";
import { multiplyEach } from "../kernels/products.js";
import { addScaled } from "../kernels/vector.js";
import { doubles, inWorkspace } from "../kernels/workspace.js";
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
    inWorkspace(() => {
      const weighted = doubles(q.rows);
      multiplyEach(w, 0, y, 0, weighted, q.rows);
      q.transposeMultiply(weighted, coefficients);
    });
    cholesky.solve(coefficients);
    return coefficients;
  };
}

/** Follows the central path until its projection passes the check. The coefficients are those of Q. */
function followPath(
  basis: SparseBasis,
  program: Program,
  start: Float64Array,
): Omit<SparseSolution, "residuals"> {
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
    const answer = inWorkspace(() => projectOntoFace(basis, program, path));
    if (isOptimal(q, program, answer)) return { ...answer, optimal: true };
  }
  // A start that fits every value leaves no step to take.
  const last = { coefficients: path.coefficients, dual: path.dual.slice() };
  return { ...last, optimal: isOptimal(q, program, last) };
}

/** The values of the data, drawn in to within `reach` of `centre`; or the same array, if all are. Limits stay. */
function drawIn({ y, upper }: Program, centre: number, reach: number): Float64Array {
  let near = y;
  for (let i = 0; i < y.length; i++) {
    if (!(Math.abs(y[i] - centre) > reach && upper[i] < Infinity)) continue;
    if (near === y) near = y.slice();
    near[i] = centre + Math.sign(y[i] - centre) * reach;
  }
  return near;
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
  const isData = program.upper.map((bound) => Number(bound < Infinity));
  const values = isData.includes(0) ? program.y.filter((_, i) => isData[i] === 1) : program.y;

  // Without a start, least squares gives one, and again on its residuals the start of the first step.
  let drawn: Float64Array | undefined;
  let fit: ((y: Float64Array) => Float64Array) | undefined;
  if (!start) {
    const { middle, distance } = typicalSpread(values);
    const near = drawIn(program, middle, REACH * distance);
    fit = leastSquares(basis, isData);
    advance(fit(near));
    if (near !== program.y) drawn = exactResiduals(x, near, coefficients).residuals;
  }
  let exact = exactResiduals(x, program.y, coefficients);
  let y = exact.residuals;
  let near = start ? drawIn({ ...program, y }, 0, REACH * typicalResidual(exact) || Infinity) : (drawn ?? y);
  let first = fit?.(near) ?? new Float64Array(p);
  for (let round = 1; ; round++) {
    const eased = round % 2 === 1 ? lighten(program) : program;
    const answer = inWorkspace(() => followPath(basis, { ...eased, y: near }, first));
    advance(answer.coefficients);
    exact = exactResiduals(x, program.y, coefficients);
    const holds = near === y && eased === program ? answer.optimal : isOptimal(q, { ...program, y }, answer);
    const optimal = holds && keptDigits(typicalSize(y), exact, values);
    if (optimal || round === MAX_ROUNDS)
      return { coefficients, dual: answer.dual, residuals: exact.residuals, optimal };

    const fitted = new Float64Array(x.rows);
    q.multiply(answer.coefficients, fitted);
    const isReached = near.some(
      (value, i) => value !== y[i] && (value - fitted[i]) * Math.sign(y[i] - value) < 1e-6 * Math.abs(value),
    );
    // The noise of this round would pass for the scale of the next, and a fit through a huge value can come no
    // nearer to it than its own rounding.
    const noise = (Number.EPSILON / 8) * typicalSize(values);
    const { residuals, terms } = exact;
    y = residuals.map((value, i) =>
      Math.abs(value) <= noise + (round > 1 ? (ROUNDING / 8) * terms[i] : 0) ? 0 : value,
    );
    near = isReached ? y : drawIn({ ...program, y }, 0, REACH * typicalResidual(exact) || Infinity);
    first = new Float64Array(p);
  }
}
