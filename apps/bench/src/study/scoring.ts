import { MONTH_OF_DAY, mean, quantileOf } from "./task.js";

export const LEVELS: readonly number[] = [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99];

const RAIN_LEVELS: readonly number[] = [0.5, 0.75, 0.9, 0.95, 0.99];

/** Some statistics of each calendar month. */
export type Statistics = (values: Float64Array) => number[][];

function sortedMonths(values: Float64Array): Float64Array[] {
  const months: number[][] = Array.from({ length: 12 }, () => []);
  for (let i = 0; i < values.length; i++)
    if (!Number.isNaN(values[i])) months[MONTH_OF_DAY[i % 365]].push(values[i]);
  return months.map((month) => new Float64Array(month).sort());
}

/** The quantiles of each month's values, by month and then level. */
export const monthlyQuantiles: Statistics = (values) =>
  sortedMonths(values).map((sorted) => LEVELS.map((level) => quantileOf(sorted, level)));

/** The square roots of the quantiles of all days' precipitation. */
export const monthlyAmounts: Statistics = (values) =>
  sortedMonths(values).map((sorted) =>
    RAIN_LEVELS.map((level) => Math.sqrt(Math.max(quantileOf(sorted, level), 0))),
  );

export const monthlyWetShare: Statistics = (values) => sortedMonths(values).map((month) => [wetShare(month)]);

/** At least 1 mm, to within single precision. */
export const isWet = (amount: number): boolean => amount >= 1 - 1e-6;

export const wetShare = (values: Float64Array): number => values.filter(isWet).length / values.length;

/** The mean over the months of the squared difference, by level. */
export function squaredErrors(estimate: number[][], truth: number[][]): number[] {
  return truth[0].map((_, k) => mean(estimate.map((month, m) => (month[k] - truth[m][k]) ** 2)));
}

/** The root of the mean of independent squared errors, and its standard error by the delta method. */
export function rootMean(squares: readonly number[]): { value: number; error: number } {
  const centre = mean(squares);
  const variance = mean(squares.map((square) => (square - centre) ** 2)) / (squares.length - 1);
  return { value: Math.sqrt(centre), error: Math.sqrt(variance / centre) / 2 };
}

/** Each statistic less the same one of `base`. */
export function differences(future: number[][], base: number[][]): number[][] {
  return future.map((month, m) => month.map((value, k) => value - base[m][k]));
}
