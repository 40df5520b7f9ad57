import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import type { Truth } from "./climates.js";

/** Each day's level: uniform, because it is a random walk folded into [0, 1], and persistent. */
export function weather(seed: number, days: number): Float64Array {
  const random = mersenne(seed);
  let walk = 2 * uniformFloat64(random);
  return new Float64Array(days).map(() => {
    walk = (walk + 1.55 + 0.9 * uniformFloat64(random)) % 2;
    return Math.abs(walk - 1);
  });
}

/** The values that these levels give, passing through the years as often as they last. */
export function realise(truth: Truth, levels: Float64Array, years: readonly number[]): Float64Array {
  return levels.map((u, i) => truth(u, years[Math.floor(i / 365) % years.length], (i % 365) + 1));
}

/** Levels that cover (0, 1) evenly, by steps of the golden ratio. 50 passes give true quantiles to about 0.01 K. */
export function evenLevels(): Float64Array {
  return new Float64Array(50 * 30 * 365).map((_, i) => (i * 0.6180339887498949 + 0.5) % 1);
}
