// Where each observation stands among its kind: the days on the lower bound, those between the bounds, or those on the upper.
import { doubles } from "@tauline/quantreg/internal/matrix-products";
import { copyOf } from "../adaptive/fitting/vectors.js";
import { levelsOf } from "../adaptive/levels.js";
import { scaleOf } from "../adaptive/scale.js";
import type { ObservedClimate } from "./observed-climate.js";
import type { PeriodDay, Plan } from "./plan.js";

export const LOWER = 0;
export const UPPER = 1;
export const INTERIOR = 2;

/** Days are ranked, and counted, among those of neighbouring days of the year, in pools of at least this many. */
const POOL = 100;
/** A day of the year has a distribution of its own if this many interior values lie within a month around it. */
const SUPPORT = 30;
/** The longest step of the random walk that breaks ties. Successive days then have a correlation of about 0.6. */
const STRIDE = 0.45;
const GOLDEN_RATIO = 0.6180339887498949;

export interface ObservedRanks {
  /** For each source day: `LOWER`, `UPPER` or `INTERIOR`, and its level among those days, from the lowest value up. */
  readonly sides: Uint8Array;
  readonly levels: Float64Array;
  /** For each bound and step, the share of the days near it that were observed on that bound. Null for a model's days. */
  readonly counted: readonly Float64Array[] | null;
  /** For each bound and step, the ascending values that were observed on that bound, such as traces of rain. */
  readonly onBound: readonly (readonly Float64Array[])[];
  /** For each step, the nearest step of the surfaces whose interior values are known. Null if there are too few anywhere. */
  readonly donors: Int32Array | null;
}

/** The base days of each step, by their places among all base days. */
type ByStep = readonly number[][];

/** Some days, with their values held within the bounds, and sorted by their side and their step. */
interface SortedDays {
  readonly days: readonly PeriodDay[];
  readonly values: Float64Array;
  readonly sides: Uint8Array;
  readonly byStep: readonly ByStep[];
  readonly bounds: readonly number[];
}

function sortDays(
  days: readonly PeriodDay[],
  steps: number,
  valueAt: (day: PeriodDay, i: number) => number,
  { variable, interior }: Pick<ObservedClimate, "variable" | "interior">,
): SortedDays {
  const bounds = variable.kind === "bounded" ? variable.bounds : [0, Infinity];
  const values = doubles(days.length);
  const sides = new Uint8Array(days.length);
  const byStep = [LOWER, UPPER, INTERIOR].map(() => Array.from({ length: steps }, (): number[] => []));
  for (let i = 0; i < days.length; i++) {
    values[i] = Math.min(Math.max(valueAt(days[i], i), bounds[LOWER]), bounds[UPPER]);
    sides[i] = values[i] < interior[LOWER] ? LOWER : values[i] > interior[UPPER] ? UPPER : INTERIOR;
    if (!Number.isNaN(values[i])) byStep[sides[i]][days[i].step].push(i);
  }
  return { days, values, sides, byStep, bounds };
}

/** Sorts days by `order`, then by `ties` and then by date. For a pool, Shell's method beats a sort that calls a function. */
function sortPool(days: number[], order: Float64Array, ties: Float64Array): void {
  for (let gap = Math.ceil(days.length / 3); gap > 0; gap = gap > 1 ? Math.ceil(gap / 3) : 0) {
    for (let next = gap; next < days.length; next++) {
      const day = days[next];
      const key = order[day];
      let at = next;
      for (; at >= gap; at -= gap) {
        const other = days[at - gap];
        if (order[other] < key || (order[other] === key && (ties[other] - ties[day] || other - day) < 0))
          break;
        days[at] = other;
      }
      days[at] = day;
    }
  }
}

/** Ranks the days of each bound by their values, and the interior ones, if they have `keys`, by those. */
function rankInPools(
  { days: all, values, sides, byStep, bounds }: SortedDays,
  keys?: Float64Array,
): Pick<ObservedRanks, "levels" | "onBound"> {
  const ties = leavingOrder(values, sides, all);
  const order = keys ?? values;
  const levels = doubles(values.length);
  const onBound = byStep.slice(0, keys ? undefined : INTERIOR).map((members, side) => {
    const sorted: Float64Array[] = [];
    for (const [index, { days, end }] of poolsOf(members).entries()) {
      sortPool(days, order, ties);
      // Each pool's levels have an offset of their own, so that a change of less than one day in a pool is not lost.
      const offset = 0.01 + 0.98 * ((0.5 + index * GOLDEN_RATIO) % 1);
      const pool = new Float64Array(Math.max(days.length, 1)).fill(bounds[side]);
      for (let rank = 0; rank < days.length; rank++) {
        levels[days[rank]] = (rank + offset) / days.length;
        pool[rank] = values[days[rank]];
      }
      while (sorted.length < end) sorted.push(pool);
    }
    return sorted;
  });
  return { levels, onBound };
}

/** Gives the ranks of one run's days, beside what the observations say of the days on their bounds. Its interior days have no level yet. */
export function modelRanker(
  observed: ObservedClimate,
  { baseDays, steps }: Plan,
  model: { days: readonly PeriodDay[]; steps: number; interior: ObservedClimate["interior"] },
): (values: Float64Array) => ObservedRanks {
  const seen = sortDays(baseDays, steps, observed.valueOn, observed);
  const shared = {
    counted: null,
    onBound: rankInPools(seen).onBound,
    donors: donorsOf(seen.byStep[INTERIOR], baseDays),
  };
  return (values) => {
    const own = sortDays(model.days, model.steps, (_, i) => values[i], { ...observed, ...model });
    return { ...shared, sides: own.sides, levels: rankInPools(own).levels };
  };
}

