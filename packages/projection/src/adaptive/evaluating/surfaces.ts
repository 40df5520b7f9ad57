import { blankInterval } from "../../intervals.js";
import { surfaceSteps } from "../../seasonal-axis.js";
import type { Estimate, QuantileSurfaces, SurfaceOptions } from "../../surface-types.js";
import { yearsWithin } from "../../years.js";
import { COLUMNS } from "../layout.js";
import { logistic, scaleOf } from "../scale.js";
import { checkAdaptiveModel } from "../settings.js";
import type { AdaptiveModel } from "../types.js";
import { addSensitivities, reachOf, SENSITIVITIES, uncertaintyOf } from "./uncertainty.js";
import { fittedYears, isZeroStep, writeQuantiles } from "./years.js";

/** An estimate of this shape to be filled in. */
export function blankEstimate(options: SurfaceOptions, rows: number, columns: number): Estimate {
  return {
    values: { rows, columns, data: new Float64Array(rows * columns) },
    interval: blankInterval(options, rows, columns),
  };
}

/** Writes one value, and the ends of its interval, through an increasing function. */
export function put(
  { values, interval }: Estimate,
  i: number,
  x: number,
  half: number,
  from: (x: number) => number,
): void {
  values.data[i] = from(x);
  if (!interval) return;
  interval.lower.data[i] = from(x - half);
  interval.upper.data[i] = from(x + half);
}

/** The quantiles of an adaptive fit. Intervals are normal on the fitted scale. */
export function adaptiveSurfaces(model: AdaptiveModel, options: SurfaceOptions): QuantileSurfaces {
  checkAdaptiveModel(model);
  const years = yearsWithin("years", options.years ?? model.yearRange, model.yearRange);
  const steps = surfaceSteps(model.stepsPerYear);
  const levels = model.qAll.length;
  const estimate = blankEstimate(options, years.length * steps, levels);
  const wetShare = model.variable.kind === "zeros" ? blankEstimate(options, years.length * steps, 1) : null;
  const uncertainty = estimate.interval && uncertaintyOf(model);
  const reach = estimate.interval ? reachOf(estimate.interval.confidence) : 0;
  const { from } = scaleOf(model.variable, model.stretch);
  const fitted = fittedYears(model, years);
  const sensitivities = new Float64Array(SENSITIVITIES);
  const day = new Float64Array(levels);

  let crossings = 0;
  for (let t = 0, row = 0; t < years.length; t++) {
    const trend = fitted.trend.subarray(t * COLUMNS, (t + 1) * COLUMNS);
    for (let step = 0; step < steps; step++, row++) {
      if (isZeroStep(model, step)) continue;
      if (writeQuantiles(fitted, t, step, day)) crossings++;
      for (let k = 0; k < levels; k++) {
        let half = 0;
        if (uncertainty) {
          addSensitivities(sensitivities.fill(0), 0, fitted, t, step, day[k], 1);
          half = reach * Math.sqrt(uncertainty.ofQuantiles(step, k, sensitivities));
        }
        put(estimate, row * levels + k, day[k], half, from);
      }
      if (!wetShare) continue;
      const half = uncertainty ? reach * Math.sqrt(uncertainty.ofLogOdds(step, trend)) : 0;
      put(wetShare, row, fitted.logOdds[row], half, logistic);
    }
  }
  const { values: quantiles, interval } = estimate;
  return {
    years,
    stepsPerYear: steps,
    levels: model.qAll,
    quantiles,
    crossings,
    interval,
    ...(wetShare && { wetShare }),
  };
}
