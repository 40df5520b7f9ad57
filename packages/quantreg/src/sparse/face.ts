import type { SparseDesign } from "../design/sparse.js";
import { addScaled } from "../kernels/vector.js";
import { doubles } from "../kernels/workspace.js";
import { Certificate } from "../solver/certificate.js";
import { type CentralPath, type Program, usualWidth } from "../solver/path.js";
import { typicalOf } from "../solver/typical.js";
import type { SparseBasis } from "./basis.js";

const REFINEMENTS = 2;

/** Coefficients, and the solution of the dual program that may prove them optimal. */
export interface Answer {
  readonly coefficients: Float64Array;
  readonly dual: Float64Array;
}

/**
 * The finish of Mehrotra and Ye (1993). Given the side of every row, the optimum solves two sets of equations: the
 * surface passes through the rows that are on it, and their duals balance those of the others, which are at
 * their bounds. The path's point is moved the least that meets both. If the sides were wrong, the check fails.
 */
export function projectOntoFace({ q, cholesky }: SparseBasis, program: Program, path: CentralPath): Answer {
  const { y, lower, upper } = program;
  const { side } = path;
  const n = y.length;
  const coefficients = path.coefficients.slice();
  const dual = doubles(n);
  dual.set(path.dual);
  const room = doubles(n);
  const usual = usualWidth(program);
  for (let i = 0; i < n; i++) {
    if (side[i] < 0 && lower[i] > -Infinity) dual[i] = lower[i];
    else if (side[i] > 0 && upper[i] < Infinity) dual[i] = upper[i];
    else room[i] = Math.max(Math.min(dual[i] - lower[i], upper[i] - dual[i], usual), 1e-6 * usual);
  }
  cholesky.factor(room);
  const perRow = doubles(n);
  const change = new Float64Array(q.columns);
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    q.multiply(coefficients, perRow);
    for (let i = 0; i < n; i++) perRow[i] = room[i] * (y[i] - perRow[i]);
    q.transposeMultiply(perRow, change);
    cholesky.solve(change);
    addScaled(1, change, 0, coefficients, 0, q.columns);

    q.transposeMultiply(dual, change);
    cholesky.solve(change);
    q.multiply(change, perRow);
    for (let i = 0; i < n; i++)
      dual[i] = Math.min(upper[i], Math.max(lower[i], dual[i] - room[i] * perRow[i]));
  }
  return { coefficients, dual: dual.slice() };
}

/** Whether the answer's dual proves its coefficients optimal. */
export function isOptimal(x: SparseDesign, program: Program, { coefficients, dual }: Answer): boolean {
  const { y, lower, upper } = program;
  const { rows, columns, offsets, indices, values } = x;
  const certificate = new Certificate();
  const sums = new Float64Array(columns);
  const terms = new Float64Array(columns);
  const usual = usualWidth(program);
  const termsAt = (i: number): number => {
    let sum = 0;
    for (let k = offsets[i]; k < offsets[i + 1]; k++) sum += Math.abs(values[k] * coefficients[indices[k]]);
    return sum;
  };
  // Rounding carries from one row to another. A limit that is far from binding passes on none.
  const carried =
    typicalOf(rows, termsAt) + typicalOf(rows, (i) => (y[i] < 0 && upper[i] === Infinity ? 0 : y[i]));
  for (let i = 0; i < rows; i++) {
    const a = Math.min(upper[i], Math.max(lower[i], dual[i]));
    const width = upper[i] - lower[i];
    // The duals of two limits can grow together without end, and must not loosen the check as they do.
    const size = width < Infinity ? Math.abs(a) + Math.min(width, usual) : 1e-4 * Math.abs(a);
    let fitted = 0;
    for (let k = offsets[i]; k < offsets[i + 1]; k++) {
      const j = indices[k];
      fitted += values[k] * coefficients[j];
      sums[j] += values[k] * a;
      terms[j] += Math.abs(values[k]) * size;
    }
    certificate.addRow(y[i] - fitted, termsAt(i) + carried, a, lower[i], upper[i]);
  }
  for (let j = 0; j < columns; j++) certificate.addColumn(sums[j], terms[j]);
  return certificate.holds;
}
