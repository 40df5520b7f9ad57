import type { Calendar } from "@tauline/calendar";
import type { AdaptiveModel, AdaptiveOptions } from "../adaptive/types.js";
import type { Dates } from "../projecting/types.js";
import type { YearRange, Years } from "../types.js";

/** A model's runs at one place. `wetThreshold` and `bounds` are in its own units. */
export interface ModelSeries extends Pick<AdaptiveOptions, "kind" | "wetThreshold" | "bounds"> {
  /** The runs end to end, each with every day of `calendar`, or every month, of `yearRange`. NaN is a missing value. */
  readonly values: ArrayLike<number>;
  readonly yearRange: YearRange;
  readonly calendar: Calendar;
  /** It must be that of the observations. Default: "daily". */
  readonly frequency?: "daily" | "monthly";
}

/** Options of `adjust`. */
export interface AdjustOptions {
  /** The years over which the model is made to match the observations. */
  readonly baseYears: Years;
  /** The years to adjust. Default: all. */
  readonly years?: Years;
  /** Turns the model's values into the units of the observations, as `value * scale + offset`. Default: they are in those. */
  readonly conversion?: { readonly scale: number; readonly offset: number };
}

/** A model's own weather, corrected. */
export interface Adjustment {
  readonly calendar: Calendar;
  /** Those of one run. */
  readonly dates: Dates;
  /** The runs end to end. NaN where the model has no value, or the month was never observed. */
  readonly values: Float64Array;
  readonly runs: number;
  readonly years: number[];
  /** The base years that have observations. */
  readonly baseYears: number[];
  /** The values that the model lacks, that lie beyond its outermost level, and that are in a season which could not be fitted. */
  readonly counts: { readonly missing: number; readonly extrapolated: number; readonly unobserved: number };
  /** Whether the fits of the model and of the observations both converged. */
  readonly converged: boolean;
  /** The fit of the model, in the units of the observations. */
  readonly model: AdaptiveModel;
}
