import type { StepsPerYear } from "./types.js";

/** The steps that surfaces come on: every daily model is evaluated on 365 days. */
export function surfaceSteps(steps: StepsPerYear): 365 | 12 {
  return steps === 12 ? 12 : 365;
}

/** Where each step lies on the seasonal axis: its day or month. The days of a 360-day year are spread evenly. */
export function seasonalPositions(steps: StepsPerYear): Float64Array {
  const length = surfaceSteps(steps);
  return Float64Array.from({ length: steps }, (_, step) => ((step + 0.5) * length) / steps + 0.5);
}

/** The step of a year of `to` steps that holds the middle of `step` in a year of `from` steps. Both count from 0. */
export function nearestStep(step: number, from: number, to: number): number {
  return Math.floor(((step + 0.5) * to) / from);
}
