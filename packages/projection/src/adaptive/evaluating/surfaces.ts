import { inWorkspace } from "@tauline/quantreg/internal/matrix-products";

import { blankInterval } from "../../intervals.js";
import { surfaceSteps } from "../../seasonal-axis.js";
import type { Estimate, QuantileSurfaces, SurfaceOptions } from "../../surface-types.js";
import { yearsWithin } from "../../years.js";
import { logistic, OWN_SCALE, scaleOf } from "../scale.js";
import { checkAdaptiveModel } from "../settings.js";
import type { AdaptiveModel } from "../types.js";
import { addWetSensitivities, daysOf, sensitivityStarts } from "./days.js";
import { halfWidthOf } from "./uncertainty.js";
import { fittedYears } from "./years.js";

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
  return inWorkspace(() => surfacesOf(model, options));
}

function surfacesOf(model: AdaptiveModel, options: SurfaceOptions): QuantileSurfaces {
  const years = yearsWithin("years", options.years ?? model.yearRange, model.yearRange);
  const steps = surfaceSteps(model.stepsPerYear);
  const levels = model.qAll.length;
  const estimate = blankEstimate(options, years.length * steps, levels);
  const wetShare = model.variable.kind === "zeros" ? blankEstimate(options, years.length * steps, 1) : null;
  const halfWidth = estimate.interval && halfWidthOf(model, estimate.interval.confidence);
  const { from } = scaleOf(model.variable, model.stretch);
  const fitted = fittedYears(model, years);
  const day = daysOf(model, fitted);
  const starts = sensitivityStarts(model);
  const sensitivities = new Float64Array(starts[starts.length - 1] + 1);

  const isAsFitted = !halfWidth && from === OWN_SCALE.from;
  let crossings = 0;
  for (let t = 0, row = 0; t < years.length; t++) {
    for (let step = 0; step < steps; step++, row++) {
      if (day.visit(t, step)) crossings++;
      if (isAsFitted) estimate.values.data.set(day.quantiles, row * levels);
      else
        for (let k = 0; k < levels; k++) {
          if (halfWidth) day.addSensitivities(sensitivities.fill(0), 0, k, 1);
          put(estimate, row * levels + k, day.quantiles[k], halfWidth?.(step, k, sensitivities) ?? 0, from);
        }
      if (!wetShare) continue;
      addWetSensitivities(sensitivities.fill(0), 0, starts, fitted, t, 1);
      put(wetShare, row, fitted.logOdds[0][row], halfWidth?.(step, 0, sensitivities) ?? 0, logistic);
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
