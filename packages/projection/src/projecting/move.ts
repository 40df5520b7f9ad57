import { inWorkspace } from "@tauline/quantreg/internal/matrix-products";

import { MOST_DRAWS, posteriorDraws } from "../adaptive/evaluating/draws.js";
import type { AdaptiveModel } from "../adaptive/types.js";
import { invalidOption, ProjectionError, wholeNumber } from "../errors.js";
import { denormalise, modelEvaluator } from "../model-days.js";
import { surfaceSteps } from "../seasonal-axis.js";
import type { Coefficients, SurfaceModel, Variable } from "../types.js";
import { shiftByRank } from "./by-rank.js";
import { fitObservations } from "./observed.js";
import { fitObservedClimate } from "./observed-climate.js";
import { rankObservations } from "./observed-ranks.js";
import { adaptiveTable, meanTable, type PeriodTable, storedTable } from "./period-table.js";
import type { Plan } from "./plan.js";
import { type Shifted, shiftObservations } from "./shift.js";
import type { Change, Observations } from "./types.js";
import { shiftWithinBounds } from "./within-bounds.js";

/** The source days' observations, moved by a fit and by each of its replicates. */
export interface Moved {
  readonly observed: { readonly values: Float64Array; readonly count: number; readonly optimal: boolean };
  readonly shifted: Shifted;
  readonly replicates: Float64Array[];
}

export function moveByAdaptive(
  fit: AdaptiveModel,
  observations: Observations,
  plan: Plan,
  change: Change,
  replicates: boolean | number = false,
): Moved {
  const count =
    replicates === true ? undefined : wholeNumber("replicates", Number(replicates), 0, MOST_DRAWS);
  const variable = inUnits(fit.variable, plan.unitScale);
  return inWorkspace(() => {
    const observed = fitObservedClimate(observations, plan, variable, fit.qAll);
    const ranked = variable.kind === "continuous" ? null : rankObservations(observed, plan, fit.qAll);
    const shift = (model: AdaptiveModel): Shifted =>
      inWorkspace(() => {
        const tables = periodTables(plan, fit, (years) => adaptiveTable(model, years));
        return ranked
          ? shiftWithinBounds(plan, observed, ranked, tables, fit.qAll)
          : shiftByRank(plan, observed, tables, fit.qAll, change);
      });
    return {
      observed: { values: observed.values, count: observed.count, optimal: observed.optimal },
      shifted: shift(fit),
      replicates: posteriorDraws(fit, { count, seed: plan.seed }).map((model) => shift(model).values),
    };
  });
}

export function moveByQuantproj(
  fit: SurfaceModel,
  observations: Observations,
  plan: Plan,
  change: Change,
  replicates: boolean | number = false,
): Moved {
  if (replicates && fit.replicates.length === 0) {
    const message = "The fit has no bootstrap replicates to project with. Fit again with the bootstrap.";
    throw new ProjectionError("invalid-option", message, { option: "replicates" });
  }
  if (replicates && typeof replicates === "number" && replicates !== fit.replicates.length) {
    throw invalidOption("replicates", `true, or the fit's own ${fit.replicates.length}`, replicates);
  }
  const observed =
    change === "additive"
      ? fitObservedClimate(observations, plan, { kind: "continuous" }, fit.qAll)
      : fitObservations(fit, observations, plan);
  const evaluators = [plan.baseYears, plan.years].map((years) => modelEvaluator(fit, years));
  const shift = (coefficients: Coefficients): Shifted => {
    const days = evaluators.map((evaluate) => evaluate(coefficients));
    if (!("table" in observed)) return shiftObservations(plan, observed, days[0], days[1], fit.qAll);
    const tables = periodTables(plan, fit, (_, period) =>
      storedTable(denormalise(days[period]), surfaceSteps(fit.stepsPerYear)),
    );
    return shiftByRank(plan, observed, tables, fit.qAll, change);
  };
  return {
    observed,
    shifted: shift(fit),
    replicates: replicates ? fit.replicates.map((replicate) => shift(replicate).values) : [],
  };
}

/** The model in the base and the target years. `mean` sampling takes the mean year of each. */
function periodTables(
  plan: Plan,
  { stepsPerYear, qAll }: AdaptiveModel | SurfaceModel,
  tableOf: (years: number[], period: number) => PeriodTable,
): PeriodTable[] {
  return [plan.baseYears, plan.years].map((years, period) => {
    const table = tableOf(years, period);
    return plan.sampling === "mean"
      ? meanTable(table, years.length, surfaceSteps(stepsPerYear), qAll.length)
      : table;
  });
}

/** A model's variable in the units of the observations. */
function inUnits(variable: Variable, unitScale: number): Variable {
  if (variable.kind === "zeros") return { ...variable, wetThreshold: variable.wetThreshold * unitScale };
  if (variable.kind !== "bounded") return variable;
  return { ...variable, bounds: [variable.bounds[0] * unitScale, variable.bounds[1] * unitScale] };
}
