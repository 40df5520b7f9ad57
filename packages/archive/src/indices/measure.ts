// The indices of one location: for each period, or as the base years against the future.

import { locationAt } from "@tauline/netcdf";
import { climateIndices, type IndexOptions } from "@tauline/projection";
import { meanOfYears, seasonsOf } from "@tauline/projection/internal";
import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import { type Failure, isFailure } from "../results/failures.js";
import type { ChosenIndex } from "./choose-indices.js";
import type { Days } from "./sources.js";

export interface Measurement extends Pick<IndexOptions, "seasons" | "maxMissing"> {
  indices: ChosenIndex[];
  /** The years of the result. */
  years: number[];
  baseYears: number[];
  compare: boolean;
  /** Whether a comparison has the interval of its change. */
  intervals: boolean;
}

export const CONFIDENCE = 0.9;

/** What a comparison gives for each index. */
export function comparedFields({ intervals }: Pick<Measurement, "intervals">): string[] {
  return ["base", "future", "change", ...(intervals ? ["change_lower", "change_upper"] : [])];
}

/** The seasons of a measurement. A whole year is one. */
export function countSeasons({ seasons }: Pick<Measurement, "seasons">): number {
  return seasonsOf(seasons).length || 1;
}

/** The numbers that `measure` gives for each index: `[year][season]`, or in a comparison `[field][season]`. */
export function lengthOf(plan: Omit<Measurement, "indices">): number {
  return (plan.compare ? comparedFields(plan) : plan.years).length * countSeasons(plan);
}

/** An index in one season of some years. */
type InYears = (years: readonly number[], season: number) => number[];

/** One index of a location's days, of the observed days that were moved, and of each replicate. */
export interface Yearly {
  values: InYears;
  sourceValues?: InYears;
  replicates: InYears[];
}

type Counting = Pick<Measurement, "indices" | "baseYears" | "seasons" | "maxMissing">;

function countSource(plan: Counting, own: ChosenIndex[], days: Days, lat: number | null): Yearly[] {
  const { baseYears, seasons, maxMissing } = plan;
  const [{ source, conversion }] = own;
  const options = {
    ...{ seasons, maxMissing, lat, conversion, base: days.base, baseYears: { list: baseYears } },
    indices: own.map(({ standard }) => standard),
  };
  const each = countSeasons(plan);
  const rows = new Map(source.years.map((year, row) => [year, row * each]));
  const count = (values: ArrayLike<number>): InYears[] => {
    const found = climateIndices({ values, years: source.years, calendar: source.calendar }, options).values;
    return own.map(
      ({ standard }) =>
        (years, season) =>
          years.map((year) => found[standard][(rows.get(year) ?? Number.NaN) + season] ?? Number.NaN),
    );
  };
  const [values, sourceValues] = [count(days.values), days.sourceValues && count(days.sourceValues)];
  const replicates = (days.replicates ?? []).map(count);
  return own.map((_, k) => ({
    values: values[k],
    sourceValues: sourceValues?.[k],
    replicates: replicates.map((set) => set[k]),
  }));
}

/** Each index at a location, or why it has none. An index whose variable it lacks is undefined. */
export async function countIndices(
  plan: Counting,
  location: number,
  sourceValues: boolean,
): Promise<(Yearly | undefined)[] | Failure> {
  const results = new Map<ChosenIndex, Yearly>();
  let failure: Failure | undefined;
  for (const [source, own] of Map.groupBy(plan.indices, (index) => index.source)) {
    const days = await source.read(location, { base: own.some(({ usesBase }) => usesBase), sourceValues });
    if (isFailure(days)) failure ??= days;
    else
      for (const [k, yearly] of countSource(
        plan,
        own,
        days,
        locationAt(source.layout, location).lat,
      ).entries())
        results.set(own[k], yearly);
  }
  return failure && results.size === 0 ? failure : plan.indices.map((index) => results.get(index));
}

function compare(plan: Measurement, { values, sourceValues, replicates }: Yearly, season: number): number[] {
  const { years, baseYears } = plan;
  // A projection is set against the very days that it moved, so that the luck of the draw is no part of the change.
  const base = meanOfYears(sourceValues ? sourceValues(years, season) : values(baseYears, season));
  const future = meanOfYears(values(years, season));
  const changes = Float64Array.from(replicates, (set) => meanOfYears(set(years, season)) - base).sort();
  const levels = plan.intervals ? [(1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2] : [];
  return [base, future, future - base, ...levels.map((level) => sortedQuantile(changes, level))];
}

/** The numbers of each index at a location, or why it has none. An index whose variable it lacks is missing. */
export async function measure(plan: Measurement, location: number): Promise<number[][] | Failure> {
  const found = await countIndices(plan, location, plan.compare);
  if (isFailure(found)) return found;
  return found.map((yearly) => {
    if (!yearly) return new Array(lengthOf(plan)).fill(Number.NaN);
    const bySeason = Array.from({ length: countSeasons(plan) }, (_, season) =>
      plan.compare ? compare(plan, yearly, season) : yearly.values(plan.years, season),
    );
    return bySeason[0].flatMap((_, row) => bySeason.map((numbers) => numbers[row]));
  });
}
