import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import { sorted } from "../ranks.js";
import type { Definition } from "./definitions.js";

/** The days of a series, as one index sees them. */
export interface Days {
  readonly values: Float64Array;
  /** 1 where a day passes the index's test, 0 where it does not, and NaN where that is unknown. */
  readonly passes: Float64Array;
}

/** The days from `start` up to `end`. Those from `earliest` on lead up to them without a break. */
export interface Span {
  readonly earliest: number;
  readonly start: number;
  readonly end: number;
}

/** The lengths of the spells. A missing day ends one, and so does the end of the period. */
function spellLengths(passes: Float64Array, { start, end }: Span): number[] {
  const lengths: number[] = [];
  for (let day = start, length = 0; day <= end; day++) {
    if (day < end && passes[day] === 1) length++;
    else if (length > 0) {
      lengths.push(length);
      length = 0;
    }
  }
  return lengths;
}

/** The largest total of `days` days that end in the period, times `sign`. Missing days add nothing. */
function extreme(values: Float64Array, { earliest, start, end }: Span, days: number, sign: number): number {
  let most = Number.NEGATIVE_INFINITY;
  for (let day = start; day < end; day++) {
    let total = days > 1 ? values[day] || 0 : values[day];
    for (let before = Math.max(earliest, day - days + 1); before < day; before++)
      total += values[before] || 0;
    if (sign * total > most) most = sign * total;
  }
  return Number.isFinite(most) ? sign * most : Number.NaN;
}

/** The first day of the first run of `days` days that pass, or `end` if there is none. */
function firstRun(passes: Float64Array, start: number, end: number, days: number): number {
  for (let day = start, length = 0; day < end; day++) {
    length = passes[day] === 1 ? length + 1 : 0;
    if (length === days) return day - days + 1;
  }
  return end;
}

/** From the first run of warm days before `middle` to the day before the first run of cold days from `middle` on. */
export function growingSeason(warm: Days, cold: Days, span: Span, middle: number, days: number): number {
  const first = firstRun(warm.passes, span.start, middle, days);
  return first === middle ? 0 : firstRun(cold.passes, middle, span.end, days) - first;
}

/** An index over one period. */
export function statisticOf(
  { statistic, test, days = 1, level = 0.5 }: Definition,
  { values, passes }: Days,
  span: Span,
): number {
  if (statistic === "max" || statistic === "min")
    return extreme(values, span, days, statistic === "max" ? 1 : -1);
  if (statistic === "average" || statistic === "quantile") {
    const known = new Float64Array(statistic === "quantile" ? span.end - span.start : 0);
    let count = 0;
    let sum = 0;
    for (let day = span.start; day < span.end; day++) {
      if (Number.isNaN(values[day])) continue;
      if (known.length > 0) known[count] = values[day];
      count++;
      sum += values[day];
    }
    return statistic === "quantile" ? sortedQuantile(sorted(known.subarray(0, count)), level) : sum / count;
  }
  if (statistic === "longest") return Math.max(0, ...spellLengths(passes, span));
  if (statistic === "spells" || statistic === "spellDays") {
    const long = spellLengths(passes, span).filter((length) => length >= days);
    return statistic === "spells" ? long.length : long.reduce((sum, length) => sum + length, 0);
  }

  let known = 0;
  let count = 0;
  let sum = 0;
  for (let day = span.start; day < span.end; day++) {
    if (Number.isNaN(passes[day])) continue;
    known++;
    count += passes[day];
    sum += passes[day] * values[day];
  }
  if (statistic === "percent") return (100 * count) / known;
  if (statistic === "mean") return count > 0 ? sum / count : 0;
  if (statistic === "excess") return Math.abs(sum - count * (test?.limit as number));
  return statistic === "count" ? count : sum;
}
