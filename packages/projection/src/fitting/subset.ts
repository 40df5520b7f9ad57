import type { GroupedResponse } from "@tauline/quantreg";
import { countValues } from "./group.js";

/** The run that each grouped value came from. Equal values take their places in the order of the runs. */
export function runsOfValues(series: ArrayLike<number>, grouped: GroupedResponse): Int32Array {
  const { offsets, values } = grouped;
  const rows = offsets.length - 1;
  const runOf = new Int32Array(countValues(grouped)).fill(-1);
  for (let row = 0; row < rows; row++) {
    for (let i = row, run = 0; i < series.length; i += rows, run++) {
      const value = series[i];
      if (Number.isNaN(value)) continue;
      let place = countBelow(values, offsets[row], offsets[row + 1], value) + offsets[row];
      while (runOf[place] >= 0) place++;
      runOf[place] = run;
    }
  }
  return runOf;
}

/** How many of the ascending `values[from]` to `values[to - 1]` are less than `limit`. */
export function countBelow(values: Float64Array, from: number, to: number, limit: number): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low - from;
}

/** Space for `subset`, to be used again and again. */
export function subsetSpace(grouped: GroupedResponse, weighted: boolean): GroupedResponse {
  const size = countValues(grouped);
  return {
    offsets: new Int32Array(grouped.offsets.length),
    values: new Float64Array(size),
    weights: weighted ? new Float64Array(size) : undefined,
  };
}

/** The values whose label has a positive weight, still sorted. The result lives in `space`. */
export function subset(
  grouped: GroupedResponse,
  labels: Int32Array,
  weightOfLabel: readonly number[],
  space: GroupedResponse,
): GroupedResponse {
  const size = keepWeighted(grouped, labels, Float64Array.from(weightOfLabel), space);
  return {
    offsets: space.offsets,
    values: space.values.subarray(0, size),
    weights: space.weights?.subarray(0, size),
  };
}

/** Every value is written, and only a kept one moves the end on: a branch here could not be guessed. */
function keepWeighted(
  { offsets, values }: GroupedResponse,
  labels: Int32Array,
  weightOfLabel: Float64Array,
  { offsets: ends, values: kept, weights }: GroupedResponse,
): number {
  let size = 0;
  for (let row = 1; row < offsets.length; row++) {
    const end = offsets[row];
    for (let i = offsets[row - 1]; i < end; i++) {
      const weight = weightOfLabel[labels[i]];
      if (weights !== undefined) weights[size] = weight;
      kept[size] = values[i];
      size = (size + +(weight > 0)) | 0;
    }
    ends[row] = size;
  }
  return size;
}
