import { MONTH_OF_DAY, mean, quantileOf } from "./task.js";

export const LEVELS: readonly number[] = [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99];

/** The quantiles of each month's values, by month and then level. */
export function monthlyQuantiles(values: Float64Array): number[][] {
  const months: number[][] = Array.from({ length: 12 }, () => []);
  for (let i = 0; i < values.length; i++) months[MONTH_OF_DAY[i % 365]].push(values[i]);
  return months.map((month) => {
    const sorted = Float64Array.from(month).sort();
    return LEVELS.map((level) => quantileOf(sorted, level));
  });
}

/** The mean over the months of the squared difference, by level. */
export function squaredErrors(estimate: number[][], truth: number[][]): number[] {
  return LEVELS.map((_, k) => mean(estimate.map((month, m) => (month[k] - truth[m][k]) ** 2)));
}

/** The root of the mean of independent squared errors, and its standard error by the delta method. */
export function rootMean(squares: readonly number[]): { value: number; error: number } {
  const centre = mean(squares);
  const variance = mean(squares.map((square) => (square - centre) ** 2)) / (squares.length - 1);
  return { value: Math.sqrt(centre), error: Math.sqrt(variance / centre) / 2 };
}
