import { surfaceSteps } from "../../seasonal-axis.js";
import { COLUMNS } from "../layout.js";
import { logistic, scaleOf } from "../scale.js";
import type { AdaptiveModel } from "../types.js";
import { addSensitivities, SENSITIVITIES } from "./uncertainty.js";
import { fittedYears, isZeroStep, writeQuantiles } from "./years.js";

/** A fit's means over some years, in its own units, with their sensitivities to the coefficients. */
export interface Period {
  /** By step and then level. */
  readonly quantiles: Float64Array;
  readonly sensitivities: Float64Array;
  /** By step; empty unless the variable has zeros. */
  readonly wetShare: Float64Array;
  readonly wetSensitivities: Float64Array;
  readonly crossings: number;
}

export function periodOf(model: AdaptiveModel, years: readonly number[], sensitive: boolean): Period {
  const steps = surfaceSteps(model.stepsPerYear);
  const size = steps * model.qAll.length;
  const wetSteps = model.variable.kind === "zeros" ? steps : 0;
  const period = {
    quantiles: new Float64Array(size),
    sensitivities: new Float64Array(sensitive ? size * SENSITIVITIES : 0),
    wetShare: new Float64Array(wetSteps),
    wetSensitivities: new Float64Array(wetSteps * COLUMNS),
    crossings: 0,
  };
  const fitted = fittedYears(model, years);
  const { from, slope } = scaleOf(model.variable, model.stretch);
  const share = 1 / years.length;
  const day = new Float64Array(model.qAll.length);
  for (let step = 0; step < steps; step++) {
    for (let t = 0; t < years.length && !isZeroStep(model, step); t++) {
      if (writeQuantiles(fitted, t, step, day)) period.crossings++;
      for (let k = 0, i = step * day.length; k < day.length; k++, i++) {
        period.quantiles[i] += share * from(day[k]);
        if (sensitive)
          addSensitivities(
            period.sensitivities,
            i * SENSITIVITIES,
            fitted,
            t,
            step,
            day[k],
            share * slope(day[k]),
          );
      }
      if (wetSteps === 0) continue;
      const chance = logistic(fitted.logOdds[t * steps + step]);
      period.wetShare[step] += share * chance;
      for (let j = 0; j < COLUMNS; j++) {
        period.wetSensitivities[step * COLUMNS + j] +=
          share * chance * (1 - chance) * fitted.trend[t * COLUMNS + j];
      }
    }
  }
  return period;
}
