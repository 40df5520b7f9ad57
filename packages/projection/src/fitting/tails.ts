import type { GroupedResponse } from "@tauline/quantreg";
import { ProjectionError } from "../errors.js";
import type { Coefficients } from "../types.js";
import { countValues } from "./group.js";
import { adviseDf, type LevelFits, type Regression, tryLevels } from "./regression.js";

/** A fit passes through some values exactly. The margin keeps rounding from making exceedances of those. */
const MARGIN = 1e-6;
const BATCH = 8;

/** The fits of a tail, and the number of exceedances. */
export interface TailFits extends LevelFits {
  readonly count: number;
}

/** Fits each level v to the exceedances of z above `ceiling`, and 1 - v to those below `floor`. */
export function fitTails(
  regression: Regression,
  z: GroupedResponse,
  [floor, ceiling]: readonly Float64Array[],
  qTail: readonly number[],
  start?: Coefficients["coefTail"],
): { low: TailFits; high: TailFits } {
  const below = exceedances(z, floor, -1);
  const above = exceedances(z, ceiling, 1);
  const low = tryLevels(regression.design, below, qTail.map((v) => 1 - v).reverse(), start?.low);
  const high = low && tryLevels(regression.design, above, qTail, start?.high);
  const counts = { low: countValues(below), high: countValues(above) };
  if (low && high) return { low: { ...low, count: counts.low }, high: { ...high, count: counts.high } };

  const { advice, workable } = adviseDf(regression, [below, above]);
  const tied = Math.min(counts.low, counts.high) === 0 && countValues(z) > 1000;
  throw new ProjectionError(
    "too-few-exceedances",
    `${counts.low} values lie below the lowest bulk surface and ${counts.high} above the highest, which do not ` +
      `determine the ${regression.design.columns} columns of each tail. ${advice} ` +
      (tied
        ? "Many values are probably tied at a limit, as the zeros of precipitation are."
        : "More data, a lower bulkDf or a narrower qBulk would give more exceedances."),
    { ...counts, columns: regression.design.columns, workable },
  );
}

/** z less the surface, where that is beyond the margin on `side`. They are one end of each sorted group. */
function exceedances(z: GroupedResponse, surface: Float64Array, side: 1 | -1): GroupedResponse {
  const offsets = new Int32Array(surface.length + 1);
  const count = countBeyond(z, surface, side, offsets);
  const kept = { offsets, values: new Float64Array(count), weights: z.weights && new Float64Array(count) };
  copyBeyond(z, surface, side, kept);
  return kept;
}

function countBeyond(
  { offsets, values }: GroupedResponse,
  surface: Float64Array,
  side: number,
  ends: Int32Array,
): number {
  let total = 0;
  for (let row = 0; row < surface.length; row++) {
    const size = offsets[row + 1] - offsets[row];
    const outermost = offsets[row] + (size - 1) * +(side > 0);
    const level = surface[row];
    // Comparisons are added up in batches, because a branch on each would often be guessed wrongly.
    let count = 0;
    for (let k = 0; k === count && k < size;) {
      for (const stop = Math.min(size, k + BATCH); k < stop; k++) {
        count += +(side * (values[(outermost - side * k) | 0] - level) > MARGIN);
      }
    }
    total += count;
    ends[row + 1] = total;
  }
  return total;
}

function copyBeyond(z: GroupedResponse, surface: Float64Array, side: number, kept: GroupedResponse): void {
  const { offsets, values, weights } = z;
  const { offsets: ends, values: excess, weights: keptWeights } = kept;
  const end = +(side > 0);
  for (let row = 0; row < surface.length; row++) {
    const shift = offsets[row + end] - ends[row + end];
    for (let i = ends[row]; i < ends[row + 1]; i++) {
      excess[i] = values[i + shift] - surface[row];
      if (weights && keptWeights) keptWeights[i] = weights[i + shift];
    }
  }
}
