import type { GroupedResponse } from "@tauline/quantreg";
import { countValues } from "./group.js";

/** Normalised values this near a surface lie on it. */
const ON_SURFACE = 1e-9;

/** The share of z below each level. Both z and `quantiles` (a row for each group) ascend, so one merge counts them. */
export function shareBelow(z: GroupedResponse, quantiles: Float64Array, levels: number): number[] {
  const below = new Float64Array(levels);
  countBelow(z, quantiles, below);
  return Array.from(below, (count) => count / countValues(z));
}

function countBelow(
  { offsets, values }: GroupedResponse,
  quantiles: Float64Array,
  below: Float64Array,
): void {
  const levels = below.length;
  for (let row = 0; row < offsets.length - 1; row++) {
    const start = offsets[row];
    const end = offsets[row + 1];
    let i = start;
    for (let k = 0; k < levels; k++) {
      const limit = quantiles[row * levels + k] - ON_SURFACE;
      while (i < end && values[i] < limit) i++;
      below[k] += i - start;
    }
  }
}
