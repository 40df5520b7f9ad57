import type { Design, GroupedResponse } from "@tauline/quantreg";
import { levelSurfaces } from "../model-days.js";
import type { Coefficients } from "../types.js";
import { countValues } from "./group.js";

/** Normalised values this near a surface lie on it. */
const ON_SURFACE = 1e-9;

/** The share of z below each level, with each day's levels in order. `space` holds every level's surface. */
export function shareBelow(
  z: GroupedResponse,
  bulk: Design,
  tail: Design,
  coefficients: Coefficients,
  space: Float64Array,
): number[] {
  levelSurfaces(bulk, tail, coefficients, space);
  const levels = space.length / bulk.rows;
  const below = new Float64Array(levels);
  const counts = new Int32Array(levels);
  for (let row = 0; row < bulk.rows; row++) countBelow(z, row, space, counts, below);
  return Array.from(below, (count) => count / countValues(z));
}

/** Adds one row's counts to `below`. The values ascend and the levels nearly always do, so one merge counts them. */
function countBelow(
  { offsets, values }: GroupedResponse,
  row: number,
  surfaces: Float64Array,
  counts: Int32Array,
  below: Float64Array,
): void {
  const rows = offsets.length - 1;
  const start = offsets[row];
  const end = offsets[row + 1];
  let i = start;
  let previous = -Infinity;
  let crossed = false;
  for (let k = 0; k < counts.length; k++) {
    const limit = surfaces[k * rows + row] - ON_SURFACE;
    if (limit < previous) {
      crossed = true;
      i = start;
    }
    previous = limit;
    // Four comparisons at a time are added up, because a branch on each would often be guessed wrongly.
    let passed = 4;
    for (; passed === 4 && i + 4 <= end; i += passed) {
      passed =
        +(values[i] < limit) + +(values[i + 1] < limit) + +(values[i + 2] < limit) + +(values[i + 3] < limit);
    }
    if (passed === 4) while (i < end && values[i] < limit) i++;
    counts[k] = i - start;
  }
  if (crossed) counts.sort();
  for (let k = 0; k < counts.length; k++) below[k] += counts[k];
}
