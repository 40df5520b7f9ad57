import { logistic, scaleOf } from "../adaptive/scale.js";
import { countBelow } from "../fitting/subset.js";
import type { ObservedRain } from "./observed-rain.js";
import type { PeriodTable } from "./period-table.js";
import type { Plan } from "./plan.js";
import type { Shifted } from "./shift.js";

/**
 * Moves a variable with zeros. The observed share of wet days in the month moves by the model's change in log
 * odds, and each day keeps its rank among all days. That makes it wet or dry. A wet day takes the observed
 * amount at its new level among wet days, times the model's ratio at that level. Below the threshold, the odds of
 * passing each trace amount move as the odds of a wet day do.
 */
export function shiftRain(
  { targets, sources }: Plan,
  observed: ObservedRain,
  [from, to]: readonly PeriodTable[],
  qAll: readonly number[],
): Shifted {
  const { wetThreshold } = observed;
  const amountOf = scaleOf({ kind: "zeros", wetThreshold }).from;
  const fitted = Float64Array.from(qAll);
  const count = fitted.length;
  const [before, after] = [0, 1].map(() => new Float64Array(count));
  const values = new Float64Array(targets.length).fill(Number.NaN);
  const levels = values.slice();
  const extrapolated = new Uint8Array(targets.length);
  for (let i = 0; i < targets.length; i++) {
    if (Number.isNaN(observed.values[i])) continue;
    const { amounts, dry } = observed.months[sources[i].month - 1];
    const wet = amounts.length - dry;
    const change = to.logOdds(targets[i]) - from.logOdds(sources[i]);
    const dryShare = logistic(Math.log(dry / wet) - change);
    const level = (observed.ranks[i] + 0.5) / amounts.length;
    levels[i] = level;
    if (level < dryShare) {
      const rank = logistic(Math.log(level / (1 - level)) + change) * amounts.length;
      values[i] = amounts[Math.min(Math.floor(rank), dry - 1)];
      continue;
    }

    const wetLevel = (level - dryShare) / (1 - dryShare);
    const position = dry + Math.min(Math.max(wetLevel * wet - 0.5, 0), wet - 1);
    const amount = between(amounts, Math.floor(position), Math.ceil(position), position % 1);
    const below = countBelow(fitted, 0, count, wetLevel);
    const lower = Math.max(below - 1, 0);
    const upper = Math.min(below, count - 1);
    const way = lower === upper ? 0 : (wetLevel - fitted[lower]) / (fitted[upper] - fitted[lower]);
    from.quantiles(sources[i], before);
    to.quantiles(targets[i], after);
    const ratio = amountOf(between(after, lower, upper, way)) / amountOf(between(before, lower, upper, way));
    values[i] = Math.max(amount * ratio, Math.min(amount, wetThreshold));
    extrapolated[i] = below === count ? 1 : 0;
  }
  return { values, levels, extrapolated };
}

function between(values: Float64Array, lower: number, upper: number, way: number): number {
  return values[lower] + way * (values[upper] - values[lower]);
}
