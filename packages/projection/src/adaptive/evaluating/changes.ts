import { inWorkspace } from "@tauline/quantreg/internal/matrix-products";

import { surfaceSteps } from "../../seasonal-axis.js";
import type { ChangeOptions, QuantileChanges } from "../../surface-types.js";
import { yearsWithin } from "../../years.js";
import { OWN_SCALE } from "../scale.js";
import { checkAdaptiveModel } from "../settings.js";
import type { AdaptiveModel } from "../types.js";
import { periodOf } from "./period.js";
import { blankEstimate, put } from "./surfaces.js";
import { halfWidthOf } from "./uncertainty.js";

/** The changes of an adaptive fit. Intervals are normal for a difference, and for the logarithm of a ratio. */
export function adaptiveChanges(model: AdaptiveModel, options: ChangeOptions): QuantileChanges {
  checkAdaptiveModel(model);
  return inWorkspace(() => changesOf(model, options));
}

function changesOf(model: AdaptiveModel, options: ChangeOptions): QuantileChanges {
  const baseYears = yearsWithin("baseYears", options?.baseYears, model.yearRange);
  const years = yearsWithin("years", options.years, model.yearRange);
  const steps = surfaceSteps(model.stepsPerYear);
  const levels = model.qAll.length;
  const { kind } = model.variable;
  const changes = blankEstimate(options, steps, levels);
  const ratios = kind === "continuous" ? null : blankEstimate(options, steps, levels);
  const wet = kind === "zeros" ? blankEstimate(options, steps, 1) : null;
  const halfWidth = changes.interval && halfWidthOf(model, changes.interval.confidence);
  const [base, future] = [baseYears, years].map((period) => periodOf(model, period, halfWidth !== null));

  const width = base.sensitivities.length / levels;
  const [contrast, ofBase] = [0, 1].map(() => new Float64Array(width));
  const [baseQuantiles, baseShares] = [steps * levels, steps].map((length) => new Float64Array(length));
  const ofQuantile = (step: number, k: number, byFuture: number, byBase: number): number => {
    if (!halfWidth) return 0;
    for (let j = 0, at = k * width; j < width; j++, at++)
      contrast[j] = byFuture * future.sensitivities[at] - byBase * base.sensitivities[at];
    return halfWidth(step, k, contrast);
  };
  let crossings = 0;
  for (let step = 0; step < steps; step++) {
    crossings += base.visit(step) + future.visit(step);
    baseQuantiles.set(base.quantiles, step * levels);
    for (let k = 0, i = step * levels; k < levels; k++, i++) {
      const before = base.quantiles[k];
      const after = future.quantiles[k];
      put(changes, i, after - before, ofQuantile(step, k, 1, 1), OWN_SCALE.from);
      if (!ratios) continue;
      if (before > 0 && after > 0)
        put(ratios, i, Math.log(after / before), ofQuantile(step, k, 1 / after, 1 / before), Math.exp);
      // Zero that stays zero is unchanged. No other ratio to or from zero has an interval.
      else put(ratios, i, before === after ? 1 : before > 0 ? 0 : Number.NaN, 0, Number);
    }
    if (!wet) continue;
    baseShares[step] = base.wetShare(step, ofBase);
    const change = future.wetShare(step, contrast) - baseShares[step];
    for (let j = 0; j < width; j++) contrast[j] -= ofBase[j];
    put(wet, step, change, halfWidth?.(step, 0, contrast) ?? 0, (end) => Math.min(Math.max(end, -1), 1));
  }

  return {
    baseYears,
    years,
    stepsPerYear: steps,
    levels: model.qAll,
    base: { rows: steps, columns: levels, data: baseQuantiles },
    changes: changes.values,
    crossings,
    interval: changes.interval,
    ...(ratios && { ratios }),
    ...(wet && { wetShare: { ...wet, base: { rows: steps, columns: 1, data: baseShares } } }),
  };
}
