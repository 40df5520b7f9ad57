import { QuantregError } from "../errors.js";
import { toVector } from "../matrix.js";
import type { GroupedResponse } from "../types.js";
import { groupByBuckets } from "./buckets.js";
import { checkWeights } from "./check.js";
import { groupByNetwork } from "./network.js";

export interface GroupOptions {
  /** One for each value, at least 0. Values of weight 0 are left out. Default: all 1. */
  readonly weights?: ArrayLike<number>;
  /** Where the sorted values go, for a caller who fits one series after another. Not `y` itself, and at least as long. Default: a new array. */
  readonly out?: Float64Array;
}

/**
 * Sorts repeated responses into their rows. `y` holds whole repeats of a design with `rows` rows, end to
 * end. NaN is a missing value, and is left out.
 */
export function groupResponse(
  y: ArrayLike<number>,
  rows: number,
  options: GroupOptions = {},
): GroupedResponse {
  const source = y instanceof Float32Array ? y : toVector(y, "y");
  if (!(Number.isInteger(rows) && rows > 0) || source.length % rows !== 0) {
    throw new QuantregError(
      "length-mismatch",
      `y has ${source.length} values, which is no whole number of repeats of ${rows} rows.`,
      { length: source.length, rows },
    );
  }
  const { weights, out = new Float64Array(source.length) } = options;
  if (!(out instanceof Float64Array) || out.length < source.length || out.buffer === source.buffer) {
    throw new QuantregError(
      "invalid-argument",
      `out must be a Float64Array of at least ${source.length} values, apart from y.`,
      { name: "out" },
    );
  }
  if (weights !== undefined) return groupByBuckets(source, rows, out, checkWeights(weights, source.length));
  return groupByNetwork(source, rows, out) ?? groupByBuckets(source, rows, out);
}
