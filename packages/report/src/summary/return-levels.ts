// The return levels of a location, as `tauline extremes` gives them.
import type { FitFile } from "@tauline/archive";
import { annualSeries, isInputError, quantityOf } from "@tauline/archive/internal";
import type { Dataset } from "@tauline/netcdf";
import { type AnnualSeries, annualExtremes, type DailySeries, returnLevels } from "@tauline/projection";
import type { LevelSummary } from "../view/report-data.js";
import type { Plan } from "./plan.js";
import { rounded } from "./statistics.js";

const RETURN_PERIODS = [2, 20, 100];

/** A model's annual extremes, in the unit shown. They are the lowest values of a daily minimum, and otherwise the highest. */
export function modelExtremes(
  dataset: Dataset,
  values: Float32Array | Float64Array,
  { display }: Plan,
): AnnualSeries | null {
  if (dataset.frequency !== "daily") return null;
  const { years, values: own } = annualSeries(
    dataset,
    values,
    { minima: display.minima },
    display.fromModel.scale,
  );
  return { years, values: Array.from(own, (value) => value + display.fromModel.offset) };
}

/** Empty where no extreme-value distribution fits, as on a bound or with too few years. */
export function summariseLevels(
  fit: FitFile,
  model: AnnualSeries | null | undefined,
  observed: DailySeries | undefined,
  plan: Plan,
): LevelSummary[] {
  const { kind, minima, fromObserved } = plan.display;
  if (!model || kind === "bounded" || (observed && !fromObserved)) return [];
  const own = observed && annualExtremes(observed, { minima });
  const observations =
    own && fromObserved
      ? {
          ...own,
          values: Array.from(own.values, (value) => value * fromObserved.scale + fromObserved.offset),
        }
      : undefined;
  try {
    const found = returnLevels(
      { model, observations },
      {
        ...{
          returnPeriods: RETURN_PERIODS,
          baseYears: { list: plan.baseYears },
          periods: [{ list: plan.years }],
        },
        ...{ minima, quantity: quantityOf(fit, kind), globalTemperature: plan.globalTemperature },
      },
    );
    if (!found.model?.converged || found.observations?.converged === false) return [];
    const [{ future, change, returnPeriod }] = found.periods;
    const size = Math.abs(found.base[2].value - found.base[0].value) / 10;
    return RETURN_PERIODS.map((period, k) => ({
      period,
      ...rounded({ base: found.base[k], future: future[k], change: change[k] }, size),
      // JSON has no infinity.
      returnPeriod: rounded(Math.min(returnPeriod[k].value, 1e9), 1),
    }));
  } catch (error) {
    if (!isInputError(error)) throw error;
    return [];
  }
}
