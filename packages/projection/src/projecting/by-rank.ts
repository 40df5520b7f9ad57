import { countBelow } from "../fitting/subset.js";
import type { ObservedClimate } from "./observed-climate.js";
import { DayQuantiles, type PeriodTable } from "./period-table.js";
import type { Plan } from "./plan.js";
import type { Shifted } from "./shift.js";
import type { Change } from "./types.js";

/** The distance between two observed quantiles keeps at least this share, however much the model's narrows. */
const LEAST_SLOPE = 0.1;

/** One day's quantiles on the fitted scale: the observed ones, and the model's on the source and the target day. */
export type Day = Readonly<Record<"own" | "before" | "after", DayQuantiles>>;

/** Moves the value `x`, and writes the result, its level and its flag for target day `i`. */
export type RankMover = (x: number, day: Day, out: Shifted, i: number) => void;

/**
 * Moves an observation by the model's change at the observation's own level. Let O be the observed quantiles on the
 * source day, and A and B the model's on the source and the target day. O moves to
 *
 *     additive        O + c (B - A)
 *     proportional    M + c (m(B) - m(A)) + r (O - M) + (S / s(A)) ((B - m(B)) - r (A - m(A)))
 *
 * where m is a median, s the distance from the 0.1 to the 0.9 quantile, r = s(B) / s(A), M and S are the
 * observations' m and s, and c the size of the model's unit. The results are kept in order from the median
 * outward, and an observation is interpolated between them, so the projection never decreases with it.
 */
export function rankMover(qAll: readonly number[], change: Change, unitScale: number): RankMover {
  const count = qAll.length;
  const [low, middle, high] = [0.1, 0.5, 0.9].map((level) =>
    Math.min(countBelow(Float64Array.from(qAll), 0, count, level), count - 1),
  );
  const all = Float64Array.from(qAll);
  const isProportional = change === "proportional";
  return (x, { own, before, after }, { values, levels, extrapolated }, i) => {
    const spread = isProportional ? before.at(high) - before.at(low) : 0;
    const ratio = spread > 0 ? (after.at(high) - after.at(low)) / spread : 1;
    const carried = spread > 0 ? (own.at(high) - own.at(low)) / spread : unitScale;
    const leastSlope = LEAST_SLOPE * Math.min(ratio, 1);
    const ownMedian = own.at(middle);
    const medianBefore = before.at(middle);
    const medianAfter = after.at(middle);

    // Walk from the median toward the observation, until the next quantile lies beyond it.
    const side = x < ownMedian ? -1 : 1;
    const start = ownMedian + unitScale * (medianAfter - medianBefore);
    let moved = start;
    let level = all[middle];
    for (let k = middle, here = ownMedian; ; k += side) {
      const next = k + side;
      const past = x - here;
      if (next < 0 || next === count) {
        moved += ratio * past;
        extrapolated[i] = past === 0 ? 0 : 1;
        break;
      }
      const there = own.at(next);
      const gap = there - here;
      const modelled = after.at(next) - medianAfter - ratio * (before.at(next) - medianBefore);
      const wanted = start + ratio * (there - ownMedian) + carried * modelled - moved;
      const stride = side * wanted < side * gap * leastSlope ? gap * leastSlope : wanted;
      if (side * past < side * gap) {
        moved += (past / gap) * stride;
        level += (past / gap) * (all[next] - all[k]);
        break;
      }
      moved += stride;
      level += all[next] - all[k];
      here = there;
    }
    values[i] = moved;
    levels[i] = Math.min(Math.max(level, all[0]), all[count - 1]);
  };
}

/** Room for the quantiles of one day, and for the results of `days` days, which start as missing. */
export function emptyShift(levels: number, days: number): { day: Day; shifted: Shifted } {
  const [own, before, after] = [0, 1, 2].map(() => new DayQuantiles(levels));
  const values = new Float64Array(days).fill(Number.NaN);
  return {
    day: { own, before, after },
    shifted: { values, levels: values.slice(), extrapolated: new Uint8Array(days) },
  };
}

/** Moves every value of a continuous variable. Each is a day of `table`, and goes from `from` on that day to `to` on its target. */
export function shiftByRank(
  { targets, sources, unitScale }: Pick<Plan, "targets" | "sources" | "unitScale">,
  { values, table }: Pick<ObservedClimate, "values" | "table">,
  [from, to]: readonly PeriodTable[],
  qAll: readonly number[],
  change: Change,
): Shifted {
  const move = rankMover(qAll, change, unitScale);
  const { day, shifted } = emptyShift(qAll.length, targets.length);
  for (let i = 0; i < targets.length; i++) {
    if (Number.isNaN(values[i])) continue;
    table.locate(sources[i], day.own);
    from.locate(sources[i], day.before);
    to.locate(targets[i], day.after);
    move(values[i], day, shifted, i);
  }
  return shifted;
}
