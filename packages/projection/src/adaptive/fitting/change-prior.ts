import { crossProduct } from "@tauline/quantreg/internal/matrix-products";
import { harmonicOf, type Seasons } from "../harmonics.js";
import { CENTRE, type Channel, SPREAD, WET } from "../layout.js";
import { total } from "./cells.js";
import { type Climate, climatePatterns } from "./climate-patterns.js";
import type { ChangePrior } from "./shrink.js";
import { waveWeights } from "./slopes.js";

/** Each group of patterns has its own factor on its variances. */
const GROUPS = ["annual", "seasonal", "spread", "shape", "climate", "wet", "linked"] as const;
type Group = (typeof GROUPS)[number];

/**
 * The expected sizes of the parts of the change beside one another, as standard deviations. The centre's are in
 * units of the mean spread. Each is [annual mean, first harmonic].
 */
const CONTINUOUS = {
  centre: [1, 0.12],
  spread: [0.04, 0.04],
  shape: 0.03,
  overall: [-3, 4],
  annual: 4,
} as const;
const RAIN = {
  centre: [0.4, 0.12],
  spread: [0.15, 0.05],
  shape: 0.045,
  overall: [-5, 1.2],
  annual: 0.7,
} as const;
const WET_DAYS = [1.2, 0.6] as const;
/** A season that gains wet days tends to gain heavier ones: the size of that pattern, and its centre and spread. */
const LINKED = { size: 0.6, centre: 0.15, spread: 0.08 } as const;
/** The scale of the prior of the logarithm of a group's factor. */
const LEEWAY = 0.7;
/** Variances fall as this power of the harmonic, give or take the second number. */
const DECAY = [2.5, 1] as const;

/**
 * The prior of the leading coefficients. There is a pattern for each wave of each channel, and a few more that the
 * present climate suggests. A pattern's log variance is that of its expected size, plus an overall level, plus its
 * group's, minus a decay times the log of its harmonic. The data choose the levels and the decay.
 */
export function changePrior(channels: readonly Channel[], seasons: Seasons, climate: Climate): ChangePrior {
  const counts = channels.map(({ leading }) => leading);
  const size = counts.reduce((a, b) => a + b);
  const rain = channels.length > WET;
  const expected = rain ? RAIN : CONTINUOUS;
  const spread = total(climate.spreads) / seasons.bins;

  const patterns: Float64Array[] = [];
  const offsets: number[] = [];
  const features: number[] = [];
  const add = (pattern: Float64Array, deviation: number, group: Group, harmonic: number): void => {
    patterns.push(pattern);
    offsets.push(2 * Math.log(deviation));
    features.push(1, -Math.log(Math.max(harmonic, 1)), ...GROUPS.map((name) => Number(name === group)));
  };

  let place = 0;
  counts.forEach((count, c) => {
    for (let wave = 0; wave < count; wave++, place++) {
      const harmonic = harmonicOf(wave);
      const part = Math.min(harmonic, 1);
      const pattern = new Float64Array(size);
      pattern[place] = 1;
      if (c === CENTRE)
        add(pattern, spread * expected.centre[part], part === 0 ? "annual" : "seasonal", harmonic);
      else if (c === SPREAD)
        add(pattern, expected.spread[part], part === 0 && rain ? "annual" : "spread", harmonic);
      else if (c < WET) add(pattern, expected.shape / 2 ** (c - 2), "shape", harmonic);
      else {
        add(pattern, WET_DAYS[part], "wet", harmonic);
        const linked = pattern.slice();
        linked[wave] = spread * LINKED.centre;
        linked[counts[CENTRE] + wave] = LINKED.spread;
        add(linked, LINKED.size, "linked", harmonic);
      }
    }
  });
  if (!rain) {
    const toWaves = waveWeights(seasons, counts, new Float64Array(counts.length * seasons.bins).fill(1));
    for (const { byBin, deviation } of climatePatterns(climate, counts.length)) {
      const pattern = crossProduct(byBin, toWaves, byBin.length);
      pattern[0] = 0;
      add(pattern, spread * deviation, "climate", 0);
    }
  }

  const rows = new Float64Array(patterns.length * size);
  for (const [k, pattern] of patterns.entries()) rows.set(pattern, k * size);
  return {
    patterns: rows,
    offsets: Float64Array.from(offsets),
    features: Float64Array.from(features),
    priors: [
      expected.overall,
      DECAY,
      ...GROUPS.map((name) => [0, name === "annual" ? expected.annual : LEEWAY] as const),
    ],
  };
}
