// The priors of the joint step, put together from their patterns.
import { doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { harmonicOf, type Seasons } from "../harmonics.js";
import { BOUNDS, CENTRE, type Channel, SPREAD } from "../layout.js";
import { CONTINUOUS, DECAY, type Deviations, GROUP_LEVEL, type Hyperprior, RAIN } from "../priors.js";
import { type Climate, climatePatterns } from "./climate-patterns.js";
import { rainPatterns, type WetDays, wetYearPattern } from "./rain-patterns.js";
import { contrastPattern, timingPatterns } from "./seasonal-patterns.js";
import type { ChangePrior } from "./shrink.js";
import { termWeights, toTerms } from "./slopes.js";

/** A way in which the leading coefficients may change together. */
interface Pattern {
  readonly coefficients: Float64Array;
  /** Of its size. The mean is 0 unless it is given. */
  readonly deviation: number;
  readonly mean?: number;
  /** The patterns of a group share a factor on their variances. One of no group keeps its `deviation`. */
  readonly group?: string;
  readonly harmonic?: number;
}

/** What the first fits found. */
export interface FirstFit extends Climate {
  /** The channels that are estimated jointly. */
  readonly channels: readonly Channel[];
  readonly coefficients: Float64Array;
  readonly seasons: Seasons;
  /** The mean of `spreads`, over all values. */
  readonly spread: number;
}

/**
 * The prior of the leading coefficients of a variable without zeros. There is a pattern for each Fourier term of each
 * channel, and a few more that the present climate suggests. The annual mean is not shrunk.
 */
export function continuousPrior(first: FirstFit): ChangePrior {
  const { channels, coefficients, seasons, spread } = first;
  const centre = spread * CONTINUOUS.centre;
  const [annual, ...seasonal] = byTerm(channels, alone(CENTRE), [centre, centre], "seasonal");
  const counts = channels.map(({ leading }) => leading);
  const blocks = termWeights(seasons, counts, new Float64Array(counts.length * seasons.bins).fill(1));
  const suggested = climatePatterns(first, counts.length).map(({ byBin, deviation }) => ({
    coefficients: toTerms(blocks, byBin, seasons.bins).with(0, 0),
    deviation: spread * deviation,
    group: "climate",
  }));
  // The first harmonic follows the sun. What can move is the rest, such as a thaw or the cooling that a monsoon brings.
  const timing = timingPatterns(channels, coefficients, CENTRE, 2).map((pattern) => ({
    coefficients: pattern.with(0, 0),
    deviation: CONTINUOUS.timing,
    group: "timing",
  }));
  return priorOf(CONTINUOUS.overallLevel, [
    { coefficients: annual.coefficients, deviation: CONTINUOUS.annualMean },
    ...seasonal,
    ...byTerm(channels, alone(SPREAD), CONTINUOUS.spread, "spread"),
    ...shapePatterns(channels, CONTINUOUS.shape, "shape"),
    ...suggested,
    ...timing,
  ]);
}

/**
 * The prior for a variable with zeros. In each Fourier term, wet days may become more frequent or heavier, and each channel may
 * also change a little by itself. Over the whole year the heavy days may gain most, and the seasons may move.
 *
 * @param warming The kelvins that one unit of the leading column is taken to stand for.
 */
export function rainPrior(first: FirstFit, wetDays: WetDays, warming: number): ChangePrior {
  const { channels, coefficients, noise, seasons, spread } = first;
  const { heavier, steeper, downpours } = rainPatterns(wetDays);
  const allYear = (mix: Float64Array): Float64Array => byTerm(channels, mix, [0, 0], "")[0].coefficients;
  const { fixed } = RAIN;
  return priorOf(RAIN.overallLevel, [
    { coefficients: allYear(heavier), deviation: fixed.heavier },
    { coefficients: allYear(steeper), deviation: fixed.steeper },
    { coefficients: allYear(downpours), deviation: fixed.downpours, mean: warming * RAIN.downpoursPerKelvin },
    { coefficients: contrastPattern(channels, coefficients), deviation: fixed.contrast },
    ...timingPatterns(channels, coefficients, BOUNDS, 1).map((pattern) => ({
      coefficients: pattern,
      deviation: fixed.timing,
    })),
    ...byTerm(channels, heavier, RAIN.heavier, "heavier"),
    ...byTerm(channels, alone(BOUNDS), RAIN.wetDays, "wet days"),
    ...byTerm(channels, wetYearPattern(noise, seasons.bins), RAIN.wetYear, "wet year"),
    ...byTerm(channels, alone(CENTRE), [spread * RAIN.centre[0], spread * RAIN.centre[1]], "rest"),
    ...byTerm(channels, alone(SPREAD), RAIN.spread, "rest"),
    ...shapePatterns(channels, RAIN.shape, "rest"),
  ]);
}

/** A change in channel `c` and in no other. */
function alone(c: number): number[] {
  return Array.from({ length: c + 1 }, (_, other) => Number(other === c));
}

function shapePatterns(channels: readonly Channel[], skew: number, group: string): Pattern[] {
  return channels.slice(SPREAD + 1, BOUNDS).flatMap((_, k) => {
    const size = skew / 2 ** k;
    return byTerm(channels, alone(SPREAD + 1 + k), [size, size], group);
  });
}

/** For each Fourier term, the pattern that changes that Fourier term of every channel by the channel's entry in `mix`. */
function byTerm(
  channels: readonly Channel[],
  mix: ArrayLike<number>,
  sizes: Deviations,
  group: string,
): Pattern[] {
  const terms = Math.max(...channels.map(({ leading }, c) => (mix[c] ? leading : 0)));
  return Array.from({ length: terms }, (_, term) => {
    const coefficients = doubles(channels.reduce((sum, { leading }) => sum + leading, 0));
    for (let c = 0, start = 0; c < mix.length; start += channels[c++].leading)
      if (term < channels[c].leading) coefficients[start + term] = mix[c];
    const harmonic = harmonicOf(term);
    return { coefficients, deviation: sizes[Math.min(harmonic, 1)], group, harmonic };
  });
}

/**
 * A pattern's log variance is that of its expected size, plus an overall level, plus its group's, minus a decay
 * times the log of its harmonic. The data choose the levels and the decay.
 */
function priorOf(overall: Hyperprior, patterns: readonly Pattern[]): ChangePrior {
  const groups = [...new Set(patterns.map(({ group }) => group))].filter((group) => group !== undefined);
  const size = patterns[0].coefficients.length;
  const rows = new Float64Array(patterns.length * size);
  const features = new Float64Array(patterns.length * (2 + groups.length));
  patterns.forEach(({ coefficients, group, harmonic = 0 }, k) => {
    rows.set(coefficients, k * size);
    if (group === undefined) return;
    const at = k * (2 + groups.length);
    features.set([1, -Math.log(Math.max(harmonic, 1))], at);
    features[at + 2 + groups.indexOf(group)] = 1;
  });
  return {
    patterns: rows,
    mean: product(
      Float64Array.from(patterns, ({ mean = 0 }) => mean),
      rows,
      patterns.length,
    ),
    offsets: Float64Array.from(patterns, ({ deviation }) => 2 * Math.log(deviation)),
    features,
    priors: [overall, DECAY, ...groups.map(() => GROUP_LEVEL)],
  };
}
