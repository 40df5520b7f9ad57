import { Matrix } from "ml-matrix";
import { cholesky, choleskySolve } from "../kernels/triangles.js";
import type { Problem } from "../solver/problem.js";
import type { SparseBasis } from "../sparse/basis.js";
import { inSpread, mapColumns, rootOf, type Spread } from "./spread.js";
import type { WeightedSample } from "./weighted-sample.js";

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

/** The listed rows and columns of H_1^-1 X'X H_2^-1, by two sparse solves for each column. */
function sparseSandwich(
  { q, t, cholesky: factor }: SparseBasis,
  columns: readonly number[],
  first: Float64Array,
  second: Float64Array,
): Matrix {
  const own = new Float64Array(q.columns);
  const perRow = new Float64Array(q.rows);
  factor.factor(second);
  const halves = columns.map((j) => {
    const column = new Float64Array(q.columns);
    own.fill(0)[j] = 1;
    t.transposeMultiply(own, column);
    factor.solve(column);
    q.multiply(column, perRow);
    q.transposeMultiply(perRow, column);
    return column;
  });
  if (first !== second) factor.factor(first);
  const lines = halves.map((column) => {
    factor.solve(column);
    t.multiply(column, own);
    return columns.map((j) => own[j]);
  });
  return new Matrix(lines).transpose();
}

/**
 * Cov(b_k, b_l) = (min(tau_k, tau_l) - tau_k tau_l) H_k^-1 X'X H_l^-1, for the listed columns. A sparse sample
 * needs the list.
 */
export function sandwichSpread(
  sample: WeightedSample,
  taus: readonly number[],
  densityAt: (k: number) => Float64Array | undefined,
  columns: Spread["columns"],
): Spread {
  const { problem, basis } = sample;
  const share = (k: number, l: number): number => Math.min(taus[k], taus[l]) - taus[k] * taus[l];
  if (basis) {
    const densities = taus.map((_, k) => {
      const density = densityAt(k);
      if (density) basis.cholesky.factor(density);
      return basis.cholesky.weakPositions(SINGULAR).length === 0 ? density : undefined;
    });
    const between = (k: number, l: number): Matrix =>
      sparseSandwich(
        basis,
        columns as number[],
        densities[k] as Float64Array,
        densities[l] as Float64Array,
      ).mul(share(k, l));
    return { columns, roots: densities.map((density, k) => density && rootOf(between(k, k))), between };
  }
  const halves = taus.map((_, k) => {
    const density = densityAt(k);
    const half = density && halfSandwich(problem, density);
    return half && columns ? mapColumns(half, (column) => inSpread(sample, columns, column)) : half;
  });
  const between = (k: number, l: number): Matrix =>
    (halves[k] as Matrix).mmul((halves[l] as Matrix).transpose()).mul(share(k, l));
  const roots = halves.map(
    (half, k) =>
      half && (columns ? rootOf(between(k, k)) : Matrix.mul(half, Math.sqrt(taus[k] * (1 - taus[k])))),
  );
  return { columns, roots, between };
}
