import type { Variable } from "../types.js";
import { NO_STRETCH, stretchedScale } from "./stretch.js";
import type { Scale } from "./types.js";

/** A bounded variable's log odds are taken within bounds this much wider, as a share of their distance. */
const MARGIN = 0.03;
/** An amount this little below the threshold is on it, and differs only by rounding or a change of units. */
const ROUNDING = 1e-6;

/** The least amount that counts as wet. */
export function leastWet(wetThreshold: number): number {
  return wetThreshold * (1 - ROUNDING);
}

/** The scale of a variable that is fitted as it is. */
export const OWN_SCALE: Scale = { to: (value) => value, from: (x) => x, slope: () => 1 };

/** `stretch` is that of a fit. */
export function scaleOf(variable: Variable, stretch: readonly number[] = NO_STRETCH): Scale {
  switch (variable.kind) {
    case "continuous":
      return stretchedScale(stretch) ?? OWN_SCALE;
    case "positive":
      return { to: (value) => (value > 0 ? Math.log(value) : Number.NaN), from: Math.exp, slope: Math.exp };
    case "zeros": {
      const { wetThreshold } = variable;
      const least = leastWet(wetThreshold);
      return {
        to: (value) => (value >= least ? Math.log(value / wetThreshold) : Number.NaN),
        from: (x) => wetThreshold * Math.max(1, Math.exp(x)),
        slope: (x) => wetThreshold * Math.exp(x),
      };
    }
    case "bounded": {
      const [lower, upper] = variable.bounds;
      const floor = lower - MARGIN * (upper - lower);
      const width = (1 + 2 * MARGIN) * (upper - lower);
      const within = (value: number): number => Math.min(Math.max(value, lower), upper);
      return {
        to: (value) => Math.log((within(value) - floor) / (floor + width - within(value))),
        from: (x) => within(floor + width * logistic(x)),
        slope: (x) => width * logistic(x) * logistic(-x),
      };
    }
  }
}

/** The probability that has these log odds. */
export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}
