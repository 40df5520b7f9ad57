// Small synthetic climates for the tests of the adaptive method.
import { fitAdaptive, project, syntheticEnsemble, syntheticObservations } from "../src/index.js";

export const yearRange = [2041, 2100] as const;
export const YEARS = 60;
export const PERIODS = { baseYears: [2041, 2060], years: [2081, 2100] } as const;

export const model = (options = {}) =>
  Float64Array.from(syntheticEnsemble({ yearRange, runs: 1, ...options }));

export const observations = (options = {}) =>
  syntheticObservations({ yearRange: PERIODS.baseYears, calendar: "noleap", ...options });

/** The first year of a series, over and over: a model with no change at all. */
export const unchanging = (values) => values.map((_, i) => values[i % 365]);

/** Weather that differs from year to year, in the synthetic climate before it starts to change. */
export const stationary = (options = {}) =>
  syntheticEnsemble({ yearRange: [1890, 1949], runs: 1, ...options });

export function move(values, observed, options = {}, projecting = {}) {
  return project(fitAdaptive(values, { yearRange, ...options }), observed, {
    ...PERIODS,
    sampling: "sequential",
    ...projecting,
  });
}

export const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
export const largestGap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
export const rms = (a, b) => Math.sqrt(mean(Array.from(a, (value: number, i) => (value - b[i]) ** 2)));
