import type { SparseDesign } from "../design/sparse.js";
import { addScaled } from "../kernels/vector.js";
import { Certificate } from "../solver/certificate.js";
import { type CentralPath, type Program, usualWidth } from "../solver/path.js";
import { typicalSize } from "../solver/typical.js";
import type { SparseBasis } from "./basis.js";

const REFINEMENTS = 3;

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
  const dual = path.dual.slice();
  const room = new Float64Array(n);
  const usual = usualWidth(program);
  for (let i = 0; i < n; i++) {
    if (side[i] < 0 && lower[i] > -Infinity) dual[i] = lower[i];
    else if (side[i] > 0 && upper[i] < Infinity) dual[i] = upper[i];
    else room[i] = Math.max(Math.min(dual[i] - lower[i], upper[i] - dual[i], usual), 1e-6 * usual);
  }
  cholesky.factor(room);
  const perRow = new Float64Array(n);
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
  return { coefficients, dual };
}

/** Whether the answer's dual proves its coefficients optimal. */
export function isOptimal(x: SparseDesign, program: Program, { coefficients, dual }: Answer): boolean {
  const { y, lower, upper } = program;
  const { rows, columns, offsets, indices, values } = x;
  const certificate = new Certificate();
  const sums = new Float64Array(columns);
  const terms = new Float64Array(columns);
  const usual = usualWidth(program);
  const fitted = new Float64Array(rows);
  const magnitude = new Float64Array(rows);
  const within = dual.map((a, i) => Math.min(upper[i], Math.max(lower[i], a)));
  for (let i = 0; i < rows; i++) {
    const width = upper[i] - lower[i];
    // The duals of two limits can grow together without end, and must not loosen the check as they do.
    const size = width < Infinity ? Math.abs(within[i]) + Math.min(width, usual) : 1e-4 * Math.abs(within[i]);
    for (let k = offsets[i]; k < offsets[i + 1]; k++) {
      const j = indices[k];
      fitted[i] += values[k] * coefficients[j];
      magnitude[i] += Math.abs(values[k] * coefficients[j]);
      sums[j] += values[k] * within[i];
      terms[j] += Math.abs(values[k]) * size;
    }
  }
  // Rounding carries from one row to another. A limit that is far from binding passes on none.
  const carried =
    typicalSize(magnitude) +
    typicalSize(y.map((value, i) => (value < 0 && upper[i] === Infinity ? 0 : value)));
  for (let i = 0; i < rows; i++)
    certificate.addRow(y[i] - fitted[i], magnitude[i] + carried, within[i], lower[i], upper[i]);
  for (let j = 0; j < columns; j++) certificate.addColumn(sums[j], terms[j]);
  return certificate.holds;
}
