import { crossProduct } from "@tauline/quantreg/internal/matrix-products";
import { harmonicOf, type Seasons } from "../harmonics.js";
import { CENTRE, type Channel, SPREAD, WET } from "../layout.js";
import { type Climate, climatePatterns } from "./climate-patterns.js";
import type { RainPatterns } from "./rain-patterns.js";
import type { ChangePrior } from "./shrink.js";
import { waveWeights } from "./slopes.js";

/** The expected size of a change as a standard deviation, in the annual mean and in the first harmonic. */
type Sizes = readonly [annual: number, seasonal: number];

/** The centre's sizes are in units of the mean spread. Each mode of shape has half the size of the one before. */
const CONTINUOUS = { centre: 0.12, spread: [0.04, 0.04], shape: 0.03, overall: [-3, 4] } as const;
/** The annual mean of a standardised series changes by a few units at most, so this deviation does not shrink it. */
const UNSHRUNK = 10;
const RAIN = {
  /**
   * The annual sizes of these two are final deviations, where all others are scaled by `overall` and their group.
   * They are not learned, because the evidence is too weak, and would draw a real change to zero.
   */
  heavier: [0.045, 0.09],
  steeper: [0.01, 0.025],
  wet: [1.2, 0.6],
  centre: [0.1, 0.03],
  spread: [0.04, 0.015],
  shape: 0.015,
  /** A season that gains wet days tends to gain heavier ones: that pattern's size, and its share of `heavier`. */
  linked: [0.6, 0.2],
  overall: [-5, 1.2],
} as const;
/** The scale of the prior of the logarithm of a group's factor. */
const LEEWAY = 0.7;
/** Variances fall as this power of the harmonic, give or take the second number. */
const DECAY = [2.5, 1] as const;

/** A way in which the leading coefficients may change together. */
interface Pattern {
  readonly coefficients: Float64Array;
  readonly deviation: number;
  /** The patterns of a group share a factor on their variances. One of no group keeps its `deviation`. */
  readonly group: string | null;
  readonly harmonic: number;
}

/**
 * The prior of the leading coefficients of a variable without zeros. There is a pattern for each wave of each
 * channel, and a few more that the present climate suggests. The annual mean is not shrunk.
 */
export function continuousPrior(
  channels: readonly Channel[],
  seasons: Seasons,
  climate: Climate,
  spread: number,
): ChangePrior {
  const centre = spread * CONTINUOUS.centre;
  const [annual, ...seasonal] = byWave(channels, alone(CENTRE), [centre, centre], "seasonal");
  const counts = channels.map(({ leading }) => leading);
  const toWaves = waveWeights(seasons, counts, new Float64Array(counts.length * seasons.bins).fill(1));
  const suggested = climatePatterns(climate, counts.length).map(({ byBin, deviation }): Pattern => {
    const coefficients = crossProduct(byBin, toWaves, byBin.length).with(0, 0);
    return { coefficients, deviation: spread * deviation, group: "climate", harmonic: 0 };
  });
  return priorOf(CONTINUOUS.overall, [
    { ...annual, deviation: UNSHRUNK, group: null },
    ...seasonal,
    ...byWave(channels, alone(SPREAD), CONTINUOUS.spread, "spread"),
    ...shapePatterns(channels, CONTINUOUS.shape, "shape"),
    ...suggested,
  ]);
}

/**
 * The prior for a variable with zeros. In each wave, wet days may become more frequent, heavier or steeper. Each
 * channel may also change a little by itself.
 */
export function rainPrior(
  channels: readonly Channel[],
  { heavier, steeper }: RainPatterns,
  spread: number,
): ChangePrior {
  const [linked, share] = RAIN.linked;
  const amounts = [
    ...byWave(channels, heavier, RAIN.heavier, "heavier"),
    ...byWave(channels, steeper, RAIN.steeper, "steeper"),
  ].map((pattern) => (pattern.harmonic === 0 ? { ...pattern, group: null } : pattern));
  return priorOf(RAIN.overall, [
    ...amounts,
    ...byWave(channels, alone(WET), RAIN.wet, "wet"),
    ...byWave(channels, [...heavier.map((part) => share * part), 1], [linked, linked], "linked"),
    ...byWave(channels, alone(CENTRE), [spread * RAIN.centre[0], spread * RAIN.centre[1]], "rest"),
    ...byWave(channels, alone(SPREAD), RAIN.spread, "rest"),
    ...shapePatterns(channels, RAIN.shape, "rest"),
  ]);
}

/** A change in channel `c` and in no other. */
function alone(c: number): number[] {
  return Array.from({ length: c + 1 }, (_, other) => Number(other === c));
}

function shapePatterns(channels: readonly Channel[], skew: number, group: string): Pattern[] {
  return channels.slice(SPREAD + 1, WET).flatMap((_, k) => {
    const size = skew / 2 ** k;
    return byWave(channels, alone(SPREAD + 1 + k), [size, size], group);
  });
}

/** For each wave, the pattern that changes that wave of every channel by the channel's entry in `mix`. */
function byWave(
  channels: readonly Channel[],
  mix: ArrayLike<number>,
  sizes: Sizes,
  group: string,
): Pattern[] {
  const waves = Math.max(...channels.map(({ leading }, c) => (mix[c] ? leading : 0)));
  return Array.from({ length: waves }, (_, wave) => {
    const coefficients = new Float64Array(channels.reduce((sum, { leading }) => sum + leading, 0));
    for (let c = 0, start = 0; c < mix.length; start += channels[c++].leading)
      if (wave < channels[c].leading) coefficients[start + wave] = mix[c];
    const harmonic = harmonicOf(wave);
    return { coefficients, deviation: sizes[Math.min(harmonic, 1)], group, harmonic };
  });
}

/**
 * A pattern's log variance is that of its expected size, plus an overall level, plus its group's, minus a decay
 * times the log of its harmonic. The data choose the levels and the decay.
 */
function priorOf(overall: readonly [number, number], patterns: readonly Pattern[]): ChangePrior {
  const groups = [...new Set(patterns.map(({ group }) => group))].filter((group) => group !== null);
  const size = patterns[0].coefficients.length;
  const rows = new Float64Array(patterns.length * size);
  const features = new Float64Array(patterns.length * (2 + groups.length));
  patterns.forEach(({ coefficients, group, harmonic }, k) => {
    rows.set(coefficients, k * size);
    if (group === null) return;
    const at = k * (2 + groups.length);
    features.set([1, -Math.log(Math.max(harmonic, 1))], at);
    features[at + 2 + groups.indexOf(group)] = 1;
  });
  return {
    patterns: rows,
    offsets: Float64Array.from(patterns, ({ deviation }) => 2 * Math.log(deviation)),
    features,
    priors: [overall, DECAY, ...groups.map(() => [0, LEEWAY] as const)],
  };
}
