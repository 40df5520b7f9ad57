import type { YearRange } from "@tauline/projection";
import { CLIMATES } from "./climates.js";
import { METHODS } from "./methods.js";
import { monthlyQuantiles, squaredErrors } from "./scoring.js";
import { type Task, yearsFrom } from "./task.js";
import { evenLevels, realise, weather } from "./weather.js";

export const RUNS: readonly number[] = [1, 5, 40];
/** The name under which the observed weather, moved by the true change, is scored. */
export const PERFECT = "Perfect";
export const YEAR_RANGE: YearRange = [1980, 2100];
export const ALL_YEARS: number[] = yearsFrom(1980, 121);
export const BASE_YEARS: number[] = yearsFrom(1981, 30);
export const FUTURE_YEARS: number[] = yearsFrom(2071, 30);
export const PERIODS: Pick<Task, "baseYears" | "years" | "modelPeriods"> = {
  baseYears: BASE_YEARS,
  years: FUTURE_YEARS,
  modelPeriods: [BASE_YEARS, FUTURE_YEARS],
};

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

/** Every method on every climate and ensemble size, for each replicate. The climates share their weather. */
export function syntheticStudy(replicates: number, onReplicate: (done: number) => void): Trial[] {
  const even = evenLevels();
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
        const task = {
          model: ensembles[r],
          yearRange: YEAR_RANGE,
          observed,
          ...PERIODS,
          change: climate.change,
        };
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
          record(name, monthlyQuantiles(method(task)));
        }
      });
    });
    onReplicate(replicate);
  }
  return trials;
}
