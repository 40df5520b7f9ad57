import { yearsOf } from "../../years.js";
import { COLUMNS } from "../layout.js";
import { scaleOf } from "../scale.js";
import type { AdaptiveModel } from "../types.js";
import { type FittedYears, fittedYears } from "./years.js";

/**
 * The share of the values that lie below the surface of each level. Dry days and zeros are left out. `space` is
 * scratch as long as two runs.
 */
export function shareBelow(model: AdaptiveModel, values: ArrayLike<number>, space: Float64Array): number[] {
  const { stepsPerYear: steps, qAll, variable } = model;
  const years = yearsOf(model.yearRange);
  const fitted = fittedYears(model, years, steps, space);
  const { to } = scaleOf(variable);
  const mayCross = stepsThatCross(fitted);
  const year = new Float64Array(steps);
  const tally = new Float64Array(qAll.length + 1);
  for (let first = 0, t = 0; first < values.length; first += steps, t = (t + 1) % years.length) {
    for (let step = 0; step < steps; step++) year[step] = values[first + step];
    if (variable.kind !== "continuous") for (let step = 0; step < steps; step++) year[step] = to(year[step]);
    tallyYear(year, fitted, t, mayCross, tally);
  }
  const count = tally.reduce((a, b) => a + b);
  let below = 0;
  return qAll.map((level, k) => {
    below += tally[k];
    return count > 0 ? below / count : level;
  });
}

/** The shape is linear in the leading column, so levels that are in order at both its extremes never cross. */
function stepsThatCross({ steps, trend, shape, shapeSlope }: FittedYears): Uint8Array {
  const leads = trend.filter((_, i) => i % COLUMNS === 1).sort();
  const [least, most] = [leads[0], leads[leads.length - 1]];
  const levels = shape.length / steps;
  const mayCross = new Uint8Array(steps);
  for (let step = 0; step < steps; step++) {
    for (let i = step * levels + 1; i < (step + 1) * levels; i++) {
      const slope = shapeSlope[i] - shapeSlope[i - 1];
      if (shape[i] - shape[i - 1] + Math.min(least * slope, most * slope) < 0) mayCross[step] = 1;
    }
  }
  return mayCross;
}

/** Counts each value under the number of surfaces at or below it. The search has no branch to guess wrongly. */
function tallyYear(
  year: Float64Array,
  fitted: FittedYears,
  t: number,
  mayCross: Uint8Array,
  tally: Float64Array,
): void {
  const { centre, spread, shape, shapeSlope } = fitted;
  const lead = fitted.trend[t * COLUMNS + 1];
  const levels = tally.length - 1;
  for (let step = 0, start = 0, row = t * year.length; step < year.length; step++, row++, start += levels) {
    const z = (year[step] - centre[row]) / spread[row];
    if (Number.isNaN(z)) continue;
    let at = start;
    if (mayCross[step] === 1) {
      for (let i = start; i < start + levels; i++) at += +(shape[i] + lead * shapeSlope[i] <= z);
    } else {
      for (let left = levels; left > 1; left -= left >> 1) {
        const probe = at + (left >> 1) - 1;
        at += Math.imul(left >> 1, +(shape[probe] + lead * shapeSlope[probe] <= z));
      }
      at += +(shape[at] + lead * shapeSlope[at] <= z);
    }
    tally[at - start]++;
  }
}
