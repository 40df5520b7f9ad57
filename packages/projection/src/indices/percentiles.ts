// Percentiles of the base years as the ETCCDI takes them: Hyndman and Fan's type 8, and for temperature one for each
// day of the year, from the five days around it. Only upper tails are handled: a lower one is negated first.
import type { Timeline } from "./timeline.js";

const REACH = 2;
/** A percentile is missing if fewer than this share of its days have a value. */
const LEAST_SHARE = 0.5;

/** The position of a quantile among `count` ascending values, from 0. */
function positionOf(level: number, count: number): number {
  return Math.min(count - 1, Math.max(0, level * (count + 1 / 3) - 2 / 3));
}

function quantileOf(sorted: ArrayLike<number>, level: number): number {
  const position = positionOf(level, sorted.length);
  const lower = sorted[Math.floor(position)];
  return lower + (position % 1) * (sorted[Math.ceil(position)] - lower);
}

/** The base years' values, `[year][step]`, without leap days. */
export interface BaseTable {
  readonly values: Float64Array;
  readonly years: number;
  readonly steps: number;
}

/** `rows` are the base years' places among the timeline's years. */
export function baseTable(values: Float64Array, timeline: Timeline, rows: readonly number[]): BaseTable {
  const { months, steps, stepsPerYear } = timeline;
  const table = new Float64Array(rows.length * stepsPerYear).fill(Number.NaN);
  for (const [row, year] of rows.entries()) {
    // Backwards, so that 28 February overwrites the leap day.
    for (let day = months[12 * year + 12] - 1; day >= months[12 * year]; day--)
      table[row * stepsPerYear + steps[day]] = values[day];
  }
  return { values: table, years: rows.length, steps: stepsPerYear };
}

/** Puts one year's values around a step into `into`, from `at` on, and returns where they end. */
function gather(
  { values, steps }: BaseTable,
  year: number,
  step: number,
  into: Float64Array,
  at: number,
): number {
  let end = at;
  for (let near = step - REACH; near <= step + REACH; near++) {
    const value = values[year * steps + ((near + steps) % steps)];
    if (!Number.isNaN(value)) into[end++] = value;
  }
  return end;
}

/** Calls `visit` with the ascending values around each step, if there are enough. */
function eachWindow(table: BaseTable, visit: (step: number, sorted: Float64Array) => void): void {
  const space = new Float64Array(table.years * (2 * REACH + 1));
  for (let step = 0; step < table.steps; step++) {
    let count = 0;
    for (let year = 0; year < table.years; year++) count = gather(table, year, step, space, count);
    if (count >= LEAST_SHARE * space.length) visit(step, space.subarray(0, count).sort());
  }
}

/** The percentile on each step of the year. */
export function dailyPercentiles(table: BaseTable, level: number): Float64Array {
  const limits = new Float64Array(table.steps).fill(Number.NaN);
  eachWindow(table, (step, sorted) => {
    limits[step] = quantileOf(sorted, level);
  });
  return limits;
}

/** The percentile of the values from `least` up. It is missing if there are none. */
export function wetPercentile(values: Float64Array, level: number, least: number): number {
  const present = values.reduce((count, value) => count + (Number.isNaN(value) ? 0 : 1), 0);
  if (present < LEAST_SHARE * values.length) return Number.NaN;
  const wet = values.filter((value) => value >= least).sort();
  return wet.length > 0 ? quantileOf(wet, level) : Number.NaN;
}

/**
 * A day of the base years is less likely to pass a percentile that it helped to set, which would put a step in the
 * index where the base years end. Zhang et al. (2005, J. Climate 18, 1641) leave the day's year out, and put a copy of
 * each other year in its place in turn. This gives a function of a base year, a step and a value: the share of those
 * percentiles that the value passes.
 */
export function inBaseShares(
  table: BaseTable,
  level: number,
): (year: number, step: number, value: number) => number {
  const windows: Float64Array[] = [];
  eachWindow(table, (step, sorted) => {
    windows[step] = sorted.slice();
  });
  const [own, copy] = [new Float64Array(2 * REACH + 1), new Float64Array(2 * REACH + 1)];
  return (year, step, value) => {
    const all = windows[step];
    if (!all) return Number.NaN;
    // Swapping one year moves the percentile by only so many places.
    const usual = Math.floor(positionOf(level, all.length));
    if (value < all[usual - 2 * own.length - 1]) return 0;
    if (value > all[usual + 2 * own.length + 1]) return 1;

    const left = own.subarray(0, gather(table, year, step, own, 0)).sort();
    const rest = without(all, left);
    let passed = 0;
    for (let other = 0; other < table.years; other++) {
      if (other === year) continue;
      const added = copy.subarray(0, gather(table, other, step, copy, 0)).sort();
      if (value > mergedQuantile(rest, added, level)) passed++;
    }
    return passed / (table.years - 1);
  };
}

/** The quantile of two ascending lists together, found from the top. */
function mergedQuantile(first: Float64Array, second: Float64Array, level: number): number {
  const count = first.length + second.length;
  const position = positionOf(level, count);
  let [i, j] = [first.length - 1, second.length - 1];
  let [lower, upper] = [Number.NaN, Number.NaN];
  for (let rank = count - 1; rank >= Math.floor(position); rank--) {
    lower = j < 0 || first[i] >= second[j] ? first[i--] : second[j--];
    if (rank === Math.ceil(position)) upper = lower;
  }
  return lower + (position % 1) * (upper - lower);
}

/** An ascending list, less some of its values. */
function without(all: Float64Array, some: Float64Array): Float64Array {
  const rest = new Float64Array(all.length - some.length);
  for (let i = 0, gone = 0; i < all.length; i++) {
    if (all[i] === some[gone]) gone++;
    else rest[i - gone] = all[i];
  }
  return rest;
}
