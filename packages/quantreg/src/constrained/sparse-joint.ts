import { SparseBuilder, toSparse } from "../design/sparse.js";
import { columnSizes } from "../design/stored.js";
import { QuantregError } from "../errors.js";
import { sparseBasis } from "../sparse/basis.js";
import { solveSparse } from "../sparse/solve.js";
import type { Joint, JointFit } from "./joint.js";
import { sidesOf } from "./limits.js";

/** The solver holds the matrix three times over, and this many entries then take about 1.5 GB. */
const MAX_ENTRIES = 3e7;

/**
 * Solves for all levels as one sparse program, with their coefficients side by side. Its rows are those of each
 * level's data, each limit at each level, and x_i (b_k - b_k-1) >= 0 for levels in order.
 */
export function jointBySparse({ problem, taus, limits, noncrossing }: Joint): JointFit {
  const x = toSparse(problem.x);
  const p = x.columns;
  const entries = x.values.length * (taus.length + (noncrossing ? 2 * (taus.length - 1) : 0));
  if (entries > MAX_ENTRIES) {
    const message = `The constrained fit needs over ${MAX_ENTRIES} matrix entries. Use fewer rows, columns or levels, or rearrange separate fits.`;
    throw new QuantregError("too-large", message, { entries });
  }
  const sides = sidesOf(limits, columnSizes(x));

  const builder = new SparseBuilder(entries);
  const columns: [y: number[], lower: number[], upper: number[]] = [[], [], []];
  const endRow = (...cells: [y: number, lower: number, upper: number]): void => {
    builder.endRow();
    for (const [k, cell] of cells.entries()) columns[k].push(cell);
  };
  taus.forEach((tau, k) => {
    problem.weights.forEach((weight, i) => {
      if (weight === 0) return;
      builder.addRowOf(x, i, 1, k * p);
      endRow(problem.y[i], weight * (tau - 1), weight * tau);
    });
    for (const { normal, least, floor } of sides) {
      for (let j = 0; j < p; j++) builder.add(k * p + j, normal[j]);
      endRow(least, floor, Infinity);
    }
    for (let i = 0; noncrossing && k > 0 && i < problem.data.x.rows; i++) {
      builder.addRowOf(x, i, -1, (k - 1) * p).addRowOf(x, i, 1, k * p);
      endRow(0, 0, Infinity);
    }
  });
  const [y, lower, upper] = columns.map((cells) => Float64Array.from(cells));
  const { coefficients, optimal } = solveSparse(sparseBasis(builder.build(taus.length * p)), {
    y,
    lower,
    upper,
  });
  return {
    coefficients: taus.map((_, k) => Array.from(coefficients.subarray(k * p, (k + 1) * p))),
    optimal,
    method: "sparse",
  };
}
