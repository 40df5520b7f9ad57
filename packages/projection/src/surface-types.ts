import type { FlatMatrix } from "@tauline/quantreg";
import type { Years } from "./types.js";

/** Options for an adaptive fit, or one that has bootstrap replicates. */
export interface IntervalOptions {
  /** The coverage of the intervals, or `null` to skip them. Default: 0.9. */
  readonly confidence?: number | null;
}

/** Pointwise intervals, shaped like the estimate: from the posterior, or percentiles of the bootstrap replicates. */
export interface Interval {
  readonly confidence: number;
  readonly lower: FlatMatrix;
  readonly upper: FlatMatrix;
}

/** Values with their interval. */
export interface Estimate {
  readonly values: FlatMatrix;
  readonly interval: Interval | null;
}

/** Options of `quantileSurfaces`. */
export interface SurfaceOptions extends IntervalOptions {
  /** Default: all the years of the fit. */
  readonly years?: Years;
}

/** Quantiles in the units of the model. */
export interface QuantileSurfaces {
  readonly years: number[];
  /** 365 for any daily model, and 12 for a monthly one. */
  readonly stepsPerYear: 365 | 12;
  readonly levels: readonly number[];
  /** Row `yearIndex * stepsPerYear + day - 1`, with one column for each level. Every row increases. */
  readonly quantiles: FlatMatrix;
  /** The number of rows whose fitted levels crossed, and were sorted. */
  readonly crossings: number;
  readonly interval: Interval | null;
  /** For a variable with zeros, one column: the chance of a wet day. The quantiles are then those of wet days. */
  readonly wetShare?: Estimate;
}

/** Options of `quantileChanges`. */
export interface ChangeOptions extends IntervalOptions {
  readonly baseYears: Years;
  /** The future years. */
  readonly years: Years;
}

/** Each matrix has a row for each day of the year (or month) and a column for each level. */
export interface QuantileChanges {
  readonly baseYears: number[];
  readonly years: number[];
  readonly stepsPerYear: 365 | 12;
  readonly levels: readonly number[];
  /** The mean surface over the base years. */
  readonly base: FlatMatrix;
  /** The mean surface over the future years, less `base`. */
  readonly changes: FlatMatrix;
  /** The number of days in either period whose fitted levels crossed, and were sorted. */
  readonly crossings: number;
  /** For `changes`. */
  readonly interval: Interval | null;
  /** For a variable with zeros, a positive one or a bounded one: the future's mean surface over `base`. */
  readonly ratios?: Estimate;
  /**
   * For a variable with zeros, one column: the change in the share of wet days, and in `base` their share in the
   * base years. The quantiles are then those of wet days.
   */
  readonly wetShare?: Estimate & { readonly base: FlatMatrix };
}
