// The mean of an index in the base years, and in the same years once they are moved into the future.
import { normalQuantile } from "@tauline/quantreg/internal/numerics";
import type { LevelEstimate } from "../extremes/types.js";

export interface Comparison {
  base: LevelEstimate;
  future: LevelEstimate;
  change: LevelEstimate;
}

const CRITICAL_VALUE: number = normalQuantile(0.95);

/** The mean of the years that have a value. It is missing if fewer than half of them do. */
export function meanOfYears(values: readonly number[]): number {
  const present = values.filter((value) => !Number.isNaN(value));
  return 2 * present.length < values.length
    ? Number.NaN
    : present.reduce((sum, value) => sum + value, 0) / present.length;
}

/** The variance of that mean. It comes from the steps between successive years, so a trend does not count as noise. */
function varianceOfMean(values: readonly number[]): number {
  const present = values.filter((value) => !Number.isNaN(value));
  const steps = present.slice(1).map((value, i) => (value - present[i]) ** 2 / 2);
  return meanOfYears(steps) / present.length;
}

/**
 * Each list has an index's value in each base year: as observed, as moved by a fit, and as moved by each draw from it.
 * The 90% intervals add the variance of the draws to that of a mean of so few years, and stay within `range`. Without
 * draws, only the base has one.
 */
export function compareYears(
  observed: readonly number[],
  moved: readonly number[],
  draws: readonly (readonly number[])[],
  [least, most]: readonly number[] = [-Infinity, Infinity],
): Comparison {
  const before = observed.map((value, year) => (Number.isNaN(moved[year]) ? Number.NaN : value));
  const changes = moved.map((value, year) => value - observed[year]);
  const [base, change] = [meanOfYears(before), meanOfYears(changes)];
  const ofTheFit = meanOfYears(draws.map((draw) => (meanOfYears(draw) - meanOfYears(moved)) ** 2));
  const around = (value: number, variance: number, origin = 0): LevelEstimate => ({
    value,
    lower: Math.max(value - CRITICAL_VALUE * Math.sqrt(variance), Math.min(least - origin, value)),
    upper: Math.min(value + CRITICAL_VALUE * Math.sqrt(variance), Math.max(most - origin, value)),
  });
  return {
    base: around(base, varianceOfMean(before)),
    future: around(base + change, ofTheFit + varianceOfMean(moved)),
    change: around(change, ofTheFit + varianceOfMean(changes), base),
  };
}
