import { yearDays } from "../projecting/year-days.js";
import type { StepsPerYear } from "../types.js";

export const SEASONS: readonly string[] = ["DJF", "MAM", "JJA", "SON"];

/** Sums over the held-out values of one candidate. */
export interface Tally {
  /** The values of each season. */
  readonly counts: Float64Array;
  /** The check loss, and the values below the surface, by season and then level. */
  readonly loss: Float64Array;
  readonly below: Float64Array;
  /** The values of each year of each run, and their check loss averaged over the levels. */
  readonly yearCounts: Float64Array;
  readonly yearLoss: Float64Array;
  /** Whether every fit so far was certified to be the optimum. */
  optimal: boolean;
}

export function emptyTally(levels: number, runYears: number): Tally {
  return {
    counts: new Float64Array(SEASONS.length),
    loss: new Float64Array(SEASONS.length * levels),
    below: new Float64Array(SEASONS.length * levels),
    yearCounts: new Float64Array(runYears),
    yearLoss: new Float64Array(runYears),
    optimal: true,
  };
}

/** The season of each step of a year. */
export function seasonsOfSteps(steps: StepsPerYear): number[] {
  const days = yearDays(2001, steps === 360 ? "360_day" : "noleap", steps === 12);
  return days.map(({ month }) => Math.floor((month % 12) / 3));
}

/** Scores one year of one run against `quantiles`, which has a row for each step of a run. */
export function tallyYear(
  { counts, loss, below, yearCounts, yearLoss }: Tally,
  values: ArrayLike<number>,
  runYear: number,
  {
    quantiles,
    levels,
    seasonOf,
  }: { quantiles: Float64Array; levels: readonly number[]; seasonOf: readonly number[] },
): void {
  const steps = seasonOf.length;
  const count = levels.length;
  const firstRow = (runYear * steps) % (quantiles.length / count);
  let total = 0;
  for (let step = 0; step < steps; step++) {
    const value = values[runYear * steps + step];
    if (Number.isNaN(value)) continue;
    const season = seasonOf[step];
    counts[season]++;
    yearCounts[runYear]++;
    for (let k = 0; k < count; k++) {
      const residual = value - quantiles[(firstRow + step) * count + k];
      const isBelow = residual < 0 ? 1 : 0;
      const check = residual * (levels[k] - isBelow);
      loss[season * count + k] += check;
      below[season * count + k] += isBelow;
      total += check;
    }
  }
  yearLoss[runYear] = total / count;
}
