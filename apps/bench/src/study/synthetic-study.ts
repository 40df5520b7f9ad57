import type { YearRange } from "@tauline/projection";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { CLIMATES, type Truth } from "./climates.js";
import { METHODS, VALIDATED } from "./methods.js";
import { monthlyQuantiles, squaredErrors } from "./scoring.js";
import { yearsFrom } from "./task.js";

export const RUNS: readonly number[] = [1, 5, 40];
/** The name under which the observed weather, moved by the true change, is scored. */
export const PERFECT = "Perfect";
const YEAR_RANGE: YearRange = [1980, 2100];
const ALL_YEARS: number[] = yearsFrom(1980, 121);
const BASE_YEARS: number[] = yearsFrom(1981, 30);
const FUTURE_YEARS: number[] = yearsFrom(2071, 30);
const PERIODS = {
  baseYears: BASE_YEARS,
  years: FUTURE_YEARS,
  modelPeriods: [BASE_YEARS, FUTURE_YEARS],
} as const;

/** One method on one ensemble. Errors are squared, averaged over the months, and given by level. */
export interface Trial {
  readonly climate: string;
  readonly runs: number;
  readonly method: string;
  /** Against the observed weather as it would be in the true future climate. */
  readonly sameWeather: number[];
  /** Against the quantiles of the true future climate. */
  readonly trueClimate: number[];
}

/** Each day's level: uniform, because it is a random walk folded into [0, 1], and persistent. */
function weather(seed: number, days: number): Float64Array {
  const random = mersenne(seed);
  let walk = 2 * uniformFloat64(random);
  return new Float64Array(days).map(() => {
    walk = (walk + 1.55 + 0.9 * uniformFloat64(random)) % 2;
    return Math.abs(walk - 1);
  });
}

/** The values that these levels give, passing through the years as often as they last. */
function realise(truth: Truth, levels: Float64Array, years: readonly number[]): Float64Array {
  return levels.map((u, i) => truth(u, years[Math.floor(i / 365) % years.length], (i % 365) + 1));
}

/** Every method on every climate and ensemble size, for each replicate. The climates share their weather. */
export function syntheticStudy(replicates: number, onReplicate: (done: number) => void): Trial[] {
  // Steps of the golden ratio cover the levels evenly, so 50 passes give the true quantiles to about 0.01 K.
  const even = new Float64Array(50 * 30 * 365).map((_, i) => (i * 0.6180339887498949 + 0.5) % 1);
  const truths = CLIMATES.map(({ observed }) => monthlyQuantiles(realise(observed, even, FUTURE_YEARS)));
  const trials: Trial[] = [];
  for (let replicate = 1; replicate <= replicates; replicate++) {
    const modelWeather = weather(2 * replicate, Math.max(...RUNS) * 121 * 365);
    const observedWeather = weather(2 * replicate + 1, 30 * 365);
    let ensembles: Float32Array[] = [];
    CLIMATES.forEach((climate, c) => {
      if (climate.model !== CLIMATES[c - 1]?.model) {
        const all = new Float32Array(realise(climate.model, modelWeather, ALL_YEARS));
        ensembles = RUNS.map((runs) => all.subarray(0, runs * 121 * 365));
      }
      const observed = realise(climate.observed, observedWeather, BASE_YEARS);
      const perfect = monthlyQuantiles(realise(climate.observed, observedWeather, FUTURE_YEARS));
      RUNS.forEach((runs, r) => {
        const task = { model: ensembles[r], yearRange: YEAR_RANGE, observed, ...PERIODS };
        const record = (method: string, quantiles: number[][]): void => {
          const sameWeather = squaredErrors(quantiles, perfect);
          trials.push({
            climate: climate.name,
            runs,
            method,
            sameWeather,
            trueClimate: squaredErrors(quantiles, truths[c]),
          });
        };
        record(PERFECT, perfect);
        for (const [name, method] of Object.entries(METHODS)) {
          if (name !== VALIDATED || runs === 1) record(name, monthlyQuantiles(method(task)));
        }
      });
    });
    onReplicate(replicate);
  }
  return trials;
}
