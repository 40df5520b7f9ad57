import { doubles, kernels } from "@tauline/quantreg/internal/matrix-products";
import type { Seasons } from "../harmonics.js";
import { MODES, modesAt, normalScore } from "../modes.js";
import { type Cells, total } from "./cells.js";

/** Standardised values are tabulated at this many points, from -LIMIT to LIMIT, and count as on the ends beyond. */
const POINTS = 769;
const LIMIT = 12;
const POINTS_A_UNIT: number = (POINTS - 1) / (2 * LIMIT);
const SPACING: number = 1 / POINTS_A_UNIT;
/** Days of persistent weather that say as much about a quantile as one independent day. */
const PERSISTENCE = 2;

/** The distribution of all the standardised values of a series together. */
export interface Pooled {
  /** The share of the values at each point. A value is split between the two points beside it. */
  readonly masses: Float64Array;
  readonly count: number;
}

export function poolValues(z: Float64Array): Pooled {
  const masses = doubles(POINTS);
  kernels.depositValues(z, z.length, -LIMIT, POINTS_A_UNIT, POINTS, masses);
  const count = Math.round(total(masses));
  for (let point = 0; point < POINTS; point++) masses[point] /= count;
  return { masses, count };
}

/** The pooled quantile at a level, with each point's mass spread evenly about it. */
export function pooledQuantile({ masses }: Pooled, level: number): number {
  let point = 0;
  let below = 0;
  while (point < POINTS - 1 && below + masses[point] < level) below += masses[point++];
  return (point - 0.5 + (level - below) / masses[point]) * SPACING - LIMIT;
}

/** The standard error of a pooled quantile: that of its level, on the normal score, times the slope there. */
export function pooledError(pooled: Pooled, level: number): number {
  const tail = Math.min(level, 1 - level);
  const inner = level + Math.sign(0.5 - level + 1e-9) * Math.max(tail / 2, Math.min(0.1, 10 / pooled.count));
  const slope =
    (pooledQuantile(pooled, inner) - pooledQuantile(pooled, level)) /
    (normalScore(inner) - normalScore(level));
  const perLevel = (normalScore(level + tail * 1e-4) - normalScore(level)) / (tail * 1e-4);
  return slope * perLevel * Math.sqrt((PERSISTENCE * level * (1 - level)) / pooled.count);
}

/**
 * The influence of each value on each mode, summed by cell.
 *
 * Suppose that the pooled quantile function q(u) changes by c0 + c1 q(u) + c2 P2(u) + ... + c5 P5(u), where the P
 * are the modes. For a function psi with the derivative w(u) at q(u), the mean of psi(z) then changes by the
 * integral of w times that change. Each w below makes this integral one of the c, so the mean of psi estimates it.
 */
export function influenceCells(z: Float64Array, pooled: Pooled, years: number, seasons: Seasons): Cells[] {
  const counts = doubles(years * seasons.bins);
  const [sums, table] = [doubles(MODES * counts.length), influenceTable(pooled)];
  const { starts, bins } = seasons;
  kernels.sumSixInCells(
    z,
    z.length,
    starts,
    bins,
    counts.length,
    -LIMIT,
    POINTS_A_UNIT,
    POINTS,
    table,
    counts,
    sums,
  );
  return Array.from({ length: MODES }, (_, k) => ({
    seasons,
    counts,
    sums: sums.subarray(k * counts.length, (k + 1) * counts.length),
  }));
}

/** Each psi at each point, with a mean of zero. */
function influenceTable({ masses, count }: Pooled): Float64Array {
  const [levels, taper] = [0, 1].map(() => doubles(POINTS));
  for (let point = 0, below = 0; point < POINTS; below += masses[point++]) {
    const level = below + masses[point] / 2;
    // Past the last few values each psi levels off, so that a stray value counts for no more than a record does.
    const kept = Math.min(1, Math.min(level, 1 - level) / Math.max(1e-4, 5 / count));
    taper[point] = kept * kept;
    levels[point] = Math.min(Math.max(level, 0.001), 0.999);
  }
  const modes = modesAt(levels);
  // The coordinates of q itself among the modes. A change of spread c1 adds c1 times each.
  const own = doubles(MODES);
  for (let point = 0; point < POINTS; point++)
    for (let k = 1; k < MODES; k++)
      own[k] += masses[point] * (point * SPACING - LIMIT) * modes[point * MODES + k];
  const table = doubles(POINTS * MODES);
  for (let k = 0; k < MODES; k++) {
    let mean = 0;
    for (let point = 0, at = k, last = 0; point < POINTS; point++, at += MODES) {
      const spread = modes[point * MODES + 1] / own[1];
      const weight = taper[point] * (k === 1 ? spread : modes[at] - own[k] * spread);
      if (point > 0) table[at] = table[at - MODES] + (SPACING * (last + weight)) / 2;
      mean += masses[point] * table[at];
      last = weight;
    }
    for (let at = k; at < table.length; at += MODES) table[at] -= mean;
  }
  return table;
}
