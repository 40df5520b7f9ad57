import { DenseDesign } from "../design/dense.js";
import { orthonormalise } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import { kernels } from "../kernels/kernels.js";
import { doubles, resident } from "../kernels/workspace.js";
import type { Design, GroupedResponse } from "../types.js";

/** A dense design is orthonormalised when a squared Cholesky pivot falls to this share of its column. */
const WELL_CONDITIONED = 1e-6;
/** Other designs are known only through X' X, which resolves no smaller pivot than this. */
const SINGULAR = 1e-12;
/** A dense design of up to this many entries is copied into the workspace, where it leaves room for the rest. */
export const MAX_COPIED: number = 2 ** 22;

/** What every level of a regression shares. */
export interface Problem {
  readonly design: Design;
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  /** One for each value if `weighted` is 1, and else empty. */
  readonly weights: Float64Array;
  readonly weighted: 0 | 1;
  /** The weight of each row's values together, and of all. */
  readonly rowWeight: Float64Array;
  readonly totalWeight: number;
  /** The number of values with a positive weight. */
  readonly count: number;
  /** X' W X and its Cholesky factor: the measure of distance between fits. */
  readonly gram: Float64Array;
  readonly factor: Float64Array;
  /** R, where `design` is the Q of the caller's X = Q R. */
  readonly r: Float64Array | undefined;
  /** The pull of rows that were folded away: `solveFast` minimises the loss less tilt' b. */
  readonly tilt?: Float64Array;
}

/** One level's answer, in the coefficients of the problem's design. */
export interface Solution {
  readonly coefficients: Float64Array;
  readonly loss: number;
  readonly optimal: boolean;
}

export function singular(column: number, names: readonly string[] | undefined): QuantregError {
  const name = names?.[column];
  return new QuantregError(
    "singular-design",
    `The design is singular: column ${name === undefined ? column : `"${name}"`} is zero or a combination of ` +
      "earlier columns on the rows that have data. Leave it out.",
    { column, name },
  );
}

export function checkCount(count: number, columns: number): void {
  if (count >= columns) return;
  const message = `${columns} columns need at least ${columns} values; there are ${count}.`;
  throw new QuantregError("too-few-rows", message, { columns, count });
}

function inWorkspaceIfSmall(design: Design): Design {
  if (!(design instanceof DenseDesign) || design.data.length > MAX_COPIED) return design;
  return new DenseDesign({ rows: design.rows, columns: design.columns, data: resident(design.data) });
}

/** Refuses a design that does not determine its coefficients, and replaces one that barely does. */
export function setUpProblem(given: Design, response: GroupedResponse, names?: readonly string[]): Problem {
  const { rows, columns: p } = given;
  const offsets = resident(response.offsets);
  const values = resident(response.values.subarray(0, offsets[rows]));
  const weights = resident(response.weights ?? new Float64Array(0));
  const weighted = response.weights ? 1 : 0;
  const rowWeight = doubles(rows);
  const totalWeight = kernels.weighRows(offsets, weights, weighted, rows, rowWeight);
  const count = weighted ? kernels.countPositive(weights, values.length) : values.length;
  checkCount(count, p);

  let design = inWorkspaceIfSmall(given);
  let r: Float64Array | undefined;
  const gram = doubles(p * p);
  const factor = doubles(p * p);
  design.gram(rowWeight, gram);
  const weak = kernels.cholesky(gram, p, factor, given instanceof DenseDesign ? WELL_CONDITIONED : SINGULAR);
  if (weak >= 0) {
    const basis = given instanceof DenseDesign ? orthonormalise(given, rowWeight) : weak;
    if (typeof basis === "number") throw singular(basis, names);
    design = inWorkspaceIfSmall(basis.q);
    r = basis.r;
    design.gram(rowWeight, gram);
    // Weights of very different sizes can spoil X' W X though X is sound. It only guides the search.
    for (let j = 0; j < p; j++) gram[j * p + j] *= 1 + 1e-10;
    kernels.cholesky(gram, p, factor, 0);
  }
  return { design, offsets, values, weights, weighted, rowWeight, totalWeight, count, gram, factor, r };
}

/** The weighted check loss of a fit, value by value. */
export function checkLoss(
  { offsets, values, weights, weighted }: Problem,
  fitted: Float64Array,
  tau: number,
): number {
  return kernels.sumLoss(offsets, values, weights, weighted, fitted, fitted.length, tau);
}
