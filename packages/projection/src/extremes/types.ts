import type { Years } from "../types.js";

/** One value for each of `years`. A year comes once for each member of an ensemble, and NaN is missing. */
export interface AnnualSeries {
  readonly values: ArrayLike<number>;
  readonly years: ArrayLike<number>;
}

/** Options of `annualExtremes`. */
export interface AnnualOptions {
  /** Take each year's lowest value in place of its highest. Default: false. */
  readonly minima?: boolean;
  /** Take the mean of this many days in a row, which belongs to the last of them. Default: 1. */
  readonly days?: number;
  /** Only these months, in order from 1. A season that crosses New Year belongs to the year in which it ends. Default: all. */
  readonly months?: readonly number[];
}

/** Options of `returnLevels`. */
export interface ReturnLevelOptions extends Pick<AnnualOptions, "minima"> {
  /** In years, each above 1. */
  readonly returnPeriods: readonly number[];
  /** The years of today's level. */
  readonly baseYears: Years;
  /** The future periods, which need a model. Default: none. */
  readonly periods?: readonly Years[];
  /** It sets the priors. Precipitation and positive quantities change by a factor, and others by an amount. Default: `other`. */
  readonly quantity?: "temperature" | "precipitation" | "positive" | "other";
  /** The global mean temperature of the model, or else of the observations, in K or °C. Default: a smooth curve from the data. */
  readonly globalTemperature?: AnnualSeries;
  /** One unit of the model in units of the observations. Default: 1. */
  readonly unitScale?: number;
  /** Without priors, the fit is by maximum likelihood. Default: true. */
  readonly priors?: boolean;
  /** Fit no trend. It is for one series, with no future. Default: false. */
  readonly stationary?: boolean;
}

/** A number, with its 90% interval. */
export interface LevelEstimate {
  readonly value: number;
  readonly lower: number;
  readonly upper: number;
}

/** Each list has an entry for each return period. */
export interface FutureLevels {
  readonly future: LevelEstimate[];
  readonly change: LevelEstimate[];
  /** How often today's level then comes, in years. It is Infinity if that level lies beyond the fitted bound. */
  readonly returnPeriod: LevelEstimate[];
}

/** What one fit found. */
export interface GevSummary {
  /** Above zero for a heavy tail, and below zero for a bounded one. */
  readonly shape: number;
  /** The number of annual values. */
  readonly count: number;
  /** Whether it is the optimum of its objective, and its intervals rest on enough draws. */
  readonly converged: boolean;
}

/** The result of `returnLevels`. */
export interface ReturnLevels {
  readonly base: LevelEstimate[];
  /** One for each future period. */
  readonly periods: FutureLevels[];
  readonly model: GevSummary | null;
  readonly observations: GevSummary | null;
}
