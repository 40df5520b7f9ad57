import { fittedYears, isZeroStep, writeQuantiles } from "../adaptive/evaluating/years.js";
import { stretchedScale } from "../adaptive/stretch.js";
import type { AdaptiveModel } from "../adaptive/types.js";
import { meanOverYears } from "../model-days.js";
import type { PeriodDay } from "./plan.js";

/** A fit on the days of a period, on its fitted scale. A day is given by the place of its year, and its step. */
export interface PeriodTable {
  /** Writes the day's quantiles, ascending. */
  quantiles(day: Pick<PeriodDay, "yearIndex" | "modelStep">, out: Float64Array): void;
  /** The log odds that the day is wet, for a variable with zeros. */
  logOdds(day: Pick<PeriodDay, "yearIndex" | "modelStep">): number;
}

/** An adaptive fit in some years, with any stretch undone. The steps on which it is zero are alike in all, so they show no change. */
export function adaptiveTable(model: AdaptiveModel, years: readonly number[]): PeriodTable {
  const fitted = fittedYears(model, years);
  const hasZeroSteps = model.zeroSteps.includes(1);
  const stretched = stretchedScale(model.stretch);
  return {
    quantiles({ yearIndex, modelStep }, out): void {
      if (hasZeroSteps && isZeroStep(model, modelStep)) out.fill(0);
      else writeQuantiles(fitted, yearIndex, modelStep, out);
      if (stretched) for (let k = 0; k < out.length; k++) out[k] = stretched.from(out[k]);
    },
    logOdds: ({ yearIndex, modelStep }) => fitted.logOdds[yearIndex * fitted.steps + modelStep],
  };
}

/** A table of stored rows, `steps` for each year. With 0 steps, every year has the rows of the first. */
export function storedTable(
  rows: Float64Array,
  steps: number,
  logOdds: Float64Array = new Float64Array(0),
): PeriodTable {
  return {
    quantiles({ yearIndex, modelStep }, out): void {
      for (let k = 0, i = (yearIndex * steps + modelStep) * out.length; k < out.length; k++, i++)
        out[k] = rows[i];
    },
    logOdds: ({ yearIndex, modelStep }) => logOdds[yearIndex * steps + modelStep],
  };
}

/** The table that gives every year the mean of all years. */
export function meanTable(table: PeriodTable, years: number, steps: number, levels: number): PeriodTable {
  const rows = new Float64Array(years * steps * levels);
  const logOdds = new Float64Array(years * steps).map((_, row) => {
    const day = { yearIndex: Math.floor(row / steps), modelStep: row % steps };
    table.quantiles(day, rows.subarray(row * levels, (row + 1) * levels));
    return table.logOdds(day);
  });
  return storedTable(meanOverYears(rows, years), 0, meanOverYears(logOdds, years));
}
