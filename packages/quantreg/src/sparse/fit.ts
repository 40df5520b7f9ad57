import { lossOf } from "../design/residuals.js";
import type { SparseDesign } from "../design/sparse.js";
import { pickRows } from "../design/stored.js";
import { toFit } from "../solver/fit.js";
import { levelProgram } from "../solver/path.js";
import { checkCount } from "../solver/problem.js";
import type { GroupedResponse, RqFit } from "../types.js";
import { sparseBasis } from "./basis.js";
import { solveSparse } from "./solve.js";

/** One row for each value of positive weight. */
function rowByRow(
  x: SparseDesign,
  response: GroupedResponse,
): { x: SparseDesign; y: Float64Array; weights?: Float64Array } {
  const { offsets, values, weights } = response;
  if (offsets.every((offset, row) => offset === row) && !weights?.includes(0)) {
    return { x, y: values.subarray(0, x.rows), weights: weights?.subarray(0, x.rows) };
  }
  const rows = new Int32Array(offsets[x.rows]);
  for (let row = 0; row < x.rows; row++) rows.fill(row, offsets[row], offsets[row + 1]);
  const counts = (_: number, i: number): boolean => i < rows.length && weights?.[i] !== 0;
  return { x: pickRows(x, rows.filter(counts)), y: values.filter(counts), weights: weights?.filter(counts) };
}

/** Fits every level on a sparse design. */
export function fitSparse(
  design: SparseDesign,
  response: GroupedResponse,
  tau: number[],
  names?: readonly string[],
): RqFit {
  const { x, y, weights } = rowByRow(design, response);
  checkCount(x.rows, x.columns);
  const basis = sparseBasis(x, names);
  const solutions = tau.map((level) => {
    const { coefficients, residuals, optimal } = solveSparse(basis, levelProgram(y, level, weights));
    return { coefficients, loss: lossOf(residuals, level, weights), optimal };
  });
  return toFit(tau, solutions, x.rows, "sparse");
}
