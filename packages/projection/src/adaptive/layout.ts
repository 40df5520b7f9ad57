import { MOST_HARMONICS } from "./harmonics.js";
import { NO_STRETCH } from "./stretch.js";
import type { AdaptiveParameters, AdaptiveSettings } from "./types.js";

/** The trend columns: the constant, the leading column, and six more. */
export const COLUMNS = 8;
const MOST_KNOTS = 31;

/** A surface over the season and the year, and where its coefficients lie: column after column of waves. */
export interface Channel {
  readonly start: number;
  readonly waves: number;
  readonly columns: number;
  /** How many waves of the leading column are estimated jointly with those of the other channels. */
  readonly leading: number;
}

/** The order of the coefficients of a fit. */
export interface Layout {
  /** The centre, the log spread, four modes of shape, and for a variable with zeros the log odds of a wet day. */
  readonly channels: readonly Channel[];
  /** Where the pooled standardised quantiles start. They come last, one for each level. */
  readonly pooled: number;
  /** The places of the jointly estimated coefficients, channel after channel. */
  readonly leading: readonly number[];
  readonly size: number;
}

export const CENTRE = 0;
export const SPREAD = 1;
/** The channels before this one are the modes of the quantile function. */
export const WET = 6;

/** For each channel: its harmonics, its trend columns, and its jointly estimated harmonics. */
const SHAPES: readonly (readonly [number, number, number])[] = [
  [MOST_HARMONICS, COLUMNS, 5],
  [8, 5, 5],
  [4, 2, 4],
  [3, 2, 3],
  [2, 2, 1],
  [2, 2, 1],
  [8, 5, 5],
];

export function layoutOf({ stepsPerYear, variable, qAll }: AdaptiveSettings): Layout {
  let size = 0;
  const channels = SHAPES.slice(0, variable.kind === "zeros" ? WET + 1 : WET).map(
    ([harmonics, columns, leading]): Channel => {
      const channel = { start: size, waves: 2 * Math.min(harmonics, stepsPerYear >> 1) + 1, columns };
      size += channel.waves * columns;
      return { ...channel, leading: 2 * leading + 1 };
    },
  );
  const leading = channels.flatMap(({ start, waves, leading }) =>
    Array.from({ length: leading }, (_, wave) => start + waves + wave),
  );
  return { channels, pooled: size, leading, size: size + qAll.length };
}

/** One channel's part of a list of coefficients. It shares their memory. */
export function partOf(coefficients: Float64Array, { start, waves, columns }: Channel): Float64Array {
  return coefficients.subarray(start, start + waves * columns);
}

/** The number of knots of the trend columns. */
export function countKnots({ yearRange }: Pick<AdaptiveSettings, "yearRange">): number {
  return Math.min(yearRange[1] - yearRange[0] + 1, MOST_KNOTS);
}

/** The length of each list of numbers in an adaptive fit with these settings, for a program that stores fits. */
export function adaptiveSizes(settings: AdaptiveSettings): Record<keyof AdaptiveParameters, number> {
  const { size, leading } = layoutOf(settings);
  return {
    trend: COLUMNS * countKnots(settings),
    coefficients: size,
    deviations: size,
    factor: (leading.length * (leading.length + 1)) / 2,
    zeroSteps: settings.variable.kind === "positive" ? settings.stepsPerYear : 0,
    stretch: settings.variable.kind === "continuous" ? NO_STRETCH.length : 0,
  };
}
