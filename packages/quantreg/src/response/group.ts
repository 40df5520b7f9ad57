import { QuantregError } from "../errors.js";
import { toVector } from "../matrix.js";
import type { GroupedResponse } from "../types.js";
import { checkWeights } from "./check.js";
import { GroupSorter } from "./sort.js";

export interface GroupOptions {
  /** One for each value, at least 0. Values of weight 0 are left out. Default: all 1. */
  readonly weights?: ArrayLike<number>;
}

/** Rows gathered at once, so that each repeat is read in stretches rather than value by value. */
const TILE = 32;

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
  const repeats = source.length / rows;
  const given = options.weights === undefined ? undefined : checkWeights(options.weights, source.length);
  const offsets = new Int32Array(rows + 1);
  const values = new Float64Array(source.length);
  const weights = given && new Float64Array(source.length);
  const tile = new Float64Array(TILE * repeats);
  const sorter = new GroupSorter(repeats);
  let end = 0;
  for (let first = 0; first < rows; first += TILE) {
    const width = Math.min(TILE, rows - first);
    gather(source, first, rows, width, repeats, tile);
    if (given) dropWeightless(given, first, rows, width, repeats, tile);
    for (let i = 0; i < width; i++) {
      const count = sorter.sort(tile, i * repeats, values, end);
      if (count < 0) throw infinite(source);
      if (given && weights) {
        for (let k = 0; k < count; k++) weights[end + k] = given[sorter.order[k] * rows + first + i];
      }
      end += count;
      offsets[first + i + 1] = end;
    }
  }
  return { offsets, values: values.subarray(0, end), ...(weights && { weights: weights.subarray(0, end) }) };
}

function gather(
  source: Float32Array | Float64Array,
  first: number,
  rows: number,
  width: number,
  repeats: number,
  tile: Float64Array,
): void {
  for (let k = 0; k < repeats; k++) {
    const at = k * rows + first;
    for (let i = 0; i < width; i++) tile[i * repeats + k] = source[at + i];
  }
}

function dropWeightless(
  weights: Float64Array,
  first: number,
  rows: number,
  width: number,
  repeats: number,
  tile: Float64Array,
): void {
  for (let k = 0; k < repeats; k++) {
    for (let i = 0; i < width; i++)
      if (weights[k * rows + first + i] === 0) tile[i * repeats + k] = Number.NaN;
  }
}

function infinite(source: Float32Array | Float64Array): QuantregError {
  const index = source.findIndex((value) => Math.abs(value) === Number.POSITIVE_INFINITY);
  return new QuantregError("not-finite", `y must not be infinite; value ${index} is ${source[index]}.`, {
    name: "y",
    index,
  });
}
