import { yearsOf } from "../../years.js";
import { COLUMNS, layoutOf } from "../layout.js";
import { OWN_SCALE, scaleOf } from "../scale.js";
import type { AdaptiveModel } from "../types.js";
import { type FittedYears, fittedYears } from "./years.js";

/** The search for a standardised value starts from a table with this many slots a unit, and 0 in its middle. */
const SLOTS_A_UNIT = 32;
const SLOTS = 512;

/**
 * The share of the values that lie below the surface of each level. Dry days and zeros are left out. `space` is
 * scratch as long as two runs.
 */
export function shareBelow(model: AdaptiveModel, values: ArrayLike<number>, space: Float64Array): number[] {
  const { stepsPerYear: steps, qAll, variable } = model;
  const years = yearsOf(model.yearRange);
  const fitted = fittedYears(model, years, steps, space);
  const scale = scaleOf(variable, model.stretch);
  const mayCross = stepsThatCross(fitted);
  const guesses = pooledRanks(model);
  const year = new Float64Array(steps);
  const tally = new Int32Array(qAll.length + 1);
  for (let t = 0; t < years.length; t++) {
    for (let first = t * steps; first < values.length; first += years.length * steps) {
      for (let step = 0; step < steps; step++) year[step] = values[first + step];
      if (scale !== OWN_SCALE) for (let step = 0; step < steps; step++) year[step] = scale.to(year[step]);
      tallyYear(year, fitted, t, mayCross, guesses, tally);
    }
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

/** The number of pooled quantiles below the middle of each slot. A day's own quantiles are seldom far from these. */
function pooledRanks(model: AdaptiveModel): Uint8Array {
  const pooled = model.coefficients.slice(layoutOf(model).pooled);
  const ranks = new Uint8Array(SLOTS);
  for (let slot = 0, rank = 0; slot < SLOTS; slot++) {
    while (rank < pooled.length && pooled[rank] < (slot + 0.5 - SLOTS / 2) / SLOTS_A_UNIT) rank++;
    ranks[slot] = rank;
  }
  return ranks;
}

/** Counts each value under the number of surfaces at or below it. */
function tallyYear(
  year: Float64Array,
  fitted: FittedYears,
  t: number,
  mayCross: Uint8Array,
  guesses: Uint8Array,
  tally: Int32Array,
): void {
  const { centre, spread, shape, shapeSlope } = fitted;
  const lead = fitted.trend[t * COLUMNS + 1];
  const levels = tally.length - 1;
  for (let step = 0, start = 0, row = t * year.length; step < year.length; step++, row++, start += levels) {
    const z = (year[step] - centre[row]) / spread[row];
    if (Number.isNaN(z)) continue;
    const end = start + levels;
    let at = start;
    if (mayCross[step] === 1) {
      for (let i = start; i < end; i++) at += +(shape[i] + lead * shapeSlope[i] <= z);
    } else {
      // A value beyond the table wraps round, which only makes its search longer.
      at += guesses[(z * SLOTS_A_UNIT + SLOTS / 2) & (SLOTS - 1)];
      while (at < end && shape[at] + lead * shapeSlope[at] <= z) at++;
      while (at > start && shape[at - 1] + lead * shapeSlope[at - 1] > z) at--;
    }
    tally[at - start]++;
  }
}
