// Moves a variable that may have days on a bound: dry days, calms, bare ground, open water or saturated air.
import { levelsOf } from "../adaptive/levels.js";
import { scaleOf } from "../adaptive/scale.js";
import { emptyShift, rankMover } from "./by-rank.js";
import type { ObservedClimate } from "./observed-climate.js";
import { INTERIOR, LOWER, type ObservedRanks, UPPER } from "./observed-ranks.js";
import type { PeriodTable } from "./period-table.js";
import type { Plan } from "./plan.js";
import { between, carryCuts, findStandIns, limit, movedShare, NEGLIGIBLE, truncate } from "./shares.js";
import type { Shifted } from "./shift.js";

/**
 * The value of a day on a bound, where `pool` has the observed ones. Of the days now on it, the share `beyond` lie further out.
 * The odds of passing each value, as of passing a trace of rain, move as the share does from `seen` to `moved`.
 */
function valueOnBound(
  pool: Float64Array,
  bound: number,
  beyond: number,
  seen: number,
  moved: number,
): number {
  const depth =
    (beyond * (1 - moved)) / (beyond * seen * (1 - moved) + (1 - beyond * moved) * (1 - seen)) || beyond;
  const place = Math.floor((bound === LOWER ? depth : 1 - depth) * pool.length);
  return pool[Math.min(Math.max(place, 0), pool.length - 1)];
}

/**
 * The observed share on each bound moves as the model's does, and each day keeps its level among all days. That puts it
 * on a bound, or gives it a new level among the days between them. There it takes the observed value, moved by the model's
 * change at that level on the fitted scale.
 *
 * If `ranks` has no counts, the values are the model's own. Each then stands for the observed day of its level among all days.
 */
export function shiftWithinBounds(
  { targets, sources, unitScale }: Pick<Plan, "targets" | "sources" | "unitScale">,
  { values, variable, table }: Pick<ObservedClimate, "values" | "variable" | "table">,
  ranks: ObservedRanks,
  [from, to]: readonly PeriodTable[],
  qAll: readonly number[],
): Shifted {
  const scale = scaleOf(variable);
  const distribution = levelsOf(qAll);
  const move = rankMover(qAll, "additive", 1);
  const { day, shifted } = emptyShift(qAll.length, targets.length);
  const [own, before, after] = [day.own.held, day.before.held, day.after.held];
  const [fitted, changes, seen, moved, base, future, baseCuts, futureCuts] = Array.from(
    { length: 8 },
    () => new Float64Array(2),
  );
  const isModelled = ranks.counted === null;
  const logUnit = variable.kind === "positive" ? Math.log(unitScale) : 0;

  /** Writes `seen` and `moved` for target day `i`, and says whether some of the model's days stand in for those on a bound. */
  const moveShares = (i: number, side: number): boolean => {
    table.shares(sources[i], fitted);
    from.shares(sources[i], base);
    to.shares(targets[i], future);
    // A day that was observed was not impossible.
    if (side !== INTERIOR) fitted[side] = Math.max(fitted[side], NEGLIGIBLE);
    limit(fitted, side === INTERIOR ? 1 - NEGLIGIBLE : 1);
    const standsIn = findStandIns(fitted, base, future, baseCuts);
    if (standsIn) {
      from.quantiles(sources[i], before);
      to.quantiles(targets[i], after);
      carryCuts(distribution, before, after, baseCuts, futureCuts);
    }
    for (let bound = LOWER; bound <= UPPER; bound++) {
      const share = fitted[bound];
      const was = base[bound] + (standsIn ? baseCuts[bound] * between(base) : 0);
      const becomes = future[bound] + (standsIn ? futureCuts[bound] * between(future) : 0);
      const change = movedShare(share, was, becomes, Math.abs(future[1 - bound] - base[1 - bound])) - share;
      changes[bound] = change;
      // The fitted share says what part of the days leave the bound, or come to it. That part is taken of those that were counted.
      seen[bound] = ranks.counted ? ranks.counted[bound][sources[i].step] : share;
      moved[bound] =
        seen[bound] +
        (change === 0 ? 0 : change * (change < 0 ? seen[bound] / share : (1 - seen[bound]) / (1 - share)));
    }
    limit(moved, 1);
    return standsIn;
  };

  for (let i = 0; i < targets.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const source = sources[i];
    let side = ranks.sides[i];
    let rank = ranks.levels[i];
    // How far the value lies from the quantile of its rank, on the fitted scale.
    let residual = 0;
    const standsIn = moveShares(i, isModelled ? INTERIOR : side);
    if (isModelled && side === INTERIOR) {
      to.quantiles(targets[i], after);
      const x = scale.to(values[i]);
      const within = Math.min(Math.max(x, after[0]), after[after.length - 1]);
      rank = distribution.levelOf(after, within);
      residual = x - within;
    }
    const shares = isModelled ? future : seen;
    const level =
      side === INTERIOR
        ? shares[LOWER] + rank * between(shares)
        : side === LOWER
          ? rank * shares[LOWER]
          : 1 - (1 - rank) * shares[UPPER];
    if (level < moved[LOWER] || level > 1 - moved[UPPER]) {
      const bound = level < moved[LOWER] ? LOWER : UPPER;
      const beyond = (bound === LOWER ? level : 1 - level) / moved[bound];
      const pool = ranks.onBound[bound][source.step];
      // Only rain has a range of values on its bound. Any other day that stays there keeps its value.
      shifted.values[i] =
        side === bound && variable.kind !== "zeros"
          ? Math.min(Math.max(values[i], scale.from(-Infinity)), scale.from(Infinity))
          : valueOnBound(pool, bound, beyond, fitted[bound], fitted[bound] + changes[bound]);
      shifted.levels[i] = level;
      continue;
    }

    if (isModelled) side = level < seen[LOWER] ? LOWER : level > 1 - seen[UPPER] ? UPPER : INTERIOR;

    // A day that leaves a bound has no value of its own, so it takes the model's bias from the same season as its value.
    const donor = ranks.donors
      ? { yearIndex: source.yearIndex, modelStep: ranks.donors[source.step] }
      : source;
    from.quantiles(side === INTERIOR ? source : donor, before);
    to.quantiles(targets[i], after);
    if (standsIn) {
      truncate(distribution, before, baseCuts);
      truncate(distribution, after, futureCuts);
    }
    if (ranks.donors) table.quantiles(donor, own);
    else for (let k = 0; k < own.length; k++) own[k] = before[k] + logUnit;
    if (!isModelled && side === INTERIOR) residual = scale.to(values[i]) - distribution.quantileAt(own, rank);
    move(distribution.quantileAt(own, (level - moved[LOWER]) / between(moved)) + residual, day, shifted, i);
    const x = shifted.values[i];
    shifted.values[i] = scale.from(x);
    // The factor that corrects the outermost quantile says nothing of a storm beyond it, so the excess is not multiplied.
    if (isModelled && residual > 0) {
      const excess = values[i] - scale.from(scale.to(values[i]) - residual);
      shifted.values[i] = Math.min(shifted.values[i], scale.from(x - residual) + excess);
    }
    // Beside an occupied bound there is no tail to go beyond.
    if (fitted[shifted.levels[i] < 0.5 ? LOWER : UPPER] > NEGLIGIBLE) shifted.extrapolated[i] = 0;
    if (between(seen) < 1) shifted.levels[i] = level;
  }
  return shifted;
}
