// How the observed share of days on a bound moves with the model's. A pair of shares is that on the lower bound and that on the upper.
import type { Levels } from "../adaptive/levels.js";
import { LOWER, UPPER } from "./observed-ranks.js";

/** A model's share of days that is smaller than this, or than half its change, says little about their odds. */
const RARE = 0.05;
/** A share of days that is too small to matter. */
export const NEGLIGIBLE = 1e-3;
/** The most of a model's days that stand in for days on a bound. */
const MOST_CENSORED = 0.8;

export function between(shares: Float64Array): number {
  return 1 - shares[LOWER] - shares[UPPER];
}

/** Scales a pair of shares so that they add up to at most `most`. */
export function limit(shares: Float64Array, most: number): void {
  if (shares[LOWER] + shares[UPPER] <= most) return;
  const excess = (shares[LOWER] + shares[UPPER]) / most;
  shares[LOWER] /= excess;
  shares[UPPER] /= excess;
}

/**
 * An observed share of days, after the model's has gone from `before` to `after`.
 *
 * It changes as the model's would if that had the observed odds, so a model passes on its change and not its bias. Where
 * the model's share is rare, both are first padded, so that a season which is dry in both can turn as wet as the model's.
 * The odds of a rare share can grow tenfold in a change that is slight, so there the change is at most the model's own, and
 * takes no greater part of the days that it draws on (compare Lange, 2019). That limit doubles toward a share of one half.
 *
 * @param slack Raises the limit, where days move between two bounds, by the change in the share of the other.
 */
export function movedShare(observed: number, before: number, after: number, slack: number = 0): number {
  if (after === before) return observed;
  const rare = Math.max(RARE, Math.abs(after - before) / 2);
  const low = Math.max(rare - before, 1e-9);
  const high = Math.max(rare - (1 - before), 1e-9);
  const on = (observed + low) / (before + low);
  const off = (1 - observed + high) / (1 - before + high);
  const was = (on * before) / (on * before + off * (1 - before));
  const becomes = (on * after) / (on * after + off * (1 - after));
  // The same part of the observed days leaves the bound, or comes to it.
  const part = (becomes - was) / (after > before ? 1 - was : was);
  const days = after > before ? 1 - observed : observed;
  const most =
    Math.abs(after - before) * (Math.min(after > before ? off : on, 1) + 4 * before * (1 - before)) + slack;
  return observed + Math.min(Math.max(part * days || 0, -most), most);
}

/**
 * A model may hardly ever reach a bound that the observations do, as when it has no calms. This writes the shares of its
 * interior days that then stand in for days on each bound, and says whether there are any.
 */
export function findStandIns(
  observed: Float64Array,
  base: Float64Array,
  future: Float64Array,
  cuts: Float64Array,
): boolean {
  for (let bound = LOWER; bound <= UPPER; bound++) {
    const lacking = Math.max(1 - Math.max(base[bound], future[bound]) / RARE, 0);
    cuts[bound] = (lacking * Math.max(observed[bound] - base[bound], 0)) / Math.max(between(base), RARE);
  }
  limit(cuts, MOST_CENSORED);
  return between(cuts) < 1 - NEGLIGIBLE;
}

/** Writes the shares of `after` that lie beyond the values at which `cuts` divide `before`. */
export function carryCuts(
  { quantileAt, levelOf }: Levels,
  before: Float64Array,
  after: Float64Array,
  cuts: Float64Array,
  out: Float64Array,
): void {
  for (let bound = LOWER; bound <= UPPER; bound++) {
    const edge = quantileAt(before, bound === LOWER ? cuts[LOWER] : 1 - cuts[UPPER]);
    const gained = (bound === LOWER ? 1 : -1) * (levelOf(after, edge) - levelOf(before, edge));
    out[bound] = cuts[bound] < NEGLIGIBLE ? cuts[bound] : Math.max(cuts[bound] + gained, 0);
  }
  limit(out, 1 - NEGLIGIBLE);
}

/** Keeps of a distribution only what lies between its cuts. */
export function truncate({ levels, quantileAt }: Levels, quantiles: Float64Array, cuts: Float64Array): void {
  quantiles.set(levels.map((level) => quantileAt(quantiles, cuts[LOWER] + between(cuts) * level)));
}
