// The priors of the GEV fit. docs/methods/extremes.md gives their reasons.
import type { ReturnLevelOptions } from "./types.js";

export type Normal = readonly [mean: number, deviation: number];

export interface GevPriors {
  shape: Normal;
  /** For a kelvin of global warming: the log of the factor on the whole distribution, or its shift in standard deviations. */
  trend: Normal;
  /** For a kelvin: the change in the log of the scale, beyond that factor. */
  widening: Normal;
  /** For a kelvin: the change in the shape. One run says little of it, so it mostly widens the intervals. Null if it is fixed. */
  reshaping: Normal | null;
  /** The share by which the rate of warming changes at each bend of its path. Null if it has none. */
  bend: Normal | null;
  /** What one year is worth. Successive years of most quantities are a little alike, so they say less than independent ones. */
  weight: number;
}

export const FLAT: Normal = [0, Infinity];

export function priorsOf(
  { quantity, minima, priors }: ReturnLevelOptions,
  isWarmingKnown: boolean,
): GevPriors {
  // A curve from the data knows neither the path of the warming nor its size.
  const bend: Normal = [0, isWarmingKnown ? 0.25 : 0.5];
  if (priors === false)
    return {
      shape: FLAT,
      trend: FLAT,
      widening: FLAT,
      reshaping: null,
      bend: isWarmingKnown ? null : bend,
      weight: 1,
    };
  const shared = {
    widening: [0, isWarmingKnown ? 0.08 : 0.12],
    reshaping: [0, 0.015],
    bend,
    weight: quantity === "precipitation" ? 1 : 0.8,
  } as const;
  // The mean and the deviation of the prior of Martins and Stedinger (2000).
  if (quantity === "precipitation" && !minima) return { ...shared, shape: [0.1, 0.122], trend: [0.05, 0.07] };
  if (quantity === "precipitation" || quantity === "positive")
    return { ...shared, shape: [0, 0.2], trend: [0, 0.15] };
  return { ...shared, shape: quantity === "temperature" ? [-0.2, 0.1] : [0, 0.2], trend: [0, 3] };
}
