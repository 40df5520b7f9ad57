import type { Calendar } from "@tauline/calendar";
import type { Years } from "../types.js";

/** Whole years of daily values, with NaN for a missing day. Observations and the result of `project` will do. */
export type DailySeries = { readonly values: ArrayLike<number>; readonly calendar: Calendar } & (
  | { readonly firstYear: number }
  | { readonly years: readonly number[] }
);

export type Season = "DJF" | "MAM" | "JJA" | "SON";

/** A year, or a season of it. The December of DJF is that of the year before. */
export interface IndexPeriod {
  readonly year: number;
  /** A season of your own months is named like them, as `JJAS`, `Jul` or `Nov-Mar`. */
  readonly season: Season | null;
}

/** Options of `climateIndices`. */
export interface IndexOptions {
  /** Names such as `su`, `rx1day` or `days_above_35`. They must all be indices of the series' variable. */
  readonly indices: readonly string[];
  /** Turns the values into °C, or into mm a day, as `value * scale + offset`. Default: they are in those already. */
  readonly conversion?: { readonly scale: number; readonly offset: number };
  /**
   * A value for each season in place of each year: the usual four, or your own as lists of months, such as
   * `[[6, 7, 8, 9], [11, 12, 1, 2]]`. One that crosses New Year belongs to the year in which it ends. Default: false.
   */
  readonly seasons?: boolean | readonly (readonly number[])[];
  /** The years that set the percentiles. Default: those of `base`; without `base`, 1961 to 1990. */
  readonly baseYears?: Years;
  /** The observations that set the percentiles, in the units of the series. Default: the series itself. */
  readonly base?: DailySeries;
  /** A year or a season with more missing days than this, in all or in any one month, is missing. Default: 15 and 3. */
  readonly maxMissing?: readonly [inAll: number, inMonth: number];
  /** Degrees north. South of the equator, the year of the growing season starts on 1 July. Default: north. */
  readonly lat?: number | null;
}

/** The result of `climateIndices`. */
export interface Indices {
  readonly periods: IndexPeriod[];
  /** For each index, its value in each period. NaN is missing. */
  readonly values: Record<string, Float64Array>;
}

/** What an index measures, and what it needs. */
export interface IndexDescription {
  readonly longName: string;
  /** The variable that it is defined for, or null for an index with a threshold of your own. */
  readonly variable: "tasmax" | "tasmin" | "tas" | "pr" | null;
  /** Empty for a mean or a quantile, which has the units of its variable. */
  readonly units: string;
  /** Whether its threshold is a percentile of the base years. */
  readonly usesBase: boolean;
  /** Whether it depends on the order of the days. */
  readonly usesOrder: boolean;
}
