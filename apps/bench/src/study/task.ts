import type { Change, YearRange } from "@tauline/projection";

/** What every method is given. Years have 365 days, and NaN is a value that is withheld. */
export interface Task {
  /** The runs, end to end. */
  readonly model: Float32Array;
  readonly yearRange: YearRange;
  /** The observations of each base year in turn. Base year k supplies future year k. */
  readonly observed: Float64Array;
  readonly baseYears: readonly number[];
  readonly years: readonly number[];
  /** The two periods as the rivals take them from the model: those of their years that are not withheld. */
  readonly modelPeriods: readonly [readonly number[], readonly number[]];
  /** How Tauline's adaptive method carries the change over. Default: its own. */
  readonly change?: Change;
}

/** Gives the observations moved to the future years. */
export type Method = (task: Task) => Float64Array;

/** The month, from 0, of each day of the year. */
export const MONTH_OF_DAY: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].flatMap(
  (length, month) => Array(length).fill(month),
);

export const yearsFrom = (first: number, count: number, step = 1): number[] =>
  Array.from({ length: count }, (_, k) => first + k * step);

/** The model's values in some years, year after year and run after run. */
export function modelYears(
  { model, yearRange }: Pick<Task, "model" | "yearRange">,
  years: readonly number[],
): Float64Array {
  const length = yearRange[1] - yearRange[0] + 1;
  const starts = yearsFrom(0, model.length / 365 / length, length).flatMap((run) =>
    years.map((year) => (run + year - yearRange[0]) * 365),
  );
  const values = new Float64Array(starts.length * 365);
  for (const [k, start] of starts.entries()) values.set(model.subarray(start, start + 365), k * 365);
  return values;
}

/** The type-7 quantile of sorted values. */
export function quantileOf(sorted: Float64Array, level: number): number {
  const position = level * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
