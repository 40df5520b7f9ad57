import type { Variable } from "../types.js";

/** A bounded variable's log odds are taken within bounds this much wider, as a share of their distance. */
const MARGIN = 0.03;
/** An amount this little below the threshold is on it, and differs only by rounding or a change of units. */
const ROUNDING = 1e-6;

/** The scale that a variable is fitted on. */
export interface Scale {
  /** NaN for a value that has no place on the scale: a dry day, or a positive variable's zero. */
  to(value: number): number;
  /** The way back, which ends within the variable's range. */
  from(x: number): number;
  /** The derivative of `from`, as it would be without the ends of the range. */
  slope(x: number): number;
}

/** The least amount that counts as wet. */
export function leastWet(wetThreshold: number): number {
  return wetThreshold * (1 - ROUNDING);
}

export function scaleOf(variable: Variable): Scale {
  switch (variable.kind) {
    case "continuous":
      return { to: (value) => value, from: (x) => x, slope: () => 1 };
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
