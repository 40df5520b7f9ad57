import { Matrix } from "ml-matrix";
import { cholesky, choleskySolve } from "../kernels/triangles.js";
import type { Problem } from "../solver/problem.js";

/** The estimates' joint distribution, in the coefficients of the problem's design. */
export interface Spread {
  /** For each level, S with S S' its covariance; undefined where that cannot be estimated. */
  readonly roots: readonly (Matrix | undefined)[];
  /** The covariance of two levels that both have roots. */
  between(k: number, l: number): Matrix;
}

const SINGULAR = 1e-13;

/** H^-1 L, where L L' = X'X. Only p by p matrices are formed. */
function halfSandwich({ design, factor }: Problem, density: Float64Array): Matrix | undefined {
  const p = design.columns;
  const hessian = new Float64Array(p * p);
  const hessianFactor = new Float64Array(p * p);
  design.gram(density, hessian);
  if (cholesky(hessian, p, hessianFactor, SINGULAR) >= 0) return undefined;
  const half = new Matrix(p, p);
  for (let j = 0; j < p; j++) {
    const column = Float64Array.from({ length: p }, (_, i) => (i >= j ? factor[i * p + j] : 0));
    choleskySolve(hessianFactor, p, column, column);
    half.setColumn(j, column);
  }
  return half;
}

/** Cov(b_k, b_l) = (min(tau_k, tau_l) - tau_k tau_l) H_k^-1 X'X H_l^-1. */
export function sandwichSpread(
  problem: Problem,
  taus: readonly number[],
  densityAt: (k: number) => Float64Array | undefined,
): Spread {
  const halves = taus.map((_, k) => {
    const density = densityAt(k);
    return density && halfSandwich(problem, density);
  });
  return {
    roots: halves.map((half, k) => half && Matrix.mul(half, Math.sqrt(taus[k] * (1 - taus[k])))),
    between: (k, l) =>
      (halves[k] as Matrix)
        .mmul((halves[l] as Matrix).transpose())
        .mul(Math.min(taus[k], taus[l]) - taus[k] * taus[l]),
  };
}
