import { ranksAmong } from "../ranks.js";
import type { Scale } from "./types.js";

/** The most knots that a stretch has. */
export const STRETCH_KNOTS = 41;

/** The stretch of a series that is fitted on its own scale. */
export const NO_STRETCH: readonly number[] = new Array(2 * STRETCH_KNOTS).fill(0);

/** A stretch as a fit holds it: the knots, and then their places on the fitted scale. Each list repeats its last. */
export function packStretch(knots: Float64Array, places: Float64Array): number[] {
  return [knots, places].flatMap((list) =>
    Array.from({ length: STRETCH_KNOTS }, (_, k) => list[Math.min(k, list.length - 1)]),
  );
}

/** The scale that is linear between the knots and goes on straight beyond them, or null if nothing is stretched. */
export function stretchedScale(stretch: readonly number[]): Scale | null {
  const count = stretch.indexOf(stretch[STRETCH_KNOTS - 1]) + 1;
  if (count < 2) return null;
  const [knots, places] = [0, STRETCH_KNOTS].map((from) =>
    Float64Array.from(stretch.slice(from, from + count)),
  );
  const slopes = knots.subarray(1).map((knot, k) => (knot - knots[k]) / (places[k + 1] - places[k]));
  const [byKnot, byPlace] = [knots, places].map((list) => ranksAmong(list.subarray(1, -1)));
  return {
    to(value: number): number {
      const k = byKnot(value);
      return places[k] + (value - knots[k]) / slopes[k];
    },
    from(x: number): number {
      const k = byPlace(x);
      return knots[k] + (x - places[k]) * slopes[k];
    },
    slope: (x) => slopes[byPlace(x)],
  };
}
