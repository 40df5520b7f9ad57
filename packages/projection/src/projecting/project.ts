import { checkAdaptiveModel, isAdaptive } from "../adaptive/settings.js";
import type { AdaptiveModel } from "../adaptive/types.js";
import { invalidOption, ProjectionError } from "../errors.js";
import { checkModel } from "../model-days.js";
import { absentOnSurfaces, checkRecorded } from "../record/coverage.js";
import type { SurfaceModel } from "../types.js";
import { moveByAdaptive, moveByQuantproj } from "./move.js";
import { datesOf, type Plan, planProjection } from "./plan.js";
import type { Observations, Projection, ProjectOptions } from "./types.js";

/** Moves observed weather into other years, by the change that the model shows in each quantile. */
export function project(
  fit: SurfaceModel | AdaptiveModel,
  observations: Observations,
  options: ProjectOptions,
): Projection {
  return projectBy(fit, observations, options, (plan) => plan);
}

/**
 * Moves every base year once, to the year that has the same place in the future period. The series keeps the days of the
 * base years, so it can be set against them whatever the lengths of the two periods.
 */
export function projectEachYear(
  fit: SurfaceModel | AdaptiveModel,
  observations: Observations,
  options: Omit<ProjectOptions, "sampling">,
): Projection {
  return projectBy(fit, observations, { ...options, sampling: "sequential" }, (plan) => {
    const { baseDays, baseYears, years } = plan;
    const targets = baseDays.map((day) => {
      const yearIndex = Math.floor(((day.yearIndex + 0.5) * years.length) / baseYears.length);
      return { ...day, year: years[yearIndex], yearIndex };
    });
    return { ...plan, targets, sources: baseDays };
  });
}

function projectBy(
  fit: SurfaceModel | AdaptiveModel,
  observations: Observations,
  options: ProjectOptions,
  arrange: (plan: Plan) => Plan,
): Projection {
  if (isAdaptive(fit)) checkAdaptiveModel(fit);
  else checkModel(fit);
  const plan = arrange(planProjection(observations, options, fit.yearRange));
  if ((plan.steps === 12) !== (fit.stepsPerYear === 12)) {
    const [model, observed] = plan.steps === 12 ? ["daily", "monthly"] : ["monthly", "daily"];
    throw new ProjectionError(
      "invalid-option",
      `The fit is of ${model} values but the observations are ${observed}, and the quantiles of one do not ` +
        `describe the other. Use ${model} observations, or fit ${observed} model output.`,
      { option: "frequency" },
    );
  }
  const change = options.change ?? (isAdaptive(fit) ? "additive" : "proportional");
  if (change !== "additive" && change !== "proportional") {
    throw invalidOption("change", "additive or proportional", change);
  }
  if (options.obsDf !== undefined && (isAdaptive(fit) || change === "additive")) {
    const message =
      "obsDf belongs to the proportional change of quantproj's method. Otherwise the observations choose their " +
      "own smoothness, so leave it out.";
    throw new ProjectionError("invalid-option", message, { option: "obsDf" });
  }

  const { calendar, baseYears, years, sampling, seed, obsDf } = plan;
  checkRecorded(fit, [...baseYears, ...years]);
  const { observed, shifted, replicates } = isAdaptive(fit)
    ? moveByAdaptive(fit, observations, plan, change, options.replicates)
    : moveByQuantproj(fit, observations, plan, change, options.replicates);
  const { values, levels, extrapolated } = shifted;
  const absent = absentOnSurfaces(fit);
  for (const [i, { modelStep }] of absent.includes(true) ? plan.targets.entries() : []) {
    if (!absent[modelStep]) continue;
    for (const series of [values, levels, ...replicates]) series[i] = Number.NaN;
    extrapolated[i] = 0;
  }
  const counts = { missing: 0, extrapolated: 0, observations: observed.count };
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) counts.missing++;
    counts.extrapolated += extrapolated[i];
  }
  return {
    calendar,
    dates: datesOf(plan.targets),
    values,
    sourceDates: datesOf(plan.sources),
    sourceValues: observed.values,
    levels,
    extrapolated,
    replicates,
    counts,
    optimal: observed.optimal,
    baseYears,
    years,
    sampling,
    seed,
    change,
    obsDf,
  };
}
