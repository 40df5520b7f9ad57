import { profiles, seasonsOf } from "../harmonics.js";
import { partOf, SPREAD } from "../layout.js";
import { MODES, modesAt } from "../modes.js";
import { logistic } from "../scale.js";
import type { Draft } from "./draft.js";

const ROUNDS = 2;

/**
 * Seasons of unlike shape, pooled, have longer tails than their mean quantile function has. This moves the pooled
 * quantiles until the twelve months' distributions, mixed, give them back. Levels are interpolated in log odds.
 */
export function unmix({ layout, coefficients }: Draft, levels: readonly number[], steps: number): void {
  const seasons = seasonsOf(steps, 12);
  const count = levels.length;
  const modes = modesAt(levels);
  const offsets = new Float64Array(12 * count);
  for (let c = SPREAD + 1; c < MODES; c++) {
    const byMonth = profiles(seasons, partOf(coefficients, layout.channels[c]), layout.channels[c].waves);
    for (let i = 0; i < offsets.length; i++)
      offsets[i] += byMonth[Math.floor(i / count)] * modes[(i % count) * MODES + c];
  }

  const mean = coefficients.subarray(layout.pooled);
  const pooled = mean.slice();
  const logOdds = Float64Array.from(levels, (level) => Math.log(level / (1 - level)));
  for (let round = 0; round < ROUNDS && count > 1; round++) {
    const shares = new Float64Array(count);
    for (let month = 0; month < 12; month++) {
      const quantiles = mean.map((value, k) => value + offsets[month * count + k]).sort();
      for (let k = 0; k < count; k++) shares[k] += logistic(interpolate(quantiles, logOdds, pooled[k])) / 12;
    }
    const reached = shares.map((share) => Math.log(share / (1 - share)));
    mean.set(mean.map((value, k) => value + pooled[k] - interpolate(reached, pooled, logOdds[k])).sort());
  }
}

/** The broken line through ascending `xs`, continued beyond each end for at most the length of its last piece. */
function interpolate(xs: Float64Array, ys: Float64Array, x: number): number {
  let k = 1;
  while (k < xs.length - 1 && xs[k] < x) k++;
  const way = xs[k] > xs[k - 1] ? (x - xs[k - 1]) / (xs[k] - xs[k - 1]) : 0.5;
  return ys[k - 1] + Math.min(Math.max(way, -1), 2) * (ys[k] - ys[k - 1]);
}
