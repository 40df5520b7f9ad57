import { ProjectionError } from "../errors.js";
import { checkModel, modelEvaluator } from "../model-days.js";
import type { Coefficients, SurfaceModel } from "../types.js";
import { fitObservations } from "./observed.js";
import { datesOf, planProjection } from "./plan.js";
import { type Shifted, shiftObservations } from "./shift.js";
import type { Observations, Projection, ProjectOptions } from "./types.js";

/** Moves observed weather into other years, by the change that the model shows in each quantile. */
export function project(fit: SurfaceModel, observations: Observations, options: ProjectOptions): Projection {
  checkModel(fit);
  const plan = planProjection(observations, options, fit.yearRange);
  if ((plan.steps === 12) !== (fit.stepsPerYear === 12)) {
    const [model, observed] = plan.steps === 12 ? ["daily", "monthly"] : ["monthly", "daily"];
    throw new ProjectionError(
      "invalid-option",
      `The fit is of ${model} values but the observations are ${observed}, and the quantiles of one do not ` +
        `describe the other. Use ${model} observations, or fit ${observed} model output.`,
      { option: "frequency" },
    );
  }
  if (options.replicates && fit.replicates.length === 0) {
    const message = "The fit has no bootstrap replicates to project with. Fit again with the bootstrap.";
    throw new ProjectionError("invalid-option", message, { option: "replicates" });
  }

  const { calendar, baseYears, years, sampling, seed, obsDf } = plan;
  const observed = fitObservations(fit, observations, plan);
  const evaluateBase = modelEvaluator(fit, baseYears);
  const evaluateFuture = modelEvaluator(fit, years);
  const shift = (coefficients: Coefficients): Shifted =>
    shiftObservations(plan, observed, evaluateBase(coefficients), evaluateFuture(coefficients), fit.qAll);

  const { values, levels, extrapolated } = shift(fit);
  return {
    calendar,
    dates: datesOf(plan.targets),
    values,
    sourceDates: datesOf(plan.sources),
    sourceValues: observed.values,
    levels,
    extrapolated,
    replicates: options.replicates ? fit.replicates.map((replicate) => shift(replicate).values) : [],
    counts: {
      missing: values.filter(Number.isNaN).length,
      extrapolated: extrapolated.reduce((total, flag) => total + flag, 0),
      observations: observed.count,
    },
    optimal: observed.optimal,
    baseYears,
    years,
    sampling,
    seed,
    obsDf,
  };
}
