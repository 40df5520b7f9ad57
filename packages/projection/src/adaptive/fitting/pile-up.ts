import { ranksAmong } from "../../ranks.js";
import { yearsOf } from "../../years.js";
import { fittedYears, writeQuantiles } from "../evaluating/years.js";
import { packStretch } from "../stretch.js";
import type { AdaptiveModel } from "../types.js";
import { total } from "./cells.js";
import { type Histogram, histogramOf } from "./histogram.js";

/** Values pile up where one range or two hold this multiple of what the fit expects. Uneven rounding gives less. */
const EXCESS = { one: 1.6, two: 1.3 } as const;
/** The excess must also be this many standard errors. */
const ERRORS = 5;
/** A first look takes this many days, and lowers what they expect by more than its error. */
const SCREEN = { days: 400, margin: 0.9 } as const;
/** The fit absorbs part of an excess, so each step shows a little more of it. Further ones gain little. */
const STEPS = 10;
/** No step stretches or squeezes a range by more than this. */
const MOST_STEP = 8;

/**
 * Melting snow and ice hold the temperature near 0 °C, in whatever season and year it gets there. No smooth change
 * of centre, spread and shape follows that. So if the values are somewhere much denser than `model` expects, this
 * finds a scale on which they are not. In each step, every range is stretched by its excess over a rough fit. A
 * full fit would take part of the excess for a change of shape, and the steps would drift.
 *
 * @param space Scratch as long as two runs, which `roughFit` may use too.
 * @returns The stretch, or null if the values do not pile up.
 */
export function stretchForPileUp(
  model: AdaptiveModel,
  values: ArrayLike<number>,
  space: Float64Array,
  roughFit: (stretch: number[]) => AdaptiveModel,
): number[] | null {
  const histogram = histogramOf(values, yearsOf(model.yearRange).length * model.stepsPerYear);
  const { knots, counts } = histogram;
  const places = knots.slice();
  // Most series are cleared by a few of the days.
  const few = { ...histogram, rows: histogram.rows.slice(0, SCREEN.days) };
  const widening =
    (total(histogram.weights) / total(histogram.weights.subarray(0, SCREEN.days))) * SCREEN.margin;
  if (
    !pilesUp(
      counts,
      expectedCounts(model, few, places, space).map((count) => count * widening),
    )
  )
    return null;
  let expected = expectedCounts(model, histogram, places, space);
  if (!pilesUp(counts, expected)) return null;

  for (let step = 0; step < STEPS; step++) {
    if (step > 0) expected = expectedCounts(roughFit(packStretch(knots, places)), histogram, places, space);
    const widths = counts.map((count, k) => {
      const excess = (count + 1) / (expected[k] + 1);
      return (places[k + 1] - places[k]) * Math.min(Math.max(excess, 1 / MOST_STEP), MOST_STEP);
    });
    for (const [k, width] of widths.entries()) places[k + 1] = places[k] + width;
  }
  return packStretch(knots, places);
}

/** Whether one range, or two side by side, hold clearly too many values. */
function pilesUp(counts: Float64Array, expected: Float64Array): boolean {
  const isExcess = (count: number, due: number, least: number): boolean =>
    count > least * due && count - due > ERRORS * Math.sqrt(count);
  return counts.some(
    (count, k) =>
      isExcess(count, expected[k], EXCESS.one) ||
      (k > 0 && isExcess(count + counts[k - 1], expected[k] + expected[k - 1], EXCESS.two)),
  );
}

/** How many of the values counted the fit expects between the `places` of the knots. A day's are even between its quantiles. */
function expectedCounts(
  model: AdaptiveModel,
  { rows, weights }: Histogram,
  places: Float64Array,
  space: Float64Array,
): Float64Array {
  const { qAll, stepsPerYear: steps } = model;
  const fitted = fittedYears(model, yearsOf(model.yearRange), steps, { space, rows });
  const day = new Float64Array(qAll.length);
  // The count below a place is a broken line. Each quantile bends it, which adds to the slope and offset from the next place on.
  const [slopes, offsets] = [0, 1].map(() => new Float64Array(places.length + 1));
  const [rankOf, levels] = [ranksAmong(places), Float64Array.from(qAll)];
  const [origin, last] = [places[0], levels.length - 1];
  const leastGap = 1e-6 * (places[places.length - 1] - origin);
  for (let i = 0; i < rows.length; i++) {
    writeQuantiles(fitted, Math.floor(rows[i] / steps), rows[i] % steps, day);
    for (let k = 0, slope = 0, offset = 0; k <= last; k++) {
      const gap = k < last ? day[k + 1] - day[k] : 0;
      const nextSlope = gap > leastGap ? (weights[i] * (levels[k + 1] - levels[k])) / gap : 0;
      const nextOffset = weights[i] * (k < last ? levels[k] : 1) - nextSlope * (day[k] - origin);
      const rank = rankOf(day[k]);
      slopes[rank] += nextSlope - slope;
      offsets[rank] += nextOffset - offset;
      slope = nextSlope;
      offset = nextOffset;
    }
  }
  let [slope, offset] = [0, 0];
  const below = places.map((place, k) => {
    slope += slopes[k];
    offset += offsets[k];
    return offset + slope * (place - origin);
  });
  return below.slice(1).map((count, k) => count - below[k]);
}
