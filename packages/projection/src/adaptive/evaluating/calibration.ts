import { yearsOf } from "../../years.js";
import { COLUMNS } from "../layout.js";
import { OWN_SCALE, scaleOf } from "../scale.js";
import type { AdaptiveModel, Scale } from "../types.js";
import { type FittedYears, fittedYears, stepsThatCross } from "./years.js";

/** The search for a standardised value starts from a table with this many slots a unit, and 0 in its middle. */
const SLOTS_A_UNIT = 64;
const SLOTS = 1024;
/** One table serves 2 to this power of steps. */
const SHARED = 4;

/**
 * The share of the values that lie below the surface of each level. Dry days and zeros are left out. `space` is
 * scratch as long as two runs.
 */
export function shareBelow(model: AdaptiveModel, values: ArrayLike<number>, space: Float64Array): number[] {
  const { stepsPerYear: steps, qAll, variable } = model;
  const years = yearsOf(model.yearRange);
  const fitted = fittedYears(model, years, steps, { space });
  const scale = scaleOf(variable, model.stretch);
  const mayCross = stepsThatCross(fitted);
  const guesses = typicalRanks(fitted);
  const year = new Float64Array(steps);
  const tally = new Int32Array(qAll.length + 1);
  for (let t = 0; t < years.length; t++) {
    for (let first = t * steps; first < values.length; first += years.length * steps) {
      readYear(values, first, scale, year);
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

function readYear(values: ArrayLike<number>, first: number, scale: Scale, year: Float64Array): void {
  for (let step = 0; step < year.length; step++) year[step] = values[first + step];
  if (scale !== OWN_SCALE) for (let step = 0; step < year.length; step++) year[step] = scale.to(year[step]);
}

/** For each table, the number of a typical day's quantiles below the middle of each slot. */
function typicalRanks({ steps, shape }: FittedYears): Uint8Array {
  const levels = shape.length / steps;
  const ranks = new Uint8Array((((steps - 1) >> SHARED) + 1) * SLOTS);
  for (let table = 0; table * SLOTS < ranks.length; table++) {
    const start = Math.min((table + 0.5) * 2 ** SHARED, steps - 1) * levels;
    for (let slot = 0, rank = 0; slot < SLOTS; slot++) {
      while (rank < levels && shape[start + rank] < (slot + 0.5 - SLOTS / 2) / SLOTS_A_UNIT) rank++;
      ranks[table * SLOTS + slot] = rank;
    }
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
      at += guesses[(step >> SHARED) * SLOTS + ((z * SLOTS_A_UNIT + SLOTS / 2) & (SLOTS - 1))];
      while (at < end && shape[at] + lead * shapeSlope[at] <= z) at++;
      while (at > start && shape[at - 1] + lead * shapeSlope[at - 1] > z) at--;
    }
    tally[at - start]++;
  }
}
