import { DenseDesign } from "../design/dense.js";
import { orthonormalise } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import type { Design, GroupedResponse } from "../types.js";
import { cholesky } from "./cholesky.js";

/** A dense design is orthonormalised when a squared Cholesky pivot falls to this share of its column. */
const WELL_CONDITIONED = 1e-6;
/** Other designs are known only through X' X, which resolves no smaller pivot than this. */
const SINGULAR = 1e-12;

/** What every level of a regression shares. */
export interface Problem {
  readonly design: Design;
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  readonly weights: Float64Array | undefined;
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
}

/** One level's answer, in the coefficients of the problem's design. */
export interface Solution {
  readonly coefficients: Float64Array;
  readonly loss: number;
  readonly optimal: boolean;
}

function singular(column: number, names: readonly string[] | undefined): QuantregError {
  const name = names?.[column];
  return new QuantregError(
    "singular-design",
    `The design is singular: column ${name === undefined ? column : `"${name}"`} is zero or a combination of ` +
      "earlier columns on the rows that have data. Leave it out.",
    { column, name },
  );
}

/** Writes each row's weight to `out`, and returns the sum. */
function weighRows(offsets: Int32Array, weights: Float64Array | undefined, out: Float64Array): number {
  let total = 0;
  for (let row = 0; row < out.length; row++) {
    const end = offsets[row + 1];
    let weight = weights ? 0 : end - offsets[row];
    if (weights) for (let i = offsets[row]; i < end; i++) weight += weights[i];
    out[row] = weight;
    total += weight;
  }
  return total;
}

function countPositive(weights: Float64Array, length: number): number {
  let count = 0;
  for (let i = 0; i < length; i++) count += +(weights[i] > 0);
  return count;
}

/** Refuses a design that does not determine its coefficients, and replaces one that barely does. */
export function setUpProblem(given: Design, response: GroupedResponse, names?: readonly string[]): Problem {
  const { rows, columns: p } = given;
  const { offsets, weights } = response;
  const values = response.values.subarray(0, offsets[rows]);
  const rowWeight = new Float64Array(rows);
  const totalWeight = weighRows(offsets, weights, rowWeight);
  const count = weights ? countPositive(weights, offsets[rows]) : offsets[rows];
  if (count < p) {
    throw new QuantregError("too-few-rows", `${p} columns need at least ${p} values; there are ${count}.`, {
      columns: p,
      count,
    });
  }

  let design = given;
  let r: Float64Array | undefined;
  const gram = new Float64Array(p * p);
  const factor = new Float64Array(p * p);
  design.gram(rowWeight, gram);
  const weak = cholesky(gram, p, factor, given instanceof DenseDesign ? WELL_CONDITIONED : SINGULAR);
  if (weak >= 0) {
    const basis = given instanceof DenseDesign ? orthonormalise(given, rowWeight) : weak;
    if (typeof basis === "number") throw singular(basis, names);
    design = basis.q;
    r = basis.r;
    design.gram(rowWeight, gram);
    // Weights of very different sizes can spoil X' W X though X is sound. It only guides the search.
    for (let j = 0; j < p; j++) gram[j * p + j] *= 1 + 1e-10;
    cholesky(gram, p, factor, 0);
  }
  return { design, offsets, values, weights, rowWeight, totalWeight, count, gram, factor, r };
}

/** The weighted check loss of a fit, value by value. */
export function checkLoss({ offsets, values, weights }: Problem, fitted: Float64Array, tau: number): number {
  let loss = 0;
  for (let row = 0; row < fitted.length; row++) {
    for (let i = offsets[row]; i < offsets[row + 1]; i++) {
      const residual = values[i] - fitted[row];
      loss += (weights ? weights[i] : 1) * residual * (tau - +(residual < 0));
    }
  }
  return loss;
}
