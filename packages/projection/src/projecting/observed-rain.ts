import { checkKind } from "../adaptive/fitting/series-checks.js";
import { leastWet } from "../adaptive/scale.js";
import { ProjectionError } from "../errors.js";
import { reader } from "./observed.js";
import type { PeriodDay, Plan } from "./plan.js";
import type { Observations } from "./types.js";

/** The observed amounts of one calendar month in the base years, ascending. */
export interface Month {
  readonly amounts: Float64Array;
  /** How many of them are dry. */
  readonly dry: number;
}

/** The observations of a variable with zeros, ranked within each calendar month. */
export interface ObservedRain {
  /** The observation of each target day's source day, and its place in its month from 0. */
  readonly values: Float64Array;
  readonly ranks: Int32Array;
  readonly months: readonly Month[];
  readonly wetThreshold: number;
  readonly count: number;
  readonly optimal: true;
}

/**
 * Ranks the days by amount, and equal amounts, as the dry days have, by `wetnessOf`. A negative amount counts as zero.
 */
export function rankRain(observations: Observations, plan: Plan, wetThreshold: number): ObservedRain {
  const { baseYears, baseDays, sources } = plan;
  const valueOn = reader(observations, plan, [baseYears[0], baseYears[baseYears.length - 1]]);
  const least = leastWet(wetThreshold);
  const amounts = new Float64Array(baseDays.length);
  checkKind(observations.values, { kind: "zeros", wetThreshold }, "The observed series");
  const firstOfYear = new Int32Array(baseYears.length);
  const members: number[][] = Array.from({ length: 12 }, () => []);
  baseDays.forEach((day, i) => {
    amounts[i] = Math.max(valueOn(day), 0);
    if (day.ordinal === 0) firstOfYear[day.yearIndex] = i;
    if (!Number.isNaN(amounts[i])) members[day.month - 1].push(i);
  });
  const count = members.reduce((sum, { length }) => sum + length, 0);
  if (count === 0)
    throw new ProjectionError("no-values", "Every value of the observations in the base years is missing.");

  const tieBreaks = wetnessOf(amounts, least, baseDays);
  const rankOfDay = new Int32Array(baseDays.length);
  const months = members.map((days): Month => {
    days.sort((a, b) => amounts[a] - amounts[b] || tieBreaks[a] - tieBreaks[b]);
    const sorted = new Float64Array(days.length);
    days.forEach((day, rank) => {
      rankOfDay[day] = rank;
      sorted[rank] = amounts[day];
    });
    return { amounts: sorted, dry: sorted.filter((amount) => amount < least).length };
  });

  const values = new Float64Array(sources.length);
  const ranks = new Int32Array(sources.length);
  sources.forEach((day, i) => {
    values[i] = valueOn(day);
    ranks[i] = rankOfDay[firstOfYear[day.yearIndex] + day.ordinal];
  });
  return { values, ranks, months, wetThreshold, count, optimal: true };
}

/**
 * An order in which equal days turn wet. Each is drawn next with a chance in proportion to the observed share of
 * wet days among days that have as many wet neighbours. So most new wet days lengthen a wet spell, and a few start
 * one, as in the record. The draws depend on the date alone, so neighbouring places tend to agree.
 */
function wetnessOf(amounts: Float64Array, least: number, days: readonly PeriodDay[]): Float64Array {
  const neighbours = new Uint8Array(amounts.length);
  const wet = [0.5, 0.5, 0.5];
  const all = [1, 1, 1];
  for (let i = 0; i < amounts.length; i++) {
    neighbours[i] =
      +(i > 0 && amounts[i - 1] >= least) + +(i + 1 < amounts.length && amounts[i + 1] >= least);
    all[neighbours[i]] += +!Number.isNaN(amounts[i]);
    wet[neighbours[i]] += +(amounts[i] >= least);
  }
  return amounts.map((_, i) => (Math.log(scramble(days[i])) * all[neighbours[i]]) / wet[neighbours[i]]);
}

/** A number from 0 to 1 that depends on the date alone, and is unrelated between days. */
function scramble({ year, month, day }: PeriodDay): number {
  let bits = Math.imul(year * 372 + month * 31 + day, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}
