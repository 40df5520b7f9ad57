// From the values of a dataset to the annual extremes that a GEV is fitted to.
import type { Dataset } from "@tauline/netcdf";
import { identify } from "@tauline/netcdf/internal/quantities";
import {
  type AnnualOptions,
  type AnnualSeries,
  annualExtremes,
  type ReturnLevelOptions,
  type Variable,
} from "@tauline/projection";
import { dailyConversion } from "../indices/roles.js";
import type { Quantity } from "../results/quantity.js";
import { listYears } from "../years.js";

/** What is taken from each year. */
export interface Extreme extends AnnualOptions {
  /** Whether the values of several days are added up, and not averaged. */
  sum?: boolean;
}

/** What sets the priors of a variable of this kind, and whether it changes by a factor. */
export function quantityOf(
  quantity: Quantity,
  kind: Variable["kind"],
): Required<ReturnLevelOptions>["quantity"] {
  if (kind === "zeros") return "precipitation";
  if (kind === "positive") return "positive";
  return dailyConversion(quantity.units, "degC") && identify(quantity)?.measure !== "difference"
    ? "temperature"
    : "other";
}

/** The units of a variable's extremes, and the size in them of its own. Precipitation is a depth, in inches or else in mm. */
export function levelUnits(
  { units }: Quantity,
  kind: Variable["kind"],
): { units: string | null; scale: number } {
  const scale = kind === "zeros" ? dailyConversion(units, "mm/day")?.scale : undefined;
  if (scale === undefined) return { units, scale: 1 };
  return Math.abs(scale - 25.4) < 1e-6 ? { units: "in", scale: 1 } : { units: "mm", scale };
}

/** The extremes of every run of one cell, times `scale`. */
export function annualSeries(
  dataset: Dataset,
  values: Float32Array | Float64Array,
  extreme: Extreme,
  scale: number,
): AnnualSeries {
  const { runs, stepsPerRun, yearRange, isAnnual } = dataset;
  const years = listYears("years", yearRange);
  const calendar = dataset.role === "model" && dataset.stepsPerYear === 365 ? "noleap" : dataset.calendar;
  const factor = scale * (extreme.sum && !isAnnual ? (extreme.days ?? 1) : 1);
  const ofRun = (run: number): ArrayLike<number> => {
    const own = values.subarray(run * stepsPerRun, (run + 1) * stepsPerRun);
    return isAnnual ? own : annualExtremes({ values: own, years, calendar }, extreme).values;
  };
  return {
    values: runs.flatMap((_, run) => Array.from(ofRun(run), (value) => value * factor)),
    years: runs.flatMap(() => years),
  };
}
