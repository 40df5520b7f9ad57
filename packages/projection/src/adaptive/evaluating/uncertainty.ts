import { surfaceSteps } from "../../seasonal-axis.js";
import { profiles, seasonsOf } from "../harmonics.js";
import { CENTRE, COLUMNS, layoutOf, SPREAD, WET } from "../layout.js";
import { MODES, modesAt } from "../modes.js";
import type { AdaptiveModel } from "../types.js";
import type { FittedYears } from "./years.js";

/**
 * How a weighted sum of one day's quantile over some years depends on the coefficients: `COLUMNS` sums each, of
 * weight times trend column, times 1, times the quantile's distance from the centre, and times the spread.
 */
export const SENSITIVITIES: number = 3 * COLUMNS;

/** Adds those of the quantile `x` on one step of year `t`, with a weight, to the sums that start at `at`. */
export function addSensitivities(
  sums: Float64Array,
  at: number,
  { steps, trend, centre, spread }: FittedYears,
  t: number,
  step: number,
  x: number,
  weight: number,
): void {
  const byDistance = weight * (x - centre[t * steps + step]);
  const bySpread = weight * spread[t * steps + step];
  for (let j = 0; j < COLUMNS; j++) {
    const column = trend[t * COLUMNS + j];
    sums[at + j] += weight * column;
    sums[at + COLUMNS + j] += byDistance * column;
    sums[at + 2 * COLUMNS + j] += bySpread * column;
  }
}

/** Posterior variances by the delta method. */
export interface Uncertainty {
  /** Of a sum of quantiles at one step and level, given its `SENSITIVITIES`. */
  ofQuantiles(step: number, level: number, sensitivities: Float64Array): number;
  /** Of a sum of the log odds of a wet day at one step, given the sums of weight times trend column. */
  ofLogOdds(step: number, sensitivities: Float64Array): number;
}

export function uncertaintyOf(model: AdaptiveModel): Uncertainty {
  const { channels, pooled, leading } = layoutOf(model);
  const seasons = seasonsOf(surfaceSteps(model.stepsPerYear));
  const { bins: steps, waves: table } = seasons;
  const count = channels.length;

  // For each step: the variance of each channel on each column, and the channels' covariance on the leading one.
  const separate = new Float64Array(steps * count * COLUMNS);
  channels.forEach(({ start, waves, columns }, c) => {
    for (let i = 0; i < waves * columns; i++) {
      const deviation = model.deviations[start + i];
      for (let step = 0; step < steps && deviation > 0; step++) {
        separate[(step * count + c) * COLUMNS + Math.floor(i / waves)] +=
          (deviation * table[(i % waves) * steps + step]) ** 2;
      }
    }
  });
  const joint = new Float64Array(steps * count * count);
  for (let source = 0; source < leading.length; source++) {
    let row = 0;
    const effects = channels.map((channel) => {
      const column = new Float64Array(channel.leading).map((_, i) => factorAt(model, row + i, source));
      row += channel.leading;
      return profiles(seasons, column, channel.leading);
    });
    for (let c = 0; c < count; c++) {
      for (let e = 0; e <= c; e++) {
        for (let step = 0; step < steps; step++)
          joint[(step * count + c) * count + e] += effects[c][step] * effects[e][step];
      }
    }
  }

  const modes = modesAt(model.qAll);
  const lead = new Float64Array(MODES);
  return {
    ofQuantiles(step, level, sensitivities): number {
      let variance = (sensitivities[2 * COLUMNS] * model.deviations[pooled + level]) ** 2;
      for (let c = 0; c < MODES; c++) {
        const from = Math.min(c, 2) * COLUMNS;
        const mode = c === CENTRE || c === SPREAD ? 1 : modes[level * MODES + c];
        for (let j = 0; j < channels[c].columns; j++) {
          variance += (mode * sensitivities[from + j]) ** 2 * separate[(step * count + c) * COLUMNS + j];
        }
        lead[c] = mode * sensitivities[from + 1];
        for (let e = 0; e <= c; e++)
          variance += (e < c ? 2 : 1) * lead[c] * lead[e] * joint[(step * count + c) * count + e];
      }
      return Math.max(variance, 0);
    },
    ofLogOdds(step, sensitivities): number {
      let variance = sensitivities[1] ** 2 * joint[(step * count + WET) * count + WET];
      for (let j = 0; j < COLUMNS; j++)
        variance += sensitivities[j] ** 2 * separate[(step * count + WET) * COLUMNS + j];
      return variance;
    },
  };
}

/** An entry of the Cholesky factor, which a fit holds as a triangle. */
export function factorAt({ factor }: AdaptiveModel, row: number, column: number): number {
  return column > row ? 0 : factor[(row * (row + 1)) / 2 + column];
}

/** How many standard deviations either side of a normal mean hold this share of it, by bisection on erf's series. */
export function reachOf(confidence: number): number {
  let [low, high] = [0, 8];
  for (let halvings = 0; halvings < 50; halvings++) {
    const z = (low + high) / 2;
    let sum = 0;
    for (let term = z, k = 3; term > 1e-17 * sum; term *= (z * z) / k, k += 2) sum += term;
    if (Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2) * sum < confidence) low = z;
    else high = z;
  }
  return low;
}
