import { scaleOf } from "../adaptive/scale.js";
import { countBelow } from "../fitting/subset.js";
import type { ObservedClimate } from "./observed-climate.js";
import type { PeriodTable } from "./period-table.js";
import type { Plan } from "./plan.js";
import type { Shifted } from "./shift.js";
import type { Change } from "./types.js";

/** The distance between two observed quantiles keeps at least this share, however much the model's narrows. */
const LEAST_SLOPE = 0.1;

/**
 * Moves each observation by the model's change at the observation's own level. On the fitted scale, let O be the
 * observed quantiles on the source day, and A and B the model's on the source and the target day. O moves to
 *
 *     additive        O + c (B - A)
 *     proportional    M + c (m(B) - m(A)) + r (O - M) + (S / s(A)) ((B - m(B)) - r (A - m(A)))
 *
 * where m is a median, s the distance from the 0.1 to the 0.9 quantile, r = s(B) / s(A), M and S are the
 * observations' m and s, and c the size of the model's unit. The results are kept in order from the median
 * outward, and an observation is interpolated between them, so the projection never decreases with it.
 */
export function shiftByRank(
  plan: Plan,
  observed: ObservedClimate,
  [from, to]: readonly PeriodTable[],
  qAll: readonly number[],
  change: Change,
): Shifted {
  const { targets, sources } = plan;
  const { kind } = observed.variable;
  const scale = scaleOf(observed.variable);
  const unitScale = kind === "continuous" ? plan.unitScale : 1;
  const proportional = kind === "continuous" && change === "proportional";
  const count = qAll.length;
  const [low, middle, high] = [0.1, 0.5, 0.9].map((level) =>
    Math.min(countBelow(Float64Array.from(qAll), 0, count, level), count - 1),
  );
  const [own, before, after] = [0, 1, 2].map(() => new Float64Array(count));

  const values = new Float64Array(targets.length).fill(Number.NaN);
  const levels = values.slice();
  const extrapolated = new Uint8Array(targets.length);
  for (let i = 0; i < targets.length; i++) {
    const observation = observed.values[i];
    if (Number.isNaN(observation)) continue;
    const x = kind === "continuous" ? observation : scale.to(observation);
    if (Number.isNaN(x)) {
      // A positive variable's zero stays zero.
      values[i] = 0;
      levels[i] = qAll[0];
      continue;
    }
    observed.table.quantiles(sources[i], own);
    from.quantiles(sources[i], before);
    to.quantiles(targets[i], after);
    const spread = before[high] - before[low];
    const scaled = proportional && spread > 0;
    const ratio = scaled ? (after[high] - after[low]) / spread : 1;
    const carried = scaled ? (own[high] - own[low]) / spread : unitScale;

    // Walk from the median toward the observation, until the next quantile lies beyond it.
    const side = x < own[middle] ? -1 : 1;
    const start = own[middle] + unitScale * (after[middle] - before[middle]);
    let k = middle;
    let moved = start;
    let level = qAll[k];
    for (; ; k += side) {
      const next = k + side;
      const past = x - own[k];
      if (next < 0 || next === count) {
        moved += ratio * past;
        extrapolated[i] = past === 0 ? 0 : 1;
        break;
      }
      const gap = own[next] - own[k];
      const modelled = after[next] - after[middle] - ratio * (before[next] - before[middle]);
      const wanted = start + ratio * (own[next] - own[middle]) + carried * modelled - moved;
      const stride = side * Math.max(side * wanted, side * gap * LEAST_SLOPE * Math.min(ratio, 1));
      const way = side * past < side * gap ? past / gap : 1;
      moved += way * stride;
      level += way * (qAll[next] - qAll[k]);
      if (way < 1) break;
    }
    values[i] = kind === "continuous" ? moved : scale.from(moved);
    levels[i] = Math.min(Math.max(level, qAll[0]), qAll[count - 1]);
  }
  return { values, levels, extrapolated };
}
