import { doubles, inWorkspace } from "@tauline/quantreg/internal/matrix-products";
import { byYear } from "../adaptive/fitting/cells.js";
import { estimate } from "../adaptive/fitting/estimate.js";
import { checkKind, checkVaries } from "../adaptive/fitting/series-checks.js";
import { standardise } from "../adaptive/fitting/standardise.js";
import type { AdaptiveModel, AdaptiveSettings } from "../adaptive/types.js";
import { ProjectionError } from "../errors.js";
import type { Variable, YearRange } from "../types.js";
import { reader } from "./observed.js";
import { adaptiveTable, type PeriodTable } from "./period-table.js";
import type { PeriodDay, Plan } from "./plan.js";
import type { Observations } from "./types.js";

/** The observation of each target day's source day, and the observations' own quantiles in the base years. */
export interface ObservedClimate {
  readonly values: Float64Array;
  /** What was fitted: every step of every year from the first base year to the last. */
  readonly days: Float64Array;
  readonly variable: Variable;
  readonly model: AdaptiveModel;
  /** That model in the base years. */
  readonly table: PeriodTable;
  /** The values that are off the bounds, and the observation of any base day. */
  readonly interior: readonly [least: number, most: number];
  valueOn(day: PeriodDay): number;
  /** The number of values fitted. */
  readonly count: number;
  readonly optimal: boolean;
}

/** Fits the base years adaptively, with a trend in the centre alone. `variable` is in the observations' units, as are any `cycles` to draw the seasons toward. */
export function fitObservedClimate(
  observations: Observations,
  plan: Plan,
  variable: Variable,
  qAll: readonly number[],
  cycles?: readonly Float64Array[],
): ObservedClimate {
  const { baseYears, steps } = plan;
  const yearRange: YearRange = [baseYears[0], baseYears[baseYears.length - 1]];
  const valueOn = reader(observations, plan, yearRange);
  const days = doubles((yearRange[1] - yearRange[0] + 1) * steps).fill(Number.NaN);
  for (const day of plan.baseDays)
    if (!day.leapDay) days[(day.year - yearRange[0]) * steps + day.step] = valueOn(day);
  checkKind(days, variable, "The observed series");

  const settings: AdaptiveSettings = {
    method: "adaptive",
    version: 2,
    yearRange,
    stepsPerYear: steps,
    variable,
    qAll,
  };
  const { converged, interior, present, ...parameters } = inWorkspace(() => {
    const series = standardise(days, settings, doubles(days.length));
    checkVaries(series, settings, "observed series in the base years");
    if (variable.kind !== "zeros" && byYear(series.months, 12).filter((count) => count > 0).length < 2) {
      const message =
        "In the base period, the observations have values in 1 year, and their climate needs at least 2.";
      throw new ProjectionError("too-few-years", message, { years: 1, needed: 2 });
    }
    const estimated = estimate(series, settings, "climate", doubles(days.length), cycles);
    return { ...estimated, interior: series.interior, present: series.present };
  });
  const values = new Float64Array(plan.sources.length);
  for (let i = 0; i < values.length; i++) values[i] = valueOn(plan.sources[i]);
  const model = { ...settings, ...parameters };
  return {
    values,
    days,
    variable,
    model,
    table: adaptiveTable(model, baseYears),
    interior,
    valueOn,
    count: present,
    optimal: converged,
  };
}