export function rankObservations(
  observed: ObservedClimate,
  plan: Plan,
  qAll: readonly number[],
): ObservedRanks {
  const { baseDays, sources, steps } = plan;
  const { variable, table } = observed;
  const sorted = sortDays(baseDays, steps, observed.valueOn, observed);
  const { values, sides, byStep } = sorted;
  const firstOfYear: number[] = [];

  // A day on a bound is ranked by its value, and any other by its level in the fitted climate of its day of the year.
  const donors = donorsOf(byStep[INTERIOR], baseDays);
  const keys = copyOf(values);
  const { to } = scaleOf(variable);
  const { levelOf } = levelsOf(qAll);
  const own = new Float64Array(qAll.length);
  for (let i = 0; i < values.length; i++) {
    if (baseDays[i].ordinal === 0) firstOfYear[baseDays[i].yearIndex] = i;
    if (!donors || sides[i] !== INTERIOR || Number.isNaN(values[i])) continue;
    table.quantiles({ yearIndex: baseDays[i].yearIndex, modelStep: donors[baseDays[i].step] }, own);
    keys[i] = levelOf(own, to(values[i]));
  }
  const { levels, onBound } = rankInPools(sorted, keys);

  const half = steps === 12 ? 0 : Math.min(Math.floor(POOL / 2 / plan.baseYears.length) + 1, 15);
  const near = byStep.map((members) => countNear(members, half));
  const counted = [LOWER, UPPER].map((side) =>
    near[side].map((count, step) => count / (near[LOWER][step] + near[UPPER][step] + near[INTERIOR][step])),
  );
  const ranks = { sides: new Uint8Array(sources.length), levels: doubles(sources.length) };
  for (let i = 0; i < sources.length; i++) {
    const place = firstOfYear[sources[i].yearIndex] + sources[i].ordinal;
    ranks.sides[i] = sides[place];
    ranks.levels[i] = levels[place];
  }
  return { ...ranks, counted, onBound, donors };
}

/** The number of days within `half` steps of each step. */
function countNear(byStep: ByStep, half: number): Float64Array {
  const steps = byStep.length;
  return new Float64Array(steps).map((_, step) => {
    let count = 0;
    for (let near = step - half; near <= step + half; near++) count += byStep[(near + steps) % steps].length;
    return count;
  });
}

/** Cuts the year into pools. Each has the days of the steps before its `end`. */
function poolsOf(byStep: ByStep): { days: number[]; end: number }[] {
  const pools = [{ days: [] as number[], end: 0 }];
  let left = byStep.reduce((sum, { length }) => sum + length, 0);
  for (const [step, days] of byStep.entries()) {
    if (pools[pools.length - 1].days.length >= POOL && left >= POOL) pools.push({ days: [], end: 0 });
    for (const day of days) pools[pools.length - 1].days.push(day);
    pools[pools.length - 1].end = step + 1;
    left -= days.length;
  }
  return pools;
}

/** A season with few interior values, such as a dry one, borrows their distribution from the nearest that has enough. */
function donorsOf(byStep: ByStep, days: readonly PeriodDay[]): Int32Array | null {
  const steps = byStep.length;
  if (byStep.reduce((sum, { length }) => sum + length, 0) < SUPPORT) return null;
  const support = countNear(byStep, Math.floor(steps / 25));
  const enough = Math.min(SUPPORT, Math.max(...support) / 2);
  const modelSteps = new Int32Array(steps);
  for (const { step, modelStep } of days) modelSteps[step] = modelStep;
  return modelSteps.map((_, step) => {
    for (let distance = 0; ; distance++)
      for (const near of [(step + distance) % steps, (step - distance + steps) % steps])
        if (support[near] >= enough) return modelSteps[near];
  });
}

/**
 * An order for days that are equal on a bound: on the lower the greatest leaves first, and on the upper the least. Each
 * is drawn next with a chance in proportion to how often a day with as many neighbours off that bound is off it too.
 * So most new wet days lengthen a wet spell, and a few start one, as in the record. The draws persist from day to day, and
 * depend on the date alone, so neighbouring places tend to agree. Interior days keep the order of their values.
 */
function leavingOrder(values: Float64Array, sides: Uint8Array, days: readonly PeriodDay[]): Float64Array {
  const keys = copyOf(values);
  for (const side of [LOWER, UPPER].filter((each) => sides.includes(each))) {
    // Day i is at i + 1, so that every day has two neighbours.
    const isOff = new Uint8Array(values.length + 2);
    for (let i = 0; i < values.length; i++) isOff[i + 1] = +(sides[i] !== side && !Number.isNaN(values[i]));
    const [off, all] = [0.5, 1].map((start) => new Float64Array(3).fill(start));
    for (let i = 0; i < values.length; i++) {
      all[isOff[i] + isOff[i + 2]] += +!Number.isNaN(values[i]);
      off[isOff[i] + isOff[i + 2]] += isOff[i + 1];
    }
    for (let i = 0, walk = 0; i < values.length; i++) {
      // A walk round a circle, folded, is uniform.
      const draw = 2 * scramble(days[i]);
      walk = days[i].ordinal === 0 ? draw : (walk + 2 + STRIDE * (draw - 1)) % 2;
      const neighbours = isOff[i] + isOff[i + 2];
      if (sides[i] === side)
        keys[i] =
          ((side === LOWER ? 1 : -1) * Math.log(Math.abs(walk - 1)) * all[neighbours]) / off[neighbours];
    }
  }
  return keys;
}

/** A number from 0 to 1 that depends on the date alone, and is unrelated between days. */
function scramble({ year, month, day }: PeriodDay): number {
  let bits = Math.imul(year * 372 + month * 31 + day, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}
