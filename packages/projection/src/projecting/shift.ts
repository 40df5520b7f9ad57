import { countBelow } from "../fitting/subset.js";
import { type ModelDays, meanOverYears } from "../model-days.js";
import type { Observed } from "./observed.js";
import type { Plan } from "./plan.js";

/** The projected values, and where their observations lie in the model's distribution. */
export interface Shifted {
  readonly values: Float64Array;
  readonly levels: Float64Array;
  readonly extrapolated: Uint8Array;
}

/**
 * Moves each observation from its source day a to its target day b. With M and S the observations' median and
 * spread, m and s the model's, and q its normalised quantiles:
 *
 *     z     = (observation - M(a)) / S(a)
 *     z'    = z + q(b) - q(a)       at the level where q(a) = z, linear between levels and constant beyond them
 *     value = M(a) + unitScale (m(b) - m(a)) + z' S(a) s(b) / s(a)
 *
 * `mean` sampling finds the level in the same way, but takes every change from the means of the two periods.
 */
export function shiftObservations(
  plan: Plan,
  observed: Observed,
  base: ModelDays,
  future: ModelDays,
  qAll: readonly number[],
): Shifted {
  const { targets, sources, unitScale } = plan;
  const averaged = plan.sampling === "mean";
  const from = averaged ? meanYear(base, plan.baseYears.length) : base;
  const to = averaged ? meanYear(future, plan.years.length) : future;
  const steps = base.median.length / plan.baseYears.length;
  const count = qAll.length;

  const values = new Float64Array(targets.length).fill(Number.NaN);
  const levels = values.slice();
  const extrapolated = new Uint8Array(targets.length);
  for (let i = 0; i < targets.length; i++) {
    const z = (observed.values[i] - observed.median[i]) / observed.spread[i];
    if (Number.isNaN(z)) continue;
    const sourceRow = sources[i].yearIndex * steps + sources[i].modelStep;
    const a = averaged ? sources[i].modelStep : sourceRow;
    const b = (averaged ? 0 : targets[i].yearIndex * steps) + targets[i].modelStep;

    // Locate z between the levels `lower` and `upper`, which are the same level beyond the ends.
    const start = sourceRow * count;
    const below = countBelow(base.quantiles, start, start + count, z);
    const lower = Math.max(below - 1, 0);
    const upper = Math.min(below, count - 1);
    const floor = base.quantiles[start + lower];
    const fraction = lower === upper ? 0 : (z - floor) / (base.quantiles[start + upper] - floor);
    levels[i] = qAll[lower] + fraction * (qAll[upper] - qAll[lower]);
    extrapolated[i] = lower === upper && z !== floor ? 1 : 0;

    // Apply the model's change at that level.
    const changeBelow = to.quantiles[b * count + lower] - from.quantiles[a * count + lower];
    const changeAbove = to.quantiles[b * count + upper] - from.quantiles[a * count + upper];
    const moved = z + changeBelow + fraction * (changeAbove - changeBelow);
    const median = observed.median[i] + unitScale * (to.median[b] - from.median[a]);
    values[i] = median + (moved * observed.spread[i] * to.spread[b]) / from.spread[a];
  }
  return { values, levels, extrapolated };
}

function meanYear(days: ModelDays, years: number): ModelDays {
  return {
    median: meanOverYears(days.median, years),
    spread: meanOverYears(days.spread, years),
    quantiles: meanOverYears(days.quantiles, years),
    crossings: days.crossings,
  };
}
