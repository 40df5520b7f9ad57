import type { GroupedResponse } from "@tauline/quantreg";
import { ProjectionError } from "../errors.js";
import type { Coefficients } from "../types.js";
import { countValues } from "./group.js";
import { adviseDf, type LevelFits, type Regression, tryLevels } from "./regression.js";

/** A fit passes through some values exactly. The margin keeps rounding from making exceedances of those. */
const MARGIN = 1e-6;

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
function exceedances(
  { offsets, values, weights }: GroupedResponse,
  surface: Float64Array,
  side: 1 | -1,
): GroupedResponse {
  const rows = surface.length;
  const kept = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    const size = offsets[row + 1] - offsets[row];
    const outermost = side === 1 ? offsets[row + 1] - 1 : offsets[row];
    let count = 0;
    while (count < size && side * (values[outermost - side * count] - surface[row]) > MARGIN) count++;
    kept[row + 1] = kept[row] + count;
  }

  const excess = new Float64Array(kept[rows]);
  const keptWeights = weights && new Float64Array(kept[rows]);
  for (let row = 0; row < rows; row++) {
    const shift = side === 1 ? offsets[row + 1] - kept[row + 1] : offsets[row] - kept[row];
    for (let i = kept[row]; i < kept[row + 1]; i++) {
      excess[i] = values[i + shift] - surface[row];
      if (weights && keptWeights) keptWeights[i] = weights[i + shift];
    }
  }
  return { offsets: kept, values: excess, weights: keptWeights };
}
