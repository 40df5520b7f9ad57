import { ArchiveError } from "../errors.js";

export interface OrderRepair {
  /** The number of steps at which the series were out of order. */
  steps: number;
  /** The most that any value was moved. */
  largest: number;
}

/**
 * Puts series that must not pass each other, such as tasmin, tas and tasmax, in order at every step, in place. Give
 * them from the lowest to the highest, in the same units.
 *
 * The repair is the least in the sum of squares: neighbours that are out of order are all given their mean (isotonic
 * regression, by pooling adjacent violators). A step that is in order is not touched, and a missing value stays missing.
 */
export function orderSeries(series: readonly (Float64Array | number[])[]): OrderRepair {
  const length = series[0]?.length ?? 0;
  if (series.some((values) => values.length !== length)) {
    throw new ArchiveError(
      "invalid-length",
      `Series to be put in order must be equally long, but have ${series.map((values) => values.length).join(", ")} values.`,
    );
  }
  const repair = { steps: 0, largest: 0 };
  const means = new Float64Array(series.length);
  const sizes = new Int32Array(series.length);
  for (let step = 0; step < length; step++) {
    // Pool: each value starts a block, and takes in the blocks before it that lie higher.
    let blocks = 0;
    let pooled = false;
    for (const values of series) {
      let mean = values[step];
      let size = 1;
      if (Number.isNaN(mean)) continue;
      for (; blocks > 0 && means[blocks - 1] > mean; blocks--) {
        const before = sizes[blocks - 1];
        mean = (mean * size + means[blocks - 1] * before) / (size + before);
        size += before;
        pooled = true;
      }
      means[blocks] = mean;
      sizes[blocks++] = size;
    }
    if (!pooled) continue;

    repair.steps++;
    let block = 0;
    for (const values of series) {
      if (Number.isNaN(values[step])) continue;
      repair.largest = Math.max(repair.largest, Math.abs(values[step] - means[block]));
      values[step] = means[block];
      if (--sizes[block] === 0) block++;
    }
  }
  return repair;
}
