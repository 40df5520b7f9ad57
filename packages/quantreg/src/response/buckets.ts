import { QuantregError } from "../errors.js";
import type { GroupedResponse } from "../types.js";
import { GroupSorter } from "./sort.js";

/** Rows gathered at once, so that each repeat is read in stretches rather than value by value. */
const TILE = 32;

/** Groups and sorts in plain TypeScript, for any number of repeats. Weights follow their values. */
export function groupByBuckets(
  source: Float32Array | Float64Array,
  rows: number,
  values: Float64Array,
  given?: Float64Array,
): GroupedResponse {
  const repeats = source.length / rows;
  const offsets = new Int32Array(rows + 1);
  const weights = given && new Float64Array(source.length);
  const tile = new Float64Array(Math.min(TILE, rows) * repeats);
  const sorter = new GroupSorter(repeats);
  let end = 0;
  for (let first = 0; first < rows; first += TILE) {
    const width = Math.min(TILE, rows - first);
    for (let k = 0, at = first; k < repeats; k++, at += rows) {
      for (let i = 0; i < width; i++)
        tile[i * repeats + k] = given?.[at + i] === 0 ? Number.NaN : source[at + i];
    }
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

function infinite(source: Float32Array | Float64Array): QuantregError {
  const index = source.findIndex((value) => Math.abs(value) === Number.POSITIVE_INFINITY);
  return new QuantregError("not-finite", `y must not be infinite; value ${index} is ${source[index]}.`, {
    name: "y",
    index,
  });
}
