import { SPREAD } from "../layout.js";
import { MODES, modesAt } from "../modes.js";
import { type Pooled, pooledQuantile } from "./shape.js";

const LEVELS: Float64Array = Float64Array.from({ length: 100 }, (_, i) => (i + 0.5) / 100);

/** The wet days of a typical season. A standardised value z is the log amount origin + unit (centre + spread z). */
export interface WetDays {
  readonly pooled: Pooled;
  readonly origin: number;
  readonly unit: number;
  readonly centre: number;
  readonly spread: number;
}

/** Two ways in which wet days change, each as a change in the centre, the log spread and every mode of shape. */
export interface RainPatterns {
  /** Every amount's excess over the threshold grows by one unit of its logarithm. */
  readonly heavier: Float64Array;
  /** The excess of heavy days grows and that of light days shrinks, by one unit for each spread from the centre. */
  readonly steeper: Float64Array;
}

/**
 * The lightest wet day has the threshold's amount in every climate, so log amounts cannot simply shift. When the
 * excess over the threshold grows by a small share, the log amount x grows by that share of 1 - exp(-x). That is
 * a change of centre, spread and shape at once, and to shrink them separately would understate it.
 */
export function rainPatterns({ pooled, origin, unit, centre, spread }: WetDays): RainPatterns {
  const z = LEVELS.map((level) => pooledQuantile(pooled, level));
  const modes = modesAt(LEVELS);
  const amongModes = (values: Float64Array): Float64Array =>
    new Float64Array(MODES).map((_, k) =>
      values.reduce((sum, value, i) => sum + (value * modes[i * MODES + k]) / LEVELS.length, 0),
    );
  const own = amongModes(z);
  // As in `influenceCells`, a change of spread takes its share of each mode first.
  const asChannels = (change: Float64Array): Float64Array => {
    const parts = amongModes(change.map((value) => value / unit));
    const widening = own[SPREAD] > 0 ? parts[SPREAD] / own[SPREAD] : 0;
    return parts.map((part, k) =>
      k < SPREAD ? part : (k === SPREAD ? widening : part - own[k] * widening) / spread,
    );
  };
  const growth = z.map((value) => -Math.expm1(-Math.max(origin + unit * (centre + spread * value), 0)));
  return { heavier: asChannels(growth), steeper: asChannels(growth.map((value, i) => value * z[i])) };
}
